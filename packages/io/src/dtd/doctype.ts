import { type Doctype, isQName, type Resource, XmlError } from '@xylem/base';
import type { Context } from '../parser/context.js';
import type { Entities } from '../parser/entities.js';
import { DeclarationReader } from './declarations.js';
import { readExternalId } from './literals.js';
import { asModel, DtdModel } from './model.js';
import { DtdScanner, type DtdSettings, externalFrame, Frame } from './scanner.js';

/** HTML's identifier for generators that must write one. By definition it names nothing. */
const NO_DTD = 'about:legacy-compat';

/** Reads a document type declaration, `text`, and the external subset that it names. */
export function readDoctype(text: string, context: Context, entities: Entities): Doctype & { dtd: DtdModel } {
  const { options } = context;
  const settings: DtdSettings = {
    limits: context.limits,
    xml11: context.xml11,
    standalone: context.declaration?.standalone === true,
    namespaceAware: context.namespaceAware,
    resolver: options.resolver,
    loader: entities.loader,
    growth: entities.growth,
    size: text.length,
  };
  // After waiting for a resolver, the whole declaration is read again.
  entities.growth.added = 0;
  const at = { file: context.file, line: context.line, column: context.column };
  const frame = new Frame(text, context.baseUrl, at);
  const scanner = new DtdScanner(frame, new DtdModel(), settings);
  const reader = new DeclarationReader(scanner);

  scanner.expect('<!DOCTYPE');
  scanner.requireSpace();
  const nameStart = frame.pos;
  const name = scanner.name('the name of the root element');
  if (settings.namespaceAware && !isQName(name)) {
    scanner.fail({ code: 'nsc-qname', message: `"${name}" is not a qualified name` }, nameStart);
  }
  const { publicId, systemId } = (scanner.skipBlanks() && readExternalId(scanner)) || {};
  scanner.skipBlanks();
  let internalSubset: string | undefined;
  if (scanner.accept('[')) {
    const start = frame.pos;
    reader.readSubset();
    internalSubset = text.slice(start, frame.pos);
    scanner.expect(']');
    scanner.skipBlanks();
  }
  if (!scanner.accept('>'))
    scanner.unexpected((systemId ?? internalSubset) ? '">" to close the DOCTYPE' : 'SYSTEM, PUBLIC, "[" or ">"');

  let { dtd } = scanner;
  const isPlain = !internalSubset?.trim();
  const readExternalSubset = (subset: Frame): void => {
    scanner.frame = subset;
    reader.readSubset();
  };
  dtd.hasExternalMarkup ||= systemId !== undefined || options.dtd !== undefined;
  if (options.dtd) {
    const given = asModel(options.dtd);
    if (isPlain || !given.origin) {
      dtd = given;
    } else {
      const subset = externalFrame(given.origin.resource, settings, given.origin.encoding);
      subset.resolver = given.origin.resolver;
      readExternalSubset(subset);
    }
  } else if (systemId !== undefined && systemId !== NO_DTD) {
    const resource = entities.loader.load(
      options.resolver,
      { kind: 'dtd', href: systemId, base: context.baseUrl, publicId },
      at,
    );
    if (resource instanceof XmlError) {
      dtd.unloaded.push(resource.diagnostics[0]);
    } else {
      const cache = isPlain ? options.dtdCache : undefined;
      const key = cacheKey(resource, settings);
      if (cache?.has(key)) dtd = cache.get(key) as DtdModel;
      else readExternalSubset(externalFrame(resource, settings));
      if (dtd.unloaded.length === 0) cache?.set(key, dtd);
    }
  }
  if (reader.undeclared && !dtd.hasExternalMarkup) throw reader.undeclared;
  return { name, publicId, systemId, internalSubset, dtd, ...at };
}

function cacheKey(resource: Resource, { xml11, standalone, namespaceAware }: DtdSettings): string {
  return [resource.url, resource.content.length, xml11, standalone, namespaceAware].join(' ');
}
