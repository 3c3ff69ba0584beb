import type { Context } from '../model/context.js';
import { documentOf, parentOf, type XdmNode } from '../model/nodes.js';
import type { Axis } from '../syntax/ast.js';
import type { Walk } from './evaluators.js';

/**
 * Takes a step without positional predicates from many nodes, which are in document order. Where what one origin
 * reaches includes what another does, only the first is walked; otherwise `//a/following::b` would be quadratic.
 */
export function walkFromAll(origins: readonly XdmNode[], axis: Axis, walk: Walk, context: Context): XdmNode[] {
  const nodes: XdmNode[] = [];
  if (axis.startsWith('ancestor')) {
    const seen = new Set<XdmNode>();
    // All that lies above a node which was seen has been seen too.
    for (const origin of origins) walk(origin, context, (node) => seen.has(node) || !seen.add(node));
    return [...seen];
  }
  const isBackward = axis.startsWith('preceding');
  const add = (node: XdmNode): boolean => {
    nodes.push(node);
    return false;
  };
  for (const origin of needed(isBackward ? origins.toReversed() : origins, axis, context)) walk(origin, context, add);
  return isBackward ? nodes.reverse() : nodes;
}

function needed(origins: readonly XdmNode[], axis: Axis, context: Context): XdmNode[] {
  const isChild = (node: XdmNode): boolean => node.nodeType !== 2 && node.nodeType !== 13;
  if (axis.startsWith('descendant')) {
    let outer: XdmNode | undefined;
    let end = -1;
    return origins.filter((node) => {
      if (!isChild(node)) return true;
      if (outer && node.documentOrder <= end && documentOf(node) === documentOf(outer)) return false;
      outer = node;
      end = node.lastDocumentOrder;
      return true;
    });
  }
  const isSibling = axis.endsWith('sibling');
  const best = new Map<XdmNode | null, XdmNode>();
  for (const node of isSibling ? origins.filter(isChild) : origins) {
    const group = isSibling ? parentOf(node) : context.session.trees.rootOf(node);
    const other = best.get(group);
    // More follows a node than follows its ancestor.
    if (!other || (axis === 'following' && node.documentOrder <= other.lastDocumentOrder)) best.set(group, node);
  }
  return [...best.values()];
}
