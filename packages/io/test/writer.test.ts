import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { file, XML_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { XmlWriter } from '@xylem/io';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const inRoot = (options = {}) => new XmlWriter(options).writeStartElement('a');

describe('markup', () => {
  it('writes every kind of node, indented', () => {
    const writer = new XmlWriter({ indent: '\t', lineEnd: '\r\n' });
    writer.writeDeclaration({ standalone: false }).writeDoctype('a', { publicId: 'p', systemId: 's"' });
    writer.writeProcessingInstruction('go', 'now').writeStartElement('a').writeAttribute('n', 1n).writeComment('c');
    writer.writeElementString('b', true).writeElementString('c', '').writeElementString('d', -Infinity);
    writer.writeStartElement('e').writeStartElement('f').writeCData('<');
    expect(writer.toString().split('\r\n')).toEqual([
      '<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
      `<!DOCTYPE a PUBLIC "p" 's"'>`,
      '<?go now?>',
      '<a n="1">',
      '\t<!--c-->',
      '\t<b>true</b>',
      '\t<c/>',
      '\t<d>-INF</d>',
      '\t<e>',
      '\t\t<f><![CDATA[<]]></f>',
      '\t</e>',
      '</a>',
      '',
    ]);
  });

  it('adds no white space after text or under xml:space', () => {
    const writer = inRoot({ indent: 1 });
    writer.writeStartElement('p').writeText('x').writeStartElement('b').writeElementString('i', 'y');
    writer.writeEndElement().writeEndElement();
    writer.writeStartElement('v').writeAttribute('xml:space', 'preserve').writeElementString('l', 1);
    expect(writer.toString()).toBe('<a>\n <p>x<b><i>y</i></b></p>\n <v xml:space="preserve"><l>1</l></v>\n</a>\n');
  });

  it('escapes what a parser would change', () => {
    const writer = inRoot().writeAttribute('v', '\t\n\r"<&\'').writeText('\r\n]]').writeText('>&😀');
    expect(writer.writeCData('a]]>b\r').toString()).toBe(
      `<a v="&#x9;&#xA;&#xD;&quot;&lt;&amp;'">&#xD;\n]]&gt;&amp;😀` +
        '<![CDATA[a]]]]><![CDATA[>b]]>&#xD;<![CDATA[]]></a>',
    );
  });

  it('writes control characters in XML 1.1', () => {
    const writer = new XmlWriter().writeDeclaration({ version: '1.1' }).writeElementString('a', '\x01\x7f\x85\u2028');
    expect(writer.toString()).toContain('<a>&#x1;&#x7F;&#x85;&#x2028;</a>');
  });

  it('joins binary pieces into one value', async () => {
    const writer = inRoot().writeBase64(Buffer.from('a'));
    await writer.writeBase64Async(Readable.from([Buffer.from('b'), Buffer.from('cd')]));
    expect(writer.writeStartElement('h').writeHex(Uint8Array.of(1, 171)).toString()).toBe('<a>YWJjZA==<h>01AB</h></a>');
  });

  it('uses one line end throughout', () => {
    const writer = inRoot({ lineEnd: '\r\n' }).writeAttribute('v', '\n').writeText('\n\r\n').writeComment('\n\r\n');
    expect(writer.toString()).toBe('<a v="&#xA;">\r\n&#xD;\r\n<!--\r\n\r\n--></a>');
  });

  it('writes fragments', () => {
    const writer = new XmlWriter({ fragment: true }).writeText('x').writeElementString('a', 1);
    expect(writer.writeElementString('b', 2).toString()).toBe('x<a>1</a><b>2</b>');
  });

  it.each([
    ['bad-name', (w) => w.writeStartElement('1a')],
    ['bad-name', (w) => w.writeStartElement('a:b:c')],
    ['bad-name', (w) => w.writeStartElement('xmlns:b')],
    ['bad-name', (w) => w.writeAttribute('a b', '')],
    ['bad-name', (w) => w.writeProcessingInstruction('XML')],
    ['bad-value', (w) => w.writeAttribute('b', undefined)],
    ['bad-value', (w) => w.writeBase64('text')],
    ['illegal-character', (w) => w.writeAttribute('b', 'x\0')],
    ['illegal-character', (w) => w.writeCData('\ud800')],
    ['illegal-character', (w) => w.writeComment('\uffff')],
    ['illegal-character', (w) => w.writeStartElement('b', '\x01')],
    ['duplicate-attribute', (w) => w.writeAttribute('id', 2)],
    ['bad-comment', (w) => w.writeComment('a--b')],
    ['bad-comment', (w) => w.writeComment('a-')],
    ['bad-processing-instruction', (w) => w.writeProcessingInstruction('p', '?>')],
    ['bad-namespace', (w) => w.writeNamespace('p', '')],
    ['bad-namespace', (w) => w.writeNamespace('p', XML_NAMESPACE)],
    ['bad-namespace', (w) => w.writeStartElement('p:b', '')],
    ['writer-state', (w) => w.writeDeclaration()],
    ['writer-state', (w) => w.writeDoctype('a')],
  ])('refuses with %s and writes nothing (%#)', (code, call) => {
    const writer = inRoot().writeAttribute('id', 1);
    expect(() => call(writer)).toThrow(expect.objectContaining({ name: 'XmlError', code }));
    expect(writer.toString()).toBe('<a id="1"/>');
  });

  it('takes back an element whose text is refused', () => {
    const writer = inRoot({ indent: 1 });
    expect(() => writer.writeElementString('b', '\0', 'u')).toThrow('U+0000');
    expect(writer.writeElementString('c', 1, 'u').toString()).toBe('<a>\n <c xmlns="u">1</c>\n</a>\n');
  });

  it('refuses what does not make one document', () => {
    expect(() => inRoot().writeEndElement().writeStartElement('b')).toThrow('second root');
    expect(() => inRoot().writeEndElement().writeText('x')).toThrow('inside the root');
    expect(() => inRoot().writeEndElement().writeEndElement()).toThrow('no open element');
    expect(() => inRoot().writeText('x').writeAttribute('b', 1)).toThrow('must follow a start tag');
    expect(() => inRoot().writeText('ab\x0b')).toThrow('U+000B (after "ab") is not allowed');
    expect(() => inRoot().end().writeComment('x')).toThrow('has ended');
    expect(() => new XmlWriter().toString()).toThrow('no root');
  });
});

describe('namespaces', () => {
  it('declares them where they are needed', () => {
    const writer = new XmlWriter({ namespaces: { p: 'urn:p' } }).writeStartElement('a', 'urn:a');
    writer.writeNamespace('', 'urn:a').writeElementString('b', 1).writeElementString('p:c', 2, 'urn:p');
    writer.writeStartElement('d', '').writeAttribute('nil', true, XSI_NAMESPACE).writeAttribute('x', 1, 'urn:p');
    writer.writeAttribute('p:y', 2, 'urn:q').writeAttribute('lang', 'en', XML_NAMESPACE).writeEndElement();
    expect(writer.writeElementString('e', 3, 'urn:a').toString()).toBe(
      `<a xmlns="urn:a" xmlns:p="urn:p"><b>1</b><p:c>2</p:c><d xmlns="" xmlns:xsi="${XSI_NAMESPACE}" xsi:nil="true" ` +
        'p:x="1" xmlns:ns1="urn:q" ns1:y="2" xml:lang="en"/><e>3</e></a>',
    );
  });

  it('lets a declaration follow its use in the tag, and insists on one', () => {
    const writer = new XmlWriter().writeStartElement('p:a');
    expect(() => writer.writeText('x')).toThrow('prefix of "p:a" is not declared');
    expect(writer.writeAttribute('xmlns:p', 'u').toString()).toBe('<p:a xmlns:p="u"/>');
  });

  it('refuses contradictions, and one attribute under two prefixes', () => {
    expect(() => inRoot().writeStartElement('b', '').writeNamespace('', 'u')).toThrow('cannot be both');
    const twice = inRoot().writeAttribute('p:x', 1, 'u').writeAttribute('q:x', 1, 'u');
    expect(() => twice.toString()).toThrow('"q:x" is already on <a>');
  });
});

describe('encodings', () => {
  it.each([
    ['ISO-8859-1', 'latin1', 'é&#x20AC;&#x65E5;&#x1F600;'],
    ['US-ASCII', 'latin1', '&#xE9;&#x20AC;&#x65E5;&#x1F600;'],
    ['ISO-8859-15', 'iso-8859-15', 'é€&#x65E5;&#x1F600;'],
    ['Shift_JIS', 'shift_jis', '&#xE9;&#x20AC;日&#x1F600;'],
    ['UTF-16', 'utf-16le', 'é€日😀'],
    ['UTF-16BE', 'utf-16be', 'é€日😀'],
  ])('writes %s', (encoding, label, text) => {
    const bytes = inRoot({ encoding }).writeText('é€日😀').toBytes();
    expect(new TextDecoder(label).decode(bytes)).toBe(`<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`);
    expect(bytes[0] === 0xff).toBe(encoding === 'UTF-16');
  });

  it('refuses what no reference can stand for', () => {
    expect(() => inRoot({ encoding: 'ascii' }).writeStartElement('é')).toThrow('a name cannot hold one');
    expect(() => inRoot({ encoding: 'ascii' }).writeComment('é')).toThrow('a comment cannot hold one');
    for (const encoding of ['klingon', 'base64', 'utf-7']) expect(() => inRoot({ encoding })).toThrow('Cannot write');
  });
});

describe('outputs', () => {
  async function fill(writer, count = 40_000) {
    for (let i = 0; i < count; i++) {
      if (writer.writeElementString('item', `é ${i} `.repeat(5)).needsDrain) await writer.drain();
    }
    await writer.close();
    return writer;
  }

  it('waits for a slow stream, and ends it', async () => {
    const chunks = [];
    const output = new Writable({ write: (chunk, _, done) => setImmediate(done, void chunks.push(chunk)) });
    const writer = inRoot({ output, bom: true });
    let count = 0;
    while (!writer.writeElementString('b', 'x'.repeat(993)).needsDrain) count++;
    expect(count).toBeLessThan(400);
    await writer.close();
    expect(output.writableFinished).toBe(true);
    expect(Buffer.concat(chunks).toString()).toBe(`\ufeff<a>${`<b>${'x'.repeat(993)}</b>`.repeat(count + 1)}</a>`);
  });

  it('gives a file, a web stream and take() the same text', async () => {
    const expected = (await fill(inRoot())).toString();
    const path = join(scratch(), 'a.xml');
    await fill(inRoot({ output: file(path) }));
    expect(readFileSync(path, 'utf8') === expected).toBe(true);
    const { readable, writable } = new TransformStream();
    const [text] = await Promise.all([new Response(readable).text(), fill(inRoot({ output: writable }))]);
    expect(text === expected).toBe(true);
    const writer = inRoot().writeText('x');
    expect([writer.take(), writer.end().take()]).toEqual(['<a>x', '</a>']);
  });

  it('leaves a file as it was after abort or a failed close', async () => {
    const folder = scratch({ a: 'old' });
    const writer = inRoot({ output: file(join(folder, 'a')) });
    await writer.writeText('x').drain();
    await writer.abort();
    await expect(writer.close()).rejects.toThrow('aborted');
    const rootless = new XmlWriter({ output: file(join(folder, 'a')) });
    await rootless.writeComment('x').drain();
    await expect(rootless.close()).rejects.toThrow('no root');
    expect(readdirSync(folder)).toEqual(['a']);
    expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
  });

  it('reports an output that fails or goes away', async () => {
    const full = new Writable({ write: (_, __, done) => done(Object.assign(new Error(), { code: 'ENOSPC' })) });
    await expect(fill(inRoot({ output: full }))).rejects.toThrow('the disk is full');
    const gone = new Writable({ write: () => gone.destroy() });
    await expect(fill(inRoot({ output: gone }))).rejects.toThrow('the stream was closed');
    await expect(inRoot({ output: file(join(scratch(), 'no/a')) }).close()).rejects.toThrow('folder does not exist');
    expect(() => inRoot({ output: 'a.xml' })).toThrow('file(path)');
  });
});
