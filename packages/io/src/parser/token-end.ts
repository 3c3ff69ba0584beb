import {
  APOSTROPHE,
  BANG,
  CLOSE_BRACKET,
  GREATER_THAN,
  HYPHEN,
  LESS_THAN,
  OPEN_BRACKET,
  QUESTION,
  QUOTE,
} from './bytes.js';
import type { Context } from './context.js';
import type { Input } from './input.js';

export const MORE_NEEDED = -1;

/**
 * Finds where a tag, comment, processing instruction or DOCTYPE ends. It remembers how far it got, so a long token that
 * arrives in many chunks is passed over once. Each method returns the offset after the token, the end of a final input,
 * or `MORE_NEEDED`.
 */
export class TokenEnd {
  /** How many bytes of an unfinished token have been looked at; 0 when there is none. */
  scanned = 0;
  private quote = 0;
  private inSubset = false;
  private within: '' | '-->' | '?>' = '';

  constructor(private readonly context: Context) {}

  /** A "<" ends the search too: it may not stand anywhere in a tag, and usually means a missing quote. */
  tag(input: Input): number {
    const { bytes, end } = input;
    let quote = this.scanned === 0 ? 0 : this.quote;
    for (let i = input.pos + Math.max(1, this.scanned); i < end; i++) {
      const byte = bytes[i];
      if (byte === LESS_THAN || (byte === GREATER_THAN && quote === 0)) return this.found(input, i + 1, 'tag');
      if (byte === quote) quote = 0;
      else if (quote === 0 && (byte === QUOTE || byte === APOSTROPHE)) quote = byte;
    }
    this.quote = quote;
    return this.notFound(input, end, 'tag');
  }

  /** For a token that opens with `opening` bytes and ends with `closing`, whose last character is ">". */
  until(input: Input, opening: number, closing: string, what: string): number {
    const { bytes, end } = input;
    for (let i = input.pos + Math.max(opening + closing.length - 1, this.scanned); i < end; i++) {
      if (bytes[i] === GREATER_THAN && input.startsWith(closing, i + 1 - closing.length))
        return this.found(input, i + 1, what);
    }
    return this.notFound(input, end, what);
  }

  doctype(input: Input): number {
    const { bytes, end } = input;
    if (this.scanned === 0) [this.quote, this.inSubset, this.within] = [0, false, ''];
    let i = input.pos + Math.max(2, this.scanned);
    for (; i < end; i++) {
      const byte = bytes[i];
      if (this.within !== '') {
        if (i + 3 > end && !input.final) break;
        if (!input.startsWith(this.within, i)) continue;
        i += this.within.length - 1;
        this.within = '';
      } else if (this.quote !== 0) {
        if (byte === this.quote) this.quote = 0;
      } else if (byte === QUOTE || byte === APOSTROPHE) {
        this.quote = byte;
      } else if (byte === OPEN_BRACKET || byte === CLOSE_BRACKET) {
        this.inSubset = byte === OPEN_BRACKET;
      } else if (byte === GREATER_THAN && !this.inSubset) {
        return this.found(input, i + 1, 'DOCTYPE');
      } else if (byte === LESS_THAN) {
        if (i + 4 > end && !input.final) break;
        if (bytes[i + 1] === QUESTION) this.within = '?>';
        else if (bytes[i + 1] === BANG && bytes[i + 2] === HYPHEN && bytes[i + 3] === HYPHEN) this.within = '-->';
        if (this.within !== '') i += this.within === '?>' ? 1 : 3;
      }
    }
    return this.notFound(input, i, 'DOCTYPE');
  }

  checkSize(input: Input, end: number, what: string): void {
    if (end - input.pos > this.context.limits.maxTokenSize) {
      throw this.context.overLimit('maxTokenSize', `This ${what} is too long, or is never closed`, input.pos);
    }
  }

  private found(input: Input, end: number, what: string): number {
    this.checkSize(input, end, what);
    this.scanned = 0;
    return end;
  }

  private notFound(input: Input, reached: number, what: string): number {
    if (input.final) return this.found(input, input.end, what);
    this.checkSize(input, reached, what);
    this.scanned = reached - input.pos;
    return MORE_NEEDED;
  }
}
