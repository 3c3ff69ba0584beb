import { file, XmlError } from '@xylem/base';
import { Decimal, QName } from '@xylem/datatypes';
import { parseXml } from '@xylem/dom';
import { createResolver } from '@xylem/io';
import {
  compile,
  evaluate,
  evaluateBoolean,
  evaluateNumber,
  evaluateString,
  selectNodes,
  selectSingleNode,
} from '@xylem/xpath';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const shop = parseXml('<shop><item id="a" price="1.10">Tea</item><item id="b" price="2.25">Jam</item></shop>');
const ids = (nodes) => nodes.map((node) => node.getAttribute('id'));

function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(XmlError);
    return error;
  }
  throw new Error('Nothing was thrown');
}

describe('the forms of a query', () => {
  it('gives nodes, strings, numbers and booleans', () => {
    expect(ids(selectNodes('//item', shop))).toEqual(['a', 'b']);
    expect(selectSingleNode('//item[@price > 2]', shop).textContent).toBe('Jam');
    expect(selectSingleNode('//none', shop)).toBeNull();
    expect([evaluateString('//item', shop), evaluateString('//none', shop)]).toEqual(['Tea', '']);
    expect([evaluateNumber('//@price', shop), evaluateNumber('//none', shop)]).toEqual([1.1, Number.NaN]);
    expect([evaluateBoolean('//item', shop), evaluateBoolean('//none', shop)]).toEqual([true, false]);
  });

  it('refuses other values where nodes are asked for', () => {
    expect(() => selectNodes('count(//item)', shop)).toThrow('Expected nodes, but the result holds the xs:integer 2');
  });

  it('sees edits made between evaluations', () => {
    const document = parseXml('<r><x id="1"/></r>');
    const query = compile('//x[count(//x) > 0]');
    expect(ids(query.selectNodes(document))).toEqual(['1']);
    const added = document.createElement('x');
    added.setAttribute('id', '0');
    document.documentElement.prepend(added);
    expect(ids(query.selectNodes(document))).toEqual(['0', '1']);
  });

  it('takes adjacent text and CDATA as one node, and hides the DOCTYPE and namespace declarations', () => {
    const document = parseXml('<!DOCTYPE r><r xmlns:p="u" a="1">a<![CDATA[b]]>c<e/></r>');
    expect(evaluate('count(/node()), count(/r/@*), count(/r/node()), /r/text()/string()', document)).toEqual([
      1,
      1,
      2,
      'abc',
    ]);
    expect(evaluateString('.', document.documentElement.childNodes.item(1))).toBe('abc');
    expect(evaluate('/r/e/preceding-sibling::node()/string()', document)).toEqual(['abc']);
  });

  it('searches a detached tree, in which "/" has no meaning', () => {
    const element = shop.documentElement.cloneNode(true);
    expect(ids(selectNodes('.//item[following::item]', element))).toEqual(['a']);
    expect(errorOf(() => evaluate('//item', element)).code).toBe('XPDY0050');
  });
});

