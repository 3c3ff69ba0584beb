import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { createResolver } from '@xylem/io';
import { fromObject, jsonToXml, records, toJson, toModule, toObject, xmlToJson } from '@xylem/serialize';
import { generateTypes } from '@xylem/serialize/types';
import { compileXsd } from '@xylem/xsd';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, needsShared, shared } from '../../../tools/testing/index.js';
import { all, failure, joined, seeded, typeErrors } from './helpers.js';
import { valuesOf } from './values-of.js';

const schema = await compileXsd(`
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:t" targetNamespace="urn:t" elementFormDefault="qualified">
  <xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="count" type="xs:int"><xs:annotation><xs:documentation>How */ many</xs:documentation></xs:annotation></xs:element>
    <xs:element name="big" type="xs:integer" minOccurs="0" maxOccurs="9"/>
    <xs:element name="price" type="Price" minOccurs="0" maxOccurs="9" nillable="true"/>
    <xs:element name="ratio" type="xs:float" minOccurs="0" maxOccurs="9" default="0.5"/>
    <xs:element name="hex" type="xs:hexBinary" minOccurs="0"/>
    <xs:element name="zip" minOccurs="0" maxOccurs="2"><xs:simpleType><xs:restriction base="xs:int"><xs:pattern value="\\d{5}"/></xs:restriction></xs:simpleType></xs:element>
    <xs:element name="list" minOccurs="0" maxOccurs="2"><xs:simpleType><xs:list><xs:simpleType><xs:union memberTypes="xs:boolean xs:int Size"/></xs:simpleType></xs:list></xs:simpleType></xs:element>
    <xs:element name="name" type="xs:QName" minOccurs="0" maxOccurs="3"/>
    <xs:element name="shape" type="Shape" minOccurs="0" maxOccurs="2"/>
    <xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element name="a" type="xs:string"/><xs:element ref="head"/></xs:choice>
    <xs:sequence minOccurs="0" maxOccurs="unbounded"><xs:element name="k" type="xs:string"/><xs:element name="v" type="xs:string"/></xs:sequence>
    <xs:element name="p" type="Prose" minOccurs="0"/>
    <xs:element name="open" minOccurs="0"/>
    <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence><xs:attribute name="on" type="xs:boolean"/><xs:anyAttribute namespace="##other" processContents="skip"/></xs:complexType></xs:element>
  <xs:element name="head" type="xs:string" abstract="true"/>
  <xs:element name="b" type="xs:string" substitutionGroup="head"/>
  <xs:simpleType name="Size"><xs:restriction base="xs:token"><xs:enumeration value="S"/><xs:enumeration value="it's"/></xs:restriction></xs:simpleType>
  <xs:complexType name="Price"><xs:simpleContent><xs:extension base="xs:decimal"><xs:attribute name="size" type="Size"/></xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="Shape"/>
  <xs:complexType name="Circle"><xs:complexContent><xs:extension base="Shape"><xs:attribute name="radius" type="xs:double" use="required"/></xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Prose" mixed="true"><xs:sequence><xs:element name="em" type="Prose" minOccurs="0" maxOccurs="unbounded"/></xs:sequence></xs:complexType>
</xs:schema>`);

const wrap = (inner) =>
  `<r xmlns="urn:t" xmlns:o="urn:o" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" on="1" o:x="y">\n<count> +07 </count>${inner}</r>`;
