import { compilePattern, compileRegex } from '@xylem/datatypes';
import { Mutator } from '../mutate.js';
import { refusal, type Target, type Verdict, when } from '../target.js';
import { libxmlValidity } from './xsd.js';

const SEEDS = [
  ['[A-Z]{2}-\\d{1,4}', 'AB-12', 'AB-12345'],
  ['(a|b)*a(b|c){2,}', 'ababc', 'aab'],
  ['[a-z-[aeiou]]+\\.?', 'xyz.', 'abc'],
  ['\\p{Lu}\\P{Lu}*(\\s\\w+)?', 'Élan vital', 'AB'],
  ['\\i\\c*', 'a:b-1', '1a'],
  ['[^\\-\\]a-c]|\\p{IsGreek}{0,3}', 'αβ', '-'],
  ['((a?){2}b+|.c){1,3}', 'abxc', 'bbbb'],
  ['[+\\-]?(0|[1-9][0-9]*)(\\.[0-9]+)?', '-10.5', '01'],
  ['(a+)+(b*)*🌳?', 'aaaaaaaaaaab🌳', ''],
];
const WORDS =
  '^ $ \\1 \\2 (?: *? +? {0} {0,0} {3,2} 4294967296 1000 \\S \\D \\W \\I \\C \\n \\\\ Nd L Cn IsBasicLatin a b c';
const mutator = new Mutator(
  SEEDS.map(([pattern]) => pattern),
  WORDS.split(' '),
);

interface Case {
  pattern: string;
  text: string;
  flags: string;
}

const matching = (matches: boolean): string => (matches ? 'valid' : 'invalid');

function judge({ pattern, text, flags }: Case): Verdict {
  try {
    const regex = compileRegex(pattern, flags);
    if (regex.test(text) !== Boolean(regex.exec(text, 0))) throw new Error('test and exec differ');
  } catch (error) {
    refusal('bad-schema', error);
  }
  try {
    const matches = compilePattern(pattern, '1.0').test(text);
    if (!/[$^]/.test(pattern) && compileRegex(`^(${pattern})$`, '').test(text) !== matches) {
      throw new Error('The engines for XSD and XPath differ');
    }
    return { outcome: matching(matches) };
  } catch (error) {
    return refusal('bad-schema', error);
  }
}

/** XSD's escapes for classes, as JavaScript writes them. The names are right for the characters of the seeds. */
const CLASSES: Record<string, string> = {
  '\\d': '\\p{Nd}',
  '\\s': '[ \\t\\n\\r]',
  '\\w': '[^\\p{P}\\p{Z}\\p{C}]',
  '\\i': '[\\p{L}_:\\u{10000}-\\u{effff}]',
  '\\c': '[\\p{L}\\d_:.\\-\\u{10000}-\\u{effff}]',
  '\\p{IsGreek}': '[\\u0370-\\u03ff]',
  '\\p{IsBasicLatin}': '[\\0-\\x7f]',
};

/** A third opinion, from JavaScript's engine, on a pattern that is known to be legal. */
function javaScriptMatches({ pattern, text }: Case): boolean | undefined {
  const closers: string[] = [];
  const source = pattern.replace(/\\[pP]\{[^}]*\}|\\.|-?\[\^?|.-[^[\]\\]|./gsu, (token) => {
    const positive = token.replace(/^\\[A-Z]/, (escaped) => escaped.toLowerCase());
    if (positive in CLASSES) return positive === token ? CLASSES[positive] : `[^${CLASSES[positive]}]`;
    if (/^\\[pPnrt]/.test(token)) return token;
    if (token.startsWith('-[') && closers.length > 0) {
      closers[closers.length - 1] = ']';
      closers.push(']]');
      return `]--[${token.slice(1)}`;
    }
    if (/^-?\[\^?$/.test(token)) {
      closers.push(']]');
      return token.replace('[', '[[');
    }
    if (token === ']') return closers.pop() ?? token;
    const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
    if (token[0] === '\\') return literal(token[1]);
    return closers.length > 0 || token === '^' || token === '$' ? token.replace(/[^-]|^-$/gu, literal) : token;
  });
  try {
    return new RegExp(`^(?:${source})$`, 'v').test(text);
  } catch {
    return undefined;
  }
}

const escaped = (text: string): string => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const regex: Target<Case> = {
  count: 2000,
  generate(random) {
    const [pattern, ...texts] = random.pick(SEEDS);
    const text = [...random.pick(texts)];
    if (random.oneIn(2)) text.splice(random.below(text.length), random.below(2), random.pick([...'abc1-A ', '']));
    const flags = random.pick(['', '', 'i', 'x', 'sm', 'q', 'iq']);
    return { pattern: mutator.mutate(pattern, random), text: text.join(''), flags };
  },
  xylem: judge,
  libxml2: ({ pattern, text }, libxml) =>
    libxmlValidity(
      `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><simpleType><restriction base="string">
        <pattern value="${escaped(pattern)}"/></restriction></simpleType></element></schema>`,
      `<a>${escaped(text)}</a>`,
      libxml,
    ),
  accepted: [
    when(
      { ours: /^valid/, theirs: /^invalid/, input: /\\n-[^[\]]/ },
      'Appendix F.1: a range may start with an escaped character. libxml2 makes no range there.',
    ),
    when(
      { ours: /is not a Unicode block/ },
      'Appendix F.1.1 lists the block names of XSD 1.0. libxml2 looks a name up only while it matches.',
    ),
    when({ theirs: /^bad-schema/, input: /[{,]\d{10}/ }, 'Appendix F puts no bound on a count; libxml2 has 32 bits.'),
    when(
      {
        ours: /^bad-schema .*("[{}]" (has nothing|closes nothing)|follows another|expected a quantifier)/s,
        input: /[{}]/,
      },
      'XSD part 2, appendix F: braces are metacharacters, and a piece has one quantifier. libxml2 reads a stray brace as text.',
    ),
    when({ ours: /^bad-schema .*is above its maximum/s }, 'Appendix F defines {n,m} only for n <= m.'),
    when(
      {
        ours: /^bad-schema .*(class cannot be empty|does not end in a single|runs backwards|a "-" that makes no range|with a bare "-")/s,
      },
      'Appendix F.1: a group has a member, a range does not fall, and a bare "-" stands only first or last.',
    ),
    {
      reason:
        "XSD 1.0 part 2, appendix F defines the strings that a pattern denotes. libxml2's automaton gets counts, empty " +
        "branches and negated classes wrong, so JavaScript's engine decides.",
      covers: (input, ours) => ours.outcome !== 'bad-schema' && javaScriptMatches(input) === (ours.outcome === 'valid'),
    },
  ],
};
