// XmlReader together with the packages above its own.
import { Readable } from 'node:stream';
import { loadXml, parseXml } from '@xylem/dom';
import { XmlReader, XmlWriter } from '@xylem/io';
import { compileSchema } from '@xylem/validate';
import { compileXsd } from '@xylem/xsd';
import { expect, it } from 'vitest';

const xml = '<r>\n<n>1</n>\n<n bad="">2</n>\n<e/>\n<n>3</n>\n</r>';
const schemas = {
  'r.dtd': '<!ELEMENT r (n|e)*> <!ELEMENT n (#PCDATA)> <!ELEMENT e (n)>',
  'r.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>
    <choice maxOccurs="unbounded"><element name="n" type="int"/>
    <element name="e"><complexType><sequence><element name="n"/></sequence></complexType></element>
    </choice></complexType></element></schema>`,
};

it.each(Object.entries(schemas))('reports each fault on reaching its node: %s', async (baseUrl, text) => {
  const lines = [];
  const schema = await (baseUrl.endsWith('.xsd') ? compileXsd(text) : compileSchema(text, { baseUrl }));
  const reader = new XmlReader(xml, { schema, onDiagnostic: ({ line }) => lines.push(line) });
  const seen = [];
  while (reader.readToFollowing()) seen.push(lines.join());
  expect(seen).toEqual(['', '', '3', '3,4', '3,4']);
  expect(reader.diagnostics.map(({ severity }) => severity)).toEqual(['error', 'error']);
});

it('is a source for a schema', async () => {
  const schema = await compileSchema(schemas['r.dtd'], { baseUrl: 'r.dtd' });
  const { diagnostics } = await schema.validate(new XmlReader(Readable.from([...xml])));
  expect(diagnostics.map(({ line }) => line)).toEqual([3, 4]);
});

it('reads a DOM node as it reads the text', () => {
  const nodes = (source) => Array.from(new XmlReader(source), (n) => [n.nodeType, n.name, n.value, n.attributeCount]);
  expect(nodes(parseXml(xml))).toEqual(nodes(xml));
  const { firstChild } = parseXml('<r xmlns:p="u"><p:a/></r>').documentElement;
  expect(new XmlWriter().writeNode(firstChild).toString()).toBe('<p:a xmlns:p="u"/>');
});

it('loads a DOM from the element that a reader of a stream is on', async () => {
  const reader = new XmlReader(Readable.from([...xml]));
  const found = [];
  while (await reader.readToFollowingAsync('n')) found.push((await loadXml(reader)).documentElement.outerXml);
  expect(found).toEqual(['<n>1</n>', '<n bad="">2</n>', '<n>3</n>']);
});