const cases = [
  ['<big>1</big><big>9007199254740993</big>', { big: [1, 9007199254740993n] }],
  [
    '<price size="S">19.90</price><price>0.12345678901234567891</price><price>0.0000001</price>',
    { price: [{ '@size': 'S', '#text': 19.9 }, { '#text': '0.12345678901234567891' }, { '#text': 1e-7 }] },
  ],
  ['<price xsi:nil="true"/><price size="S" xsi:nil="1"/>', { price: [null, { '@size': 'S', '@xsi:nil': true }] }],
  ['<ratio>0.1</ratio><ratio>-INF</ratio><ratio/>', { ratio: [0.1, -Infinity, 0.5] }],
  ['<hex>abcd</hex>', { hex: Uint8Array.of(0xab, 0xcd) }],
  ['<zip>01234</zip><zip>12345</zip>', { zip: ['01234', 12345] }],
  ['<list>true 01 2 S</list><list/>', { list: [[true, '01', 2, 'S'], []] }],
  [
    '<name>o:x</name><name>y</name><t:name xmlns:t="urn:t" xmlns="">z</t:name>',
    { name: ['Q{urn:o}x', 'Q{urn:t}y', 'z'] },
  ],
  ['<shape/><shape xsi:type="Circle" radius="1e3"/>', { shape: [{}, { '@xsi:type': 'Circle', '@radius': 1000 }] }],
  ['<a>1</a><b>2</b><a>3</a>', { a: ['1', '3'], b: ['2'], '#order': ['count', 'a', 'b', 'a'] }],
  ['<k>1</k><v>2</v><k>3</k><v>4</v>', { k: ['1', '3'], v: ['2', '4'] }],
  ['<p><em>x</em> y</p>', { p: { '#content': [{ em: { '#content': ['x'] } }, ' y'] } }],
  ['<open><x>1</x><o:y/></open>', { open: { '@xmlns:o': 'urn:o', x: '1', 'o:y': '' } }],
  [
    '<o:e><f>007</f></o:e><g xmlns="urn:g"/>',
    { '#any': [{ 'o:e': { '@xmlns:o': 'urn:o', f: '007' } }, { g: { '@xmlns': 'urn:g' } }] },
  ],
];

describe('with a schema', () => {
  it.each(cases)('%s', async (inner, fields) => {
    const xml = wrap(inner);
    const value = toObject(xml, { schema });
    expect(value).toEqual({ r: { '@on': true, '@Q{urn:o}x': 'y', count: 7, ...fields } });
    const reversed = { r: Object.fromEntries(Object.entries(value.r).reverse()) };
    expect(valuesOf(fromObject(reversed, { schema, indent: 2 }), schema)).toEqual(valuesOf(xml, schema));
    for (const json of [toJson(value), await joined(xmlToJson(xml, { schema }))]) {
      expect(toObject(await joined(jsonToXml(json, { schema })), { schema })).toEqual(value);
    }
  });

  it('never changes a decimal', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[-+]?[0-9]{1,22}(\.[0-9]{0,22})?$/), (text) => {
        const xml = wrap(`<price>${text}</price>`);
        expect(valuesOf(fromObject(toObject(xml, { schema }), { schema }), schema)).toEqual(valuesOf(xml, schema));
      }),
      seeded,
    );
  });

  it('serves a later particle before an optional one', async () => {
    const element = (name, min) => `<element name="${name}" type="int" minOccurs="${min}"/>`;
    const twice =
      await compileXsd(`<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
      ${element('a', 0)}${element('b', 1)}${element('a', 1)}</sequence></complexType></element></schema>`);
    expect(fromObject({ r: { a: [1], b: 2 } }, { schema: twice })).toBe('<r><b>2</b><a>1</a></r>');
  });

  it('tells what a wildcard lets in from its namesake', async () => {
    const open =
      await compileXsd(`<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
      <element name="a" type="int"/><any processContents="skip"/></sequence></complexType></element></schema>`);
    const value = toObject('<r><a>1</a><a>x</a></r>', { schema: open });
    expect(value).toEqual({ r: { a: 1, '#any': [{ a: 'x' }] } });
    expect(fromObject(value, { schema: open })).toBe('<r><a>1</a><a>x</a></r>');
  });

  it('keeps the place of a declared element that a wildcard took', async () => {
    const open =
      await compileXsd(`<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
      <xs:element xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="" ref="a"/><element name="b" type="int"/><any minOccurs="0"/></sequence></complexType></element>
      <element name="a" type="int"/><xs:element xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="" name="c" substitutionGroup="a"/></schema>`);
    const xml = '<r><a>1</a><b>2</b><c>3</c></r>';
    expect(fromObject(toObject(xml, { schema: open }), { schema: open })).toBe(xml);
  });

  it('takes a list as the root', async () => {
    const list = await compileXsd(
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r" type="NMTOKENS"/></schema>',
    );
    expect(fromObject({ r: ['a', 'b'] }, { schema: list })).toBe('<r>a b</r>');
  });

  it('refuses invalid XML, with its line', async () => {
    expect(await failure(() => toObject(wrap('<big>x</big><what/>'), { schema }))).toMatchObject({
      kind: 'invalid',
      line: 2,
      all: { length: 2 },
    });
  });

  it.each([
    [{ count: 1.5 }, '/r/count[1]', /1\.5/],
    [{}, '/r', /count/],
    [{ count: null }, '/r/count', /nillable/],
    [{ count: 1, prices: [] }, '/r', /"prices"/],
    [{ count: 1, shape: ['x'] }, '/r/shape[1]', /object/],
    [{ count: 1, list: [['a b']] }, '/r/list[1]', /spaces/],
  ])('refuses to write %j', async (r, path, message) => {
    for (const write of [
      () => fromObject({ r }, { schema }),
      () => joined(jsonToXml(JSON.stringify({ r }), { schema })),
    ]) {
      expect(await failure(write)).toMatchObject({ kind: 'invalid', path, message: expect.stringMatching(message) });
    }
  });

  it('types records, up to the first invalid one', async () => {
    expect(await all(records(wrap('<big>1</big><big>2</big>'), 'big', { schema }))).toEqual([1, 2]);
    const seen = [];
    await failure(async () => {
      for await (const big of records(wrap('<big>1</big><big>x</big><big>3</big>'), 'big', { schema })) seen.push(big);
    });
    expect(seen).toEqual([1]);
  });

  it('generates types that take these objects and no others', () => {
    const types = generateTypes(schema);
    expect(types).toContain('/** How *\\/ many */\n  count: number;');
    const wrong = [
      "count: '1'",
      'count: 1, big: 1',
      'count: 1, other: 1',
      "count: 1, price: [{ '#text': 1, '@size': 'M' }]",
      "count: 1, shape: [{ '@xsi:type': 'Circle' }]",
      '',
    ];
    const use = [
      "import { fromObject, toObject } from '@xylem/serialize';",
      "import type { XmlDocument } from './types.js';",
      ...cases.map(([inner], i) => declaration(`good${i}`, 'r', toObject(wrap(inner), { schema }))),
      ...wrong.map((fields, i) => `// @ts-expect-error\nconst bad${i}: XmlDocument<'r'> = { r: { ${fields} } };`),
      "const count: number = toObject<XmlDocument<'r'>>(fromObject(good0)).r.count;",
    ];
    expect(typeErrors({ 'types.ts': types, 'use.ts': use.join('\n') })).toBe('');
  });
});

