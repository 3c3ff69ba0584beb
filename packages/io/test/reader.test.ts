import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { file, NameTable } from '@xylem/base';
import { XmlReader, XmlWriter } from '@xylem/io';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const show = (reader) => `${reader.depth} ${reader.nodeType} ${reader.name} ${reader.value}`.replace(/ +/g, ' ').trim();
const all = (reader) => Array.from(reader, show);
const trickle = (text, size = 1) =>
  Readable.from(text.match(new RegExp(`[^]{1,${size}}`, 'g')).map((piece) => Buffer.from(piece)));

function at(xml, name, options = {}) {
  const reader = new XmlReader(xml, options);
  expect(reader.readToFollowing(name)).toBe(true);
  return reader;
}

describe('nodes', () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "y">]><?p d?><a>\n<b/>x&e;<!--c-->z<![CDATA[<]]><![CDATA[]]></a>';

  it('reports every kind, with a text in one piece', () => {
    expect(all(new XmlReader(xml))).toEqual([
      '0 doctype a <!ENTITY e "y">',
      '0 processing-instruction p d',
      '0 element a',
      '1 whitespace',
      '1 element b',
      '1 text xy',
      '1 comment c',
      '1 text z',
      '1 cdata <',
      '1 cdata',
      '0 end-element a',
    ]);
    expect(all(new XmlReader(xml, { entities: 'keep' }))).toContain('1 entity-reference e');
  });

  it('leaves out what it is told to, but not the spaces of a text or under xml:space', () => {
    const options = { ignoreWhitespace: true, ignoreComments: true, ignoreProcessingInstructions: true };
    const reader = new XmlReader('<a> <b> <!--c-->x<?p?> </b> <c xml:space="preserve"> </c></a>', options);
    expect(Array.from(reader, (node) => node.name || node.value)).toEqual(['a', 'b', ' x ', 'b', 'c', ' ', 'c', 'a']);
  });

  it('leaves out white space around CDATA', () => {
    const reader = new XmlReader('<a>\n<![CDATA[ ]]>\n</a>', { ignoreWhitespace: true });
    expect(Array.from(reader, (node) => node.nodeType)).toEqual(['element', 'cdata', 'end-element']);
  });

  it('joins long text and CDATA', () => {
    const long = `${' '.repeat(100_000)}é`.repeat(2);
    const reader = new XmlReader(`<a>${long}<![CDATA[${long}]]></a>`, { ignoreWhitespace: true });
    expect(Array.from(reader, (node) => `${node.nodeType} ${node.value.length}`).slice(1, -1)).toEqual([
      'text 200002',
      'cdata 200002',
    ]);
  });

  it('gives names, scope, positions and attributes', () => {
    const xml = '<!DOCTYPE a [<!ATTLIST p:b d CDATA "3">]><a xmlns:p="u" xml:lang="en">\n <p:b x="1"\n  p:x="2"/></a>';
    const reader = at(xml, 'p:b', { baseUrl: 'a.xml' });
    expect(reader).toMatchObject({ prefix: 'p', localName: 'b', namespaceURI: 'u', xmlLang: 'en', attributeCount: 3 });
    expect(reader).toMatchObject({ file: 'a.xml', line: 2, column: 2, isEmptyElement: true });
    const found = [['x'], ['p:x'], ['x', 'u'], ['x', ''], [2], [3], [-1], ['length']];
    expect(found.map((args) => reader.getAttribute(...args) ?? '-').join('')).toBe('12213---');
    expect(reader.moveToAttribute('x', 'u')).toBe(true);
    expect(reader).toMatchObject({ nodeType: 'attribute', value: '2', depth: 2, line: 3, column: 3, isDefault: false });
    expect([reader.moveToNextAttribute(), reader.isDefault, reader.moveToNextAttribute()]).toEqual([true, true, false]);
    expect([reader.moveToFirstAttribute(), reader.name]).toEqual([true, 'x']);
    expect([reader.moveToElement(), reader.moveToElement(), reader.name]).toEqual([true, false, 'p:b']);
  });

  it('shares a name table', () => {
    const nameTable = new NameTable();
    expect(at('<a/>', 'a', { nameTable }).nodeName).toBe(at('<b><a/></b>', 'a', { nameTable }).nodeName);
  });

  it('gives the nodes before a fault, and then the fault each time', () => {
    const reader = at('<a><b/></c>', 'b');
    expect(() => reader.read()).toThrow(expect.objectContaining({ kind: 'malformed' }));
    expect(() => reader.read()).toThrow(expect.objectContaining({ kind: 'malformed' }));
  });
});

