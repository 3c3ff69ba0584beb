import { type EventSink, type NamespaceScope, type Position, type Replayable, XMLNS_NAMESPACE } from '@xylem/base';
import { replayNode } from '../replay/replay.js';
import { serializeChildren, serializeXml } from '../serialize.js';
import { baseUriOf } from '../tree/base-uri.js';
import { areEqual, copyNode } from '../tree/copy.js';
import type { Links } from '../tree/links.js';
import { normalizeChildren, requireChild, requireNode, splice, toNodes } from '../tree/mutation.js';
import * as type from '../tree/node-type.js';
import * as order from '../tree/order.js';
import { pathOf } from '../tree/path.js';
import { columnOf, lineOf, type PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { container, elementBackFrom, elementFrom, following, inlineText, isElement } from '../tree/walk.js';
import type { Attr } from './attr.js';
import type { CDATASection, Comment, ProcessingInstruction, Text } from './character-data.js';
import type { Document, DocumentFragment } from './document.js';
import type { DocumentType, EntityReference } from './document-type.js';
import type { Element } from './element.js';
import { ChildLists, type NodeList } from './lists.js';
import type { ParentNode } from './parent-node.js';

/** What can be a child. Testing `nodeType` narrows it. */
export type ChildNode =
  Element | Text | CDATASection | Comment | ProcessingInstruction | DocumentType | EntityReference;

/** Any node. Testing `nodeType` narrows it. */
export type AnyNode = ChildNode | Attr | Document | DocumentFragment;

/** Sets the fields of `Node`. Elements and text set their own: stores shared by many classes are slow. */
export function initialize(node: Node, origin: Origin, packedPosition: PackedPosition): void {
  const links: Links = node;
  links.parentNode = links.previousSibling = links.nextSibling = null;
  node.origin = origin;
  node.order = order.UNNUMBERED;
  node.packedPosition = packedPosition;
}

export abstract class Node implements Replayable {
  static readonly ELEMENT_NODE = type.ELEMENT_NODE;
  static readonly ATTRIBUTE_NODE = type.ATTRIBUTE_NODE;
  static readonly TEXT_NODE = type.TEXT_NODE;
  static readonly CDATA_SECTION_NODE = type.CDATA_SECTION_NODE;
  static readonly ENTITY_REFERENCE_NODE = type.ENTITY_REFERENCE_NODE;
  static readonly PROCESSING_INSTRUCTION_NODE = type.PROCESSING_INSTRUCTION_NODE;
  static readonly COMMENT_NODE = type.COMMENT_NODE;
  static readonly DOCUMENT_NODE = type.DOCUMENT_NODE;
  static readonly DOCUMENT_TYPE_NODE = type.DOCUMENT_TYPE_NODE;
  static readonly DOCUMENT_FRAGMENT_NODE = type.DOCUMENT_FRAGMENT_NODE;
  static readonly DOCUMENT_POSITION_DISCONNECTED = order.DISCONNECTED;
  static readonly DOCUMENT_POSITION_PRECEDING = order.PRECEDING;
  static readonly DOCUMENT_POSITION_FOLLOWING = order.FOLLOWING;
  static readonly DOCUMENT_POSITION_CONTAINS = order.CONTAINS;
  static readonly DOCUMENT_POSITION_CONTAINED_BY = order.CONTAINED_BY;
  static readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = order.IMPLEMENTATION_SPECIFIC;

  declare readonly ELEMENT_NODE: typeof Node.ELEMENT_NODE;
  declare readonly ATTRIBUTE_NODE: typeof Node.ATTRIBUTE_NODE;
  declare readonly TEXT_NODE: typeof Node.TEXT_NODE;
  declare readonly CDATA_SECTION_NODE: typeof Node.CDATA_SECTION_NODE;
  declare readonly ENTITY_REFERENCE_NODE: typeof Node.ENTITY_REFERENCE_NODE;
  declare readonly PROCESSING_INSTRUCTION_NODE: typeof Node.PROCESSING_INSTRUCTION_NODE;
  declare readonly COMMENT_NODE: typeof Node.COMMENT_NODE;
  declare readonly DOCUMENT_NODE: typeof Node.DOCUMENT_NODE;
  declare readonly DOCUMENT_TYPE_NODE: typeof Node.DOCUMENT_TYPE_NODE;
  declare readonly DOCUMENT_FRAGMENT_NODE: typeof Node.DOCUMENT_FRAGMENT_NODE;
  declare readonly DOCUMENT_POSITION_DISCONNECTED: typeof Node.DOCUMENT_POSITION_DISCONNECTED;
  declare readonly DOCUMENT_POSITION_PRECEDING: typeof Node.DOCUMENT_POSITION_PRECEDING;
  declare readonly DOCUMENT_POSITION_FOLLOWING: typeof Node.DOCUMENT_POSITION_FOLLOWING;
  declare readonly DOCUMENT_POSITION_CONTAINS: typeof Node.DOCUMENT_POSITION_CONTAINS;
  declare readonly DOCUMENT_POSITION_CONTAINED_BY: typeof Node.DOCUMENT_POSITION_CONTAINED_BY;
  declare readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: typeof Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC;

  declare readonly parentNode: ParentNode | null;
  declare readonly previousSibling: ChildNode | null;
  declare readonly nextSibling: ChildNode | null;
  /** @internal */
  declare origin: Origin;
  /** @internal Stale below the document's `firstValidOrder`. */
  declare order: number;
  /** @internal */
  declare packedPosition: PackedPosition;

  abstract get nodeType(): number;
  abstract get nodeName(): string;
  /** @internal The node without its children. */
  abstract copy(origin: Origin): Node;

  /** @internal Compares all but the children with a node of the same type. */
  hasSameProperties(other: Node): boolean {
    return this.nodeName === other.nodeName && this.nodeValue === other.nodeValue;
  }

  get nodeValue(): string | null {
    return null;
  }
  set nodeValue(_: string | null) {}

  get textContent(): string | null {
    return this.nodeValue;
  }
  set textContent(value: string | null) {
    this.nodeValue = value;
  }

  /** The node as XML that stands on its own: it declares the namespaces in its scope. */
  get outerXml(): string {
    return serializeXml(this);
  }

  get innerXml(): string {
    return serializeChildren(this);
  }

  get ownerDocument(): Document | null {
    return this.origin.state.document;
  }

  get parentElement(): Element | null {
    return isElement(this.parentNode) ? this.parentNode : null;
  }

  get firstChild(): ChildNode | null {
    return null;
  }

  get lastChild(): ChildNode | null {
    return null;
  }

  get childNodes(): NodeList {
    return ChildLists.of(this).childNodes;
  }

  get isConnected(): boolean {
    return this.getRootNode().nodeType === type.DOCUMENT_NODE;
  }

  get baseURI(): string | null {
    return baseUriOf(this);
  }

  /** Where the node begins in its source, counting from 1. Nothing for a node that was not read from one. */
  get line(): number | undefined {
    return lineOf(this.packedPosition) || undefined;
  }

  get column(): number | undefined {
    return columnOf(this.packedPosition) || undefined;
  }

  /** The file, line and column, as far as they are known, ready to spread into a diagnostic. */
  get position(): Position {
    const { line, column } = this;
    const { file } = this.origin;
    return { ...(file !== undefined && { file }), ...(line && { line }), ...(column && { column }) };
  }

  /** An XPath to the node, such as `/orders/order[2]/@id`. */
  get path(): string {
    return pathOf(this);
  }

  /**
   * An integer that rises in document order and that no other node of the document has. Compare numbers only when the
   * document has not changed between reading them.
   */
  get documentOrder(): number {
    if (this.order < this.origin.state.firstValidOrder) order.renumber(this);
    return this.order;
  }

  /** The highest `documentOrder` within the node: it contains exactly the nodes from its own number to this one. */
  get lastDocumentOrder(): number {
    return order.lastOrderIn(this);
  }

  hasChildNodes(): boolean {
    return false;
  }

  getRootNode(): Node {
    let root: Node = this;
    while (root.parentNode !== null) root = root.parentNode;
    return root;
  }

  contains(other: Node | null): boolean {
    for (let at = other ?? null; at !== null; at = at.parentNode) if (at === this) return true;
    return false;
  }

  compareDocumentPosition(other: Node): number {
    return order.comparePosition(this, requireNode(other));
  }

  isSameNode(other: Node | null): boolean {
    return this === other;
  }

  isEqualNode(other: Node | null): boolean {
    return Boolean(other) && areEqual(this, requireNode(other));
  }

  cloneNode(deep = false): this {
    return copyNode(this, this.origin.state, deep) as this;
  }

  appendChild<T extends Node>(node: T): T {
    splice(this, [node], null);
    return node;
  }

  insertBefore<T extends Node>(node: T, child: Node | null): T {
    splice(this, [node], child ? requireChild(this, child) : null);
    return node;
  }

  replaceChild<T extends Node>(node: Node, child: T): T {
    const old = requireChild(this, child);
    splice(this, [node], old.nextSibling, [old]);
    return child;
  }

  removeChild<T extends Node>(child: T): T {
    splice(this, [], null, [requireChild(this, child)]);
    return child;
  }

  normalize(): void {
    for (let node: Node | null = this; node !== null; node = following(node, this)) {
      if (node.hasChildNodes() && inlineText(node) === undefined) normalizeChildren(node as ParentNode);
    }
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    const scope = scopeAt(this);
    return (scope && prefix === 'xmlns' ? XMLNS_NAMESPACE : scope?.lookup(prefix ?? '')) || null;
  }

  lookupPrefix(namespace: string | null): string | null {
    for (const [prefix, uri] of scopeAt(this)?.bindings() ?? []) if (prefix !== '' && uri === namespace) return prefix;
    return null;
  }

  isDefaultNamespace(namespace: string | null): boolean {
    return this.lookupNamespaceURI(null) === (namespace || null);
  }

  toString(): string {
    return this.outerXml;
  }

  /** @internal Keeps `console.log` from following the links through the whole document. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const value = this.nodeValue;
    return `${this.constructor.name} <${this.path}>${value === null ? '' : ` ${JSON.stringify(value)}`}`;
  }

  /** Sends the node as events: this is how readers, writers and validators take a tree. */
  replay(sink: EventSink): () => boolean {
    return replayNode(this, sink);
  }
}

function scopeAt(node: Node): NamespaceScope | undefined {
  if (node.nodeType === type.DOCUMENT_NODE) return (node as Document).documentElement?.namespaces;
  const element = isElement(node) ? node : container(node);
  return isElement(element) ? element.namespaces : undefined;
}

/** The standard's ChildNode mixin. Documents and fragments inherit it too; having no parent, they ignore it. */
export abstract class LinkedNode extends Node {
  get previousElementSibling(): Element | null {
    return elementBackFrom(this.previousSibling);
  }

  get nextElementSibling(): Element | null {
    return elementFrom(this.nextSibling);
  }

  before(...nodes: (Node | string)[]): void {
    if (this.parentNode) splice(this.parentNode, toNodes(this, nodes), this as Node as ChildNode);
  }

  after(...nodes: (Node | string)[]): void {
    if (this.parentNode) splice(this.parentNode, toNodes(this, nodes), this.nextSibling);
  }

  replaceWith(...nodes: (Node | string)[]): void {
    if (this.parentNode) splice(this.parentNode, toNodes(this, nodes), this.nextSibling, [this as Node as ChildNode]);
  }

  remove(): void {
    this.parentNode?.removeChild(this);
  }
}

// As in the standard, each node has the constants too: `node.nodeType === node.TEXT_NODE`.
for (const [name, value] of Object.entries(Node)) Object.defineProperty(Node.prototype, name, { value });
