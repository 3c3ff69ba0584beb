import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { isXmlChar, XMLNS_NAMESPACE, XmlError } from '@xylem/base';
import { formatXml, XmlReader, XmlWriter } from '@xylem/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWith, needsLibxmljs2 } from '../../../tools/testing/index.js';

const settings = { seed: 3, numRuns: 200 };
const character = fc.oneof(
  fc.constantFrom(...' \t\r\n<>&"\'-?]a\x7f\x85\xa0é€¥~\\日\u2028\ufeff\ufffd😀', ']]>'),
  fc.integer({ min: 0x20, max: 0x10ffff }).filter(isXmlChar).map(String.fromCodePoint),
);
const text = fc.string({ unit: character, maxLength: 6 });
const name = fc
  .record({
    prefix: fc.constantFrom('', 'p:', 'q:', 'ns1:'),
    local: fc.constantFrom('a', 'b', '__proto__'),
    uri: fc.constantFrom('', 'urn:u', 'urn:v'),
  })
  .map((name) => (name.uri ? name : { ...name, prefix: '' }));
const { element } = fc.letrec((tie) => ({
  element: fc.record({
    name,
    attributes: fc.uniqueArray(fc.tuple(name, text), { selector: ([{ local, uri }]) => local + uri, maxLength: 4 }),
    children: fc.array(
      fc.oneof({ maxDepth: 4 }, fc.record({ text, isCData: fc.boolean() }), tie('element'), tie('element')),
      { maxLength: 3 },
    ),
  }),
}));
const encoding = fc.constantFrom('UTF-8', 'UTF-16', 'UTF-16BE', 'UTF-32', 'latin1', 'cp1252', 'Shift_JIS', 'GB18030');

function write(writer, node) {
  if (!node.name) return node.isCData ? writer.writeCData(node.text) : writer.writeText(node.text);
  writer.writeStartElement(node.name.prefix + node.name.local, node.name.uri);
  for (const [{ prefix, local, uri }, value] of node.attributes) writer.writeAttribute(prefix + local, value, uri);
  for (const child of node.children) write(writer, child);
  return writer.writeEndElement();
}

/** The content as one string, in which neither prefixes nor the boundaries of text show. */
function expected(node) {
  if (!node.name) return node.text;
  const attributes = node.attributes.map(([{ local, uri }, value]) => `∙${uri} ${local}=${value}`);
  return `⟨${node.name.uri} ${node.name.local}${attributes.join('')}⟩${node.children.map(expected).join('')}⊣`;
}

function content(node) {
  if (node.nodeType === 'end-element') return '⊣';
  if (node.nodeType !== 'element') return node.value;
  let result = `⟨${node.namespaceURI} ${node.localName}`;
  while (node.moveToNextAttribute()) {
    if (node.namespaceURI !== XMLNS_NAMESPACE) result += `∙${node.namespaceURI} ${node.localName}=${node.value}`;
  }
  node.moveToElement();
  return `${result}⟩${node.isEmptyElement ? '⊣' : ''}`;
}

const read = (source) => Array.from(new XmlReader(source), content).join('');

it('reads what was written, in any encoding and version', () => {
  const property = fc.property(element, encoding, fc.constantFrom('1.0', '1.1'), (root, encoding, version) => {
    const bytes = write(new XmlWriter({ encoding, lineEnd: '\r\n' }).writeDeclaration({ version }), root).toBytes();
    expect(read(bytes)).toBe(expected(root));
    expect(read(new XmlWriter().writeNode(new XmlReader(bytes)).toString())).toBe(expected(root));
  });
  fc.assert(property, settings);
});

it('gives the same nodes at the same places, however the bytes are cut', async () => {
  const describe = (node) => [node.nodeType, node.line, node.column, content(node)];
  const property = fc.asyncProperty(element, encoding, fc.integer({ min: 1, max: 9 }), async (root, encoding, size) => {
    const bytes = write(new XmlWriter({ encoding, indent: 1, lineEnd: '\r\n' }), root).toBytes();
    const chunks = [];
    for (let i = 0; i < bytes.length; i += size) chunks.push(bytes.slice(i, i + size));
    const nodes = [];
    for await (const batch of new XmlReader(Readable.from(chunks)).batches())
      nodes.push(...Array.from(batch, describe));
    expect(nodes).toEqual(Array.from(new XmlReader(bytes), describe));
  });
  await fc.assert(property, { ...settings, numRuns: 100 });
});

it('formats once and for all, and changes nothing but white space', () => {
  const squeeze = (content) => content.replace(/(?<=[⟩⊣])[ \t\n]+(?=[⟨⊣])/g, '');
  const property = fc.property(element, encoding, (root, encoding) => {
    const once = formatXml(write(new XmlWriter({ encoding }), root).toBytes());
    expect(Buffer.from(formatXml(once)).equals(once)).toBe(true);
    expect(squeeze(read(once))).toBe(squeeze(expected(root)));
  });
  fc.assert(property, settings);
});

describeWith('against libxml2', [needsLibxmljs2()], () => {
  const parseXml = (xml) => createRequire(import.meta.url)('libxmljs2').parseXml(xml, { nonet: true });

  it('has the text that was written', () => {
    const textOf = (node) => (node.name ? node.children.map(textOf).join('') : node.text);
    const property = fc.property(element, (root) => {
      expect(parseXml(write(new XmlWriter(), root).toString()).root().text()).toBe(textOf(root));
    });
    fc.assert(property, settings);
  });

  it('is well-formed after any calls, of which any may fail', () => {
    const methods = ['StartElement', 'StartElement', 'Attribute', 'Attribute', 'Namespace', 'EndElement', 'Text'];
    const others = ['CData', 'Comment', 'ProcessingInstruction', 'ElementString', 'Doctype', 'Xml'];
    const words = ['a', 'b', 'p', 'p:a', 'q:a', 'xmlns', 'xmlns:p', 'xml', 'urn:u', '', '--', '?>', '\0', '<a/>'];
    const word = fc.constantFrom(...words);
    const call = fc.tuple(fc.constantFrom(...methods, ...others), word, fc.array(word, { maxLength: 2 }));
    const property = fc.property(fc.array(call, { maxLength: 30, size: 'max' }), (calls) => {
      const writer = new XmlWriter();
      const attempt = (work) => {
        try {
          return work();
        } catch (error) {
          expect(error).toBeInstanceOf(XmlError);
        }
      };
      for (const [method, first, rest] of calls) attempt(() => writer[`write${method}`](first, ...rest));
      const xml = attempt(() => writer.toString());
      fc.pre(xml !== undefined);
      read(xml);
      // Code 99 is for a namespace name that is no URI, which is not a matter of well-formedness.
      expect(parseXml(xml).errors.filter(({ level, code }) => level > 1 && code !== 99)).toEqual([]);
    });
    fc.assert(property, { ...settings, numRuns: 400 });
  });
});
