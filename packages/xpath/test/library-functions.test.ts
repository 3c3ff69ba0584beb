import { evaluateString } from '@xylem/xpath';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** The result in XPath's own notation. */
const show = (expression, variables = {}) =>
  evaluateString(`serialize((${expression}), map { 'method': 'adaptive', 'item-separator': ' ' })`, undefined, {
    variables,
    implicitTimezone: -300,
  });

function examples(name, results, errors) {
  describe(name, () => {
    it.each(results)('%s', (expression, expected) => expect(show(expression)).toBe(expected));
    it.each(errors)('%s raises %s', (expression, code) =>
      expect(() => show(expression)).toThrow(expect.objectContaining({ code })),
    );
  });
}

examples(
  'regular expressions',
  [
    ["matches('Abc', '^a', 'i'), matches((), '.')", 'true() false()'],
    ["replace('2024-05-17', '(\\d+)-(\\d+)-(\\d+)', '$3.$2.$1')", '"17.05.2024"'],
    ["replace('ab', '(a)|(b)', '[$10$2$3\\$]')", '"[a0$][0b$]"'],
    ["replace('a.b', '.', '$', 'q')", '"a$b"'],
    ["tokenize(',a,,b', ','), tokenize(' c  d '), tokenize('', ',')", '"" "a" "" "b" "c" "d"'],
    [
      "analyze-string('-ab', '(a(x)?(b))')",
      '<analyze-string-result xmlns="http://www.w3.org/2005/xpath-functions"><non-match>-</non-match>' +
        '<match><group nr="1">a<group nr="3">b</group></group></match></analyze-string-result>',
    ],
  ],
  [
    ["matches('a', 'a', 'g')", 'FORX0001'],
    ["matches('a', '(')", 'FORX0002'],
    ["tokenize('a', 'b*')", 'FORX0003'],
    ["replace('a', 'a', '\\1')", 'FORX0004'],
  ],
);

examples(
  'maps',
  [
    ["map:merge((map { 1: 'a' }, map { 1.0: 'b', 2: 'c' }))", 'map{1:"a",2:"c"}'],
    ["map:merge((map { 1: 'a' }, map { 1e0: 'b' }), map { 'duplicates': 'use-last' })", 'map{1.0e0:"b"}'],
    ["map:merge((1 to 3) ! map { 0: . }, map { 'duplicates': 'combine' })", 'map{0:(1,2,3)}'],
    [
      "let $m := map:merge((1 to 5) ! map { .: . }) return (map:merge(($m, map { 1: 0 }), map { 'duplicates': 'use-last' })?1, $m?1)",
      '0 1',
    ],
    [
      "let $m := map { 'a': () } return (map:put($m, 'b', 1), map:remove($m, 'a'), map:contains($m, 'a'))",
      'map{"a":(),"b":1} map{} true()',
    ],
    ["map:find([map { 'a': 1, 'b': map { 'a': (2, 3) } }], 'a')", '[1,(2,3)]'],
    ['map:for-each(map { 1: 2, 3: 4 }, function($k, $v) { $k, $v })', '1 2 3 4'],
  ],
  [["map:merge((map { 1: 1 }, map { 1: 2 }), map { 'duplicates': 'reject' })", 'FOJS0003']],
);

examples(
  'arrays',
  [
    ['array:append([1], (2, 3)), array:insert-before([1], 2, ()), array:put([1, 2], 1, 0)', '[1,(2,3)] [1,()] [0,2]'],
    ['array:subarray([1, 2, 3], 2, 1), array:subarray([1], 2), array:remove([1, 2, 3], (3, 1))', '[2] [] [2]'],
    ['array:join(([(1, 2)], [[3]])), array:flatten([1, [(2, [3])]])', '[(1,2),[3]] 1 2 3'],
    ['array:sort([-3, 1, 2], (), abs#1), array:filter([(), 1], exists#1)', '[1,2,-3] [1]'],
    ['array:fold-right([1, 2], 0, function($a, $b) { [$a, $b] })', '[1,[2,0]]'],
  ],
  [
    ['array:head([])', 'FOAY0001'],
    ['array:subarray([1], 1, 2)', 'FOAY0001'],
    ['array:subarray([1], 1, -1)', 'FOAY0002'],
  ],
);

examples(
  'dates',
  [
    [
      "seconds-from-duration(xs:duration('-PT61.5S')), hours-from-dateTime(xs:dateTime('1999-12-31T24:00:00'))",
      '-1.5 0',
    ],
    [
      "adjust-time-to-timezone(xs:time('03:00:00Z')), adjust-time-to-timezone(xs:time('03:00:00Z'), ())",
      'xs:time("22:00:00-05:00") xs:time("03:00:00")',
    ],
    ["dateTime(xs:date('2020-02-29Z'), xs:time('12:00:00'))", 'xs:dateTime("2020-02-29T12:00:00Z")'],
    ["parse-ietf-date('Sunday, 06-Nov-94 08:49:37 EST')", 'xs:dateTime("1994-11-06T08:49:37-05:00")'],
    ["parse-ietf-date('nov  6 8:49 +530 1994')", 'xs:dateTime("1994-11-06T08:49:00+05:30")'],
  ],
  [
    ["adjust-date-to-timezone(xs:date('2020-01-01'), xs:dayTimeDuration('PT15H'))", 'FODT0003'],
    ["dateTime(xs:date('2020-01-01Z'), xs:time('12:00:00+01:00'))", 'FORG0008'],
    ["parse-ietf-date('30 Feb 2020 10:00')", 'FORG0010'],
  ],
);

examples(
  'URIs, XML and numbers',
  [
    [
      "encode-for-uri('a b/é~!'), iri-to-uri('a b/é%20'), escape-html-uri('a b/é')",
      '"a%20b%2F%C3%A9~%21" "a%20b/%C3%A9%20" "a b/%C3%A9"',
    ],
    ["resolve-uri('é.xml', 'HTTP://Example.org')", '"HTTP://Example.org/é.xml"'],
    ["parse-xml-fragment('a<b/>c') ! (count(node()), string())", '3 "ac"'],
    ['math:pow(-1, 1 div 0e0), math:exp10(-5), math:sqrt(())', '1.0e0 1.0e-5'],
    [
      'random-number-generator(7) ! (?number = random-number-generator(7)?number, ?number = ?next()?number)',
      'true() false()',
    ],
    [
      'random-number-generator(7)?permute(1 to 20) => (function($p) { deep-equal($p, 1 to 20), deep-equal(sort($p), 1 to 20) })()',
      'false() true()',
    ],
  ],
  [
    ["resolve-uri('a', 'b')", 'FORG0002'],
    ["parse-xml('<a>')", 'FODC0006'],
    ["parse-xml-fragment('</a>')", 'FODC0006'],
    [`parse-xml-fragment('<?xml version="1.0"?><a/>')`, 'FODC0006'],
  ],
);

it('resolves plain references as URL does', () => {
  const path = fc.array(fc.constantFrom('a', 'b;c', '.', '..'), { maxLength: 5 }).map((segments) => segments.join('/'));
  const reference = fc
    .tuple(fc.constantFrom('', '/'), path, fc.constantFrom('', '?x', '#y'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(reference, (href) => {
      const base = 'http://example.org/p/q/r?s';
      expect(show('resolve-uri($href, $base)', { href, base })).toBe(`"${new URL(href, base)}"`);
    }),
    { seed: 1, numRuns: 300 },
  );
});
