import { evaluateString } from '@xylem/xpath';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const run = (expression, variables = {}, options = {}) =>
  evaluateString(expression, undefined, { variables, ...options });
const failsWith = (code) => expect.objectContaining({ code });
const AS_JSON = "map { 'method': 'json' }";

describe('JSON', () => {
  it('survives the way through maps and arrays, and through XML', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'grapheme' }), fc.json({ stringUnit: 'binary' }), (text, anyText) => {
        expect(JSON.parse(run(`serialize(parse-json($text), ${AS_JSON})`, { text }))).toEqual(JSON.parse(text));
        const throughXml = run("xml-to-json(json-to-xml($anyText, map { 'escape': true() }))", { anyText });
        expect(JSON.parse(throughXml)).toEqual(JSON.parse(anyText));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('keeps the digits of numbers in XML', () => {
    expect(run('serialize(json-to-xml(\'{"__proto__":[1.10,null]}\'))')).toBe(
      '<map xmlns="http://www.w3.org/2005/xpath-functions"><array key="__proto__"><number>1.10</number><null/></array></map>',
    );
  });

  it('treats duplicate keys as asked', () => {
    const read = (policy) => run(`parse-json('{"a":1,"a":2}', map { 'duplicates': $policy })?a`, { policy });
    expect(['use-first', 'use-last'].map(read)).toEqual(['1', '2']);
    expect(() => read('reject')).toThrow(failsWith('FOJS0003'));
    expect(() => read('other')).toThrow(failsWith('FOJS0005'));
  });

  it('replaces characters that XML cannot hold', () => {
    expect(run(String.raw`parse-json('"a\u0000"')`)).toBe('a\ufffd');
    expect(run(String.raw`parse-json('"a\u0000"', map { 'fallback': upper-case#1 })`)).toBe(String.raw`a\U0000`);
  });

  it.each([
    ['{\n  "a": 1,\n}', 'line 3, column 1: expected a key in double quotes, but found "}"'],
    ['[True]', 'line 1, column 2: expected a value, but found "True"'],
    ['"abc', 'line 1, column 5: expected the closing quote of the string, but the text ends'],
    ['01', 'line 1, column 2: expected the end of the text, but found "1"'],
  ])('says where %j goes wrong', (text, message) => expect(() => run('parse-json($text)', { text })).toThrow(message));

  it('handles the deepest nesting allowed, and names the limit beyond it', () => {
    const text = '['.repeat(10_000) + ']'.repeat(10_000);
    expect(run(`serialize(parse-json($text), ${AS_JSON})`, { text })).toBe(text);
    expect(run("serialize(parse-json($text), map { 'method': 'adaptive' })", { text })).toBe(text);
    expect(run('xml-to-json(json-to-xml($text))', { text })).toBe(text);
    expect(() => run('parse-json($text)', { text: `[${text}]` })).toThrow('maxDepth');
  });

  it('names the element that is not JSON', () => {
    const xml = '<array xmlns="http://www.w3.org/2005/xpath-functions"><null/><number>1,5</number></array>';
    expect(() => run('xml-to-json(parse-xml($xml))', { xml })).toThrow(/number.*"1,5" is not a finite number/);
  });
});

describe('text resources', () => {
  const files = {
    'file:///data/a.json': Buffer.from('\ufeff{"é": 1}', 'utf16le'),
    'file:///data/lines.txt': Buffer.from('\ufeffa\r\n\r\nb\n'),
    'file:///data/legacy.txt': Buffer.from('caf\xe9', 'latin1'),
  };
  const resolver = { resolve: ({ href }) => files[href] && { url: href, content: files[href] } };
  const read = (expression) => run(expression, {}, { resolver, baseUrl: 'file:///data/' });

  it('are decoded by their byte order mark or the given encoding', () => {
    expect(read("json-doc('a.json')?é")).toBe('1');
    expect(read("string-join(unparsed-text-lines('lines.txt'), '|')")).toBe('a||b');
    expect(read("unparsed-text('legacy.txt', 'windows-1252')")).toBe('café');
    expect(() => read("unparsed-text('legacy.txt')")).toThrow(failsWith('FOUT1190'));
    expect(read("string-join(('lines.txt', 'legacy.txt', 'none') ! unparsed-text-available(.), ' ')")).toBe(
      'true false false',
    );
  });

  it('are not read without a resolver', () => {
    expect(() => run('unparsed-text($url)', { url: import.meta.url })).toThrow(failsWith('FOUT1170'));
  });
});

describe('serialize', () => {
  const serialize = (xml, parameters = '', path = '') =>
    run(`serialize(parse-xml($xml)${path}, map { ${parameters} })`, { xml });

  it('declares inherited namespaces and escapes text', () => {
    expect(serialize('<a xmlns:p="urn:p"><p:b c="&#10;&quot;"><![CDATA[<&]]>&#13;</p:b></a>', '', '/*/*')).toBe(
      '<p:b xmlns:p="urn:p" c="&#xA;&quot;">&lt;&amp;&#xD;</p:b>',
    );
  });

  it('indents only where white space does not matter', () => {
    const xml = '<a> <b><c> </c></b><p><i><u/></i>x</p><s xml:space="preserve"><t/></s></a>';
    expect(serialize(xml, "'indent': true()")).toBe(
      '<a>\n  <b>\n    <c> </c>\n  </b>\n  <p><i><u/></i>x</p>\n  <s xml:space="preserve"><t/></s>\n</a>',
    );
  });

  it('writes HTML', () => {
    const xml =
      '<html><head><script>a &lt; b</script></head><body><br/><p/><a href="é">&lt;</a><input checked="checked"/></body></html>';
    expect(serialize(xml, "'method': 'html'")).toBe(
      '<!DOCTYPE html><html><head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8"><script>a < b</script></head>' +
        '<body><br><p></p><a href="%C3%A9">&lt;</a><input checked></body></html>',
    );
  });

  it('heeds the encoding, character maps and CDATA elements', () => {
    const parameters = `'omit-xml-declaration': false(), 'encoding': 'US-ASCII', 'use-character-maps': map { '$': '&d;' },
      'cdata-section-elements': QName('', 'b')`;
    expect(serialize('<a>é$<b>$</b></a>', parameters)).toBe(
      '<?xml version="1.0" encoding="US-ASCII"?><a>&#xE9;&d;<b><![CDATA[$]]></b></a>',
    );
  });

  it('writes any value adaptively, and refuses it as XML', () => {
    const value = `(map { 'a': (1, 2e0) }, [true(), ()], xs:date('2020-01-01'), abs#1)`;
    expect(run(`serialize(${value}, map { 'method': 'adaptive', 'item-separator': ' ' })`)).toBe(
      'map{"a":(1,2.0e0)} [true(),()] xs:date("2020-01-01") fn:abs#1',
    );
    expect(() => run(`serialize(${value})`)).toThrow(failsWith('SENR0001'));
  });
});
