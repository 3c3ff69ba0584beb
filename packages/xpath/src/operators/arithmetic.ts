import {
  addIntegers,
  type DateTime,
  Decimal,
  Duration,
  type DurationKind,
  type Integer,
  multiplyIntegers,
  subtractIntegers,
} from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import {
  Atomic,
  type AtomicItem,
  dateTime,
  decimal,
  double,
  duration,
  familyOf,
  float,
  isNumericFamily,
  toDecimal,
  toNumber,
  unbox,
} from '../model/items.js';
import { type Family, xs } from '../model/schema-types.js';
import type { ArithmeticOperator } from '../syntax/ast.js';
import { capitalize, describe } from './atomize.js';
import { cast, textToDouble } from './cast.js';

const MAX_DIGITS = 100_000;
const MAX_BITS = Math.ceil(MAX_DIGITS * Math.log2(10)) + 1;

/** An operand of arithmetic: an untyped value is a double. */
export function numericOperand(item: AtomicItem): AtomicItem {
  return item instanceof Atomic && item.type === xs.untypedAtomic ? double(textToDouble(item.value as string)) : item;
}

/** A numeric item promoted to xs:float. */
export function toFloat(item: AtomicItem): number {
  return toNumber(cast(item, xs.float));
}

export function calculate(
  operator: ArithmeticOperator,
  left: AtomicItem,
  right: AtomicItem,
  context: Context,
): AtomicItem {
  if (typeof left === 'number' && typeof right === 'number') return withIntegers(operator, left, right);
  const a = numericOperand(left);
  const b = numericOperand(right);
  const familyA = familyOf(a);
  const familyB = familyOf(b);
  if (isNumericFamily(familyA) && isNumericFamily(familyB)) {
    if (familyA === 'double' || familyB === 'double') {
      if (operator === 'idiv') return truncatedQuotient(toNumber(a), toNumber(b), toNumber(a) / toNumber(b));
      return double(withDoubles(operator, toNumber(a), toNumber(b)));
    }
    if (familyA === 'float' || familyB === 'float') {
      const x = toFloat(a);
      const y = toFloat(b);
      return operator === 'idiv' ? truncatedQuotient(x, y, Math.fround(x / y)) : float(withDoubles(operator, x, y));
    }
    if (familyA === 'decimal' || familyB === 'decimal') return withDecimals(operator, toDecimal(a), toDecimal(b));
    return withIntegers(operator, unbox(a) as Integer, unbox(b) as Integer);
  }
  const result = withTimes(operator, a, b, context);
  if (result !== undefined) return result;
  const hint =
    operator === '+' && (familyA === 'string' || familyB === 'string') ? 'To join strings, use "||".' : undefined;
  return fail('XPTY0004', `"${operator}" is not defined for ${describe(a)} and ${describe(b)}`, hint);
}

function withDoubles(operator: ArithmeticOperator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case 'mod':
      return a % b;
    default:
      return a / b;
  }
}

function truncatedQuotient(a: number, b: number, quotient: number): Integer {
  if (b === 0) fail('FOAR0001', 'Division by zero');
  if (!Number.isFinite(quotient)) fail('FOAR0002', `${a} idiv ${b} is not an integer`);
  return Decimal.fromDoubleExact(Math.trunc(quotient)).toInteger();
}

/** Squaring a number again and again would otherwise take hours in a few steps. */
function bounded(value: Integer, scale = 0): Integer {
  const fits = scale <= MAX_DIGITS && (typeof value === 'number' || BigInt.asIntN(MAX_BITS, value) === value);
  return fits ? value : fail('FOAR0002', `The result has more than ${MAX_DIGITS} digits`);
}

function boundedDecimal(value: Decimal): AtomicItem {
  bounded(value.unscaled, value.scale);
  return decimal(value);
}

