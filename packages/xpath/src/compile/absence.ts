import type { Context } from '../model/context.js';
import { isNode, NodeKind } from '../model/nodes.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { factsOf, VOLATILE } from './analysis.js';
import { NameId } from './named-axes.js';

/** Whether an expression can reach only nodes of the context node's tree. */
function staysInTree(expr: Expr): boolean {
  if (expr.kind === 'path') return expr.right.kind === 'step' && staysInTree(expr.left);
  if (expr.kind === 'union') return expr.operands.every(staysInTree);
  return expr.kind === 'step' || expr.kind === 'root' || expr.kind === 'contextItem';
}

/** Whether an expression visits every element, so that listing the names of their attributes costs no more. */
function searchesAll(expr: Expr): boolean {
  if (expr.kind !== 'path' || expr.left.kind !== 'root' || expr.right.kind !== 'step') return false;
  return expr.right.axis.startsWith('descendant') && expr.right.test.localName === undefined;
}

/**
 * Tells from the name index, where a session has built one, that a path selects nothing because the document has no node
 * with the name in its last step. Rule sets are full of such paths, one for each name that they forbid.
 */
export function compileAbsence(path: ExprOf<'path'>): ((context: Context) => boolean) | undefined {
  const { left, right } = path;
  if (right.kind !== 'step') return undefined;
  const isElement = right.test.nodeKind === NodeKind.element;
  const name = isElement || searchesAll(left) ? NameId.of(right.test) : undefined;
  if (!name || factsOf(path).uses & VOLATILE || !staysInTree(path)) return undefined;
  let checkedFor: object | undefined;
  let isAbsent = false;
  return ({ item, session: { trees } }) => {
    const document = trees.indexed;
    if (document === undefined) return false;
    if (checkedFor !== trees.indexToken) {
      checkedFor = trees.indexToken;
      const id = name.in(document.nameTable);
      isAbsent = isElement ? document.elementsNamed(id).length === 0 : !trees.attributeIds(document).has(id);
    }
    return isAbsent && item !== undefined && isNode(item) && trees.rootOf(item) === document;
  };
}
