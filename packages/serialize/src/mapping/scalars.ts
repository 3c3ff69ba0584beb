import {
  DateTime,
  Decimal,
  formatBase64,
  formatHex,
  parseBase64,
  parseBoolean,
  parseDouble,
  parseHex,
} from '@xylem/datatypes';
import { textOf, trim } from '../values.js';
import type { Scalar } from './model.js';

/** A type of your own. Both functions return nothing, or throw, for what is not valid. */
export function scalar<T>(definition: Pick<Scalar<T>, 'expected' | 'parse' | 'format'>): Scalar<T> {
  const guarded =
    <In, Out>(convert: (input: In) => Out) =>
    (input: In): Out | undefined => {
      try {
        return convert(input);
      } catch {
        return undefined;
      }
    };
  return {
    kind: 'scalar',
    expected: definition.expected,
    parse: guarded(definition.parse),
    format: guarded(definition.format),
  };
}

/** For types to which white space around a value means nothing. */
function token<T>(
  expected: string,
  parse: (text: string) => T | undefined,
  accepts: (value: T) => boolean,
  format: (value: T) => string = textOf,
): Scalar<T> {
  return {
    kind: 'scalar',
    expected,
    parse: (text) => parse(trim(text)),
    format: (value) => (accepts(value) ? format(value) : undefined),
  };
}

const INTEGER = /^[-+]?\d+$/;
const isBytes = (value: unknown): boolean => value instanceof Uint8Array;
const isDate = (value: unknown): boolean => value instanceof Date && !Number.isNaN(value.getTime());
const isDecimal = (value: unknown): boolean => typeof value === 'string' && Decimal.parse(value) !== undefined;

function toDate(text: string): Date | undefined {
  const value = new Date(DateTime.parse('dateTime', text)?.toEpochMilliseconds(0) ?? Number.NaN);
  return isDate(value) ? value : undefined;
}

export const string: Scalar<string> = {
  kind: 'scalar',
  expected: 'text',
  parse: (text) => text,
  format: (value) => (typeof value === 'string' ? value : undefined),
};

export const boolean: Scalar<boolean> = token('true or false', parseBoolean, (value) => typeof value === 'boolean');

export const integer: Scalar<number> = token(
  'a whole number between -(2^53 - 1) and 2^53 - 1',
  (text) => (INTEGER.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined),
  Number.isSafeInteger,
);

export const bigint: Scalar<bigint> = token(
  'a whole number (a bigint)',
  (text) => (INTEGER.test(text) ? BigInt(text) : undefined),
  (value) => typeof value === 'bigint',
);

/** xs:double. */
export const number: Scalar<number> = token(
  'a number',
  (text) => parseDouble(text),
  (value) => typeof value === 'number',
);

/** xs:decimal as text, so that no digit is lost. */
export const decimal: Scalar<string> = token(
  'a decimal such as "19.90"',
  (text) => (isDecimal(text) ? text : undefined),
  isDecimal,
);

/** The day as written, at midnight UTC. */
export const date: Scalar<Date> = token(
  'a date such as 2024-12-31',
  (text) =>
    DateTime.parse('date', text) ? toDate(`${text.replace(/(?:Z|[-+]\d\d:\d\d)$/, '')}T00:00:00Z`) : undefined,
  isDate,
  (value) => textOf(value).split('T')[0],
);

/** An instant, to the millisecond. Without a time zone it is in UTC. */
export const dateTime: Scalar<Date> = token('a date and time such as 2024-12-31T23:59:00Z', toDate, isDate);

export const base64: Scalar<Uint8Array> = token(
  'bytes, in base64',
  (text) => parseBase64(text.replace(/[ \t\r\n]/g, '')),
  isBytes,
  formatBase64,
);

export const hex: Scalar<Uint8Array> = token('bytes, in hex', parseHex, isBytes, formatHex);

/** One of a list of words. With an object, such as a string `enum`, one of its values. */
export function enumeration<const T extends string>(values: readonly T[] | Record<string, T>): Scalar<T> {
  const words: T[] = Object.values(values);
  return token(
    `one of ${words.map((word) => JSON.stringify(word)).join(', ')}`,
    (text) => words.find((word) => trim(word) === text),
    (value) => words.includes(value),
  );
}