function withIntegers(operator: ArithmeticOperator, a: Integer, b: Integer): AtomicItem {
  if (operator === '+') return addIntegers(a, b);
  if (operator === '-') return subtractIntegers(a, b);
  if (operator === '*') return bounded(multiplyIntegers(a, b));
  if (operator !== 'div' && typeof a === 'number' && typeof b === 'number' && b !== 0) {
    // Adding zero turns -0 into 0.
    return (operator === 'mod' ? a % b : (a - (a % b)) / b) + 0;
  }
  if (operator === 'mod') return Decimal.from(a).remainder(Decimal.from(b)).toInteger();
  return withDecimals(operator, Decimal.from(a), Decimal.from(b));
}

function withDecimals(operator: ArithmeticOperator, a: Decimal, b: Decimal): AtomicItem {
  switch (operator) {
    case '+':
      return decimal(a.add(b));
    case '-':
      return decimal(a.subtract(b));
    case '*':
      return boundedDecimal(a.multiply(b));
    case 'div':
      return boundedDecimal(a.divide(b));
    case 'mod':
      return decimal(a.remainder(b));
    case 'idiv':
      return a.integerDivide(b);
  }
}

export function isOrderedDuration(family: Family): family is DurationKind {
  return family === 'dayTimeDuration' || family === 'yearMonthDuration';
}

/** Arithmetic on dates, times and durations. Nothing where the operator is not defined. */
function withTimes(
  operator: ArithmeticOperator,
  a: AtomicItem,
  b: AtomicItem,
  context: Context,
): AtomicItem | undefined {
  const familyA = familyOf(a);
  const familyB = familyOf(b);
  if (familyA === 'dateTime' || familyA === 'date' || familyA === 'time') {
    const moment = unbox(a) as DateTime;
    if (operator === '-' && familyB === familyA) {
      return duration('dayTimeDuration', moment.subtract(unbox(b) as DateTime, context.session.implicitTimezone));
    }
    if (!isOrderedDuration(familyB) || (familyA === 'time' && familyB === 'yearMonthDuration')) return undefined;
    const amount = unbox(b) as Duration;
    if (operator === '+') return dateTime(moment.add(amount));
    return operator === '-' ? dateTime(moment.add(amount.negate())) : undefined;
  }
  if (!isOrderedDuration(familyA)) {
    return operator === '*' && isOrderedDuration(familyB) ? withTimes(operator, b, a, context) : undefined;
  }
  const amount = unbox(a) as Duration;
  if (familyB === familyA) {
    const other = unbox(b) as Duration;
    if (operator === 'div') return decimal(amount.ratio(other));
    if (operator === '+') return duration(familyA, amount.add(other));
    return operator === '-' ? duration(familyA, amount.subtract(other)) : undefined;
  }
  if (isNumericFamily(familyB)) {
    return operator === '*' || operator === 'div' ? duration(familyA, scale(amount, operator, b)) : undefined;
  }
  return operator === '+' && !isOrderedDuration(familyB) ? withTimes(operator, b, a, context) : undefined;
}

function scale(amount: Duration, operator: '*' | 'div', by: AtomicItem): Duration {
  const factor = toNumber(by);
  if (Number.isNaN(factor)) fail('FOCA0005', 'A duration cannot be multiplied or divided by NaN');
  if (operator === '*' ? !Number.isFinite(factor) : factor === 0) fail('FODT0002', 'The duration would be infinite');
  if (!Number.isFinite(factor)) return new Duration(0, Decimal.ZERO);
  return operator === '*' ? amount.multiply(toDecimal(by)) : amount.divide(toDecimal(by));
}

/** Unary minus, or unary plus, which only checks its operand. */
export function applySign(negate: boolean, operand: AtomicItem): AtomicItem {
  const item = numericOperand(operand);
  const family = familyOf(item);
  if (!isNumericFamily(family))
    return fail('XPTY0004', `${capitalize(describe(item))} is not a number, so it has no sign`);
  if (family === 'integer') return negate ? subtractIntegers(0, unbox(item) as Integer) : (unbox(item) as Integer);
  if (!negate) return item;
  return family === 'decimal' ? decimal(toDecimal(item).negate()) : new Atomic(xs[family], -toNumber(item));
}
