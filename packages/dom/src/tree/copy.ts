import type { ChildNode, Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { link, originsIn } from './links.js';
import type { DocumentState } from './state.js';
import { following, inlineText, isElement } from './walk.js';

/** A copy that belongs to the document of `state`, with the source positions of the original. */
export function copyNode(node: Node, state: DocumentState, deep: boolean): Node {
  const copy = node.copy(originsIn(state)(node.origin));
  if (deep) copyChildren(node, copy);
  return copy;
}

export function copyChildren(root: Node, rootCopy: Node): void {
  const mapOrigin = originsIn(rootCopy.origin.state);
  let source = root;
  let copy = rootCopy;
  for (;;) {
    if (inlineText(source) !== undefined) {
      (copy as ParentNode).head = (source as ParentNode).head;
      (copy as ParentNode).tail = (source as ParentNode).tail;
    }
    const next = following(source, root);
    if (next === null) return;
    for (; source !== next.parentNode; source = source.parentNode as Node) copy = copy.parentNode as Node;
    const child = next.copy(mapOrigin(next.origin));
    link(child as ChildNode, copy as ParentNode, null);
    source = next;
    copy = child;
  }
}

/** https://dom.spec.whatwg.org/#concept-node-equals */
export function areEqual(first: Node, second: Node): boolean {
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [a, b] = pair;
    if (a.nodeType !== b.nodeType || !a.hasSameProperties(b)) return false;
    if (isElement(a) && inlineText(a) !== undefined && inlineText(a) === inlineText(b)) continue;
    let x = a.firstChild;
    let y = b.firstChild;
    for (; x !== null && y !== null; x = x.nextSibling, y = y.nextSibling) pending.push([x, y]);
    if (x !== y) return false;
  }
  return true;
}
