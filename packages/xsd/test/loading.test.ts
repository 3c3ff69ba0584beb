import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { createResolver } from '@xylem/io';
import { compileXsd } from '@xylem/xsd';
import { describe, expect, it } from 'vitest';
import { scratch, root as workspace } from '../../../tools/testing/index.js';
import { codes, compile, rejection, restriction, root, schemaText, XS } from './helpers.js';

const inNamespace = (name, body) =>
  schemaText(body, `targetNamespace="urn:${name}" xmlns="urn:${name}" xmlns:b="urn:b"`);
const importB = (location) => `<xs:import namespace="urn:b"${location ? ` schemaLocation="${location}"` : ''}/>`;
const B = inNamespace('b', restriction('xs:int', '', 'T'));
const USES_B = '<xs:element name="a" type="b:T"/>';
const A = '<a xmlns="urn:a">1</a>';

async function load(files, options = {}) {
  const warnings = [];
  const folder = scratch(files);
  const schema = await compileXsd(file(join(folder, 'main.xsd')), {
    onDiagnostic: (it) => warnings.push(it.code),
    ...options,
  });
  return { schema, warnings };
}

describe('composition', () => {
  it('follows cycles, and reads a file once by any route', async () => {
    const { schema, warnings } = await load({
      'main.xsd': inNamespace('a', `<xs:include schemaLocation="sub dir/é.xsd"/>${importB('b.xsd')}${USES_B}`),
      'sub dir/é.xsd': inNamespace(
        'a',
        `<xs:include schemaLocation="../main.xsd"/>${importB('../sub%20dir/../b.xsd')}`,
      ),
      'b.xsd': B,
    });
    expect([await codes(schema, A), warnings]).toEqual([[], []]);
  });

  it('puts a chameleon into each namespace that includes it', async () => {
    const include = '<xs:include schemaLocation="c.xsd"/>';
    const { schema } = await load({
      'main.xsd': inNamespace('a', include + importB('b.xsd')),
      'b.xsd': inNamespace('b', include),
      'c.xsd': schemaText(`<xs:element name="c" type="C"/>${restriction('xs:int', '', 'C')}`),
    });
    expect(schema.elements.map(({ type }) => type.namespace)).toEqual(['urn:a', 'urn:b']);
  });

  it('applies a redefinition everywhere', async () => {
    const { schema } = await load({
      'main.xsd': schemaText(
        `<xs:redefine schemaLocation="old.xsd">${restriction('T', '<xs:maxInclusive value="5"/>', 'T')}</xs:redefine>`,
      ),
      'old.xsd': schemaText(`<xs:element name="a" type="T"/>${restriction('xs:int', '', 'T')}`),
    });
    expect(await codes(schema, '<a>6</a>')).toEqual(['cvc-maxInclusive-valid']);
  });

  it('takes a namespace from two locations', async () => {
    const main = inNamespace('a', importB('one/b.xsd') + importB('two/b.xsd') + USES_B);
    expect((await load({ 'main.xsd': main, 'one/b.xsd': B, 'two/b.xsd': B })).warnings).toEqual([]);
    const other = inNamespace('b', restriction('xs:date', '', 'T') + restriction('T', '', 'U'));
    const { schema, warnings } = await load({ 'main.xsd': main, 'one/b.xsd': B, 'two/b.xsd': other });
    expect([schema.type('urn:b', 'U').primitive, warnings]).toEqual(['decimal', ['namespace-imported-twice']]);
  });

  it('meets an import without a location from the list or from a catalog', async () => {
    const main = inNamespace('a', importB() + USES_B);
    expect(await codes(await compileXsd([main, B]), A)).toEqual([]);
    const folder = scratch({
      'b.xsd': B,
      'catalog.xml':
        '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:b" uri="b.xsd"/></catalog>',
    });
    const resolver = createResolver({ catalogs: [join(folder, 'catalog.xml')] });
    expect(await codes(await compileXsd(main, { resolver }), A)).toEqual([]);
  });

  it.each([
    '',
    '<xs:import namespace="http://www.w3.org/XML/1998/namespace"/>',
    '<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="absent/xml.xsd"/>',
  ])('has the xml: namespace built in: %s', async (head) => {
    const schema = await compile(head + root('<xs:attribute ref="xml:lang"/>'));
    expect([await codes(schema, '<r xml:lang="de"/>'), await codes(schema, '<r xml:lang="d e"/>')]).toEqual([
      [],
      ['cvc-datatype-valid.1.2.3'],
    ]);
  });

  it('does without a DTD that is not there, and uses the internal subset', async () => {
    const doctype = '<!DOCTYPE xs:schema SYSTEM "absent.dtd" [<!ENTITY type "xs:int">]>';
    const { schema, warnings } = await load({
      'main.xsd': doctype + schemaText('<xs:element name="a" type="&type;"/>'),
    });
    expect([schema.elements[0].type.name, warnings]).toEqual(['int', []]);
  });

  it('reads UTF-16, and a schema element within a document', async () => {
    const { schema } = await load({
      'main.xsd': Buffer.from(`\ufeff${schemaText('<xs:element name="é"/>')}`, 'utf16le'),
    });
    expect(schema.elements[0].name).toBe('é');
    const host = parseXml(
      `<data xmlns:xs="${XS}"><xs:schema><xs:element name="a" type="xs:int"/></xs:schema><a/></data>`,
    );
    expect((await compileXsd(host.documentElement.firstElementChild)).elements[0].type.name).toBe('int');
  });

  it('keeps the built-in types when a schema for their namespace defines them', async () => {
    const schema = await compile(
      `${restriction('xs:anySimpleType', '', 'int')}<xs:element name="a" type="xs:int"/>`,
      `targetNamespace="${XS}"`,
    );
    expect(await codes(schema, `<a xmlns="${XS}">x</a>`)).toEqual(['cvc-datatype-valid.1.2.1']);
  });
});

