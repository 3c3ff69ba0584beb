import { join } from 'node:path';
import { file } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { codes, compile, rejection, restriction, root, schemaText } from './helpers.js';

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const verdicts = (schema, ...documents) => Promise.all(documents.map(async (it) => (await schema.validate(it)).valid));

describe('the version', () => {
  it.each([
    root('<xs:assert test="true()"/>'),
    root('<xs:all><xs:element name="a" maxOccurs="2"/></xs:all>'),
    root('<xs:anyAttribute notNamespace="##local"/>'),
    '<xs:element name="r" type="xs:dateTimeStamp"/>',
    '<xs:simpleType name="U"><xs:union memberTypes="xs:int xs:dayTimeDuration"/></xs:simpleType>',
  ])('is 1.1 for %s, which 1.0 refuses with a hint', async (body) => {
    expect((await compile(body)).version).toBe('1.1');
    expect((await rejection(compile(body, '', { xsdVersion: '1.0' }))).message).toContain('--xsd-version 1.1');
  });

  it('is 1.1 on request, and decides what is included', async () => {
    const body =
      '<xs:element name="r" type="xs:int" vc:minVersion="1.1"/><xs:element name="r" type="xs:date" vc:maxVersion="1.1"/>';
    expect((await compile(body, VC)).elements[0].type.name).toBe('int');
    expect((await compile(body, VC, { xsdVersion: '1.0' })).elements[0].type.name).toBe('date');
    expect((await compile('', `${VC} vc:minVersion="1.1"`)).version).toBe('1.1');
    expect((await compile('', `${VC} vc:minVersion="1.0"`)).version).toBe('1.0');
    expect((await rejection(compile('', '', { xsdVersion: 1.1 }))).code).toBe('bad-option');
  });
});

describe('assertions', () => {
  const bounds = '<xs:attribute name="low" type="xs:int" default="9"/><xs:attribute name="high" type="xs:int"/>';

  it('see typed values and defaults, and explain themselves', async () => {
    const note = '<xs:annotation><xs:documentation>The bounds are\n swapped.</xs:documentation></xs:annotation>';
    const schema = await compile(root(`${bounds}<xs:assert test="@low le @high">${note}</xs:assert>`), '', {
      documentation: false,
    });
    expect(await codes(schema, '<r high="10"/>')).toEqual([]);
    expect((await schema.validate('<r low="10" high="9"/>')).diagnostics).toMatchObject([
      {
        code: 'cvc-assertion',
        message: '<r> fails the assertion @low le @high',
        hint: 'The bounds are swapped.',
        column: 1,
      },
    ]);
    expect(await codes(schema, '<r high="x"/>')).toEqual(['cvc-datatype-valid.1.2.1']);
  });

  it('see only their own element, and all of it', async () => {
    const inner =
      '<xs:element name="a" maxOccurs="9"><xs:complexType><xs:simpleContent><xs:extension base="xs:decimal"><xs:assert test="empty(.. | preceding::*) and $value gt 0"/></xs:extension></xs:simpleContent></xs:complexType></xs:element>';
    const schema = await compile(
      root(`<xs:sequence>${inner}</xs:sequence><xs:assert test="sum(a) eq 0.3 and (a[1] | a[2])[1] lt a[2]"/>`),
    );
    expect(await codes(schema, '<r> <a>0.1</a> <a>0.2</a> </r>')).toEqual([]);
    expect((await schema.validate('<r><a>0</a><a>0.2</a></r>')).diagnostics.map(({ path }) => path)).toEqual([
      '/r/a[1]',
      '/r',
    ]);
  });

  it('fail on a dynamic error, and say which', async () => {
    const schema = await compile(root(`${bounds}<xs:assert test="@low idiv @high"/>`));
    expect((await schema.validate('<r high="0"/>')).diagnostics[0].message).toMatch(/by zero/i);
  });

  it('restrict simple types', async () => {
    const schema = await compile(
      `<xs:element name="r">${restriction('xs:int', '<xs:assertion test="$value mod 2 = 0"/>')}</xs:element>`,
    );
    expect([await codes(schema, '<r>2</r>'), await codes(schema, '<r>3</r>')]).toEqual([[], ['cvc-assertion-valid']]);
  });
});

it('chooses a type by an attribute, which may be inherited', async () => {
  const value = `<xs:element name="v"><xs:alternative test="@kind = 'int'" type="xs:int"/><xs:alternative type="xs:error"/></xs:element>`;
  const middle = `<xs:element name="m"><xs:complexType><xs:sequence>${value}</xs:sequence></xs:complexType></xs:element>`;
  const schema = await compile(
    root(`<xs:sequence>${middle}</xs:sequence><xs:attribute name="kind" inheritable="true"/>`),
  );
  const document = (kind, text) => `<r kind="${kind}"><m><v>${text}</v></m></r>`;
  expect(await verdicts(schema, document('int', 1), document('int', 'x'), document('other', 1))).toEqual([
    true,
    false,
    false,
  ]);
});

it.each([
  ['interleave', [true, true, false]],
  ['suffix', [true, false, false]],
])('has open content in the mode %s', async (mode, expected) => {
  const open = `<xs:openContent mode="${mode}"><xs:any processContents="skip" notQName="##definedSibling"/></xs:openContent>`;
  const schema = await compile(
    root(`${open}<xs:sequence><xs:element name="a"/><xs:element name="b" minOccurs="0"/></xs:sequence>`),
  );
  expect(await verdicts(schema, '<r><a/><b/><x/></r>', '<r><a/><x/><b/></r>', '<r><a/><a/></r>')).toEqual(expected);
});

it('prefers an element to a wildcard', async () => {
  const content =
    '<xs:sequence><xs:element name="a" type="xs:int" minOccurs="0"/><xs:any processContents="skip" minOccurs="0"/></xs:sequence>';
  expect(
    await verdicts(await compile(root(content), '', { xsdVersion: '1.1' }), '<r><a>x</a></r>', '<r><b>x</b></r>'),
  ).toEqual([false, true]);
});

it('overrides definitions through includes, and applies default attributes', async () => {
  const folder = scratch({
    'main.xsd': schemaText(`<xs:override schemaLocation="middle.xsd">${restriction('xs:date', '', 'T')}</xs:override>`),
    'middle.xsd': schemaText('<xs:include schemaLocation="old.xsd"/>'),
    'old.xsd': schemaText(
      `${restriction('xs:int', '', 'T')}<xs:attributeGroup name="all"><xs:attribute name="t" type="T"/></xs:attributeGroup>${root('')}`,
      'defaultAttributes="all"',
    ),
  });
  const schema = await compileXsd(file(join(folder, 'main.xsd')));
  expect(await verdicts(schema, '<r t="2024-01-31"/>', '<r t="1"/>')).toEqual([true, false]);
});
