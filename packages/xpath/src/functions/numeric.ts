import { Decimal, type Integer, type RoundingMode } from '@xylem/datatypes';
import { Atomic, type AtomicItem, decimal, double, familyOf, toDecimal, toNumber } from '../model/items.js';
import { xs } from '../model/schema-types.js';
import { cast, toDoubleOrNaN } from '../operators/cast.js';
import type { FunctionTable } from './definition.js';

type Numeric = AtomicItem | undefined;

/** Far beyond the digits of any double, and of any decimal worth computing with. */
const MAX_PRECISION = 100_000;

export const numericFunctions: FunctionTable = {
  'fn:number($arg as xs:anyAtomicType? := .) as xs:double': (_, value: Numeric) => double(toDoubleOrNaN(value)),
  'fn:abs($arg as xs:numeric?) as xs:numeric?': (_, value: Numeric) => apply(value, Math.abs, (exact) => exact.abs()),
  'fn:ceiling($arg as xs:numeric?) as xs:numeric?': (_, value: Numeric) =>
    apply(value, Math.ceil, (exact) => exact.round(0, 'ceiling')),
  'fn:floor($arg as xs:numeric?) as xs:numeric?': (_, value: Numeric) =>
    apply(value, Math.floor, (exact) => exact.round(0, 'floor')),
  'fn:round($arg as xs:numeric?, $precision as xs:integer := 0) as xs:numeric?': (
    _,
    value: Numeric,
    precision: Integer,
  ) => round(value, precision, 'half-ceiling'),
  'fn:round-half-to-even($arg as xs:numeric?, $precision as xs:integer := 0) as xs:numeric?': (
    _,
    value: Numeric,
    precision: Integer,
  ) => round(value, precision, 'half-even'),
};

/** Applies one of two forms of a function, keeping the number's primitive type. */
function apply(value: Numeric, floating: (value: number) => number, exact: (value: Decimal) => Decimal): Numeric {
  if (value === undefined) return undefined;
  const family = familyOf(value);
  if (family === 'double' || family === 'float') return new Atomic(xs[family], floating(toNumber(value)));
  const result = exact(toDecimal(value));
  return family === 'integer' ? result.toInteger() : decimal(result);
}

function round(value: Numeric, precision: Integer, mode: RoundingMode): Numeric {
  const places = Math.max(-MAX_PRECISION, Math.min(MAX_PRECISION, Number(precision)));
  const floating = (number: number): number => {
    if (places === 0 && mode === 'half-ceiling') return Math.round(number);
    if (number === 0 || !Number.isFinite(number)) return number;
    const rounded = decimal(Decimal.fromDoubleExact(number).round(places, mode));
    return toNumber(cast(rounded, xs[familyOf(value as AtomicItem)])) || (number < 0 ? -0 : 0);
  };
  return apply(value, floating, (exact) => exact.round(places, mode));
}