describe('values', () => {
  it('loses no digits', () => {
    expect(evaluate('0.1 + 0.2, 2 * 4503599627370497, 1e0 div 4, xs:float(0.1), 10000000000000000000.0')).toEqual([
      0.3,
      9007199254740994n,
      0.25,
      0.1,
      10000000000000000000n,
    ]);
    const [long] = evaluate('0.1234567890123456789012');
    expect(long).toBeInstanceOf(Decimal);
    expect(String(long)).toBe('0.1234567890123456789012');
    expect(evaluate('sum(//@price ! xs:decimal(.))', shop)).toEqual([3.35]);
  });

  it('gives the other types as ordinary values', () => {
    expect(
      evaluate('xs:date("2024-02-28+01:00") + xs:dayTimeDuration("P1D"), xs:hexBinary("FF"), QName("u", "p:n")'),
    ).toEqual(['2024-02-29+01:00', new Uint8Array([255]), new QName('u', 'n', 'p')]);
    expect(evaluate('map { "a": [1, (), (2, 3)] }, map { 1: "x" }')).toEqual([
      { a: [1, null, [2, 3]] },
      new Map([[1, 'x']]),
    ]);
    expect(evaluate('function($x) { $x * 2 }')[0](21)).toEqual([42]);
    expect(Object.keys(evaluate('map { "__proto__": 1 }')[0])).toEqual(['__proto__']);
  });

  it('takes variables', () => {
    const variables = {
      id: 'b',
      list: [1, 2.5, 3n],
      none: null,
      day: new Date(0),
      config: { tags: ['x', 'y'] },
      nodes: shop.documentElement.children,
    };
    expect(
      evaluate(
        '//item[@id = $id]/string(), sum($list), count($none), string($day), $config?tags?2, count($nodes)',
        shop,
        { variables },
      ),
    ).toEqual(['Jam', 6.5, 0, '1970-01-01T00:00:00Z', 'y', 2]);
  });

  it('lays the variables of an evaluation over those of the compilation', () => {
    const query = compile('$a + $p:b', { namespaces: { p: 'u' }, variables: { a: 1, 'Q{u}b': 2 } });
    expect([query.evaluate(), query.evaluate(null, { variables: { a: 10 } })]).toEqual([[3], [12]]);
  });

  it('keeps the types of items that go from one query into another', () => {
    const day = compile('xs:date("2024-01-31")').evaluateItems();
    expect(evaluate('$day + xs:yearMonthDuration("P1M")', null, { variables: { day } })).toEqual(['2024-02-29']);
  });

  it('treats the text of a variable as text', () => {
    expect(selectNodes('//item[@id = $id]', shop, { variables: { id: "a' or '1'='1" } })).toEqual([]);
    expect(errorOf(() => evaluate('$toString')).code).toBe('XPST0008');
    expect(errorOf(() => evaluate('constructor:a', shop)).code).toBe('XPST0081');
  });

  it('refuses values that XPath has nothing for', () => {
    const cyclic = {};
    cyclic.self = cyclic;
    expect(() => evaluate('$v', null, { variables: { v: Promise.resolve() } })).toThrow('The variable $v is a Promise');
    expect(errorOf(() => evaluate('$v', null, { variables: { v: cyclic } })).kind).toBe('limit');
    expect(() => evaluate('//a', '<a/>')).toThrow('Parse the text first');
    expect(() => evaluate('//a', selectNodes('//item', shop))).toThrow('The context item must be one item');
  });
});

describe('custom functions', () => {
  it('calls one by its name, with whatever it is given', () => {
    const functions = { kinds: (...args) => args.map((arg) => (Array.isArray(arg) ? 'many' : typeof arg)) };
    expect(evaluate('kinds(1, (), //item, /shop)', shop, { functions })).toEqual([
      'number',
      'undefined',
      'many',
      'object',
    ]);
  });

  it('converts the arguments and the result by a signature', () => {
    const functions = {
      'my:gross($net as xs:decimal, $rate as xs:decimal := 2) as xs:decimal': (net, rate) => net * rate,
      'my:join($parts as xs:string*) as xs:string': (parts) => parts.join('+'),
      'my:day() as xs:date': () => '2024-05-01',
    };
    const options = { functions, namespaces: { my: 'urn:my' } };
    expect(
      evaluate(
        'my:gross(//item[2]/@price) ! (., . instance of xs:decimal), my:join(//item[1]), year-from-date(my:day())',
        shop,
        options,
      ),
    ).toEqual([4.5, true, 'Tea', 2024]);
    expect(() => evaluate('my:gross("x")', shop, options)).toThrow(
      'The argument $net of my:gross() must be xs:decimal',
    );
  });

  it('is called every time, and is blamed for what it throws', () => {
    let calls = 0;
    expect(evaluate('(1 to 3) ! next(1)', null, { functions: { next: () => ++calls } })).toEqual([1, 2, 3]);
    const cause = new TypeError('no');
    const error = errorOf(() =>
      evaluate('1 + bad()', null, {
        functions: {
          bad: () => {
            throw cause;
          },
        },
      }),
    );
    expect([error.cause, error.span]).toEqual([cause, { start: 4, end: 9 }]);
  });

  it('may run the same compiled query again', () => {
    const query = compile('count(p:x) + inner()', {
      functions: { inner: () => (depth++ ? 0 : query.evaluateNumber(second)) },
    });
    let depth = 0;
    const second = parseXml('<r xmlns:p="two"><p:x/><p:x/></r>').documentElement;
    expect(query.evaluateNumber(parseXml('<r xmlns:p="one"><p:x/></r>').documentElement)).toBe(3);
  });
});

