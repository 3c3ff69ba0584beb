import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file, XMLNS_NAMESPACE } from '@xylem/base';
import { Document, loadXml, parseXml, saveXml, serializeXml, XMLSerializer } from '@xylem/dom';
import { XmlReader } from '@xylem/io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { build, failure, rootOf, trees } from './helpers.js';

/** What a tree means, apart from its prefixes and how its text is divided. */
function meaning(node) {
  if (node.nodeType !== 1) return node.nodeType <= 4 ? node.wholeText : [node.nodeName, node.nodeValue];
  const attributes = [...node.attributes].filter((attr) => attr.namespaceURI !== XMLNS_NAMESPACE);
  return {
    name: [node.namespaceURI, node.localName],
    attributes: attributes.map((attr) => [attr.namespaceURI, attr.localName, attr.value]),
    children: [...node.childNodes].filter((child) => child.startsRun !== false).map(meaning),
  };
}

describe('serialising', () => {
  it('round-trips any tree and any part of it', () => {
    const check = (tree) => {
      const root = build(new Document(), tree);
      for (const element of [root, ...root.getElementsByTagName('*')]) {
        const copy = rootOf(element.outerXml);
        expect(meaning(copy)).toEqual(meaning(element));
        expect(meaning(rootOf(element))).toEqual(meaning(element));
        expect(rootOf(copy.outerXml).isEqualNode(copy)).toBe(true);
      }
    };
    fc.assert(fc.property(trees, check), { seed: 2, numRuns: 200 });
  });

  it('writes a document as it was read', () => {
    const xml =
      '<?xml version="1.0" encoding="UTF-8" standalone="yes"?><!DOCTYPE a [<!ELEMENT a ANY>]><!--c--><a y="&#x9;" xmlns="urn:a">&lt;<![CDATA[&]]><?p d?></a>';
    expect(new XMLSerializer().serializeToString(parseXml(xml))).toBe(xml);
  });

  it('gives a part the prefixes that its values may use', () => {
    const root = rootOf('<a xmlns:p="urn:p" xmlns="urn:a"><b type="p:T" xmlns=""/></a>');
    expect(root.firstChild.outerXml).toBe('<b xmlns:p="urn:p" type="p:T" xmlns=""/>');
    expect(root.attributes[0].outerXml).toBe('xmlns:p="urn:p"');
  });

  it('resolves prefixes of names that were made without a namespace', () => {
    const document = new Document();
    const root = document.createElement('s:Envelope');
    root.append(document.createElement('s:Body'));
    expect(failure(() => root.outerXml).message).toBe('The prefix of "s:Envelope" is not declared');
    root.setAttribute('xmlns:s', 'urn:s');
    expect(root.outerXml).toBe('<s:Envelope xmlns:s="urn:s"><s:Body/></s:Envelope>');
  });

  it('writes a document that was read without namespaces', () => {
    const xml = '<p:a xmlns="urn:a" xmlns:p="urn:p" p:x="1"><b/></p:a>';
    expect(parseXml(xml, { namespaceAware: false }).outerXml).toBe(xml);
  });

  it('keeps unexpanded references', () => {
    const xml = '<!DOCTYPE a [<!ENTITY e "x">]><a>1&e;2</a>';
    expect(parseXml(xml, { entities: 'keep' }).outerXml).toBe(xml);
  });

  it('keeps the characters of XML 1.1', () => {
    const document = parseXml('<?xml version="1.1"?><a>&#1;&#x85;</a>');
    expect(rootOf(document.outerXml).textContent).toBe('\u0001\u0085');
    expect(rootOf(document.documentElement.outerXml).textContent).toBe('\u0001\u0085');
    expect(rootOf('<?xml version="1.1"?><a/>').outerXml).toBe('<a/>');
  });

  it.each([
    (root) => root.append('\u0000'),
    (root) => root.append('\ud800'),
    (root) => root.append(root.ownerDocument.createComment('--')),
    (root) => root.append(root.ownerDocument.createProcessingInstruction('xml', '')),
    (root) => root.setAttribute('xmlns', 'urn:a'),
    (root) => root.setAttribute('xmlns:p', ''),
  ])('throws rather than write malformed or altered XML: %s', (spoil) => {
    const root = rootOf('<a/>');
    spoil(root);
    expect(failure(() => root.outerXml).kind).toBe('failure');
  });

  it('indents afresh, but never mixed content', () => {
    const root = rootOf('<a>\n\t<b><c/> <c> </c></b><p><i><c/></i> x</p><s xml:space="preserve"><c/></s></a>');
    expect(serializeXml(root, { indent: 1 })).toBe(
      '<a>\n <b>\n  <c/>\n  <c> </c>\n </b>\n <p><i><c/></i> x</p>\n <s xml:space="preserve"><c/></s>\n</a>',
    );
    expect(serializeXml(rootOf('<a/>'), { declaration: true })).toBe('<?xml version="1.0" encoding="UTF-8"?><a/>');
  });
});

