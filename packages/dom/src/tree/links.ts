// The pointer work of mutation, without its rules or events.
import type { ChildNode, Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { ELEMENT_NODE } from './node-type.js';
import { numberInserted, UNNUMBERED, unnumber } from './order.js';
import type { DocumentState, Origin } from './state.js';
import { following, isAttr, isElement } from './walk.js';

/** A node's links, which are read-only to everything but this package's tree code. */
export interface Links {
  parentNode: ParentNode | null;
  previousSibling: ChildNode | null;
  nextSibling: ChildNode | null;
}

/** Puts a parentless node before `before`, or last. */
export function link(node: ChildNode, parent: ParentNode, before: ChildNode | null): void {
  const previous = before === null ? parent.lastChild : before.previousSibling;
  const links: Links = node;
  links.parentNode = parent;
  links.previousSibling = previous;
  links.nextSibling = before;
  if (previous === null) parent.head = node;
  else (previous as Links).nextSibling = node;
  if (before === null) parent.tail = node;
  else (before as Links).previousSibling = node;
  numberInserted(node, parent);
  invalidate(node, parent).childLists?.get(parent)?.added(node);
}

/** Appends a new node to a tree that is being built, and so has nothing to invalidate. */
export function linkLast(node: ChildNode, parent: ParentNode): void {
  const last = parent.tail as ChildNode | null;
  (node as Links).parentNode = parent;
  if (last === null) {
    parent.head = node;
  } else {
    (last as Links).nextSibling = node;
    (node as Links).previousSibling = last;
  }
  parent.tail = node;
}

export function unlink(node: ChildNode): void {
  const { parentNode: parent, previousSibling: previous, nextSibling: next } = node;
  if (parent === null) return;
  if (previous === null) parent.head = next;
  else (previous as Links).nextSibling = next;
  if (next === null) parent.tail = previous;
  else (next as Links).previousSibling = previous;
  const links: Links = node;
  links.parentNode = links.previousSibling = links.nextSibling = null;
  unnumber(node);
  invalidate(node, parent).childLists?.get(parent)?.removed(node);
}

function invalidate(node: ChildNode, parent: ParentNode): DocumentState {
  const state = parent.origin.state;
  state.steps = undefined;
  if (node.nodeType === ELEMENT_NODE) state.invalidateElements(node);
  return state;
}

/** Maps origins into a document, so that nodes keep the name of their file there. */
export function originsIn(state: DocumentState): (origin: Origin) => Origin {
  let mapping: Map<Origin, Origin> | undefined;
  return (origin) => {
    if (origin.state === state) return origin;
    mapping ??= new Map();
    const mapped = mapping.get(origin) ?? { state, file: origin.file, dtd: origin.dtd ?? origin.state.document.dtd };
    mapping.set(origin, mapped);
    return mapped;
  };
}

/** Makes a parentless node and its descendants belong to another document. */
export function moveToDocument(root: Node, state: DocumentState): void {
  const old = root.origin.state;
  if (old === state) return;
  // Lists of these nodes would miss what happens to them elsewhere.
  old.nameLog?.forget();
  const mapOrigin = originsIn(state);
  for (let node: Node | null = root; node !== null; node = following(node, root)) {
    node.origin = mapOrigin(node.origin);
    node.order = UNNUMBERED;
    if (isElement(node) || isAttr(node)) node.reintern();
    const lists = old.childLists?.get(node);
    if (lists === undefined) continue;
    state.childLists ??= new WeakMap();
    state.childLists.set(node, lists);
  }
}
