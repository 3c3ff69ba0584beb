import type { Integer, QName } from '@xylem/datatypes';
import { compileReference } from '../compile/calls.js';
import type { ArrayItem } from '../model/array-item.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import type { FunctionItem } from '../model/function-item.js';
import {
  type Atomic,
  type AtomicItem,
  append,
  firstOf,
  type Item,
  isNaNItem,
  itemsOf,
  qname,
  type Sequence,
} from '../model/items.js';
import { atomize, describe } from '../operators/atomize.js';
import { type Collation, collationFor } from '../operators/collations.js';
import { compareAtoms } from '../operators/comparison.js';
import { areEqualAtoms } from '../operators/deep-equal.js';
import type { FunctionTable } from './definition.js';
import { findFunction } from './library.js';

export const higherOrderFunctions: FunctionTable = {
  'fn:function-lookup($name as xs:QName, $arity as xs:integer) as function(*)?': (
    context,
    name: Atomic<QName>,
    arity: Integer,
  ) => {
    const { staticContext } = context;
    const definition = arity < 0 ? undefined : findFunction(name.value, Number(arity), staticContext);
    return definition && compileReference(definition, Number(arity), undefined, staticContext)(context);
  },
  'fn:function-name($func as function(*)) as xs:QName?': (_, { name }: FunctionItem) => name && qname(name),
  'fn:function-arity($func as function(*)) as xs:integer': (_, { arity }: FunctionItem) => arity,
  'fn:for-each($seq as item()*, $action as function(item()) as item()*) as item()*': (
    context,
    items: Item[],
    action: FunctionItem,
  ) => {
    const results: Item[] = [];
    for (const item of items) append(results, action.call(context, [item]));
    return results;
  },
  'fn:filter($seq as item()*, $f as function(item()) as xs:boolean) as item()*': (
    context,
    items: Item[],
    test: FunctionItem,
  ) => items.filter((item) => firstOf(test.call(context, [item]))),
  'fn:fold-left($seq as item()*, $zero as item()*, $f as function(item()*, item()) as item()*) as item()*': (
    context,
    items: Item[],
    zero: Sequence,
    combine: FunctionItem,
  ) => items.reduce((total: Sequence, item) => combine.call(context, [total, item]), zero),
  'fn:fold-right($seq as item()*, $zero as item()*, $f as function(item(), item()*) as item()*) as item()*': (
    context,
    items: Item[],
    zero: Sequence,
    combine: FunctionItem,
  ) => items.reduceRight((total: Sequence, item) => combine.call(context, [item, total]), zero),
  'fn:for-each-pair($seq1 as item()*, $seq2 as item()*, $action as function(item(), item()) as item()*) as item()*': (
    context,
    a: Item[],
    b: Item[],
    action: FunctionItem,
  ) => {
    const results: Item[] = [];
    for (let i = 0; i < Math.min(a.length, b.length); i++) append(results, action.call(context, [a[i], b[i]]));
    return results;
  },
  'fn:sort($input as item()*, $collation as xs:string? := (), $key as function(item()) as xs:anyAtomicType* := ()) as item()*':
    (context, items: Item[], uri: string | undefined, key: FunctionItem | undefined) =>
      sortByKeys(items, key, uri, context),
  // The specification gives a processor without XSLT or XQuery these two errors to raise.
  'fn:transform($options as map(*)) as map(*)': () =>
    fail('FOXT0004', 'XSLT cannot be run from XPath', 'Use compileStylesheet of @xylem/xslt.'),
  'fn:load-xquery-module($module-uri as xs:string, $options as map(*) := ()) as map(*)': () =>
    fail('FOQM0006', 'XQuery is not supported'),
  'fn:apply($function as function(*), $array as array(*)) as item()*': (
    context,
    callee: FunctionItem,
    { members }: ArrayItem,
  ) => {
    if (callee.arity === members.length) return callee.call(context, members);
    return fail('FOAP0001', `The array has ${members.length} members, but ${describe(callee)} takes ${callee.arity}`);
  },
};

/** A stable sort, as fn:sort and array:sort define it. Without `key`, a value is its own key. */
export function sortByKeys<T extends Sequence>(
  values: readonly T[],
  key: FunctionItem | undefined,
  collationUri: string | undefined,
  context: Context,
): T[] {
  const collation = collationFor(context, collationUri);
  return values
    .map((value) => ({ value, keys: itemsOf(atomize(key ? key.call(context, [value]) : value, context)) }))
    .sort((a, b) => compareKeys(a.keys, b.keys, collation, context))
    .map(({ value }) => value);
}

function compareKeys(
  a: readonly AtomicItem[],
  b: readonly AtomicItem[],
  collation: Collation,
  context: Context,
): number {
  context.session.spend(1);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareAtoms(a[i], b[i], true, collation, context);
    if (order) return order;
    if (order === 0 || areEqualAtoms(a[i], b[i], collation, context)) continue;
    if (order === undefined) fail('XPTY0004', `Cannot put ${describe(a[i])} and ${describe(b[i])} in order`);
    return isNaNItem(a[i]) ? -1 : 1;
  }
  return a.length - b.length;
}
