import { cannotWrite, escapeAttribute, escapeText, IN_TEXT, type Repertoire } from './escape.js';
import { checkLineEnd, type WriterOptions } from './options.js';
import { OutputQueue } from './output.js';
import { type OutputEncoding, outputEncoding, UTF_8 } from './output-encoding.js';
import { Utf8Buffer } from './utf8-buffer.js';

const CHUNK_SIZE = 2 ** 16;

/** Escapes values, and passes the markup on in chunks: encoded to the output, or else to a string. */
export class MarkupBuffer extends Utf8Buffer {
  readonly encoding: OutputEncoding;
  readonly queue: OutputQueue | undefined;
  repertoire: Repertoire;
  /** Characters from U+00A0 up to here need no check. */
  #limit: number;
  #bom: string;
  readonly #lineEnd: string;
  #text = '';
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor({ encoding, bom, lineEnd = '\n', output, leaveOpen = false }: WriterOptions) {
    super();
    this.#lineEnd = checkLineEnd(lineEnd);
    this.encoding = encoding === undefined ? UTF_8 : outputEncoding(encoding);
    const { name, canEncode } = this.encoding;
    this.repertoire = { version: '1.0', canEncode };
    this.#limit = canEncode ? 0 : 0xd800;
    this.#bom = name === 'UTF-16' || name === 'UTF-32' || (bom && !canEncode) ? '\ufeff' : '';
    this.queue = output === undefined ? undefined : new OutputQueue(output, leaveOpen);
  }

  useXml11(): void {
    this.repertoire = { ...this.repertoire, version: '1.1' };
    this.#limit = Math.min(this.#limit, 0x2028);
  }

  value(text: string, place: number): void {
    if (this.plain(text, place, this.#limit)) return;
    this.text(place === IN_TEXT ? escapeText(text, this.repertoire) : escapeAttribute(text, this.repertoire));
  }

  flushIfFull(): void {
    if (this.length >= CHUNK_SIZE) this.flush();
  }

  flush(): void {
    if (this.length === 0) return;
    const bytes = this.take();
    if (this.queue && this.encoding === UTF_8 && !this.#bom && this.#lineEnd === '\n') {
      this.queue.push(bytes.slice());
      return;
    }
    let text = this.#decoder.decode(bytes);
    if (this.#lineEnd !== '\n') text = text.replace(/\r?\n/g, this.#lineEnd);
    if (this.queue) {
      this.queue.push(this.encoding.encode(this.#bom + text));
      this.#bom = '';
    } else {
      this.#keep(text);
    }
  }

  /** What was written and not yet taken. */
  peekText(): string {
    if (this.queue) throw cannotWrite('writer-state', 'This writer has an output, and keeps no text');
    this.flush();
    return this.#text;
  }

  takeText(): string {
    const text = this.peekText();
    this.#text = '';
    return text;
  }

  toBytes(): Uint8Array {
    return this.encoding.encode(this.#bom + this.peekText());
  }

  get needsDrain(): boolean {
    return this.queue ? this.queue.isFull : this.#text.length > 0;
  }

  #keep(text: string): void {
    try {
      this.#text += text;
    } catch {
      throw cannotWrite('output-too-large', 'The document is too long for a string', 'Give the writer an `output`.');
    }
  }
}
