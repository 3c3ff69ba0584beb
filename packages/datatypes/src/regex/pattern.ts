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

class LazyPattern implements Pattern {
  readonly #expression: Expression;
  #dfa: Dfa | undefined;

  constructor(
    readonly source: string,
    expression: Expression,
  ) {
    this.#expression = expression;
  }

  test(text: string): boolean {
    this.#dfa ??= new Dfa(this.#expression);
    return this.#dfa.test(text);
  }
}

/**
 * Compiles a pattern, or several of which a text must match one. Throws a `RegexSyntaxError`. This only parses, so a
 * schema can check thousands of patterns that it may never use.
 */
export function compilePattern(source: string | readonly string[], version: XsdVersion = '1.1'): Pattern {
  const sources = typeof source === 'string' ? [source] : source;
  const items = sources.map((one) => parseRegex(one, { language: version }).expression);
  return new LazyPattern(sources.join('|'), { type: 'choice', items });
}
