import type { Context, StaticContext } from '../model/context.js';
import { fail, locate } from '../model/errors.js';
import {
  Atomic,
  type AtomicItem,
  countOf,
  EMPTY,
  firstOf,
  isMany,
  isNumeric,
  itemsOf,
  type Sequence,
  toNumber,
} from '../model/items.js';
import { CODEPOINT_COLLATION } from '../model/namespaces.js';
import { isNode, type XdmNode } from '../model/nodes.js';
import { xs } from '../model/schema-types.js';
import { atomizeStored, describe, optionalAtom } from '../operators/atomize.js';
import { textToDouble } from '../operators/cast.js';
import { collationFor } from '../operators/collations.js';
import {
  comparedAsNumber,
  compareGenerally,
  compareNumbers,
  comparePair,
  comparePairCompatibly,
  compareValues,
  compareWithBoolean,
  holds,
  isBoolean,
} from '../operators/comparison.js';
import type { Comparator, Expr, ExprOf } from '../syntax/ast.js';
import { factsOf } from './analysis.js';
import { compileAtoms, compileValue } from './compile.js';
import type { Evaluate, Test } from './evaluators.js';
import { compileBounds } from './operators.js';

/** From this many values on, a hash set pays. */
const MANY = 12;

type PairTest = (a: AtomicItem, b: AtomicItem, context: Context) => boolean;

