import type { Doctype, EventContext, EventSink, StartTag, TextEvent } from '@xylem/base';
import { type Output, type WriterOptions, XmlWriter } from '@xylem/io';
import { doctypeMarkup, escapeAttribute } from '@xylem/io/escape';
import type { SourceFormat } from './nodes/document.js';
import type { AnyNode, Node } from './nodes/node.js';
import type { ElementTag } from './replay/tag.js';
import { hasOnlyIndentation } from './tree/indentation.js';
import { requireNode } from './tree/mutation.js';
import { ATTRIBUTE_NODE, DOCUMENT_NODE, DOCUMENT_TYPE_NODE, ELEMENT_NODE } from './tree/node-type.js';

export interface SerializeOptions extends Pick<WriterOptions, 'lineEnd'> {
  /** Lays elements out afresh, by this many spaces or this string a level. Mixed content stays as it is. */
  indent?: number | string;
  /** Whether to write an XML declaration. By default, for a document that has one. */
  declaration?: boolean;
}

export interface SaveOptions extends SerializeOptions, Pick<WriterOptions, 'encoding' | 'bom' | 'leaveOpen'> {
  signal?: AbortSignal;
}

/** A reference to a control character, or a prefix that is unbound again. */
const ONLY_XML_11 = /&#x(?:[1-8BCEF]|1[\dA-F]);| xmlns:[^\s=]+=""/;

/** The node as well-formed XML, with every namespace that it needs declared. Throws for what XML cannot hold. */
export function serializeXml(node: Node, options: SerializeOptions = {}): string {
  const root = requireNode(node) as AnyNode;
  if (root.nodeType === ATTRIBUTE_NODE) return `${root.name}="${escapeAttribute(root.value)}"`;
  if (root.nodeType === DOCUMENT_TYPE_NODE) return doctypeMarkup(root.name, root.parts);
  const { indent, lineEnd, declaration } = options;
  const writer = new XmlWriter({ indent, lineEnd, fragment: root.nodeType !== DOCUMENT_NODE && !declaration });
  const separator = indent === undefined && root.nodeType === DOCUMENT_NODE ? lineEnd : undefined;
  const isPlain = indent === undefined && declaration === undefined && separator === undefined;
  for (const next = root.replay(isPlain ? writer : new Layout(writer, options, separator)); next(); );
  const xml = writer.toString();
  const isPartOfXml11 = root.nodeType === ELEMENT_NODE && root.ownerDocument.declaration?.version === '1.1';
  return isPartOfXml11 && !declaration && ONLY_XML_11.test(xml)
    ? serializeXml(node, { ...options, declaration: true })
    : xml;
}

/** The children of a node as XML. */
export function serializeChildren(node: Node): string {
  if (node.nodeType === DOCUMENT_NODE) return serializeXml(node);
  const writer = new XmlWriter({ fragment: true });
  for (let child = node.firstChild; child !== null; child = child.nextSibling) writer.writeNode(child);
  return writer.toString();
}

/**
 * Writes a document or an element to a stream, or to a file that is replaced whole or not at all. A document keeps the
 * encoding and byte order mark that it was read with.
 */
export async function saveXml(node: Node, output: Output, options: SaveOptions = {}): Promise<void> {
  const { format } = requireNode(node).origin.state.document;
  const { indent, leaveOpen, signal, encoding = savedEncoding(format) } = options;
  const bom = options.bom ?? (options.encoding === undefined && format?.hasBom);
  const lineEnd = options.lineEnd ?? (format?.lineEnd === '\r\n' ? '\r\n' : '\n');
  const writer = new XmlWriter({ output, encoding, bom, indent, lineEnd, leaveOpen });
  try {
    const layout = new Layout(writer, options, indent === undefined ? lineEnd : undefined);
    for (const next = node.replay(layout); next(); ) {
      signal?.throwIfAborted();
      if (writer.needsDrain) await writer.drain();
    }
  } catch (error) {
    await writer.abort();
    throw error;
  }
  await writer.close();
}

/** After a byte order mark, a declaration must not name the byte order. */
function savedEncoding(format: SourceFormat | undefined): string | undefined {
  return format?.hasBom ? format.encoding?.replace(/^(UTF-16)[BL]E$/i, '$1') : format?.encoding;
}

export class XMLSerializer {
  serializeToString(node: Node): string {
    return requireNode(node).nodeType === ATTRIBUTE_NODE ? '' : serializeXml(node);
  }
}

/** Feeds a writer, with what only a tree knows in advance: which elements have mixed content. */
class Layout implements EventSink {
  /** Counts the open elements from the outermost whose content is written as it is. */
  #verbatimDepth = 0;

  constructor(
    private readonly writer: XmlWriter,
    private readonly options: SerializeOptions,
    /** Goes after each node outside the root element, and after the root. */
    private readonly separator?: string,
  ) {}

  startDocument(context: EventContext): void {
    const { declaration: wanted = context.declaration !== undefined } = this.options;
    const version = context.declaration?.version ?? '1.0';
    // Without its declaration, XML 1.1 would be read as 1.0.
    const declaration = wanted || version === '1.1' ? { ...context.declaration, version } : undefined;
    this.writer.startDocument(Object.create(context, { declaration: { value: declaration } }));
    if (declaration) this.#separate();
  }

  doctype(doctype: Doctype): void {
    this.writer.doctype(doctype);
    this.#separate();
  }

  startElement(tag: StartTag): void {
    this.writer.startElement(tag);
    if (this.options.indent === undefined) return;
    const { element } = tag as ElementTag;
    if (this.#verbatimDepth === 0 && element.getAttribute('xml:space') !== 'preserve' && hasOnlyIndentation(element))
      return;
    if (this.#verbatimDepth++ === 0 && !tag.isEmpty) this.writer.writeText('');
  }

  endElement(): void {
    if (this.#verbatimDepth > 0) this.#verbatimDepth--;
    this.writer.endElement();
    this.#separate();
  }

  text(text: TextEvent): void {
    const isIndentation = this.options.indent !== undefined && this.#verbatimDepth === 0 && this.writer.depth > 0;
    if (!isIndentation) this.writer.text(text);
  }

  comment(text: string): void {
    this.writer.comment(text);
    this.#separate();
  }

  processingInstruction(target: string, data: string): void {
    this.writer.processingInstruction(target, data);
    this.#separate();
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    this.writer.skippedEntity(name, inAttribute);
  }

  #separate(): void {
    if (this.separator !== undefined && this.writer.depth === 0) this.writer.writeText(this.separator);
  }
}
