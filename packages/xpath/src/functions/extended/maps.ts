import { ArrayItem } from '../../model/array-item.js';
import type { Context } from '../../model/context.js';
import { fail } from '../../model/errors.js';
import type { FunctionItem } from '../../model/function-item.js';
import { type AtomicItem, append, type Item, itemsOf, type Sequence } from '../../model/items.js';
import { MapItem } from '../../model/map-item.js';
import { describe } from '../../operators/atomize.js';
import type { FunctionTable } from '../definition.js';
import { Options } from './options.js';

function merge(context: Context, maps: MapItem[], options: MapItem | undefined): MapItem {
  const policies = ['use-first', 'use-last', 'use-any', 'combine', 'reject'] as const;
  const duplicates = new Options(context, options).choice('duplicates', policies);
  // Adding to one large map, as a fold does, should not copy it each time.
  const onto = maps.length === 2 && maps[0].size > 4 * maps[1].size ? maps[0] : undefined;
  const entries = (onto ? [maps[1]] : maps).flatMap((map) => map.entries());
  context.session.spend(entries.length);
  const grown = new Set<Sequence>();
  const combine = (earlier: Sequence, later: Sequence, key: AtomicItem): Sequence => {
    if (duplicates === 'reject') fail('FOJS0003', `More than one of the maps has as a key ${describe(key)}`);
    if (duplicates !== 'combine') return earlier;
    const items = grown.has(earlier) ? (earlier as Item[]) : [...itemsOf(earlier)];
    grown.add(items);
    append(items, later);
    return items;
  };
  if (!onto) return MapItem.from(entries, duplicates === 'use-last' ? undefined : combine);
  return entries.reduce((map, [key, value]) => {
    const earlier = map.get(key);
    if (earlier === undefined || duplicates === 'use-last') return map.put(key, value);
    const combined = combine(earlier, value, key);
    return combined === earlier ? map : map.put(key, combined);
  }, onto);
}

function find(context: Context, input: Item[], key: AtomicItem): ArrayItem {
  const found: Sequence[] = [];
  const pending: Sequence[] = [input];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    context.session.spend(1);
    let inner: readonly Sequence[] = Array.isArray(next) ? next : [];
    if (next instanceof ArrayItem) inner = next.members;
    else if (next instanceof MapItem) {
      const value = next.get(key);
      if (value !== undefined) found.push(value);
      inner = next.entries().map((entry) => entry[1]);
    }
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
  }
  return new ArrayItem(found);
}

export const mapFunctions: FunctionTable = {
  'map:merge($maps as map(*)*, $options as map(*) := ()) as map(*)': merge,
  'map:size($map as map(*)) as xs:integer': (_, map: MapItem) => map.size,
  'map:keys($map as map(*)) as xs:anyAtomicType*': (_, map: MapItem) => map.entries().map(([key]) => key),
  'map:contains($map as map(*), $key as xs:anyAtomicType) as xs:boolean': (_, map: MapItem, key: AtomicItem) =>
    map.get(key) !== undefined,
  'map:get($map as map(*), $key as xs:anyAtomicType) as item()*': (_, map: MapItem, key: AtomicItem) => map.get(key),
  'map:find($input as item()*, $key as xs:anyAtomicType) as array(*)': find,
  'map:put($map as map(*), $key as xs:anyAtomicType, $value as item()*) as map(*)': (
    _,
    map: MapItem,
    key: AtomicItem,
    value: Item[],
  ) => map.put(key, value),
  'map:entry($key as xs:anyAtomicType, $value as item()*) as map(*)': (_, key: AtomicItem, value: Item[]) =>
    MapItem.from([[key, value]]),
  'map:remove($map as map(*), $keys as xs:anyAtomicType*) as map(*)': (_, map: MapItem, keys: AtomicItem[]) =>
    keys.reduce((rest: MapItem, key) => rest.remove(key), map),
  'map:for-each($map as map(*), $action as function(xs:anyAtomicType, item()*) as item()*) as item()*': (
    context,
    map: MapItem,
    action: FunctionItem,
  ) => map.entries().flatMap((entry) => action.call(context, entry)),
};
