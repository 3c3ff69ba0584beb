import { codePointLength } from '../values/text.js';
import type { XsdVersion } from '../version.js';
import { Dfa } from './dfa.js';
import { parseRegex } from './parser.js';
import type { Expression } from './syntax.js';

/** The regular expression of a `pattern` facet. */
export interface Pattern {
  /** As written; alternatives are joined with `|`. */
  readonly source: string;
  /** Whether the whole text matches, in time linear in its length. */
  test(text: string): boolean;
}

/** From this count on, a state for each length costs more than counting the characters. */
const LONG_RUN = 256;

interface Matcher {
  test(text: string): boolean;
}

function matcherFor(expression: Expression): Matcher {
  if (expression.type !== 'repeat' || expression.body.type !== 'set') return new Dfa(expression);
  const { min, max } = expression;
  if ((max === Infinity ? min : max) < LONG_RUN) return new Dfa(expression);
  // A pattern such as .{1,100000} only limits the length.
  const run = new Dfa({ ...expression, min: 0, max: Infinity });
  return {
    test(text) {
      const length = codePointLength(text);
      return length >= min && length <= max && run.test(text);
    },
  };
}

class LazyPattern implements Pattern {
  readonly #expression: Expression;
  #matcher: Matcher | undefined;

  constructor(
    readonly source: string,
    expression: Expression,
  ) {
    this.#expression = expression;
  }

  test(text: string): boolean {
    this.#matcher ??= matcherFor(this.#expression);
    return this.#matcher.test(text);
  }
}

/**
 * Compiles a pattern, or several of which a text must match one. Throws a `RegexSyntaxError`. This only parses, so a
 * schema can check thousands of patterns that it may never use.
 */
export function compilePattern(source: string | readonly string[], version: XsdVersion = '1.1'): Pattern {
  const sources = typeof source === 'string' ? [source] : source;
  const items = sources.map((one) => parseRegex(one, { language: version }).expression);
  return new LazyPattern(sources.join('|'), items.length === 1 ? items[0] : { type: 'choice', items });
}
