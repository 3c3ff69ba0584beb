import { parseXml } from '@xylem/dom';
import { evaluate } from '@xylem/xpath';
import { Mutator } from '../mutate.js';
import { refusal, type Target, when } from '../target.js';

const DOCUMENT =
  '<r xmlns:p="urn:p" xml:lang="en"><a n="1">2<b>x y</b><!--c--><b n="3">4</b></a><?t d?><p:c n="-5"><a> 6 </a><b/></p:c>7</r>';
const namespaces = { p: 'urn:p' };

const SEEDS_1 = [
  '//a[@n = 1]/b[last()] | /r/p:c/*[position() < 2]',
  'count(descendant::b[1]/following::node()) + sum(//@n) * 2 div 4 mod 3',
  '(//b)[2]/ancestor-or-self::*[1]/preceding-sibling::node()[not(self::comment())]',
  'concat(substring(a/b, 2, 3), translate(name(*[2]), "pc", "P"), normalize-space(p:c))',
  '//b > //a or //@n != 3 and starts-with(local-name(..), "r") = true()',
  'string-length(substring-before(., "y")) - floor(-1.5) <= round(number(.//text()[1]))',
  '//processing-instruction("t")/preceding::*[lang("en")][contains(., 4)]/parent::*/attribute::*',
  'boolean(child::p:*/following-sibling::text()) >= ceiling(string(descendant-or-self::*/@n))',
];
const SEEDS_3 = [
  'for $x in (1 to 5)[. mod 2 = 1], $y in //b return if ($y is (//b)[1]) then $x idiv 2 else -$x',
  'let $f := function($a as xs:integer, $b) as item()* { $a * $b } return fold-left((1, 2), 1, $f(?, ?))',
  'map:merge((map { "a": [1, (2, 3)], 2: () }, map:entry(1.5e0, .)))?a?* ! string() => string-join("-")',
  'some $n in //@n satisfies $n castable as xs:byte? and $n cast as xs:decimal instance of xs:integer+',
  'xs:dateTime("2024-02-29T12:00:00Z") + xs:yearMonthDuration("P1Y") * 2 - xs:dayTimeDuration("PT1.5S")',
  'replace("abc", "(a)|b+?", "$1\\$", "i") || tokenize("a b", "\\s")[2] || analyze-string("a1", "\\d")/*[1]',
  'format-number(1234.5, "#,##0.00;(#)") || format-integer(12, "Ww;o") || format-date(xs:date("2024-01-31"), "[D01] [MNn,3-3] [Y]")',
  'parse-json("{""a"":[1,null]}")("a") => array:subarray(1, 2) => serialize(map { "method": "json" })',
  '(//* except //b intersect //Q{urn:p}c/*:b) treat as element(*, xs:untyped)* (: a (: b :) :) ! path()',
  'sort(distinct-values((1, 2.0, 3e0)), (), abs#1)[subsequence(reverse(1 to 3), 2, 1)] eq round-half-to-even(2.5, 0)',
  'deep-equal(parse-xml("<a b=""1""/>")/*, json-to-xml("[1]")) or xml-to-json(json-to-xml("{}")) = resolve-uri("a", "urn:b")',
  'array:for-each(array { 1, 2 }, function-lookup(xs:QName("fn:string"), 1))(2) || codepoints-to-string(65) || math:pow(2, 3)',
  'adjust-time-to-timezone(xs:time("23:00:00-05:00"), xs:dayTimeDuration("PT2H")), avg((1, 2)), insert-before(remove((1, 2), 1), 2, xs:hexBinary("0a"))',
];
const WORDS_1 = ['0', '00', '.5', '9007199254740993', 'false', 'id', 'namespace-uri', 'substring-after', '""', '//'];
const WORDS_3 = ['1e308', '2147483648', '99999999999999999999999', '(0e0 div 0)', '(-1)', '()', '__proto__', '🌳'];

interface Case {
  expression: string;
}

function generator(seeds: string[], words: string[]): Target<Case>['generate'] {
  const mutator = new Mutator(seeds, words);
  return (random) => ({ expression: mutator.mutate(random.pick(seeds), random) });
}

type Find = (expression: string) => unknown;

/** A value as text. Nodes are told by their number and by the name and content of the first and the last. */
function describe(expression: string, value: unknown, find: Find): string {
  if (typeof value !== 'object') return `${typeof value} ${JSON.stringify(String(value))}`;
  const ends = ['1', 'last()'].map((at) => `name((${expression})[${at}]), "=", (${expression})[${at}]`);
  return `nodes ${JSON.stringify(find(`concat(count(${expression}), " ", ${ends.join(', " ", ')})`))}`;
}

export const xpath1: Target<Case> = {
  count: 2000,
  generate: generator(SEEDS_1, WORDS_1),
  xylem({ expression }) {
    const root = parseXml(DOCUMENT).documentElement;
    const find: Find = (text) => evaluate(text, root, { version: '1.0', namespaces })[0] ?? [];
    try {
      return { outcome: describe(expression, find(expression), find) };
    } catch (error) {
      return refusal('error', error);
    }
  },
  libxml2({ expression }, libxml) {
    const root = libxml.parseXml(DOCUMENT, { nonet: true }).get('/*');
    const find: Find = (text) => root.find(text, namespaces);
    const value = find(expression) ?? undefined;
    return { outcome: value === undefined ? 'error' : describe(expression, value, find) };
  },
  accepted: [
    when(
      { ours: /^number/, theirs: /^number/, input: /\d{16}/ },
      'XPath 3.5 takes the nearest double. libxml2 rounds after each digit of a long number.',
    ),
    when(
      { theirs: /^error/, ours: /^boolean/, input: /[=<>]\s*\d+\// },
      'XPath 3.4: a comparison with an empty node-set is false whatever the other side, which Xylem leaves unevaluated.',
    ),
    when({ ours: /^limit/ }, 'XPath sets no limit on nesting, and each processor has its own.'),
    when(
      { ours: /^error XPST00(17|81)/ },
      'XPath 2.3 and 3.2: an unbound prefix or a wrong call is an error. libxml2 notices only if it evaluates that part.',
    ),
    when(
      { ours: /^error XPTY0004: In XPath 1.0, only a node-set/ },
      'XPath 3.3: a predicate on anything but a node-set is an error. libxml2 notices only if it evaluates that part.',
    ),
    when(
      { theirs: /^error/, ours: /^(?!error)/, input: /(?:^|\])[^[]*\b(?:position|last)\(\)/ },
      'XPath 1: the context always has a position and a size. libxmljs2 leaves them unset outside predicates.',
    ),
    when({ ours: /^error XPST0003/, input: /\w\s+:[\w*]/ }, 'XPath 3.7: a QName is one token, without white space.'),
    when(
      { ours: /^error XPST0003/, input: /\/\s*\/\s*\/|\/\s+\/|[(,]\s*$|(?:and|or|div|mod)[\w.-]/ },
      'XPath 2 and 3.7: a step follows "//", a call ends with ")", and the longest token is taken, so "mod3" is a name.',
    ),
  ],
};

/** XPath 3.1, which libxml2 lacks. */
export const xpath: Target<Case> = {
  count: 3000,
  generate: generator([...SEEDS_3, ...SEEDS_1.slice(0, 3)], [...WORDS_1, ...WORDS_3]),
  xylem({ expression }) {
    try {
      // A loop over a huge range is slow by request, and is no hang.
      evaluate(expression, parseXml(DOCUMENT).documentElement, { namespaces, maxSteps: 100_000 });
      return { outcome: 'value' };
    } catch (error) {
      return refusal('error', error);
    }
  },
  accepted: [],
};