describe('what cannot be read', () => {
  it('is an error that names it once something of it is needed', async () => {
    const error = await rejection(load({ 'main.xsd': inNamespace('a', `\n${importB('gone.xsd')}${USES_B}`) }));
    expect(error.kind).toBe('unavailable');
    expect(error.diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining('gone.xsd') }]);
  });

  it('is a warning until then, and never lets content pass a lax wildcard', async () => {
    const open = root('<xs:sequence><xs:any processContents="lax"/></xs:sequence>');
    const { schema, warnings } = await load({ 'main.xsd': schemaText(importB('gone.xsd') + open) });
    expect(warnings).toHaveLength(1);
    expect(await codes(schema, '<r><x/></r>')).toEqual([]);
    expect((await rejection(schema.validate('<r><x xmlns="urn:b"/></r>'))).message).toContain('gone.xsd');
  });

  it('includes local files, for a schema that is not trusted', async () => {
    const folder = scratch({ 'b.xsd': B });
    const resource = { url: file(join(folder, 'main.xsd')).href, content: inNamespace('a', importB('b.xsd') + USES_B) };
    expect((await rejection(compileXsd(resource, { localFiles: false }))).kind).toBe('unavailable');
    expect((await rejection(compileXsd({ href: 'b.xsd', base: resource.url }, { localFiles: false }))).kind).toBe(
      'unavailable',
    );
    const resolver = createResolver({ allowRead: [folder] });
    expect(await codes(await compileXsd(resource, { localFiles: false, resolver }), A)).toEqual([]);
  });

  it('reports a broken part in its own file, as a failure', async () => {
    const error = await rejection(
      load({ 'main.xsd': schemaText('<xs:include schemaLocation="x.xsd"/>'), 'x.xsd': '<a>\n</b>' }),
    );
    expect(error.kind).toBe('failure');
    expect(error.diagnostics[0]).toMatchObject({ file: expect.stringMatching(/x\.xsd$/), line: 2 });
  });

  it.each([[[]], ['<html/>'], [42], [null], [{}], ['main.xsd']])(
    'throws an XmlError for the input %j',
    async (input) => {
      expect(['failure', 'unavailable']).toContain((await rejection(compileXsd(input))).kind);
    },
  );
});

