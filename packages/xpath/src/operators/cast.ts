import { isQName } from '@xylem/base';
import {
  type AtomicValue,
  type BuiltinType,
  builtinType,
  collapseWhiteSpace,
  DateTime,
  type DateTimeKind,
  Decimal,
  Duration,
  normalizeWhiteSpace,
  type PrefixLookup,
  parseDouble,
  parseFloat32,
  splitList,
} from '@xylem/datatypes';
import { fail, quote } from '../model/errors.js';
import {
  Atomic,
  type AtomicItem,
  atomic,
  atomicToString,
  double,
  familyOf,
  isNumericFamily,
  type Sequence,
  toDecimal,
  toNumber,
  typeOf,
  unbox,
} from '../model/items.js';
import { type Family, type SchemaType, xs } from '../model/schema-types.js';
import { capitalize, describe } from './atomize.js';

/** Why a cast failed. `castable` needs no message, so that is put together only on request. */
class Refusal {
  constructor(readonly raise: () => never) {}
}

/** Casts to an atomic or union type. Only xs:QName uses `scope`. */
export function cast(item: AtomicItem, target: SchemaType, scope?: PrefixLookup): AtomicItem {
  const result = tryCast(item, target, scope);
  return result instanceof Refusal ? result.raise() : result;
}

/** Casts to any simple type, lists included. */
export function castToSimple(item: AtomicItem, target: SchemaType, scope?: PrefixLookup): Sequence<AtomicItem> {
  if (target.variety !== 'list') return cast(item, target, scope);
  const family = familyOf(item);
  if (family !== 'string' && family !== 'untypedAtomic') return forbidden(item, target).raise();
  const tokens = splitList(atomicToString(item));
  if (tokens.length === 0) fail('FORG0001', `An ${target} must have at least one item`);
  return tokens.map((token) => cast(token, target.members[0]));
}

export function isCastable(item: AtomicItem, target: SchemaType, scope?: PrefixLookup): boolean {
  if (target.variety !== 'list') return !(tryCast(item, target, scope) instanceof Refusal);
  const family = familyOf(item);
  const tokens = family === 'string' || family === 'untypedAtomic' ? splitList(atomicToString(item)) : [];
  return tokens.length > 0 && tokens.every((token) => isCastable(token, target.members[0]));
}

/** The xs:double that a text stands for, if any. */
function readDouble(text: string): number | undefined {
  return readPlainNumber(text) ?? parseDouble(collapseWhiteSpace(text));
}

/**
 * Reads short text of the form `123.45`, several times faster than `Number`. Both the digits and the power of ten are
 * exact doubles, so their quotient is correctly rounded.
 */
export function readPlainNumber(text: string): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  let digits = 0;
  let divisor = 0;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c >= 0x30 && c <= 0x39) {
      digits = digits * 10 + (c - 0x30);
      divisor *= 10;
    } else if (c === 0x2e && divisor === 0 && i > 0) {
      divisor = 1;
    } else {
      return undefined;
    }
  }
  return divisor === 0 ? digits : digits / divisor;
}

/** Casts the text of an untyped value to xs:double. */
export function textToDouble(text: string): number {
  return readDouble(text) ?? toNumber(cast(text, xs.double));
}

/** The function fn:number. */
export function toDoubleOrNaN(item: AtomicItem | undefined): number {
  if (item === undefined) return Number.NaN;
  const family = familyOf(item);
  if (family === 'untypedAtomic' || family === 'string') return readDouble(unbox(item) as string) ?? Number.NaN;
  return isNumericFamily(family) || family === 'boolean' ? toNumber(item) : Number.NaN;
}

function tryCast(item: AtomicItem, target: SchemaType, scope: PrefixLookup | undefined): AtomicItem | Refusal {
  const source = typeOf(item);
  if (source === target) return item;
  if (target.variety === 'union') return toUnion(item, target);
  const from = source.family as Family;
  const to = target.family as Family;
  if (to === 'string' || to === 'untypedAtomic') {
    const text = atomicToString(item);
    return target === xs.string || target === xs.untypedAtomic ? atomic(target, text) : fromText(text, target, scope);
  }
  if (from === 'string' || from === 'untypedAtomic') return fromText(unbox(item) as string, target, scope);
  const value = from === to ? unbox(item) : convertValue(item, from, to);
  if (value === undefined) return forbidden(item, target);
  if (value instanceof Refusal) return value;
  // A restriction, such as xs:byte, checks its facets on the canonical form.
  return target.name === to ? atomic(target, value) : fromText(String(value), target, scope);
}