describe('moves', () => {
  const xml = '<!--c--><r><a><b n="1"><b n="2"/></b><c/><b n="3"/></a><b n="4">x</b></r>';

  it('finds content, descendants and siblings', () => {
    const reader = new XmlReader(xml);
    expect([reader.moveToContent(), reader.moveToContent(), reader.name]).toEqual([true, true, 'r']);
    expect([reader.readToDescendant('b'), reader.getAttribute('n')]).toEqual([true, '1']);
    expect([reader.readToNextSibling('b'), reader.getAttribute('n')]).toEqual([true, '3']);
    expect([reader.readToDescendant(), reader.getAttribute('n')]).toEqual([false, '3']);
    expect([reader.readToNextSibling('b'), show(reader)]).toEqual([false, '1 end-element a']);
    expect([reader.readToFollowing('b', ''), reader.readToDescendant('b')]).toEqual([true, false]);
    expect(show(reader)).toBe('1 end-element b');
    expect([reader.readToFollowing('b'), reader.eof, reader.read()]).toEqual([false, true, false]);
  });

  it('skips', () => {
    const reader = at(xml, 'b');
    expect([1, 2, 3].map(() => reader.skip() && show(reader))).toEqual([
      '2 element c',
      '2 element b',
      '1 end-element a',
    ]);
  });

  it('goes on after a subtree, however much of it was read', () => {
    for (let count = 0; count < 10; count++) {
      const reader = at(xml, 'a');
      const subtree = reader.readSubtree();
      for (let i = 0; i < count; i++) subtree.read();
      expect([reader.read(), reader.getAttribute('n'), subtree.read()]).toEqual([true, '4', false]);
    }
    expect(all(at(xml, 'b').readSubtree())).toEqual(['0 element b', '1 element b', '0 end-element b']);
    expect(all(at(xml, 'c').readSubtree())).toEqual(['0 element c']);
    expect(() => new XmlReader(xml).readSubtree()).toThrow('needs the reader to be on');
  });
});

