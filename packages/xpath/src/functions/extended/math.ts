import { type AtomicItem, double, toNumber } from '../../model/items.js';
import type { FunctionTable, Implementation } from '../definition.js';

function unary(operation: (x: number) => number): Implementation {
  return (_, x: number | undefined) => (x === undefined ? undefined : double(operation(x)));
}

function pow(x: number, y: number): number {
  // JavaScript departs from IEEE 754 here, and gives NaN.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  // V8 misses some powers of ten by a bit.
  return x === 10 && Number.isInteger(y) && Math.abs(y) < 400 ? Number(`1e${y}`) : x ** y;
}

export const mathFunctions: FunctionTable = {
  'math:pi() as xs:double': () => double(Math.PI),
  'math:exp($arg as xs:double?) as xs:double?': unary(Math.exp),
  'math:exp10($arg as xs:double?) as xs:double?': unary((x) => pow(10, x)),
  'math:log($arg as xs:double?) as xs:double?': unary(Math.log),
  'math:log10($arg as xs:double?) as xs:double?': unary(Math.log10),
  'math:sqrt($arg as xs:double?) as xs:double?': unary(Math.sqrt),
  'math:sin($arg as xs:double?) as xs:double?': unary(Math.sin),
  'math:cos($arg as xs:double?) as xs:double?': unary(Math.cos),
  'math:tan($arg as xs:double?) as xs:double?': unary(Math.tan),
  'math:asin($arg as xs:double?) as xs:double?': unary(Math.asin),
  'math:acos($arg as xs:double?) as xs:double?': unary(Math.acos),
  'math:atan($arg as xs:double?) as xs:double?': unary(Math.atan),
  'math:atan2($y as xs:double, $x as xs:double) as xs:double': (_, y: number, x: number) => double(Math.atan2(y, x)),
  'math:pow($x as xs:double?, $y as xs:numeric) as xs:double?': (_, x: number | undefined, y: AtomicItem) =>
    x === undefined ? undefined : double(pow(x, toNumber(y))),
};