function toUnion(item: AtomicItem, target: SchemaType): AtomicItem | Refusal {
  if (typeOf(item).derivesFrom(target)) return item;
  const attempts = target.members.map((member) => tryCast(item, member, undefined));
  return (
    attempts.find((attempt) => !(attempt instanceof Refusal)) ??
    attempts[0] ??
    new Refusal(() => fail('FORG0001', `Nothing is a valid ${target}`))
  );
}

function fromText(raw: string, target: SchemaType, scope: PrefixLookup | undefined): AtomicItem | Refusal {
  if (target === xs.double) {
    const value = readDouble(raw);
    if (value !== undefined) return double(value);
  }
  const type = builtinType(target.name) as BuiltinType;
  const text = normalizeWhiteSpace(raw, type.whiteSpace);
  const value = type.parse(text, scope);
  if (value instanceof DateTime && typeof value.year === 'bigint') return tooLarge('FODT0001', raw, target);
  if (value instanceof Duration && typeof value.months === 'bigint') return tooLarge('FODT0002', raw, target);
  if (value !== undefined) return atomic(target, value as AtomicValue);
  return new Refusal(() => {
    const { message, hint } = type.explain(text, scope);
    const code = target === xs.QName && isQName(text) ? 'FONS0004' : 'FORG0001';
    return fail(code, `${quote(raw)} is not a valid ${target}: ${message}`, hint);
  });
}

/** Years, and the months of a duration, are limited to safe integers. */
function tooLarge(code: string, text: string, target: SchemaType): Refusal {
  return new Refusal(() => fail(code, `${quote(text)} is beyond the range of ${target}`));
}

function forbidden(item: AtomicItem, target: SchemaType): Refusal {
  return new Refusal(() => fail('XPTY0004', `${capitalize(describe(item))} cannot be cast to ${target}`));
}

/** The casting table, for values of different families that are not text. Nothing where it forbids the cast. */
function convertValue(item: AtomicItem, from: Family, to: Family): AtomicValue | Refusal | undefined {
  const value = unbox(item);
  if (isNumericFamily(from) || from === 'boolean') {
    return isNumericFamily(to) || to === 'boolean'
      ? convertNumber(from === 'boolean' ? Number(value) : item, to)
      : undefined;
  }
  if (value instanceof Duration) {
    if (to === 'yearMonthDuration') return new Duration(value.months, Decimal.ZERO);
    if (to === 'dayTimeDuration') return new Duration(0, value.seconds);
    return to === 'duration' ? value : undefined;
  }
  if (value instanceof Uint8Array) return to === 'hexBinary' || to === 'base64Binary' ? value : undefined;
  if (from === 'dateTime' || from === 'date') {
    const allowed = to === 'date' || to === 'dateTime' || to[0] === 'g' || (to === 'time' && from === 'dateTime');
    return allowed ? (value as DateTime).as(to as DateTimeKind) : undefined;
  }
  return from === 'NOTATION' && to === 'QName' ? value : undefined;
}

function convertNumber(item: AtomicItem, to: Family): AtomicValue | Refusal {
  const floating = item instanceof Atomic && (item.type === xs.double || item.type === xs.float);
  if (to === 'double') return toNumber(item);
  if (to === 'float') return floating ? Math.fround(toNumber(item)) : (parseFloat32(atomicToString(item)) as number);
  if (to === 'boolean') return floating ? Boolean(toNumber(item)) : toDecimal(item).sign !== 0;
  if (!floating) return to === 'integer' ? toDecimal(item).toInteger() : toDecimal(item);
  const value = toNumber(item);
  if (!Number.isFinite(value)) return new Refusal(() => fail('FOCA0002', `${atomicToString(item)} is not an xs:${to}`));
  return to === 'integer' ? Decimal.fromDoubleExact(Math.trunc(value)).toInteger() : Decimal.fromDoubleExact(value);
}
