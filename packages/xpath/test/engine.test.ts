import { XmlError } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { compile, evaluate } from '@xylem/xpath';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const COUNT = 3000;
const rows = Array.from({ length: COUNT }, (_, i) => `<row id="r${i}" next="r${i + 1}"><v>${i}</v></row>`);
const table = parseXml(`<table><head>h</head>${rows.join('')}<foot/></table>`);

// The step budget counts work, so it shows the cost of a query without a clock.
describe('cost', () => {
  it.each([
    ['(//row)[1]/@id/string()', 'r0'],
    ['/table/row[2]/v/string()', '1'],
    ['exists(//row[v = 3])', true],
    ['string-join(/table/row[position() <= 2]/v)', '01'],
    ['count(//foot)', 1],
    ['exists(//foot) and not(/table/row/absent/v)', true],
    ['some $i in 1 to 1000000000000 satisfies $i = 5', true],
    ['head((1 to 1000000000000) ! (. * 2))', 2],
    ['count(1 to 1000000000000)', 1000000000000],
    ['999999999999 = (1 to 1000000000000)', true],
  ])('%s takes a few steps', (source, value) => {
    expect(evaluate(source, table, { maxSteps: 60 })).toEqual([value]);
  });

  it.each([
    ['count(//row[v > avg(//v)])', COUNT / 2],
    ['count(//row[@next = //row/@id])', COUNT - 1],
    ['count(for $r in //row return //row[@id = $r/@next])', COUNT - 1],
    ['count(for $r in //row return /table/row[$r/@next eq @id and v > 1]/v)', COUNT - 2],
    ['let $all := //row return count($all ! (let $next := @next return $all[@id = $next]))', COUNT - 1],
    ['count(//row[../foot])', COUNT],
    ['count(//row[let $next := @next return ../row[@id = $next][1]])', COUNT - 1],
    ['let $ids := //@id return count(//row[@next = $ids])', COUNT - 1],
    ['count(//row/following-sibling::row)', COUNT - 1],
    ['count(//row/preceding-sibling::*)', COUNT],
    ['count(//v/following::v)', COUNT - 1],
    ['count(//v/preceding::*)', 2 * COUNT - 1],
    ['count(//row[preceding::head])', COUNT],
    ['count(//row[preceding-sibling::row[1]/v < 5])', 5],
    ['count(/table/row/../row/../row/../row)', COUNT],
    ['let $v := //v return sum(for $i in 1 to count($v) return $v[$i]) > 0', true],
    ['count(distinct-values(//v))', COUNT],
    ['map:size(fold-left(//row, map {}, function($m, $r) { map:put($m, $r/@id, $r) }))', COUNT],
    ['array:size(fold-left(//row, [], array:append#2))', COUNT],
  ])('%s is linear', (source, value) => {
    expect(evaluate(source, table, { maxSteps: 40 * COUNT })).toEqual([value]);
  });
});

describe('optimisation changes no result', () => {
  it('raises no error from an invariant that is never reached', () => {
    expect(evaluate('for $i in (1, 2) return if ($i > 5) then //head + 1 else $i', table)).toEqual([1, 2]);
  });

  it('evaluates an absolute path anew for each document', () => {
    const variables = { documents: ['<a><b/></a>', '<a><b/><b/></a>'].map((xml) => parseXml(xml)) };
    expect(evaluate('$documents/a ! count(//b)', null, { variables })).toEqual([1, 2]);
  });

  it('evaluates an invariant anew when an outer variable changes', () => {
    expect(evaluate('for $n in (1, 2) return (1 to 2) ! sum(($n, 10))')).toEqual([11, 11, 12, 12]);
    expect(evaluate('(for $n in (1, 2) return function() { $n }) ! .()')).toEqual([1, 2]);
  });

  it('joins by number where a side is numeric, and keeps document order for several keys', () => {
    expect(evaluate('for $n in (1, 2, 3, 4, 5.0) return //row[v = $n]/@id/string()', table).at(-1)).toBe('r5');
    const source = 'for $n in 1 to 5, $k in [("r9", "r" || $n, "r9")] return string-join(//row[@id = $k?1]/v)';
    expect(evaluate(source, table)).toEqual(['19', '29', '39', '49', '59']);
  });

  it('finds the same descendants with the index as without', () => {
    const document = parseXml(`<r><s>${rows.join('')}</s><s><v>last</v></s></r>`);
    expect(evaluate('/r/s ! count(.//v), /r/s[1]/descendant::v[last()]/string()', document)).toEqual([
      COUNT,
      1,
      '2999',
    ]);
  });

  it('does not take a name for absent in one tree because another lacks it', () => {
    const other = parseXml('<r><s><only/></s></r>');
    const detached = table.importNode(other.documentElement, true);
    const variables = { roots: [table.documentElement, other.documentElement, detached] };
    expect(evaluate('count(//foot), $roots ! count(s/only)', table, { variables })).toEqual([1, 0, 1, 1]);
  });

  it('searches a long code list as it does any string', () => {
    const list = `first ${Array.from({ length: 60 }, (_, i) => `C${i}`).join(' ')}  last`;
    const parts = [' C7 ', ' C70 ', ' first ', ' last ', '  ', ' ', '', 'C7 C8', ' C7 C8 ', ' C7', ' C8 C7 '];
    const found = evaluate(`$parts ! contains("${list}", .)`, null, { variables: { parts } });
    expect(found).toEqual(parts.map((part) => list.includes(part)));
  });

  it('finds attributes anywhere, and walks the tree once for any number of absent ones', () => {
    const absent = Array.from({ length: 20 }, (_, i) => `//@a${i}`).join(' | ');
    expect(evaluate(`count(//foot), count(${absent}), count(//@next)`, table, { maxSteps: 5 * COUNT })).toEqual([
      1,
      0,
      COUNT,
    ]);
  });

  it('reads numbers as JavaScript does', () => {
    const read = compile('number($text)');
    const property = fc.property(fc.stringMatching(/^\d{1,10}(\.\d{0,9})?$/), (text) => {
      expect(read.evaluate(null, { variables: { text } })).toEqual([Number(text)]);
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
    expect(evaluate('("", ".", "1.2.3", ".5") ! number()')).toEqual([Number.NaN, Number.NaN, Number.NaN, 0.5]);
  });

  it('follows the content of an element from its attribute', () => {
    const document = parseXml('<r><b/><b a="1"><b/></b><b/></r>');
    expect(
      evaluate('//@a ! (count(following::b), count(following::*), count(preceding::b), count(preceding::*))', document),
    ).toEqual([2, 2, 1, 1]);
  });

  it('keeps every version of a map and of an array', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.boolean()), { maxLength: 120, size: 'max' });
    const edit = compile(
      'if ($keep) then map:put($map, $key, $value) else map:remove($map, $key), array:append($array, $value)',
    );
    const read = compile('map:size($map), (0 to 12) ! ($map(.), -1)[1], $array?*');
    const property = fc.property(edits, (all) => {
      const versions = [{ items: compile('map {}, []').evaluateItems(), model: new Map(), list: [] }];
      for (const [value, [from, key, keep]] of all.entries()) {
        const {
          items: [map, array],
          model,
          list,
        } = versions[from % 3 === 0 ? from % versions.length : versions.length - 1];
        const next = new Map(model);
        if (keep) next.set(key, value);
        else next.delete(key);
        versions.push({
          items: edit.evaluateItems(null, { variables: { map, array, key, value, keep } }),
          model: next,
          list: [...list, value],
        });
      }
      for (const {
        items: [map, array],
        model,
        list,
      } of versions) {
        const values = Array.from({ length: 13 }, (_, key) => model.get(key) ?? -1);
        expect(read.evaluate(null, { variables: { map, array } })).toEqual([model.size, ...values, ...list]);
      }
    });
    fc.assert(property, { seed: 31, numRuns: 30 });
  });
});

