import { XmlError } from '@xylem/base';
import { compareBytes, DateTime, Duration, type QName } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { fail, XPathError } from '../model/errors.js';
import {
  type AtomicItem,
  atomicToString,
  double,
  familyOf,
  firstOf,
  isAtomic,
  isMany,
  isNumeric,
  isNumericFamily,
  isUntyped,
  itemsOf,
  type Sequence,
  toDecimal,
  toNumber,
  typeOf,
  unbox,
} from '../model/items.js';
import { xs } from '../model/schema-types.js';
import type { Comparator } from '../syntax/ast.js';
import { isOrderedDuration, toFloat } from './arithmetic.js';
import { describe, effectiveBooleanValue } from './atomize.js';
import { cast, textToDouble } from './cast.js';
import type { Collation } from './collations.js';
import { numberOf } from './version1.js';

/** Whether the operator holds for values in this order. NaN is unequal to everything. */
export function holds(operator: Comparator, order: number): boolean {
  switch (operator) {
    case 'eq':
      return order === 0;
    case 'ne':
      return order !== 0;
    case 'lt':
      return order < 0;
    case 'le':
      return order <= 0;
    case 'gt':
      return order > 0;
    case 'ge':
      return order >= 0;
  }
}

export function compareNumbers(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : Number.NaN;
}

/**
 * Negative, zero or positive; NaN for values that are unequal and in no order; nothing for types that cannot be
 * compared. With `ordering`, types that have only equality cannot be compared either. Untyped values count as strings.
 */
export function compareAtoms(
  a: AtomicItem,
  b: AtomicItem,
  ordering: boolean,
  collation: Collation,
  context: Context,
): number | undefined {
  const x = unbox(a);
  const y = unbox(b);
  if (typeof x === 'string') {
    if (typeof y !== 'string') return undefined;
    return ordering ? collation.compare(x, y) : collation.equals(x, y) ? 0 : Number.NaN;
  }
  const familyA = familyOf(a);
  const familyB = familyOf(b);
  if (isNumericFamily(familyA)) {
    if (!isNumericFamily(familyB)) return undefined;
    if (familyA === 'double' || familyB === 'double') return compareNumbers(toNumber(a), toNumber(b));
    if (familyA === 'float' || familyB === 'float') return compareNumbers(toFloat(a), toFloat(b));
    if (familyA === 'integer' && familyB === 'integer') return compareNumbers(x as number, y as number);
    return toDecimal(a).compare(toDecimal(b));
  }
  if (x instanceof Duration && y instanceof Duration) {
    if (!ordering) return x.equals(y) ? 0 : Number.NaN;
    return familyA === familyB && isOrderedDuration(familyA) ? x.compare(y) : undefined;
  }
  if (familyA !== familyB) return undefined;
  if (typeof x === 'boolean') return Number(x) - Number(y);
  if (x instanceof Uint8Array) return compareBytes(x, y as Uint8Array);
  if (x instanceof DateTime) {
    return ordering && familyA[0] === 'g' ? undefined : x.compare(y as DateTime, context.session.implicitTimezone);
  }
  return ordering ? undefined : (x as QName).equals(y as QName) ? 0 : Number.NaN;
}

/** The operators `eq`, `lt` and so on. */
export function compareValues(
  operator: Comparator,
  a: AtomicItem,
  b: AtomicItem,
  collation: Collation,
  context: Context,
): boolean {
  const order = compareAtoms(a, b, operator !== 'eq' && operator !== 'ne', collation, context);
  if (order !== undefined) return holds(operator, order);
  if (compareAtoms(a, b, false, collation, context) !== undefined) {
    return fail('XPTY0004', `Values of the types ${typeOf(a)} and ${typeOf(b)} have no order`);
  }
  const mixed = (isNumeric(a) && typeof unbox(b) === 'string') || (isNumeric(b) && typeof unbox(a) === 'string');
  const hint = mixed ? 'Convert one side, with number() or string().' : undefined;
  return fail('XPTY0004', `Cannot compare ${describe(a)} with ${describe(b)}`, hint);
}

/** One pair of a general comparison, in which an untyped value takes the type of the other. */
export function comparePair(
  operator: Comparator,
  a: AtomicItem,
  b: AtomicItem,
  collation: Collation,
  context: Context,
): boolean {
  const left = isUntyped(a) ? adopt(a.value, b, context) : a;
  const right = isUntyped(b) ? adopt(b.value, a, context) : b;
  return compareValues(operator, left, right, collation, context);
}

function adopt(text: string, other: AtomicItem, context: Context): AtomicItem {
  const family = familyOf(other);
  if (family === 'string' || family === 'untypedAtomic') return text;
  return isNumericFamily(family) ? double(comparedAsNumber(text)) : cast(text, xs[family], context.staticContext);
}

/** Those who know XPath 1.0 expect a value that is not a number to compare false, so the error says how to get that. */
export function comparedAsNumber(text: string): number {
  try {
    return textToDouble(text);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const hint = 'To pass over values that are not numbers, compare number(…), or use XPath 1.0.';
    throw new XPathError(error.code, error.diagnostics[0].message, { hint, cause: error });
  }
}

/** The operators `=`, `<` and so on, for atomized operands. */
export function compareGenerally(
  operator: Comparator,
  left: Sequence<AtomicItem>,
  right: Sequence<AtomicItem>,
  collation: Collation,
  context: Context,
): boolean {
  if (!isMany(left) && !isMany(right)) return comparePair(operator, left, right, collation, context);
  const others = itemsOf(right);
  for (const a of itemsOf(left)) {
    context.session.spend(others.length);
    for (const b of others) if (comparePair(operator, a, b, collation, context)) return true;
  }
  return false;
}

/** A general comparison under XPath 1.0 compatibility, where an operand is a boolean. */
export function compareWithBoolean(operator: Comparator, left: Sequence, right: Sequence, context: Context): boolean {
  // In XPath 1.0 itself, only a node-set is turned into a boolean for the sake of "<".
  const numeric = operator !== 'eq' && operator !== 'ne' && context.staticContext.mode === '1.0';
  const [a, b] = [left, right].map((operand) => {
    const first = firstOf(operand);
    return numeric && first !== undefined && isAtomic(first)
      ? numberOf(first, context)
      : Number(effectiveBooleanValue(operand));
  });
  return holds(operator, compareNumbers(a, b));
}

/** One pair of a general comparison under XPath 1.0 compatibility. */
export function comparePairCompatibly(
  operator: Comparator,
  a: AtomicItem,
  b: AtomicItem,
  collation: Collation,
  context: Context,
): boolean {
  if ((operator !== 'eq' && operator !== 'ne') || isNumeric(a) || isNumeric(b)) {
    return holds(operator, compareNumbers(numberOf(a, context), numberOf(b, context)));
  }
  if (familyOf(a) === 'string' || familyOf(b) === 'string') {
    return collation.equals(atomicToString(a), atomicToString(b)) === (operator === 'eq');
  }
  return comparePair(operator, a, b, collation, context);
}

export function isBoolean(sequence: Sequence): boolean {
  return isMany(sequence) ? sequence.length === 1 && typeof sequence[0] === 'boolean' : typeof sequence === 'boolean';
}
