import { XmlError } from '@xylem/base';
import {
  addIntegers,
  compareDecimalText,
  Decimal,
  doubleToString,
  floatToString,
  fractionDigits,
  multiplyIntegers,
  parseDouble,
  parseFloat32,
  parseInteger,
  subtractIntegers,
  totalDigits,
} from '@xylem/datatypes';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const d = (text) => Decimal.parse(text);
const seeded = { seed: 1, numRuns: 1000 };
const literal = fc.stringMatching(/^[+-]?[0-9]{1,22}(\.[0-9]{0,20})?$|^[+-]?[019]{0,3}\.[019]{1,3}$/);

/** The value times 10^20, worked out without Decimal. */
function scaled(text) {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(20, '0'));
}

describe('Decimal', () => {
  it.each([
    ['+001.500', '1.5'],
    ['-0.0', '0'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['-.00000000000000000000100', '-0.000000000000000000001'],
    ['9007199254740993', '9007199254740993'],
    ['100000000000000000000000.000', '100000000000000000000000'],
  ])('reads %s as %s', (text, canonical) => expect(String(d(text))).toBe(canonical));

  it.each(['', '.', '+', '-.', '1.2.3', '1e3', ' 1', '0x10', '1,5', '１', '1234567890123456789x'])(
    'rejects "%s"',
    (text) => expect(d(text)).toBeUndefined(),
  );

  it('agrees with bigint arithmetic', () => {
    fc.assert(
      fc.property(literal, literal, (a, b) => {
        const [x, y] = [scaled(a), scaled(b)];
        expect(d(a).add(d(b))).toEqual(Decimal.of(x + y, 20));
        expect(d(a).subtract(d(b))).toEqual(Decimal.of(x - y, 20));
        expect(d(a).multiply(d(b))).toEqual(Decimal.of(x * y, 40));
        expect(d(a).compare(d(b))).toBe(x < y ? -1 : x > y ? 1 : 0);
        expect(d(a).toNumber()).toBe(Number(a) + 0);
        if (y === 0n) return;
        expect(BigInt(d(a).integerDivide(d(b)))).toBe(x / y);
        expect(d(a).remainder(d(b))).toEqual(Decimal.of(x % y, 20));
        expect(d(a).multiply(d(b)).divide(d(b))).toEqual(d(a));
      }),
      seeded,
    );
  });

  it('answers the same from the text as from the value', () => {
    fc.assert(
      fc.property(literal, literal, (a, b) => {
        expect(compareDecimalText(a, b)).toBe(d(a).compare(d(b)));
        expect(totalDigits(a)).toBe(d(a).totalDigits);
        expect(fractionDigits(a)).toBe(d(a).scale);
      }),
      seeded,
    );
    expect(compareDecimalText('-0.0', '+0')).toBe(0);
    expect(['0', '0.001', '1200', '012.30'].map(totalDigits)).toEqual([1, 3, 4, 3]);
  });

  it('rounds only quotients that do not end', () => {
    expect(String(d('2').divide(d('3')))).toBe('0.666666666666666667');
    expect(String(d('1').divide(d('3000000')))).toBe('0.000000333333333333333333');
    expect(d('1').divide(Decimal.from(2n ** 80n)).scale).toBe(80);
    expect(() => d('1').divide(Decimal.ZERO)).toThrow(XmlError);
  });

  it.each([
    ['half-ceiling', '3 -2 4 2 -3'],
    ['half-even', '2 -2 4 2 -3'],
    ['half-up', '3 -3 4 2 -3'],
    ['floor', '2 -3 3 2 -3'],
    ['ceiling', '3 -2 4 3 -2'],
    ['down', '2 -2 3 2 -2'],
  ])('rounds %s', (mode, expected) => {
    expect(['2.5', '-2.5', '3.5', '2.1', '-2.9'].map((text) => d(text).round(0, mode)).join(' ')).toBe(expected);
  });

  it('rounds to any place', () => {
    expect([2, -2, 1e9, -1e9].map((places) => d('1250.005').round(places)).join(' ')).toBe('1250.01 1300 1250.005 0');
  });

  it('converts doubles', () => {
    expect([0.1, -0, 1e21, 1.5e-7].map(Decimal.from).join(' ')).toBe('0.1 0 1000000000000000000000 0.00000015');
    expect(String(Decimal.fromDoubleExact(0.1))).toBe('0.1000000000000000055511151231257827021181583404541015625');
    expect(() => Decimal.from(Number.NaN)).toThrow(XmlError);
  });
});

describe('integers', () => {
  it('are numbers exactly when that is safe', () => {
    expect(parseInteger('+0009007199254740991')).toBe(9007199254740991);
    expect(parseInteger('9007199254740992')).toBe(9007199254740992n);
    expect(addIntegers(9007199254740991, 2)).toBe(9007199254740993n);
    expect(subtractIntegers(9007199254740993n, 2)).toBe(9007199254740991);
  });

  it('have no negative zero', () => {
    expect([parseInteger('-0'), multiplyIntegers(-1, 0)]).toEqual([0, 0]);
  });
});

describe('floats and doubles', () => {
  it('reads the forms of XSD and no others', () => {
    const texts = ['1E3', '-.5e-1', '-0', 'INF', '+INF', '-INF', 'NaN', '1e999'];
    expect(texts.map((text) => parseDouble(text))).toEqual([
      1000,
      -0.05,
      -0,
      Infinity,
      Infinity,
      -Infinity,
      NaN,
      Infinity,
    ]);
    for (const text of ['', 'e1', '1e', '1e+', '.', 'Infinity', '0x1', '-NaN', '1e1.0']) {
      expect(parseDouble(text), text).toBeUndefined();
    }
  });

  it('rounds a float once, from its digits', () => {
    expect(parseFloat32('16777217')).toBe(16777216);
    expect(parseFloat32('16777217.0000000000000001')).toBe(16777218);
    expect(parseFloat32('340282356779733661637539395458142568447')).toBe(3.4028234663852886e38);
    expect(parseFloat32('340282356779733661637539395458142568448')).toBe(Infinity);
  });

  it('prints as XPath does', () => {
    expect([1e6, 999999.5, 1e-6, 1.5e-7, -0].map(doubleToString).join(' ')).toBe('1.0E6 999999.5 0.000001 1.5E-7 -0');
    expect([0.1, 3.4028235e38].map(Math.fround).map(floatToString)).toEqual(['0.1', '3.4028235E38']);
  });
});
