import { DateTime, QName } from '@xylem/datatypes';
import { parseXml } from '@xylem/dom';
import {
  atomic,
  constructDocument,
  constructText,
  convert,
  declareFunction,
  Expression,
  lazyVariable,
  NodeKind,
  Pattern,
  PatternIndex,
  parseType,
  Session,
  StaticContext,
  xs,
} from '@xylem/xpath/host';
import { describe, expect, it } from 'vitest';

const document = parseXml(
  '<r><a id="1"><b id="2"/><b id="3" x=""><a id="4">t</a></b></a><!--c--><b id="5"><?p?></b></r>',
);
const all = new Expression('/ | //node() | //@*').evaluate(new Session(), document);

function withFunctions(...definitions) {
  return new StaticContext({ function: (name) => definitions.find((each) => each.name.equals(name)) });
}

describe('variables', () => {
  it('reads locals from the frame, and never caches what depends on them', () => {
    const statics = new StaticContext({ variable: (name) => ({ read: (context) => context.frame[name.localName] }) });
    const expression = new Expression('count(//*[@id > $least])', statics);
    const session = new Session();
    expect([1, 4].map((least) => expression.evaluate(session, document, { least }))).toEqual([[4], [1]]);
  });

  it('computes a lazy global once a session, and only if it is used', () => {
    let runs = 0;
    const variable = lazyVariable('v', () => ++runs);
    const expression = new Expression('if (.) then $v + $v else 0', new StaticContext({ variable: () => variable }));
    const session = new Session();
    expect([false, true, true].map((item) => expression.first(session, item))).toEqual([0, 2, 2]);
    expect(expression.first(new Session(), true)).toBe(4);
  });

  it('reports a global that needs itself', () => {
    const variable = lazyVariable('v', (session) => expression.evaluate(session));
    const expression = new Expression('$v + 1', new StaticContext({ variable: () => variable }));
    expect(() => expression.evaluate(new Session())).toThrow('XTDE0640');
  });
});

describe('functions', () => {
  it('gives current() the outermost context item', () => {
    const statics = withFunctions(
      declareFunction('fn:current() as item()', (context) => context.current, 'evaluation'),
    );
    const expression = new Expression('count(//*[@id < current()/@id])', statics);
    const session = new Session();
    const elements = new Expression('//b').evaluate(session, document);
    expect(elements.map((element) => expression.first(session, element))).toEqual([1, 2, 4]);
  });

  it('caches an absolute path for each document of a session', () => {
    let calls = 0;
    const statics = withFunctions(
      declareFunction('fn:seen($n as node()) as xs:boolean', () => ++calls > 0, 'arguments'),
    );
    const expression = new Expression('@id = //b[seen(.)]/@id', statics);
    const session = new Session();
    expect(all.filter((node) => node.nodeType === 1 && expression.test(session, node)).length).toBe(3);
    expect(calls).toBe(3);
    expect(expression.test(session, parseXml('<b id="9"/>').documentElement)).toBe(true);
    expect(calls).toBe(4);
  });

  it('runs a recursive function, and ends a runaway one', () => {
    const integer = parseType('xs:integer');
    const factorial = {
      name: new QName('urn:f', 'factorial', 'f'),
      parameters: [{ name: 'n', type: integer }],
      result: integer,
      dependsOn: 'arguments',
      sequences: true,
      implementation: (context, n) =>
        convert(body.evaluate(context.session, undefined, n), integer, context, 'The result'),
    };
    const statics = withFunctions(factorial).with({
      namespaces: { f: 'urn:f' },
      variable: () => ({ read: (context) => context.frame }),
    });
    const body = new Expression('if ($n = 0) then 1 else $n * f:factorial($n - 1)', statics);
    const call = (source, options) => new Expression(source, statics).string(new Session(options), document);
    expect(call('f:factorial(//b[@x]/@id), f:factorial(21)')).toBe('6 51090942171709440000');
    expect(() => call('f:factorial(-1)')).toThrow(expect.objectContaining({ code: 'XPDY0130', kind: 'limit' }));
    expect(() => call('f:factorial(50)', { maxSteps: 20 })).toThrow('more than 20 steps');
  });

  it('knows the stack overflow that V8 reports from inside a regular expression', () => {
    const overflow = declareFunction('fn:overflow() as item()', () => {
      throw new SyntaxError('Invalid regular expression: /a/: Maximum call stack size exceeded');
    });
    const expression = new Expression('overflow()', withFunctions(overflow));
    expect(() => expression.evaluate(new Session())).toThrow(expect.objectContaining({ code: 'XPDY0130' }));
  });

  it('constructs nodes', () => {
    const statics = withFunctions(
      declareFunction('fn:text-node($s as xs:string) as text()', ({ session }, text) => constructText(session, text)),
      declareFunction('fn:tree($content as item()*) as document-node()', (_, content) => constructDocument(content)),
    );
    const source =
      'text-node("1") + 1, tree((1, 2, //a[@id = 4], text-node("z"))) ! (string(), count(node()), //a/@id, //a/.. is .)';
    expect(new Expression(source, statics).string(new Session(), document)).toBe('2 1 2tz 3 4 true');
  });
});

