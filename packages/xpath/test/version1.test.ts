import { createRequire } from 'node:module';
import { parseXml } from '@xylem/dom';
import { compile, evaluate } from '@xylem/xpath';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, needsLibxmljs2 } from '../../../tools/testing/index.js';

const version = '1.0';

describe('XPath 1.0', () => {
  const document = parseXml('<r><n>10</n><n>9</n><e/><s>1e3</s></r>');

  it.each([
    ['1 div 0', Number.POSITIVE_INFINITY],
    ['string(1 div 0)', 'Infinity'],
    ['string(-0)', '0'],
    ['string(0.1 + 0.2)', '0.30000000000000004'],
    ['string(1000000 * 1000000 * 1000000 * 1000000)', '1000000000000000000000000'],
    ['concat(1 div 10000000, "")', '0.0000001'],
    ['number(//s)', Number.NaN],
    ['number("+1")', Number.NaN],
    ['number(" -1. ")', -1],
    ['//n + 1', 11],
    ['//none + 1', Number.NaN],
    ['sum(//e)', Number.NaN],
    ['//n[1] > //n[2]', true],
    ['"10" > "9"', true],
    ['3 > 2 > 1', false],
    ['1 = 2 = 0', true],
    ['0 = 1 < 0', true],
    ['true() < 2', true],
    ['//e = true()', true],
    ['//none = false()', true],
    ['-//n | //e', -10],
    ['6div 2', 3],
    ['string(//n)', '10'],
    ['substring(12345, 2, 2)', '23'],
    ['name(//*)', 'r'],
    ['namespace-uri(/r) * 2', Number.NaN],
    ['false() >= namespace-uri(/r)', false],
    ['9007199254740993 = 9007199254740992', true],
  ])('%s is %s', (expression, value) => {
    expect(evaluate(expression, document, { version })).toEqual([value]);
  });

  it.each(['(1, 2)', '1 to 3', 'if (1) then 2 else 3', '1 eq 1', '//*:n', '//n/string()', '[1]', '()', '1 || 2'])(
    'refuses %s, which came later',
    (expression) => {
      expect(() => compile(expression, { version })).toThrow(/XPST0003: XPath 1.0 has no/);
    },
  );

  it.for(['"a""b"', '1e3', 'a/(..)', '.[1]', 'processing-instruction(t)'])(
    'refuses the later form %s',
    (expression) => {
      expect(() => compile(expression, { version })).toThrow(/XPST0003: XPath 1.0 has no/);
    },
  );

  it.for(['"t"[2]', '(-1)[. = 1]', 'ceiling(1)[1]'])(
    'refuses the predicate in %s, which is on no node-set',
    (expression) => {
      expect(() => evaluate(expression, document, { version })).toThrow('XPTY0004');
    },
  );

  it('takes the target of a processing instruction as it is written', () => {
    expect(evaluate('count(processing-instruction(" t"))', parseXml('<?t?><a/>'), { version })).toEqual([0]);
  });

  it('refuses later functions, and a count of what is not a node-set', () => {
    expect(() => compile('upper-case("a")', { version })).toThrow('XPath 1.0 has no function upper-case()');
    expect(() => compile('round(1, 2)', { version })).toThrow('XPath 1.0 has no function round() with 2 arguments');
    expect(() => evaluate('count(1)', document, { version })).toThrow('XPTY0004');
    expect(() => evaluate('sum(1)', document, { version })).toThrow('XPTY0004');
  });
});

// The generators stay clear of where libxml2 departs from the specification: it writes numbers with 15 digits, reads
// exponents and a lone "-" as numbers, and leaves an element's content off the following axis of its attributes.
const pick = fc.constantFrom;
const text = pick('1', '2', '10', '2.5', ' 3 ', 'x', 'y z', 'é');
const attributes = fc
  .dictionary(pick('i', 'j', 'p:i', 'xml:lang'), fc.oneof(text, pick('en', 'en-GB', '')), { maxKeys: 3 })
  .map((all) => Object.entries(all).map(([name, value]) => ` ${name}="${value}"`));
const element = (depth) =>
  fc
    .tuple(pick('a', 'a', 'b', 'c', 'p:a'), attributes, content(depth))
    .map(([name, all, inner]) => `<${name}${all.join('')}>${inner}</${name}>`);
const content = (depth) =>
  depth === 0
    ? fc.oneof(text, pick(''))
    : fc
        .array(fc.oneof({ weight: 5, arbitrary: element(depth - 1) }, text, pick('<!--1-->', '<?t 2?>')), {
          maxLength: 4,
        })
        .map((parts) => parts.join(''));
const documents = fc.tuple(element(2), content(3)).map((parts) => `<a xmlns:p="urn:p">${parts.join('')}</a>`);

const AXES = `child child descendant descendant-or-self self parent ancestor ancestor-or-self following-sibling
  preceding-sibling following preceding`.split(/\s+/);
