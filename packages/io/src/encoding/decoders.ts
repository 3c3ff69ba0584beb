import { platform } from '#platform';
import { concatBytes, hex, NO_BYTES } from './utf8.js';

/** Decodes strictly, chunk by chunk. At the first bytes that don't fit it sets `fault` and returns the text so far. */
export interface Decoder {
  /** Says which bytes they were, as the start of a sentence. */
  readonly fault: string | undefined;
  decode(bytes: Uint8Array, final: boolean): string;
}

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(utf[-_ ]?8|unicode-1-1-utf-8|cp65001)$/, 'utf-8'],
  [/^(utf[-_]?16|ucs-?2|iso-10646-ucs-2|unicode)$/, 'utf-16'],
  [/^utf[-_]?16[-_]?([bl]e)$/, 'utf-16$1'],
  [/^(utf[-_]?32|ucs-?4|iso-10646-ucs-4)$/, 'utf-32'],
  [/^utf[-_]?32[-_]?([bl]e)$/, 'utf-32$1'],
  [/^((us-?)?ascii|ansi_x3\.4-1968|iso646-us)$/, 'us-ascii'],
  [/^(latin[-_]?1|l1|cp819|ibm819|csisolatin1|iso-ir-100)$/, 'iso-8859-1'],
  [/^(latin[-_]?5|l5|csisolatin5|iso-ir-148)$/, 'iso-8859-9'],
  [/^latin[-_]?9$/, 'iso-8859-15'],
  [/^iso[-_]?8859[-_]?(\d+)(:\d+)?$/, 'iso-8859-$1'],
  [/^(windows|win|cp)[-_]?(125\d|874)$/, 'windows-$2'],
  [/^(shift[-_]?jis|sjis|cp932|ms932|windows-31j)$/, 'shift_jis'],
  [/^(euc[-_]?kr|cp949|windows-949|ks_c_5601-1987)$/, 'euc-kr'],
];

/** One lower-case spelling for the many ways in which people write an encoding's name. */
export function canonicalEncoding(label: string): string {
  const lower = label.trim().toLowerCase();
  const alias = ALIASES.find(([pattern]) => pattern.test(lower));
  return alias ? lower.replace(alias[0], alias[1]) : lower;
}

/** A decoder for a canonical name other than UTF-8, or nothing where the encoding is unknown. */
export function createDecoder(encoding: string): Decoder | undefined {
  const unicode = /^utf-(16|32)([bl])e$/.exec(encoding);
  if (unicode) return new UnicodeDecoder(unicode[1] === '16' ? 2 : 4, unicode[2] === 'l');
  const builtIn = builtInName(encoding);
  if (builtIn === undefined) {
    // iconv-lite also knows transfer encodings, in which markup could hide.
    const decode = /^(base64|hex|binary|utf-?7|cesu|unicode)/.test(encoding)
      ? undefined
      : platform.extraDecoder(encoding);
    return decode && new ReplacementDecoder(decode);
  }
  if (!/^(shift_jis|euc-|gb|big5|iso-2022)/.test(builtIn)) return new SingleByteDecoder(encoding, builtIn);
  // Node's own EUC-KR lacks the syllables that Windows added, and its Shift_JIS mixes up three control bytes.
  const decode = (/^(euc-kr|shift_jis)$/.test(builtIn) && platform.extraDecoder(builtIn)) || streaming(builtIn, false);
  return new ReplacementDecoder(decode, builtIn === 'gb18030' ? streaming(builtIn, true) : undefined);
}

function builtInName(encoding: string): string | undefined {
  try {
    const name = new TextDecoder(encoding).encoding;
    return name.startsWith('utf-') ? undefined : name;
  } catch {
    return undefined;
  }
}

type Decode = (bytes: Uint8Array, final: boolean) => string;

function streaming(encoding: string, fatal: boolean): Decode {
  const decoder = new TextDecoder(encoding, { fatal });
  return (bytes, final) => decoder.decode(bytes, { stream: !final });
}

