import type { Name } from '@xylem/base';
import { domError } from '../errors.js';
import { changeAttribute } from '../tree/attributes.js';
import { announce, valueChange } from '../tree/changes.js';
import { isIdAttribute } from '../tree/indexes.js';
import { ATTRIBUTE_NODE } from '../tree/node-type.js';
import type { PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { NodeList } from './lists.js';
import { initialize, Node } from './node.js';

export class Attr extends Node {
  /** The interned name, whose ids make a name test an integer comparison. */
  declare readonly xmlName: Name;
  /** @internal */
  declare text: string;
  /** @internal */
  declare owner: Element | null;
  /** @internal Among the attributes of `owner`. */
  declare index: number;
  /** @internal */
  declare isDefault: boolean;

  /** @internal */
  constructor(origin: Origin, name: Name, value: string, packedPosition: PackedPosition) {
    super();
    initialize(this, origin, packedPosition);
    this.xmlName = name;
    this.text = value;
    this.owner = null;
    this.index = 0;
    this.isDefault = false;
  }

  get nodeType(): 2 {
    return ATTRIBUTE_NODE;
  }

  get nodeName(): string {
    return this.xmlName.qualifiedName;
  }

  get name(): string {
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

  get ownerElement(): Element | null {
    return this.owner;
  }

  override get ownerDocument(): Document {
    return this.origin.state.document;
  }

  /** False for a default from the DTD. */
  get specified(): boolean {
    return !this.isDefault;
  }

  /** Whether it is `xml:id`, or has the type ID in the DTD. */
  get isId(): boolean {
    return this.owner !== null && isIdAttribute(this.owner, this.index);
  }

  get value(): string {
    return this.text;
  }
  set value(value: string) {
    const text = String(value);
    if (this.owner !== null) changeAttribute(this.owner, this.index, text);
    else announce([valueChange(this, null, text)], () => this.assign(text));
  }

  override get nodeValue(): string {
    return this.text;
  }
  override set nodeValue(value: string | null) {
    this.value = value ?? '';
  }

  override get textContent(): string {
    return this.text;
  }
  override set textContent(value: string | null) {
    this.value = value ?? '';
  }

  override get documentOrder(): number {
    return this.owner === null ? super.documentOrder : this.owner.documentOrder + 1 + this.index;
  }

  /** @internal */
  assign(value: string): void {
    this.text = value;
    this.isDefault = false;
  }

  /** @internal After a move to another document. */
  reintern(): void {
    (this as { xmlName: Name }).xmlName = this.origin.state.own(this.xmlName);
  }

  /** @internal */
  copy(origin: Origin): Attr {
    return new Attr(origin, origin.state.own(this.xmlName), this.text, this.packedPosition);
  }

  /** @internal */
  override hasSameProperties(other: Attr): boolean {
    return this.namespaceURI === other.namespaceURI && this.localName === other.localName && this.text === other.text;
  }
}

/** The attributes of an element, live, namespace declarations included. */
export class NamedNodeMap extends NodeList<Attr> {
  /** @internal */
  declare readonly element: Element;

  /** @internal */
  constructor(element: Element) {
    super({
      size: () => element.attributeCount,
      at: (index) => (index < element.attributeCount ? element.attributeNode(index) : undefined),
    });
    Object.defineProperty(this, 'element', { value: element });
  }

  getNamedItem(qualifiedName: string): Attr | null {
    return this.element.getAttributeNode(qualifiedName);
  }

  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return this.element.getAttributeNodeNS(namespace, localName);
  }

  setNamedItem(attr: Attr): Attr | null {
    return this.element.setAttributeNode(attr);
  }

  setNamedItemNS(attr: Attr): Attr | null {
    return this.element.setAttributeNode(attr);
  }

  removeNamedItem(qualifiedName: string): Attr {
    return this.element.removeAttributeNode(this.getNamedItem(qualifiedName) ?? notFound(qualifiedName));
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return this.element.removeAttributeNode(this.getNamedItemNS(namespace, localName) ?? notFound(localName));
  }
}

function notFound(name: string): never {
  throw domError('NotFoundError', `There is no attribute named ${name}`);
}
