// The lexical rules of the date and time types. Each scanner returns the index after its part, or -1.
import type { XsdVersion } from '../version.js';
import { daysInMonth } from './calendar.js';

export type DateTimeKind = 'dateTime' | 'date' | 'time' | 'gYearMonth' | 'gYear' | 'gMonthDay' | 'gMonth' | 'gDay';

const HYPHEN = 0x2d;
const COLON = 0x3a;

function has(text: string, i: number, c: number): boolean {
  return i < text.length && text.charCodeAt(i) === c;
}

/** The number that two digits make, or -1. */
export function twoDigits(text: string, i: number): number {
  if (i + 1 >= text.length) return -1;
  const tens = text.charCodeAt(i) - 0x30;
  const ones = text.charCodeAt(i + 1) - 0x30;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -1;
}

export function skipDigits(text: string, start: number): number {
  let i = start;
  for (; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c < 0x30 || c > 0x39) break;
  }
  return i;
}

/** The number in a separator and two digits, or -1. */
function field(text: string, i: number, separator: number): number {
  return has(text, i, separator) ? twoDigits(text, i + 1) : -1;
}

function scanYear(text: string, version: XsdVersion): number {
  const start = has(text, 0, HYPHEN) ? 1 : 0;
  const end = skipDigits(text, start);
  if (end - start < 4) return -1;
  if (text.charCodeAt(start) !== 0x30) return end;
  return end - start > 4 || (version === '1.0' && text.startsWith('0000', start)) ? -1 : end;
}

function scanMonth(text: string, i: number): number {
  const month = i < 0 ? -1 : field(text, i, HYPHEN);
  return month >= 1 && month <= 12 ? i + 3 : -1;
}

function scanDay(text: string, i: number, days: number): number {
  const day = field(text, i, HYPHEN);
  return day >= 1 && day <= days ? i + 3 : -1;
}

function scanDate(text: string, version: XsdVersion): number {
  const i = scanMonth(text, scanYear(text, version));
  if (i < 0) return -1;
  const day = field(text, i, HYPHEN);
  if (day <= 28) return day >= 1 ? i + 3 : -1;
  // The last four digits of a year tell whether it is a leap year.
  const year = twoDigits(text, i - 7) * 100 + twoDigits(text, i - 5);
  return day <= daysInMonth(year, twoDigits(text, i - 2)) ? i + 3 : -1;
}

function scanTime(text: string, start: number): number {
  const hour = twoDigits(text, start);
  const minute = field(text, start + 2, COLON);
  const second = field(text, start + 5, COLON);
  if (hour < 0 || hour > 24 || minute < 0 || minute > 59 || second < 0 || second > 59) return -1;
  let end = start + 8;
  if (has(text, end, 0x2e)) {
    end = skipDigits(text, end + 1);
    if (end === start + 9) return -1;
  }
  if (hour === 24) for (let i = start + 9; i < end; i++) if (text.charCodeAt(i) !== 0x30) return -1;
  return hour === 24 && minute + second > 0 ? -1 : end;
}

/** Whether the text ends at `i`, or has nothing but a time zone there. */
function endsAt(text: string, i: number): boolean {
  if (i === text.length) return true;
  if (i < 0) return false;
  const c = text.charCodeAt(i);
  if (c === 0x5a) return i + 1 === text.length;
  if ((c !== 0x2b && c !== HYPHEN) || i + 6 !== text.length) return false;
  const hours = twoDigits(text, i + 1);
  const minutes = field(text, i + 3, COLON);
  return hours >= 0 && minutes >= 0 && minutes <= 59 && hours * 60 + minutes <= 14 * 60;
}

function isDateTimeText(text: string, version: XsdVersion): boolean {
  const i = scanDate(text, version);
  return i >= 0 && has(text, i, 0x54) && endsAt(text, scanTime(text, i + 1));
}

function isMonthText(text: string): boolean {
  return has(text, 0, HYPHEN) && endsAt(text, scanMonth(text, 1));
}

function isMonthDayText(text: string): boolean {
  if (!has(text, 0, HYPHEN) || scanMonth(text, 1) < 0) return false;
  return endsAt(text, scanDay(text, 4, daysInMonth(1972, twoDigits(text, 2))));
}

export const DATE_TIME_CHECKS: Readonly<Record<DateTimeKind, (text: string, version: XsdVersion) => boolean>> = {
  dateTime: isDateTimeText,
  date: (text, version) => endsAt(text, scanDate(text, version)),
  time: (text) => endsAt(text, scanTime(text, 0)),
  gYearMonth: (text, version) => endsAt(text, scanMonth(text, scanYear(text, version))),
  gYear: (text, version) => endsAt(text, scanYear(text, version)),
  gMonthDay: isMonthDayText,
  gMonth: isMonthText,
  gDay: (text) => text.startsWith('--') && endsAt(text, scanDay(text, 2, 31)),
};

/** Whether a valid date or time literal has a time zone. */
export function hasTimezone(text: string): boolean {
  const end = text.length;
  if (text.charCodeAt(end - 1) === 0x5a) return true;
  if (end < 6 || text.charCodeAt(end - 3) !== COLON) return false;
  const sign = text.charCodeAt(end - 6);
  return sign === 0x2b || sign === HYPHEN;
}