function fromCodeUnits(units: Uint16Array): string {
  let text = '';
  for (let i = 0; i < units.length; i += 8192) {
    text += String.fromCharCode.apply(null, units.subarray(i, i + 8192) as unknown as number[]);
  }
  return text;
}

const UNMAPPED = 0xfffd;

class SingleByteDecoder implements Decoder {
  fault: string | undefined;
  private readonly table = Uint16Array.from({ length: 256 }, (_, byte) => byte);

  /** `TextDecoder` follows the web, where ISO-8859-1 and ASCII mean windows-1252 and no byte is ever undefined. */
  constructor(encoding: string, builtIn: string) {
    if (encoding === 'iso-8859-1') return;
    const upper = Uint8Array.from({ length: 128 }, (_, i) => i + 128);
    // Streaming avoids a shortcut in some Node versions that reads windows-1252 as ISO-8859-1.
    const characters = streaming(builtIn, false)(upper, false);
    for (let byte = 128; byte < 256; byte++) {
      const c = characters.charCodeAt(byte - 128);
      if (encoding.startsWith('iso-8859-') && byte < 0xa0) continue;
      const undefinedByte = encoding === 'us-ascii' || (builtIn.startsWith('windows-') && (c < 0xa0 || c >= 0xe000));
      this.table[byte] = undefinedByte ? UNMAPPED : c;
    }
  }

  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) {
      const c = this.table[bytes[i]];
      if (c === UNMAPPED) {
        this.fault = `The byte 0x${hex(bytes[i], 2)}`;
        return fromCodeUnits(units.subarray(0, i));
      }
      units[i] = c;
    }
    return fromCodeUnits(units);
  }
}

/** UTF-16 and UTF-32. */
class UnicodeDecoder implements Decoder {
  fault: string | undefined;
  private rest = NO_BYTES;

  constructor(
    private readonly width: 2 | 4,
    private readonly littleEndian: boolean,
  ) {}

  decode(chunk: Uint8Array, final: boolean): string {
    const { width, littleEndian } = this;
    const bytes = this.rest.length > 0 ? concatBytes([this.rest, chunk]) : chunk;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const units = new Uint16Array(bytes.length >> 1);
    let count = 0;
    let i = 0;
    for (; i + width <= bytes.length; i += width) {
      let c = width === 2 ? view.getUint16(i, littleEndian) : view.getUint32(i, littleEndian);
      if (width === 2 && c >= 0xd800 && c < 0xdc00) {
        if (i + 4 > bytes.length) break;
        const low = view.getUint16(i + 2, littleEndian);
        if (low >= 0xdc00 && low <= 0xdfff) {
          c = 0x10000 + ((c - 0xd800) << 10) + (low - 0xdc00);
          i += 2;
        }
      }
      if ((c >= 0xd800 && c <= 0xdfff) || c > 0x10ffff) {
        this.fault = `The code unit 0x${hex(c, 4)}`;
        break;
      }
      if (c > 0xffff) units[count++] = 0xd7c0 + (c >> 10);
      units[count++] = c > 0xffff ? 0xdc00 + (c & 0x3ff) : c;
    }
    this.rest = Uint8Array.from(bytes.subarray(i));
    if (final && this.rest.length > 0) this.fault ??= 'The unfinished character at the end';
    return fromCodeUnits(units.subarray(0, count));
  }
}

/** A decoder that writes U+FFFD shows where the fault is, which one that throws does not. */
class ReplacementDecoder implements Decoder {
  fault: string | undefined;

  constructor(
    private readonly lenient: Decode,
    /** Decides for an encoding that can express U+FFFD itself. */
    private readonly strict?: Decode,
  ) {}

  decode(bytes: Uint8Array, final: boolean): string {
    const text = this.lenient(bytes, final);
    const replaced = text.indexOf('\ufffd');
    if (this.accepts(bytes, final) || replaced < 0) return text;
    this.fault = 'The byte sequence here';
    return text.slice(0, replaced);
  }

  private accepts(bytes: Uint8Array, final: boolean): boolean {
    try {
      return this.strict?.(bytes, final) !== undefined;
    } catch {
      return false;
    }
  }
}
