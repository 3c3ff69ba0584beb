import { NameTable, type Replayable, type Resource, type Source, XmlError } from '@xylem/base';
import { Document, type Element, loadXml } from '@xylem/dom';
import { withLocalFiles } from '@xylem/io';
import type { Schema } from './compile/model.js';
import { SchemaCompiler } from './compile/schema.js';
import { Resources } from './load/resources.js';
import { Sources } from './load/sources.js';
import { writeSvrl } from './run/svrl.js';
import { Validation } from './run/validation.js';
import type { CheckOptions, Schematron, SchematronOptions, SchematronResult, ValidateOptions } from './types.js';

const MAX_SHARED_NAMES = 50_000;

/**
 * Compiles a Schematron schema, or the rules embedded in a RELAX NG grammar or an XSD. All that the rules name is read
 * now. A schema that is broken, or needs what is not supported, throws an `XmlError`.
 */
export async function compileSchematron(
  source: Source | Resource | Replayable,
  options: SchematronOptions = {},
): Promise<Schematron> {
  const { limits, signal, localFiles = true } = options;
  const resolver = localFiles ? withLocalFiles(options.resolver) : options.resolver;
  const reading = { resolver, limits, signal };
  try {
    const document = isResource(source)
      ? await loadXml(source.content, { ...reading, baseUrl: source.url || options.baseUrl })
      : await loadXml(source, { ...reading, baseUrl: options.baseUrl });
    const root = document.documentElement as Element;
    const sources = new Sources(reading);
    const compiler = new SchemaCompiler(root, await sources.load(root), sources, options);
    const schema = compiler.compile();
    const resources = new Resources();
    resources.documents.set(document.documentURI ?? '', document);
    await resources.load(compiler.queries.reads.values(), resolver, limits);
    signal?.throwIfAborted();
    return new CompiledSchematron(schema, resources);
  } catch (cause) {
    if (cause instanceof RangeError) {
      throw new XmlError('failure', { code: 'schematron-invalid', message: 'The schema nests too deeply' }, { cause });
    }
    // A fault in the schema must not pass for a fault in a document.
    throw isDocumentFault(cause) ? new XmlError('failure', cause.diagnostics, { cause }) : cause;
  }
}

function isResource(source: unknown): source is Resource {
  return typeof source === 'object' && source !== null && 'url' in source && 'content' in source;
}

function isDocumentFault(error: unknown): error is XmlError {
  return error instanceof XmlError && error.kind !== 'failure' && error.kind !== 'unavailable';
}

class CompiledSchematron implements Schematron {
  readonly phases: readonly string[];
  readonly #schema: Schema;
  readonly #resources: Resources;
  #nameTable = new NameTable();

  constructor(schema: Schema, resources: Resources) {
    this.phases = schema.phases;
    this.#schema = schema;
    this.#resources = resources;
  }

  async validate(source: Source | Replayable, options: ValidateOptions = {}): Promise<SchematronResult> {
    if (source instanceof Document) return this.check(source, options);
    if (this.#nameTable.size > MAX_SHARED_NAMES) this.#nameTable = new NameTable();
    const { baseUrl, encoding, resolver, limits, signal } = options;
    let document: Document;
    try {
      document = await loadXml(source, { baseUrl, encoding, resolver, limits, signal, nameTable: this.#nameTable });
    } catch (error) {
      if (isDocumentFault(error)) return { valid: false, diagnostics: [...error.diagnostics] };
      throw error;
    }
    return this.check(document, options);
  }

  check(document: Document, options: CheckOptions = {}): SchematronResult {
    if (document?.nodeType !== 9) {
      const hint = 'Use validate() for text, bytes, a URL, a stream or an element.';
      throw new XmlError('failure', { code: 'bad-option', message: 'check() takes a Document', hint });
    }
    const validation = new Validation(document, this.#resources, options);
    validation.run(this.#schema);
    const { errorCount, diagnostics, firings } = validation;
    return {
      valid: errorCount === 0,
      diagnostics,
      ...(firings && { svrl: writeSvrl(this.#schema, firings, document) }),
    };
  }
}
