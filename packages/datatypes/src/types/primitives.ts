import { isQName, NamespaceScope } from '@xylem/base';
import { uriFault } from '../values/any-uri.js';
import {
  base64Length,
  compareBytes,
  formatBase64,
  formatHex,
  isHexText,
  parseBase64,
  parseHex,
} from '../values/binary.js';
import { DateTime } from '../values/date-time.js';
import { DATE_TIME_CHECKS, type DateTimeKind } from '../values/date-time-text.js';
import { Decimal } from '../values/decimal.js';
import { isDecimalText } from '../values/decimal-text.js';
import { Duration, type DurationKind, scanDuration } from '../values/duration.js';
import { canonicalDouble, canonicalFloat, isDoubleText, parseDouble, parseFloat32 } from '../values/floating-point.js';
import { compareIntegers, type Integer } from '../values/integer.js';
import { type PrefixLookup, QName } from '../values/qname.js';
import { codePointLength, parseBoolean } from '../values/text.js';
import type { XsdVersion } from '../version.js';
import { explainDateTime, explainDuration } from './explain-dates.js';
import { explainNumber } from './explain-numbers.js';
import { explainBase64, explainBoolean, explainHex, explainQName } from './explain-text.js';
import type { LexicalSpace, PrimitiveName, Value, ValueSpace } from './model.js';

export type Space = LexicalSpace & ValueSpace;

const noLength = (): undefined => undefined;

/** Keys start with the primitive's name and a space, since no two primitives share a value. */
function unordered<T extends Value>(
  name: string,
  equals: (a: T, b: T) => boolean,
  key: (value: T) => string,
): ValueSpace {
  return {
    equals,
    identical: equals,
    compare: (a: T, b: T) => (equals(a, b) ? 0 : Number.NaN),
    key: (value: T) => `${name} ${key(value)}`,
  };
}

const same = (a: Value, b: Value): boolean => a === b;

/** The lexical space of a type whose values are its texts. */
export function textSpace(check: (text: string) => boolean, explain: LexicalSpace['explain']): LexicalSpace {
  return {
    check,
    parse: (text) => (check(text) ? text : undefined),
    explain,
    canonical: String,
    length: codePointLength,
  };
}

export function stringSpace(name: 'string' | 'anyURI'): Space {
  const lexical = textSpace(
    () => true,
    () => ({ message: 'any text is allowed' }),
  );
  return { ...lexical, ...unordered(name, same, String) };
}

function uriSpace(version: XsdVersion): Space {
  if (version === '1.1') return stringSpace('anyURI');
  const lexical = textSpace(
    (text) => uriFault(text) === undefined,
    (text) => ({ message: uriFault(text) ?? 'expected a URI' }),
  );
  return { ...stringSpace('anyURI'), ...lexical };
}

function booleanSpace(): Space {
  return {
    check: (text) => parseBoolean(text) !== undefined,
    parse: parseBoolean,
    explain: explainBoolean,
    canonical: String,
    length: noLength,
    ...unordered('boolean', same, String),
  };
}

function compareDecimals(a: Decimal | Integer, b: Decimal | Integer): number {
  if (typeof a !== 'object' && typeof b !== 'object') return compareIntegers(a, b);
  return Decimal.from(a).compare(Decimal.from(b));
}

function decimalSpace(version: XsdVersion): Space {
  const equals = (a: Decimal | Integer, b: Decimal | Integer): boolean => compareDecimals(a, b) === 0;
  return {
    check: isDecimalText,
    parse: Decimal.parse,
    explain: (text) => explainNumber(text, 'decimal', isDecimalText),
    canonical: (value: Decimal | Integer) =>
      `${value}${version === '1.0' && Decimal.from(value).isInteger ? '.0' : ''}`,
    length: noLength,
    ...unordered('decimal', equals, String),
    compare: compareDecimals,
  };
}

/** XSD 1.0 has one zero and a NaN that equals itself; 1.1 follows IEEE 754. */
function floatingPointSpace(name: 'float' | 'double', version: XsdVersion): Space {
  const check = (text: string): boolean => isDoubleText(text, version);
  const parse = name === 'float' ? parseFloat32 : parseDouble;
  const canonical = name === 'float' ? canonicalFloat : canonicalDouble;
  const equals = version === '1.0' ? (a: Value, b: Value) => a === b || Object.is(a, b) : same;
  return {
    check,
    parse: (text) => parse(text, version),
    explain: (text) => explainNumber(text, 'double', check),
    canonical: version === '1.0' ? (value: number) => canonical(value + 0) : canonical,
    length: noLength,
    ...unordered(name, equals, String),
    identical: version === '1.0' ? equals : Object.is,
    compare: (a: number, b: number) => (a < b ? -1 : a > b ? 1 : equals(a, b) ? 0 : Number.NaN),
  };
}

