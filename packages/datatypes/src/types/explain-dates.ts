import { daysInMonth } from '../values/calendar.js';
import { DATE_TIME_CHECKS, type DateTimeKind } from '../values/date-time-text.js';
import { type DurationKind, scanDuration } from '../values/duration.js';
import type { XsdVersion } from '../version.js';
import { EMPTY, MAX_GUESS_LENGTH, write } from './explain-text.js';
import type { Explanation } from './model.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

const FORMS: Record<DateTimeKind, string> = {
  dateTime: 'YYYY-MM-DDThh:mm:ss',
  date: 'YYYY-MM-DD',
  time: 'hh:mm:ss',
  gYearMonth: 'YYYY-MM',
  gYear: 'YYYY',
  gMonthDay: '--MM-DD',
  gMonth: '--MM',
  gDay: '---DD',
};

type Fields = Partial<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'zone', string>>;

/** The fields of a text that has the right form, whether or not they are in range. */
function strictFields(text: string, kind: DateTimeKind): Fields | undefined {
  const form = FORMS[kind]
    .replace('YYYY', '(?<year>-?\\d{4,})')
    .replace('MM', '(?<month>\\d\\d)')
    .replace('DD', '(?<day>\\d\\d)')
    .replace('hh:mm:ss', '(?<hour>\\d\\d):(?<minute>\\d\\d):(?<second>\\d\\d)(?<fraction>\\.\\d+)?');
  return new RegExp(`^${form}(?<zone>Z|[+-]\\d\\d:\\d\\d)?$`).exec(text)?.groups;
}

function rangeFault(fields: Fields, version: XsdVersion): Explanation | undefined {
  const { year, month, day, hour, minute, second, fraction, zone } = fields;
  if (year && /^-?0\d{4}/.test(year)) return { message: 'a year of more than four digits cannot start with 0' };
  if (year && Number(year) === 0 && version === '1.0') return { message: 'XSD 1.0 has no year 0000' };
  if (month && !MONTHS[Number(month) - 1]) return { message: `there is no month ${month}` };
  if (day && (day === '00' || Number(day) > 31)) return { message: `there is no day ${day}` };
  const days = daysInMonth(Number(year?.slice(-4) ?? 1972), Number(month ?? 1));
  if (Number(day) > days)
    return { message: `${MONTHS[Number(month) - 1]}${year ? ` ${year}` : ''} has only ${days} days` };
  if (Number(hour) > 24) return { message: `there is no hour ${hour}` };
  if (Number(minute) > 59) return { message: `there is no minute ${minute}` };
  if (second === '60') return { message: 'there is no second 60, since leap seconds are not allowed' };
  if (Number(second) > 59) return { message: `there is no second ${second}` };
  if (hour === '24' && /[1-9]/.test(`${minute}${second}${fraction ?? ''}`)) {
    return { message: 'hour 24 is allowed only in 24:00:00' };
  }
  if (zone && !DATE_TIME_CHECKS.time(`00:00:00${zone}`, version)) {
    return { message: `the time zone ${zone} is not one from -14:00 to +14:00` };
  }
  return undefined;
}

/** The readings of a date in one of the usual local forms. */
function guessDates(text: string): Fields[] {
  const yearFirst = /^(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) {
    const [, year, month, day] = yearFirst;
    return [Number(month) > 12 && day ? { year, month: day, day: month } : { year, month, day }];
  }
  const yearLast = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text);
  if (yearLast) {
    const [, first, separator, second, year] = yearLast;
    const dayFirst = { year, month: second, day: first };
    return separator === '.' ? [dayFirst] : [dayFirst, { year, month: first, day: second }];
  }
  const monthAndYear = /^(\d\d?)[-/.](\d{4})$/.exec(text);
  if (monthAndYear) return [{ year: monthAndYear[2], month: monthAndYear[1] }];
  const named = MONTHS.findIndex((name) => new RegExp(`\\b(${name}|${name.slice(0, 3)})\\b`, 'i').test(text));
  const year = /\b\d{4}\b/.exec(text)?.[0];
  return named < 0 ? [] : [{ year, month: String(named + 1), day: /\b\d\d?(?!\d)/.exec(text)?.[0] }];
}

const LOOSE_TIME = /(?:^|[T ]|, )(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)? ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

function guessFields(text: string): Fields[] {
  const time = LOOSE_TIME.exec(text);
  if (!time) return guessDates(text);
  const [, clockHour, minute, second = '00', fraction, half, offset] = time;
  const hour = half ? String((Number(clockHour) % 12) + (/p/i.test(half) ? 12 : 0)) : clockHour;
  const zone =
    offset && (/\d/.test(offset) ? `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : '00'}` : 'Z');
  const clock = { hour, minute, second, fraction: fraction?.replace(',', '.'), zone };
  return time.index === 0 ? [clock] : guessDates(text.slice(0, time.index)).map((date) => ({ ...date, ...clock }));
}

