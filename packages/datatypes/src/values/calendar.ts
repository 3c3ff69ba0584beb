// The proleptic Gregorian calendar, with a year 0, for years of any size.
import { addIntegers, floorDivide, type Integer, modulo, multiplyIntegers } from './integer.js';

/** The calendar repeats after 400 years, which have this many days. */
const DAYS_PER_CYCLE = 146_097;
/** From 1 March of year 0 to 1 January 1970. */
const EPOCH_DAY = 719_468;

export function isLeapYear(year: Integer): boolean {
  const inCycle = typeof year === 'number' ? year : Number(year % 400n);
  return inCycle % 4 === 0 && (inCycle % 100 !== 0 || inCycle % 400 === 0);
}

export function daysInMonth(year: Integer, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

// Counting years from March puts the leap day last, and gives every five months 153 days.

function daysBeforeYear(yearInCycle: number): number {
  return (
    yearInCycle * 365 + Math.floor(yearInCycle / 4) - Math.floor(yearInCycle / 100) + Math.floor(yearInCycle / 400)
  );
}

function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5);
}

/** Days since 1 January 1970. */
export function toEpochDay(year: Integer, month: number, day: number): Integer {
  const marchYear = month > 2 ? year : addIntegers(year, -1);
  const inCycle = daysBeforeYear(modulo(marchYear, 400)) + daysBeforeMonth((month + 9) % 12) + day - 1;
  return addIntegers(multiplyIntegers(floorDivide(marchYear, 400), DAYS_PER_CYCLE), inCycle - EPOCH_DAY);
}

export function fromEpochDay(epochDay: Integer): { year: Integer; month: number; day: number } {
  const days = addIntegers(epochDay, EPOCH_DAY);
  const inCycle = modulo(days, DAYS_PER_CYCLE);
  let yearInCycle = Math.floor(inCycle / 365);
  if (daysBeforeYear(yearInCycle) > inCycle) yearInCycle--;
  const inYear = inCycle - daysBeforeYear(yearInCycle);
  const monthsSinceMarch = Math.floor((5 * inYear + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  return {
    year: addIntegers(multiplyIntegers(floorDivide(days, DAYS_PER_CYCLE), 400), yearInCycle + (month > 2 ? 0 : 1)),
    month,
    day: inYear - daysBeforeMonth(monthsSinceMarch) + 1,
  };
}
