import { NamespaceScope } from '@xylem/base';
import {
  builtinType,
  builtinTypes,
  formatBase64,
  formatHex,
  normalizeWhiteSpace,
  parseBase64,
  parseHex,
} from '@xylem/datatypes';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const scope = NamespaceScope.root.bind('p', 'urn:a').bind('q', 'urn:a');

// Valid texts, with ">" before a canonical form that differs; then invalid ones.
const LITERALS = {
  boolean: ['true|1>true|0>false', '|True|2'],
  decimal: ['+01.50>1.5|2.0>2', '|.|1e3'],
  integer: ['-007>-7|123456789012345678901234567890', '|1.0|+'],
  byte: ['-128|127|0000000000000000001>1', '128|-129'],
  long: ['-9223372036854775808|9223372036854775807', '9223372036854775808|-9223372036854775809'],
  unsignedLong: ['18446744073709551615|-0>0', '18446744073709551616|-1'],
  positiveInteger: ['+1>1', '0|-0|-00000000000000000000'],
  float: ['0.1>1.0E-1|-0>-0.0E0|+INF>INF|NaN', 'inf|1f'],
  double: ['100>1.0E2|1.25e-3>1.25E-3', '1d|E1'],
  duration: [
    'P13M>P1Y1M|-PT90.50S>-PT1M30.5S|P0Y>PT0S|P1MT1M',
    'P|PT|P1DT|P1S|P1M1Y|P1.5D|PT1.S|PT.5S|P-1D|PT1HT1M|P1',
  ],
  yearMonthDuration: ['P0Y>P0M', 'P1D|PT1M'],
  dayTimeDuration: ['PT25H>P1DT1H', 'P1M|P0Y1D'],
  dateTime: [
    '1999-12-31T24:00:00>2000-01-01T00:00:00|2024-01-01T00:00:00.10-00:00>2024-01-01T00:00:00.1Z',
    '2024-01-01|2024-01-01T24:00:00.1',
  ],
  dateTimeStamp: ['2024-01-01T00:00:00+14:00', '2024-01-01T00:00:00'],
  date: [
    '2000-02-29|0000-01-01|-12345-01-01-05:00',
    '1900-02-29|2024-04-31|2024-1-1|02024-01-01|+2024-01-01|2024-01-01+14:01',
  ],
  time: ['24:00:00>00:00:00|23:59:59.999999999999999999Z', '23:59:60|12:00|12:00:00.|12:00:00z'],
  gYearMonth: ['2024-12Z', '2024-13|2024'],
  gYear: ['2024-05:00|-0001', '24|2024-05'],
  gMonthDay: ['--02-29', '--02-30|02-28'],
  gMonth: ['--05|--05-05:00', '--05--|--13'],
  gDay: ['---31', '---32|---00|--31'],
  hexBinary: ['|0aF1>0AF1', '0|0G|0a f1'],
  base64Binary: ['|QQ = =>QQ==|QUI=|QU JD>QUJD', 'QQ|QR==|QUJ=|QQ==QQ==|====|é'],
  QName: ['a|p:a|xml:lang', '|z:a|p:|:a|p:a:b|1'],
  language: ['en|de-1996', '|en_GB|1a|en-|abcdefghi'],
  Name: ['a:b|_é', '|1a|a b'],
  NCName: ['a-1|_.é', '|a:b|-a|a/b|a×'],
  NMTOKENS: ['1 a:b', '|a, b'],
};

describe('lexical spaces', () => {
  it.each(Object.entries(LITERALS))('%s', (name, [valid, invalid]) => {
    const { check, parse, canonical } = builtinType(name);
    for (const [text, expected = text] of valid.split('|').map((entry) => entry.split('>'))) {
      expect(check(text, scope), text).toBe(true);
      expect(canonical(parse(text, scope))).toBe(expected);
    }
    for (const text of invalid.split('|'))
      expect([check(text, scope), parse(text, scope)], text).toEqual([false, undefined]);
  });

  it('check, parse, canonical and explain agree on damaged literals', () => {
    const samples = Object.values(LITERALS).flatMap((lists) => lists.join('|').split(/[|>]/));
    const edit = fc.tuple(fc.nat(24), fc.nat(1), fc.constantFrom('', ...'0129-+:.TZPSe= '));
    const types = [...builtinTypes('1.0').values(), ...builtinTypes('1.1').values()];
    fc.assert(
      fc.property(fc.constantFrom(...samples), edit, (sample, [at, removed, added]) =>
        types.every((type) => {
          const text = normalizeWhiteSpace([...sample].toSpliced(at, removed, added).join(''), type.whiteSpace);
          const value = type.parse(text, scope);
          if (value === undefined) return !type.check(text, scope) && type.explain(text, scope).message !== '';
          return type.check(text, scope) && type.key(type.parse(type.canonical(value), scope)) === type.key(value);
        }),
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('writes and reads binary data as Buffer does', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(formatBase64(bytes)).toBe(Buffer.from(bytes).toString('base64'));
        expect(formatHex(bytes)).toBe(Buffer.from(bytes).toString('hex').toUpperCase());
        expect([parseBase64(formatBase64(bytes)), parseHex(formatHex(bytes))]).toEqual([bytes, bytes]);
      }),
      { seed: 1 },
    );
  });

  it('measures characters, octets and items', () => {
    const lengths = Object.entries({
      string: 'a😀',
      hexBinary: '0A0B0C',
      base64Binary: 'QQ==',
      IDREFS: 'a b',
      QName: 'a',
    });
    expect(lengths.map(([name, text]) => builtinType(name).length(text))).toEqual([2, 3, 1, 2, undefined]);
  });

  it("normalizes only XML's white space", () => {
    expect(normalizeWhiteSpace('\u00a0a \r\n b\t', 'collapse')).toBe('\u00a0a b');
    expect(normalizeWhiteSpace(' \n ', 'collapse')).toBe('');
    expect(normalizeWhiteSpace('a\r\nb', 'replace')).toBe('a  b');
  });
});

