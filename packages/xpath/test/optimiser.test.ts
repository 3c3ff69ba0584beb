import { parseXml } from '@xylem/dom';
import { evaluate } from '@xylem/xpath';
import fc from 'fast-check';
import { expect, it } from 'vitest';

// «…» marks a subexpression. Passed through a custom function, it cannot be cached, indexed, streamed or reordered.
const plain = (source) => source.replaceAll('«', '(').replaceAll('»', ')');
const hidden = (source) => source.replaceAll('«', 'hide((').replaceAll('»', '))');
const functions = { hide: (value) => value };

const pick = fc.constantFrom;
const write = (format, ...parts) => fc.tuple(...parts).map((values) => format.replace(/§/g, () => values.shift()));

const leaf = write(
  '<§ k="§">§</§>',
  pick('a'),
  pick(1, 2, 3, 4),
  pick('1', '2', '', '<b k="2">3</b>', '<a k="1"/>'),
  pick('a'),
);
// Wide enough for the indexes of children and of joins.
const documents = fc
  .array(fc.oneof(leaf, leaf, leaf, write('<b k="§">§§</b>', pick(1, 5), leaf, leaf)), { minLength: 50, maxLength: 55 })
  .map((parts) => `<r>${parts.join('')}<c/></r>`);

const { expression } = fc.letrec((tie) => {
  const oneOf = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'xpath' }, ...choices);
  const [nodes, predicate] = [tie('nodes'), tie('predicate')];
  const step = pick(
    'a',
    'b',
    'c',
    'none',
    '*',
    '..',
    'descendant::a',
    'following::b',
    'preceding::b',
    'ancestor::*',
    'preceding-sibling::b',
  );
  return {
    predicate: oneOf(
      pick(
        '«@k = $x/@k»',
        '«../b/a»',
        '«b»',
        '«../a[«@k = $x/@k»][2]»',
        '«a = "1"»',
        '«name() = "b"»',
        '«../(b/a/b)»',
        '«$y/@k eq @k»',
        '«. = $x»',
        '«@k = $x/@k and b»',
        '«@k = ($x, $y)/@k»',
        '«1»',
        '«last()»',
        '«$n»',
        '«position() < 3»',
      ),
      write('«exists(§)»', nodes),
      write('«@k = «§»/@k»', nodes),
      write('«count(«§») > $n»', nodes),
    ),
    nodes: oneOf(
      pick('«//a»', '«//b»', '«$x»', '«$y»', '«/r/*»', '«.»'),
      write('«§»/«§»', nodes, step),
      write('«§»/«§[§]»', nodes, step, predicate),
      write('//«§[§][§]»', pick('a', 'b', '*'), predicate, predicate),
      write('//«§[§]»', pick('a', 'b', '*'), predicate),
      write('«§»[§]', nodes, predicate),
      write('«§ § §»', nodes, pick('|', 'except'), nodes),
      write('«let $y := («§», $x)[1] return §»', nodes, nodes),
    ),
    expression: write('for $n in (1, 2), $x in (//a)[position() < 4] return let $y := $x/.. return [$x/(§)]', nodes),
  };
});

it('gives the same results with the optimiser as without', { timeout: 600_000 }, () => {
  let compared = 0;
  const property = fc.property(documents, expression, (xml, source) => {
    const document = parseXml(xml);
    const orders = (text) =>
      evaluate(text, document, { functions, maxSteps: 300_000 }).map(([nodes]) =>
        [nodes ?? []].flat().map((node) => node.documentOrder),
      );
    let expected = [];
    try {
      expected = orders(hidden(source));
    } catch (error) {
      if (error.kind === 'limit') return;
      throw error;
    }
    expect(orders(plain(source))).toEqual(expected);
    if (expected.flat().length > 0) compared++;
  });
  fc.assert(property, { seed: 2017, numRuns: Number(process.env.XYLEM_PROPERTY_RUNS ?? 200), endOnFailure: true });
  expect(compared).toBeGreaterThan(80);
});