describe('content', () => {
  it('misses no sibling in a read loop', () => {
    const values = [];
    for (const node of new XmlReader('<r><v>a<i>b</i><![CDATA[c]]></v><v/><v>d</v></r>')) {
      if (node.name === 'v') values.push(node.readString());
    }
    expect(values).toEqual(['abc', '', 'd']);
  });

  it('gives XML that stands on its own', () => {
    const xml = '<r xmlns="u" xmlns:p="v"><a t="p:T">&lt;<b/><!--c--></a></r>';
    expect(at(xml, 'a').readOuterXml()).toBe('<a t="p:T" xmlns="u" xmlns:p="v">&lt;<b/><!--c--></a>');
    expect(at(xml, 'a').readInnerXml()).toBe('&lt;<b xmlns="u" xmlns:p="v"/><!--c-->');
    expect(at(xml, 'b').readInnerXml()).toBe('');
    expect(at('<?xml version="1.1"?><a>&#1;</a>', 'a').readInnerXml()).toBe('&#x1;');
  });

  it('reads typed values exactly', () => {
    const value = (text) => at(`<v>${text}</v>`, 'v');
    expect(value(' 42\n').readInteger()).toBe(42);
    expect(value('9007199254740993').readInteger()).toBe(9007199254740993n);
    expect(String(value('0.1000000000000000000001').readDecimal())).toBe('0.1000000000000000000001');
    expect(value('-INF').readDouble()).toBe(-Infinity);
    expect(value('0').readBoolean()).toBe(false);
    expect(value('2024-02-29').readDate()).toMatchObject({ kind: 'date', day: 29, timezone: undefined });
    expect(value('2024-02-29T01:00:00+01:00').readDate().toEpochMilliseconds()).toBe(Date.UTC(2024, 1, 29));
    const reader = at('<v n="7">x</v>', 'v');
    expect([reader.moveToAttribute('n'), reader.readInteger(), reader.name]).toEqual([true, 7, 'n']);
  });

  it('says where a value is wrong', () => {
    const value = (text) => at(`<r>\n <v>${text}</v></r>`, 'v', { baseUrl: 'a.xml' });
    expect(() => value('1,5').readDecimal()).toThrow('a.xml:2:2: "1,5" is not a valid decimal');
    expect(() => value('2023-02-29').readDate()).toThrow('28 days');
    expect(() => value('').readInteger()).toThrow('not a valid integer');
    expect(() => value('1<b/>').readInteger()).toThrow('a.xml:2:6: Expected a value in <v>, but found <b>');
    expect(() => [...value('QUJD\nQ!').readBase64()]).toThrow('a.xml:3:2:');
    expect(() => [...value('<![CDATA[0x]]>').readHex()]).toThrow('a.xml:2:15:');
    expect(() => [...value('QUJ').readBase64()]).toThrow('cut short');
  });

  it('decodes a payload while it arrives', async () => {
    const block = Buffer.from(Array.from({ length: 30_000 }, (_, i) => i));
    let sent = 0;
    async function* source() {
      yield '<a>';
      for (; sent < 200; sent++) yield `${block.toString('base64')}\n`;
      yield '</a>';
    }
    const reader = new XmlReader(source());
    await reader.moveToContentAsync();
    const chunks = [];
    let received = 0;
    for await (const chunk of reader.readBase64Async()) {
      chunks.push(chunk);
      received += chunk.length;
      expect(sent * block.length - received).toBeLessThan(300_000);
    }
    expect(Buffer.concat(chunks).equals(Buffer.concat(Array(200).fill(block)))).toBe(true);
  });
});

