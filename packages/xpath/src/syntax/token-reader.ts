import { nearest } from '@xylem/base';
import { QName } from '@xylem/datatypes';
import type { StaticContext } from '../model/context.js';
import { type Span, XPathError } from '../model/errors.js';
import { syntaxError, type Token, tokenize } from './lexer.js';

/** Parsing, compiling and evaluating all recurse on nesting, and must stay well within the stack. */
export const MAX_NESTING = 400;

export function tooDeep(span: Span): XPathError {
  const message = `The expression is nested more than ${MAX_NESTING} levels deep`;
  const hint = 'Each operator in a chain such as "a + b + c" is a level; parentheses can split a long one into groups.';
  return new XPathError('XPDY0130', message, { span, hint, kind: 'limit' });
}

/** A position in the tokens of an expression, with the resolution of the names found there. */
export class TokenReader {
  protected token: Token;
  /** Where the last token that was taken ends. */
  protected end = 0;
  readonly #tokens: Token[];
  #index = 0;
  #nesting = 0;
  #deferred: XPathError | undefined;

  constructor(
    source: string,
    protected readonly context: StaticContext,
  ) {
    this.#tokens = tokenize(source, context.mode === '1.0');
    this.token = this.#tokens[0];
  }

  /** Checks that all was read, and raises the first error that was put off. */
  finish(): void {
    if (this.token.type !== 'end') throw this.unexpected('an operator or the end of the expression');
    if (this.#deferred) throw this.#deferred;
  }

  protected peek(): Token {
    return this.#tokens[this.#index + 1] ?? this.token;
  }

  protected take(): Token {
    const taken = this.token;
    if (taken.type !== 'end') this.token = this.#tokens[++this.#index];
    this.end = taken.end;
    return taken;
  }

  protected at(text: string): boolean {
    return this.token.text === text;
  }

  protected accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.take();
    return true;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  protected takeName(what: string): Token {
    if (this.token.type !== 'name') throw this.unexpected(what);
    return this.take();
  }

  /** Where only an NCName may stand, `a:b` is three tokens, as in `map { $m?a:b }`. */
  protected takeNCName(what: string): Token {
    const { type, text, start, end } = this.token;
    if (type !== 'name' || text.startsWith('Q{')) throw this.unexpected(what);
    const colon = text.indexOf(':');
    if (colon >= 0) {
      const middle = start + colon;
      this.token = { type, text: text.slice(0, colon), start, end: middle };
      const separator: Token = { type: 'symbol', text: ':', start: middle, end: middle + 1 };
      const rest: Token = { type, text: text.slice(colon + 1), start: middle + 1, end };
      this.#tokens.splice(this.#index, 1, this.token, separator, rest);
    }
    return this.take();
  }

  protected takeString(): string {
    const { text } = this.token;
    if (text.slice(1, -1).includes(text[0])) this.since2('doubled quotes in strings');
    this.take();
    return text.slice(1, -1).replaceAll(text[0] + text[0], text[0]);
  }

  /** Reads items separated by commas, and the closing symbol. */
  protected list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    if (!this.accept(close)) throw this.unexpected(`"," or "${close}"`);
    return items;
  }

  protected unexpected(expected: string): XPathError {
    const { type, text } = this.token;
    const found = type === 'end' ? 'the end of the expression' : type === 'string' ? 'a string' : `"${text}"`;
    const doubled = text === '=' && this.#tokens[this.#index - 1]?.text === '=';
    const operator = type === 'name' && /^(and|or|div|mod)$/i.test(text) && text !== text.toLowerCase();
    const hint = doubled ? 'XPath compares with a single "=".' : operator ? 'Operators are in lower case.' : undefined;
    return syntaxError(`Expected ${expected}, but found ${found}`, this.token, hint);
  }

  /** Notes a static error, to be raised unless a syntax error follows. */
  protected defer(code: string, message: string, span: Span, hint?: string): void {
    this.#deferred ??= new XPathError(code, message, { span, hint });
  }

  /** Refuses a construct that came after XPath 1.0, where only that is allowed. */
  protected since2(construct: string, span: Span = this.token): void {
    if (!this.context.strict) return;
    throw syntaxError(`XPath 1.0 has no ${construct}`, span, 'Leave out the version option to use XPath 3.1.');
  }

  protected enter(): void {
    if (++this.#nesting > MAX_NESTING) throw tooDeep(this.token);
  }

  protected leave(): void {
    this.#nesting--;
  }

  /** The expanded name of a `name` token, or of a wildcard with `*` as its local name. */
  protected resolve(token: Token, defaultNamespace: string, ofNode = false): QName {
    const { text } = token;
    if (text.startsWith('Q{')) {
      this.since2('Q{…} names', token);
      const close = text.indexOf('}');
      const uri = text.slice(2, close).replace(/[ \t\r\n]+/g, ' ');
      return new QName(uri.trim(), text.slice(close + 1));
    }
    const colon = text.indexOf(':');
    if (colon < 0) return new QName(defaultNamespace, text);
    const prefix = text.slice(0, colon);
    const uri = ofNode ? this.context.lookup(prefix) : this.context.namespace(prefix);
    if (uri === undefined) {
      const similar = nearest(prefix, this.context.prefixes());
      const hint = similar ? `Did you mean "${similar}"?` : this.context.unboundPrefixHint;
      this.defer('XPST0081', `The prefix "${prefix}" is not bound to a namespace`, token, hint);
    }
    return new QName(uri ?? '', text.slice(colon + 1), prefix);
  }
}
