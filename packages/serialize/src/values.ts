import { formatBase64 } from '@xylem/datatypes';
import { badValue, describe, isNode } from './problems.js';

/** What a document, or a part of one, converts to. Bigints and bytes come only with a schema. */
export type XmlValue = string | number | boolean | bigint | null | Uint8Array | XmlValue[] | XmlObject;

export interface XmlObject {
  [key: string]: XmlValue;
}

export type Fields = Record<string, unknown>;

/** An assignment for which `__proto__` is just a name. */
export function put(target: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export function own(source: Fields, key: string): unknown {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}

/** An object whose keys are its data, as those of an array, a date, a URL or a Map are not. */
export function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || !prototype) return true;
  return Object.prototype.toString.call(value) === '[object Object]' && !isNode(value);
}

/** A single value as XML Schema spells it. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'INF');
  if (typeof value === 'boolean' || typeof value === 'bigint' || value instanceof URL) return String(value);
  if (value instanceof Uint8Array) return formatBase64(value);
  if (!(value instanceof Date)) {
    throw badValue('bad-value', `Expected text, a number, a boolean, a date or bytes, but found ${describe(value)}`);
  }
  if (Number.isNaN(value.getTime())) throw badValue('bad-value', 'The date is invalid');
  return value.toISOString().replace(/^(?:\+|(-))0{0,2}/, '$1');
}

/** A finite number without an exponent, which xs:decimal does not allow. */
export function plainDigits(value: number): string {
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(value)) ?? [];
  if (exponent === undefined) return textOf(value);
  const shift = Number(exponent);
  return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${first}${rest}` : first + rest.padEnd(shift, '0'));
}

/** The number that a valid xs:decimal stands for, unless a double would lose digits of it. */
export function exactNumber(decimal: string): number | undefined {
  const number = Number(decimal) + 0;
  if (decimal.length <= 15) return number;
  const digits = (text: string): string => text.replace(/^[-+]?0*/, '').replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && digits(plainDigits(number)) === digits(decimal)
    ? number
    : undefined;
}

/** Without XML's white space at the ends; other spaces are content. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
