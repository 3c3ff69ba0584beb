import { displayName, isNameChar, isNameStartChar } from '@xylem/base';
import { platform } from '#platform';
import { codePointAt, sequenceLength } from '../encoding/utf8.js';
import { isSpace, LF, NAME_BYTES, NAME_START, NOT_ASCII } from './bytes.js';

/** Room for the zero byte after the data, and for an eight-byte read that starts on it. */
const PADDING = 16;

/**
 * The UTF-8 bytes of one entity that are in memory, and the position in them. A zero byte follows the data: as it is
 * illegal everywhere, every scanning loop stops there without a test of its own.
 */
export class Input {
  bytes: Uint8Array;
  words: DataView;
  pos = 0;
  end = 0;
  /** No more bytes will come. */
  final = false;
  /** How many bytes were dropped before `bytes[0]`. */
  dropped = 0;
  /** The line at `pos`. */
  line = 1;
  /** Where that line would start if each of its characters were one byte, so that a column is a subtraction. */
  lineStart = 0;
  tokenStart = 0;
  tokenLine = 1;
  tokenColumn = 1;
  /** The column that `locate` found last. */
  column = 1;
  /** Whose positions are reported: this input, or for an internal entity the one that holds the reference. */
  anchor: Input = this;
  /** For an entity: its name, the input that refers to it, and how many elements were open there. */
  entity = '';
  parent: Input | undefined = undefined;
  depth = 0;
  readonly file: string | undefined;
  private cursor = -1;
  private cursorLine = 1;
  private byteString: string | undefined = undefined;

  constructor(readonly baseUrl: string | undefined) {
    this.file = baseUrl === undefined ? undefined : displayName(baseUrl);
    this.bytes = platform.allocate(PADDING).fill(0);
    this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset, PADDING);
  }

  /** Drops what is consumed and appends `chunk`. Offsets from `pos` stay valid. */
  append(chunk: Uint8Array): void {
    const kept = this.end - this.pos;
    const needed = kept + chunk.length + PADDING;
    if (needed > this.bytes.length) {
      const bytes = platform.allocate(kept === 0 ? needed : needed * 2);
      bytes.set(this.bytes.subarray(this.pos, this.end));
      this.bytes = bytes;
      this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    } else if (this.pos > 0) {
      this.bytes.copyWithin(0, this.pos, this.end);
    }
    this.bytes.set(chunk, kept);
    this.dropped += this.pos;
    this.lineStart -= this.pos;
    this.pos = 0;
    this.end = kept + chunk.length;
    this.bytes[this.end] = 0;
    this.byteString = undefined;
    this.cursor = -1;
    this.startToken();
  }

  /** Goes back to `pos`, to read an entity's text once more. */
  rewind(pos: number): void {
    this.pos = this.lineStart = 0;
    this.line = 1;
    this.cursor = -1;
    this.advance(pos);
  }

  startToken(): void {
    this.tokenStart = this.pos;
    this.tokenLine = this.line;
    this.tokenColumn = this.pos - this.lineStart + 1;
  }

  /** Moves `pos` on over bytes that may hold line ends or multi-byte characters. */
  advance(to: number): void {
    const bytes = this.bytes;
    for (let i = this.pos; i < to; i++) {
      if (bytes[i] === LF) {
        this.line++;
        this.lineStart = i + 1;
      } else if ((bytes[i] & 0xc0) === 0x80) {
        this.lineStart++;
      }
    }
    this.pos = to;
  }

  /** The line of an offset in the current token; leaves its column in `column`. Cheap in ascending order. */
  locate(offset: number): number {
    if (this.anchor !== this) {
      this.column = this.anchor.tokenColumn;
      return this.anchor.tokenLine;
    }
    if (this.cursor < this.tokenStart || this.cursor > offset) {
      this.cursor = this.tokenStart;
      this.cursorLine = this.tokenLine;
      this.column = this.tokenColumn;
    }
    const bytes = this.bytes;
    let column = this.column;
    for (let i = this.cursor; i < offset; i++) {
      if (bytes[i] === LF) {
        this.cursorLine++;
        column = 1;
      } else if ((bytes[i] & 0xc0) !== 0x80) {
        column++;
      }
    }
    this.cursor = offset;
    this.column = column;
    return this.cursorLine;
  }

  /** A range known to be ASCII. One decoding of the whole buffer serves all of them, as substrings are cheap. */
  ascii(start: number, end: number): string {
    this.byteString ??= platform.byteString(this.bytes, this.end);
    return this.byteString.slice(start, end);
  }

  string(start: number, end: number): string {
    return platform.utf8String(this.bytes, start, end);
  }

  /** Whether a scanner that stopped at `i` did so for want of bytes, perhaps those of one character. */
  isStarved(i: number): boolean {
    if (this.final || i + sequenceLength(this.bytes[i]) <= this.end) return false;
    for (let next = i + 1; next < this.end; next++) if ((this.bytes[next] & 0xc0) !== 0x80) return false;
    return true;
  }

  startsWith(text: string, at: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.bytes[at + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  skipSpace(from: number): number {
    let i = from;
    while (isSpace(this.bytes[i])) i++;
    return i;
  }

  /** The end of the Name that starts at `start`; `start` itself where none does. */
  nameEnd(start: number): number {
    const bytes = this.bytes;
    let i = start;
    for (;;) {
      const kind = NAME_BYTES[bytes[i]];
      if (kind === NOT_ASCII) {
        const c = codePointAt(bytes, i);
        if (!(i === start ? isNameStartChar(c) : isNameChar(c))) return i;
        i += sequenceLength(bytes[i]);
      } else if (kind === NAME_START || (kind !== 0 && i > start)) {
        i++;
      } else {
        return i;
      }
    }
  }

  /** The length of the character at `i` if it may stand there literally, else 0. */
  legalCharacter(i: number, xml11: boolean): number {
    const c = codePointAt(this.bytes, i);
    if (c >= 0xa0) return c === 0xfffe || c === 0xffff ? 0 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    if (c <= 0) return 0;
    // Replacement text was checked in its declaration, and may hold what character references put there.
    const legal = this.anchor !== this || (c < 0x20 ? isSpace(c) : c < 0x7f || !xml11);
    return !legal ? 0 : c < 0x80 ? 1 : 2;
  }

  /** The offset of the first illegal character in a range, or -1. */
  findIllegal(start: number, end: number, xml11: boolean): number {
    const bytes = this.bytes;
    for (let i = start; i < end; ) {
      const byte = bytes[i];
      const length = (byte >= 0x20 && byte < 0x7f) || byte === LF ? 1 : this.legalCharacter(i, xml11);
      if (length === 0) return i;
      i += length;
    }
    return -1;
  }
}
