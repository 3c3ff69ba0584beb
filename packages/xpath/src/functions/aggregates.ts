import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import {
  Atomic,
  type AtomicItem,
  double,
  familyOf,
  type Item,
  isNaNItem,
  isNumeric,
  isNumericFamily,
  isUntyped,
} from '../model/items.js';
import { type Family, xs } from '../model/schema-types.js';
import { calculate, isOrderedDuration, numericOperand } from '../operators/arithmetic.js';
import { describe } from '../operators/atomize.js';
import { cast, textToDouble } from '../operators/cast.js';
import { collationFor } from '../operators/collations.js';
import { compareAtoms } from '../operators/comparison.js';
import type { FunctionTable } from './definition.js';

export const aggregateFunctions: FunctionTable = {
  'fn:count($arg as item()*) as xs:integer': (_, items: Item[]) => items.length,
  'fn:sum($arg as xs:anyAtomicType*) as xs:anyAtomicType': (context, values: AtomicItem[]) => sum(values, context) ?? 0,
  'fn:sum($arg as xs:anyAtomicType*, $zero as xs:anyAtomicType?) as xs:anyAtomicType?': (
    context,
    values: AtomicItem[],
    zero: AtomicItem | undefined,
  ) => sum(values, context) ?? zero,
  'fn:avg($arg as xs:anyAtomicType*) as xs:anyAtomicType?': (context, values: AtomicItem[]) => {
    const total = sum(values, context);
    return total === undefined ? undefined : calculate('div', total, values.length, context);
  },
  'fn:max($arg as xs:anyAtomicType*, $collation as xs:string := ()) as xs:anyAtomicType?': (
    context,
    values: AtomicItem[],
    uri?: string,
  ) => extreme(values, 1, uri, context),
  'fn:min($arg as xs:anyAtomicType*, $collation as xs:string := ()) as xs:anyAtomicType?': (
    context,
    values: AtomicItem[],
    uri?: string,
  ) => extreme(values, -1, uri, context),
};

function sum(values: readonly AtomicItem[], context: Context): AtomicItem | undefined {
  if (values.length === 0) return undefined;
  let total = numericOperand(values[0]);
  const family = familyOf(total);
  const isNumber = isNumericFamily(family);
  if (!isNumber && !isOrderedDuration(family))
    fail('FORG0006', `Only numbers and durations add up, not ${describe(total)}`);
  let next = 1;
  if (family === 'double') {
    let running = (total as Atomic<number>).value;
    for (; next < values.length; next++) {
      const value = values[next];
      if (!(value instanceof Atomic) || (value.type !== xs.untypedAtomic && value.type !== xs.double)) break;
      running += typeof value.value === 'string' ? textToDouble(value.value) : (value.value as number);
    }
    total = double(running);
  }
  for (; next < values.length; next++) {
    const value = numericOperand(values[next]);
    if (isNumber ? !isNumeric(value) : familyOf(value) !== family) {
      fail('FORG0006', `Cannot add ${describe(value)} to ${describe(total)}`);
    }
    total = calculate('+', total, value, context);
  }
  return total;
}

function extreme(
  values: readonly AtomicItem[],
  sign: number,
  uri: string | undefined,
  context: Context,
): AtomicItem | undefined {
  const collation = collationFor(context, uri);
  const families = new Set<Family>();
  let best: AtomicItem | undefined;
  for (const given of values) {
    const value = isUntyped(given) ? numericOperand(given) : given;
    best ??= value;
    families.add(familyOf(value));
    const order = compareAtoms(value, best, true, collation, context);
    if (order === undefined) fail('FORG0006', `Cannot put ${describe(value)} and ${describe(best)} in order`);
    if (order * sign > 0 || isNaNItem(value)) best = value;
  }
  if (best === undefined) return undefined;
  if (families.has('double')) return cast(best, xs.double);
  if (families.has('float')) return cast(best, xs.float);
  return families.has('string') && familyOf(best) === 'anyURI' ? cast(best, xs.string) : best;
}
