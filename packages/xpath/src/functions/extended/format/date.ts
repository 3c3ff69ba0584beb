import { DateTime, Decimal, Duration, type Integer } from '@xylem/datatypes';
import type { Context } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import type { Atomic } from '../../../model/items.js';
import { CompilationCache } from '../cache.js';
import { type Marker, parseDatePicture } from './date-picture.js';
import { writeDigits } from './digits.js';
import { DAY_NAMES, inCaseOf, MONTH_NAMES } from './english.js';
import { resolveEQName } from './eqname.js';
import { formatInDigits, formatInSequence } from './integer.js';
import { formatTimezone, Place } from './timezone.js';

const CALENDARS = 'AD AH AME AM AP AS BE CB CE CL CS EE FE ISO JE KE KY ME MS NS OS RS SE SH SS TE VE VS';
const NOT_IN: Readonly<Record<string, string>> = { date: 'HhPmsf', time: 'YMDdFWwE' };

function dayNumber(value: DateTime): bigint {
  return BigInt(value.as('date').withTimezone(0).instant().toInteger()) / 86_400n;
}

/** From 1 for Monday to 7. Day 0, 1 January 1970, was a Thursday. */
function dayOfWeek(value: DateTime): number {
  return Number(((dayNumber(value) % 7n) + 10n) % 7n) + 1;
}

function dayOfYear(value: DateTime): number {
  return Number(dayNumber(value) - dayNumber(DateTime.of('date', { year: value.year }))) + 1;
}

/** In ISO 8601, a week belongs to the year and month of its Thursday. */
function thursdayOf(value: DateTime): DateTime {
  return value.add(new Duration(0, Decimal.from((4 - dayOfWeek(value)) * 86_400)));
}

function year(value: DateTime, { pattern, maxWidth = Infinity }: Marker): bigint {
  const digits = String(value.year).replace('-', '');
  const kept = maxWidth === Infinity && pattern && pattern.total > 1 ? pattern.total : maxWidth;
  return BigInt(digits.slice(-kept));
}

function numberOf(value: DateTime, marker: Marker): Integer {
  switch (marker.component) {
    case 'Y':
      return year(value, marker);
    case 'M':
      return value.month;
    case 'D':
      return value.day;
    case 'd':
      return dayOfYear(value);
    case 'F':
      return dayOfWeek(value);
    case 'W':
      return Math.ceil(dayOfYear(thursdayOf(value)) / 7);
    case 'w':
      return Math.ceil(thursdayOf(value).day / 7);
    case 'H':
      return value.hour;
    case 'h':
      return value.hour % 12 || 12;
    case 'm':
      return value.minute;
    default:
      return value.second.toInteger();
  }
}

/** Nothing for a component that is to be written as a number. */
function nameOf(value: DateTime, { component, token }: Marker, calendar: string): string | undefined {
  const named = token === 'N' || token === 'n' || token === 'Nn';
  const cased = (name: string): string => inCaseOf(named ? token : 'n', name);
  if (component === 'P') return cased(value.hour < 12 ? 'am' : 'pm');
  if (component === 'C') return cased(calendar);
  if (component === 'E' && calendar === 'ISO') return value.year < 0 ? '-' : '';
  if (component === 'E') return cased(value.year > 0 ? 'AD' : 'BC');
  if (component === 'M' && named) return cased(MONTH_NAMES[value.month - 1]);
  return component === 'F' && named ? cased(DAY_NAMES[dayOfWeek(value) - 1]) : undefined;
}

/** A name that is too long gets its usual three letters, unless the minimum width asks for more. */
function abbreviate(name: string, { minWidth, maxWidth = Infinity }: Marker): string {
  return name.length <= maxWidth ? name : name.slice(0, Math.min(maxWidth, Math.max(minWidth, 3)));
}

/** The digits are cut off, not rounded, so that the seconds stay as they are. */
function formatFraction(value: DateTime, { pattern, minWidth, maxWidth }: Marker): string {
  const { zero = 0x30, mandatory = 1, total = 1 } = pattern ?? {};
  const most = Math.max(total, maxWidth ?? (total === 1 ? Infinity : total));
  const [, fraction = ''] = String(value.second.round(most, 'down')).split('.');
  return writeDigits(fraction.padEnd(Math.max(mandatory, minWidth), '0'), zero, pattern, true);
}

function formatComponent(value: DateTime, marker: Marker, calendar: string, place: Place | undefined): string {
  const { component, token, pattern, minWidth } = marker;
  if (NOT_IN[value.kind]?.includes(component)) fail('FOFD1350', `An xs:${value.kind} has no component [${component}]`);
  if (component === 'f') return formatFraction(value, marker);
  if (component === 'Z' || component === 'z') return formatTimezone(value, marker, place);
  const name = nameOf(value, marker, calendar);
  if (name !== undefined) return abbreviate(name, marker).padEnd(marker.maxWidth === undefined ? 0 : minWidth);
  const n = BigInt(numberOf(value, marker));
  const ordinal = marker.variant === 'o';
  const inSequence = pattern ? undefined : formatInSequence(n, token, ordinal);
  return inSequence?.padEnd(minWidth) ?? formatInDigits(n, pattern, ordinal, minWidth);
}

function calendarNamed(context: Context, text: string): string {
  const name = resolveEQName(context, text);
  if (name?.namespaceURI) return name.expandedName;
  if (name && CALENDARS.split(' ').includes(name.localName)) return name.localName;
  return fail('FOFD1340', `${quote(text)} is not the name of a calendar`, 'The supported ones are AD and ISO.');
}

const pictures = new CompilationCache<(string | Marker)[]>();
const places = new CompilationCache<Place | null>();

/** Other languages and calendars fall back on English and AD, and the output then says so, as it must. */
export function formatDateTime(
  context: Context,
  item: Atomic<DateTime> | undefined,
  picture: string,
  language?: string,
  calendarName?: string,
  placeName?: string,
): string | undefined {
  if (!item) return undefined;
  const parts = pictures.get(context, picture, () => parseDatePicture(picture));
  const calendar = calendarName ? calendarNamed(context, calendarName) : 'AD';
  // A time has no date by which to tell summer time from winter time.
  const located = placeName && item.value.kind !== 'time' && item.value.timezone !== undefined;
  const place = (located && places.get(context, placeName, () => Place.named(placeName) ?? null)) || undefined;
  const value = place?.localize(item.value) ?? item.value;
  let text = calendar === 'AD' || calendar === 'ISO' ? '' : '[Calendar: AD]';
  if (language && !/^en(-|$)/i.test(language)) text += '[Language: en]';
  for (const part of parts) {
    text += typeof part === 'string' ? part : formatComponent(value, part, calendar === 'ISO' ? 'ISO' : 'AD', place);
  }
  return text;
}
