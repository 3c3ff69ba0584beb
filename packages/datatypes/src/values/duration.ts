import { toEpochDay } from './calendar.js';
import { skipDigits } from './date-time-text.js';
import { Decimal } from './decimal.js';
import {
  addIntegers,
  compareIntegers,
  floorDivide,
  type Integer,
  modulo,
  multiplyIntegers,
  negateInteger,
  quotient,
  remainder,
} from './integer.js';

export type DurationKind = 'duration' | 'yearMonthDuration' | 'dayTimeDuration';

/** The parts of a duration's canonical form, each with the duration's sign. */
export interface DurationComponents {
  years: Integer;
  months: number;
  days: Integer;
  hours: number;
  minutes: number;
  seconds: Decimal;
}

const DESIGNATORS = 'YMDHMS';
/** Months in each of the first two units, seconds in each of the others. */
const UNIT_SIZES = [12, 1, 86_400, 3600, 60, 1];
const DAYS = 2;
const HOURS = 3;
const SECONDS = 5;

/** Checks a literal, passing each number in it to `visit` with the index of its designator. */
export function scanDuration(
  text: string,
  kind: DurationKind,
  visit?: (unit: number, digits: string) => void,
): boolean {
  let i = text.startsWith('-') ? 1 : 0;
  if (!text.startsWith('P', i++)) return false;
  let unit = kind === 'dayTimeDuration' ? DAYS : 0;
  let limit = kind === 'yearMonthDuration' ? DAYS : HOURS;
  do {
    if (limit === HOURS && text.startsWith('T', i)) {
      unit = HOURS;
      limit = SECONDS + 1;
      i++;
    }
    const start = i;
    i = skipDigits(text, i);
    if (i === start || i === text.length) return false;
    if (text.charCodeAt(i) === 0x2e) {
      const point = i;
      i = skipDigits(text, i + 1);
      if (i === point + 1 || i === text.length) return false;
      unit = Math.max(unit, SECONDS);
    }
    while (unit < limit && DESIGNATORS.charCodeAt(unit) !== text.charCodeAt(i)) unit++;
    if (unit >= limit) return false;
    visit?.(unit, text.slice(start, i));
    unit++;
  } while (++i < text.length);
  return true;
}

/** The four months from which XSD measures durations to order them, as months since year 0. */
const REFERENCE_MONTHS = [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6];

function endFrom(referenceMonth: number, duration: Duration): Decimal {
  const months = addIntegers(duration.months, referenceMonth);
  const day = toEpochDay(floorDivide(months, 12), modulo(months, 12) + 1, 1);
  return Decimal.of(multiplyIntegers(day, 86_400), 0).add(duration.seconds);
}

/** An immutable xs:duration: a number of months and a number of seconds, which do not differ in sign. */
export class Duration {
  constructor(
    readonly months: Integer,
    readonly seconds: Decimal,
  ) {}

  /** The value of a literal of this kind, or nothing for any other text. */
  static parse(text: string, kind: DurationKind = 'duration'): Duration | undefined {
    let months = Decimal.ZERO;
    let seconds = Decimal.ZERO;
    const valid = scanDuration(text, kind, (unit, digits) => {
      const amount = (Decimal.parse(digits) as Decimal).multiply(Decimal.of(UNIT_SIZES[unit], 0));
      if (unit < DAYS) months = months.add(amount);
      else seconds = seconds.add(amount);
    });
    if (!valid) return undefined;
    const duration = new Duration(months.unscaled, seconds);
    return text.startsWith('-') ? duration.negate() : duration;
  }

  get sign(): number {
    return compareIntegers(this.months, 0) || this.seconds.sign;
  }

  components(): DurationComponents {
    const whole = this.seconds.toInteger();
    const inDay = Number(remainder(whole, 86_400));
    return {
      years: quotient(this.months, 12),
      months: Number(remainder(this.months, 12)),
      days: quotient(whole, 86_400),
      hours: Math.trunc(inDay / 3600) + 0,
      minutes: (Math.trunc(inDay / 60) % 60) + 0,
      seconds: this.seconds.remainder(Decimal.of(60, 0)),
    };
  }

  /** For two year-month durations or two day-time durations, as are `subtract` and `ratio`. */
  add(other: Duration): Duration {
    return new Duration(addIntegers(this.months, other.months), this.seconds.add(other.seconds));
  }

  subtract(other: Duration): Duration {
    return this.add(other.negate());
  }

  negate(): Duration {
    return new Duration(negateInteger(this.months), this.seconds.negate());
  }

  /** Months are rounded to the nearest whole one, here and in `divide`. */
  multiply(factor: Decimal): Duration {
    return new Duration(Decimal.from(this.months).multiply(factor).round().unscaled, this.seconds.multiply(factor));
  }

  divide(divisor: Decimal): Duration {
    return new Duration(Decimal.from(this.months).divide(divisor).round().unscaled, this.seconds.divide(divisor));
  }

  ratio(other: Duration): Decimal {
    if (other.months === 0) return this.seconds.divide(other.seconds);
    return Decimal.from(this.months).divide(Decimal.from(other.months));
  }

  equals(other: Duration): boolean {
    return this.months === other.months && this.seconds.equals(other.seconds);
  }

  /** -1, 0 or 1, or NaN where the order depends on the starting date, as for P1M and P30D. */
  compare(other: Duration): number {
    const byMonths = compareIntegers(this.months, other.months);
    const bySeconds = this.seconds.compare(other.seconds);
    if (byMonths * bySeconds >= 0) return byMonths || bySeconds;
    const [first, ...rest] = REFERENCE_MONTHS.map((month) => endFrom(month, this).compare(endFrom(month, other)));
    return first !== 0 && rest.every((order) => order === first) ? first : Number.NaN;
  }

  /** The canonical form. The kind matters only for zero, which is `P0M` as a year-month duration. */
  toString(kind: DurationKind = 'duration'): string {
    if (this.sign === 0) return kind === 'yearMonthDuration' ? 'P0M' : 'PT0S';
    if (this.sign < 0) return `-${this.negate()}`;
    const { years, months, days, hours, minutes, seconds } = this.components();
    const part = (amount: Integer, designator: string): string => (amount === 0 ? '' : `${amount}${designator}`);
    const time = part(hours, 'H') + part(minutes, 'M') + (seconds.sign === 0 ? '' : `${seconds}S`);
    return `P${part(years, 'Y')}${part(months, 'M')}${part(days, 'D')}${time && `T${time}`}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
