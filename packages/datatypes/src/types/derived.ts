// The built-in types that restrict a primitive, and the built-in lists.
import { isName, isNCName, isNmtoken } from '@xylem/base';
import { hasTimezone } from '../values/date-time-text.js';
import { compareDecimalText } from '../values/decimal-text.js';
import { type Integer, isIntegerText, parseInteger } from '../values/integer.js';
import { isCollapsed, isLanguage, isReplaced, splitList, type WhiteSpace } from '../values/text.js';
import { explainNumber, explainRange } from './explain-numbers.js';
import { explainLanguage, explainName, explainWhiteSpace } from './explain-text.js';
import type { AtomicValue, LexicalSpace } from './model.js';
import { durationSpace, type Space, textSpace } from './primitives.js';

export interface Restriction extends Partial<LexicalSpace> {
  whiteSpace?: WhiteSpace;
  minInclusive?: Integer;
  maxInclusive?: Integer;
}

type Derivation = [name: string, base: string, restriction: Restriction];

/** Identifiers are checked by the million, and nearly all are plain ASCII. */
function isNCNameText(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (((c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a) || c === 0x5f) continue;
    if (i === 0 || c < 0x2d || c > 0x39 || c === 0x2f) return isNCName(text);
  }
  return text.length > 0;
}

function integers(minInclusive?: Integer, maxInclusive?: Integer): Restriction {
  const low = Number(minInclusive ?? -Infinity);
  const high = Number(maxInclusive ?? Infinity);
  const checkLong = (text: string): boolean =>
    isIntegerText(text) &&
    (minInclusive === undefined || compareDecimalText(text, String(minInclusive)) >= 0) &&
    (maxInclusive === undefined || compareDecimalText(text, String(maxInclusive)) <= 0);
  const parse = (text: string): Integer | undefined => {
    if (text.length > 15) return checkLong(text) ? parseInteger(text) : undefined;
    const value = parseInteger(text) as number | undefined;
    return value !== undefined && value >= low && value <= high ? value : undefined;
  };
  const check = (text: string): boolean => (text.length > 15 ? checkLong(text) : parse(text) !== undefined);
  return {
    check: minInclusive === undefined && maxInclusive === undefined ? isIntegerText : check,
    parse,
    explain: (text) =>
      isIntegerText(text) ? explainRange(minInclusive, maxInclusive) : explainNumber(text, 'integer', check),
    canonical: String,
    minInclusive,
    maxInclusive,
  };
}

export function commonDerivations(): Derivation[] {
  return [
    ['normalizedString', 'string', { ...textSpace(isReplaced, explainWhiteSpace), whiteSpace: 'replace' }],
    ['token', 'normalizedString', { ...textSpace(isCollapsed, explainWhiteSpace), whiteSpace: 'collapse' }],
    ['language', 'token', textSpace(isLanguage, explainLanguage)],
    ['NMTOKEN', 'token', textSpace(isNmtoken, (text) => explainName(text, 'NMTOKEN'))],
    ['Name', 'token', textSpace(isName, (text) => explainName(text, 'Name'))],
    ['NCName', 'Name', textSpace(isNCNameText, (text) => explainName(text, 'NCName'))],
    ['ID', 'NCName', {}],
    ['IDREF', 'NCName', {}],
    ['ENTITY', 'NCName', {}],
    ['integer', 'decimal', integers()],
    ['nonPositiveInteger', 'integer', integers(undefined, 0)],
    ['negativeInteger', 'nonPositiveInteger', integers(undefined, -1)],
    ['long', 'integer', integers(-(2n ** 63n), 2n ** 63n - 1n)],
    ['int', 'long', integers(-(2 ** 31), 2 ** 31 - 1)],
    ['short', 'int', integers(-32_768, 32_767)],
    ['byte', 'short', integers(-128, 127)],
    ['nonNegativeInteger', 'integer', integers(0)],
    ['unsignedLong', 'nonNegativeInteger', integers(0, 2n ** 64n - 1n)],
    ['unsignedInt', 'unsignedLong', integers(0, 2 ** 32 - 1)],
    ['unsignedShort', 'unsignedInt', integers(0, 65_535)],
    ['unsignedByte', 'unsignedShort', integers(0, 255)],
    ['positiveInteger', 'nonNegativeInteger', integers(1)],
  ];
}

/** The types that XSD 1.1 adds. */
export function laterDerivations(dateTime: LexicalSpace): Derivation[] {
  const check = (text: string): boolean => dateTime.check(text) && hasTimezone(text);
  const stamp: Restriction = {
    check,
    parse: (text) => (check(text) ? dateTime.parse(text) : undefined),
    explain: (text) =>
      dateTime.check(text)
        ? { message: 'it has no time zone', hint: 'Add "Z" for UTC, or an offset such as "+01:00".' }
        : dateTime.explain(text),
  };
  return [
    ['yearMonthDuration', 'duration', durationSpace('yearMonthDuration')],
    ['dayTimeDuration', 'duration', durationSpace('dayTimeDuration')],
    ['dateTimeStamp', 'dateTime', stamp],
  ];
}

/** A list of one or more names. */
export function listSpace(item: Space): Space {
  type Items = readonly AtomicValue[];
  const check = (text: string): boolean => text.split(' ').every((name) => item.check(name));
  const equals = (a: Items, b: Items): boolean => a.length === b.length && a.every((name, i) => name === b[i]);
  return {
    check,
    parse: (text) => (check(text) ? text.split(' ') : undefined),
    explain: (text) => {
      const wrong = splitList(text).find((name) => !item.check(name));
      if (wrong === undefined)
        return text === '' ? { message: 'the list needs at least one item' } : explainWhiteSpace();
      const { message, hint } = item.explain(wrong);
      return { message, hint: /[,;]/.test(wrong) ? 'Separate the items with spaces.' : hint };
    },
    canonical: (value: Items) => value.join(' '),
    length: (text) => splitList(text).length,
    equals,
    identical: equals,
    compare: (a: Items, b: Items) => (equals(a, b) ? 0 : Number.NaN),
    // XSD 1.1 does not tell a list of one item from the item.
    key: (value: Items) => value.map((name) => item.key(name)).join('\0'),
  };
}
