import { ContentModel, findAmbiguity, Recovery } from '@xylem/xsd/content-model';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const leaf = (name, minOccurs = 1, maxOccurs = 1) => ({ minOccurs, maxOccurs, term: { name } });
const group = (kind, particles, minOccurs = 1, maxOccurs = 1) => ({ minOccurs, maxOccurs, term: { kind, particles } });
const sequence = (...particles) => group('sequence', particles);
const modelOf = (particle) => new ContentModel(particle, { matches: ({ name }, key) => name === key });
const run = (model, word) => [...word].reduce((state, key) => state?.next(key), model.start);
const ambiguous = (particle) => findAmbiguity(particle, { keys: ({ name }) => [name] }) !== undefined;

/** The offsets at which a particle can end, by the definition. */
function ends({ minOccurs, maxOccurs, term }, word, starts) {
  const round = (from) => {
    if (term.name) return from.filter((at) => word[at] === term.name).map((at) => at + 1);
    if (term.kind === 'choice') return term.particles.flatMap((particle) => ends(particle, word, from));
    return term.particles.reduce((at, particle) => ends(particle, word, at), from);
  };
  const result = minOccurs === 0 ? [...starts] : [];
  for (let n = 1, at = starts; n <= Math.min(maxOccurs, word.length + minOccurs); n++) {
    at = [...new Set(round(at))];
    if (n >= minOccurs) result.push(...at);
  }
  return result;
}

it('accepts exactly the language of a particle', () => {
  const occurs = fc.constantFrom([1, 1], [0, 1], [0, Infinity], [1, Infinity], [2, 2], [2, 3], [0, 2], [2, Infinity]);
  const { particle } = fc.letrec((tie) => ({
    particle: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom('a', 'b'), occurs).map(([name, range]) => leaf(name, ...range)),
      fc
        .tuple(fc.constantFrom('sequence', 'choice'), fc.array(tie('particle'), { maxLength: 3 }), occurs)
        .map(([kind, particles, range]) => group(kind, particles, ...range)),
    ),
  }));
  const words = fc.array(fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 7 }), { minLength: 10 });
  fc.assert(
    fc.property(particle, words, (particle, words) => {
      const model = modelOf(particle);
      for (const word of words) {
        expect(run(model, word)?.accepting ?? false).toBe(ends(particle, word, [0]).includes(word.length));
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

it('counts large and nested occurrences', () => {
  const model = modelOf(group('sequence', [leaf('a', 1, 300)], 2, 100));
  expect(run(model, 'a').accepting).toBe(false);
  expect(run(model, 'a'.repeat(30_000)).accepting).toBe(true);
  expect(run(model, 'a'.repeat(30_001))).toBeUndefined();
});

it('gives up on counts that can be read in too many ways', () => {
  const model = modelOf(group('sequence', [leaf('a', 100, 1000)], 100, 1000));
  expect(() => run(model, 'a'.repeat(1000))).toThrow(/more than 200 ways/);
});

it('takes the members of an all group in any order', () => {
  const model = modelOf(group('all', [leaf('a'), leaf('b', 0, 2), leaf('c')]));
  expect(run(model, 'bcba').accepting).toBe(true);
  expect(run(model, 'aa')).toBeUndefined();
  expect(run(model, 'b').missing()).toEqual([[{ name: 'a' }], [{ name: 'c' }]]);
});

it('says what is expected and what is missing', () => {
  const state = run(modelOf(sequence(leaf('a'), leaf('b', 0), leaf('c'), leaf('d'))), 'a');
  expect(state.expected()).toEqual([{ name: 'b' }, { name: 'c' }]);
  expect(state.missing('d')).toEqual([[{ name: 'c' }]]);
  expect(state.missing('a')).toBeUndefined();
});

it('finds ambiguity, minding counts', () => {
  expect(ambiguous(sequence(leaf('a', 0), leaf('a')))).toBe(true);
  expect(ambiguous(sequence(leaf('a', 2, 2), leaf('a')))).toBe(false);
  expect(ambiguous(sequence(leaf('a', 2, 3), leaf('a')))).toBe(true);
  const rounds = (n) => sequence(group('sequence', [leaf('b', 0), leaf('a', 2, 3)], n, n), leaf('b'));
  expect([ambiguous(rounds(2)), ambiguous(rounds(3))]).toEqual([false, true]);
});

it.each([
  ['bacd', 1],
  ['acdb', 1],
  ['dabc', 1],
  ['axcd', 1],
  ['abxcd', 1],
  ['ad', 1],
  ['abbcd', 1],
  ['xabc', 2],
])('recovers in %s with %i error(s)', (word, expected) => {
  const recovery = new Recovery();
  let state = modelOf(sequence(leaf('a'), leaf('b'), leaf('c'), leaf('d'))).start;
  let errors = 0;
  for (const key of word) {
    const next = state.next(key) ?? recovery.excuse(state, key);
    if (!next) errors++;
    state = next ?? recovery.skip(state, key);
  }
  expect(errors + (recovery.mayEnd(state) ? 0 : 1)).toBe(expected);
});
