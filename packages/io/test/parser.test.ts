import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { file, NamespaceScope, NameTable } from '@xylem/base';
import { parse, parseAsync, parseInSteps, readBytes, XmlParser } from '@xylem/io';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { events, eventsAsync, failure, inChunks, recorder } from './events.js';

describe('events', () => {
  it('needs a qualified name in a DOCTYPE, unless namespaces are off', () => {
    expect(() => parse('<!DOCTYPE a:><a/>', {})).toThrow('"a:" is not a qualified name');
    expect(() => parse('<!DOCTYPE a:><a/>', {}, { namespaceAware: false })).not.toThrow();
  });

  it('resolves namespaces and undoes them at the end tag', () => {
    expect(events('<a xmlns="u" xmlns:p="v"><b xmlns="" p:c="1" d="2"/><b/></a>')).toContain(
      '{v}c="1" d="2"></b><{u}b>',
    );
  });

  it('normalises line ends and attribute values, but not what references put there', () => {
    expect(events('<a b="1\r\n2\t3&#9;&#10;">x\r\ny\rz&#13;</a>')).toBe('<a b="1 2 3\\t\\n">"x\\ny\\nz\\r"</a>');
  });

  it("knows XML 1.1's line ends, control references and undeclared prefixes", () => {
    expect(events('<?xml version="1.1"?><a>\r\u0085\u2028&#1;</a>')).toBe('<a>"\\n\\n\\u0001"</a>');
    expect(failure('<?xml version="1.1"?><a xmlns:p="u"><p:b xmlns:p=""/></a>').code).toBe('nsc-prefix-declared');
  });

  it('applies entities, defaults and attribute types from the DTD', () => {
    const dtd = '<!DOCTYPE a [<!ENTITY e "<b>&f;</b>"><!ENTITY f "x"><!ATTLIST a t NMTOKENS #IMPLIED d CDATA "&f;y">]>';
    expect(events(`${dtd}<a t=" 1  2 ">&e;</a>`)).toBe('!DOCTYPE a<a t="1 2" d="xy"><b>"x"</b></a>');
    expect(events(`${dtd}<a d="">&e;</a>`, { entities: 'keep' })).toBe('!DOCTYPE a<a d="">&e;</a>');
  });

  it('counts columns in characters', () => {
    const { log, sink } = recorder(true);
    parse('<é a="𝄞"\n  b="2">ü𝄞<c d="1"/></é>', sink);
    expect(log).toEqual([
      '1:1-2:9 <é a@1:4="𝄞" b@2:3="2">',
      '2:9-2:11 "ü𝄞"',
      '2:11-2:21 <c d@2:14="1">',
      '2:11-2:21 </c>',
      '2:21-2:25 </é>',
    ]);
  });

  it('tells blank text from other text without being fooled by references', () => {
    const blank = [];
    parse('<a> \n<b/> &#32;<b/>&#32;x<b/>&amp;</a>', { text: (text) => blank.push(text.isWhitespace) });
    expect(blank).toEqual([true, true, false, false]);
  });

  it('sends long text and CDATA in bounded pieces that join to the whole', () => {
    const pieces = [];
    const body = 'é&]𝄞x'.repeat(40_000);
    parse(`<a>${body.replaceAll('&', '&amp;')}<![CDATA[${body}]]></a>`, {
      text: ({ value, isContinuation }) => pieces.push({ value, isContinuation }),
    });
    expect(pieces.map(({ value }) => value).join('')).toBe(body + body);
    expect(pieces.filter(({ isContinuation }) => !isContinuation)).toHaveLength(2);
    expect(pieces.every(({ value }) => value.length <= 65_536 && value.isWellFormed())).toBe(true);
  });

  it('treats __proto__ as any other name', () => {
    const xml = '<!DOCTYPE __proto__ [<!ENTITY __proto__ "x">]><__proto__ constructor="&__proto__;"/>';
    expect(events(xml)).toBe('!DOCTYPE __proto__<__proto__ constructor="x"></__proto__>');
    expect(failure('<a>&constructor;</a>').code).toBe('wfc-entity-declared');
  });

  it('keeps documents apart that share a name table', () => {
    const nameTable = new NameTable();
    expect(events('<!DOCTYPE a [<!ATTLIST a d CDATA "1">]><a xmlns="u"/>', { nameTable })).toContain(' d="1"></{u}a>');
    expect(events('<a/>', { nameTable })).toBe('<a></a>');
    expect(events('<p:a/>', { nameTable, namespaceAware: false })).toBe('<p:a></p:a>');
    expect(failure('<p:a/>', { nameTable }).code).toBe('nsc-prefix-declared');
  });

  it('parses a fragment in a given scope', () => {
    expect(events('x<p:a/>y', { fragment: NamespaceScope.root.bind('p', 'u') })).toBe('"x"<{u}a></{u}a>"y"');
  });
});

