import { createRequire } from 'node:module';
import { builtinType } from '@xylem/datatypes';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWith, needsLibxmljs2 } from '../../../tools/testing/index.js';

const SAMPLES = {
  boolean: 'true',
  decimal: '-12.50',
  int: '2147483647',
  negativeInteger: '-10',
  dateTime: '2024-02-29T23:59:59.5+13:00',
  date: '1904-02-29Z',
  time: '20:00:00-05:30',
  gYearMonth: '0001-12',
  gMonthDay: '--04-30',
  gDay: '---31Z',
  duration: '-P1Y2M3DT4H5M6S',
  hexBinary: '0A1F',
  language: 'en-US',
  NCName: 'a-1',
};

describeWith('agreement with libxml2', [needsLibxmljs2()], () => {
  it.each(Object.entries(SAMPLES))('on damaged literals of %s', (name, sample) => {
    const { parseXml } = createRequire(import.meta.url)('libxmljs2');
    const schema = parseXml(
      `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="v" type="xs:${name}"/></xs:schema>`,
    );
    const added = fc.constantFrom('', ...'012349-+:.TZM');
    fc.assert(
      fc.property(fc.nat(sample.length), fc.nat(1), added, (at, removed, character) => {
        const text = sample.slice(0, at) + character + sample.slice(at + removed);
        // libxml2 takes a duration's seconds with digits on one side of the point only.
        fc.pre(!/M\.\d+S|\.S/.test(text));
        expect(builtinType(name, '1.0').check(text), text).toBe(parseXml(`<v>${text}</v>`).validate(schema));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
