import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { createResolver, parse } from '@xylem/io';
import { compileSchema, SchemaCache, validate } from '@xylem/validate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const schemaOf = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
const xsd = schemaOf(`<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`);
const dtd = '<!ELEMENT r (n, n)><!ELEMENT n (#PCDATA)>';
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const codes = ({ diagnostics }) => diagnostics.map((d) => d.code);

function inMemory(files) {
  const asked = [];
  const resolve = async ({ href }) => {
    asked.push(href);
    return Object.hasOwn(files, href) ? { url: `mem:/${href}`, content: files[href] } : undefined;
  };
  return { asked, resolve };
}

describe('compileSchema', () => {
  it('tells the language from the content, whatever the source', async () => {
    const folder = scratch({
      'schema.dtd': xsd,
      'utf16.txt': Buffer.from(`\ufeff${dtd}`, 'utf16le'),
      's.xsd.gz': gzipSync(xsd),
    });
    const sources = [
      xsd,
      Buffer.from(xsd),
      Readable.from([xsd]),
      parseXml(xsd),
      ...['schema.dtd', 's.xsd.gz', 'utf16.txt'].map((name) => file(join(folder, name))),
    ];
    const schemas = await Promise.all(sources.map((source) => compileSchema(source)));
    expect(schemas.flatMap(({ languages }) => languages)).toEqual([...Array(6).fill('xsd'), 'dtd']);
  });

  it.each([
    ['<order/>', {}, /swapped/],
    ['<schema xmlns="http://www.w3.org/2001/XMLSchema/"/>', {}, /XSD's namespace/],
    ['element r { empty }', { baseUrl: 's.rnc' }, /trang/],
    [xsd.slice(0, -5), {}, /Expected ">"/],
    [schemaOf('<xs:element name="a" type="nope"/>'), {}, /nope/],
    ['orders.xsd', {}, /path/],
    [[], {}, /empty/],
    [xsd, { engine: 'xerces' }, /no engine/],
    [xsd, { engine: 'libxml2', xsdVersion: '1.1' }, /no XSD 1.1/],
  ])('cannot do the job with %j', async (source, options, message) => {
    await expect(compileSchema(source, options)).rejects.toMatchObject({
      kind: 'failure',
      message: expect.stringMatching(message),
    });
  });

  it('applies schemas of several languages to a stream, which is read once', async () => {
    const schema = await compileSchema([dtd, xsd]);
    const result = await schema.validate(Readable.from(['<r><n>x<', '/n></r>']));
    expect(codes(result)).toEqual([expect.stringMatching(/^cvc-/), 'vc-element-valid']);
    const passing = [];
    parse('<r><n>x</n></r>', schema.createValidator({ onDiagnostic: (d) => passing.push(d) }));
    expect(passing).toEqual(result.diagnostics);
  });

  it('keeps apart documents that are validated at the same time, or one after another', async () => {
    const schema = await compileSchema([xsd, dtd]);
    const texts = ['<r><n>1</n><n>2</n></r>', '<r><n>x</n><n>y</n></r>', '<r><n>', '<r><n>1</n><n>z</n></r>'];
    const run = async (text) => (await schema.validate(Readable.from([...text]))).diagnostics.length;
    for (let round = 0; round < 2; round++) expect(await Promise.all(texts.map(run))).toEqual([0, 2, 1, 1]);
    for (const [i, text] of texts.entries()) expect(await run(text)).toBe([0, 2, 1, 1][i]);
  });

  it('gives a malformed document as a result, with that error alone, whatever the rules', async () => {
    const result = await (await compileSchema(xsd)).validate('<r><n>1<n>2</n></r>', { rules: { '*': 'off' } });
    expect(result).toMatchObject({ valid: false, diagnostics: [{ message: expect.stringContaining('</r>') }] });
  });

  it('applies rules before it counts errors', async () => {
    const schema = await compileSchema([xsd, dtd]);
    const text = `<r>${'<n>x</n>'.repeat(1500)}</r>`;
    const run = (rules, maxErrors) => schema.validate(text, { rules, limits: { maxErrors } });
    expect((await run(undefined, 2)).diagnostics.map((d) => d.severity)).toEqual(['error', 'error', 'info']);
    expect(codes(await run({ 'cvc-*': 'off' }, 2))).toEqual(
      Array(2).fill('vc-element-valid').concat('too-many-errors'),
    );
    const relaxed = await run({ '*': 'off', 'cvc-*': 'warning' });
    expect([relaxed.valid, relaxed.diagnostics.length]).toEqual([true, 1500]);
    await expect(run({ x: 'loud' })).rejects.toThrow('loud');
  });

  it("does not lend the schema's rights to the document", async () => {
    const folder = scratch({
      'secret.txt': '1',
      'doc.xml': '<!DOCTYPE r [<!ENTITY e SYSTEM "secret.txt">]><r><n>&e;</n></r>',
    });
    const schema = await compileSchema(xsd, { resolver: createResolver({ allowRead: [folder] }) });
    await expect(schema.validate(file(join(folder, 'doc.xml')))).rejects.toMatchObject({ kind: 'unavailable' });
  });
});

describe('Schematron', () => {
  const rules = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><let name="least" value="1"/>
    <phase id="quick"><active pattern="size"/></phase>
    <pattern id="size"><rule context="n"><assert id="small" test=". >= $least">Too small</assert></rule></pattern>
    <pattern><rule context="r"><report id="many" role="warning" test="n[2]">Many</report></rule></pattern></schema>`;
  const text = '<r>\n<n>0</n><n>x</n></r>';

  it('runs beside an XSD, on the same reading', async () => {
    const schema = await compileSchema([rules, xsd]);
    const result = await schema.validate(Readable.from([text]));
    expect(codes(result)).toEqual([expect.stringMatching(/^cvc-/), 'many', 'small', 'small']);
    expect(result.diagnostics[2]).toMatchObject({ line: 2, column: 1, path: '/r/n[1]' });
    const passing = [];
    parse(text, schema.createValidator({ onDiagnostic: (d) => passing.push(d) }));
    expect(passing).toEqual(result.diagnostics);
  });

  it('takes a phase and parameters', async () => {
    const schema = await compileSchema(rules, { phase: 'quick', params: { least: '0' } });
    expect(codes(await schema.validate(text))).toEqual(['small']);
  });

  it('writes SVRL that follows the rules, and is whole beyond the limit on errors', async () => {
    const schema = await compileSchema(rules);
    const result = await schema.validate(text, { svrl: true, rules: { many: 'off' }, limits: { maxErrors: 1 } });
    expect(codes(result)).toEqual(['small', 'too-many-errors']);
    expect(result.svrl[0].match(/<svrl:(failed-assert|successful-report)/g)).toEqual(
      Array(2).fill('<svrl:failed-assert'),
    );
  });

  it('is taken from inside a grammar when xml-model says so', async () => {
    const embedded = schemaOf(`<xs:annotation><xs:appinfo><pattern xmlns="http://purl.oclc.org/dsdl/schematron">
      <rule context="r"><assert id="never" test="false()">No</assert></rule></pattern></xs:appinfo></xs:annotation>`);
    const model = '<?xml-model href="s.xsd" schematypens="http://purl.oclc.org/dsdl/schematron"?>';
    expect(codes(await validate(`${model}<r/>`, { resolver: inMemory({ 's.xsd': embedded }) }))).toEqual(['never']);
  });
});

describe("a document's own schemas", () => {
  const files = {
    's.xsd': xsd,
    'r.dtd': dtd,
    'q.xsd': schemaOf('<xs:element name="q" type="xs:int"/>', 'targetNamespace="urn:q"'),
  };

  it.each([
    ['<r/>', true, []],
    ['<!DOCTYPE r [<!ENTITY e "x">]><r>&e;</r>', true, []],
    ['<!DOCTYPE r SYSTEM "r.dtd"><r/>', false, ['dtd']],
    [`<r ${XSI} xsi:noNamespaceSchemaLocation="s.xsd"><n>1</n></r>`, true, ['xsd']],
    [`<q xmlns="urn:q" ${XSI} xsi:schemaLocation="urn:q\n q.xsd">x</q>`, false, ['xsd']],
    [`<?xml-model href='s&#x2e;xsd'?><!DOCTYPE r SYSTEM "r.dtd"><r><n>1</n></r>`, false, ['dtd', 'xsd']],
    ['<?xml-model href="r.dtd" type="application/xml-dtd"?><r><n/><n/></r>', true, ['dtd']],
    ['<?xml-model href="absent.xsd" group="print"?><r/>', true, []],
    [`<q xmlns="urn:q" ${XSI} xsi:schemaLocation="q.xsd">1</q>`, false, []],
  ])('%s', async (text, valid, languages) => {
    expect(await validate(text, { resolver: inMemory(files) })).toMatchObject({
      valid,
      checked: ['well-formedness', ...languages],
    });
  });

  it('are never passed over: one that is not loaded is an error', async () => {
    const folder = scratch({ ...files, 'outer.xsd': schemaOf('<xs:include schemaLocation="s.xsd"/>') });
    const baseUrl = file(join(folder, 'doc.xml'));
    for (const prolog of ['<!DOCTYPE r SYSTEM "r.dtd">', '<?xml-model href="s.xsd"?>']) {
      await expect(validate(`${prolog}<r/>`, { baseUrl })).rejects.toMatchObject({ kind: 'unavailable' });
      expect((await validate(`${prolog}<r/>`, { baseUrl, wellFormed: true })).valid).toBe(true);
    }
    const resolver = createResolver({ allowRead: [join(folder, 'outer.xsd')], catalogs: [] });
    await expect(validate('<?xml-model href="outer.xsd"?><r/>', { baseUrl, resolver })).rejects.toMatchObject({
      code: 'read-not-allowed',
    });
  });

  describe('for several namespaces', () => {
    const lax =
      '<xs:complexType><xs:sequence><xs:any processContents="lax" minOccurs="0"/></xs:sequence></xs:complexType>';
    const resolver = inMemory({ ...files, 'box.xsd': schemaOf(`<xs:element name="box">${lax}</xs:element>`) });
    const box = (attributes, content) =>
      `<box ${XSI} xsi:noNamespaceSchemaLocation="box.xsd" ${attributes}>${content}</box>`;

    it('are needed only if the namespace is used', async () => {
      const hint = 'xsi:schemaLocation="urn:q absent.xsd"';
      expect((await validate(box(hint, ''), { resolver })).valid).toBe(true);
      await expect(validate(box(hint, '<q xmlns="urn:q"/>'), { resolver })).rejects.toThrow('absent.xsd');
    });

    it('may be named below the root', async () => {
      const text = box('', '<q xmlns="urn:q" xsi:schemaLocation="urn:q q.xsd">x</q>');
      expect(codes(await validate(text, { resolver }))).toEqual([expect.stringMatching(/^cvc-/)]);
      expect(codes(await validate(Readable.from([text]), { resolver }))).toEqual(['late-schema-hint']);
    });
  });

  it('are compiled once for a cache and a resolver', async () => {
    const [resolver, cache] = [inMemory(files), new SchemaCache()];
    const text = '<?xml-model href="s.xsd"?><r><n>1</n></r>';
    for (let i = 0; i < 3; i++) expect((await validate(text, { resolver, cache })).valid).toBe(true);
    expect(resolver.asked).toEqual(['s.xsd']);
    await expect(validate(text, { resolver: inMemory({}), cache })).rejects.toMatchObject({ kind: 'unavailable' });
  });

  it('are found in a stream, however it is cut, gzipped or not', async () => {
    const text = Buffer.from(
      `<!--é--><r ${XSI} xsi:noNamespaceSchemaLocation="s.xsd">${Array.from({ length: 60 }, (_, i) => `<n>${i}</n>\n`).join('')}<n>x</n></r>`,
    );
    const options = { resolver: inMemory(files), cache: new SchemaCache() };
    const expected = await validate(text, options);
    expect(expected.diagnostics).toMatchObject([{ line: 61 }]);
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 200 }),
      fc.boolean(),
      fc.boolean(),
      async (size, isZipped, isWeb) => {
        const bytes = isZipped ? gzipSync(text) : text;
        const stream = Readable.from(
          Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size)),
        );
        expect(await validate(isWeb ? Readable.toWeb(stream) : stream, options)).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });
});