export function durationSpace(kind: DurationKind): Space {
  return {
    check: (text) => scanDuration(text, kind),
    parse: (text) => Duration.parse(text, kind),
    explain: (text) => explainDuration(text, kind),
    canonical: (value: Duration) => value.toString(kind),
    length: noLength,
    ...unordered<Duration>('duration', (a, b) => a.equals(b), String),
    compare: (a: Duration, b: Duration) => a.compare(b),
  };
}

/** XSD 1.0 keeps no time zone in a value: a time is one of the day in UTC, and a date is known by its midpoint. */
function normalizeZone(value: DateTime): DateTime {
  const { kind, timezone } = value;
  if (!timezone) return value;
  if (kind === 'dateTime' || kind === 'time') return value.adjustToTimezone(0);
  if (kind !== 'date' || (timezone > -720 && timezone <= 720)) return value;
  return value.adjustToTimezone(timezone - Math.sign(timezone) * 1440);
}

function dateTimeSpace(kind: DateTimeKind, version: XsdVersion): Space {
  const check = DATE_TIME_CHECKS[kind];
  const onTimeLine = kind === 'time' && version === '1.0' ? normalizeZone : (value: DateTime) => value;
  const compare = (a: DateTime, b: DateTime): number =>
    a.timezone === b.timezone ? a.compare(b) : onTimeLine(a).compare(onTimeLine(b));
  const equals = (a: DateTime, b: DateTime): boolean => compare(a, b) === 0;
  return {
    check: (text) => check(text, version),
    parse: (text) => DateTime.parse(kind, text, version),
    explain: (text) => explainDateTime(text, kind, version),
    canonical: version === '1.0' ? (value: DateTime) => normalizeZone(value).toString() : String,
    length: noLength,
    ...unordered(kind, equals, (value) => `${onTimeLine(value).instant()}${value.timezone === undefined ? '' : 'Z'}`),
    identical: version === '1.0' ? equals : (a: DateTime, b: DateTime) => a.timezone === b.timezone && equals(a, b),
    compare,
  };
}

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean => compareBytes(a, b) === 0;

function hexSpace(): Space {
  return {
    check: isHexText,
    parse: parseHex,
    explain: explainHex,
    canonical: formatHex,
    length: (text) => text.length / 2,
    ...unordered('hexBinary', sameBytes, formatBase64),
  };
}

function base64Space(): Space {
  return {
    check: (text) => base64Length(text) >= 0,
    parse: parseBase64,
    explain: explainBase64,
    canonical: formatBase64,
    length: base64Length,
    ...unordered('base64Binary', sameBytes, formatBase64),
  };
}

function isBoundQName(text: string, scope: PrefixLookup = NamespaceScope.root): boolean {
  const colon = text.indexOf(':');
  return isQName(text) && (colon < 0 || Boolean(scope.lookup(text.slice(0, colon))));
}

function qnameSpace(name: 'QName' | 'NOTATION'): Space {
  const equals = (a: QName, b: QName): boolean => a.equals(b);
  return {
    check: isBoundQName,
    parse: QName.parse,
    explain: explainQName,
    canonical: String,
    length: noLength,
    ...unordered(name, equals, (value) => value.expandedName),
  };
}

export function primitiveSpaces(version: XsdVersion): Record<PrimitiveName, Space> {
  return {
    string: stringSpace('string'),
    boolean: booleanSpace(),
    decimal: decimalSpace(version),
    float: floatingPointSpace('float', version),
    double: floatingPointSpace('double', version),
    duration: durationSpace('duration'),
    dateTime: dateTimeSpace('dateTime', version),
    time: dateTimeSpace('time', version),
    date: dateTimeSpace('date', version),
    gYearMonth: dateTimeSpace('gYearMonth', version),
    gYear: dateTimeSpace('gYear', version),
    gMonthDay: dateTimeSpace('gMonthDay', version),
    gDay: dateTimeSpace('gDay', version),
    gMonth: dateTimeSpace('gMonth', version),
    hexBinary: hexSpace(),
    base64Binary: base64Space(),
    anyURI: uriSpace(version),
    QName: qnameSpace('QName'),
    NOTATION: qnameSpace('NOTATION'),
  };
}
