import { isWhitespace, type Name, type NamespaceScope } from '@xylem/base';
import { domError } from '../errors.js';
import { parseContent } from '../fragment.js';
import {
  appendAttribute,
  changeAttribute,
  DEFAULTED,
  DETAIL,
  type Detail,
  indexOfExpandedName,
  indexOfName,
  removeAttribute,
  type Slots,
  STRIDE,
  setAttributeNode,
  VALUE,
} from '../tree/attributes.js';
import { type Links, unlink } from '../tree/links.js';
import { attributeNameOn, requireName, scopeOf, validateAndExtract } from '../tree/names.js';
import { ELEMENT_NODE } from '../tree/node-type.js';
import { UNNUMBERED } from '../tree/order.js';
import type { PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { descendantText, isText } from '../tree/walk.js';
import { Attr, NamedNodeMap } from './attr.js';
import type { Document } from './document.js';
import type { Node } from './node.js';
import { ParentNode } from './parent-node.js';

type Adjacency = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';

function insertAdjacent(element: Element, where: Adjacency, node: Node): Node | null {
  switch (String(where).toLowerCase()) {
    case 'beforebegin':
      return element.parentNode?.insertBefore(node, element) ?? null;
    case 'afterbegin':
      return element.insertBefore(node, element.firstChild);
    case 'beforeend':
      return element.appendChild(node);
    case 'afterend':
      return element.parentNode?.insertBefore(node, element.nextSibling) ?? null;
    default:
      throw domError('SyntaxError', `"${where}" is not beforebegin, afterbegin, beforeend or afterend`);
  }
}

export class Element extends ParentNode {
  /** The interned name, whose ids make a name test an integer comparison. */
  declare readonly xmlName: Name;
  /** @internal */
  declare slots: Slots | null;

  /** @internal */
  constructor(origin: Origin, name: Name, slots: Slots | null, packedPosition: PackedPosition, order: number) {
    super();
    (this as Links).parentNode = null;
    (this as Links).previousSibling = null;
    (this as Links).nextSibling = null;
    this.origin = origin;
    this.order = order;
    this.packedPosition = packedPosition;
    this.head = null;
    this.tail = null;
    this.xmlName = name;
    this.slots = slots;
  }

  get nodeType(): 1 {
    return ELEMENT_NODE;
  }

  get nodeName(): string {
    return this.xmlName.qualifiedName;
  }

  get tagName(): string {
    return this.xmlName.qualifiedName;
  }

  get localName(): string {
    return this.xmlName.localName;
  }

  get prefix(): string | null {
    return this.xmlName.prefix || null;
  }

  get namespaceURI(): string | null {
    return this.xmlName.namespaceURI || null;
  }

  /** The namespaces in scope. */
  get namespaces(): NamespaceScope {
    return scopeOf(this);
  }

  override get ownerDocument(): Document {
    return this.origin.state.document;
  }

  override get textContent(): string {
    const head = this.head;
    return typeof head === 'string' ? head : descendantText(this);
  }
  override set textContent(value: string | null) {
    const text = String(value ?? '');
    if (text === '') this.replaceChildren();
    else if (typeof this.head === 'string' && this.origin.state.listeners === undefined) this.replaceInlineText(text);
    else this.replaceChildren(text);
  }

  override get innerXml(): string {
    return super.innerXml;
  }
  override set innerXml(xml: string) {
    this.replaceChildren(parseContent(String(xml ?? ''), this));
  }

  override get outerXml(): string {
    return super.outerXml;
  }
  override set outerXml(xml: string) {
    const parent = this.parentNode;
    if (parent === null)
      throw domError('NoModificationAllowedError', `${this.tagName} has no parent to be replaced in`);
    const content = parseContent(String(xml ?? ''), parent);
    if (parent === this.ownerDocument) {
      for (const node of content.childNodes) if (isText(node) && isWhitespace(node.data)) unlink(node);
    }
    this.replaceWith(content);
  }

  get attributes(): NamedNodeMap {
    return new NamedNodeMap(this);
  }

  /** With `attributeName` and `attributeValue`, reads attributes without making nodes. Counts namespace declarations. */
  get attributeCount(): number {
    return this.slots === null ? 0 : (this.slots.length / STRIDE) | 0;
  }

  attributeName(index: number): Name {
    return (this.slots?.[index * STRIDE] ?? this.noAttributeAt(index)) as Name;
  }

  attributeValue(index: number): string {
    return (this.slots?.[index * STRIDE + VALUE] ?? this.noAttributeAt(index)) as string;
  }

  attributeNode(index: number): Attr {
    const name = this.attributeName(index);
    const slots = this.slots as Slots;
    const detail = slots[index * STRIDE + DETAIL] as Detail;
    if (detail instanceof Attr) return detail;
    const attr = new Attr(this.origin, name, this.attributeValue(index), detail ?? this.packedPosition);
    attr.owner = this;
    attr.index = index;
    attr.isDefault = detail === DEFAULTED;
    slots[index * STRIDE + DETAIL] = attr;
    return attr;
  }

  /** Null where there is no parent to insert into. */
  insertAdjacentElement(where: Adjacency, element: Element): Element | null {
    return insertAdjacent(this, where, element) && element;
  }

  insertAdjacentText(where: Adjacency, data: string): void {
    insertAdjacent(this, where, this.ownerDocument.createTextNode(data));
  }

  hasAttributes(): boolean {
    return this.attributeCount > 0;
  }

  getAttributeNames(): string[] {
    return Array.from({ length: this.attributeCount }, (_, index) => this.attributeName(index).qualifiedName);
  }

  hasAttribute(qualifiedName: string): boolean {
    return indexOfName(this, qualifiedName) >= 0;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return indexOfExpandedName(this, namespace, localName) >= 0;
  }

  getAttribute(qualifiedName: string): string | null {
    const index = indexOfName(this, qualifiedName);
    return index < 0 ? null : this.attributeValue(index);
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    const index = indexOfExpandedName(this, namespace, localName);
    return index < 0 ? null : this.attributeValue(index);
  }

  getAttributeNode(qualifiedName: string): Attr | null {
    const index = indexOfName(this, qualifiedName);
    return index < 0 ? null : this.attributeNode(index);
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    const index = indexOfExpandedName(this, namespace, localName);
    return index < 0 ? null : this.attributeNode(index);
  }

  /** A prefix in the name of a new attribute means what it means on this element. */
  setAttribute(qualifiedName: string, value: string): void {
    const index = indexOfName(this, qualifiedName);
    const { nameTable, namespaceAware } = this.origin.state;
    if (index >= 0) changeAttribute(this, index, String(value));
    else if (namespaceAware) this.setNamed(attributeNameOn(nameTable, this, qualifiedName), value);
    else this.setNamed(nameTable.intern('', requireName(qualifiedName)), value);
  }

  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    this.setNamed(validateAndExtract(this.origin.state.nameTable, namespace, qualifiedName), value);
  }

  setAttributeNode(attr: Attr): Attr | null {
    return setAttributeNode(this, attr);
  }

  setAttributeNodeNS(attr: Attr): Attr | null {
    return setAttributeNode(this, attr);
  }

  toggleAttribute(qualifiedName: string, force?: boolean): boolean {
    const isPresent = this.hasAttribute(requireName(qualifiedName));
    const isWanted = force ?? !isPresent;
    if (isWanted && !isPresent) this.setAttribute(qualifiedName, '');
    if (!isWanted) this.removeAttribute(qualifiedName);
    return isWanted;
  }

  removeAttribute(qualifiedName: string): void {
    const index = indexOfName(this, qualifiedName);
    if (index >= 0) removeAttribute(this, index);
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    const index = indexOfExpandedName(this, namespace, localName);
    if (index >= 0) removeAttribute(this, index);
  }

  removeAttributeNode(attr: Attr): Attr {
    if (attr?.ownerElement === this) return removeAttribute(this, attr.index);
    throw domError('NotFoundError', `${attr?.nodeName} is not an attribute of ${this.tagName}`);
  }

  /** @internal The position of an attribute, or `DEFAULTED`, whether or not it has a node. */
  attributePosition(index: number): PackedPosition | typeof DEFAULTED {
    const detail = (this.slots as Slots)[index * STRIDE + DETAIL] as Detail;
    if (!(detail instanceof Attr)) return detail;
    return detail.specified ? detail.packedPosition : DEFAULTED;
  }

  /** @internal After a move to another document. */
  reintern(): void {
    const state = this.origin.state;
    (this as { xmlName: Name }).xmlName = state.own(this.xmlName);
    const slots = this.slots ?? [];
    for (let i = 0; i < slots.length; i += STRIDE) {
      slots[i] = state.own(slots[i] as Name);
      const detail = slots[i + DETAIL];
      // The default came from the other document's DTD.
      if (detail === DEFAULTED) slots[i + DETAIL] = this.packedPosition;
      if (!(detail instanceof Attr)) continue;
      detail.origin = this.origin;
      detail.isDefault = false;
      detail.reintern();
    }
  }

  /** @internal */
  copy(origin: Origin): Element {
    const slots = this.slots?.slice() ?? null;
    for (let i = 0; i < this.attributeCount; i++) (slots as Slots)[i * STRIDE + DETAIL] = this.attributePosition(i);
    const copy = new Element(origin, this.xmlName, slots, this.packedPosition, UNNUMBERED);
    if (origin.state !== this.origin.state) copy.reintern();
    return copy;
  }

  /** @internal */
  override hasSameProperties(other: Element): boolean {
    if (this.tagName !== other.tagName || this.namespaceURI !== other.namespaceURI) return false;
    for (let i = 0; i < this.attributeCount; i++) {
      const { namespaceURI, localName } = this.attributeName(i);
      if (other.getAttributeNS(namespaceURI, localName) !== this.attributeValue(i)) return false;
    }
    return this.attributeCount === other.attributeCount;
  }

  /** @internal */
  private setNamed(name: Name, value: string): void {
    const index = indexOfExpandedName(this, name.namespaceURI, name.localName);
    if (index >= 0) changeAttribute(this, index, String(value));
    else appendAttribute(this, name, String(value));
  }

  /** @internal No one has seen the old text node, so no one can tell that it was not replaced. */
  private replaceInlineText(text: string): void {
    this.head = text;
    this.tail = 0;
  }

  /** @internal */
  private noAttributeAt(index: number): never {
    throw domError('IndexSizeError', `${this.tagName} has no attribute at index ${index}`);
  }
}
