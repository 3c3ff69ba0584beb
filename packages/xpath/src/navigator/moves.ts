// Steps through the tree as XPath sees it.
import { XMLNS_NAMESPACE } from '@xylem/base';
import type { Attr, ChildNode, Element } from '@xylem/dom';
import { isVisible, parentOf, type XdmNode } from '../model/nodes.js';

export type NodeFilter = (node: XdmNode) => boolean;

/** Passes elements and attributes by their name as written, or by local name and namespace. `*` is any name. */
export function named(name: string, namespaceURI: string | undefined): NodeFilter {
  return (node) => {
    if (node.nodeType !== 1 && node.nodeType !== 2) return false;
    const { qualifiedName, localName, namespaceURI: actual } = node.xmlName;
    if (namespaceURI === undefined) return name === '*' || name === qualifiedName;
    return actual === namespaceURI && (name === '*' || name === localName);
  };
}

export function firstChildOf(node: XdmNode): ChildNode | null {
  return node.nodeType === 13 ? null : visibleFrom(node.firstChild, 'nextSibling');
}

export function siblingOf(node: XdmNode, direction: 'nextSibling' | 'previousSibling'): ChildNode | null {
  return node.nodeType === 13 ? null : visibleFrom(node[direction], direction);
}

function visibleFrom(start: ChildNode | null, direction: 'nextSibling' | 'previousSibling'): ChildNode | null {
  let node = start;
  while (node !== null && !isVisible(node)) node = node[direction];
  return node;
}

/** The next element in document order, within `top` if it is given. */
export function followingElement(node: XdmNode, top?: XdmNode): Element | null {
  const start = node.nodeType === 2 || node.nodeType === 13 ? node.ownerElement : node;
  if (start === null || (start !== node && top === node)) return null;
  let next = 'firstElementChild' in start ? start.firstElementChild : null;
  for (let at: XdmNode | null = start; next === null && at !== null && at !== top; at = parentOf(at)) {
    next = (at as ChildNode).nextElementSibling;
  }
  return next;
}

/** The first attribute from `index` on that is not a namespace declaration. */
export function attributeFrom(element: Element, index: number): Attr | null {
  for (let i = index; i < element.attributeCount; i++) {
    if (element.attributeName(i).namespaceURI !== XMLNS_NAMESPACE) return element.attributeNode(i);
  }
  return null;
}

export function nextAttribute(attr: Attr): Attr | null {
  const element = attr.ownerElement;
  if (element === null) return null;
  let index = 0;
  while (element.attributeName(index) !== attr.xmlName) index++;
  return attributeFrom(element, index + 1);
}

/** The first node that passes `filter`, from `start` on by `step`. */
export function find(
  start: XdmNode | null,
  step: (node: XdmNode) => XdmNode | null,
  filter: NodeFilter,
): XdmNode | null {
  let node = start;
  while (node !== null && !filter(node)) node = step(node);
  return node;
}

export function findAll(start: XdmNode | null, step: (node: XdmNode) => XdmNode | null, filter: NodeFilter): XdmNode[] {
  const found: XdmNode[] = [];
  for (let node = start; node !== null; node = step(node)) if (filter(node)) found.push(node);
  return found;
}
