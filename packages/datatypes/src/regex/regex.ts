import { XmlError } from '@xylem/base';
import { Backtracker } from './backtracker.js';
import { ANY } from './char-set.js';
import { Dfa } from './dfa.js';
import { type ParsedRegex, parseRegex } from './parser.js';
import type { Expression } from './syntax.js';

/** A regular expression of XPath's `matches`, `replace`, `tokenize` and `analyze-string`. */
export interface Regex {
  readonly source: string;
  readonly flags: string;
  /** The number of capturing groups. */
  readonly groupCount: number;
  /** For each group's number, that of the group around it, or 0. */
  readonly groupParents: readonly number[];
  /** Whether some part of the text matches. */
  test(text: string): boolean;
  /**
   * The first match at or after the index `from`: its start and end index, then those of each group, with -1 for a group
   * that took no part.
   */
  exec(text: string, from?: number): number[] | undefined;
}

const ANYTHING: Expression = { type: 'repeat', body: { type: 'set', set: ANY }, min: 0, max: Infinity, greedy: true };

function isRegular(expression: Expression): boolean {
  if (expression.type === 'anchor' || expression.type === 'backReference') return false;
  if ('items' in expression) return expression.items.every(isRegular);
  return expression.type === 'set' || isRegular(expression.body);
}

/** An expression for the whole of each text that contains a match, with the anchors at its ends taken in. */
function containing(expression: Expression): Expression {
  if (expression.type === 'group') return containing(expression.body);
  if (expression.type === 'choice') return { type: 'choice', items: expression.items.map(containing) };
  const items = expression.type === 'sequence' ? [...expression.items] : [expression];
  const [first] = items;
  if (first?.type === 'anchor' && first.anchor === 'start') items.shift();
  else items.unshift(ANYTHING);
  const last = items.at(-1);
  if (last?.type === 'anchor' && last.anchor === 'end') items.pop();
  else items.push(ANYTHING);
  return { type: 'sequence', items };
}

/** The `x` flag drops white space, except in character classes. */
function withoutWhiteSpace(source: string): string {
  let result = '';
  let depth = 0;
  let escaped = false;
  for (const character of source) {
    if (depth <= 0 && ' \t\n\r'.includes(character)) continue;
    result += character;
    if (!escaped && character === '[') depth++;
    if (!escaped && character === ']') depth--;
    escaped = !escaped && character === '\\';
  }
  return result;
}

class XPathRegex implements Regex {
  readonly groupCount: number;
  readonly groupParents: readonly number[];
  readonly #parsed: ParsedRegex;
  /** Null where anchors or back-references rule one out. */
  #dfa: Dfa | null | undefined;
  #backtracker: Backtracker | undefined;

  constructor(
    readonly source: string,
    readonly flags: string,
  ) {
    let text = source;
    if (flags.includes('q')) text = source.replace(/[\\|.?*+(){}[\]^$]/g, '\\$&');
    else if (flags.includes('x')) text = withoutWhiteSpace(source);
    this.#parsed = parseRegex(text, {
      language: 'xpath',
      ignoreCase: flags.includes('i'),
      dotAll: flags.includes('s'),
      multiline: flags.includes('m'),
    });
    this.groupParents = this.#parsed.groupParents;
    this.groupCount = this.groupParents.length - 1;
  }

  test(text: string): boolean {
    if (this.#dfa === undefined) {
      const whole = containing(this.#parsed.expression);
      this.#dfa = isRegular(whole) ? new Dfa(whole) : null;
    }
    return this.#dfa ? this.#dfa.test(text) : this.exec(text) !== undefined;
  }

  exec(text: string, from = 0): number[] | undefined {
    this.#backtracker ??= new Backtracker(this.#parsed, this.flags.includes('i'));
    return this.#backtracker.exec(text, from);
  }
}

/** Compiles an XPath 3.1 regular expression. Throws FORX0001 for a bad flag, and a `RegexSyntaxError`. */
export function compileRegex(source: string, flags = ''): Regex {
  const unknown = /[^smixq]/u.exec(flags)?.[0];
  if (unknown) {
    const hint = unknown === 'g' ? 'Leave it out: all matches are always used.' : 'The flags are s, m, i, x and q.';
    throw new XmlError('failure', { code: 'FORX0001', message: `"${unknown}" is not a regular expression flag`, hint });
  }
  return new XPathRegex(source, flags);
}
