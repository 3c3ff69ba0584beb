// An element keeps its attributes in one flat array, and makes a node for one only when asked.
import type { Name } from '@xylem/base';
import { domError } from '../errors.js';
import { Attr } from '../nodes/attr.js';
import type { Element } from '../nodes/element.js';
import { announce, insertion, removal, valueChange } from './changes.js';
import { isIdAttribute } from './indexes.js';
import { moveToDocument } from './links.js';
import { requireNode } from './mutation.js';
import { numberAttribute, UNNUMBERED } from './order.js';
import type { PackedPosition } from './position.js';
import { isAttr } from './walk.js';

/** For each attribute: its name, its value, and its `Detail`. */
export type Slots = (Name | string | Detail)[];
/** The position, or `DEFAULTED`, or the node once there is one. */
export type Detail = PackedPosition | typeof DEFAULTED | Attr;

export const STRIDE = 3;
export const VALUE = 1;
export const DETAIL = 2;
/** The attribute is a default from the DTD. */
export const DEFAULTED = null;

export function indexOfName(element: Element, qualifiedName: string): number {
  for (let i = 0, count = element.attributeCount; i < count; i++) {
    if (element.attributeName(i).qualifiedName === qualifiedName) return i;
  }
  return -1;
}

export function indexOfExpandedName(element: Element, namespace: string | null, localName: string): number {
  const uri = namespace ?? '';
  for (let i = 0, count = element.attributeCount; i < count; i++) {
    const name = element.attributeName(i);
    if (name.localName === localName && name.namespaceURI === uri) return i;
  }
  return -1;
}

export function changeAttribute(element: Element, index: number, value: string): void {
  const state = element.origin.state;
  const apply = (): void => {
    const slots = element.slots as Slots;
    const detail = slots[index * STRIDE + DETAIL];
    slots[index * STRIDE + VALUE] = value;
    if (detail === DEFAULTED) slots[index * STRIDE + DETAIL] = 0;
    if (detail instanceof Attr) detail.assign(value);
    invalidateIds(element, index);
  };
  if (state.listeners === undefined) apply();
  else announce([valueChange(element.attributeNode(index), element, value)], apply);
}

export function appendAttribute(element: Element, name: Name, value: string): void {
  const state = element.origin.state;
  if (state.listeners === undefined) store(element, element.attributeCount, name, value, 0);
  else setAttributeNode(element, new Attr(state.origin, name, value, 0));
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-set */
export function setAttributeNode(element: Element, attr: Attr): Attr | null {
  if (!isAttr(requireNode(attr))) throw domError('TypeError', `${attr.nodeName} is not an attribute`);
  if (attr.ownerElement === element) return attr;
  if (attr.ownerElement !== null) {
    const hint = 'Remove it there first, or use a clone.';
    throw domError('InUseAttributeError', `The attribute ${attr.name} belongs to another element`, hint);
  }
  const found = indexOfExpandedName(element, attr.namespaceURI, attr.localName);
  const old = found < 0 ? null : element.attributeNode(found);
  announce([...(old ? [removal(old, element)] : []), insertion(attr, element)], () => {
    if (old) release(old, element);
    moveToDocument(attr, element.origin.state);
    attr.owner = element;
    attr.index = old ? found : element.attributeCount;
    store(element, attr.index, attr.xmlName, attr.value, attr);
  });
  return old;
}

export function removeAttribute(element: Element, index: number): Attr {
  const attr = element.attributeNode(index);
  announce([removal(attr, element)], () => {
    const slots = element.slots as Slots;
    release(attr, element);
    slots.splice(index * STRIDE, STRIDE);
    for (let i = index * STRIDE + DETAIL; i < slots.length; i += STRIDE) {
      const later = slots[i];
      if (later instanceof Attr) later.index--;
    }
  });
  return attr;
}

function store(element: Element, index: number, name: Name, value: string, detail: Detail): void {
  // concat sizes the array exactly, where push would leave room for sixteen more slots.
  if (index < element.attributeCount) element.slots?.splice(index * STRIDE, STRIDE, name, value, detail);
  else if (index < 16) element.slots = (element.slots ?? []).concat([name, value, detail]);
  else element.slots?.push(name, value, detail);
  numberAttribute(element);
  invalidateIds(element, index);
}

/** The numbers of the other nodes stay in order, so the tree needs no renumbering. */
function release(attr: Attr, element: Element): void {
  invalidateIds(element, attr.index);
  attr.owner = null;
  attr.order = UNNUMBERED;
  attr.isDefault = false;
}

function invalidateIds(element: Element, index: number): void {
  const state = element.origin.state;
  if (state.elementsById !== undefined && isIdAttribute(element, index)) state.elementsById = undefined;
}