describe('namespaces', () => {
  const feed = parseXml(
    '<feed xmlns="urn:feed" xmlns:math="urn:mathml">\n<item id="1"/><math:mi/><o:item xmlns:o="urn:other" id="2"/></feed>',
  );

  it("binds the document's prefixes, wherever they are declared, below the caller's", () => {
    expect(ids(selectNodes('//o:item', feed))).toEqual(['2']);
    expect(ids(selectNodes('//o:item', feed, { namespaces: { o: 'urn:feed' } }))).toEqual(['1']);
    expect(evaluate('count(//math:mi), math:pow(2, 3), count(//*[node-name() = xs:QName("o:item")])', feed)).toEqual([
      1, 8, 1,
    ]);
  });

  it('finds a prefix that is declared deep in the document, even one that names a library', () => {
    expect(evaluate('count(//map:x)', parseXml('<r><map:x xmlns:map="urn:sitemap"/></r>'))).toEqual([1]);
  });

  it('binds them anew for each document', () => {
    const query = compile('count(//p:x)');
    const counts = ['<r xmlns:p="a"><p:x/></r>', '<r xmlns:p="b" xmlns:q="a"><q:x/><p:x/><p:x/></r>'].map((xml) =>
      query.evaluateNumber(parseXml(xml)),
    );
    expect(counts).toEqual([1, 2]);
    expect(errorOf(() => query.evaluate(shop)).code).toBe('XPST0081');
  });

  it.each([
    [undefined, []],
    ['urn:other', ['2']],
    ['##root', ['1']],
    ['##any', ['1', '2']],
  ])('finds //item[@id] under the default element namespace %s', (defaultElementNamespace, expected) => {
    expect(ids(selectNodes('//item[@id]', feed, { defaultElementNamespace }))).toEqual(expected);
  });

  it('says when a result is empty only because of a namespace', () => {
    expect(compile('//item').explainEmpty(feed)).toMatchObject({
      severity: 'warning',
      message:
        'Nothing matched: the expression asks for "item" in no namespace, but this element is in the namespace "urn:feed"',
      line: 2,
    });
    expect(compile('/feed/mi', { defaultElementNamespace: '##root' }).explainEmpty(feed).hint).toContain(
      'Write math:mi',
    );
    expect(compile('//item[@id = 3]').explainEmpty(feed)).toBeUndefined();
    expect(compile('//o:item').explainEmpty(feed)).toBeUndefined();
  });
});