/** A missing date field leaves its placeholder, which makes the result invalid. */
function format(fields: Fields, kind: DateTimeKind): string {
  const { year = '?', month = '?', day = '?', minute = '00', second = '00', fraction = '', zone = '' } = fields;
  const hour = fields.hour ?? (kind === 'time' ? '?' : '00');
  const text = FORMS[kind]
    .replace('YYYY', year)
    .replace('MM', month.padStart(2, '0'))
    .replace('DD', day.padStart(2, '0'))
    .replace('hh:mm:ss', `${hour.padStart(2, '0')}:${minute}:${second}${fraction}`);
  return text + zone;
}

export function explainDateTime(text: string, kind: DateTimeKind, version: XsdVersion): Explanation {
  const expected = `expected the form ${FORMS[kind]}`;
  if (text === '') return { message: `${EMPTY}; ${expected}` };
  if (text.length > MAX_GUESS_LENGTH) return { message: expected };
  const strict = strictFields(text, kind);
  const explanation = (strict && rangeFault(strict, version)) ?? { message: expected };
  const readings = guessFields(text);
  // The first edition of XSD 1.0 wrote a month as --MM--.
  if (kind === 'gMonth') readings.push({ month: /^(?:--)?(\d\d?)(?:--)?$/.exec(text)?.[1] });
  if (kind === 'gDay') readings.push({ day: /^-*(\d\d?)$/.exec(text)?.[1] });
  const meant = [...new Set(readings.map((fields) => format(fields, kind)))].filter((candidate) =>
    DATE_TIME_CHECKS[kind](candidate, version),
  );
  if (meant.length === 0) return explanation;
  if (kind === 'date' && readings[0].hour) explanation.message = 'a date has no time of day';
  if (kind === 'dateTime' && !readings[0].hour) explanation.message = `the time of day is missing; ${expected}`;
  const hint = meant[1]
    ? `Write "${meant[0]}" if the day comes first, or "${meant[1]}" if the month does.`
    : write(meant[0]);
  return { ...explanation, hint };
}

const DURATION_EXAMPLES: Record<DurationKind, string> = {
  duration: 'P1Y2M3DT4H5M6S',
  yearMonthDuration: 'P1Y2M',
  dayTimeDuration: 'P3DT4H5M6S',
};

function guessDuration(text: string): [message: string, meant?: string] | undefined {
  const weeks = /^(-?)P(\d{1,9})W$/.exec(text);
  if (weeks) return ['a duration cannot count weeks', `${weeks[1]}P${Number(weeks[2]) * 7}D`];
  const clock = /^(\d{1,9}):(\d\d):(\d\d(?:\.\d+)?)$/.exec(text);
  if (clock)
    return ['a duration is not written like a time', `PT${Number(clock[1])}H${Number(clock[2])}M${Number(clock[3])}S`];
  if (/^-?p/i.test(text) && /[a-z]/.test(text)) return ['its letters must be capitals', text.toUpperCase()];
  if (/^PT?-/.test(text)) return ['the minus sign comes before the "P"', `-${text.replace('-', '')}`];
  if (/^-?P[^T]*[HS]/.test(text)) {
    return ['hours, minutes and seconds come after a "T"', text.replace(/\d+H|(\d+M)?[\d.]+S/, 'T$&')];
  }
  if (/^-?P.*T$/.test(text)) return ['a "T" must be followed by hours, minutes or seconds', text.slice(0, -1)];
  if (/^-?P.*[.,]\d+[YMDH]/.test(text)) return ['only the seconds can have a fraction'];
  return /^T?\d+[YMDHS]/.test(text) ? ['a duration starts with "P"', `P${text}`] : undefined;
}

export function explainDuration(text: string, kind: DurationKind): Explanation {
  const expected = `expected a duration such as ${DURATION_EXAMPLES[kind]}`;
  if (text === '') return { message: `${EMPTY}; ${expected}` };
  if (scanDuration(text, 'duration')) {
    return { message: `it ${kind === 'yearMonthDuration' ? 'can have only' : 'cannot have'} years and months` };
  }
  const [message, meant] = (text.length <= MAX_GUESS_LENGTH && guessDuration(text)) || [expected];
  return meant && scanDuration(meant, kind) ? { message, hint: write(meant) } : { message };
}
