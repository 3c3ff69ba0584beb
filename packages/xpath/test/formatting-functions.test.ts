import { evaluateString } from '@xylem/xpath';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const run = (expression, options) => evaluateString(expression, undefined, options);
const failsWith = (code) => expect.objectContaining({ code });

describe('format-number', () => {
  it.each([
    ['1234567.891', '#,##0.00', '1,234,567.89'],
    ['0.125', '0.00', '0.12'],
    ['0.135e0', '0.00', '0.14'],
    ['12345678901234567890.5', '#.0', '12345678901234567890.5'],
    ['123456789', '##,##,##0', '1234,56,789'],
    ['0.5', '#.##', '.5'],
    ['0', '#', '0'],
    ['-6', '000;(0)', '(6)'],
    ['-0e0', '0', '-0'],
    ['0.0145', '0.0%', '1.4%'],
    ['xs:float(0.1)', '0.000000000000', '0.100000000000'],
    ['0.00012345', '00.0e00', '12.3e-05'],
    ['-1 div 0e0', '€0', '-€Infinity'],
    ['()', '€0', 'NaN'],
  ])('writes %s as %s', (value, picture, expected) =>
    expect(run(`format-number(${value}, '${picture}')`)).toBe(expected),
  );

  it('agrees with Intl on amounts', () => {
    const format = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
      roundingMode: 'halfEven',
    });
    fc.assert(
      fc.property(fc.stringMatching(/^-?[1-9][0-9]{0,20}\.[0-9]{1,4}$/), (amount) => {
        expect(run(`format-number(${amount}, '#,##0.00')`)).toBe(format.format(amount));
      }),
      { seed: 1 },
    );
  });

  it('uses the decimal formats of each expression', () => {
    const german = { decimalSeparator: ',', groupingSeparator: '.' };
    expect(run("format-number(1234.5, '#.##0,00', 'de')", { decimalFormats: { de: german } })).toBe('1.234,50');
    expect(run("format-number(1234.5, '0,0')", { decimalFormats: { '': german } })).toBe('1234,5');
    expect(run("format-number(1234.5, '0,0')")).toBe('1,2,3,4');
    expect(() => run("format-number(1, '0', 'de')")).toThrow(failsWith('FODF1280'));
  });

  it.each(['', '0.0.0', '0#', '#,', '0%%', '0 0', '0;0;0', '0e0%'])('rejects the picture "%s"', (picture) =>
    expect(() => run(`format-number(1, '${picture}')`)).toThrow(failsWith('FODF1310')),
  );
});

describe('format-integer', () => {
  it.each([
    [-42, '0000', '-0042'],
    [1234567, "#'##0", "1'234'567"],
    [112, '1;o', '112th'],
    [28, 'A', 'AB'],
    [1999, 'i', 'mcmxcix'],
    [0, 'I', '0'],
    [2024, 'Ww', 'Two Thousand and Twenty-Four'],
    [40, 'w;o', 'fortieth'],
    [42, '١', '٤٢'],
  ])('writes %d as %s', (value, picture, expected) =>
    expect(run(`format-integer(${value}, "${picture}")`)).toBe(expected),
  );
});

describe('format-dateTime', () => {
  const format = (picture, rest = '') =>
    run(`format-dateTime(xs:dateTime('2021-01-03T15:04:05.678+01:00'), '${picture}'${rest})`);

  it.each([
    ['[Y0001]-[M01]-[D01]T[H01]:[m]:[s].[f01][Z]', '2021-01-03T15:04:05.67+01:00'],
    ['[FNn], [D1o] [MNn] [Y]', 'Sunday, 3rd January 2021'],
    ['[FN,*-3] [D] [Mn,3-3] [Y01]', 'SUN 3 jan 21'],
    ['[h].[m] [PN] [z0] [ZZ] [Z0000]', '3.04 PM GMT+1 A +0100'],
    ['[FNn,3-5] [MNn,4-5] [MNn,1-7]', 'Sun Janu January'],
    ['[[[W]/[w]/[F1]/[d001]]]', '[53/5/7/003]'],
  ])('writes %s', (picture, expected) => expect(format(picture)).toBe(expected));

  it('moves to a named time zone', () => {
    expect(format('[H01]:[m] [ZN]', ", 'en', (), 'America/New_York'")).toBe('09:04 EST');
  });

  it('says when it falls back on English', () => {
    expect(format('[MNn]', ", 'de', (), ()")).toBe('[Language: en]January');
  });

  it('rejects bad pictures and missing components', () => {
    expect(() => format('[yyyy]')).toThrow(failsWith('FOFD1340'));
    expect(() => format('[Y')).toThrow(failsWith('FOFD1340'));
    expect(() => run("format-date(xs:date('2021-01-03'), '[H]')")).toThrow(failsWith('FOFD1350'));
  });
});
