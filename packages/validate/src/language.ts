import {
  displayName,
  type Name,
  type Resolver,
  type Resource,
  type StartTag,
  XmlError,
  XSD_NAMESPACE,
} from '@xylem/base';
import { decodeXml, type ParseOptions, parseAsync } from '@xylem/io';
import { isReplayable, type SchemaDocument } from './checker.js';
import type { SchemaLanguage } from './types.js';

export const RELAXNG_NAMESPACE = 'http://relaxng.org/ns/structure/1.0';
export const SCHEMATRON_NAMESPACE = 'http://purl.oclc.org/dsdl/schematron';

export function languageOfNamespace(namespace: string): SchemaLanguage | undefined {
  if (namespace === XSD_NAMESPACE) return 'xsd';
  if (namespace === RELAXNG_NAMESPACE) return 'relaxng';
  const isSchematron = namespace === SCHEMATRON_NAMESPACE || namespace === 'http://www.ascc.net/xml/schematron';
  return isSchematron ? 'schematron' : undefined;
}

/** Thrown through the parser, to stop at the root element. */
class Root {
  constructor(
    readonly name: Name,
    readonly line: number,
  ) {}
}

/** The root element's namespace decides. What has no root element is a DTD if it looks like one or is named like one. */
export async function languageOf(schema: SchemaDocument, options: ParseOptions): Promise<SchemaLanguage> {
  const url = isReplayable(schema) ? '' : schema.url;
  const file = url ? displayName(url) : undefined;
  const extension = /\.(\w+)(?:\.gz)?(?:[?#].*)?$/.exec(url)?.[1].toLowerCase();
  if (extension === 'rnc') {
    const hint = 'Convert it to the XML syntax, as with: trang schema.rnc schema.rng';
    throw new XmlError('failure', {
      code: 'unknown-schema',
      message: 'RELAX NG compact syntax is not supported',
      hint,
      file,
    });
  }
  const root = await rootOf(schema, options).catch((error) => {
    const isMalformed = error instanceof XmlError && error.kind === 'malformed' && !isReplayable(schema);
    if (isMalformed && (extension === 'dtd' || startsLikeDtd(schema))) return undefined;
    throw error;
  });
  if (root === undefined) return 'dtd';
  const { qualifiedName, localName, namespaceURI } = root.name;
  const language = languageOfNamespace(namespaceURI);
  if (language) return language;
  const where = namespaceURI ? `in the namespace "${namespaceURI}"` : 'in no namespace';
  throw new XmlError('failure', {
    code: 'unknown-schema',
    message: `This is not an XSD, DTD, Schematron or RELAX NG schema: its root element is <${qualifiedName}>, ${where}`,
    hint: hintFor(localName),
    file,
    line: root.line || undefined,
  });
}

function hintFor(root: string): string {
  if (root === 'schema') return `XSD's namespace is "${XSD_NAMESPACE}" and Schematron's "${SCHEMATRON_NAMESPACE}".`;
  if (root === 'grammar') return `RELAX NG's namespace is "${RELAXNG_NAMESPACE}".`;
  if (root === 'definitions' || root === 'description')
    return 'For a WSDL file, save the schemas in its <types> as files of their own.';
  if (root.toLowerCase() === 'html')
    return 'This is a web page; a download may have given it in place of the raw file.';
  if (root === 'stylesheet' || root === 'transform')
    return 'For Schematron, give the .sch file, not the XSLT made of it.';
  return 'Were the schema and the document swapped?';
}

/** The DTD for schemas, which many an XSD names, adds nothing that matters, and w3.org answers slowly or not at all. */
export function withoutDtdForSchemas(resolver: Resolver | undefined): Resolver {
  return {
    resolve: (request) =>
      /^-\/\/W3C\/\/DTD (XMLSCHEMA|XSD)/i.test(request.publicId ?? '') ? undefined : resolver?.resolve(request),
  };
}

async function rootOf(schema: SchemaDocument, { resolver, limits, signal }: ParseOptions): Promise<Root | undefined> {
  let at = { line: 0 };
  const sink = {
    startDocument(context: { line: number }): void {
      at = context;
    },
    startElement(tag: StartTag): void {
      throw new Root(tag.name, at.line);
    },
  };
  try {
    if (isReplayable(schema)) await parseAsync(schema, sink);
    else
      await parseAsync(schema.content, sink, {
        baseUrl: schema.url || undefined,
        resolver: withoutDtdForSchemas(resolver),
        limits,
        signal,
      });
  } catch (thrown) {
    if (thrown instanceof Root) return thrown;
    throw thrown;
  }
  throw new XmlError('failure', { code: 'unknown-schema', message: 'The schema has no root element' });
}

function startsLikeDtd({ content }: Resource): boolean {
  const text = typeof content === 'string' ? content : decodeXml(content);
  const preamble = /\s*(?:<!--.*?-->|<\?.*?\?>)/sy;
  let end = 0;
  while (preamble.test(text)) end = preamble.lastIndex;
  return /^\s*(?:<!(?:ELEMENT|ATTLIST|ENTITY|NOTATION|\[)|%)/.test(text.slice(end));
}
