import { createDecoder, type Decoder } from './decoders.js';
import { encodingHint } from './guess.js';
import { LineEnds } from './line-ends.js';
import { type EncodingFault, type Sniffed, sniff } from './sniff.js';
import { concatBytes, encodeUtf8, hex, NO_BYTES } from './utf8.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * Turns an entity's chunks, text or bytes, into UTF-8 with LF line ends and no byte order mark. UTF-8 passes through
 * unchecked, as the tokenizer looks at every byte anyway. After a `fault`, nothing more comes out.
 */
export class Transcoder {
  fault: EncodingFault | undefined;
  /** Nothing for text input. */
  encoding: string | undefined;
  hasBom = false;
  private isText = false;
  private head = NO_BYTES;
  private highSurrogate = '';
  private decoder: Decoder | undefined;
  private lineEnds: LineEnds | undefined;

  constructor(
    private readonly chosenEncoding: string | undefined,
    /** For an external entity: whether its document is XML 1.1. A document's own declaration says so. */
    private readonly xml11?: boolean,
  ) {}

  get lineEnd(): LineEnds['first'] {
    return this.lineEnds?.first;
  }

  /** The result is valid until the next call. */
  write(chunk: Uint8Array | string, final: boolean): Uint8Array {
    if (this.fault) return NO_BYTES;
    let bytes = typeof chunk === 'string' ? this.encode(chunk, final) : chunk;
    if (final && this.highSurrogate) this.encode('', true);
    if (!this.lineEnds) {
      if (this.head.length > 0) bytes = concatBytes([this.head, bytes]);
      const sniffed = sniff(bytes, final || !!this.fault, this.isText ? 'utf-8' : this.chosenEncoding);
      this.head = sniffed ? NO_BYTES : Uint8Array.from(bytes);
      if (!sniffed) return NO_BYTES;
      this.start(sniffed);
      if (sniffed.fault || !this.lineEnds) return NO_BYTES;
      bytes = bytes.subarray(sniffed.bomLength);
    }
    if (this.decoder) bytes = this.decode(this.decoder, bytes, final);
    return this.lineEnds.normalize(bytes, final || !!this.fault);
  }

  private start(sniffed: Sniffed): void {
    this.hasBom = sniffed.bomLength > 0;
    this.encoding = this.isText ? undefined : sniffed.label;
    this.fault ??= sniffed.fault;
    const xml11 = this.xml11 ?? /^<\?xml\s+version\s*=\s*["']1\.1["']/.test(sniffed.declaration);
    // These line ends may not stand in the declaration, and the tokenizer would see them only as LF.
    if (xml11 && /[^\t\n\r -~]/.test(sniffed.declaration)) {
      this.fault = { code: 'xml-declaration', message: 'The XML declaration may hold only ASCII characters' };
      return;
    }
    if (sniffed.encoding !== 'utf-8') this.decoder = createDecoder(sniffed.encoding);
    this.lineEnds = new LineEnds(xml11);
  }

  private decode(decoder: Decoder, bytes: Uint8Array, final: boolean): Uint8Array {
    const text = decoder.decode(bytes, final);
    if (decoder.fault) this.fault = undecodable(decoder.fault, this.encoding as string, bytes);
    return encodeUtf8(text);
  }

  /** `TextEncoder` would turn half a surrogate pair into U+FFFD without a word. */
  private encode(chunk: string, final: boolean): Uint8Array {
    this.isText = true;
    let text = this.highSurrogate + chunk;
    const last = text.charCodeAt(text.length - 1);
    this.highSurrogate = !final && last >= 0xd800 && last < 0xdc00 ? text.slice(-1) : '';
    if (this.highSurrogate) text = text.slice(0, -1);
    if (!(text as string & { isWellFormed(): boolean }).isWellFormed()) {
      const index = text.search(LONE_SURROGATE);
      this.fault = {
        code: 'illegal-character',
        message: `U+${hex(text.charCodeAt(index), 4)} is half of a surrogate pair, not a character`,
        hint: 'The string was probably cut in the middle of an emoji or another character beyond U+FFFF.',
      };
      text = text.slice(0, index);
    }
    return encodeUtf8(text);
  }
}

/** `what` names the bytes; `sample` holds them. */
export function undecodable(what: string, encoding: string, sample: Uint8Array): EncodingFault {
  return { code: 'bad-encoding', message: `${what} is not valid ${encoding}`, hint: encodingHint(sample, encoding) };
}
