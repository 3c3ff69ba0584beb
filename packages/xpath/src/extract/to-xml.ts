import { isNCName, XMLNS_NAMESPACE, XmlError, XSI_NAMESPACE } from '@xylem/base';
import { Decimal, doubleToString, formatBase64, QName } from '@xylem/datatypes';
import { Document, type Element, Node, parseFragment, serializeXml } from '@xylem/dom';
import { childrenOf, isText, kindOf, NamespaceNode, NodeKind, stringValue, type XdmNode } from '../model/nodes.js';
import { isRecord } from './extract.js';

export interface ResultXmlOptions {
  /** The name of the root element. The default is `data`. */
  root?: string;
  /** Put strings in CDATA sections. */
  cdata?: boolean;
}

const UNNAMED = 'data';
const MAX_DEPTH = 1000;

/**
 * The result of `extract`, edited or not, as a document. A named part is an element of that name and any other part is
 * `<data>`; `null` is `xsi:nil`; nodes are copied.
 */
export function resultToDocument(result: unknown, options: ResultXmlOptions = {}): Document {
  const document = new Document();
  new ResultWriter(document, options).fill(
    document.appendChild(document.createElementNS(null, options.root ?? UNNAMED)),
    result,
  );
  return document;
}

/** As `resultToDocument`, but as text. */
export function resultToXml(result: unknown, options: ResultXmlOptions & { indent?: number | string } = {}): string {
  return serializeXml(resultToDocument(result, options).documentElement as Element, { indent: options.indent });
}

class ResultWriter {
  readonly #open = new Set<object>();

  constructor(
    private readonly document: Document,
    private readonly options: ResultXmlOptions,
  ) {}

  fill(element: Element, value: unknown): void {
    if (value === null || value === undefined) {
      this.document.documentElement?.setAttributeNS(XMLNS_NAMESPACE, 'xmlns:xsi', XSI_NAMESPACE);
      element.setAttributeNS(XSI_NAMESPACE, 'xsi:nil', 'true');
    } else if (typeof value === 'string') {
      if (value !== '') element.append(this.options.cdata ? this.document.createCDATASection(value) : value);
    } else if (value instanceof Node || value instanceof NamespaceNode) {
      this.#copy(element, value as XdmNode);
    } else if (Array.isArray(value)) {
      this.#parts(
        element,
        value,
        Array.from(value, (member) => [undefined, member]),
      );
    } else if (typeof value === 'object' && (value instanceof Map || isRecord(value))) {
      const entries = value instanceof Map ? [...value] : Object.entries(value);
      this.#parts(
        element,
        value,
        entries.filter(([, part]) => part !== undefined).map(([key, part]) => [lexical(key, element), part]),
      );
    } else {
      element.append(lexical(value, element));
    }
  }

  #parts(parent: Element, container: object, parts: [name: string | undefined, value: unknown][]): void {
    if (this.#open.has(container)) throw cannotWrite(parent, 'it contains itself');
    if (this.#open.size >= MAX_DEPTH) throw cannotWrite(parent, `it is more than ${MAX_DEPTH} levels deep`);
    this.#open.add(container);
    for (const [name = UNNAMED, value] of parts) {
      const element = parent.appendChild(this.document.createElement(isNCName(name) ? name : UNNAMED));
      if (element.tagName !== name) element.setAttribute('name', name);
      this.fill(element, value);
    }
    this.#open.delete(container);
  }

  #copy(element: Element, node: XdmNode): void {
    for (const part of kindOf(node) === NodeKind.document ? childrenOf(node) : [node]) {
      if (part.nodeType === 2 || part.nodeType === 13 || isText(part)) {
        this.fill(element, stringValue(part));
      } else {
        // Read back from its events, the copy declares the namespaces that it inherited.
        element.append(parseFragment(part));
      }
    }
  }
}

function lexical(value: unknown, element: Element): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : doubleToString(value);
  if (['string', 'boolean', 'bigint'].includes(typeof value) || value instanceof Decimal || value instanceof URL)
    return String(value);
  if (value instanceof QName)
    return value.namespaceURI ? `Q{${value.namespaceURI}}${value.localName}` : value.localName;
  if (value instanceof Uint8Array) return formatBase64(value);
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw cannotWrite(element, 'it is an invalid Date');
    return value.toISOString();
  }
  throw cannotWrite(element, `a ${Object(value).constructor?.name ?? typeof value} has no XML form`);
}

function cannotWrite({ path }: Element, reason: string): XmlError {
  return new XmlError('failure', { code: 'bad-value', message: `Cannot write the part at ${path}: ${reason}`, path });
}
