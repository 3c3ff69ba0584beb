import type { Context, StaticContext } from '../model/context.js';
import { type Span, XPathError } from '../model/errors.js';
import { checkLength, EMPTY, type Item, isMany, itemsOf, type Sequence } from '../model/items.js';
import { isNode, kindOf, NodeKind, type XdmNode } from '../model/nodes.js';
import { describe } from '../operators/atomize.js';
import type { Expr, ExprOf, Step } from '../syntax/ast.js';
import { compileAbsence } from './absence.js';
import { factsOf, isPositional, isReverse, keepsOrder, SIZE } from './analysis.js';
import { compileAxis } from './axes.js';
import { childJoin } from './child-paths.js';
import { compileEach, compileValue } from './compile.js';
import { collect, type Each, type Evaluate, eachOf, visitAll, type Walk } from './evaluators.js';
import { applyPredicate } from './predicates.js';
import { walkFromAll } from './staircase.js';

export function contextNode({ item }: Context, span: Span): XdmNode {
  if (item !== undefined && isNode(item)) return item;
  if (item === undefined) throw new XPathError('XPDY0002', 'There is no context node for this step', { span });
  const message = `A step must start from a node, but the context item is ${describe(item)}`;
  const isMarkup = typeof item === 'string' && item.trimStart().startsWith('<');
  throw new XPathError('XPTY0020', message, {
    span,
    hint: isMarkup ? 'Parse the text first, with parseXml.' : undefined,
  });
}

function requireNode(item: Item, span: Span): XdmNode {
  if (isNode(item)) return item;
  const hint = 'To apply an expression to values that are not nodes, use "!".';
  throw new XPathError('XPTY0019', `The left side of "/" must be nodes, but holds ${describe(item)}`, { span, hint });
}

export function rootValue(span: Span): Evaluate {
  return (context) => {
    const root = context.session.trees.rootOf(contextNode(context, span));
    if (kindOf(root) === NodeKind.document || context.staticContext.mode === '1.0') return root;
    const hint = 'Use a relative path, such as ".//name".';
    throw new XPathError('XPDY0050', 'The context node is not in a document, so "/" selects nothing', { span, hint });
  };
}

/** The nodes of a step, in the order of its axis. */
function compileWalk(step: Step, statics: StaticContext): Walk {
  const joined = childJoin(step, statics);
  let walk = joined ?? compileAxis(step.axis, step.test);
  for (const predicate of step.predicates.slice(joined ? 1 : 0)) walk = applyPredicate(walk, predicate, statics);
  return walk;
}

/** The nodes of a step, in document order if that is asked for. */
function orderedWalk(step: Step, statics: StaticContext, inOrder: boolean): Walk {
  const walk = compileWalk(step, statics);
  if (!inOrder || !isReverse(step.axis) || factsOf(step).single) return walk;
  return (origin, context, visit) => {
    const nodes: XdmNode[] = [];
    walk(origin, context, (node) => {
      nodes.push(node);
      return false;
    });
    return visitAll(nodes.reverse(), context, visit);
  };
}

export function stepEach(step: Step, statics: StaticContext, inOrder: boolean): Each {
  const walk = orderedWalk(step, statics, inOrder);
  return (context, visit) => walk(contextNode(context, step), context, visit);
}

/** Evaluates `right` with each item of `left` in focus, as both "/" and "!" do. */
export function mapEach(expr: ExprOf<'path' | 'simpleMap'>, statics: StaticContext, inOrder: boolean): Each {
  const { left, right } = expr;
  const isChecked = expr.kind === 'simpleMap' || factsOf(left).type === 'node';
  if (right.kind === 'step' && expr.kind === 'path') {
    const source = compileEach(left, statics, inOrder);
    const walk = orderedWalk(right, statics, inOrder);
    const isAbsent = compileAbsence(expr);
    return (context, visit) =>
      !isAbsent?.(context) &&
      source(context, (item) => walk(isChecked ? (item as XdmNode) : requireNode(item, left), context, visit));
  }
  const each = compileEach(right, statics, inOrder);
  const whole = factsOf(right).uses & SIZE ? compileValue(left, statics) : undefined;
  const source = whole ? undefined : compileEach(left, statics, true);
  return (context, visit) => {
    const inner = context.inner();
    inner.position = 0;
    const next = (item: Item): boolean => {
      inner.item = isChecked ? item : requireNode(item, left);
      inner.position++;
      return each(inner, visit);
    };
    if (source) return source(context, next);
    const items = itemsOf((whole as Evaluate)(context));
    inner.size = items.length;
    return visitAll(items, context, next);
  };
}

