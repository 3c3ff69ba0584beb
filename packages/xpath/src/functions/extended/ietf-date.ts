import { builtinType, collapseWhiteSpace, DateTime } from '@xylem/datatypes';
import { fail, quote } from '../../model/errors.js';
import { DAY_NAMES, MONTH_NAMES } from './format/english.js';

const ZONES: Readonly<Record<string, number>> = {
  UTC: 0,
  UT: 0,
  GMT: 0,
  EST: 5,
  EDT: 4,
  CST: 6,
  CDT: 5,
  MST: 7,
  MDT: 6,
  PST: 8,
  PDT: 7,
};

/** The two forms of the grammar, for text whose white space is collapsed. */
function forms(): string[] {
  const dayName = `(?:(?:${DAY_NAMES.flatMap((name) => [name, name.slice(0, 3)]).join('|')}),? )?`;
  const month = `(?<month>${MONTH_NAMES.map((name) => name.slice(0, 3)).join('|')})`;
  const day = '(?<day>\\d\\d?)';
  const year = '(?<year>\\d\\d(?:\\d\\d)?)';
  const gap = '(?: ?- ?| )';
  const zoneName = Object.keys(ZONES).join('|');
  const offset = `(?<sign>[+-])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?(?: ?\\( ?(?:${zoneName}) ?\\))?`;
  const time = `(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?(?: ?(?:(?<zone>${zoneName})|${offset}))?`;
  return [`^${dayName}${day}${gap}${month}${gap}${year} ${time}$`, `^${dayName}${month}${gap}${day} ${time} ${year}$`];
}

/** Reads the dates of mail and HTTP headers, and of C's `asctime`. */
export function parseIetfDate(text: string): DateTime {
  const collapsed = collapseWhiteSpace(text);
  const fields = forms()
    .map((form) => new RegExp(form, 'i').exec(collapsed)?.groups)
    .find(Boolean);
  if (!fields) return fail('FORG0010', `${quote(text)} is not a date such as "Wed, 06 Jun 1994 07:29:35 GMT"`);
  const { year, day, hour, minute, second = '00', zone = 'UTC', sign = '-', minutes = '00' } = fields;
  const month = MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(fields.month.toLowerCase())) + 1;
  const two = (value: string | number): string => String(value).padStart(2, '0');
  const offset = `${sign}${two(fields.hours ?? ZONES[zone.toUpperCase()])}:${minutes}`;
  const literal = `${year.padStart(4, '19')}-${two(month)}-${two(day)}T${two(hour)}:${minute}:${second}${offset}`;
  return (
    DateTime.parse('dateTime', literal) ??
    fail('FORG0010', `${quote(text)} is not a date: ${builtinType('dateTime')?.explain(literal).message}`)
  );
}
