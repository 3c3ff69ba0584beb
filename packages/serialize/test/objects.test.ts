import { canonicalize, parseXml } from '@xylem/dom';
import { fromObject, loadObject, records, toObject } from '@xylem/serialize';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { all, documents, failure, pieces, seeded } from './helpers.js';

describe('reading', () => {
  it.each([
    ['<a><n>007</n><e/><s> </s></a>', { n: '007', e: '', s: ' ' }],
    ['<a x="1.0"> t </a>', { '@x': '1.0', '#text': ' t ' }],
    ['<a>x<!--c--><![CDATA[<y>]]>&amp;</a>', 'x<y>&'],
    ['<a>\n <b>1</b>\n <b>2</b>\n</a>', { b: ['1', '2'] }],
    ['<a> <b/> <c/> </a>', { b: '', c: '' }],
    ['<a>Turn <b>it</b> <b>on</b>.</a>', { '#content': ['Turn ', { b: 'it' }, ' ', { b: 'on' }, '.'] }],
    ['<a><b>x</b> <i>y</i></a>', { '#content': [{ b: 'x' }, ' ', { i: 'y' }] }],
    ['<a xml:space="preserve">\n<b/></a>', { '@xml:space': 'preserve', '#content': ['\n', { b: '' }] }],
    ['<a xmlns:p="u"><p:b p:c="1"/></a>', { '@xmlns:p': 'u', 'p:b': { '@p:c': '1' } }],
  ])('%s', (xml, value) => {
    expect(toObject(xml)).toEqual({ a: value });
    expect(toObject(parseXml(xml))).toEqual({ a: value });
    expect(toObject(fromObject({ a: value }, { indent: 2 }))).toEqual({ a: value });
  });

  it('gives a path one shape throughout a document', () => {
    const xml = '<r><o><l>1</l></o><o><l>2</l><l>3</l></o><o><l>4</l></o><l>5</l></r>';
    expect(toObject(xml).r).toEqual({ o: [{ l: ['1'] }, { l: ['2', '3'] }, { l: ['4'] }], l: '5' });
    expect(toObject(xml, { arrays: 'repeated' }).r.o).toEqual([{ l: '1' }, { l: ['2', '3'] }, { l: '4' }]);
  });

  it('forces paths to arrays, inside one another too', () => {
    const xml = '<r xmlns="u"><o><l><l/></l></o><l/></r>';
    expect(toObject(xml, { arrayPaths: ['/r/o', 'o//l'] }).r).toEqual({
      '@xmlns': 'u',
      o: [{ l: [{ l: [''] }] }],
      l: '',
    });
  });

  it('keeps the order of interleaved names on request', () => {
    const { r } = toObject('<r>\n<a/>\n<b/>\n<a/>\n</r>', { keepOrder: 'interleaved' });
    expect(r).toEqual({ '#content': [{ a: '' }, { b: '' }, { a: '' }] });
  });

  it.each(['default', 'lossless', 'cake', 'attributes', 'nodes', 'config', 'xml2js'])(
    '%s: any name is just a name',
    (preset) => {
      const xml =
        '<r><__proto__><x>a</x></__proto__><__proto__><x>b</x></__proto__><constructor>c</constructor><toJSON>d</toJSON></r>';
      const value = JSON.parse(JSON.stringify(toObject(xml, { preset })));
      expect(fromObject(value, { preset, root: /nodes|config/.test(preset) ? 'r' : undefined })).toBe(xml);
      expect({}.x).toBeUndefined();
    },
  );

  it('goes as deep as the parser does, both ways', () => {
    const xml = `${'<a>'.repeat(10_000)}x${'</a>'.repeat(10_000)}`;
    for (const preset of ['default', 'lossless']) expect(fromObject(toObject(xml, { preset }))).toBe(xml);
  });

  it('does not depend on where chunks end', async () => {
    await fc.assert(
      fc.asyncProperty(documents({ isMixed: true }), fc.integer({ min: 1, max: 9 }), async (content, size) => {
        expect(await loadObject(pieces(`<r>${content}</r>`, size))).toEqual(toObject(`<r>${content}</r>`));
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  it.each([
    [{ preset: 'cak' }, /no preset/],
    [{ arrays: true }, /must be one of/],
    [{ preset: 'lossless', textKey: '_' }, /does not apply/],
    [{ schema: {} }, /compileXsd/],
    [{ entities: 'keep' }, /expanded/],
  ])('refuses %j', (options, message) => expect(() => toObject('<a/>', options)).toThrow(message));
});

describe('records', () => {
  it('yields values, with names where the path does not tell them', async () => {
    const xml = '<r><a id="1"/><x><a>2</a></x><b>3</b></r>';
    expect(await all(records(xml, 'a'))).toEqual([{ '@id': '1' }, '2']);
    expect(await all(records(xml, '/r/a | b'))).toEqual([{ a: { '@id': '1' } }, { b: '3' }]);
  });

  it('says when a shape changes, or nothing matches', async () => {
    const codes = [];
    const options = { onDiagnostic: ({ code }) => codes.push(code) };
    const xml = '<r><o><l/></o><o><l/><l/></o><o><l/></o></r>';
    expect(await all(records(xml, 'o', options))).toEqual([{ l: '' }, { l: ['', ''] }, { l: [''] }]);
    await all(records(xml, 'z', options));
    expect(codes).toEqual(['shape-changed', 'no-match']);
  });

  it('yields what came before an error, and closes a source that is left', async () => {
    const seen = [];
    const error = await failure(async () => {
      for await (const record of records('<r><a>1</a>\n<a></r>', 'a')) seen.push(record);
    });
    expect([seen, error.kind, error.line]).toEqual([['1'], 'malformed', 2]);

    const closed = { isDone: false };
    async function* endless() {
      try {
        yield '<r>';
        for (;;) yield '<a>1</a>'.repeat(1000);
      } finally {
        closed.isDone = true;
      }
    }
    for await (const _ of records(endless(), 'a')) break;
    await expect.poll(() => closed.isDone).toBe(true);
  });
});

describe('writing', () => {
  it('takes a root, a prolog, indentation, CDATA and a hook', () => {
    const paths = [];
    const xml = fromObject(
      { item: [1, 'a]]>b'], skipped: undefined, none: null },
      {
        root: 'list',
        rootAttributes: { v: 2 },
        namespaces: { '': 'urn:l' },
        declaration: true,
        prolog: [{ '?xml-stylesheet': 'href="l.xsl"' }, { '#comment': 'c' }, { '#doctype': { name: 'list' } }],
        indent: 1,
        cdata: (_, text) => text.includes('>'),
        onElement({ path, name, writer }) {
          paths.push(path);
          if (name === 'none') writer.writeComment('after');
        },
      },
    );
    expect(xml).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet href="l.xsl"?>
<!--c-->
<!DOCTYPE list>
<list xmlns="urn:l" v="2">
 <item>1</item>
 <item><![CDATA[a]]]]><![CDATA[>b]]></item>
 <none/>
 <!--after-->
</list>
`);
    expect(paths).toEqual(['/list/item[1]', '/list/item[2]', '/list/none', '/list']);
  });

  it('writes dates, bytes, bigints and shared objects', () => {
    const shared = { '@d': new Date(0) };
    expect(fromObject({ a: { b: [shared, shared], c: Uint8Array.of(1), d: 10n ** 20n, e: -Infinity } })).toBe(
      `<a>${'<b d="1970-01-01T00:00:00.000Z"/>'.repeat(2)}<c>AQ==</c><d>100000000000000000000</d><e>-INF</e></a>`,
    );
  });

  const cycle = { b: [{}] };
  cycle.b[0].c = cycle;
  it.each([
    ['cycle', { a: cycle }, '/a/b[1]/c'],
    ['bad-name', { a: { 'first name': 1 } }, '/a/first name'],
    ['bad-name', { a: { '@x="1" y': 1 } }, '/a'],
    ['bad-value', { a: { b: [[1]] } }, '/a/b[1]'],
    ['bad-value', { a: { b: new Map([[1, 2]]) } }, '/a/b'],
    ['bad-value', { a: { '@b': {} } }, '/a'],
    ['undeclared-prefix', { a: { 'p:b': { c: 1 } } }, '/a/p:b'],
    ['bad-root', { a: 1, b: 2 }, undefined],
    ['bad-root', { a: [1, 2] }, undefined],
    ['bad-root', 'text', undefined],
    ['bad-format', { '#lossless': 2, '#content': [] }, undefined],
  ])('reports %s', async (code, value, path) => {
    const error = await failure(() => fromObject(value));
    expect([error.kind, error.code, error.path]).toEqual(['invalid', code, path]);
  });
});

describe('lossless', () => {
  it('has a fixed, versioned form', () => {
    expect(
      toObject('<?xml version="1.0"?><!DOCTYPE a><!--c--><a x="1"> <b>t</b><![CDATA[d]]><?p q?></a>', {
        preset: 'lossless',
      }),
    ).toEqual({
      '#lossless': 1,
      '#declaration': { version: '1.0' },
      '#content': [
        { '#doctype': { name: 'a' } },
        { '#comment': 'c' },
        { a: { '@x': '1', '#content': [' ', { b: 't' }, { '#cdata': 'd' }, { '?p': 'q' }] } },
      ],
    });
  });

  it('round-trips any document, even when asked to indent', () => {
    const extras = [
      '<!-- c -->',
      '<?p  d ?>',
      '<![CDATA[]]>',
      '<![CDATA[<]]>',
      '&e;',
      '<q xmlns="urn:v"><q xmlns=""/></q>',
    ];
    const words = ['', ' ', '\r\n\t', ']]>', 'é😀', '\u0085\u2028'];
    const content = documents({
      isMixed: true,
      extras,
      words,
      names: ['a', 'p:a'],
      attributes: ['x', 'p:x', 'xml:lang'],
    });
    const doctype = '<!DOCTYPE r [<!ENTITY e "<a>e</a>"><!ATTLIST a d CDATA "v">]>';
    fc.assert(
      fc.property(content, (inner) => {
        const xml = `<?a?>${doctype}<r xmlns:p="urn:u">${inner}</r><!--z-->`;
        const stored = JSON.parse(JSON.stringify(toObject(xml, { preset: 'lossless' })));
        expect(canonicalize(fromObject(stored, { indent: 2 }), { withComments: true })).toBe(
          canonicalize(xml, { withComments: true }),
        );
      }),
      seeded,
    );
  });

  it('keeps XML 1.1', () => {
    const xml = '<?xml version="1.1" encoding="UTF-8" standalone="yes"?><a>&#x1;</a>';
    expect(toObject(fromObject(toObject(xml, { preset: 'lossless' })))).toEqual({ a: '\u0001' });
  });
});

describe('order and spaces', () => {
  it.each(['<p>a <b><i>x</i>\n<i>y</i></b></p>', '<p>a <b><q><i>x</i><u>z</u><i>y</i></q></b></p>'])(
    'keeps those of the elements within mixed content: %j',
    (xml) => expect(fromObject(toObject(xml))).toBe(xml),
  );

  it('warns once where grouping by name loses an order', () => {
    const warnings = (xml, options = {}) => {
      const found = [];
      toObject(xml, { ...options, onDiagnostic: ({ code, path }) => found.push(`${code} ${path}`) });
      return found;
    };
    const interleaved = '<r><a><s/><t/><s/><t/></a></r>';
    expect(warnings(interleaved)).toEqual(['order-lost /r/a']);
    expect(warnings('<a>\n<s/>\n<s/>\n<t/>\n</a>')).toEqual([]);
    expect(warnings(interleaved, { keepOrder: 'interleaved' })).toEqual([]);
    expect(warnings(interleaved, { preset: 'xml2js' })).toEqual([]);
  });
});

it('does not write the insides of a DOM node as data', () => {
  expect(() => fromObject({ a: parseXml('<b/>').documentElement })).toThrow('found a DOM node');
});