describe('a session of many expressions', () => {
  const source = 'count(//*[*/string(@id) = "3"])';

  it('tests an element once with a predicate that they share', () => {
    const wide = parseXml(`<r><a>${'<b id="1"/>'.repeat(500)}</a></r>`);
    const options = { maxSteps: 10_000 };
    const session = new Session(options);
    expect(new Expression('count(/r/a[b/string(@id) = "3"])').first(session, wide)).toBe(0);
    options.maxSteps = 20;
    expect(new Expression('exists(/*/a[b/string(@id)="3"])').first(session, wide)).toBe(false);
  });

  it.each(['3.1', 'compatible', '1.0'])('compares with a long variable in constant time, in the mode %s', (mode) => {
    const table = parseXml(`<r>${Array.from({ length: 300 }, (_, i) => `<a id="${i}" to="${i + 1}"/>`).join('')}</r>`);
    const options = {};
    const session = new Session(options);
    const ids = new Expression('//@id').evaluate(session, table);
    const test = new Expression('@to = $ids', new StaticContext({ mode, variable: () => ({ read: () => ids }) }));
    const found = [...table.documentElement.children].filter((element, i) => {
      if (i === 3) options.maxSteps = 10;
      return test.test(session, element);
    });
    expect(found.length).toBe(299);
  });

  it('tells apart predicates that only look alike', () => {
    const session = new Session();
    const count = (text, options) => new Expression(text, new StaticContext(options)).first(session, document);
    expect([source, source.replace('"3"', '"9"'), source.replace('=', '!=')].map((text) => count(text))).toEqual([
      1, 0, 3,
    ]);
    const named = 'count(//*[b/string(@id) = "3"])';
    expect([count(named), count(named, { defaultElementNamespace: 'u' })]).toEqual([1, 0]);
  });

  it('tests a name for each prefix and each name table', () => {
    const expression = new Expression('count(//*[starts-with(name(), "p:")])');
    const sources = ['<r xmlns:p="u" xmlns:q="u"><p:a/><q:a/><p:a/></r>', '<p:r xmlns:p="u"><a/></p:r>'];
    expect(sources.map((xml) => expression.first(new Session(), parseXml(xml)))).toEqual([2, 1]);
  });
});

describe('typed nodes', () => {
  it('atomizes to the values that the host gives', () => {
    const element = parseXml('<e from="2024-01-09" n="10" m="9" other="x"/>').documentElement;
    const typing = {
      typedValue: (node) =>
        node.nodeName === 'from'
          ? atomic(xs.date, DateTime.parse('date', node.value))
          : node.nodeName.length === 1
            ? atomic(xs.int, Number(node.value))
            : undefined,
      annotation: (node) => (node.nodeName === 'from' ? xs.date : undefined),
    };
    const source =
      '@n gt @m, data(@from) instance of xs:date, data(@other) instance of xs:untypedAtomic, attribute(*, xs:date)/name()';
    expect(new Expression(source).evaluate(new Session({ typing }), element)).toEqual([true, true, true, 'from']);
  });
});

describe('XPath 1.0 compatibility', () => {
  it.each([
    ['compatible', 'INF 2 1 true'],
    ['1.0', 'Infinity 2 1 true'],
  ])('in the mode %s', (mode, expected) => {
    const source = 'concat(1 div 0, " ", //@id + 1, " ", upper-case(//@id), " ", "10" > "9")';
    expect(new Expression(source, new StaticContext({ mode })).string(new Session(), document)).toBe(expected);
    expect(new Expression('//@id', new StaticContext({ mode })).string(new Session(), document)).toBe('1');
  });
});

describe('patterns', () => {
  const SOURCES =
    `a; *; /; /r; /*/b; //b; a/b; a//a; r//b[@x]; b[1]; b[last()]; *[2]/a; b[@x][1]; @id; b/@*; @*[2]; a//@id; text();
    node(); comment() | processing-instruction(p); (a | r)/b; r/(a | b); (//b)[2]; a/descendant::*[2]; b except a/b; self::a;
    a/descendant-or-self::a; b[a]/a/text(); *[not(*)][ancestor::a]; ./b; a/.; attribute::node()`.split(/;\s+/);

  it.each(SOURCES)('%s matches what it would select from any node', (source) => {
    const session = new Session();
    const expected = new Expression(`/descendant-or-self::node()/(${source})`).evaluate(session, document);
    const index = new PatternIndex();
    index.add(new Pattern(source), true);
    expect(expected.length).toBeGreaterThan(0);
    expect(all.filter((node) => index.find(session, node)).map((node) => node.path)).toEqual(
      expected.map((node) => node.path),
    );
  });

  it('matches by a variable, a function, a predicate alone, and a document test', () => {
    const statics = new StaticContext({ variable: () => ({ global: true, read: () => all[2] }) });
    const matching = (source) =>
      all.filter((node) => new Pattern(source, statics).matches(new Session(), node)).map((node) => node.path);
    expect(matching('$v/b[2]')).toEqual(['/r/a/b[2]']);
    expect(matching('root()/r')).toEqual(['/r']);
    expect(matching('.[@id = 5]')).toEqual(['/r/b']);
    expect(matching('document-node(element(r))')).toEqual(['/']);
  });

  it.each(['1 + 1', 'ancestor::a', 'a/..', 'a/string()', 'a = b'])('refuses %s', (source) => {
    expect(() => new Pattern(source)).toThrow('XTSE0340');
  });

  it('offers only the rules that can match, in order', () => {
    const index = new PatternIndex();
    for (const source of ['b', 'r/a', '*[@x]', 'a | c', 'text()']) index.add(new Pattern(source), source);
    expect(index.candidates(all[2]).map((rule) => rule.value)).toEqual(['r/a', '*[@x]', 'a | c']);
    expect([NodeKind.text, NodeKind.attribute].map((kind) => index.canMatch(kind))).toEqual([true, false]);
  });
});