describe('sources', () => {
  const xml = '<r><o id="1"><n>5</n></o><skip><o/></skip><o id="2"><n>6</n></o></r>';

  it('reads files without waiting, and gzipped ones with', async () => {
    const folder = scratch({ 'é a.xml': Buffer.from(`\ufeff${xml}`, 'utf16le'), 'a.gz': gzipSync(xml) });
    expect(all(new XmlReader(file(join(folder, 'é a.xml'))))).toEqual(all(new XmlReader(xml)));
    const reader = new XmlReader(file(join(folder, 'a.gz')));
    await reader.preload();
    expect(all(reader)).toEqual(all(new XmlReader(xml)));
    expect(() => new XmlReader(file(join(folder, 'absent'))).read()).toThrow(/absent/);
  });

  it('moves through a stream, and works without await inside a preloaded element', async () => {
    const reader = new XmlReader(trickle(xml));
    const found = [];
    for (let more = await reader.readToDescendantAsync('o'); more; more = await reader.readToNextSiblingAsync('o')) {
      await reader.preload();
      const order = reader.readSubtree();
      order.readToFollowing('n');
      found.push([reader.getAttribute('id'), order.readInteger(), order.read(), order.read()]);
    }
    expect(found).toEqual([
      ['1', 5, true, false],
      ['2', 6, true, false],
    ]);
  });

  it('refuses a call that cannot wait, wherever the chunks end, and loses nothing by it', async () => {
    for (const size of [1, 1000]) {
      const reader = new XmlReader(trickle(xml, size));
      expect(() => reader.read()).toThrow('has to be awaited');
      await reader.readToFollowingAsync('n');
      expect(() => reader.readString()).toThrow('preload');
      expect(await reader.readStringAsync()).toBe('5');
      await reader.readToFollowingAsync('skip');
      expect([await reader.skipAsync(), reader.getAttribute('id')]).toEqual([true, '2']);
    }
  });

  function endless() {
    const state = { sent: 0, isClosed: false, source: undefined };
    state.source = (async function* () {
      try {
        for (yield '<r>'; ; state.sent++) yield '<o/>'.repeat(1000);
      } finally {
        state.isClosed = true;
      }
    })();
    return state;
  }

  it('reads no further than it is asked, and closes on an early exit', async () => {
    const state = endless();
    let count = 0;
    for await (const batch of new XmlReader(state.source).batches()) {
      for (const _ of batch) count++;
      if (count > 5000) break;
    }
    expect(state.sent).toBeLessThan(10);
    await expect.poll(() => state.isClosed).toBe(true);
  });

  it('closes on a signal', async () => {
    const state = endless();
    const controller = new AbortController();
    const reader = new XmlReader(state.source, { signal: controller.signal });
    await reader.readToFollowingAsync('o');
    controller.abort();
    await expect(reader.readAsync()).rejects.toMatchObject({ name: 'AbortError' });
    await expect.poll(() => state.isClosed).toBe(true);
  });

  it('lets timers run while it searches text that never waits', async () => {
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    const reader = new XmlReader(`<r>${'<o/>'.repeat(100_000)}</r>`, { signal: controller.signal });
    await expect(reader.readToFollowingAsync('absent')).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('copying', () => {
  it('copies a document, or a subtree into other namespaces', () => {
    const xml = '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE r><r xmlns:p="u"><a p:x="1"><?p?></a><z/></r>';
    expect(new XmlWriter().writeNode(new XmlReader(xml)).toString()).toBe(xml);
    const reader = at(xml, 'a');
    const writer = new XmlWriter().writeStartElement('w', 'other').writeNamespace('p', 'other').writeNode(reader);
    expect(writer.toString()).toBe('<w xmlns="other" xmlns:p="other"><a p:x="1" xmlns="" xmlns:p="u"><?p?></a></w>');
    expect([reader.read(), reader.name]).toEqual([true, 'z']);
    expect(all(new XmlReader(at(xml, 'a')))).toHaveLength(3);
  });

  it('copies what was read without namespaces', () => {
    const xml = '<a xmlns="u" xmlns:p="v"><b p:x="1"/><p:c/></a>';
    expect(new XmlWriter().writeNode(new XmlReader(xml, { namespaceAware: false })).toString()).toBe(xml);
  });

  it('copies from a stream, and from a reader over one', async () => {
    const xml = '<r><a>x<b/></a><z/></r>';
    const reader = new XmlReader(trickle(xml));
    await reader.readToFollowingAsync('a');
    const writer = new XmlWriter({ fragment: true });
    for (const source of [trickle(xml), new XmlReader(trickle(xml)), reader]) await writer.writeNodeAsync(source);
    expect(writer.toString()).toBe(`${xml}${xml}<a>x<b/></a>`);
  });

  it('checks XML text and internal subsets before it writes them', () => {
    const writer = new XmlWriter();
    expect(() => writer.writeDoctype('p:a', { internalSubset: '<!ENTITY' })).toThrow('malformed');
    expect(() => writer.writeDoctype('p:a', { internalSubset: ']><?p [' })).toThrow('subset');
    writer.writeDoctype('p:a', { internalSubset: '<!ENTITY e "]">' }).writeStartElement('p:a', 'u');
    expect(() => writer.writeXml('<b>')).toThrow(expect.objectContaining({ kind: 'malformed' }));
    expect(writer.writeXml('x<p:b/>').toString()).toBe(
      '<!DOCTYPE p:a [<!ENTITY e "]">]><p:a xmlns:p="u">x<p:b/></p:a>',
    );
  });
});
