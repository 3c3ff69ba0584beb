import { isWhitespace, isXmlChar, type TextEvent } from '@xylem/base';
import {
  AMPERSAND,
  CLOSE_BRACKET,
  CR,
  GREATER_THAN,
  HASH,
  LESS_THAN,
  LF,
  SEMICOLON,
  SPACE,
  STOPS_TEXT,
  TAB,
} from './bytes.js';
import type { Context } from './context.js';
import type { Input } from './input.js';
import { illegalCharacter } from './problems.js';
import { expandCheckedReferences, predefinedEntity, readReference } from './references.js';

/** Long text goes out in pieces of this size, counted from its start, so that chunk boundaries do not show. */
const PIECE_SIZE = 65_536;

const SHORT_TEXT = 64;

const NOT_BLANK = 1;
const NOT_ASCII = 2;
const REFERENCES = 4;
/** Holds something that was reported while recovering. */
const DAMAGED = 8;

/** Results of `reference` that are no offset. */
const STARVED = -1;
const GENERAL_ENTITY = -2;
const BROKEN = -3;

/** Scans character data and CDATA sections, and is the event for what it scanned last. */
export class TextScanner implements TextEvent {
  isCData = false;
  isContinuation = false;
  /** The last piece was cut off at `PIECE_SIZE`. */
  isCut = false;
  start = 0;
  end = 0;
  private input: Input;
  private flags = 0;
  private string: string | undefined = undefined;
  /** Where a scan that ran out of bytes goes on, relative to the input's position; 0 if none did. */
  private resumeAt = 0;
  private resumeLine = 0;
  private resumeLineStart = 0;

  constructor(private readonly context: Context) {
    this.input = context.input;
  }

  get value(): string {
    if (this.string === undefined) {
      const { flags, input } = this;
      let text = flags & NOT_ASCII ? input.string(this.start, this.end) : input.ascii(this.start, this.end);
      if (flags & DAMAGED) text = this.salvage(text);
      else if (flags & REFERENCES) text = expandCheckedReferences(text);
      this.string = text;
    }
    return this.string;
  }

  get isWhitespace(): boolean {
    const { flags } = this;
    return (flags & NOT_BLANK) === 0 || ((flags & REFERENCES) !== 0 && this.referencesOnlySpace());
  }

  get hasReferences(): boolean {
    return (this.flags & REFERENCES) !== 0;
  }

  /** The usual case of `scan`, kept small so that it inlines: indentation or a short ASCII value, then a tag. */
  scanSimple(input: Input): boolean {
    const { bytes, pos: start } = input;
    if (this.isCut || this.resumeAt !== 0) return false;
    let i = start;
    const first = bytes[i];
    if (first === LF) {
      do i++;
      while (bytes[i] === SPACE || bytes[i] === TAB);
    } else if (first > SPACE) {
      const limit = start + SHORT_TEXT;
      while (STOPS_TEXT[bytes[i]] === 0 && i < limit) i++;
    }
    if (bytes[i] !== LESS_THAN || i - start > SHORT_TEXT) return false;
    if (first === LF) {
      input.line++;
      input.lineStart = start + 1;
    }
    if (this.input !== input) this.input = input;
    this.flags = first === LF ? 0 : NOT_BLANK;
    this.start = start;
    this.end = input.pos = i;
    this.string = undefined;
    this.isCData = this.isContinuation = false;
    return true;
  }

