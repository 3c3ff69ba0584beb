import { type Position, XmlError } from '@xylem/base';
import { type BinaryDecoder, type BinaryEncoder, badData, digitValues, quoteCharacter, SPACE } from './codec.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGITS = Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
const VALUES = digitValues(ALPHABET);
const PAD = 0x3d;
/** From this size on, Node's own base64 is worth its call. */
const NATIVE_SIZE = 256;

const hasBuffer = (): boolean => typeof Buffer === 'function';

export class Base64Encoder implements BinaryEncoder {
  readonly #groupsPerLine: number;
  readonly #ascii = new TextDecoder();
  #groupsInLine = 0;
  /** Up to two bytes that wait for the rest of their group. */
  #held: number[] = [];

  /** `lineLength` is a multiple of 4, such as MIME's 76. Without it, the text is one line. */
  constructor({ lineLength = 0 }: { lineLength?: number } = {}) {
    if (!(lineLength >= 0) || lineLength % 4 !== 0) {
      throw new XmlError('failure', { code: 'bad-option', message: 'lineLength must be a multiple of 4' });
    }
    this.#groupsPerLine = lineLength / 4 || Number.POSITIVE_INFINITY;
  }

  write(bytes: Uint8Array): string {
    let start = 0;
    let text = '';
    if (this.#held.length > 0) {
      while (this.#held.length < 3 && start < bytes.length) this.#held.push(bytes[start++]);
      if (this.#held.length < 3) return '';
      text = this.#encode(Uint8Array.from(this.#held), 0, 3);
    }
    const end = bytes.length - ((bytes.length - start) % 3);
    this.#held = Array.from(bytes.subarray(end));
    return text + this.#encode(bytes, start, end);
  }

  end(): string {
    const missing = (3 - this.#held.length) % 3;
    const text = missing === 0 ? '' : this.write(new Uint8Array(missing)).slice(0, -missing) + '='.repeat(missing);
    this.#groupsInLine = 0;
    return text;
  }

  #encode(bytes: Uint8Array, start: number, end: number): string {
    const groups = (end - start) / 3;
    const perLine = this.#groupsPerLine;
    if (perLine === Number.POSITIVE_INFINITY && end - start >= NATIVE_SIZE && hasBuffer()) {
      return Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start).toString('base64');
    }
    const out = new Uint8Array(groups * 4 + Math.ceil(groups / perLine));
    let inLine = this.#groupsInLine;
    let length = 0;
    for (let i = start; i < end; i += 3, inLine++) {
      if (inLine === perLine) {
        out[length++] = 0xa;
        inLine = 0;
      }
      const bits = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
      out[length++] = DIGITS[bits >> 18];
      out[length++] = DIGITS[(bits >> 12) & 63];
      out[length++] = DIGITS[(bits >> 6) & 63];
      out[length++] = DIGITS[bits & 63];
    }
    this.#groupsInLine = inLine;
    return this.#ascii.decode(out.subarray(0, length));
  }
}

/** Accepts exactly `xs:base64Binary`: padding is required, and the bits that it leaves over must be zero. */
export class Base64Decoder implements BinaryDecoder {
  #offset = 0;
  #bits = 0;
  /** Digits and padding read of the current group of four. */
  #count = 0;
  #padded = false;

  write(text: string, at?: Position): Uint8Array {
    const out = new Uint8Array(Math.ceil(text.length * 0.75) + 2);
    let length = 0;
    let triesNative = text.length >= NATIVE_SIZE && hasBuffer();
    for (let i = 0; i < text.length; i++) {
      if (this.#count === 0 && !this.#padded) {
        if (triesNative && VALUES[text.charCodeAt(i)] < SPACE) {
          const count = decodeRun(text.slice(i, i + ((text.length - i - 1) & ~3)), out, length);
          length += count;
          i += (count / 3) * 4;
          triesNative = false;
        }
        for (; i + 4 < text.length; i += 4) {
          const a = text.charCodeAt(i);
          const b = text.charCodeAt(i + 1);
          const c = text.charCodeAt(i + 2);
          const d = text.charCodeAt(i + 3);
          if ((a | b | c | d) > 0x7f || (VALUES[a] | VALUES[b] | VALUES[c] | VALUES[d]) >= SPACE) break;
          const bits = (VALUES[a] << 18) | (VALUES[b] << 12) | (VALUES[c] << 6) | VALUES[d];
          out[length++] = bits >> 16;
          out[length++] = bits >> 8;
          out[length++] = bits;
        }
      }
      const code = text.charCodeAt(i);
      const value = VALUES[code];
      if (value === SPACE) continue;
      const count = this.#count;
      if (code === PAD) {
        if (count < 2) throw this.#fault('has a misplaced "="', text, i, at);
        if (this.#bits !== 0) throw this.#fault('has bits left over before the "="', text, i, at);
        this.#padded = true;
      } else if (!(value < SPACE)) {
        throw this.#fault(`has the illegal character ${quoteCharacter(text, i)}`, text, i, at);
      } else if (this.#padded) {
        throw this.#fault('goes on after its closing "="', text, i, at);
      } else {
        const bits = (this.#bits << 6) | value;
        const spare = 6 - 2 * count;
        if (count > 0) out[length++] = bits >> spare;
        this.#bits = bits & ((1 << spare) - 1);
      }
      this.#count = (count + 1) & 3;
    }
    this.#offset += text.length;
    return out.subarray(0, length);
  }

  end(at?: Position): void {
    if (this.#count !== 0) {
      throw badData('base64', `is cut short: its last group has ${this.#count} of 4 characters`, at);
    }
    this.#offset = 0;
    this.#padded = false;
  }

  #fault(problem: string, text: string, index: number, at: Position | undefined): XmlError {
    return badData('base64', `${problem} at character ${this.#offset + index + 1}`, at, text.slice(0, index));
  }
}

/** Decodes whole groups of plain digits and returns the number of bytes, or 0 if the run holds anything else. */
function decodeRun(run: string, out: Uint8Array, at: number): number {
  if (run.includes('\n')) return 0;
  const bytes = Buffer.from(out.buffer, out.byteOffset + at, (run.length / 4) * 3);
  // Buffer passes over what it does not know, so only the way back shows that the run was clean.
  return bytes.write(run, 'base64') === bytes.length && bytes.toString('base64') === run ? bytes.length : 0;
}