/** Whether the items of a path can be passed on as they are found. */
function streams(expr: ExprOf<'path'>, inOrder: boolean): boolean {
  const { left, right } = expr;
  const { type } = factsOf(right);
  if (type === 'number' || type === 'boolean' || (right.kind === 'call' && type === 'other') || right.kind === 'cast')
    return true;
  if (type !== 'node') return false;
  if (keepsOrder(expr)) return true;
  // Different parents have different children, so there are no duplicates to remove.
  return !inOrder && factsOf(left).ordered && right.kind === 'step' && right.axis === 'child';
}

export function pathEach(expr: ExprOf<'path'>, statics: StaticContext, inOrder: boolean): Each {
  return streams(expr, inOrder) ? mapEach(expr, statics, inOrder) : eachOf(pathValue(expr, statics));
}

export function pathValue(expr: ExprOf<'path'>, statics: StaticContext): Evaluate {
  if (streams(expr, true)) return collect(mapEach(expr, statics, true));
  const { left, right } = expr;
  if (right.kind === 'step' && /^(desc|anc|foll|prec)/.test(right.axis) && !right.predicates.some(isPositional)) {
    const origins = compileValue(left, statics);
    const walk = compileWalk(right, statics);
    return (context) => {
      const { trees } = context.session;
      const nodes = itemsOf(origins(context)).map((item) => requireNode(item, left));
      return trees.sorted(walkFromAll(trees.sorted(nodes), right.axis, walk, context));
    };
  }
  const each = mapEach(expr, statics, true);
  if (factsOf(right).type === 'node') return (context) => gatherNodes(each, context);
  const gather = collect(each);
  return (context) => {
    const items = gather(context);
    if (!isMany(items) || !items.some(isNode)) return items;
    if (items.every(isNode)) return context.session.trees.sorted(items);
    throw new XPathError('XPTY0018', 'The last step of a path gives both nodes and other items', { span: right });
  };
}

/** Gathers nodes into document order. Duplicates are dropped on the way, or they might outgrow the memory. */
function gatherNodes(each: Each, context: Context): Sequence {
  const { trees } = context.session;
  let nodes: XdmNode[] = [];
  let last: Item | undefined;
  let limit = 2 ** 20;
  each(context, (node) => {
    if (node === last) return false;
    last = node;
    if (nodes.push(node as XdmNode) < limit) return false;
    nodes = trees.sorted(nodes) as XdmNode[];
    limit = Math.max(limit, nodes.length * 2);
    checkLength(nodes.length);
    return false;
  });
  return trees.sorted(nodes);
}

function nodesOf(operand: Expr, operator: string, statics: StaticContext): (context: Context) => readonly XdmNode[] {
  const evaluate = compileValue(operand, statics);
  const isChecked = factsOf(operand).type === 'node';
  return (context) => {
    const items = itemsOf(evaluate(context));
    const other = isChecked ? undefined : items.find((item) => !isNode(item));
    if (other === undefined) return items as readonly XdmNode[];
    const hint = operator === 'union' ? 'To join other sequences, use ",".' : undefined;
    const message = `An operand of "${operator}" must be nodes, but holds ${describe(other)}`;
    throw new XPathError('XPTY0004', message, { span: operand, hint });
  };
}

export function setValue(expr: ExprOf<'union' | 'intersect' | 'except'>, statics: StaticContext): Evaluate {
  if (expr.kind === 'union') {
    const operands = expr.operands.map((operand) => nodesOf(operand, 'union', statics));
    const areOrdered = expr.operands.every((operand) => factsOf(operand).ordered);
    return (context) => {
      let nodes: readonly XdmNode[] = EMPTY;
      let parts = 0;
      for (const operand of operands) {
        const more = operand(context);
        if (more.length > 0) nodes = parts++ === 0 ? more : nodes.concat(more);
      }
      return parts === 1 && areOrdered ? nodes : context.session.trees.sorted(nodes);
    };
  }
  const left = nodesOf(expr.left, expr.kind, statics);
  const right = nodesOf(expr.right, expr.kind, statics);
  const keep = expr.kind === 'intersect';
  return (context) => {
    const candidates = left(context);
    const others = new Set(right(context));
    context.session.spend(candidates.length + others.size);
    return context.session.trees.sorted(candidates.filter((node) => others.has(node) === keep));
  };
}
