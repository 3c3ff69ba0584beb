import { canonicalize } from '@xylem/dom';
import { fromObject, presets, toObject } from '@xylem/serialize';
import fc from 'fast-check';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import xml2js from 'xml2js';
import { documents, failure, seeded } from './helpers.js';

function both(preset, xml, value, options = {}) {
  expect(toObject(xml, { preset, ...options })).toEqual(value);
  expect(fromObject(value, { preset, ...options })).toBe(xml);
}

it('cake', () => {
  expect(fromObject({ project: { '@id': 1, name: 'N', '@': 'V' } }, { preset: 'cake' })).toBe(
    '<project id="1">V<name>N</name></project>',
  );
  both('cake', '<r xmlns="u" xmlns:p="v" id="1">V<p:n>N</p:n></r>', {
    r: { 'xmlns:': 'u', 'xmlns:p': 'v', '@id': '1', 'p:n': 'N', '@': 'V' },
  });
  for (const value of [{}, { a: 1, b: 2 }, { 0: 'a' }, ['a']])
    expect(() => fromObject(value, { preset: 'cake' })).toThrow(/key/);
});

it('attributes', () => {
  both('attributes', '<r a="x"><i>t</i><i/><i a="x">t</i><i a="x"/><j/></r>', {
    r: {
      '@attributes': { a: 'x' },
      i: ['t', '', { '@attributes': { a: 'x' }, '@value': 't' }, { '@attributes': { a: 'x' }, '@value': '' }],
      j: '',
    },
  });
});

it('nodes', () => {
  const value = {
    a: [{ '@attributes': { x: '1' }, value: 't' }],
    b: [{ value: { value: [{ cdata: '<' }], e: [{ value: '' }] } }],
  };
  both('nodes', '<root><a x="1">t</a><b><value><![CDATA[<]]></value><e/></b></root>', value);
  expect(fromObject({ a: 't', b: { value: { c: ['1', { value: 2 }] } } }, { preset: 'nodes', root: 'r' })).toBe(
    '<r><a>t</a><b><c>1</c><c>2</c></b></r>',
  );
});

describe('config', () => {
  const xml =
    '<c debug="True"><db id="main" port="5432"><ratio>32.5</ratio></db><db><id>007</id><on>false</on></db><n>null</n></c>';
  const read = (options) => toObject(xml, { preset: 'config', ...options });

  it('has an option for each of its rules', () => {
    const value = { debug: true, main: { port: 5432, ratio: 32.5 }, '007': { on: false }, n: null };
    expect(read()).toEqual(value);
    expect(read({ preserveRoot: true })).toEqual({ c: value });
    expect(read({ typesAsString: true })).toMatchObject({ debug: 'True', main: { ratio: '32.5' }, n: 'null' });
    expect(read({ mergeAttributes: false }).main).toEqual({ '@attributes': { port: 5432 }, ratio: 32.5 });
    expect(read({ idAsKey: false }).db).toEqual([
      { id: 'main', port: 5432, ratio: 32.5 },
      { id: '007', on: false },
    ]);
  });

  it.each(['007', '19.90', '9007199254740993', '0.12345678901234567891', '1e3', '+1', '-0', '0x1F', '1.'])(
    'leaves %s as text',
    (text) => {
      expect(toObject(`<c><v>${text}</v></c>`, { preset: 'config' })).toEqual({ v: text });
    },
  );

  it.each(['<a id="k"/><b id="k"/>', '<a id="k"/><k/>', '<k/><k/><a><id>k</id></a>', '<a k="1"><k/></a>'])(
    'finds the collision in %s',
    async (inner) => {
      expect(await failure(() => toObject(`\n<c>${inner}</c>`, { preset: 'config' }))).toMatchObject({
        code: 'key-collision',
        line: 2,
      });
    },
  );

  it('writes keys that are not names as ids', () => {
    const value = { 'a b': { id: 5 }, user: { id: 7, on: true }, list: [1, 2], id: 3 };
    expect(toObject(fromObject(value, { preset: 'config' }), { preset: 'config' })).toEqual(value);
  });
});

const mixed = documents({ isMixed: true, extras: ['<!--c-->', '<![CDATA[ c ]]>'] });

describe('the real libraries', () => {
  it('xml2js reads and writes the same', async () => {
    await fc.assert(
      fc.asyncProperty(mixed, documents(), async (content, data) => {
        expect(toObject(`<r>${content}</r>`, { preset: 'xml2js' })).toEqual(
          await xml2js.parseStringPromise(`<r>${content}</r>`),
        );
        const value = await xml2js.parseStringPromise(`<r>${data}</r>`);
        const theirs = new xml2js.Builder({ renderOpts: { pretty: false } }).buildObject(value);
        expect(canonicalize(fromObject(value, { preset: 'xml2js' }))).toBe(canonicalize(theirs));
      }),
      seeded,
    );
  });

  it('fast-xml-parser reads and writes the same', () => {
    const preset = 'fast-xml-parser';
    const prose = documents({
      isMixed: true,
      words: ['a b', ' x ', '<&>', ''],
      extras: ['<!--c-->', '<![CDATA[ c ]]>', '<?p?>'],
    });
    fc.assert(
      fc.property(prose, documents(), (content, data) => {
        for (const xml of [`<?xml version="1.0"?><?p a="b"?><r>${content}</r>`, `<r>\n${data}\n</r>`]) {
          expect(toObject(xml, { preset })).toEqual(new XMLParser().parse(xml));
        }
        const options = { ignoreAttributes: false };
        const value = new XMLParser(options).parse(`<r>${data}</r>`);
        expect(toObject(`<r>${data}</r>`, { preset, ...options })).toEqual(value);
        expect(canonicalize(fromObject(value, { preset }))).toBe(
          canonicalize(new XMLBuilder({ ...options, suppressBooleanAttributes: false }).build(value)),
        );
      }),
      seeded,
    );
  });

  it('fast-xml-parser sees the same numbers', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[-+]?(0x)?[0019]{0,18}(\.[015]{0,4})?(e-?[0-3])?$/), (text) => {
        expect(toObject(`<v>${text}</v>`, { preset: 'fast-xml-parser' })).toEqual(
          new XMLParser().parse(`<v>${text}</v>`),
        );
      }),
      { ...seeded, numRuns: 2000 },
    );
  });
});

describe.each(Object.keys(presets))('the round trip of %s', (preset) => {
  const root = presets[preset].preserveRoot ? undefined : 'r';

  it('gives the same object again', () => {
    // Text that was joined from pieces is read as one piece the second time.
    const content = preset === 'fast-xml-parser' ? documents() : mixed;
    fc.assert(
      fc.property(content, fc.constantFrom(undefined, 2), (inner, indent) => {
        const value = toObject(`<r>${inner}</r>`, { preset });
        expect(toObject(fromObject(value, { preset, root, indent }), { preset })).toEqual(value);
      }),
      seeded,
    );
  });

  if (/config|fast/.test(preset)) return;
  it('gives the same XML again, where names do not interleave', () => {
    fc.assert(
      fc.property(documents({ names: ['a'] }), (inner) => {
        const xml = `<r>${inner}</r>`;
        expect(canonicalize(fromObject(toObject(xml, { preset }), { preset, root }))).toBe(canonicalize(xml));
      }),
      seeded,
    );
  });
});
