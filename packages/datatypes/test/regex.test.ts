import { XmlError } from '@xylem/base';
import { compilePattern, compileRegex, RegexSyntaxError } from '@xylem/datatypes';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** Expressions that JavaScript reads the same way, nested once only, since its matcher can take exponential time. */
function expressions(atoms, quantifiers) {
  const choice = (atom) => {
    const piece = fc.tuple(atom, fc.constantFrom(...quantifiers));
    const branch = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.flat().join(''));
    return fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|'));
  };
  const simple = fc.constantFrom(...atoms);
  return choice(
    fc.oneof(
      simple,
      choice(simple).map((inner) => `(${inner})`),
    ),
  );
}

const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'a', 'b', '😀'), maxLength: 6 }), {
  minLength: 8,
  maxLength: 8,
});
const ATOMS = ['a', 'b', '.', '[ab]', '[^a]'];
const QUANTIFIERS = ['', '', '?', '*', '+', '{2}', '{0,2}', '{2,3}', '{3,}', '{0}'];

function failure(compile) {
  try {
    compile();
  } catch (error) {
    return error;
  }
  throw new Error('expected an error');
}

describe('patterns', () => {
  it('accept what JavaScript accepts', () => {
    fc.assert(
      fc.property(expressions(ATOMS, QUANTIFIERS), texts, (source, samples) => {
        const pattern = compilePattern(source);
        const native = new RegExp(`^(?:${source})$`, 'u');
        return samples.every((text) => pattern.test(text) === native.test(text));
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it.each([
    ['[a-z-[aeiou-[u]]]+', 'xuz', 'xaz'],
    ['[^a-c-[x]]', 'y', 'x'],
    ['^a$', '^a$', 'a'],
    ['\\d\\w', '٣+', '3_'],
    ['\\i\\c*', 'é-1', '-1'],
    ['\\s', '\t', '\u00a0'],
    ['.', '\u2028', '\r'],
    ['\\p{Lu}\\P{L}', 'Ж1', 'ж1'],
    ['\\p{IsGreek}\\p{IsGothic}', 'α𐌰', 'a𐌰'],
    ['[+-][-a]', '--', ',-'],
    ['', '', 'a'],
  ])('%s takes %j but not %j', (source, good, bad) => {
    const pattern = compilePattern(source, '1.0');
    expect([pattern.test(good), pattern.test(bad)]).toEqual([true, false]);
  });

  it('joins alternatives', () => {
    expect(['a', 'bb', 'ab'].map((text) => compilePattern(['a', 'b+']).test(text))).toEqual([true, true, false]);
  });

  it.each(['[a-c-e]', '\\p{IsNotYetABlock}'])('only XSD 1.1 allows %s', (source) => {
    expect(compilePattern(source, '1.1').test('-')).toBe(true);
    expect(() => compilePattern(source, '1.0')).toThrow(RegexSyntaxError);
  });

  it.each(['(a+)+b', '(a|aa)*b', '(a{1,1000}){1,1000}b', '(a?){100000}a{20000}b', '(a|aa){15000}b', '.*a.{5000}b'])(
    '%s ends on a long value',
    (source) => {
      const pattern = compilePattern(source);
      expect([pattern.test('a'.repeat(20_000)), pattern.test(`${'a'.repeat(20_000)}b`)]).toEqual([false, true]);
    },
  );

  it.each(['.{70000}', 'x.{69999}'])('%s counts exactly', (source) => {
    const pattern = compilePattern(source);
    expect([69_999, 70_000, 70_001].map((length) => pattern.test('x'.repeat(length)))).toEqual([false, true, false]);
  });

  it('rejects deep nesting with an ordinary error', () => {
    expect(() => compilePattern('('.repeat(100_000))).toThrow(XmlError);
  });

  it('explains syntax errors', () => {
    const sources = String.raw`(a a) [a [] [z-a] [\w-.] [a-\d] [[:alpha:]] a** a+? a{,3} a{3,2} *a \/ \$ \b \u00e9 (a)\1 (?:a) (?=a) (?i)a \p{IsCyrilic} \pL`;
    const messages = sources.split(' ').map((source) => failure(() => compilePattern(source, '1.0')).message);
    expect(messages.join('\n')).toMatchSnapshot();
  });
});

describe('XPath regular expressions', () => {
  it('find a match when JavaScript does', () => {
    const source = expressions([...ATOMS, '(^)', '($)'], [...QUANTIFIERS, '*?']);
    fc.assert(
      fc.property(fc.constantFrom('', '^'), source, fc.constantFrom('', '$'), texts, (start, body, end, samples) => {
        const regex = compileRegex(start + body + end);
        const native = new RegExp(start + body + end, 'u');
        return samples.every(
          (text) => regex.test(text) === native.test(text) && !regex.exec(text) === !native.test(text),
        );
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  // JavaScript treats empty rounds of a loop in its own way, so these expressions have none.
  it('prefer the match that JavaScript prefers', () => {
    fc.assert(
      fc.property(expressions(ATOMS, ['', '+', '+?', '{1,2}', '{1,3}?', '{2,}']), texts, (source, samples) => {
        const regex = compileRegex(source);
        const native = new RegExp(source, 'du');
        return samples.every((text) => String(regex.exec(text)?.slice(0, 2)) === String(native.exec(text)?.indices[0]));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('give the positions and nesting of groups', () => {
    const regex = compileRegex('(?:(a(x)?)|(b))+');
    expect(regex.exec('ab-ab', 2)).toEqual([3, 5, 3, 4, -1, -1, 4, 5]);
    expect([regex.groupCount, regex.groupParents]).toEqual([3, [0, 0, 1, 0]]);
  });

  it.each([
    ['a.b', 's', 'a\nb'],
    ['^b$', 'm', 'a\nb\nc'],
    ['[A-Z]é', 'i', '\u212aÉ'],
    ['(a)\\1', 'i', 'aA'],
    ['a b[ ] \\d', 'x', 'ab 1'],
    ['a+b', 'q', 'a+b'],
  ])('%s heeds the flag %s', (source, flags, text) => {
    expect([compileRegex(source, flags).test(text), compileRegex(source).test(text)]).toEqual([true, false]);
  });

  it('keep categories and negation exact when ignoring case', () => {
    expect([compileRegex('\\p{Lu}', 'i').test('a'), compileRegex('[^Q]', 'i').test('q')]).toEqual([false, false]);
  });

  it('read back-references as far as groups exist', () => {
    expect(compileRegex('^(a)\\10$').test('aa0')).toBe(true);
    expect(compileRegex('^(a)?b\\1$').test('b')).toBe(true);
    expect(failure(() => compileRegex('(a\\1)')).code).toBe('FORX0002');
    expect(failure(() => compileRegex('a', 'g')).code).toBe('FORX0001');
  });

  it.each([
    ['(a+)+b', 100_000],
    ['(a*)*b', 10_000],
    ['a*a*a*b', 100_000],
    ['(a|a){2,30}b', 300],
    ['(a+)+\\1b', 40],
    ['a{1,50}b', 100_000],
  ])('search with %s without exponential time', (source, length) => {
    const text = `${'a'.repeat(length)}-aab`;
    expect(compileRegex(source).exec(text).slice(0, 2)).toEqual([length + 1, length + 4]);
  });
});
