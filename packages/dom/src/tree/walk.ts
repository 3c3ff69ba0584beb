import type { Attr } from '../nodes/attr.js';
import type { Text } from '../nodes/character-data.js';
import type { Element } from '../nodes/element.js';
import type { ChildNode, Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { ATTRIBUTE_NODE, CDATA_SECTION_NODE, ELEMENT_NODE, TEXT_NODE } from './node-type.js';

export function isElement(node: Node | null): node is Element {
  return node !== null && node.nodeType === ELEMENT_NODE;
}

export function isAttr(node: Node): node is Attr {
  return node.nodeType === ATTRIBUTE_NODE;
}

/** True for a CDATA section too. */
export function isText(node: Node | null): node is Text {
  return node !== null && (node.nodeType === TEXT_NODE || node.nodeType === CDATA_SECTION_NODE);
}

/** The text of a node that holds its only child as a string; see `ParentNode.head`. */
export function inlineText(node: Node): string | undefined {
  const head = (node as ParentNode).head;
  return typeof head === 'string' ? head : undefined;
}

/** The node after `node` in document order, within `root`. Passes over inline text rather than make a node for it. */
export function following(node: Node, root: Node): ChildNode | null {
  const head = (node as ParentNode).head;
  if (typeof head === 'number') return node.firstChild;
  return typeof head === 'object' && head !== null ? head : followingOutside(node, root);
}

/** The first node after `node` and its descendants, within `root`. */
export function followingOutside(node: Node, root: Node): ChildNode | null {
  for (let at = node; at !== root; at = at.parentNode as Node) {
    if (at.nextSibling !== null) return at.nextSibling;
  }
  return null;
}

/** Visits a subtree, but gives up, with false, after more nodes than one edit should cost. */
export function visitIfSmall(root: Node, visit: (node: Node) => void): boolean {
  let left = 256;
  for (let node: Node | null = root; node !== null; node = following(node, root)) {
    if (left-- === 0) return false;
    visit(node);
  }
  return true;
}

/** The first element among `node` and its following siblings. */
export function elementFrom(node: ChildNode | null): Element | null {
  let at = node;
  while (at !== null && at.nodeType !== ELEMENT_NODE) at = at.nextSibling;
  return at;
}

/** The first element among `node` and its preceding siblings, going backwards. */
export function elementBackFrom(node: ChildNode | null): Element | null {
  let at = node;
  while (at !== null && at.nodeType !== ELEMENT_NODE) at = at.previousSibling;
  return at;
}

/** The parent as XPath sees it: an attribute's is its element. */
export function container(node: Node): ParentNode | null {
  return isAttr(node) ? node.ownerElement : node.parentNode;
}

export function descendantText(root: Node): string {
  let text = '';
  for (let node = following(root, root); node !== null; node = following(node, root)) {
    if (node.nodeType === ELEMENT_NODE) text += inlineText(node) ?? '';
    else if (isText(node)) text += node.text;
  }
  return text;
}