describe('versions', () => {
  it('differ in their types', () => {
    const added = [...builtinTypes('1.1').keys()].filter((name) => !builtinType(name, '1.0'));
    expect(added).toEqual(['anyAtomicType', 'yearMonthDuration', 'dayTimeDuration', 'dateTimeStamp']);
    expect(builtinTypes('1.0').size).toBe(45);
  });

  it.each([
    ['gYear', '0000'],
    ['double', '+INF'],
    ['anyURI', '100%'],
    ['anyURI', 'a#b#c'],
  ])('only 1.1 takes as %s %s', (name, text) => {
    expect([builtinType(name, '1.0').check(text), builtinType(name, '1.1').check(text)]).toEqual([false, true]);
  });

  it.each([
    ['double', 'NaN', 'NaN', [true, true], [false, true]],
    ['double', '0', '-0', [true, true], [true, false]],
    ['dateTime', '2024-01-01T01:00:00+01:00', '2024-01-01T00:00:00Z', [true, true], [true, false]],
    ['time', '23:00:00-03:00', '02:00:00Z', [true, true], [false, false]],
    ['date', '2024-01-01', '2024-01-01Z', [false, false], [false, false]],
    ['QName', 'p:a', 'q:a', [true, true], [true, true]],
  ])('relate the %s values %s and %s', (name, first, second, ...expected) => {
    ['1.0', '1.1'].forEach((version, i) => {
      const { parse, equals, identical, key } = builtinType(name, version);
      const [a, b] = [parse(first, scope), parse(second, scope)];
      expect([equals(a, b), identical(a, b)]).toEqual(expected[i]);
      expect(key(a) === key(b)).toBe(expected[i].includes(true));
    });
  });
});

describe('the hierarchy', () => {
  it('shares values within a primitive type only', () => {
    const key = (name, text) => builtinType(name).key(builtinType(name).parse(text));
    expect(key('byte', '1')).toBe(key('decimal', '1.0'));
    expect(
      new Set(['string', 'anyURI', 'decimal', 'float', 'double', 'boolean'].map((name) => key(name, '1'))).size,
    ).toBe(6);
  });

  it('knows bases and facets', () => {
    const type = builtinType('unsignedByte');
    expect([type.primitive, type.derivesFrom('integer'), type.derivesFrom('long')]).toEqual(['decimal', true, false]);
    expect(['totalDigits', 'length'].map((facet) => type.applicableFacets.has(facet))).toEqual([true, false]);
    expect(builtinType('__proto__')).toBeUndefined();
  });
});

it('explains what is wrong', () => {
  const faults = {
    boolean: ['True', 'yes', ''],
    decimal: ['12,50', '1,234', '1.234,56', "1'000", '1e3', '€ 5', '−5', '5-', 'NaN', '5\u200b', 'n/a'],
    int: ['1.0', '1.000', '1.5', '1,000', '2147483648'],
    positiveInteger: ['0'],
    double: ['Infinity', '1,5e3'],
    date: [
      '2023-02-29',
      '2024-31-12',
      '31.12.2024',
      '01/02/2024',
      '12/31/2024',
      '20240105',
      '5 March 2024',
      '2024-01-05T10:00:00',
    ],
    dateTime: [
      '2024-01-05',
      '2024-01-05 10:30',
      '2024-01-05T10:30:00+0100',
      '2024-01-05T23:59:60Z',
      '2024-01-05T00:00:00+15:00',
    ],
    time: ['3:05 PM', '24:00:01'],
    gMonth: ['--05--'],
    duration: ['P2W', 'P1D2H', '01:30:00', 'P1.5D', 'p1d', 'P-1D'],
    dayTimeDuration: ['P1M'],
    dateTimeStamp: ['2024-01-05T10:30:00'],
    hexBinary: ['0xFF', 'ABC'],
    base64Binary: ['QQ', 'a-b_', 'QR=='],
    language: ['en_GB'],
    ID: ['1a', 'a b'],
    IDREFS: ['a, b', ''],
    QName: ['z:a', 'a:b:c'],
  };
  const lines = Object.entries(faults).flatMap(([name, texts]) =>
    texts.map((text) => {
      const { message, hint = '' } = builtinType(name).explain(text, scope);
      return `${name} "${text}": ${message}. ${hint}`.trim();
    }),
  );
  expect(lines.join('\n')).toMatchSnapshot();
});
