import { platform } from '#platform';
import { concatBytes, NO_BYTES } from './utf8.js';

const LF = 0xa;
const CR = 0xd;

/** Turns the line ends of UTF-8 chunks into LF (XML section 2.11), so that the tokenizer knows only that one. */
export class LineEnds {
  /** The first line end met. */
  first: '\n' | '\r\n' | '\r' | undefined;
  /** The end of the last chunk, where it may be the start of a line end. */
  private rest = NO_BYTES;
  private scratch = NO_BYTES;

  constructor(private readonly xml11: boolean) {}

  /** The result is valid until the next call. */
  normalize(chunk: Uint8Array, final: boolean): Uint8Array {
    let bytes = this.rest.length > 0 ? concatBytes([this.rest, chunk]) : chunk;
    const held = final ? 0 : this.unfinished(bytes);
    this.rest = held > 0 ? Uint8Array.from(bytes.subarray(-held)) : NO_BYTES;
    if (held > 0) bytes = bytes.subarray(0, -held);

    const firstCr = platform.indexOf(bytes, CR, 0);
    if (this.first === undefined) {
      const firstLf = platform.indexOf(bytes, LF, 0);
      if (firstLf >= 0 && (firstCr < 0 || firstLf < firstCr)) this.first = '\n';
      else if (firstCr >= 0) this.first = firstLf === firstCr + 1 ? '\r\n' : '\r';
    }
    return firstCr < 0 && !this.xml11 ? bytes : this.rewrite(bytes);
  }

  private unfinished(bytes: Uint8Array): number {
    const last = bytes.at(-1);
    if (!this.xml11 || last === CR) return last === CR ? 1 : 0;
    if (last === 0xc2) return bytes.at(-2) === CR ? 2 : 1;
    return last === 0xe2 ? 1 : last === 0x80 && bytes.at(-2) === 0xe2 ? 2 : 0;
  }

  private rewrite(bytes: Uint8Array): Uint8Array {
    const length = bytes.length;
    if (this.scratch.length < length) this.scratch = platform.allocate(length);
    const { scratch, xml11 } = this;
    let count = 0;
    for (let i = 0; i < length; i++) {
      let byte = bytes[i];
      if (byte === CR) {
        byte = LF;
        if (i + 1 < length && bytes[i + 1] === LF) i++;
        else if (xml11 && bytes[i + 1] === 0xc2 && bytes[i + 2] === 0x85) i += 2;
      } else if (xml11 && byte === 0xc2 && bytes[i + 1] === 0x85) {
        byte = LF;
        i++;
      } else if (xml11 && byte === 0xe2 && bytes[i + 1] === 0x80 && bytes[i + 2] === 0xa8) {
        byte = LF;
        i += 2;
      }
      scratch[count++] = byte;
    }
    return scratch.subarray(0, count);
  }
}
