import { type DateTime, Decimal, type Duration, type QName } from '@xylem/datatypes';
import { atomizeOne } from '../operators/atomize.js';
import type { Context } from './context.js';
import { FunctionItem } from './function-item.js';
import { type AtomicItem, atomicToString, EMPTY, familyOf, type Sequence, unbox } from './items.js';
import { PersistentMap } from './persistent-map.js';
import { xs } from './schema-types.js';
import { ANY_SEQUENCE, type Signature } from './sequence-type.js';

export type MapEntry = readonly [key: AtomicItem, value: Sequence];
export type MapKey = string | number | boolean;

/** Equal for two items exactly when they are the same key (op:same-key). Keys of other types begin with NUL. */
export function sameKey(item: AtomicItem): MapKey {
  const value = unbox(item);
  if (typeof value === 'string') return value.charCodeAt(0) === 0 ? `\0${value}` : value;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  const family = familyOf(item);
  switch (family) {
    case 'integer':
    case 'decimal': {
      const exact = Decimal.from(value as Decimal | bigint);
      const near = exact.toNumber();
      return Number.isFinite(near) && Decimal.fromDoubleExact(near).equals(exact) ? near : `\0decimal ${exact}`;
    }
    case 'duration':
    case 'yearMonthDuration':
    case 'dayTimeDuration':
      return `\0duration ${value as Duration}`;
    case 'QName':
    case 'NOTATION':
      return `\0${family} ${(value as QName).expandedName}`;
    case 'hexBinary':
    case 'base64Binary':
      return `\0${family} ${atomicToString(item)}`;
    default:
      return `\0${family} ${(value as DateTime).timezone !== undefined} ${(value as DateTime).instant()}`;
  }
}

/** An immutable map that keeps its keys in the order of their insertion. `put` and `remove` take constant time. */
export class MapItem extends FunctionItem {
  readonly #entries: PersistentMap<MapKey, MapEntry>;

  private constructor(entries: PersistentMap<MapKey, MapEntry>) {
    super();
    this.#entries = entries;
  }

  /** Where a key comes again, `combine` gives its value; by default the later one. */
  static from(
    entries: Iterable<MapEntry>,
    combine?: (earlier: Sequence, later: Sequence, key: AtomicItem) => Sequence,
  ): MapItem {
    const table = new Map<MapKey, MapEntry>();
    for (const entry of entries) {
      const key = sameKey(entry[0]);
      const earlier = combine && table.get(key);
      table.set(key, earlier ? [earlier[0], combine(earlier[1], entry[1], entry[0])] : entry);
    }
    return new MapItem(new PersistentMap(table, table.size));
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): Signature {
    return { parameters: [{ item: { kind: 'atomic', type: xs.anyAtomicType }, occurrence: '' }], result: ANY_SEQUENCE };
  }

  get size(): number {
    return this.#entries.size;
  }

  /** Nothing for a key that is absent. */
  get(key: AtomicItem): Sequence | undefined {
    return this.#entries.get(sameKey(key))?.[1];
  }

  put(key: AtomicItem, value: Sequence): MapItem {
    return new MapItem(this.#entries.with(sameKey(key), [key, value]));
  }

  remove(key: AtomicItem): MapItem {
    return this.get(key) === undefined ? this : new MapItem(this.#entries.with(sameKey(key), undefined));
  }

  entries(): MapEntry[] {
    return this.#entries.values();
  }

  call(context: Context, [key]: readonly Sequence[]): Sequence {
    return this.get(atomizeOne(key, context, 'The key of a map')) ?? EMPTY;
  }
}
