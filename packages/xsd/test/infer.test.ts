import { createRequire } from 'node:module';
import { join } from 'node:path';
import { file, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';
import { inferSchema, SchemaInferrer } from '@xylem/xsd/infer';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, needsLibxmljs2, scratch } from '../../../tools/testing/index.js';

const XMLNS = `xmlns:xsi="${XSI_NAMESPACE}" xmlns:xs="${XSD_NAMESPACE}" xmlns:p="urn:p" xmlns:q="urn:q"`;

/** The first document, without layout and the prefix of XSD. */
async function infer(...samples) {
  const [{ text }] = await inferSchema(samples);
  return text.replace(/\n */g, '').replaceAll('xs:', '');
}

it('writes a schema that a person could have written', async () => {
  const [schema, ...others] = await inferSchema([
    '<order xmlns="urn:o" id="007"><line n="1">2.50</line><line n="2" gift="true">3</line><due>2024-02-29</due></order>',
    '<order xmlns="urn:o" id="8"><line n="1">4</line></order>',
  ]);
  expect(others).toEqual([]);
  expect(schema.text).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tns="urn:o" targetNamespace="urn:o" elementFormDefault="qualified">
      <xs:element name="order" type="tns:OrderType"/>
      <xs:complexType name="OrderType">
        <xs:sequence>
          <xs:element name="line" type="tns:LineType" maxOccurs="unbounded"/>
          <xs:element name="due" type="xs:date" minOccurs="0"/>
        </xs:sequence>
        <xs:attribute name="id" type="xs:string" use="required"/>
      </xs:complexType>
      <xs:complexType name="LineType">
        <xs:simpleContent>
          <xs:extension base="xs:decimal">
            <xs:attribute name="n" type="xs:integer" use="required"/>
            <xs:attribute name="gift" type="xs:boolean"/>
          </xs:extension>
        </xs:simpleContent>
      </xs:complexType>
    </xs:schema>
    "
  `);
});

it.each([
  ['integer', '0', '-12', '123456789012345678'],
  ['decimal', '1', '0.50'],
  ['double', '1', '1.5e10', '2E-3'],
  ['boolean', 'true', 'false'],
  ['date', '2024-02-29', '2024-01-01+01:00'],
  ['dateTime', '2024-02-29T10:00:00.5Z'],
  ['time', '10:00:00'],
  ['duration', 'P1DT2H', '-PT0.5S'],
  ['string', '1', '007'],
  ['string', '+4930123'],
  ['string', '12E3'],
  ['string', '1', ''],
  ['string', ' 1 '],
  ['string', '1', 'true'],
  ['string', '1234567890123456789012345'],
  ['string', '9007199254740993', '1.5e10'],
  ['string', '2023-02-29'],
  ['string', '2024-02-29', '2024-02-29T10:00:00'],
])('infers %s from %j', async (type, ...values) => {
  const schema = await infer(...values.map((value) => `<r a="${value}"><v>${value}</v></r>`));
  expect(schema).toContain(`<element name="v" type="${type}"/>`);
  expect(schema).toContain(`<attribute name="a" type="${type}" use="required"/>`);
});

describe('structure', () => {
  const element = (name, rest = '') => `<element name="${name}" type="string"${rest}/>`;

  it('orders optional elements from partial evidence', async () => {
    const optional = (name) => element(name, ' minOccurs="0"');
    expect(await infer('<r><b/><c/></r>', '<r><a/><b/></r>')).toContain(
      `<sequence>${optional('a')}${element('b')}${optional('c')}</sequence>`,
    );
  });

  it('allows any order only where the order varies', async () => {
    expect(await infer('<r><a/><b/></r>', '<r><b/><a/></r>')).toContain(`<all>${element('a')}${element('b')}</all>`);
    expect(await infer('<r><h/><a/><b/><a/></r>')).toContain(
      `<sequence>${element('h')}<choice maxOccurs="unbounded">${element('a')}${element('b')}</choice></sequence>`,
    );
  });

  it('finds mixed content and recursion', async () => {
    expect(await infer('<p>a<b/></p>')).toContain('mixed="true"><choice minOccurs="0" maxOccurs="unbounded">');
    expect(await infer(`${'<n>'.repeat(5000)}${'</n>'.repeat(5000)}`)).toContain('<element ref="n" minOccurs="0"/>');
  });

  it('types a name by its parent', async () => {
    const schema = await infer('<r><a><id>1</id></a><b><id>x</id></b><c><id><n/></id></c></r>');
    for (const type of ['integer', 'string', 'IdType']) expect(schema).toContain(`name="id" type="${type}"`);
    expect(schema).toContain(`<sequence>${element('n')}</sequence>`);
  });

  it('learns nothing about a value from nil', async () => {
    expect(await infer(`<r ${XMLNS}><v xsi:nil="true"/><v>1</v></r>`)).toContain('type="integer" nillable="true"');
  });
});

it.each([
  ['xsi:nil="true">x', 'is nil and has content'],
  ['xsi:nil="yes">', 'not true or false'],
  ['xsi:type="xs:int">x', 'is no int'],
  ['xsi:type="xs:int" a="">1', 'simple type and attributes'],
  ['xsi:type="z:T">', 'declared prefix'],
  ['xsi:type="xs:integr">', 'has no type'],
  ['xsi:other="">', 'has no attribute'],
])('refuses a sample that no schema accepts: %s', async (rest, message) => {
  const inferrer = new SchemaInferrer();
  await expect(inferrer.add(`<r ${XMLNS}>\n<v ${rest}</v></r>`)).rejects.toThrow(new RegExp(`^2:.*${message}`));
  expect(() => inferrer.toSchemas()).toThrow('A sample has failed');
});

const value = fc.constantFrom(
  '',
  ' ',
  '1',
  '007',
  '-0',
  '1.50',
  '1.5e3',
  'true',
  '2024-02-29',
  ' 2024-02-29',
  'P1D',
  'x',
);
const name = fc.constantFrom('a', 'a', 'b', 'b', 'c', 'A', 'p:a', 'p:b', 'q:a');
const attributes = fc
  .uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'p:a', 'q:a', 'xml:lang'), value), {
    selector: ([name]) => name,
    maxLength: 2,
  })
  .map((list) => list.map(([name, value]) => ` ${name}="${name === 'xml:lang' ? 'en' : value}"`).join(''));
const extra = fc.oneof(
  { weight: 12, arbitrary: fc.constant('') },
  fc.constantFrom(' xsi:nil="false"', ' xsi:type="T"', ' xsi:type="p:AType"', ' xmlns=""', ' xmlns="urn:p"'),
);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, extra, fc.oneof({ maxDepth: 3 }, value, tie('children'), tie('children')))
    .map(([name, attributes, extra, content]) => `<${name}${attributes}${extra}>${content}</${name}>`),
  children: fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: tie('element') },
        fc.constantFrom('\n', 'x', '<![CDATA[]]>', '<b xsi:nil="true"/>', '<c xsi:type="xs:int">1</c>'),
      ),
      { maxLength: 4 },
    )
    .map((list) => list.join('')),
}));
const sampleSets = fc.array(
  element.map((xml) => xml.replace('>', ` ${XMLNS}>`)),
  { minLength: 1, maxLength: 3 },
);

/** `errorsOf` gets the path and text of the first schema document, and the samples. */
async function acceptsEverySample(errorsOf) {
  const property = fc.asyncProperty(sampleSets, fc.boolean(), async (samples, singleFile) => {
    const schemas = await inferSchema(samples, { singleFile }).catch((error) => {
      expect([singleFile, error.code]).toEqual([true, 'several-namespaces']);
      return inferSchema(samples);
    });
    const folder = scratch(Object.fromEntries(schemas.map(({ fileName, text }) => [fileName, text])));
    expect(await errorsOf(join(folder, 'schema.xsd'), schemas[0].text, samples)).toEqual([]);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
}

it('every sample is valid', () =>
  acceptsEverySample(async (path, _, samples) => {
    const schema = await compileXsd(file(path));
    const results = await Promise.all(samples.map((sample) => schema.validate(sample)));
    return results.flatMap(({ diagnostics }) => diagnostics);
  }));

describeWith('in libxml2', [needsLibxmljs2()], () => {
  it('every sample is valid', () =>
    acceptsEverySample((baseUrl, text, samples) => {
      // Under xmlns="", libxml2 looks for an unprefixed type in a namespace named "", whatever the schema.
      fc.pre(!samples.some((sample) => sample.includes('xmlns=""') && sample.includes('xsi:type="T"')));
      const { parseXml } = createRequire(import.meta.url)('libxmljs2');
      const schema = parseXml(text, { baseUrl, nonet: true });
      return samples.flatMap((sample) => {
        const document = parseXml(sample);
        return document.validate(schema) ? [] : ['invalid', ...document.validationErrors.map(String)];
      });
    }));
});