const TESTS = ['a', 'a', 'b', 'p:a', 'p:*', '*', '*', 'node()', 'text()', 'comment()', 'processing-instruction("t")'];
const write = (format, ...parts) =>
  fc.tuple(...parts).map((values) => format.replace(/§/g, () => String(values.shift())));

const { any: expressions } = fc.letrec((tie) => {
  const [tree, nodes, number, string, boolean, any, step, predicate] =
    'tree nodes number string boolean any step predicate'.split(' ').map(tie);
  const oneOf = (...choices) => fc.oneof({ maxDepth: 7, depthSize: 'large', depthIdentifier: 'xpath' }, ...choices);
  const axisStep = fc.oneof(write('§::§', pick(...AXES), pick(...TESTS)), pick(...TESTS));
  const textual = fc.oneof(string, nodes, boolean);
  return {
    predicate: oneOf(pick(1, 2, 'last()', 'position() < 3', 'position() = last() - 1', '@i', '@i = 1'), any),
    step: oneOf(
      axisStep,
      pick('.', '..'),
      write('§[§]', axisStep, predicate),
      write('§[§][§]', axisStep, predicate, predicate),
    ),
    tree: oneOf(
      pick('//a', '//*', '*', '/a', '//node()'),
      step,
      write('//§', step),
      write('§/§', tree, step),
      write('§//§', tree, step),
      write('(§ | §)', tree, tree),
      write('(§)[§]', tree, predicate),
      write('§/@*/§', tree, pick('..', 'ancestor::*', 'parent::a')),
    ),
    nodes: oneOf(tree, tree, write('§/@§', tree, pick('i', 'j', 'p:i', '*', '*[. > 1]', '*[1]'))),
    number: oneOf(
      pick('0', '1', '2', '0.5', '10'),
      write('count(§)', nodes),
      write('sum(§)', nodes),
      write('(§ § §)', any, pick('+', '-', '*', 'div', 'mod'), any),
      write('(-§)', any),
      write('§(§)', pick('number', 'floor', 'ceiling', 'round'), any),
      write('string-length(§)', textual),
    ),
    string: oneOf(
      write('"§"', fc.oneof(text, pick(''))),
      write('§(§)', pick('string', 'normalize-space'), textual),
      write('string(count(§))', nodes),
      write('§(§)', pick('name', 'local-name', 'namespace-uri'), nodes),
      write('§(§, §)', pick('concat', 'substring-before', 'substring-after'), textual, textual),
      write('substring(§, §, §)', textual, pick(0, 1, 1.5, 2, -1, '"x"'), pick(0, 1, 2.5, '1 div 0')),
      write('translate(§, "1xé", "2y")', textual),
    ),
    boolean: oneOf(
      pick('true()', 'false()', 'lang("en")'),
      write('(§ § §)', any, pick('=', '=', '!=', '<', '<=', '>', '>=', 'and', 'or'), any),
      write('(§ § § § §)', any, pick('=', '<'), any, pick('!=', '>='), any),
      write('§(§)', pick('not', 'boolean'), any),
      write('§(§, §)', pick('contains', 'starts-with'), textual, textual),
    ),
    any: oneOf(nodes, nodes, boolean, number, string),
  };
});

describeWith('XPath 1.0 beside libxml2', [needsLibxmljs2()], () => {
  const namespaces = { p: 'urn:p' };
  const theirNodes = (node) => [
    node,
    ...(node.type() === 'element' ? [...node.attrs(), ...node.childNodes().flatMap(theirNodes)] : []),
  ];

  it('agrees on generated expressions and documents', { timeout: 600_000 }, () => {
    const libxml = createRequire(import.meta.url)('libxmljs2');
    let nonEmpty = 0;
    const property = fc.property(
      documents,
      fc.array(expressions, { minLength: 10, maxLength: 10 }),
      fc.nat(),
      (xml, sources, seed) => {
        const theirs = theirNodes(libxml.parseXml(xml).root());
        const ours = evaluate('//node() | //@*', parseXml(xml));
        expect(ours.length).toBe(theirs.length);
        const elements = ours.flatMap((node, index) => (node.nodeType === 1 ? [index] : []));
        const at = elements[seed % elements.length];
        for (const source of sources) {
          // The parentheses keep libxml2 from its streaming shortcut, which leaves the context node out of `.//.`.
          const expected = theirs[at].find(`(${source})`, namespaces);
          const actual = evaluate(source, ours[at], { version, namespaces });
          if (!Array.isArray(expected))
            expect(
              actual.map((value) => (value === 0 ? 0 : value)),
              source,
            ).toEqual([expected === 0 ? 0 : expected]);
          else
            expect(
              actual.map((node) => ours.indexOf(node)),
              source,
            ).toEqual(expected.map((node) => theirs.indexOf(node)));
          if (expected.length > 1) nonEmpty++;
        }
      },
    );
    fc.assert(property, { seed: 1999, numRuns: Number(process.env.XYLEM_PROPERTY_RUNS ?? 400), endOnFailure: true });
    expect(nonEmpty).toBeGreaterThan(400);
  });
});
