import {
  AMPERSAND,
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  isSpace,
  LESS_THAN,
  QUOTE,
  SLASH,
  SPACE,
  STOPS_VALUE,
} from './bytes.js';
import type { Context } from './context.js';
import type { Input } from './input.js';
import { clip, expectedAt, illegalCharacter, type Problem } from './problems.js';
import type { RawName, RawNames } from './raw-names.js';
import { NOT_ASCII, NOT_LITERAL, type Tag } from './tag.js';
import { MORE_NEEDED, type TokenEnd } from './token-end.js';

/** When recovering: the "<" starts no tag at all. */
export const NOT_A_TAG = -2;

type Expectation = 'name' | 'attribute' | 'space' | 'equals' | 'quote' | 'value' | 'close';

/** Reads the syntax of a start tag into a `Tag`. It expects the tag to be whole, and waits for its end if it is not. */
export class TagScanner {
  /** The flags of all the tag's attributes together. */
  flags = 0;

  constructor(
    private readonly context: Context,
    private readonly names: RawNames,
    private readonly tag: Tag,
    private readonly tokenEnd: TokenEnd,
  ) {}

  /** Returns the offset after the tag, `MORE_NEEDED` or `NOT_A_TAG`. The input does not move. */
  scan(input: Input, likely: RawName | undefined): number {
    const { tag } = this;
    const { bytes } = input;
    let i = input.pos + 1;
    const element = likely?.isAt(input, i) ? likely : this.name(input, i);
    if (element === undefined) return this.fail(input, i, 'name');
    i += element.length;
    tag.raw = element;
    tag.attributeCount = 0;
    let isPlain = element.length === element.text.length;
    let previous: RawName | undefined;
    this.flags = 0;

    let byte = bytes[i];
    while (byte !== GREATER_THAN && byte !== SLASH) {
      if (byte === SPACE && bytes[i + 1] > SPACE) {
        i++;
      } else if (isSpace(byte)) {
        i = input.skipSpace(i);
        isPlain = false;
      } else {
        return this.fail(input, i, 'space');
      }
      byte = bytes[i];
      if (byte === GREATER_THAN || byte === SLASH) break;

      const nameStart = i;
      let raw = previous === undefined ? element.firstAttribute : previous.nextAttribute;
      if (raw === undefined || !raw.isAt(input, i)) {
        raw = this.name(input, i);
        if (raw === undefined) return this.fail(input, i, 'attribute');
        if (previous === undefined) element.firstAttribute = raw;
        else previous.nextAttribute = raw;
      }
      previous = raw;
      i += raw.length;
      if (raw.length !== raw.text.length) isPlain = false;
      let quote = bytes[i + 1];
      if (bytes[i] === EQUALS && (quote === QUOTE || quote === APOSTROPHE)) {
        i += 2;
      } else {
        isPlain = false;
        i = input.skipSpace(i);
        if (bytes[i] !== EQUALS) return this.fail(input, i, 'equals', raw);
        i = input.skipSpace(i + 1);
        quote = bytes[i];
        if (quote !== QUOTE && quote !== APOSTROPHE) return this.fail(input, i, 'quote', raw);
        i++;
      }

      const start = i;
      let flags = 0;
      for (;;) {
        while (STOPS_VALUE[bytes[i]] === 0) i++;
        byte = bytes[i];
        if (byte === quote) break;
        const length = byte === LESS_THAN ? 0 : input.legalCharacter(i, this.context.xml11);
        if (length === 0) return this.fail(input, i, 'value', raw, start);
        if (length > 1) flags |= NOT_ASCII;
        else if (byte === AMPERSAND || byte < SPACE) flags |= NOT_LITERAL;
        i += length;
      }
      if (tag.attributeCount >= this.context.limits.maxAttributes) throw this.tooManyAttributes(nameStart);
      tag.add(raw, nameStart, start, i, flags);
      this.flags |= flags;
      byte = bytes[++i];
    }

    tag.isEmpty = byte === SLASH;
    if (tag.isEmpty && bytes[++i] !== GREATER_THAN) return this.fail(input, i, 'close');
    tag.isPlain = isPlain && this.flags === 0;
    return i + 1;
  }

  /** Nothing where no name starts, or where the buffer ends before the name is known to. */
  name(input: Input, start: number): RawName | undefined {
    const end = input.nameEnd(start);
    if (end - start > this.context.limits.maxNameLength) {
      throw this.context.overLimit('maxNameLength', 'This name is too long', start);
    }
    return end === start || input.isStarved(end) ? undefined : this.names.intern(input, start, end);
  }

  private tooManyAttributes(offset: number): Error {
    return this.context.overLimit('maxAttributes', `<${clip(this.tag.raw.text)}> has too many attributes`, offset);
  }

