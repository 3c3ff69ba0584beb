// EXSLT's dates and times module. What is not a value of a fitting type gives '' or NaN, never an error.
import {
  DAY,
  type Duration,
  daysInMonth,
  epochSeconds,
  formatDuration,
  formatMoment,
  localSeconds,
  type Moment,
  momentAt,
  pad,
  parseDuration,
  parseMoment,
  toDate,
} from './calendar.js';
import { formatDate } from './date-format.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DATE = ['year', 'month', 'day'] as const;

type Field = Exclude<keyof Moment, 'zone'>;
type Result = string | number | boolean;
type Accessor = [needs: readonly Field[], otherwise: Result, get: (moment: Required<Moment>) => Result];

const weekday = (moment: Moment): number => toDate(moment).getUTCDay();
const sinceMonday = (moment: Moment): number => (weekday(moment) + 6) % 7;
const dayInYear = (moment: Moment): number =>
  (toDate(moment).getTime() - toDate({ year: moment.year, zone: '' }).getTime()) / 1000 / DAY + 1;

/** A week of ISO 8601 belongs to the year of its Thursday. */
function weekInYear(moment: Moment): number {
  return Math.ceil(dayInYear(momentAt(localSeconds(moment) + (3 - sinceMonday(moment)) * DAY, '')) / 7);
}

const ACCESSORS: Record<string, Accessor> = {
  date: [DATE, '', ({ year, month, day, zone }) => formatMoment({ year, month, day, zone })],
  time: [['hour'], '', ({ hour, minute, second, zone }) => formatMoment({ hour, minute, second, zone })],
  year: [['year'], Number.NaN, ({ year }) => year],
  'leap-year': [['year'], Number.NaN, ({ year }) => daysInMonth(year, 2) === 29],
  'month-in-year': [['month'], Number.NaN, ({ month }) => month],
  'month-name': [['month'], '', ({ month }) => MONTHS[month - 1]],
  'month-abbreviation': [['month'], '', ({ month }) => MONTHS[month - 1].slice(0, 3)],
  'week-in-year': [DATE, Number.NaN, weekInYear],
  'week-in-month': [DATE, Number.NaN, (moment) => Math.ceil((moment.day + sinceMonday({ ...moment, day: 1 })) / 7)],
  'day-in-year': [DATE, Number.NaN, dayInYear],
  'day-in-month': [['day'], Number.NaN, ({ day }) => day],
  'day-of-week-in-month': [DATE, Number.NaN, ({ day }) => Math.ceil(day / 7)],
  'day-in-week': [DATE, Number.NaN, (moment) => weekday(moment) + 1],
  'day-name': [DATE, '', (moment) => WEEKDAYS[weekday(moment)]],
  'day-abbreviation': [DATE, '', (moment) => WEEKDAYS[weekday(moment)].slice(0, 3)],
  'hour-in-day': [['hour'], Number.NaN, ({ hour }) => hour],
  'minute-in-hour': [['hour'], Number.NaN, ({ minute }) => minute],
  'second-in-minute': [['hour'], Number.NaN, ({ second }) => second],
};

function add(start: Moment | undefined, duration: Duration | undefined): string {
  if (start?.year === undefined || !duration) return '';
  const months = start.year * 12 + (start.month ?? 1) - 1 + duration.months;
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  const day = Math.min(start.day ?? 1, daysInMonth(year, month));
  const end: Moment = momentAt(localSeconds({ ...start, year, month, day }) + duration.seconds, start.zone);
  if (Number.isNaN(end.year)) return '';
  // The result is as precise as the start, or more so where the duration needs it.
  if (start.hour === undefined && !end.hour && !end.minute && !end.second) {
    end.hour = undefined;
    if (start.day === undefined && end.day === 1) end.day = undefined;
    if (start.month === undefined && end.day === undefined && end.month === 1) end.month = undefined;
  }
  return formatMoment(end);
}

/** In the precision of the less precise of the two. */
function difference(start: Moment | undefined, end: Moment | undefined): string {
  if (start?.year === undefined || end?.year === undefined) return '';
  if (start.day === undefined || end.day === undefined) {
    const months = start.month && end.month ? end.month - start.month : 0;
    return formatDuration({ months: (end.year - start.year) * 12 + months, seconds: 0 });
  }
  const timed = start.hour !== undefined && end.hour !== undefined;
  const elapsed = timed ? epochSeconds(end) - epochSeconds(start) : (+toDate(end) - +toDate(start)) / 1000;
  return formatDuration({ months: 0, seconds: elapsed });
}

function sum(texts: string[]): string {
  const total = { months: 0, seconds: 0 };
  for (const duration of texts.map(parseDuration)) {
    if (!duration) return '';
    total.months += duration.months;
    total.seconds += duration.seconds;
  }
  return texts.length > 0 ? formatDuration(total) : '';
}

function seconds(text: string): number {
  const duration = parseDuration(text);
  if (duration) return duration.months === 0 ? duration.seconds : Number.NaN;
  const moment = parseMoment(text);
  return moment?.year === undefined ? Number.NaN : epochSeconds(moment);
}

function localDateTime(now: Date): string {
  const offset = -now.getTimezoneOffset();
  const size = Math.abs(offset);
  const zone = offset === 0 ? 'Z' : `${offset < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
  return formatMoment(momentAt(Math.floor(now.getTime() / 1000) + offset * 60, zone));
}

export function dateFunction(name: string, args: string[], now: Date): Result {
  const [first = localDateTime(now), second] = args;
  switch (name) {
    case 'date-time':
      return first;
    case 'add':
      return add(parseMoment(first), parseDuration(second));
    case 'difference':
      return difference(parseMoment(first), parseMoment(second));
    case 'add-duration':
    case 'sum':
      return sum(args);
    case 'format-date': {
      const moment = parseMoment(first);
      return moment ? formatDate(moment, second, (part) => dateFunction(part, [first], now)) : '';
    }
    case 'seconds':
      return seconds(first);
    case 'duration':
      return formatDuration({ months: 0, seconds: args.length > 0 ? Number(first || Number.NaN) : seconds(first) });
  }
  const [needs, otherwise, get] = ACCESSORS[name];
  const moment = parseMoment(first);
  return moment && needs.every((field) => moment[field] !== undefined) ? get(moment as Required<Moment>) : otherwise;
}
