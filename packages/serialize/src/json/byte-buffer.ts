import { XmlError } from '@xylem/base';

const MAX_LENGTH = 2 ** 31 - 8;
const PADDING = 4;
const encoder = new TextEncoder();

/** A length for an array that must hold `needed` items, with room to grow. */
export function capacityFor(needed: number): number {
  if (needed <= MAX_LENGTH) return Math.min(2 * needed, MAX_LENGTH);
  const hint = 'Convert it record by record, with --records PATH or the option records.';
  throw new XmlError('failure', { code: 'too-large', message: 'The document is too large to convert whole', hint });
}

/** JSON in UTF-8, as it is put together. */
export class ByteBuffer {
  bytes: Uint8Array;
  view: DataView;
  length = 0;

  constructor(private capacity = 2 ** 17) {
    this.bytes = new Uint8Array(capacity + PADDING);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Appends the inside of a JSON string. */
  escaped(text: string): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const c = text.charCodeAt(i);
      if (c >= 0x20 && c < 0x7f && c !== 0x22 && c !== 0x5c) {
        bytes[at++] = c;
      } else if (c === 0xa && at + text.length - i < this.capacity) {
        bytes[at++] = 0x5c;
        bytes[at++] = 0x6e;
      } else {
        this.length = at;
        this.text(JSON.stringify(text.slice(i)).slice(1, -1));
        return;
      }
    }
    this.length = at;
  }

  text(text: string): void {
    const bytes = this.reserve(3 * text.length);
    this.length += encoder.encodeInto(text, bytes.subarray(this.length)).written;
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  /** Copies four bytes at a time, and so up to three too many: the source must be a buffer's `view`, which is padded. */
  copy(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    const { view, length } = this;
    for (let from = start, to = length; from < end; from += 4, to += 4)
      view.setInt32(to, source.getInt32(from, true), true);
    this.length = length + end - start;
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.capacity) this.grow(count);
    return this.bytes;
  }

  private grow(count: number): void {
    this.capacity = capacityFor(this.length + count);
    const larger = new Uint8Array(this.capacity + PADDING);
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Text to copy into a buffer again and again. */
export function bufferOf(text: string): ByteBuffer {
  const buffer = new ByteBuffer(3 * text.length);
  buffer.text(text);
  return buffer;
}
