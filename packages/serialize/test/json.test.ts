import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fromObject, jsonToXml, toJson, toObject, xmlToJson } from '@xylem/serialize';
import { saveObject } from '@xylem/serialize/node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { documents, failure, joined, pieces, seeded } from './helpers.js';

const toXml = (json, options) => joined(jsonToXml(json, options));

describe('reading JSON', () => {
  it('keeps every digit', async () => {
    expect(await toXml('{"a":{"n":[9007199254740993,19.90,1E400,-0,0.1]}}')).toBe(
      '<a><n>9007199254740993</n><n>19.90</n><n>1E400</n><n>-0</n><n>0.1</n></a>',
    );
  });

  it('agrees with JSON.parse', async () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: fc.constantFrom(...'a"\\\n/é😀') }),
        fc.integer(),
        fc.boolean(),
        fc.constant(null),
        tie('object'),
      ),
      object: fc.dictionary(
        fc.constantFrom('a', 'b', '__proto__'),
        fc.oneof(tie('value'), fc.array(tie('value'), { maxLength: 2 })),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(value, async (r) => {
        const json = JSON.stringify({ r }, undefined, '\t');
        expect(await toXml(json)).toBe(fromObject(JSON.parse(json)));
      }),
      seeded,
    );
  });

  // U+0A0A and U+010A have the byte of a line feed in them.
  const lines = '{"n":"é\u0a0a\u010a😀"}\r\n\r\n{"n":"2"}';
  const wide = Buffer.from(`\ufeff${lines}`, 'utf16le');
  it.each([
    ['a BOM', Buffer.from(`\ufeff${lines}`)],
    ['UTF-16LE', wide],
    ['UTF-16BE', Buffer.from(wide).swap16()],
    ['UTF-16 without a BOM', wide.subarray(2)],
    ['bare carriage returns', Buffer.from(lines.replaceAll('\n', ''))],
    ['gzip', gzipSync(lines)],
  ])('takes %s', async (_, bytes) => {
    for (const size of [1, 3, 4, 1000]) {
      expect(await toXml(pieces(bytes, size), { format: 'jsonl', records: 'r/o' })).toBe(
        '<r><o><n>é\u0a0a\u010a😀</n></o><o><n>2</n></o></r>',
      );
    }
  });

  it('takes a legacy encoding by name, and otherwise says where it is', async () => {
    const bytes = Buffer.from('{\n"a":"é"}', 'latin1');
    expect(await toXml(bytes, { encoding: 'windows-1252' })).toBe('<a>é</a>');
    expect(await failure(() => toXml(pieces(bytes, 4)))).toMatchObject({ kind: 'malformed', line: 2, column: 6 });
  });

  it.each([
    ['', 1, 1, /JSON ends/],
    ['{\r\n"😀":1,\r\n}', 3, 1, /no comma/],
    ['{"a":1,\n "a":2}', 2, 2, /twice/],
    ['{"😀":007}', 1, 7, /start with 0/],
    ['{"a":"C:\\x"}', 1, 9, /escape/],
    ['{"a":"b\n', 1, 8, /closing quote/],
    ['{"a":1}\n{"a":2}', 2, 1, /the end/],
  ])('places the fault in %j', async (json, line, column, message) => {
    const error = await failure(() => toXml(json, { baseUrl: 'a.json' }));
    expect(error).toMatchObject({
      kind: 'malformed',
      file: 'a.json',
      line,
      column,
      message: expect.stringMatching(message),
    });
  });

  it('gives the line of a record that cannot be written', async () => {
    const error = await failure(() => toXml('{"a":1,"b":2}\n{"a":1,"b c":2}', { format: 'jsonl' }));
    expect(error).toMatchObject({ code: 'bad-name', line: 2, path: '/records/record[2]/b c' });
  });

  it('limits depth', async () => {
    expect(await failure(() => toXml('['.repeat(100_000)))).toMatchObject({ kind: 'limit' });
  });
});

describe('writing JSON', () => {
  it('agrees with JSON.stringify', () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 4 }), fc.constantFrom(0, 2, '\t'), (given, indent) => {
        const value = JSON.parse(JSON.stringify(given));
        expect(toJson(value, { indent })).toBe(JSON.stringify(value, undefined, indent));
      }),
      seeded,
    );
  });

  it('is the JSON of toObject', async () => {
    const extras = ['<![CDATA[]]>', '<![CDATA[ ]]>', '<!--c-->', '\t', '<e/>', '<e xml:space="preserve"> <e/></e>'];
    const words = ['', '', '', ' ', '\n', '"\\', '\ufeffé😀\u007f', 'n'];
    const options = fc.record(
      { indent: fc.constantFrom(2, '\t'), preserveRoot: fc.boolean(), arrayPaths: fc.constant(['a/b']) },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(documents(), documents({ isMixed: true, extras, words })),
        options,
        async (content, each) => {
          const xml = `<r>${content}</r>`;
          const [direct, built] = [[], []];
          const value = toObject(xml, { ...each, onDiagnostic: (warning) => built.push(warning) });
          expect(await joined(xmlToJson(xml, { ...each, onDiagnostic: (warning) => direct.push(warning) }))).toBe(
            `${JSON.stringify(value, undefined, each.indent)}\n`,
          );
          expect(direct).toEqual(built);
        },
      ),
      { ...seeded, numRuns: 600 },
    );
    for (const text of ['', '\n'.repeat(200_000), 'a😀'.repeat(100_000)]) {
      expect(JSON.parse(await joined(xmlToJson(`<r>${text}</r>`)))).toEqual({ r: text });
    }
  });

  it('streams records as lines or as an array, and takes both back', async () => {
    const xml = `<r>${'<a n="1"/>'.repeat(20_000)}</r>`;
    const array = await joined(xmlToJson(xml, { records: 'a', indent: 2 }));
    expect(array).toBe(`${JSON.stringify(Array(20_000).fill({ '@n': '1' }), undefined, 2)}\n`);
    expect(await toXml(array, { records: 'r/a' })).toBe(xml);
    expect(await toXml(await joined(xmlToJson(xml, { format: 'jsonl' })), { format: 'jsonl', root: 'r' })).toBe(xml);
    expect(await joined(xmlToJson(xml, { records: 'none' }))).toBe('[]\n');
  });

  it('goes deeper than the engine does', async () => {
    const xml = `${'<a>x'.repeat(10_000)}${'</a>'.repeat(10_000)}`;
    expect(await toXml(await joined(xmlToJson(xml)))).toBe(xml);
  });

  it('saves JSON and modules', async () => {
    const value = {
      ['__proto__']: { a: '</script>\u2028' },
      big: 2n ** 64n,
      bytes: Uint8Array.of(0, 255),
      n: [Number.NaN, -0],
    };
    const folder = scratch();
    await saveObject(value, join(folder, 'v.mjs'));
    await saveObject(value, join(folder, 'v.json'));
    const { default: loaded } = createRequire(import.meta.url)(join(folder, 'v.mjs'));
    expect(Object.entries(loaded)).toEqual(Object.entries(value));
    expect(readFileSync(join(folder, 'v.json'), 'utf8')).toContain(
      '"big":"18446744073709551616","bytes":"AP8=","n":["NaN",-0]',
    );
  });
});