export function valueComparison(expr: ExprOf<'valueComparison'>, statics: StaticContext): Evaluate {
  const { operator } = expr;
  const left = compileAtoms(expr.left, statics);
  const right = compileAtoms(expr.right, statics);
  const what = `An operand of "${operator}"`;
  return (context) => {
    try {
      const a = optionalAtom(left(context), what);
      const b = a === undefined ? undefined : optionalAtom(right(context), what);
      if (a === undefined || b === undefined) return EMPTY;
      if (typeof a === 'number' && typeof b === 'number') return holds(operator, a - b);
      return compareValues(operator, a, b, collationFor(context), context);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

export function nodeComparison(expr: ExprOf<'nodeComparison'>, statics: StaticContext): Evaluate {
  const { operator } = expr;
  const left = compileValue(expr.left, statics);
  const right = compileValue(expr.right, statics);
  const operand = (value: Sequence): XdmNode | undefined => {
    const item = firstOf(value);
    if (item === undefined || (isNode(item) && countOf(value) === 1)) return item;
    return fail('XPTY0004', `An operand of "${operator}" must be a single node, but is ${describe(value)}`);
  };
  return (context) => {
    try {
      const a = operand(left(context));
      const b = operand(right(context));
      if (a === undefined || b === undefined) return EMPTY;
      return operator === 'is' ? a === b : holds(operator === '<<' ? 'lt' : 'gt', context.session.trees.compare(a, b));
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

export function generalComparison(expr: ExprOf<'generalComparison'>, statics: StaticContext): Test {
  const test = unlocated(expr, statics);
  return (context) => {
    try {
      return test(context);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

function mayBeBoolean(operand: Expr): boolean {
  const { type } = factsOf(operand);
  return type !== 'node' && type !== 'number' && !(operand.kind === 'literal' && typeof operand.value === 'string');
}

function unlocated({ operator, left, right }: ExprOf<'generalComparison'>, statics: StaticContext): Test {
  const compare = atomsTest(operator, right, statics);
  if (statics.mode !== '3.1' && (mayBeBoolean(left) || mayBeBoolean(right))) {
    const [first, second] = [left, right].map((operand) => compileValue(operand, statics));
    return (context) => {
      const a = first(context);
      const b = second(context);
      if (isBoolean(a) || isBoolean(b)) return compareWithBoolean(operator, a, b, context);
      return compare(atomizeStored(a, context), atomizeStored(b, context), context);
    };
  }
  const first = compileAtoms(left, statics);
  if (right.kind === 'range' && statics.mode === '3.1') return rangeComparison(operator, first, right, statics);
  const second = compileAtoms(right, statics);
  return (context) => {
    const a = first(context);
    return !(isMany(a) && a.length === 0) && compare(a, second(context), context);
  };
}

/** Whether the operator holds for some pair from two sequences. */
function atomsTest(
  operator: Comparator,
  right: Expr,
  statics: StaticContext,
): (a: Sequence<AtomicItem>, b: Sequence<AtomicItem>, context: Context) => boolean {
  const pair = pairTest(operator, right, statics);
  const sets = operator === 'eq' && statics.defaultCollation === CODEPOINT_COLLATION ? new StringSets() : undefined;
  return (a, b, context) => {
    if (!isMany(a) && !isMany(b)) return pair(a, b, context);
    const lefts = itemsOf(a);
    const rights = itemsOf(b);
    const shared = lefts.length >= MANY || rights.length >= MANY ? sets?.intersect(lefts, rights) : undefined;
    if (shared !== undefined) return shared;
    for (const x of lefts) {
      context.session.spend(rights.length);
      for (const y of rights) if (pair(x, y, context)) return true;
    }
    return false;
  };
}

/** The text of a value that `=` compares with other text as a string. */
export function textOf(item: AtomicItem): string | undefined {
  if (typeof item === 'string') return item;
  return item instanceof Atomic && item.type === xs.untypedAtomic ? (item.value as string) : undefined;
}

function pairTest(operator: Comparator, right: Expr, statics: StaticContext): PairTest {
  const compare = statics.mode === '3.1' ? comparePair : comparePairCompatibly;
  const general: PairTest = (a, b, context) =>
    typeof a === 'number' && typeof b === 'number'
      ? holds(operator, a - b)
      : compare(operator, a, b, collationFor(context), context);
  const constant = right.kind === 'literal' && !isMany(right.value) ? (right.value as AtomicItem) : undefined;
  if (constant !== undefined && isNumeric(constant)) {
    if (statics.mode !== '3.1') return general;
    const number = toNumber(constant);
    return (a, b, context) => {
      if (!(a instanceof Atomic) || a.type !== xs.untypedAtomic) return general(a, b, context);
      return holds(operator, compareNumbers(comparedAsNumber(a.value as string), number));
    };
  }
  if ((operator !== 'eq' && operator !== 'ne') || statics.defaultCollation !== CODEPOINT_COLLATION) return general;
  const wanted = operator === 'eq';
  return (a, b, context) => {
    const x = textOf(a);
    const y = textOf(b);
    return x !== undefined && y !== undefined ? (x === y) === wanted : general(a, b, context);
  };
}

/** Hash sets for the long operands of one `=`, which make a join linear. Sequences never change, so the sets keep. */
class StringSets {
  /** `false` for a sequence that is not all text, `true` for one that has been seen once. */
  #sets: WeakMap<readonly AtomicItem[], Set<string> | boolean> | undefined;

  /** Whether the two share a string; nothing if a set cannot tell, or would not pay. */
  intersect(a: readonly AtomicItem[], b: readonly AtomicItem[]): boolean | undefined {
    const [few, many] = a.length < b.length ? [a, b] : [b, a];
    this.#sets ??= new WeakMap();
    let set = this.#sets.get(many);
    if (set === true || (set === undefined && few.length >= MANY)) {
      const texts = many.map(textOf);
      set = !texts.includes(undefined) && new Set(texts as string[]);
    }
    this.#sets.set(many, set ?? true);
    if (!set) return undefined;
    for (const item of few) {
      const text = textOf(item);
      if (text === undefined) return undefined;
      if (set.has(text)) return true;
    }
    return false;
  }
}

/** Compares with `m to n` by its ends, and by the one member that could be equal. */
function rangeComparison(
  operator: Comparator,
  left: (context: Context) => Sequence<AtomicItem>,
  range: ExprOf<'range'>,
  statics: StaticContext,
): Test {
  const bounds = compileBounds(range, statics);
  return (context) => {
    const values = itemsOf(left(context));
    const ends = bounds(context);
    if (!ends) return false;
    const collation = collationFor(context);
    const compare = (by: Comparator, value: AtomicItem, end: AtomicItem): boolean =>
      comparePair(by, value, end, collation, context);
    if (operator !== 'eq') return compareGenerally(operator, values, ends, collation, context);
    return values.some((value) => compare('ge', value, ends[0]) && compare('le', value, ends[1]) && isWhole(value));
  };
}

function isWhole(value: AtomicItem): boolean {
  if (!(value instanceof Atomic)) return true;
  if (value.type === xs.decimal) return !String(value.value).includes('.');
  return Number.isInteger(typeof value.value === 'string' ? textToDouble(value.value) : toNumber(value));
}
