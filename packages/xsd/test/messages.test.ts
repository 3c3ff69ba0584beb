import { compileXsd } from '@xylem/xsd';
import { expect, it } from 'vitest';
import { compile, rejection, render, restriction, root, XSI } from './helpers.js';

const shop = await compileXsd(new URL('fixtures/shop.xsd', import.meta.url));
const NS = 'xmlns="urn:shop"';
const DATE = '<date>2024-01-31</date>';
const order = (content, attributes = '') => `<order ${NS} ${XSI}\n${attributes}>${content}</order>`;
const after = (content) => order(`${DATE}<customer/>\n${content}`);
const products = (content) => `<shop ${NS}>\n${content}</shop>`;
const line = (value = '1', attributes = 'sku="AB-1"') => `<line ${attributes}>${value}</line>`;

const DOCUMENTS = {
  'a root without its namespace': '<order/>',
  'a misspelt root': `<ordr ${NS}/>`,
  'a root of another vocabulary': '<html xmlns="urn:other"/>',
  'a misspelt element': order(`${DATE}<custmer/>${line()}`),
  'a missing element': order(`<customer/>${line()}`),
  'missing elements at the end': order(''),
  'swapped elements': order(`<customer/>${DATE}${line()}`),
  'an element that comes too late': after(`${line()}<pickup/>`),
  'a repeated element': after('<customer/>'),
  'too many': after(line().repeat(4)),
  'both branches of a choice': after('<pickup/><delivery/>'),
  'children in the wrong namespace': `<s:order xmlns:s="urn:shop">${DATE}<customer><name/></customer></s:order>`,
  "the document's own prefixes": '<p:order xmlns:p="urn:shop"><p:x/></p:order>',
  'an element one level too high': after('<name>A</name>'),
  'an element one level too low': order(`${DATE}<customer>${line()}</customer>`),
  'an element of a derived type': order(`${DATE}<customer><vat/></customer>`),
  'an abstract element': after('<payment/>'),
  'an undeclared element in a strict wildcard': after('<x xmlns="urn:other"><y/></x>'),
  'text among elements': after('\n  stray'),
  'content in an empty element': after('<pickup> </pickup>'),
  'markup in text': after('<delivery>by <b>air</b><i/></delivery>'),
  'a local date': order('<date>31.01.2024</date><customer/>'),
  'an empty date': order('<date/><customer/>'),
  'values of decimals': after(line('48,50') + line('0') + line('1.005')),
  lengths: order(`${DATE}<customer><name>Kowalski i syn</name></customer>`),
  'a near miss in an enumeration': order(`${DATE}<customer/>`, 'status="shiped"'),
  'padding that counts': order(`${DATE}<customer/>`, 'status="paid "'),
  'a pattern': after(line('1', 'sku="ab-1"')),
  'a misspelt attribute': after(line('1', 'SKU="AB-1"')),
  'a missing attribute': after(line('1', '')),
  'a qualified attribute': after(line('1', 'xmlns:s="urn:shop" s:sku="AB-1"')),
  'attributes that need a declaration': after('<pickup xml:lang="en" nil="true"/>'),
  nil: order('<date xsi:nil="true">2024-01-31</date><customer xsi:nil="true"/>'),
  'an unknown xsi:type': order(`${DATE}<customer xsi:type="Compny"><vat/></customer>`),
  'an unrelated xsi:type': order(`${DATE}<customer xsi:type="Status">open</customer>`),
  'lists, unions and fixed values': products('<product sku="AB-1" sizes="1 2,3" stock="unkown" version="2"/>'),
  IDs: products(
    '<product sku="AB-1" id="one" see="twoo"/>\n<product sku="AB-2" id="one"/><product sku="AB-3" id="two"/>',
  ),
  keys: products(
    `<product sku="AB-11"/>\n<product sku="AB-11"/>\n<product/>\n<order>${DATE}<customer/>${line('1', 'sku="AB-12"')}</order>`,
  ),
};

