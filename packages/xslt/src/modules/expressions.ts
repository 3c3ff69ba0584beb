// Finds the function calls in XPath expressions and value templates, without parsing the rest.
import { lastStep, restatePredicate } from './predicates.js';
import { fromXPath1 } from './xpath1.js';

/** Returns the text that replaces a call, or nothing to keep it. `nested` is whether it is within brackets. */
export type CallRewriter = (name: string, args: string[], nested: boolean) => string | undefined;

/** What the text is written in. */
export interface Dialect {
  /** XPath 1.0's rules apply. */
  xpath1: boolean;
  isPattern: boolean;
}

const NCNAME = '[\\p{L}_][\\p{L}\\p{N}\\p{M}_.\\u00b7-]*';
const TOKEN = `"[^"]*"|'[^']*'|\\(:|=>|:=|<<|>>|[<>!]=|\\s+|\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?|(?:Q\\{[^{}]*\\}|${NCNAME}:)?${NCNAME}|[^]`;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
/** After one of these, a name followed by a parenthesis is not a whole function call. */
const NOT_BEFORE_CALL = new Set(['$', '?', '=>']);

class Scanner {
  at = 0;
  readonly #token = new RegExp(TOKEN, 'uy');
  readonly #bracket = /\s*\[/y;
  readonly #open = /\s*\((?!:)/y;

  constructor(
    readonly text: string,
    readonly rewrite: CallRewriter,
    readonly dialect: Dialect,
  ) {}

  /** The rewritten text up to the first of `ends` outside brackets, which is left unread. */
  until(ends: string, nested: boolean): string {
    const { xpath1, isPattern } = this.dialect;
    const parts: string[] = [];
    let previous = '';
    while (this.at < this.text.length && !ends.includes(this.text[this.at])) {
      const token = this.#match(this.#token) as string;
      const closer = CLOSERS.get(token);
      if (token === '(:') parts.push(this.#comment());
      else if (token === '[' && isPattern && !nested) parts.push(this.#predicates(lastStep(parts.join(''))));
      else if (closer) parts.push(token + this.until(closer, true) + this.#next());
      else if (/^[\p{L}_]/u.test(token) && !NOT_BEFORE_CALL.has(previous)) parts.push(...this.#name(token, nested));
      else parts.push(token);
      if (token.trim()) previous = token;
    }
    return xpath1 ? fromXPath1(parts, nested && isPattern) : parts.join('');
  }

  /** The predicates of a step of a pattern, from after the first bracket. */
  #predicates(bareStep: string | undefined): string {
    let step = bareStep;
    let result = '';
    do {
      const start = this.at;
      const rewritten = this.until(']', true);
      const predicate = step ? restatePredicate(step, this.text.slice(start, this.at), rewritten) : rewritten;
      result += `[${predicate}${this.#next()}`;
      if (step) step += `[${rewritten}]`;
    } while (this.#match(this.#bracket));
    return result;
  }

  #name(name: string, nested: boolean): string[] {
    const open = this.#match(this.#open);
    if (open === undefined) return [name];
    const args = [this.until(',)', true)];
    while (this.text[this.at] === ',') {
      this.at++;
      args.push(this.until(',)', true));
    }
    const close = this.#next();
    const given = args.length === 1 && args[0].trim() === '' ? [] : args;
    const isWhole = close && given.every((arg) => !['', '?'].includes(arg.trim()));
    const replacement = isWhole && this.rewrite(name, given, nested);
    return replacement ? [replacement] : [name, `${open}${args.join(',')}${close}`];
  }

  #comment(): string {
    const start = this.at - 2;
    for (let depth = 1; depth > 0 && this.at < this.text.length; ) {
      const pair = this.text.slice(this.at, this.at + 2);
      const change = pair === '(:' ? 1 : pair === ':)' ? -1 : 0;
      depth += change;
      this.at += change ? 2 : 1;
    }
    return this.text.slice(start, this.at);
  }

  #next(): string {
    return this.text[this.at++] ?? '';
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }
}

export function rewriteExpression(text: string, rewrite: CallRewriter, dialect: Dialect): string {
  return /[([<>=\d]/.test(text) ? new Scanner(text, rewrite, dialect).until('', false) : text;
}

/** For an attribute or text value template. */
export function rewriteTemplate(text: string, rewrite: CallRewriter, dialect: Dialect): string {
  if (!text.includes('{')) return text;
  const scanner = new Scanner(text, rewrite, dialect);
  let result = '';
  while (scanner.at < text.length) {
    const character = text[scanner.at++];
    result += character;
    if (character !== '{') continue;
    result += text[scanner.at] === '{' ? text[scanner.at++] : scanner.until('}', false);
  }
  return result;
}

export const stringLiteral = (text: string): string => `'${text.replaceAll("'", "''")}'`;