describe('sources', () => {
  const xml = '<a>é</a>';
  const expected = '<a>"é"</a>';

  it('reads files, gzip, and Node and web streams alike', async () => {
    const folder = scratch({ 'dé jà #1.xml': xml, 'a.xml.gz': gzipSync(xml) });
    expect(events(file(`${folder}/dé jà #1.xml`))).toBe(expected);
    expect(events(file(`${folder}/a.xml.gz`))).toBe(expected);
    expect(events(gzipSync(xml))).toBe(expected);
    expect(await eventsAsync(file(`${folder}/a.xml.gz`))).toBe(expected);
    expect(await eventsAsync(inChunks(gzipSync(xml), [1]))).toBe(expected);
    expect(await eventsAsync(Readable.from([Buffer.from(xml)]))).toBe(expected);
    expect(await eventsAsync(new Blob([xml]).stream())).toBe(expected);
    expect(Buffer.from(await readBytes(file(`${folder}/a.xml.gz`))).toString()).toBe(xml);
  });

  it('says what is wrong with a source', async () => {
    expect(failure('data/orders.xml')).toMatchObject({
      code: 'path-as-source',
      hint: expect.stringContaining('file('),
    });
    expect(failure(file(`${scratch()}/none.xml`))).toMatchObject({ kind: 'unavailable', code: 'file-not-found' });
    expect(failure(file(scratch())).message).toContain('is a folder');
    expect(failure(undefined).code).toBe('bad-source');
    expect(failure(Readable.from([xml])).code).toBe('needs-async');
    await expect(eventsAsync(inChunks(gzipSync(xml).subarray(0, 15), [4]))).rejects.toMatchObject({ code: 'bad-gzip' });
  });

  it('reads on only when asked, and closes the stream on an early exit', async () => {
    let produced = 0;
    const stream = Readable.from(
      (function* () {
        yield '<a>';
        for (; ; produced++) yield '<b/>'.repeat(1000);
      })(),
    );
    let steps = 0;
    for await (const _ of parseInSteps(stream, {})) if (++steps === 5) break;
    expect(produced).toBeLessThan(30);
    expect(stream.destroyed).toBe(true);
  });

  it('stops waiting for a silent stream when aborted', async () => {
    const stream = new Readable({ read() {} });
    await expect(parseAsync(stream, {}, { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    expect(stream.destroyed).toBe(true);
  });

  it('pauses after a token, inside entities too', () => {
    const names = [];
    const parser = new XmlParser('<!DOCTYPE a [<!ENTITY e "<b/><c/>">]><a>&e;</a>', {
      startElement(tag) {
        names.push(tag.name.localName);
        parser.pause();
      },
    });
    const seen = [];
    while (parser.run() === 'paused') seen.push(names.join(''));
    expect(seen).toEqual(['a', 'ab', 'abc']);
  });
});

describe('errors', () => {
  it('names the place, the cause and the cure of common slips', () => {
    const slips = [
      '<a>Fish & chips</a>',
      '<a href="?x=1&y=2"/>',
      '<a>1&nbsp;2</a>',
      '<a>&ampp;</a>',
      '<a b=“1”/>',
      '<a b="1”>\n</a>',
      '<a\u00a0b="1"/>',
      '\n<?xml version="1.0"?><a/>',
      '<?xml encoding="UTF-8" version="1.0"?><a/>',
      '<!doctype html>\n<html></html>',
      '<html><body><br></body></html>',
      '{"a": 1}',
      '',
      '<a>\n  <b>\n</a>',
      '<a>\n  <b>text',
      '<a></A>',
      '<a>1 < 2</a>',
      '<a b=1/>',
      '<a checked/>',
      '<a b="1" b="2"/>',
      '<a xsi:nil="true"/>',
      '<a/><a/>',
      '<a>\u000b</a>',
      '<a>&#xD83D;&#xDE00;</a>',
      '<a>\ud83d</a>',
      '<a><!-- x -- y --></a>',
      '<a><![CDATA[\nx</a>',
      '<!DOCTYPE a [\n<!ELEMENT a (b,c|d)>]><a/>',
      '<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>',
      '<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>',
    ];
    const report = slips.map((xml) => {
      const { line, column, code, message, hint } = failure(xml);
      return `${JSON.stringify(xml)}\n  ${line}:${column} ${code}: ${message}${hint ? `\n  ${hint}` : ''}`;
    });
    expect(`\n${report.join('\n')}\n`).toMatchSnapshot();
  });

  it('recovers from a forbidden namespace declaration and from a broken external entity', () => {
    const resolver = { resolve: () => ({ url: 'urn:e', content: '<?xml version="1.0"?>x' }) };
    const xml = '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a xmlns:p="" b="1">&e;</a>';
    expect(events(xml, { recover: true, resolver })).toBe('!DOCTYPE a<a b="1">"&e;"</a>');
  });

  it('recovers, reporting each fault once and keeping the content', () => {
    const codes = [];
    const xml = '<a x=1 y y="2"><b>A & B &nbsp; 1 < 2\u0001</c><p:d></a>';
    const recovered = events(xml, { recover: true, onDiagnostic: ({ code }) => codes.push(code) });
    expect(recovered).toBe('<a x="1" y=""><b>"A & B ""&nbsp;"" 1 ""<"" 2"<p_d></p_d></b></a>');
    expect(codes).toEqual([
      'syntax',
      'wfc-unique-att-spec',
      'bare-ampersand',
      'wfc-entity-declared',
      'syntax',
      'illegal-character',
      'wfc-element-type-match',
      'nsc-prefix-declared',
      'wfc-element-type-match',
    ]);
  });
});

describe('limits', () => {
  const laughs = (kind, use) => {
    const levels = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
    return `<!DOCTYPE a [<!ENTITY e0 "${kind}">${levels.join('')}]>${use}`;
  };
  const chain = Array.from({ length: 100 }, (_, i) => `<!ENTITY e${i} "&e${i + 1};">`).join('');

  it.each([
    ['maxEntitySize', laughs('ha', '<a>&e12;</a>')],
    ['maxEntitySize', laughs('', '<a>&e12;</a>')],
    ['maxEntitySize', laughs('ha', '<a b="&e12;"/>')],
    ['maxEntitySize', `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'&e;'.repeat(50_000)}</a>`],
    ['maxEntitySize', `<!DOCTYPE a [<!ATTLIST b c CDATA "${'x'.repeat(50_000)}">]><a>${'<b/>'.repeat(50_000)}</a>`],
    ['maxEntityDepth', `<!DOCTYPE a [${chain}]><a>&e0;</a>`],
    ['maxEntityDepth', `<!DOCTYPE a [<!ELEMENT a ${'('.repeat(100_000)}]><a/>`],
    ['maxDepth', '<a>'.repeat(10_001)],
    ['maxAttributes', `<a ${Array.from({ length: 10_001 }, (_, i) => `a${i}=""`).join(' ')}/>`],
    ['maxNameLength', `<${'a'.repeat(1_000_000)}`],
  ])('refuses what passes %s, and says how to raise it (%#)', (name, xml) => {
    expect(failure(xml)).toMatchObject({ kind: 'limit', hint: expect.stringContaining(`--limit ${name}=`) });
  });

  it('bounds tokens and gzip, but not text or ordinary references', () => {
    const limits = { maxTokenSize: 1000, maxEntitySize: 0, maxEntityRatio: 0, maxInflatedSize: 1000 };
    expect(failure(`<a><!--${'x'.repeat(200_000)}`, { limits }).message).toContain('maxTokenSize');
    expect(failure(gzipSync(`<a>${' '.repeat(1e6)}</a>`), { limits }).message).toContain('maxInflatedSize');
    expect(events(`<a>${'&lt;&#65;'.repeat(500)}</a>`, { limits })).toBe(`<a>"${'<A'.repeat(500)}"</a>`);
  });

  it('reads any depth once the limit is lifted', () => {
    let count = 0;
    parse(
      '<a>'.repeat(200_000) + '</a>'.repeat(200_000),
      { endElement: () => count++ },
      { limits: { maxDepth: Infinity } },
    );
    expect(count).toBe(200_000);
  });
});
