import { SPECIAL } from './escape.js';

/**
 * Collects markup as UTF-8. Every character of a value has to be looked at anyway, and copying it in the same loop
 * costs less than joining strings and encoding them later.
 */
export class Utf8Buffer {
  length = 0;
  readonly #encoder = new TextEncoder();
  #bytes = new Uint8Array(512);

  byte(byte: number): void {
    this.#reserve(1)[this.length++] = byte;
  }

  /** Appends short markup that was encoded beforehand. */
  bytes(source: Uint8Array): void {
    const bytes = this.#reserve(source.length);
    let at = this.length;
    for (let i = 0; i < source.length; i++) bytes[at++] = source[i];
    this.length = at;
  }

  /** Appends text that needs no checks. */
  text(text: string): void {
    if (text.length < 64 && this.plain(text, 0, 0xd800)) return;
    const bytes = this.#reserve(text.length * 3);
    this.length += this.#encoder.encodeInto(text, bytes.subarray(this.length)).written;
  }

  /**
   * Appends text that has nothing special for `place` and no character beyond ASCII outside U+00A0 to `limit`. For any
   * other text it appends nothing and returns false.
   */
  plain(text: string, place: number, limit: number): boolean {
    const bytes = this.#reserve(text.length * 3);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const c = text.charCodeAt(i);
      if (c < 0x80) {
        if ((SPECIAL[c] & place) !== 0) return false;
        bytes[at++] = c;
        continue;
      }
      if (c < 0xa0 || c >= limit) return false;
      if (c < 0x800) {
        bytes[at++] = 0xc0 | (c >> 6);
      } else {
        bytes[at++] = 0xe0 | (c >> 12);
        bytes[at++] = 0x80 | ((c >> 6) & 63);
      }
      bytes[at++] = 0x80 | (c & 63);
    }
    this.length = at;
    return true;
  }

  /** Empties the buffer. The result is valid until the next append. */
  take(): Uint8Array {
    const content = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return content;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.length + count));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
  }
}
