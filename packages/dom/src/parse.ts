import type { Diagnostic, Replayable, Source } from '@xylem/base';
import { type ParseOptions, parse, parseAsync } from '@xylem/io';
import { builderFor, type TreeOptions } from './build/builder.js';
import { domError } from './errors.js';
import { parseContent } from './fragment.js';
import { Document, type DocumentFragment } from './nodes/document.js';
import type { ParentNode } from './nodes/parent-node.js';
import { type FixupOptions, xinclude } from './xinclude/xinclude.js';

export interface ParseXmlOptions extends Omit<ParseOptions, 'fragment'>, TreeOptions {}

export interface LoadXmlOptions extends ParseXmlOptions {
  /** Replace `xi:include` elements with what they name, read through `resolver`. */
  xinclude?: boolean | FixupOptions;
}

export interface ParseFragmentOptions extends ParseXmlOptions {
  /** Read the content as if it stood in this node: with its namespaces, and the entities of its document. */
  context?: ParentNode;
}

export interface RecoveredDocument {
  /** It has no `documentElement` if nothing could be saved. */
  document: Document;
  diagnostics: Diagnostic[];
}

/** Builds a tree from text, bytes, a reader or another tree. */
export function parseXml(input: string | Uint8Array | Replayable, options: ParseXmlOptions = {}): Document {
  if ((options as LoadXmlOptions).xinclude) {
    throw domError('NotSupportedError', 'parseXml() does not process XInclude', 'Use loadXml().');
  }
  const builder = builderFor(input, options);
  parse(input, builder, options);
  return builder.document;
}

/** Builds a tree from any source, or from a reader. */
export async function loadXml(source: Source | Replayable, options: LoadXmlOptions = {}): Promise<Document> {
  const builder = builderFor(source, options);
  await parseAsync(source, builder, options);
  const { xinclude: fixups, baseUrl: _, encoding: __, dtd: ___, ...shared } = options;
  if (fixups) await xinclude(builder.document, { ...shared, ...(fixups !== true && fixups) });
  return builder.document;
}

/** Reads element content, with any number of elements and text at the top, into a fragment. */
export function parseFragment(
  input: string | Uint8Array | Replayable,
  options: ParseFragmentOptions = {},
): DocumentFragment {
  if (options.context) return parseContent(input, options.context, options);
  const document = new Document(options);
  document.origin.state.namespaceAware = options.namespaceAware !== false;
  return parseContent(input, document, options);
}

/** Reads as much as it can of a malformed document, and reports all that is wrong with it. */
export function recoverXml(input: string | Uint8Array, options: ParseXmlOptions = {}): RecoveredDocument {
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
    options.onDiagnostic?.(diagnostic);
  };
  return { document: parseXml(input, { ...options, recover: true, onDiagnostic }), diagnostics };
}

const XML_TYPES = ['text/xml', 'application/xml', 'application/xhtml+xml', 'image/svg+xml'];

/** As in a browser, except that malformed XML throws an `XmlError` rather than become a `parsererror` document. */
export class DOMParser {
  constructor(protected readonly options: ParseXmlOptions = {}) {}

  parseFromString(text: string, type = 'application/xml'): Document {
    if (XML_TYPES.includes(type)) return parseXml(String(text), this.options);
    const hint = `The types are ${XML_TYPES.join(', ')}. For text/html, import DOMParser from '@xylem/dom/html'.`;
    throw domError('TypeError', `Cannot parse the type "${type}"`, hint);
  }
}
