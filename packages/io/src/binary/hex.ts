import type { Position } from '@xylem/base';
import { type BinaryDecoder, type BinaryEncoder, badData, digitValues, quoteCharacter, SPACE } from './codec.js';

const ALPHABET = '0123456789ABCDEF';
const VALUES = digitValues(ALPHABET, ALPHABET.toLowerCase());

/** Writes upper case, the canonical form of `xs:hexBinary`. */
export class HexEncoder implements BinaryEncoder {
  readonly #ascii = new TextDecoder();

  write(bytes: Uint8Array): string {
    const out = new Uint8Array(bytes.length * 2);
    for (let i = 0; i < bytes.length; i++) {
      out[2 * i] = ALPHABET.charCodeAt(bytes[i] >> 4);
      out[2 * i + 1] = ALPHABET.charCodeAt(bytes[i] & 15);
    }
    return this.#ascii.decode(out);
  }

  end(): string {
    return '';
  }
}

export class HexDecoder implements BinaryDecoder {
  #offset = 0;
  /** The first digit of an unfinished byte, or -1. */
  #high = -1;

  write(text: string, at?: Position): Uint8Array {
    const out = new Uint8Array((text.length + 1) >> 1);
    let high = this.#high;
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      const value = VALUES[text.charCodeAt(i)];
      if (value < SPACE) {
        if (high >= 0) out[length++] = (high << 4) | value;
        high = high >= 0 ? -1 : value;
      } else if (value !== SPACE) {
        const problem = `has the illegal character ${quoteCharacter(text, i)} at character ${this.#offset + i + 1}`;
        throw badData('hex', problem, at, text.slice(0, i));
      }
    }
    this.#high = high;
    this.#offset += text.length;
    return out.subarray(0, length);
  }

  end(at?: Position): void {
    if (this.#high >= 0) throw badData('hex', 'is cut short: it has an odd number of digits', at);
    this.#offset = 0;
  }
}
