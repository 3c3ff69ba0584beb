import { type Item, itemsOf } from '../model/items.js';
import { NodeKind } from '../model/nodes.js';
import { type NodeTest, nodeTest } from '../model/sequence-type.js';
import type { Axis, Expr, ExprOf, Step } from '../syntax/ast.js';
import { isPositional } from './analysis.js';
import { exposeJoin } from './joins.js';

/** A cheaper equivalent of an expression whose parts have been analysed, if there is one. */
export function rewrite(expr: Expr): Expr | undefined {
  const { start, end } = expr;
  if (expr.kind === 'path') return rewritePath(expr) ?? exposeJoin(expr);
  if (expr.kind === 'call' && expr.operands.length === 0) {
    const name = expr.definition.standard;
    return name === 'true' || name === 'false' ? { kind: 'literal', start, end, value: name === 'true' } : undefined;
  }
  if (expr.kind === 'sequence' && expr.operands.every((operand) => operand.kind === 'literal')) {
    const value: Item[] = expr.operands.flatMap((operand) => itemsOf(operand.value));
    return { kind: 'literal', start, end, value };
  }
  return undefined;
}

/** Whether a step is the one that `//` stands for. */
export function isAnyDescendant(expr: Expr): boolean {
  if (expr.kind !== 'step') return false;
  return expr.axis === 'descendant-or-self' && expr.test.nodeKind === NodeKind.any && expr.predicates.length === 0;
}

/** `//` by its definition visits every node, text included; most steps after it need far fewer. */
function rewritePath({ left, right, start, end }: ExprOf<'path'>): Expr | undefined {
  if (left.kind !== 'path' || !isAnyDescendant(left.right)) return undefined;
  const step = (axis: Axis, test: NodeTest, predicates: Expr[] = []): Step => {
    return { kind: 'step', start: right.start, end, axis, test, predicates };
  };
  const path = (...steps: Expr[]): Expr =>
    steps.reduce((from, to) => ({ kind: 'path', start, end, left: from, right: to }), left.left);
  const descendants = (each: Step): Step => step('descendant', each.test, each.predicates);
  if (right.kind === 'union' && right.operands.every(isPlainChildStep)) {
    return path({ kind: 'union', start: right.start, end, operands: right.operands.map(descendants) });
  }
  if (right.kind !== 'step') return undefined;
  if (right.axis === 'attribute') return path(step('descendant-or-self', nodeTest(NodeKind.element)), right);
  if (right.axis !== 'child') return undefined;
  if (!right.predicates.some(isPositional)) return path(descendants(right));
  if (right.test.localName === undefined) return path(step('descendant-or-self', nodeTest(NodeKind.container)), right);
  return path(step('descendant', right.test), step('parent', nodeTest(NodeKind.any)), right);
}

function isPlainChildStep(expr: Expr): expr is Step {
  return expr.kind === 'step' && expr.axis === 'child' && !expr.predicates.some(isPositional);
}