function declaration(name, root, value) {
  return toModule(value).replace('export default', `const ${name}: XmlDocument<'${root}'> =`);
}

describeWith('real documents', [needsShared()], () => {
  it.each(['ubl-en16931', 'iso20022', 'maven-pom', 'saml-metadata', 'sitemap', 'opendrive-xsd11'])(
    '%s: come back equal in value, and fit the generated types',
    async (family) => {
      const folder = join(shared, 'corpus', family);
      const { cases: listed } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
      const valid = listed.filter((each) => each.valid && each.schema?.endsWith('.xsd'));
      expect(valid.length).toBeGreaterThan(0);
      const files = {};
      for (const [i, path] of [...new Set(valid.map((each) => each.schema))].entries()) {
        const group = valid.filter((each) => each.schema === path);
        const [{ catalog, xsdVersion }] = group;
        const resolver = createResolver({ catalogs: catalog ? [join(folder, catalog)] : [] });
        const real = await compileXsd(file(join(folder, path)), { resolver, xsdVersion });
        const lines = group.map(({ document }, j) => {
          const bytes = readFileSync(join(folder, document));
          const value = toObject(bytes, { schema: real, baseUrl: document });
          expect(valuesOf(fromObject(value, { schema: real, indent: 2 }), real), document).toEqual(
            valuesOf(bytes, real),
          );
          return declaration(`document${j}`, Object.keys(value)[0], value);
        });
        files[`family${i}.ts`] = generateTypes(real) + lines.join('');
      }
      expect(typeErrors(files).slice(0, 3000)).toBe('');
    },
    60_000,
  );
});
