import type { Node } from '../nodes/node.js';
import { container, following, inlineText, isAttr, isElement } from './walk.js';

export const DISCONNECTED = 1;
export const PRECEDING = 2;
export const FOLLOWING = 4;
export const CONTAINS = 8;
export const CONTAINED_BY = 16;
export const IMPLEMENTATION_SPECIFIC = 32;

/** The `order` of a node that has not been numbered. */
export const UNNUMBERED = -1;

/** Numbers the tree that holds `member`. */
export function renumber(member: Node): void {
  const root = member.getRootNode();
  const state = root.origin.state;
  let order = state.nextOrder;
  for (let node: Node | null = root; node !== null; node = following(node, root)) {
    node.order = order;
    order += 1 + reservedAfter(node);
  }
  state.nextOrder = order;
}

export function lastOrderIn(node: Node): number {
  let last = node;
  while (last.hasChildNodes() && inlineText(last) === undefined) last = last.lastChild as Node;
  return last.documentOrder + reservedAfter(last);
}

/** How many numbers follow a node's own for the attribute and text nodes that are made on request. */
function reservedAfter(node: Node): number {
  return isElement(node) ? node.attributeCount + (inlineText(node) === undefined ? 0 : 1) : 0;
}

/** https://dom.spec.whatwg.org/#dom-node-comparedocumentposition */
export function comparePosition(reference: Node, other: Node): number {
  if (reference === other) return 0;
  const mine = reference.origin.state;
  const theirs = other.origin.state;
  if (mine !== theirs) {
    mine.rank ||= Math.random();
    theirs.rank ||= Math.random();
    return DISCONNECTED | IMPLEMENTATION_SPECIFIC | (theirs.rank < mine.rank ? PRECEDING : FOLLOWING);
  }
  const direction = other.documentOrder < reference.documentOrder ? PRECEDING : FOLLOWING;
  if (isAttr(reference) && isAttr(other) && reference.ownerElement && reference.ownerElement === other.ownerElement) {
    return IMPLEMENTATION_SPECIFIC | direction;
  }
  const [first, second] = direction === PRECEDING ? [other, reference] : [reference, other];
  let top = second;
  for (let above = container(top); above !== null; above = container(top)) {
    if (above === first) return direction | (direction === PRECEDING ? CONTAINS : CONTAINED_BY);
    top = above;
  }
  return top === treeRoot(first) ? direction : DISCONNECTED | IMPLEMENTATION_SPECIFIC | direction;
}

function treeRoot(node: Node): Node {
  return (container(node) ?? node).getRootNode();
}
