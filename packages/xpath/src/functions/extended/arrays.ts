import type { Integer } from '@xylem/datatypes';
import { ArrayItem } from '../../model/array-item.js';
import type { Context } from '../../model/context.js';
import { fail } from '../../model/errors.js';
import type { FunctionItem } from '../../model/function-item.js';
import { firstOf, type Item, isMany, type Sequence } from '../../model/items.js';
import type { FunctionTable } from '../definition.js';
import { sortByKeys } from '../higher-order.js';

/** Copying members is work that the step budget must see. */
function arrayOf(context: Context, members: readonly Sequence[]): ArrayItem {
  context.session.spend(members.length);
  return new ArrayItem(members);
}

/** The index of the member at a position. */
function indexOf(array: ArrayItem, position: Integer): number {
  array.get(position);
  return Number(position) - 1;
}

/** As `indexOf`, but the position just after the last member will do. */
function boundaryOf(array: ArrayItem, position: Integer): number {
  return position === array.members.length + 1 ? array.members.length : indexOf(array, position);
}

function subarray(context: Context, array: ArrayItem, start: Integer, length: Integer | undefined): ArrayItem {
  const from = boundaryOf(array, start);
  if (length === undefined) return arrayOf(context, array.members.slice(from));
  if (length < 0) fail('FOAY0002', `A subarray cannot have the length ${length}`);
  if (length > 0) indexOf(array, from + Number(length));
  return arrayOf(context, array.members.slice(from, from + Number(length)));
}

function remove(context: Context, array: ArrayItem, positions: Integer[]): ArrayItem {
  const removed = new Set(positions.map((position) => indexOf(array, position)));
  return arrayOf(
    context,
    array.members.filter((_, index) => !removed.has(index)),
  );
}

export function flatten(context: Context, input: Item[]): Item[] {
  const items: Item[] = [];
  const pending: Sequence[] = [input];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    context.session.spend(1);
    const inner = isMany(next) ? next : next instanceof ArrayItem ? next.members : undefined;
    if (inner) for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
    else items.push(next as Item);
  }
  return items;
}

export const arrayFunctions: FunctionTable = {
  'array:size($array as array(*)) as xs:integer': (_, array: ArrayItem) => array.size,
  'array:get($array as array(*), $position as xs:integer) as item()*': (_, array: ArrayItem, position: Integer) =>
    array.get(position),
  'array:put($array as array(*), $position as xs:integer, $member as item()*) as array(*)': (
    context,
    array: ArrayItem,
    position: Integer,
    member: Item[],
  ) => arrayOf(context, array.members.with(indexOf(array, position), member)),
  'array:append($array as array(*), $appendage as item()*) as array(*)': (_, array: ArrayItem, member: Item[]) =>
    array.append(member),
  'array:subarray($array as array(*), $start as xs:integer, $length as xs:integer := ()) as array(*)': subarray,
  'array:remove($array as array(*), $positions as xs:integer*) as array(*)': remove,
  'array:insert-before($array as array(*), $position as xs:integer, $member as item()*) as array(*)': (
    context,
    array: ArrayItem,
    position: Integer,
    member: Item[],
  ) => arrayOf(context, array.members.toSpliced(boundaryOf(array, position), 0, member)),
  'array:head($array as array(*)) as item()*': (_, array: ArrayItem) => array.get(1),
  'array:tail($array as array(*)) as array(*)': (context, array: ArrayItem) =>
    arrayOf(context, array.members.slice(indexOf(array, 1) + 1)),
  'array:reverse($array as array(*)) as array(*)': (context, array: ArrayItem) =>
    arrayOf(context, array.members.toReversed()),
  'array:join($arrays as array(*)*) as array(*)': (context, arrays: ArrayItem[]) =>
    arrayOf(
      context,
      arrays.flatMap((array) => array.members),
    ),
  'array:flatten($input as item()*) as item()*': flatten,
  'array:for-each($array as array(*), $action as function(item()*) as item()*) as array(*)': (
    context,
    array: ArrayItem,
    action: FunctionItem,
  ) => new ArrayItem(array.members.map((member) => action.call(context, [member]))),
  'array:filter($array as array(*), $function as function(item()*) as xs:boolean) as array(*)': (
    context,
    array: ArrayItem,
    test: FunctionItem,
  ) => new ArrayItem(array.members.filter((member) => firstOf(test.call(context, [member])))),
  'array:fold-left($array as array(*), $zero as item()*, $function as function(item()*, item()*) as item()*) as item()*':
    (context, array: ArrayItem, zero: Sequence, step: FunctionItem) =>
      array.members.reduce((result, member) => step.call(context, [result, member]), zero),
  'array:fold-right($array as array(*), $zero as item()*, $function as function(item()*, item()*) as item()*) as item()*':
    (context, array: ArrayItem, zero: Sequence, step: FunctionItem) =>
      array.members.reduceRight((result, member) => step.call(context, [member, result]), zero),
  'array:for-each-pair($array1 as array(*), $array2 as array(*), $function as function(item()*, item()*) as item()*) as array(*)':
    (context, { members: first }: ArrayItem, { members: second }: ArrayItem, action: FunctionItem) =>
      new ArrayItem(first.slice(0, second.length).map((member, i) => action.call(context, [member, second[i]]))),
  'array:sort($array as array(*), $collation as xs:string? := (), $key as function(item()*) as xs:anyAtomicType* := ()) as array(*)':
    (context, array: ArrayItem, collation: string | undefined, key: FunctionItem | undefined) =>
      new ArrayItem(sortByKeys(array.members, key, collation, context)),
};