describe('bounds', () => {
  const chain = (length, link) => Array.from({ length }, (_, i) => link(i)).join('');

  it('refuses groups that double at each level', async () => {
    const group = (i) =>
      `<xs:group name="g${i + 1}"><xs:sequence>${`<xs:group ref="g${i}"/>`.repeat(2)}</xs:sequence></xs:group>`;
    const first = '<xs:group name="g0"><xs:sequence><xs:element name="a"/></xs:sequence></xs:group>';
    expect((await rejection(compile(first + chain(40, group)))).code).toBe('schema-too-complex');
  });

  it.each([
    ['forward', (i) => restriction(i < 4999 ? `T${i + 1}` : 'xs:int', '', `T${i}`)],
    [
      'backward',
      (i) => `<xs:simpleType name="T${i}"><xs:union memberTypes="${i > 0 ? `T${i - 1}` : 'xs:int'}"/></xs:simpleType>`,
    ],
    [
      'doubling',
      (i) =>
        i > 40
          ? ''
          : `<xs:simpleType name="T${i}"><xs:union memberTypes="${(i > 0 ? `T${i - 1} ` : 'xs:int ').repeat(2)}"/></xs:simpleType>`,
    ],
  ])('refuses an endless %s chain of types', async (_, link) => {
    expect((await rejection(compile(chain(5000, link)))).code).toBe('schema-too-complex');
  });

  it.each([
    [
      'groups',
      (i) =>
        `<xs:group name="g${i}"><xs:sequence>${i > 0 ? `<xs:group ref="g${i - 1}"/>` : ''}</xs:sequence></xs:group>`,
    ],
    [
      'attribute groups',
      (i) => `<xs:attributeGroup name="g${i}"><xs:attributeGroup ref="g${(i + 1) % 2000}"/></xs:attributeGroup>`,
    ],
    ['substitutes', (i) => `<xs:element name="e${i}" substitutionGroup="e${(i + 1) % 2000}"/>`],
    [
      'extensions',
      (i) =>
        `<xs:complexType name="T${i}"><xs:complexContent><xs:extension base="T${i + 1}"/></xs:complexContent></xs:complexType>`,
    ],
  ])('refuses an endless chain of %s', async (_, link) => {
    expect((await rejection(compile(chain(2000, link)))).code).toBe('schema-too-complex');
  });

  it('stops listing errors at maxErrors', async () => {
    const error = await rejection(
      compile(
        chain(9, (i) => `<xs:element name="e${i}" type="no"/>`),
        '',
        { limits: { maxErrors: 2 } },
      ),
    );
    expect(error.diagnostics.map(({ code }) => code)).toEqual(['src-resolve', 'src-resolve', 'limit-exceeded']);
  });
});

it('loads XPath and the DOM only for a schema that needs them', () => {
  const hook =
    'export const resolve = (id, context, next) => { if (/xylem.(xpath|dom)/.test(id)) throw Error("loaded " + id); return next(id, context); };';
  const run = (body) => {
    const script = `(await import('node:module')).register('data:text/javascript,${hook}');
      const schema = await (await import('@xylem/xsd')).compileXsd(${JSON.stringify(schemaText(body))});
      console.log((await schema.validate('<r/>')).valid);`;
    return spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: join(workspace, 'packages/xsd'),
      encoding: 'utf8',
    });
  };
  expect(run(root('')).stdout).toBe('true\n');
  expect(run(root('<xs:assert test="true()"/>')).stderr).toContain('loaded @xylem/');
});