describe('limits', () => {
  const expectLimit = (action) => {
    expect(action).toThrow(XmlError);
    expect(action).toThrow(expect.objectContaining({ kind: 'limit', code: 'XPDY0130' }));
  };

  it.each([
    'every $i in 1 to 1000000000000 satisfies $i > 0',
    'fold-left(1 to 28, "x", function($s, $i) { $s || $s })',
    'count(//row[count(following::*) > 0])',
    'let $f := function($f, $n) { if ($n = 0) then 0 else $f($f, $n - 1) + $f($f, $n - 1) } return $f($f, 60)',
  ])('stops %s at the step budget', (source) => {
    expectLimit(() => evaluate(source, table, { maxSteps: 100_000 }));
  });

  it.each([
    ['parentheses', `${'('.repeat(50_000)}1${')'.repeat(50_000)}`],
    ['predicates', `${'a['.repeat(50_000)}1${']'.repeat(50_000)}`],
    ['types', `1 instance of ${'array('.repeat(50_000)}*${')'.repeat(50_000)}`],
    ['a chain of operators', `1${' + 1'.repeat(100_000)}`],
    ['a chain of steps', `.${'/self::node()'.repeat(100_000)}`],
    ['recursion', 'let $f := function($f) { 1 + $f($f) } return $f($f)'],
    ['nested arrays', 'fold-left(1 to 100000, [], function($a, $i) { [$a] })'],
    ['a long range', 'reverse(1 to 1000000000000)'],
    ['a long string', 'string-length(fold-left(1 to 40, "x", function($s, $i) { $s || $s }))'],
  ])('ends too much of %s in an error', (_, source) => {
    expectLimit(() => evaluate(source, table));
  });

  it.each(['3', '0.1', '1.1'])('ends the repeated squaring of %s in an overflow', (start) => {
    expect(() => evaluate(`fold-left(1 to 60, ${start}, function($n, $i) { $n * $n })`)).toThrow('FOAR0002');
  });

  it('ends recursion before a new regular expression meets the end of the stack', () => {
    const source =
      'let $f := function($f, $n) { matches("a", "((a|b)|c" || $n || ")") and $f($f, $n + 1) } return $f($f, 0)';
    expect(() => evaluate(source)).toThrow('The expression recurses too deeply');
  });

  it('takes long lists and sane recursion', () => {
    expect(evaluate(`${'1 = 0 or '.repeat(20_000)}count((${'1, '.repeat(20_000)}1)) = 20001`)).toEqual([true]);
    expect(evaluate(`1${' + 1'.repeat(390)}`)).toEqual([391]);
    expect(
      evaluate('let $f := function($f, $n) { if ($n = 0) then 0 else 1 + $f($f, $n - 1) } return $f($f, 800)'),
    ).toEqual([800]);
  });

  it('walks a very deep document', () => {
    const depth = 9000;
    const deep = parseXml(`${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`);
    const source =
      'count(//a//a), count(//a/ancestor::*), count(//a[/a]), deep-equal(/, /), string(/), count(//text()/preceding::node())';
    expect(evaluate(source, deep, { maxSteps: 40 * depth })).toEqual([depth - 1, depth - 1, depth, true, 'x', 0]);
  });
});
