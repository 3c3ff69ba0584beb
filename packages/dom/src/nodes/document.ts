import { type Dtd, isQName, NameTable, XMLNS_NAMESPACE, type XmlDeclaration } from '@xylem/base';
import { domError } from '../errors.js';
import { parseContent } from '../fragment.js';
import { CHANGE_TYPES, type ChangeListener, ChangeListeners, type ChangeType } from '../tree/changes.js';
import { copyChildren, copyNode } from '../tree/copy.js';
import { indexById, indexByName } from '../tree/indexes.js';
import { moveToDocument } from '../tree/links.js';
import { requireNode } from '../tree/mutation.js';
import { attributeNameOn, requireName, validateAndExtract } from '../tree/names.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, DOCUMENT_TYPE_NODE } from '../tree/node-type.js';
import { UNNUMBERED } from '../tree/order.js';
import { DocumentState, type Origin } from '../tree/state.js';
import { descendantText, isAttr } from '../tree/walk.js';
import { Attr } from './attr.js';
import { CDATASection, Comment, ProcessingInstruction, Text } from './character-data.js';
import { DocumentType } from './document-type.js';
import { Element } from './element.js';
import { initialize, type Node } from './node.js';
import { ParentNode } from './parent-node.js';

export interface DocumentOptions {
  baseUrl?: string | URL;
  /** Documents that share a table have the same ids for the same names. */
  nameTable?: NameTable;
}

/** How a file was saved, so that it can be saved the same way. */
export interface SourceFormat {
  readonly encoding: string | undefined;
  readonly hasBom: boolean;
  readonly lineEnd: '\n' | '\r\n' | '\r' | undefined;
}

const NO_ELEMENTS: readonly Element[] = Object.freeze([]);

export class Document extends ParentNode {
  readonly documentURI: string | null;
  /** The XML declaration that the document was read with, and is written with. */
  declaration: XmlDeclaration | undefined = undefined;
  /** @internal */
  format: SourceFormat | undefined = undefined;
  /** @internal Read from HTML, where `id` attributes are IDs. */
  isHtml = false;

  constructor({ baseUrl, nameTable = new NameTable() }: DocumentOptions = {}) {
    super();
    initialize(this, new DocumentState(this, nameTable).origin, 0);
    this.head = null;
    this.tail = null;
    this.documentURI = baseUrl === undefined ? null : String(baseUrl);
  }

  get nodeType(): 9 {
    return DOCUMENT_NODE;
  }

  get nodeName(): string {
    return '#document';
  }

  override get ownerDocument(): null {
    return null;
  }

  /** Holds the names of all the document's nodes. */
  get nameTable(): NameTable {
    return this.origin.state.nameTable;
  }

  get documentElement(): Element | null {
    return this.firstElementChild;
  }

  get doctype(): DocumentType | null {
    for (let node = this.firstChild; node !== null; node = node.nextSibling) {
      if (node.nodeType === DOCUMENT_TYPE_NODE) return node;
    }
    return null;
  }

  /** The declarations that the document was read with. */
  get dtd(): Dtd | undefined {
    return this.doctype?.parts.dtd;
  }

  get implementation(): DOMImplementation {
    return new DOMImplementation(this);
  }

  createElement(name: string): Element {
    return new Element(this.origin.state.origin, this.nameTable.intern('', requireName(name)), null, 0, UNNUMBERED);
  }

  createElementNS(namespace: string | null, qualifiedName: string): Element {
    const name = validateAndExtract(this.nameTable, namespace, qualifiedName);
    if (namespace === XMLNS_NAMESPACE) throw domError('NamespaceError', `No element can be in ${XMLNS_NAMESPACE}`);
    return new Element(this.origin.state.origin, name, null, 0, UNNUMBERED);
  }

  createAttribute(name: string): Attr {
    return new Attr(this.origin.state.origin, attributeNameOn(this.nameTable, undefined, name), '', 0);
  }

  createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    return new Attr(this.origin.state.origin, validateAndExtract(this.nameTable, namespace, qualifiedName), '', 0);
  }

  createTextNode(data: string): Text {
    return new Text(this.origin.state.origin, String(data));
  }

  /** `]]>` is allowed: it is written as two sections. */
  createCDATASection(data: string): CDATASection {
    return new CDATASection(this.origin.state.origin, String(data));
  }

  createComment(data: string): Comment {
    return new Comment(this.origin.state.origin, String(data));
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    const text = String(data);
    if (text.includes('?>')) throw domError('InvalidCharacterError', 'A processing instruction cannot hold "?>"');
    return new ProcessingInstruction(this.origin.state.origin, requireName(target), text);
  }

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this.origin.state.origin);
  }

  importNode<T extends Node>(node: T, deep = false): T {
    return copyNode(refuseDocument(node, 'imported'), this.origin.state, deep) as T;
  }

  adoptNode<T extends Node>(node: T): T {
    refuseDocument(node, 'adopted');
    if (isAttr(node)) node.ownerElement?.removeAttributeNode(node);
    node.parentNode?.removeChild(node);
    if (node.parentNode !== null) throw domError('InvalidStateError', `A listener put ${node.nodeName} back in a tree`);
    moveToDocument(node, this.origin.state);
    return node;
  }

  override cloneNode(deep = false): this {
    const copy = this.copy();
    if (deep) copyChildren(this, copy);
    return copy as this;
  }

  /** Finds `xml:id` attributes, and those of type ID in the DTD. An attribute is not an ID for being named `id`. */
  getElementById(id: string): Element | null {
    const state = this.origin.state;
    state.elementsById ??= indexById(this);
    return state.elementsById.get(id) ?? null;
  }

  /** The elements whose name has this `expandedId`, in document order, from an index. The array is not live. */
  elementsNamed(expandedId: number): readonly Element[] {
    const state = this.origin.state;
    if (state.elementsByName === undefined || state.staleNames?.has(expandedId)) {
      state.elementsByName = indexByName(this);
      state.staleNames = undefined;
    }
    return state.elementsByName.get(expandedId) ?? NO_ELEMENTS;
  }

  /** Listens to changes of all the nodes that the document owns. Returns a function that stops listening. */
  on(type: ChangeType, listener: ChangeListener): () => void {
    if (!CHANGE_TYPES.includes(type)) {
      throw domError('TypeError', `There is no event named "${type}"`, `The events are ${CHANGE_TYPES.join(', ')}.`);
    }
    const state = this.origin.state;
    const listeners = state.listeners ?? new ChangeListeners();
    const entry = { type, listener };
    listeners.entries = [...listeners.entries, entry];
    state.listeners = listeners;
    return () => {
      listeners.entries = listeners.entries.filter((other) => other !== entry);
      if (state.listeners?.entries.length === 0 && !listeners.isAsking) state.listeners = undefined;
    };
  }

  /** @internal */
  copy(): Document {
    const copy = new Document({ baseUrl: this.documentURI ?? undefined, nameTable: this.nameTable });
    copy.declaration = this.declaration;
    copy.format = this.format;
    copy.isHtml = this.isHtml;
    copy.origin = { ...this.origin, state: copy.origin.state };
    copy.origin.state.namespaceAware = this.origin.state.namespaceAware;
    return copy;
  }
}

function refuseDocument(node: Node, verb: string): Node {
  if (requireNode(node).nodeType !== DOCUMENT_NODE) return node;
  throw domError('NotSupportedError', `A document cannot be ${verb}`, 'Use its documentElement.');
}

export class DocumentFragment extends ParentNode {
  /** @internal */
  constructor(origin: Origin) {
    super();
    initialize(this, origin, 0);
    this.head = null;
    this.tail = null;
  }

  get nodeType(): 11 {
    return DOCUMENT_FRAGMENT_NODE;
  }

  get nodeName(): string {
    return '#document-fragment';
  }

  override get ownerDocument(): Document {
    return this.origin.state.document;
  }

  override get textContent(): string {
    return descendantText(this);
  }
  override set textContent(value: string | null) {
    const text = String(value ?? '');
    this.replaceChildren(...(text === '' ? [] : [text]));
  }

  override get innerXml(): string {
    return super.innerXml;
  }
  override set innerXml(xml: string) {
    this.replaceChildren(parseContent(String(xml ?? ''), this));
  }

  /** @internal */
  copy(origin: Origin): DocumentFragment {
    return new DocumentFragment(origin);
  }
}

export class DOMImplementation {
  readonly #document: Document;

  constructor(document: Document = new Document()) {
    this.#document = document;
  }

  createDocument(namespace: string | null, qualifiedName: string | null, doctype?: DocumentType | null): Document {
    const document = new Document();
    const root = qualifiedName ? document.createElementNS(namespace, qualifiedName) : null;
    if (doctype) document.appendChild(doctype);
    if (root) document.appendChild(root);
    return document;
  }

  createDocumentType(name: string, publicId = '', systemId = ''): DocumentType {
    if (!isQName(requireName(name))) throw domError('InvalidCharacterError', `"${name}" is not a qualified name`);
    const parts = { name, publicId: publicId || undefined, systemId: systemId || (publicId ? '' : undefined) };
    return new DocumentType(this.#document.origin.state.origin, parts);
  }
}
