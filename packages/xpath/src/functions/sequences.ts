import { DateTime, type Integer } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { type AtomicItem, checkLength, familyOf, type Item, isNumeric, toNumber, unbox } from '../model/items.js';
import { type MapKey, sameKey } from '../model/map-item.js';
import { describe } from '../operators/atomize.js';
import { type Collation, collationFor } from '../operators/collations.js';
import { compareAtoms } from '../operators/comparison.js';
import { areEqualAtoms, deepEqual } from '../operators/deep-equal.js';
import type { FunctionTable } from './definition.js';
import { sliceBounds } from './strings.js';

export const sequenceFunctions: FunctionTable = {
  'fn:empty($arg as item()*) as xs:boolean': (_, items: Item[]) => items.length === 0,
  'fn:exists($arg as item()*) as xs:boolean': (_, items: Item[]) => items.length > 0,
  'fn:head($arg as item()*) as item()?': (_, items: Item[]) => items[0],
  'fn:tail($arg as item()*) as item()*': (context, items: Item[]) => copied(items.slice(1), context),
  'fn:reverse($arg as item()*) as item()*': (context, items: Item[]) => copied(items.toReversed(), context),
  'fn:unordered($sourceSeq as item()*) as item()*': (_, items: Item[]) => items,
  'fn:insert-before($target as item()*, $position as xs:integer, $inserts as item()*) as item()*': (
    context,
    items: Item[],
    position: Integer,
    inserts: Item[],
  ) => {
    const index = Math.max(0, Number(position) - 1);
    checkLength(items.length + inserts.length);
    return copied(items.slice(0, index).concat(inserts, items.slice(index)), context);
  },
  'fn:remove($target as item()*, $position as xs:integer) as item()*': (context, items: Item[], position: Integer) =>
    position < 1 ? items : copied(items.toSpliced(Number(position) - 1, 1), context),
  'fn:subsequence($sourceSeq as item()*, $startingLoc as xs:double, $length as xs:double := ()) as item()*': (
    context,
    items: Item[],
    start: number,
    length?: number,
  ) => copied(items.slice(...sliceBounds(start, length)), context),

  'fn:distinct-values($arg as xs:anyAtomicType*, $collation as xs:string := ()) as xs:anyAtomicType*': (
    context,
    values: AtomicItem[],
    uri?: string,
  ) => distinctValues(values, collationFor(context, uri), context),
  'fn:index-of($seq as xs:anyAtomicType*, $search as xs:anyAtomicType, $collation as xs:string := ()) as xs:integer*': (
    context,
    values: AtomicItem[],
    wanted: AtomicItem,
    uri?: string,
  ) => {
    const collation = collationFor(context, uri);
    const positions: number[] = [];
    for (let i = 0; i < values.length; i++) {
      if (compareAtoms(values[i], wanted, false, collation, context) === 0) positions.push(i + 1);
    }
    return positions;
  },
  'fn:deep-equal($parameter1 as item()*, $parameter2 as item()*, $collation as xs:string := ()) as xs:boolean': (
    context,
    a: Item[],
    b: Item[],
    uri?: string,
  ) => deepEqual(a, b, collationFor(context, uri), context),

  'fn:zero-or-one($arg as item()*) as item()?': (_, items: Item[]) =>
    items.length <= 1 ? items : fail('FORG0003', `Expected at most one item, but found ${describe(items)}`),
  'fn:one-or-more($arg as item()*) as item()+': (_, items: Item[]) =>
    items.length >= 1 ? items : fail('FORG0004', 'Expected at least one item, but found an empty sequence'),
  'fn:exactly-one($arg as item()*) as item()': (_, items: Item[]) =>
    items.length === 1 ? items : fail('FORG0005', `Expected exactly one item, but found ${describe(items)}`),
};

function copied(items: Item[], { session }: Context): Item[] {
  session.spend(items.length);
  return items;
}

function distinctValues(values: readonly AtomicItem[], collation: Collation, context: Context): AtomicItem[] {
  const hasFloat = values.some((value) => familyOf(value) === 'float');
  // Equal values share a hash, though values that share one may differ.
  const hash = (item: AtomicItem): MapKey => {
    const value = unbox(item);
    if (typeof value === 'string') return collation.key?.(value) ?? '';
    if (isNumeric(item)) return hasFloat ? Math.fround(toNumber(item)) : toNumber(item);
    return value instanceof DateTime ? String(value.instant(context.session.implicitTimezone)) : sameKey(item);
  };
  const buckets = new Map<MapKey, AtomicItem[]>();
  return values.filter((value) => {
    const key = hash(value);
    const bucket = buckets.get(key);
    context.session.spend(bucket?.length ?? 1);
    if (bucket?.some((other) => areEqualAtoms(value, other, collation, context))) return false;
    if (bucket) bucket.push(value);
    else buckets.set(key, [value]);
    return true;
  });
}
