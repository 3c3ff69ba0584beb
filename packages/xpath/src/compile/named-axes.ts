import { type Name, type NameTable, XMLNS_NAMESPACE } from '@xylem/base';
import type { Document, Element, ParentNode } from '@xylem/dom';
import type { Context } from '../model/context.js';
import { documentOf, NodeKind, nextElement, parentOf, type XdmNode } from '../model/nodes.js';
import type { NodeTest } from '../model/sequence-type.js';
import type { Axis } from '../syntax/ast.js';
import type { Visit, Walk } from './evaluators.js';

/** From this many children on, a parent that is searched again and again gets an index. */
export const WIDE = 48;
/**
 * This many descendants are walked before the document's index is used. Any edit drops that index, so a loop that
 * searches and edits small subtrees must not need it.
 */
const LARGE = 2000;

/** The name in a test, as an integer of the name table that was last met. */
export class NameId {
  #table: NameTable | undefined = undefined;
  #id = -1;

  private constructor(
    private readonly namespaceURI: string,
    private readonly localName: string,
  ) {}

  /** Nothing unless the test is for one element or attribute name and no more. */
  static of({ nodeKind, namespaceURI, localName, annotation }: NodeTest): NameId | undefined {
    if (nodeKind !== NodeKind.element && nodeKind !== NodeKind.attribute) return undefined;
    if (namespaceURI === undefined || namespaceURI === XMLNS_NAMESPACE || localName === undefined) return undefined;
    return annotation ? undefined : new NameId(namespaceURI, localName);
  }

  in(table: NameTable): number {
    if (table !== this.#table) {
      this.#id = table.expandedId(this.namespaceURI, this.localName);
      this.#table = table;
    }
    return this.#id;
  }

  matches(name: Name): boolean {
    return name.expandedId === this.in(name.table);
  }

  /** The index of the attribute with this name, or -1. */
  attributeOf(element: Element): number {
    const count = element.attributeCount;
    if (count === 0) return -1;
    const id = this.in(element.xmlName.table);
    for (let i = 0; i < count; i++) if (element.attributeName(i).expandedId === id) return i;
    return -1;
  }
}

/** A faster walk than `general`, for the axes on which knowing the name helps. */
export function namedWalk(axis: Axis, test: NodeTest, general: Walk): Walk | undefined {
  const name = NameId.of(test);
  if (!name || (axis === 'attribute') !== (test.nodeKind === NodeKind.attribute)) return undefined;
  switch (axis) {
    case 'attribute':
      return (origin, _, visit) => {
        const index = origin.nodeType === 1 ? name.attributeOf(origin) : -1;
        return index >= 0 && visit((origin as Element).attributeNode(index));
      };
    case 'child':
      return (origin, context, visit) => children(origin, name, context, visit);
    case 'descendant':
      return (origin, context, visit) => descendants(origin, name, context, visit);
    case 'descendant-or-self':
      return (origin, context, visit) =>
        (origin.nodeType === 1 && name.matches(origin.xmlName) && visit(origin)) ||
        descendants(origin, name, context, visit);
    case 'following':
    case 'preceding':
      return (origin, context, visit) => {
        const named = indexed(origin, name, context);
        if (!named) return general(origin, context, visit);
        if (axis === 'preceding') return preceding(origin, named, context, visit);
        return visitRange(named, firstAfter(named, origin.lastDocumentOrder), named.length, context, visit);
      };
    default:
      return undefined;
  }
}

function children(origin: XdmNode, name: NameId, context: Context, visit: Visit<XdmNode>): boolean {
  let child = (origin as ParentNode).firstElementChild ?? null;
  if (child === null) return false;
  const id = name.in(child.xmlName.table);
  let seen = 0;
  let found = 0;
  for (; child !== null; child = child.nextElementSibling) {
    if (child.xmlName.expandedId === id) {
      if (visit(child)) return true;
      found++;
    }
    if (++seen !== WIDE) continue;
    const index = context.session.trees.childIndex(origin as ParentNode);
    if (index === undefined) continue;
    const named = index.get(id);
    return named !== undefined && visitRange(named, found, named.length, context, visit);
  }
  context.session.spend(seen);
  return false;
}

function descendants(origin: XdmNode, name: NameId, context: Context, visit: Visit<XdmNode>): boolean {
  if (origin.nodeType === 9) {
    const named = elementsNamed(origin, name, context);
    return visitRange(named, 0, named.length, context, visit);
  }
  let node = (origin as ParentNode).firstElementChild ?? null;
  if (node === null) return false;
  const id = name.in(node.xmlName.table);
  const limit = context.session.trees.indexed === node.ownerDocument ? WIDE : LARGE;
  let seen = 0;
  while (node !== null) {
    if (node.xmlName.expandedId === id && visit(node)) return true;
    const named = ++seen === limit ? indexed(origin, name, context) : undefined;
    if (named) {
      const end = firstAfter(named, origin.lastDocumentOrder);
      return visitRange(named, firstAfter(named, node.documentOrder), end, context, visit);
    }
    node = nextElement(node, origin);
  }
  context.session.spend(seen);
  return false;
}

function preceding(origin: XdmNode, named: readonly Element[], context: Context, visit: Visit<XdmNode>): boolean {
  let ancestor: XdmNode | null = origin;
  for (let i = firstAfter(named, origin.documentOrder) - 1; i >= 0; i--) {
    const element = named[i];
    context.session.spend(1);
    while (ancestor !== null && ancestor.documentOrder > element.documentOrder) ancestor = parentOf(ancestor);
    if (element !== ancestor && visit(element)) return true;
  }
  return false;
}

function elementsNamed(document: Document, name: NameId, context: Context): readonly Element[] {
  return context.session.trees.elementsNamed(document, name.in(document.nameTable));
}

/** All elements of the name in the node's tree; nothing for a detached tree, which has no index. */
function indexed(node: XdmNode, name: NameId, context: Context): readonly Element[] | undefined {
  const document = documentOf(node);
  return context.session.trees.rootOf(node) === document ? elementsNamed(document, name, context) : undefined;
}

/** The index of the first element that comes after the place `order`. */
function firstAfter(elements: readonly Element[], order: number): number {
  let low = 0;
  let high = elements.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (elements[middle].documentOrder > order) high = middle;
    else low = middle + 1;
  }
  return low;
}

function visitRange(
  elements: readonly Element[],
  start: number,
  end: number,
  context: Context,
  visit: Visit<XdmNode>,
): boolean {
  const { session } = context;
  for (let i = start; i < end; i++) {
    session.spend(1);
    if (visit(elements[i])) return true;
  }
  return false;
}
