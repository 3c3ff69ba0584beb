import { DateTime, Decimal, Duration } from '@xylem/datatypes';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const dateTime = (text) => DateTime.parse('dateTime', text);

describe('DateTime', () => {
  it('agrees with Date on the calendar', () => {
    const milliseconds = fc.bigInt(-8_000_000_000_000_000n, 8_000_000_000_000_000n).map(Number);
    fc.assert(
      fc.property(milliseconds, fc.integer({ min: -840, max: 840 }), (time, timezone) => {
        const value = DateTime.fromEpochMilliseconds(time, timezone);
        const date = new Date(time + timezone * 60_000);
        expect([value.year, value.month, value.day, value.hour]).toEqual([
          date.getUTCFullYear(),
          date.getUTCMonth() + 1,
          date.getUTCDate(),
          date.getUTCHours(),
        ]);
        expect(dateTime(String(value)).toEpochMilliseconds()).toBe(time);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it.each([
    ['2000-01-31T12:00:00Z', 'P1M', '2000-02-29T12:00:00Z'],
    ['2000-01-12T12:13:14Z', 'P1Y3M5DT7H10M3.3S', '2001-04-17T19:23:17.3Z'],
    ['0001-01-01T00:00:00', '-PT0.000000000001S', '0000-12-31T23:59:59.999999999999'],
    ['99999999999999999999-12-31T23:59:59', 'PT1S', '100000000000000000000-01-01T00:00:00'],
  ])('adds to %s %s', (start, duration, end) =>
    expect(String(dateTime(start).add(Duration.parse(duration)))).toBe(end),
  );

  it('subtracts across time zones', () => {
    const difference = dateTime('2000-10-30T06:12:00').subtract(dateTime('1999-11-28T09:00:00Z'), -300);
    expect(String(difference)).toBe('P337DT2H12M');
  });

  it('adjusts to a time zone', () => {
    expect(String(DateTime.parse('date', '2002-03-07-07:00').adjustToTimezone(-600))).toBe('2002-03-06-10:00');
    expect(String(DateTime.parse('time', '10:00:00-07:00').adjustToTimezone(600))).toBe('03:00:00+10:00');
    expect(String(dateTime('2002-03-07T10:00:00Z').adjustToTimezone(undefined))).toBe('2002-03-07T10:00:00');
  });

  it('has no order between a local value and a zoned one within 14 hours', () => {
    const local = dateTime('2000-01-15T00:00:00');
    expect(local.compare(dateTime('2000-01-15T14:00:00Z'))).toBeNaN();
    expect(local.compare(dateTime('2000-01-15T14:00:01Z'))).toBe(-1);
    expect(dateTime('2000-01-15T14:00:01Z').compare(local)).toBe(1);
    expect(local.compare(dateTime('2000-01-15T05:00:00Z'), -300)).toBe(0);
  });

  it('casts by dropping fields', () => {
    const kinds = ['date', 'time', 'gYearMonth', 'gYear', 'gMonthDay', 'gMonth', 'gDay'];
    expect(kinds.map((kind) => dateTime('-0044-03-15T09:05:01.50Z').as(kind)).join(' ')).toBe(
      '-0044-03-15Z 09:05:01.5Z -0044-03Z -0044Z --03-15Z --03Z ---15Z',
    );
  });
});

describe('Duration', () => {
  it.each([
    ['P1Y', 'P364D', 1],
    ['P1Y', 'P365D', NaN],
    ['P1Y', 'P366D', NaN],
    ['P1Y', 'P367D', -1],
    ['P1M', 'P27D', 1],
    ['P1M', 'P30D', NaN],
    ['P1M', 'P32D', -1],
    ['P1D', 'PT24H', 0],
    ['-P1M', 'PT0S', -1],
  ])('orders %s and %s', (a, b, order) => expect(Duration.parse(a).compare(Duration.parse(b))).toBe(order));

  it('gives signed components', () => {
    expect(Duration.parse('-P14MT49H1.5S').components()).toEqual({
      years: -1,
      months: -2,
      days: -2,
      hours: -1,
      minutes: 0,
      seconds: Decimal.from(-1.5),
    });
  });

  it('multiplies and divides', () => {
    expect(String(Duration.parse('P2Y11M').multiply(Decimal.from(2.3)))).toBe('P6Y9M');
    expect(String(Duration.parse('P1DT2H30M10.5S').divide(Decimal.from(1.5)))).toBe('PT17H40M7S');
    expect(String(Duration.parse('P3Y4M').ratio(Duration.parse('-P1Y4M')))).toBe('-2.5');
  });
});