describe('errors', () => {
  it('points into the expression', () => {
    const error = errorOf(() => evaluate('let $n := //item[1]\nreturn "é𝄞" || ($n + 1)', shop));
    expect(error.diagnostics[0]).toMatchObject({ code: 'FORG0001', line: 2, column: 17, endColumn: 23 });
    expect(error.message.split('\n').slice(1, 3)).toEqual(['  return "é𝄞" || ($n + 1)', '                  ^^^^^^']);
  });

  it('words the common mistakes', () => {
    const sources = [
      '//a[@b == 1]',
      '//a[@b = "x]',
      '//a[1 AND 2]',
      '//a[',
      'decendant::a',
      'strng(.)',
      'substring("a")',
      'pow(2, 3)',
      '1 cast as integer',
      'upper-case(//item)',
      '"1" + 1',
      '"1" = 1',
      '1 div 0',
      '[1](0)',
      'xs:date("2023-02-30")',
    ];
    expect(sources.map((source) => errorOf(() => evaluate(source, shop)).message).join('\n\n')).toMatchSnapshot();
  });

  it('raises static errors at compilation', () => {
    expect(errorOf(() => compile('if (true()) then 1 else nothing()')).code).toBe('XPST0017');
  });

  it('refuses bad options', () => {
    expect(() => compile('1', { version: '2.0' })).toThrow("The option version must be '1.0' or '3.1'");
    expect(() => compile('1', { decimalFormats: { '': { digit: 1 } } })).toThrow('The option decimalFormats must');
    expect(() => compile('1', { namespace: {} })).toThrow('Did you mean "namespaces"?');
    expect(() => evaluate('$a', null, { variables: { $a: 1 } })).toThrow('Leave out the "$"');
    expect(() => evaluate(shop, '//item')).toThrow('The expression comes first');
  });
});

describe('the world outside', () => {
  it('reads files only through a resolver', () => {
    const folder = scratch({ 'a b.xml': '<a>1</a>', 'bad.xml': '<a>' });
    const baseUrl = file(`${folder}/`);
    const denied = errorOf(() => evaluate('doc("a b.xml")', null, { baseUrl }));
    expect([denied.code, denied.kind]).toEqual(['FODC0002', 'unavailable']);
    expect(evaluate('doc-available("a b.xml")', null, { baseUrl })).toEqual([false]);
    const options = { baseUrl, resolver: createResolver({ allowRead: [folder], catalogs: [] }) };
    expect(evaluate('string(doc("a b.xml")), doc("a b.xml") is doc("./a%20b.xml")', null, options)).toEqual([
      '1',
      true,
    ]);
    expect(() => evaluate('doc("bad.xml")', null, options)).toThrow(/FODC0002.*bad\.xml:1/);
    expect(() => evaluate('doc("a")', null, { resolver: { resolve: async () => undefined } })).toThrow(
      'XPath cannot wait',
    );
  });

  it('gives a document that it makes a base URI, but no URI of its own', () => {
    const source = '(parse-xml("<a/>"), json-to-xml("1")) ! (base-uri(), document-uri())';
    expect(evaluate(source, null, { baseUrl: 'urn:base' })).toEqual(['urn:base', 'urn:base']);
  });

  it('sees no environment variables unless they are passed', () => {
    expect(evaluate('environment-variable("PATH"), available-environment-variables()')).toEqual([]);
    expect(evaluate('environment-variable("A")', null, { environment: { A: '1' } })).toEqual(['1']);
  });

  it('takes decimal formats and a default collation', () => {
    const options = {
      decimalFormats: { de: { decimalSeparator: ',', groupingSeparator: '.' } },
      defaultCollation: 'http://www.w3.org/2013/collation/UCA?strength=primary',
    };
    expect(evaluate('format-number(1234.5, "#.##0,00", "de"), //item = "TEA"', shop, options)).toEqual([
      '1.234,50',
      true,
    ]);
  });

  it('takes the clock, collections and a receiver for traces', () => {
    const traced = [];
    const options = {
      now: new Date(0),
      implicitTimezone: 60,
      collection: () => [shop],
      onTrace: (...args) => traced.push(args),
    };
    expect(evaluate('current-dateTime(), trace(count(collection()//item), "n")', null, options)).toEqual([
      '1970-01-01T01:00:00+01:00',
      2,
    ]);
    expect(traced).toEqual([[[2], 'n']]);
  });
});

it.each(['//b[. > 1]', '//b[1 < .]'])('says how to pass over values that are not numbers: %s', (expression) => {
  expect(() => evaluate(expression, parseXml('<a><b/></a>'))).toThrow(/FORG0001.*compare number/s);
});