it('words the errors in documents', async () => {
  let text = '';
  for (const [title, document] of Object.entries(DOCUMENTS)) {
    const { diagnostics } = await shop.validate(document);
    text += `# ${title}\n${diagnostics.map(render).join('\n')}\n\n`;
  }
  await expect(text).toMatchFileSnapshot('snapshots/documents.txt');
});

const sequence = (content) => `<xs:sequence>${content}</xs:sequence>`;
const derive = (how, base, own) =>
  `<xs:complexType name="B">${base}</xs:complexType>\n<xs:complexType name="D"><xs:complexContent><xs:${how} base="B">\n${own}</xs:${how}></xs:complexContent></xs:complexType>`;

const SCHEMAS = {
  'a misspelt element and attribute': '<xs:elemnt name="a"/>\n<xs:element name="b" tpye="xs:int"/>',
  'a wrong order': root(`<xs:attribute name="a"/>\n${sequence('')}`),
  'a missing prefix': root('\n<sequence/>'),
  'an element without a group': root('\n<xs:element name="a"/>'),
  'bad attribute values': root(
    sequence('\n<xs:element name="a b" maxOccurs="*"/>\n<xs:element name="c" minOccurs="2"/>'),
  ),
  'occurrence on a global element': '<xs:element name="a" minOccurs="0"/>',
  'unresolved names': [
    '<xs:element name="a" type="string"/>',
    '<xs:element name="b" type="xs:datetime"/>',
    '<xs:element name="c" type="p:T"/>',
    '<xs:element name="d" type="p:T" xmlns:p="urn:p"/>',
    '<xs:element name="e" type="a"/>',
  ].join('\n'),
  'an import without a schema': '<xs:import namespace="urn:p"/>\n<xs:element name="d" type="p:T" xmlns:p="urn:p"/>',
  'a duplicate': '<xs:element name="a"/>\n<xs:element name="a"/>',
  'a cycle': `${restriction('B', '', 'A')}\n${restriction('A', '', 'B')}`,
  'a broken pattern': restriction('xs:string', '<xs:pattern value="(row[0-9]+"/>', 'T'),
  facets: [
    restriction('xs:int', '<xs:maxLength value="3"/>', 'A'),
    restriction('xs:byte', '<xs:maxInclusive value="300"/><xs:enumeration value="x"/>', 'B'),
    restriction('xs:string', '<xs:minLength value="3"/><xs:maxLength value="2"/>', 'C'),
    restriction('xs:int', '<xs:minInclusive value="3"/><xs:maxExclusive value="3"/>', 'D'),
  ].join('\n'),
  'a bad default': '<xs:attribute name="a" type="xs:boolean" default="True"/>',
  ambiguity: root(sequence('\n<xs:element name="a" minOccurs="0"/>\n<xs:element name="a"/>')),
  'inconsistent elements': root(sequence('\n<xs:element name="a" type="xs:int"/>\n<xs:element name="a"/>')),
  'a restriction that widens': derive(
    'restriction',
    sequence('<xs:element name="a"/>'),
    `${sequence('<xs:element name="a" maxOccurs="2"/>')}\n<xs:attribute name="x"/>`,
  ),
  'a selector beyond the subset': root(
    '',
    '\n<xs:key name="k"><xs:selector xpath="//a[1]"/><xs:field xpath="@b"/></xs:key>',
  ),
  'a broken assertion': root('\n<xs:assert test="@a lt"/>'),
  'a restriction in XSD 1.1': derive(
    'restriction',
    sequence('<xs:element name="a"/><xs:element name="b"/>'),
    `${sequence('<xs:element name="a"/>')}<xs:assert test="a"/>`,
  ),
};

it('words the errors in schemas', async () => {
  let text = '';
  for (const [title, body] of Object.entries(SCHEMAS)) {
    const { diagnostics, kind } = await rejection(compile(`\n${body}`));
    expect(kind).toBe('failure');
    text += `# ${title}\n${diagnostics.map(render).join('\n')}\n\n`;
  }
  await expect(text).toMatchFileSnapshot('snapshots/schemas.txt');
});
