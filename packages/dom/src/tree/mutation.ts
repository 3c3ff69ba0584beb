// https://dom.spec.whatwg.org/#mutation-algorithms
import { domError } from '../errors.js';
import type { ChildNode, Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { announce, type Change, insertion, removal, valueChange } from './changes.js';
import { link, moveToDocument, unlink } from './links.js';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ELEMENT_NODE,
  ENTITY_REFERENCE_NODE,
  TEXT_NODE,
} from './node-type.js';
import { isText } from './walk.js';

export function requireNode(value: unknown): Node {
  if ((value as Node | undefined)?.origin?.state !== undefined) return value as Node;
  const hint = 'Use append() to add text, and parseXml() to read XML or a node of another library.';
  throw domError('TypeError', `Expected a node of @xylem/dom, not ${value === null ? 'null' : typeof value}`, hint);
}

export function requireChild(parent: Node, child: Node): ChildNode {
  if (requireNode(child).parentNode === parent) return child as ChildNode;
  throw domError('NotFoundError', `${child.nodeName} is not a child of ${parent.nodeName}`);
}

export function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) children.push(child);
  return children;
}

/** "Convert nodes into a node", as a list: strings become text. */
export function toNodes(parent: Node, items: readonly (Node | string)[]): Node[] {
  const document = parent.origin.state.document;
  return items.map((item) => (typeof item === 'object' ? requireNode(item) : document.createTextNode(item)));
}

/**
 * The one way in which children change: takes `removed` out of `target` and puts `added` before `before` (or last).
 * Checks every rule and asks every listener before it changes anything.
 */
export function splice(
  target: Node,
  added: readonly Node[],
  before: ChildNode | null,
  removed: ChildNode[] = [],
): void {
  const parent = requireParent(target);
  const nodes = flatten(parent, added);
  let reference = before;
  let leaving = removed;
  if (nodes.some((node) => node.parentNode === parent)) {
    const moving = new Set(nodes);
    while (reference !== null && moving.has(reference)) reference = reference.nextSibling;
    leaving = removed.filter((node) => !moving.has(node));
  }
  if (parent.nodeType === DOCUMENT_NODE && nodes.length > 0) {
    // In the standard, a lone node still counts in its old place, while several are first gathered in a fragment.
    checkDocument(parent, nodes, reference, added.length > 1 ? [...removed, ...nodes] : removed);
  }

  const state = parent.origin.state;
  const apply = (): void => {
    for (const node of leaving) unlink(node);
    for (const node of nodes) {
      unlink(node);
      moveToDocument(node, state);
      link(node, parent, reference);
    }
  };
  if (state.listeners === undefined && nodes.every((node) => node.origin.state.listeners === undefined)) {
    apply();
    return;
  }
  const changes: Change[] = leaving.map((node) => removal(node, parent));
  for (const node of nodes) {
    const oldParent = node.parentNode;
    if (oldParent !== null) changes.push(removal(node, oldParent));
    changes.push({ ...insertion(node, parent), oldParent });
  }
  announce(changes, apply);
}

function requireParent(node: Node): ParentNode {
  const type = node.nodeType;
  if (type === ELEMENT_NODE || type === DOCUMENT_NODE || type === DOCUMENT_FRAGMENT_NODE) return node as ParentNode;
  throw domError('HierarchyRequestError', `${node.nodeName} cannot have children`);
}

/** The nodes that would become children, each checked. A node named twice takes its last place. */
function flatten(parent: ParentNode, added: readonly Node[]): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (const node of added) {
    const type = requireNode(node).nodeType;
    if (type === DOCUMENT_NODE) {
      throw domError('HierarchyRequestError', 'A document cannot be a child', 'Insert its documentElement.');
    }
    if (type === ATTRIBUTE_NODE) {
      throw domError('HierarchyRequestError', 'An attribute cannot be a child', 'Use setAttributeNode().');
    }
    if (type === DOCUMENT_TYPE_NODE && parent.nodeType !== DOCUMENT_NODE) {
      throw domError('HierarchyRequestError', 'Only a document can hold a document type');
    }
    if (node === parent || (node.hasChildNodes() && node.contains(parent))) {
      throw domError('HierarchyRequestError', `${node.nodeName} cannot be put inside itself`);
    }
    if (type !== DOCUMENT_FRAGMENT_NODE) nodes.push(node as ChildNode);
    else for (const child of childrenOf(node)) nodes.push(child);
  }
  return added.length > 1 ? [...new Set(nodes.reverse())].reverse() : nodes;
}

/** Checks the children that the document would have. */
function checkDocument(document: Node, nodes: ChildNode[], before: ChildNode | null, leaving: ChildNode[]): void {
  if (nodes.some((node) => isText(node) || node.nodeType === ENTITY_REFERENCE_NODE)) {
    throw domError('HierarchyRequestError', 'A document cannot hold text outside its root element');
  }
  const gone = new Set(leaving);
  const types = [...childrenOf(document), null]
    .flatMap((child) => [...(child === before ? nodes : []), ...(child === null || gone.has(child) ? [] : [child])])
    .map((node) => node.nodeType);
  const element = types.indexOf(ELEMENT_NODE);
  const doctype = types.indexOf(DOCUMENT_TYPE_NODE);
  if (element !== types.lastIndexOf(ELEMENT_NODE)) {
    throw domError('HierarchyRequestError', 'A document can have only one root element');
  }
  if (doctype !== types.lastIndexOf(DOCUMENT_TYPE_NODE)) {
    throw domError('HierarchyRequestError', 'A document can have only one document type');
  }
  if (element >= 0 && doctype > element) {
    throw domError('HierarchyRequestError', 'The document type must come before the root element');
  }
}

/** Drops empty text nodes and joins adjacent ones. CDATA sections stay as they are. */
export function normalizeChildren(parent: ParentNode): void {
  for (let node = parent.firstChild; node !== null; ) {
    let next: ChildNode | null = node.nextSibling;
    if (node.nodeType === TEXT_NODE && node.text === '') {
      node.remove();
    } else if (node.nodeType === TEXT_NODE && next?.nodeType === TEXT_NODE) {
      const run: ChildNode[] = [];
      let text = node.text;
      for (; next?.nodeType === TEXT_NODE; next = next.nextSibling) {
        run.push(next);
        text += next.text;
      }
      const first = node;
      const changes = [valueChange(first, parent, text), ...run.map((joined) => removal(joined, parent))];
      announce(changes, () => {
        first.text = text;
        for (const joined of run) unlink(joined);
      });
    }
    node = next;
  }
}
