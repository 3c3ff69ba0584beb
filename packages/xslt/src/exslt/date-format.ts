// date:format-date, whose patterns are those of Java's SimpleDateFormat.
import { type Moment, pad } from './calendar.js';

/** Another function of the module, on the date being formatted: '' or NaN where its type lacks that part. */
type Part = (name: string) => string | number | boolean;
type Letter = (part: Part, width: number, moment: Moment) => string;

const digits =
  (name: string, adjust: (value: number, width: number) => number = (value) => value): Letter =>
  (part, width) => {
    const value = part(name) as number;
    return Number.isNaN(value) ? '' : pad(adjust(value, width), width);
  };
const either = (value: unknown, from: number, below: string, above: string): string =>
  Number.isNaN(value) ? '' : (value as number) < from ? below : above;

const LETTERS: Record<string, Letter> = {
  G: (part) => either(part('year'), 1, 'BC', 'AD'),
  y: digits('year', (year, width) => (width === 2 ? Math.abs(year) % 100 : Math.abs(year))),
  M: (part, width, moment) =>
    width < 3
      ? digits('month-in-year')(part, width, moment)
      : `${part(width > 3 ? 'month-name' : 'month-abbreviation')}`,
  w: digits('week-in-year'),
  W: digits('week-in-month'),
  D: digits('day-in-year'),
  d: digits('day-in-month'),
  F: digits('day-of-week-in-month'),
  E: (part, width) => `${part(width > 3 ? 'day-name' : 'day-abbreviation')}`,
  a: (part) => either(part('hour-in-day'), 12, 'AM', 'PM'),
  H: digits('hour-in-day'),
  k: digits('hour-in-day', (hour) => hour || 24),
  K: digits('hour-in-day', (hour) => hour % 12),
  h: digits('hour-in-day', (hour) => hour % 12 || 12),
  m: digits('minute-in-hour'),
  s: digits('second-in-minute', Math.floor),
  S: digits('second-in-minute', (second) => Math.floor(Math.round(second * 1e6) / 1000) % 1000),
  z: (_part, _width, { zone }) => (zone === 'Z' ? 'UTC' : zone && `UTC${zone}`),
  Z: (_part, _width, { zone }) => (zone === 'Z' ? '+0000' : zone.replace(':', '')),
};

/** Empty for a pattern with a letter that has no meaning. */
export function formatDate(moment: Moment, pattern: string, part: Part): string {
  let result = '';
  for (const [piece, quoted, letter] of pattern.matchAll(/''|'((?:[^']|'')*)'?|([a-zA-Z])\2*|[^'a-zA-Z]+/g)) {
    if (letter === undefined) result += (quoted ?? piece).replaceAll("''", "'");
    else if (letter in LETTERS) result += LETTERS[letter](part, piece.length, moment);
    else return '';
  }
  return result;
}
