import type { Context, StaticContext } from '../model/context.js';
import { locate, XPathError } from '../model/errors.js';
import {
  type AtomicItem,
  checkLength,
  countOf,
  EMPTY,
  familyOf,
  firstOf,
  type Item,
  isNumeric,
  itemsOf,
  type Sequence,
  toDecimal,
  toNumber,
} from '../model/items.js';
import { effectiveBooleanValue } from '../operators/atomize.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { FOCUS, factsOf, ROOT, SIZE, VOLATILE } from './analysis.js';
import { compileEach, compileTest, compileValue } from './compile.js';
import { collect, type Each, type Evaluate, eachOf, type Test, visitAll, type Walk } from './evaluators.js';
import { compileJoin } from './joins.js';
import { shareVerdicts } from './verdicts.js';

/** What a predicate's value selects: the position that it names, else all (true) or nothing (false). */
function selection(value: Sequence, predicate: Expr): number | boolean {
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  const first = firstOf(value);
  if (first !== undefined && countOf(value) === 1 && isNumeric(first)) {
    const number = first as AtomicItem;
    return familyOf(number) === 'decimal' && !toDecimal(number).isInteger ? false : toNumber(number);
  }
  try {
    return effectiveBooleanValue(value);
  } catch (error) {
    throw locate(error, predicate);
  }
}

/** Tests the item in focus, by its position if the predicate gives a number. */
export function compilePredicate(predicate: Expr, statics: StaticContext): Test {
  const { type, repeated } = factsOf(predicate);
  if (type !== 'number' && type !== 'any') {
    const test = compileTest(predicate, statics);
    return repeated ? shareVerdicts(predicate, test, statics) : test;
  }
  const evaluate = compileValue(predicate, statics);
  return (context) => {
    const selected = selection(evaluate(context), predicate);
    return selected === true || selected === context.position;
  };
}

/** Whether one evaluation of the predicate will do for all items. */
function isUniform(predicate: Expr): boolean {
  return (factsOf(predicate).uses & (FOCUS | ROOT | VOLATILE)) === 0;
}

function isCallTo(name: string, expr: Expr): boolean {
  return expr.kind === 'call' && expr.definition.standard === name;
}

/** The last position that a predicate such as `position() <= 3` can select. */
function lastPosition(predicate: Expr): number {
  if (predicate.kind !== 'generalComparison' && predicate.kind !== 'valueComparison') return Number.POSITIVE_INFINITY;
  const { operator, left, right } = predicate;
  const isBound = (operator === 'eq' || operator === 'lt' || operator === 'le') && isCallTo('position', left);
  return isBound && right.kind === 'literal' && typeof right.value === 'number'
    ? right.value
    : Number.POSITIVE_INFINITY;
}

/** Filters what `source` sends, taking no more from it than the predicate needs. */
export function applyPredicate<Origin, T extends Item>(
  source: Walk<Origin, T>,
  predicate: Expr,
  statics: StaticContext,
): Walk<Origin, T> {
  if (isUniform(predicate)) return applyUniform(source, predicate, statics);
  if (isCallTo('last', predicate)) {
    return (origin, context, visit) => {
      let last: T | undefined;
      source(origin, context, (item) => {
        last = item;
        return false;
      });
      return last !== undefined && visit(last);
    };
  }
  const test = compilePredicate(predicate, statics);
  if (factsOf(predicate).uses & SIZE) {
    return (origin, context, visit) => {
      const items: T[] = [];
      source(origin, context, (item) => {
        checkLength(items.push(item));
        return false;
      });
      const inner = context.inner();
      inner.size = items.length;
      return items.some((item, index) => {
        inner.item = item;
        inner.position = index + 1;
        return test(inner) && visit(item);
      });
    };
  }
  const limit = lastPosition(predicate);
  return (origin, context, visit) => {
    const inner = context.inner();
    let stopped = false;
    inner.position = 0;
    source(origin, context, (item) => {
      inner.item = item;
      inner.position++;
      stopped = test(inner) && visit(item);
      return stopped || inner.position >= limit;
    });
    return stopped;
  };
}

function applyUniform<Origin, T extends Item>(
  source: Walk<Origin, T>,
  predicate: Expr,
  statics: StaticContext,
): Walk<Origin, T> {
  const evaluate = compileValue(predicate, statics);
  return (origin, context, visit) => {
    let selected: number | boolean | undefined;
    let position = 0;
    let stopped = false;
    source(origin, context, (item) => {
      selected ??= selection(evaluate(context), predicate);
      if (selected === false) return true;
      if (selected === true || selected === ++position) stopped = visit(item);
      return stopped || (selected !== true && !(position < selected));
    });
    return stopped;
  };
}

/** Whether an expression's value is at hand as a whole, and is the same array each time. */
function isStored(expr: Expr): boolean {
  return (
    expr.kind === 'local' || expr.kind === 'variable' || expr.kind === 'literal' || factsOf(expr).memo !== undefined
  );
}

/** Whether a position can be looked up in the base, rather than counted to. */
function isIndexable({ base, predicate }: ExprOf<'filter'>): boolean {
  return (isStored(base) || base.kind === 'call') && (isUniform(predicate) || isCallTo('last', predicate));
}

function checkFiltered({ base }: ExprOf<'filter'>, statics: StaticContext): void {
  const isNumber =
    base.kind === 'unary' ||
    base.kind === 'arithmetic' ||
    ['sum', 'floor', 'ceiling', 'round'].some((name) => isCallTo(name, base));
  if (!statics.strict || (!isNumber && ['node', 'any'].includes(factsOf(base).type))) return;
  throw new XPathError('XPTY0004', 'In XPath 1.0, only a node-set can have a predicate', { span: base });
}

export function filterValue(expr: ExprOf<'filter'>, statics: StaticContext): Evaluate {
  if (!isIndexable(expr)) return collect(filterEach(expr, statics));
  const { predicate } = expr;
  checkFiltered(expr, statics);
  const base = compileValue(expr.base, statics);
  const evaluate = isUniform(predicate) ? compileValue(predicate, statics) : undefined;
  return (context) => {
    const items = itemsOf(base(context));
    if (items.length === 0) return EMPTY;
    const selected = evaluate ? selection(evaluate(context), predicate) : items.length;
    return selected === true ? items : selected === false ? EMPTY : (items[selected - 1] ?? EMPTY);
  };
}

/** Filters an array by a predicate that is a join, through an index once the same array has come often enough. */
export function applyJoin(predicate: Expr, statics: StaticContext): Walk<readonly Item[], Item> | undefined {
  const lookup = compileJoin(predicate, statics);
  if (!lookup) return undefined;
  const scan = applyPredicate<readonly Item[], Item>(visitAll, predicate, statics);
  return (items, context, visit) => {
    const found = lookup(items, context);
    return found ? visitAll(found, context, visit) : scan(items, context, visit);
  };
}

export function filterEach(expr: ExprOf<'filter'>, statics: StaticContext): Each {
  if (isIndexable(expr)) return eachOf(filterValue(expr, statics));
  checkFiltered(expr, statics);
  const select = isStored(expr.base) ? applyJoin(expr.predicate, statics) : undefined;
  if (select) {
    const stored = compileValue(expr.base, statics);
    return (context, visit) => select(itemsOf(stored(context)), context, visit);
  }
  const base = compileEach(expr.base, statics, true);
  const source: Walk<undefined, Item> = (_: undefined, context: Context, visit) => base(context, visit);
  const filtered = applyPredicate(source, expr.predicate, statics);
  return (context, visit) => filtered(undefined, context, visit);
}