  private fail(input: Input, at: number, expectation: Expectation, attribute?: RawName, valueStart = 0): number {
    const starved = input.isStarved(expectation === 'name' || expectation === 'attribute' ? input.nameEnd(at) : at);
    // Recovery rereads the tag, so it needs all of it.
    const end = starved || this.context.options.recover ? this.tokenEnd.tag(input) : at;
    if (end === MORE_NEEDED) return MORE_NEEDED;
    this.context.error(this.problem(input, at, expectation, attribute, valueStart), at);
    return expectation === 'name' ? NOT_A_TAG : this.salvage(input, end);
  }

  private problem(
    input: Input,
    at: number,
    expectation: Expectation,
    attribute: RawName | undefined,
    start: number,
  ): Problem {
    const name = clip(attribute?.text ?? '');
    const byte = input.bytes[at];
    if (expectation === 'name') {
      const isDigit = byte >= 0x30 && byte <= 0x39;
      const hint = `${isDigit ? 'A name cannot start with a digit. ' : ''}Write a literal "<" as &lt;.`;
      return expectedAt('an element name after "<"', input, at, hint);
    }
    const element = `<${clip(this.tag.raw.text)}>`;
    const unclosed = byte === LESS_THAN ? `The ">" that closes the tag ${element} is missing.` : undefined;
    switch (expectation) {
      case 'space': {
        const hint =
          this.tag.attributeCount > 0
            ? 'Put a space between attributes, and write a quote inside a value as &quot; or &apos;.'
            : undefined;
        return expectedAt(`a space, ">" or "/>" in the tag ${element}`, input, at, unclosed ?? hint);
      }
      case 'attribute':
        return expectedAt(`an attribute name, ">" or "/>" in the tag ${element}`, input, at, unclosed);
      case 'equals': {
        const hint = `Every attribute needs a value, as in ${name}="…". Names cannot contain spaces.`;
        return expectedAt(`"=" after the attribute name "${name}"`, input, at, unclosed ?? hint);
      }
      case 'quote':
        return expectedAt(
          `a quote to start the value of "${name}"`,
          input,
          at,
          'XML requires quotes around every attribute value.',
        );
      case 'close':
        return expectedAt(`">" after "/" in the tag ${element}`, input, at);
      default: {
        if (at >= input.end) return expectedAt(`the closing quote of "${name}"`, input, at);
        if (byte !== LESS_THAN) return illegalCharacter(input, at, this.context.xml11);
        const curly = /[\u2018-\u201f]/.test(input.string(start, at)) ? ' (a curly quote does not count)' : '';
        return {
          code: 'wfc-no-lt-in-attribute-values',
          message: `"<" may not stand in the value of the attribute "${name}"`,
          hint: `Write it as &lt;, or add the closing quote${curly} of the value that starts on line ${input.locate(start)}.`,
        };
      }
    }
  }

  /** When recovering: rereads a broken tag as HTML would, with bare and missing values. `limit` is past its end. */
  private salvage(input: Input, limit: number): number {
    const { tag } = this;
    const { bytes } = input;
    let end = limit;
    if (bytes[end - 1] !== GREATER_THAN) {
      const close = bytes.subarray(input.pos, end).indexOf(GREATER_THAN);
      if (close >= 0) end = input.pos + close + 1;
      else if (bytes[end - 1] === LESS_THAN) end--;
    }
    const closed = bytes[end - 1] === GREATER_THAN;
    tag.isEmpty = closed && bytes[end - 2] === SLASH;
    tag.isPlain = false;
    tag.attributeCount = 0;
    this.flags = NOT_LITERAL;
    const stop = end - (tag.isEmpty ? 2 : closed ? 1 : 0);
    for (let i = input.pos + 1 + tag.raw.length; i < stop; ) {
      const nameStart = i;
      const raw = this.name(input, i);
      i += raw?.length ?? 1;
      if (raw === undefined) continue;
      let start = i;
      if (bytes[input.skipSpace(i)] === EQUALS) {
        start = Math.min(stop, input.skipSpace(input.skipSpace(i) + 1));
        const quote = start < stop && (bytes[start] === QUOTE || bytes[start] === APOSTROPHE) ? bytes[start++] : 0;
        for (i = start; i < stop && (quote ? bytes[i] !== quote : !isSpace(bytes[i])); ) i++;
      }
      const illegal = input.findIllegal(start, i, this.context.xml11);
      if (tag.attributeCount >= this.context.limits.maxAttributes) throw this.tooManyAttributes(nameStart);
      tag.add(raw, nameStart, start, illegal < 0 ? i : illegal, NOT_ASCII | NOT_LITERAL);
    }
    return end;
  }
}
