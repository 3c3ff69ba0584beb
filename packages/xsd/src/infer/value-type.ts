import { builtinType } from '@xylem/datatypes';

/** The types that may be inferred, narrowest first. A set of them is a bit mask; the empty set means `string`. */
const TYPES = ['boolean', 'integer', 'decimal', 'double', 'date', 'dateTime', 'time', 'duration'];
const [BOOLEAN, INTEGER, DECIMAL, DOUBLE, DATE, DATE_TIME, TIME, DURATION] = [1, 2, 4, 8, 16, 32, 64, 128];
export const ANY_VALUE = 255;

/** Longer text is a string, and need not be kept. */
export const MAX_VALUE_LENGTH = 48;

// No plus sign and no leading zero: read as a number, "+49" or "007" would not come back.
const NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?([eE][+-]?\d{1,2})?$/;
const ZONE = String.raw`(?:Z|[+-]\d\d:\d\d)?`;
const DAY = String.raw`(?!0000)\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`(?!24)\d\d:\d\d:\d\d(?:\.\d{1,9})?`;
const TEMPORAL: [number, RegExp][] = [
  [DATE, new RegExp(`^${DAY}${ZONE}$`)],
  [DATE_TIME, new RegExp(`^${DAY}T${CLOCK}${ZONE}$`)],
  [TIME, new RegExp(`^${CLOCK}${ZONE}$`)],
  [DURATION, /^-?P(?:T?(?:0|[1-9]\d{0,8})(?:\.\d{1,9})?[YMDHS])+$/],
];

/** Those of the `candidates` that hold `text` without loss. */
export function narrow(candidates: number, text: string): number {
  if (candidates === 0 || text.length > MAX_VALUE_LENGTH) return 0;
  if (text === 'true' || text === 'false') return candidates & BOOLEAN;
  const number = candidates & (INTEGER | DECIMAL | DOUBLE) ? NUMBER.exec(text) : null;
  if (number) return candidates & numberTypes(number);
  for (const [type, pattern] of TEMPORAL) {
    if (candidates & type && pattern.test(text)) return builtinType(typeName(type), '1.0')?.check(text) ? type : 0;
  }
  return 0;
}

export function typeName(candidates: number): string {
  return TYPES.find((_, bit) => candidates & (1 << bit)) ?? 'string';
}

function numberTypes([text, whole, fraction = '', exponent]: RegExpExecArray): number {
  const digits = whole.length + fraction.length;
  const double = digits <= 15 ? DOUBLE : 0;
  // "12E3" is as likely to be a code.
  if (exponent) return fraction || /[+-]/.test(exponent) ? double : 0;
  if (text[0] === '-' && Number(text) === 0) return double;
  // Eighteen digits are all that XSD requires a processor to support.
  return digits > 18 ? 0 : double | DECIMAL | (fraction ? 0 : INTEGER);
}
