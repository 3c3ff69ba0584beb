import type { ChildNode, Node } from '../nodes/node.js';
import { container, following, inlineText, isAttr, isElement, visitIfSmall } from './walk.js';

export const DISCONNECTED = 1;
export const PRECEDING = 2;
export const FOLLOWING = 4;
export const CONTAINS = 8;
export const CONTAINED_BY = 16;
export const IMPLEMENTATION_SPECIFIC = 32;

/** The `order` of a node that has not been numbered. */
export const UNNUMBERED = -1;

/** `renumber` leaves this much room for each node, so that later edits disturb only their neighbours. */
const SPACING = 64;

/** Numbers the tree that holds `member`. A tree is numbered wholly or not at all. */
export function renumber(member: Node): void {
  const root = member.getRootNode();
  const state = root.origin.state;
  let order = state.nextOrder;
  state.lastTreeOrder = order;
  for (let node: Node | null = root; node !== null; node = following(node, root)) {
    node.order = order;
    order += SPACING + reservedAfter(node);
  }
  state.nextOrder = order;
}

const isNumbered = (node: Node): boolean => node.order >= node.origin.state.firstValidOrder;

/** Takes back the numbers of a subtree that moves; if it is large, it is quicker to take back all. */
export function unnumber(root: Node): void {
  if (!isNumbered(root)) return;
  const isSmall = visitIfSmall(root, (node) => {
    node.order = UNNUMBERED;
  });
  if (!isSmall) root.origin.state.invalidateOrder();
}

/** Numbers a subtree that has just been put into `parent`, if that has a number. */
export function numberInserted(node: ChildNode, parent: Node): void {
  unnumber(node);
  if (!hasRoom(parent)) return;
  const previous = node.previousSibling;
  respace(node, previous === null ? parent.order + reservedAfter(parent) : lastOrderIn(previous), parent);
}

/** Makes room for the number of an attribute that has just been added. */
export function numberAttribute(element: Node): void {
  if (!hasRoom(element)) return;
  respace(following(element, element.getRootNode()), element.order + reservedAfter(element), element);
}

/** The numbers that a parse gives are dense, so the first edit takes them back. */
function hasRoom(node: Node): boolean {
  const state = node.origin.state;
  if (state.lastTreeOrder === UNNUMBERED) state.invalidateOrder();
  return isNumbered(node);
}

/**
 * Spreads out the shortest run of nodes from `first` on that has room enough above `base`. A longer run must end up
 * sparser, which keeps the average cost of an edit polylogarithmic even if all edits are at one place.
 */
function respace(first: Node | null, base: number, member: Node): void {
  const state = member.origin.state;
  const root = member.getRootNode();
  let end = first;
  let count = 1;
  let reserved = 0;
  for (; end !== null; end = following(end, root)) {
    if (isNumbered(end) && end.order - base - reserved >= count * (1 + 2 * Math.log2(count))) break;
    count++;
    reserved += reservedAfter(end);
  }
  if (end === null && root.order < state.lastTreeOrder) {
    // Another tree has the numbers beyond this one's end.
    state.invalidateOrder();
    return;
  }
  const step = end === null ? SPACING : Math.floor((end.order - base - reserved) / count);
  let order = base + step;
  for (let node = first; node !== null && node !== end; node = following(node, root)) {
    node.order = order;
    order += step + reservedAfter(node);
  }
  state.nextOrder = Math.max(state.nextOrder, order);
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