describe('saving', () => {
  it.each([
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
  ])('keeps the encoding %s and its mark', async (encoding, encode) => {
    const text = (content) => `<?xml version="1.0" encoding="${encoding}"?>\n<!--c-->\n<a>\n ${content}</a>\n`;
    const path = join(scratch({ 'é 1.xml': encode(text('é')) }), 'é 1.xml');
    const document = await loadXml(file(path));
    document.documentElement.append('ü');
    await saveXml(document, file(path));
    expect(readFileSync(path)).toEqual(encode(text('éü')));
  });

  it('keeps Windows line ends', async () => {
    const text = '<!--a\r\nb-->\r\n<a x="&#xA;">\r\n <b>&#xD;</b>\r\n</a>\r\n';
    const path = join(scratch({ 'a.xml': text }), 'a.xml');
    await saveXml(await loadXml(file(path)), file(path));
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  it('leaves the old file when it fails late', async () => {
    const folder = scratch({ 'a.xml': '<old/>' });
    const root = rootOf(`<a>${'<b>text</b>'.repeat(50_000)}</a>`);
    root.append('\u0001');
    await expect(saveXml(root, file(join(folder, 'a.xml')))).rejects.toThrow('U+0001');
    expect([readdirSync(folder), readFileSync(join(folder, 'a.xml'), 'utf8')]).toEqual([['a.xml'], '<old/>']);
  });
});

describe('replay', () => {
  it('feeds a reader, which feeds a tree', async () => {
    const reader = new XmlReader(parseXml('<a xmlns="urn:a">\n<b x="1">t</b><c/></a>'));
    reader.readToFollowing('b');
    const b = (await loadXml(reader)).documentElement;
    expect([b.outerXml, b.line]).toEqual(['<b xmlns="urn:a" x="1">t</b>', 2]);
  });

  it('sends positions, one event a step', () => {
    const log = [];
    let context = null;
    const next = rootOf('<a>\n <b x="1">t</b><c/></a>').replay({
      startDocument: (given) => (context = given),
      startElement: (tag) =>
        log.push(
          `${tag.name.localName} ${context.line}:${context.column}${tag.attributeCount ? ` @${tag.attributeColumn(0)}` : ''}`,
        ),
      text: () => log.push(`text ${context.line}:${context.column}`),
      endElement: () => log.push('end'),
    });
    const steps = [];
    while (next()) steps.push(log.splice(0).join());
    expect(steps).toEqual(['', 'a 1:1', 'text 1:4', 'b 2:2 @5', 'text 2:11', 'end', 'c 2:16,end', 'end']);
  });

  it('refuses to go on from a node that was removed', () => {
    const root = rootOf('<a><b/><c/></a>');
    const next = root.replay({ startElement: () => root.firstChild.remove() });
    expect(failure(() => [next(), next(), next()]).code).toBe('InvalidStateError');
  });
});
