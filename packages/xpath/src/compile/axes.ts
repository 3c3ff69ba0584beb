import { XMLNS_NAMESPACE } from '@xylem/base';
import type { ChildNode, Element, Node, ParentNode } from '@xylem/dom';
import type { Context } from '../model/context.js';
import { isText, isVisible, NodeKind, nextElement, parentOf, type XdmNode } from '../model/nodes.js';
import type { NodeTest } from '../model/sequence-type.js';
import { matchesNodeTest } from '../operators/matching.js';
import type { Axis } from '../syntax/ast.js';
import type { Visit, Walk } from './evaluators.js';
import { NameId, namedWalk } from './named-axes.js';

export type NodeMatcher = (node: XdmNode, context: Context) => boolean;

/** The links by which to move about a tree. */
interface Links {
  first(node: Node): ChildNode | null;
  last(node: Node): ChildNode | null;
  next(node: Node): ChildNode | null;
  previous(node: Node): ChildNode | null;
}

const ALL_NODES: Links = {
  first: (node) => node.firstChild,
  last: (node) => node.lastChild,
  next: (node) => node.nextSibling,
  previous: (node) => node.previousSibling,
};

/** These links never make the DOM create the text node of an element that holds only text. */
const ELEMENTS: Links = {
  first: (node) => (node as ParentNode).firstElementChild ?? null,
  last: (node) => (node as ParentNode).lastElementChild ?? null,
  next: (node) => (node as Element).nextElementSibling,
  previous: (node) => (node as Element).previousElementSibling,
};

export function compileNodeTest(test: NodeTest): NodeMatcher {
  const { nodeKind } = test;
  if (nodeKind === NodeKind.any) return () => true;
  const name = NameId.of(test);
  if (name) return (node) => node.nodeType === nodeKind && name.matches((node as Element).xmlName);
  if (
    nodeKind === NodeKind.element &&
    test.localName === undefined &&
    test.namespaceURI === undefined &&
    !test.annotation
  ) {
    return (node) => node.nodeType === 1;
  }
  if (nodeKind === NodeKind.text) return isText;
  return (node, context) => matchesNodeTest(node, test, context.session);
}

/** The nodes on an axis that pass a test, nearest first. */
export function compileAxis(axis: Axis, test: NodeTest): Walk {
  const general = generalWalk(axis, test);
  return namedWalk(axis, test, general) ?? general;
}

function generalWalk(axis: Axis, test: NodeTest): Walk {
  const matches = compileNodeTest(test);
  const elementsOnly = test.nodeKind === NodeKind.element || test.nodeKind === NodeKind.container;
  const links = elementsOnly ? ELEMENTS : ALL_NODES;
  const offer = (node: ChildNode, context: Context, visit: Visit<XdmNode>): boolean => {
    context.session.spend(1);
    return matches(node, context) && isVisible(node) && visit(node);
  };
  const self: Walk = (origin, context, visit) => matches(origin, context) && visit(origin);
  const along = (start: keyof Links, link: 'next' | 'previous'): Walk => {
    const begin = links[start];
    const move = links[link];
    return (origin, context, visit) => {
      if (isOffTree(origin)) return false;
      for (let node = begin(origin); node !== null; node = move(node)) if (offer(node, context, visit)) return true;
      return false;
    };
  };
  const descendants = elementsOnly ? descendantElements(matches) : descendantNodes(matches);
  const ancestors: Walk = (origin, context, visit) => {
    for (let node = parentOf(origin); node !== null; node = parentOf(node)) {
      context.session.spend(1);
      if (matches(node, context) && visit(node)) return true;
    }
    return false;
  };
  switch (axis) {
    case 'self':
      return self;
    case 'child':
      return along('first', 'next');
    case 'following-sibling':
      return along('next', 'next');
    case 'preceding-sibling':
      return along('previous', 'previous');
    case 'descendant':
      return descendants;
    case 'descendant-or-self':
      return (origin, context, visit) => self(origin, context, visit) || descendants(origin, context, visit);
    case 'ancestor':
      return ancestors;
    case 'ancestor-or-self':
      return (origin, context, visit) => self(origin, context, visit) || ancestors(origin, context, visit);
    case 'parent':
      return (origin, context, visit) => {
        const parent = parentOf(origin);
        return parent !== null && matches(parent, context) && visit(parent);
      };
    case 'attribute':
      return (origin, context, visit) => {
        if (origin.nodeType !== 1) return false;
        for (let i = 0; i < origin.attributeCount; i++) {
          if (origin.attributeName(i).namespaceURI === XMLNS_NAMESPACE) continue;
          if (self(origin.attributeNode(i), context, visit)) return true;
        }
        return false;
      };
    case 'namespace':
      return (origin, context, visit) =>
        origin.nodeType === 1 && context.session.trees.namespacesOf(origin).some((node) => self(node, context, visit));
    case 'following':
      return (origin, context, visit) => {
        const from = isOffTree(origin) ? origin.ownerElement : origin;
        if (from === null) return false;
        let node = (from === origin ? null : links.first(from)) ?? after(from, links);
        for (; node !== null; node = links.first(node) ?? after(node, links)) {
          if (offer(node, context, visit)) return true;
        }
        return false;
      };
    case 'preceding':
      return (origin, context, visit) => preceding(origin, links, (node) => offer(node, context, visit));
  }
}

// These two walk whole documents, so each has a loop of its own, which V8 can inline.

function descendantElements(matches: NodeMatcher): Walk {
  return (origin, context, visit) => {
    const { session } = context;
    for (let node = (origin as ParentNode).firstElementChild ?? null; node !== null; node = nextElement(node, origin)) {
      session.spend(1);
      if (matches(node, context) && visit(node)) return true;
    }
    return false;
  };
}

function descendantNodes(matches: NodeMatcher): Walk {
  return (origin, context, visit) => {
    const { session } = context;
    for (let node = isOffTree(origin) ? null : origin.firstChild; node !== null; ) {
      session.spend(1);
      if (matches(node, context) && isVisible(node) && visit(node)) return true;
      let next: ChildNode | null = node.firstChild;
      for (let at: Node = node; next === null && at !== origin; at = at.parentNode as Node) next = at.nextSibling;
      node = next;
    }
    return false;
  };
}

/** Attributes and namespaces have a parent, but are not among its children. */
function isOffTree(node: XdmNode): node is Extract<XdmNode, { nodeType: 2 | 13 }> {
  return node.nodeType === 2 || node.nodeType === 13;
}

/** The first node after the subtree of `node`. */
function after(node: Node, links: Links): ChildNode | null {
  for (let at: Node | null = node; at !== null; at = at.parentNode) {
    const next = links.next(at);
    if (next !== null) return next;
  }
  return null;
}

function preceding(origin: XdmNode, links: Links, visit: Visit<ChildNode>): boolean {
  let node: Node | null = isOffTree(origin) ? origin.ownerElement : origin;
  let ancestor = node?.parentNode ?? null;
  while (node !== null) {
    const previous = links.previous(node);
    if (previous === null) {
      node = node.parentNode;
      if (node === ancestor) {
        ancestor = node?.parentNode ?? null;
        continue;
      }
    } else {
      node = previous;
      for (let last = links.last(node); last !== null; last = links.last(node)) node = last;
    }
    if (visit(node as ChildNode)) return true;
  }
  return false;
}