  /**
   * Scans one piece from `start` and moves the input past it. Character data ends before markup or a reference to a
   * general entity; a CDATA section ends after "]]>". Returns false where more bytes are needed.
   */
  scan(input: Input, start: number, isCData: boolean): boolean {
    const { bytes, words } = input;
    const limit = Math.min(start + PIECE_SIZE, input.end);
    let i = start;
    let line = input.line;
    let lineStart = input.lineStart;
    let flags = 0;
    if (this.resumeAt !== 0) {
      i = input.pos + this.resumeAt;
      line = this.resumeLine;
      lineStart = input.pos + this.resumeLineStart;
      flags = this.flags;
      this.resumeAt = 0;
    }

    if (flags === 0) {
      for (; i < limit; i++) {
        const byte = bytes[i];
        if (byte === LF) {
          line++;
          lineStart = i + 1;
        } else if (byte !== SPACE && byte !== TAB && byte !== CR) {
          break;
        }
      }
    }

    const blankEnd = i;
    let closed = false;
    let starved = false;
    while (i < limit) {
      let byte = bytes[i];
      if (STOPS_TEXT[byte] === 0) {
        for (i++; i + 4 <= limit; i += 4) {
          const w = words.getInt32(i, true);
          if (
            (STOPS_TEXT[w & 255] | STOPS_TEXT[(w >> 8) & 255] | STOPS_TEXT[(w >> 16) & 255] | STOPS_TEXT[w >>> 24]) !==
            0
          )
            break;
        }
        while (i < limit && STOPS_TEXT[bytes[i]] === 0) i++;
        if (i === limit) break;
        byte = bytes[i];
      }
      if (byte === LESS_THAN && !isCData) {
        closed = true;
        break;
      }
      if (byte === LF) {
        line++;
        lineStart = ++i;
      } else if (byte === AMPERSAND && !isCData) {
        const next = this.reference(input, i);
        starved = next === STARVED;
        closed = next === GENERAL_ENTITY;
        if (starved || closed) break;
        flags |= next === BROKEN ? DAMAGED : REFERENCES;
        i = next === BROKEN ? i + 1 : next;
      } else if (byte === CLOSE_BRACKET) {
        starved = i + 3 > input.end && !input.final;
        if (starved) break;
        if (bytes[i + 1] === CLOSE_BRACKET && bytes[i + 2] === GREATER_THAN) {
          closed = isCData;
          if (closed) break;
          const hint = 'Write it as ]]&gt;. If it ends a CDATA section, note that these cannot be nested.';
          this.context.error({ code: 'cdata-end-in-text', message: '"]]>" may not stand in text', hint }, i, i + 3);
        }
        i++;
      } else {
        const length = input.legalCharacter(i, this.context.xml11);
        if (length === 0) {
          starved = input.isStarved(i);
          if (starved) break;
          this.context.error(illegalCharacter(input, i, this.context.xml11), i, i + 1);
          flags |= DAMAGED | NOT_ASCII;
          i++;
        } else {
          if (length > 1) flags |= NOT_ASCII;
          lineStart += length - 1;
          i += length;
        }
      }
    }

    this.flags = i > blankEnd ? flags | NOT_BLANK : flags;
    if (!closed && (starved || (i >= input.end && !input.final))) {
      this.resumeAt = i - input.pos;
      this.resumeLine = line;
      this.resumeLineStart = lineStart - input.pos;
      return false;
    }
    this.input = input;
    this.start = start;
    this.end = i;
    this.string = undefined;
    this.isCData = isCData;
    this.isContinuation = this.isCut;
    this.isCut = !closed && (isCData || (i < input.end && bytes[i] !== LESS_THAN));
    input.pos = closed && isCData ? i + 3 : i;
    input.line = line;
    input.lineStart = lineStart;
    return true;
  }

  /** The offset after the character reference or predefined entity at `at`. */
  private reference(input: Input, at: number): number {
    if (input.startsWith('&amp;', at)) return at + 5;
    if (input.startsWith('&lt;', at) || input.startsWith('&gt;', at)) return at + 4;
    if (input.startsWith('&quot;', at) || input.startsWith('&apos;', at)) return at + 6;
    const { bytes } = input;
    const { context } = this;
    let stop = at + 1;
    if (bytes[stop] === HASH) {
      const radix = bytes[++stop] === 0x78 ? 16 : 10;
      if (radix === 16) stop++;
      let c = 0;
      for (let digit = digitValue(bytes[stop]); digit < radix; digit = digitValue(bytes[++stop])) c = c * radix + digit;
      if (bytes[stop] === SEMICOLON && isXmlChar(c, context.xml11 ? '1.1' : '1.0')) return stop + 1;
    }
    stop = input.nameEnd(stop);
    if (stop - at > context.limits.maxNameLength)
      throw context.overLimit('maxNameLength', 'This reference is too long', at);
    if (input.isStarved(stop)) return STARVED;
    if (bytes[stop] === SEMICOLON && bytes[at + 1] !== HASH && stop > at + 1) return GENERAL_ENTITY;
    const text = input.string(at, stop) + (bytes[stop] === SEMICOLON ? ';' : '');
    const reference = readReference(text, 0, context.xml11);
    if (reference.kind === 'broken') context.error(reference.problem, at, stop);
    return BROKEN;
  }

  /** Only text that begins with a character reference can be blank after all. */
  private referencesOnlySpace(): boolean {
    return this.input.startsWith('&#', this.input.skipSpace(this.start)) && isWhitespace(this.value);
  }

  /** When recovering: what is not a legal reference stays literal text, and what is not a character goes. */
  private salvage(text: string): string {
    const version = this.context.xml11 ? '1.1' : '1.0';
    const legal = [...text].filter((c) => c !== '\ufffd' && isXmlChar(c.codePointAt(0) as number, version)).join('');
    if (this.isCData) return legal;
    return legal.replace(/&#?\w+;/g, (written) => {
      const reference = readReference(written, 0, this.context.xml11);
      return reference.kind === 'character' ? reference.value : (predefinedEntity(written.slice(1, -1)) ?? written);
    });
  }
}

/** 16 for what is no hexadecimal digit. */
function digitValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lower = byte | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : 16;
}
