import {
  type AtomicValue,
  type DateTime,
  Decimal,
  type Duration,
  type DurationKind,
  doubleToString,
  floatToString,
  formatBase64,
  formatHex,
  type Integer,
  type QName,
} from '@xylem/datatypes';
import { XPathError } from './errors.js';
import type { FunctionItem } from './function-item.js';
import type { XdmNode } from './nodes.js';
import { type Family, type SchemaType, xs } from './schema-types.js';

/**
 * An atomic value with its type. Three types need no box and never have one: an xs:string is a string, an xs:boolean a
 * boolean, and an xs:integer a safe integer or, beyond that, a bigint. The types derived from them are boxed.
 */
export class Atomic<Value extends AtomicValue = AtomicValue> {
  declare readonly type: SchemaType;
  declare readonly value: Value;

  constructor(type: SchemaType, value: Value) {
    this.type = type;
    this.value = value;
  }
}

export type AtomicItem = string | boolean | Integer | Atomic;
export type Item = AtomicItem | XdmNode | FunctionItem;

/** One item stands for itself, and may also be in an array of one. Sequences are never changed. */
export type Sequence<T extends Item = Item> = T | readonly T[];

/** Not frozen, so that V8 sees one kind of array. */
export const EMPTY: readonly never[] = [];

export function isMany<T extends Item>(sequence: Sequence<T>): sequence is readonly T[] {
  return Array.isArray(sequence);
}

export function itemsOf<T extends Item>(sequence: Sequence<T>): readonly T[] {
  return isMany(sequence) ? sequence : [sequence];
}

export function countOf(sequence: Sequence): number {
  return isMany(sequence) ? sequence.length : 1;
}

export function firstOf<T extends Item>(sequence: Sequence<T>): T | undefined {
  return !isMany(sequence) ? sequence : sequence.length > 0 ? sequence[0] : undefined;
}

/** A longer sequence would end the process for want of memory, rather than in an error. */
const MAX_ITEMS = 2 ** 25;

export function checkLength(length: number): void {
  if (length <= MAX_ITEMS) return;
  throw new XPathError('XPDY0130', `A sequence would have more than ${MAX_ITEMS} items`, { kind: 'limit' });
}

export function append<T extends Item>(items: T[], sequence: Sequence<T>): void {
  checkLength(items.length + countOf(sequence));
  if (!isMany(sequence)) items.push(sequence);
  else for (let i = 0; i < sequence.length; i++) items.push(sequence[i]);
}

export function isAtomic(item: Item): item is AtomicItem {
  return typeof item !== 'object' || item instanceof Atomic;
}

/** The item for a value of any atomic type, boxed or not as that type demands. */
export function atomic(type: SchemaType, value: AtomicValue): AtomicItem {
  return type === xs.string || type === xs.integer || type === xs.boolean
    ? (value as AtomicItem)
    : new Atomic(type, value);
}

export function double(value: number): Atomic<number> {
  return new Atomic(xs.double, value);
}

export function float(value: number): Atomic<number> {
  return new Atomic(xs.float, Math.fround(value));
}

export function decimal(value: Decimal): Atomic<Decimal> {
  return new Atomic(xs.decimal, value);
}

export function untyped(value: string): Atomic<string> {
  return new Atomic(xs.untypedAtomic, value);
}

export function anyUri(value: string): Atomic<string> {
  return new Atomic(xs.anyURI, value);
}

export function qname(value: QName): Atomic<QName> {
  return new Atomic(xs.QName, value);
}

/** An xs:dateTime, xs:date, xs:time or xs:gYear and so on, by the value's `kind`. */
export function dateTime(value: DateTime): Atomic<DateTime> {
  return new Atomic(xs[value.kind], value);
}

export function duration(kind: DurationKind, value: Duration): Atomic<Duration> {
  return new Atomic(xs[kind], value);
}

export function typeOf(item: AtomicItem): SchemaType {
  if (typeof item === 'object') return item.type;
  return typeof item === 'string' ? xs.string : typeof item === 'boolean' ? xs.boolean : xs.integer;
}

export function familyOf(item: AtomicItem): Family {
  if (typeof item === 'object') return item.type.family as Family;
  return typeof item === 'string' ? 'string' : typeof item === 'boolean' ? 'boolean' : 'integer';
}

/** The value without its box. */
export function unbox(item: AtomicItem): AtomicValue {
  return typeof item === 'object' ? item.value : item;
}

export function isUntyped(item: Item): item is Atomic<string> {
  return item instanceof Atomic && item.type === xs.untypedAtomic;
}

export function isNumericFamily(family: Family): boolean {
  return family === 'double' || family === 'integer' || family === 'decimal' || family === 'float';
}

export function isNumeric(item: Item): boolean {
  return isAtomic(item) && isNumericFamily(familyOf(item));
}

export function isNaNItem(item: Item): boolean {
  return item instanceof Atomic && Number.isNaN(item.value);
}

/** A numeric item as the nearest double. */
export function toNumber(item: AtomicItem): number {
  const value = unbox(item);
  return typeof value === 'number' ? value : value instanceof Decimal ? value.toNumber() : Number(value);
}

/** An integer or decimal item as a decimal. */
export function toDecimal(item: AtomicItem): Decimal {
  return Decimal.from(unbox(item) as Decimal | Integer);
}

/** The value cast to xs:string. */
export function atomicToString(item: AtomicItem): string {
  if (typeof item !== 'object') return String(item);
  const { value } = item;
  if (typeof value === 'string') return value;
  switch (item.type.family) {
    case 'double':
      return doubleToString(value as number);
    case 'float':
      return floatToString(value as number);
    case 'hexBinary':
      return formatHex(value as Uint8Array);
    case 'base64Binary':
      return formatBase64(value as Uint8Array);
    case 'yearMonthDuration':
      return (value as Duration).toString('yearMonthDuration');
    default:
      return String(value);
  }
}
