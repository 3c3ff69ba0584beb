import type { XsdVersion } from '../version.js';
import { daysInMonth, fromEpochDay, toEpochDay } from './calendar.js';
import { DATE_TIME_CHECKS, type DateTimeKind, skipDigits, twoDigits } from './date-time-text.js';
import { Decimal } from './decimal.js';
import { Duration } from './duration.js';
import {
  addIntegers,
  floorDivide,
  type Integer,
  modulo,
  multiplyIntegers,
  negateInteger,
  parseInteger,
} from './integer.js';

export interface DateTimeFields {
  year?: Integer;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: Decimal;
  /** Minutes east of UTC. */
  timezone?: number;
}

const YEAR = 1;
const MONTH = 2;
const DAY = 4;
const TIME = 8;
const PARTS: Readonly<Record<DateTimeKind, number>> = {
  dateTime: YEAR | MONTH | DAY | TIME,
  date: YEAR | MONTH | DAY,
  time: TIME,
  gYearMonth: YEAR | MONTH,
  gYear: YEAR,
  gMonthDay: MONTH | DAY,
  gMonth: MONTH,
  gDay: DAY,
};

const SECONDS_PER_DAY = 86_400;
const MAX_TIMEZONE = 14 * 60;

function pad(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

function formatTimezone(timezone: number | undefined): string {
  if (timezone === undefined) return '';
  if (timezone === 0) return 'Z';
  const minutes = Math.abs(timezone);
  return `${timezone < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

function parseTimezone(text: string, i: number): number | undefined {
  if (i === text.length) return undefined;
  if (i + 1 === text.length) return 0;
  const minutes = twoDigits(text, i + 1) * 60 + twoDigits(text, i + 4);
  return text.charCodeAt(i) === 0x2d ? 0 - minutes : minutes;
}

/**
 * An immutable value of one of the eight date and time types. Fields that its kind lacks hold those of
 * 1972-01-01T00:00:00, a leap year, so that all values lie on one time line.
 */
export class DateTime {
  private constructor(
    readonly kind: DateTimeKind,
    readonly year: Integer,
    readonly month: number,
    readonly day: number,
    readonly hour: number,
    readonly minute: number,
    readonly second: Decimal,
    /** Minutes east of UTC, or nothing for a local time. */
    readonly timezone: number | undefined,
  ) {}

  /** Takes the fields that the kind has, which must be in range. Hour 24 is midnight of the next day. */
  static of(kind: DateTimeKind, fields: DateTimeFields): DateTime {
    const parts = PARTS[kind];
    const year = parts & YEAR ? (fields.year ?? 1972) : 1972;
    const month = parts & MONTH ? (fields.month ?? 1) : 1;
    const day = parts & DAY ? (fields.day ?? 1) : 1;
    if (!(parts & TIME)) return new DateTime(kind, year, month, day, 0, 0, Decimal.ZERO, fields.timezone);
    const { hour = 0, minute = 0, second = Decimal.ZERO, timezone } = fields;
    const value = new DateTime(kind, year, month, day, hour, minute, second, timezone);
    return hour === 24 ? DateTime.fromClock(kind, value.clock(0), timezone) : value;
  }

  /** The value of a literal of this kind, or nothing for any other text. XSD 1.0 has no year 0000. */
  static parse(kind: DateTimeKind, text: string, version: XsdVersion = '1.1'): DateTime | undefined {
    if (!DATE_TIME_CHECKS[kind](text, version)) return undefined;
    const parts = PARTS[kind];
    let year: Integer | undefined;
    let month = 1;
    let day = 1;
    let i = kind === 'time' ? -1 : kind === 'gDay' ? 2 : 1;
    if (parts & YEAR) {
      i = skipDigits(text, 1);
      year = i === 4 ? twoDigits(text, 0) * 100 + twoDigits(text, 2) : parseInteger(text.slice(0, i));
    }
    if (parts & MONTH) {
      month = twoDigits(text, i + 1);
      i += 3;
    }
    if (parts & DAY) {
      day = twoDigits(text, i + 1);
      i += 3;
    }
    if (!(parts & TIME))
      return new DateTime(kind, year ?? 1972, month, day, 0, 0, Decimal.ZERO, parseTimezone(text, i));
    const hour = twoDigits(text, i + 1);
    const minute = twoDigits(text, i + 4);
    const end = text[i + 9] === '.' ? skipDigits(text, i + 10) : i + 9;
    const second = Decimal.parse(text.slice(i + 7, end));
    const value = DateTime.of(kind, { year, month, day, hour, minute, second, timezone: parseTimezone(text, end) });
    return version === '1.0' && value.year === 0 ? DateTime.of(kind, { ...value, year: 1 }) : value;
  }

  /** The xs:dateTime of a JavaScript time value, as a clock in `timezone` shows it. */
  static fromEpochMilliseconds(milliseconds: number, timezone = 0): DateTime {
    return DateTime.fromClock('dateTime', Decimal.from(milliseconds + timezone * 60_000).movePoint(-3), timezone);
  }

  private static fromClock(kind: DateTimeKind, seconds: Decimal, timezone: number | undefined): DateTime {
    const whole = seconds.round(0, 'floor');
    const inDay = modulo(whole.unscaled, SECONDS_PER_DAY);
    const { year, month, day } = fromEpochDay(floorDivide(whole.unscaled, SECONDS_PER_DAY));
    const hour = Math.floor(inDay / 3600);
    const minute = Math.floor(inDay / 60) % 60;
    const second = seconds.subtract(whole).add(Decimal.of(inDay % 60, 0));
    return DateTime.of(kind, { year, month, day, hour, minute, second, timezone });
  }

  /** Casts to another kind, dropping the fields that it lacks. */
  as(kind: DateTimeKind): DateTime {
    return kind === this.kind ? this : DateTime.of(kind, this);
  }

  /** The same clock reading in another time zone, or in none. */
  withTimezone(timezone: number | undefined): DateTime {
    return new DateTime(this.kind, this.year, this.month, this.day, this.hour, this.minute, this.second, timezone);
  }

  /** The same instant in another time zone. To or from no zone, the clock reading stays. */
  adjustToTimezone(timezone: number | undefined): DateTime {
    if (timezone === undefined || this.timezone === undefined) return this.withTimezone(timezone);
    return DateTime.fromClock(this.kind, this.clock(this.timezone - timezone), timezone);
  }

  /** Adds the months, keeping the day within the new month, and then the seconds. */
  add(duration: Duration): DateTime {
    const months = addIntegers(duration.months, this.month - 1);
    const year = addIntegers(this.year, floorDivide(months, 12));
    const month = modulo(months, 12) + 1;
    const day = Math.min(this.day, daysInMonth(year, month));
    const moved = new DateTime(this.kind, year, month, day, this.hour, this.minute, this.second, this.timezone);
    return DateTime.fromClock(this.kind, moved.clock(0).add(duration.seconds), this.timezone);
  }

  /** The time from `other` to this value. */
  subtract(other: DateTime, implicitTimezone = 0): Duration {
    return new Duration(0, this.instant(implicitTimezone).subtract(other.instant(implicitTimezone)));
  }

  /** Seconds from 1970-01-01T00:00:00Z to the start of this value. */
  instant(implicitTimezone = 0): Decimal {
    return this.clock(this.timezone ?? implicitTimezone);
  }

  toEpochMilliseconds(implicitTimezone = 0): number {
    return this.instant(implicitTimezone).movePoint(3).round(0, 'floor').toNumber();
  }

  /**
   * -1, 0 or 1. Without an implicit time zone the order is XSD's partial one: a local value and a zoned one that are
   * within 14 hours of each other give NaN.
   */
  compare(other: DateTime, implicitTimezone?: number): number {
    if (this.timezone === other.timezone && this.year === other.year) {
      const days = (this.month - other.month) * 32 + this.day - other.day;
      const minutes = (days * 24 + this.hour - other.hour) * 60 + this.minute - other.minute;
      return Math.sign(minutes) || this.second.compare(other.second);
    }
    if (implicitTimezone !== undefined || (this.timezone === undefined) === (other.timezone === undefined)) {
      return this.instant(implicitTimezone).compare(other.instant(implicitTimezone));
    }
    const order = this.instant(MAX_TIMEZONE).compare(other.instant(MAX_TIMEZONE));
    return order === this.instant(-MAX_TIMEZONE).compare(other.instant(-MAX_TIMEZONE)) ? order : Number.NaN;
  }

  /** The canonical form of XSD 1.1 and XPath, which keeps the time zone. */
  toString(): string {
    const parts = PARTS[this.kind];
    let text = this.kind === 'time' ? '' : this.kind === 'gDay' ? '--' : '-';
    if (parts & YEAR) {
      text =
        this.year < 0 ? `-${String(negateInteger(this.year)).padStart(4, '0')}` : String(this.year).padStart(4, '0');
    }
    if (parts & MONTH) text += `-${pad(this.month)}`;
    if (parts & DAY) text += `-${pad(this.day)}`;
    if (parts & TIME) {
      const second = `${this.second.toInteger() < 10 ? '0' : ''}${this.second}`;
      text += `${parts & DAY ? 'T' : ''}${pad(this.hour)}:${pad(this.minute)}:${second}`;
    }
    return text + formatTimezone(this.timezone);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Seconds since 1970, if the fields are read `offset` minutes east of UTC. */
  private clock(offset: number): Decimal {
    const midnight = multiplyIntegers(toEpochDay(this.year, this.month, this.day), SECONDS_PER_DAY);
    return Decimal.of(addIntegers(midnight, (this.hour * 60 + this.minute - offset) * 60), 0).add(this.second);
  }
}
