import { isNameChar, isNameStartChar } from '@xylem/base';
import { type Span, XPathError } from '../model/errors.js';

export interface Token extends Span {
  /** A `name` is an NCName, a QName or `Q{uri}local`; a `wildcard` is `prefix:*`, `*:local` or `Q{uri}*`. */
  readonly type: 'name' | 'wildcard' | 'string' | 'integer' | 'decimal' | 'double' | 'symbol' | 'end';
  /** As written, so a string keeps its quotes and never equals a keyword or symbol. */
  readonly text: string;
}

const PAIRS = new Set(['//', '::', ':=', '..', '!=', '<=', '>=', '<<', '>>', '=>', '||']);
const SINGLES = '/()[]{}@$,.:=<>+-*|!?#';
const NUMBER = /(?:\d+(\.\d*)?|(\.)\d+)([eE][+-]?\d+)?/y;

export function syntaxError(message: string, span: Span, hint?: string): XPathError {
  return new XPathError('XPST0003', message, { span, hint });
}

/** Splits an expression into tokens, the last of type `end`. XPath 1.0 lets a name follow a number directly. */
export function tokenize(source: string, version1: boolean): Token[] {
  const tokens: Token[] = [];
  let start = skipSpace(source, 0);
  while (start < source.length) {
    const token = readToken(source, start, version1);
    tokens.push(token);
    start = skipSpace(source, token.end);
  }
  tokens.push({ type: 'end', text: '', start, end: start });
  return tokens;
}

function readToken(source: string, start: number, version1: boolean): Token {
  const c = source.charCodeAt(start);
  let type: Token['type'] = 'symbol';
  let end = nameEnd(source, start);
  if (end > start) {
    type = 'name';
    const braced = c === 0x51 && end === start + 1 && source[end] === '{';
    if (braced || source[end] === ':') {
      const local = braced ? bracedUriEnd(source, start) : end + 1;
      const localEnd = nameEnd(source, local);
      if (localEnd > local) end = localEnd;
      else if (source[local] === '*') [type, end] = ['wildcard', local + 1];
      else if (braced) throw syntaxError('Expected a local name after Q{…}', { start, end: local });
    }
  } else if (c === 0x22 || c === 0x27) {
    type = 'string';
    end = stringEnd(source, start);
  } else if (isDigit(c) || (c === 0x2e && isDigit(source.charCodeAt(start + 1)))) {
    NUMBER.lastIndex = start;
    const match = NUMBER.exec(source) as RegExpExecArray;
    type = match[3] ? 'double' : match[1] || match[2] ? 'decimal' : 'integer';
    end = NUMBER.lastIndex;
    if (!version1 && nameEnd(source, end) > end) {
      throw syntaxError('A number must be set apart from the name after it', { start, end: nameEnd(source, end) });
    }
  } else if (c === 0x2a && source[start + 1] === ':' && nameEnd(source, start + 2) > start + 2) {
    type = 'wildcard';
    end = nameEnd(source, start + 2);
  } else if (PAIRS.has(source.slice(start, start + 2))) {
    end = start + 2;
  } else if (SINGLES.includes(source[start])) {
    end = start + 1;
  } else {
    const character = String.fromCodePoint(source.codePointAt(start) as number);
    const span = { start, end: start + character.length };
    throw syntaxError(`Unexpected character ${JSON.stringify(character)}`, span, hintFor(character));
  }
  return { type, text: source.slice(start, end), start, end };
}

function hintFor(character: string): string | undefined {
  if (character === '&') return 'XPath writes "and" for a conjunction, and "||" to join strings.';
  if (character === '%') return 'XPath writes "mod" for a remainder.';
  if (character === '\\') return 'Steps are separated by "/".';
  return '‘’“”`'.includes(character) ? `Strings are quoted with ' or ".` : undefined;
}

function isDigit(c: number): boolean {
  return c >= 0x30 && c <= 0x39;
}

/** The end of the NCName at `start`, or `start` if there is none. */
function nameEnd(source: string, start: number): number {
  let end = start;
  while (end < source.length) {
    const c = source.codePointAt(end) as number;
    if (c === 0x3a || !(end === start ? isNameStartChar(c) : isNameChar(c))) break;
    end += c > 0xffff ? 2 : 1;
  }
  return end;
}

function bracedUriEnd(source: string, start: number): number {
  const close = source.indexOf('}', start);
  if (close < 0 || source.lastIndexOf('{', close) > start + 1) {
    throw syntaxError('Expected "}" to end the namespace in Q{…}', { start, end: start + 2 });
  }
  return close + 1;
}

function stringEnd(source: string, start: number): number {
  const quote = source[start];
  for (let from = start + 1; ; ) {
    const close = source.indexOf(quote, from);
    if (close < 0) throw syntaxError(`The string has no closing ${quote}`, { start, end: source.length });
    if (source[close + 1] !== quote) return close + 1;
    from = close + 2;
  }
}

function skipSpace(source: string, from: number): number {
  let at = from;
  while (at < source.length) {
    const c = source.charCodeAt(at);
    if (c === 0x20 || c === 0xa || c === 0x9 || c === 0xd) at++;
    else if (c === 0x28 && source[at + 1] === ':') at = commentEnd(source, at);
    else break;
  }
  return at;
}

function commentEnd(source: string, start: number): number {
  let depth = 0;
  for (let at = start; at < source.length; at++) {
    if (source.startsWith('(:', at)) {
      depth++;
      at++;
    } else if (source.startsWith(':)', at)) {
      at++;
      if (--depth === 0) return at + 1;
    }
  }
  throw syntaxError('The comment has no closing ":)"', { start, end: start + 2 });
}
