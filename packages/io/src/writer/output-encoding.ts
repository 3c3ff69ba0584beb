import { legacyCodec } from '#output';
import { canonicalEncoding, createDecoder } from '../encoding/decoders.js';
import { cannotWrite } from './escape.js';

export interface OutputEncoding {
  /** For the XML declaration. */
  readonly name: string;
  /** Absent for the Unicode encodings, which hold every character. */
  readonly canEncode?: (codePoint: number) => boolean;
  /** Takes whole characters that the encoding holds. */
  encode(text: string): Uint8Array;
}

export const UTF_8: OutputEncoding = { name: 'UTF-8', encode: (text) => new TextEncoder().encode(text) };

/** Plain `UTF-16` and `UTF-32` are little-endian; writing the byte order mark is up to the caller. */
export function outputEncoding(label: string): OutputEncoding {
  const key = canonicalEncoding(label);
  if (key === 'utf-8') return UTF_8;
  const [, bits, order = ''] = /^utf-(16|32)(le|be)?$/.exec(key) ?? [];
  if (bits) {
    const encode = bits === '16' ? encodeUtf16 : encodeUtf32;
    return { name: `UTF-${bits}${order.toUpperCase()}`, encode: (text) => encode(text, order !== 'be') };
  }
  if (key === 'us-ascii') return unicodePrefix('US-ASCII', 0x80);
  if (key === 'iso-8859-1') return unicodePrefix('ISO-8859-1', 0x100);
  const codec = /^[a-z][\w.-]*$/i.test(label) && createDecoder(key) ? legacyCodec(key) : undefined;
  if (codec) return legacy(label, key, codec);
  throw cannotWrite('unsupported-encoding', `Cannot write the encoding "${label}"`, 'Write the document in UTF-8.');
}

export interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

function legacy(name: string, key: string, { encode, decode }: Codec): OutputEncoding {
  const known = new Map<number, boolean>([[0xfffd, false]]);
  const canEncode = (c: number): boolean => {
    let fits = known.get(c);
    if (fits === undefined) {
      // Tables map some characters to look-alikes, and differ: a character fits if it comes back from both of ours.
      const character = String.fromCodePoint(c);
      const bytes = encode(character);
      fits = decode(bytes) === character && createDecoder(key)?.decode(bytes, true) === character;
      known.set(c, fits);
    }
    return fits;
  };
  return { name, encode, canEncode };
}

/** An encoding whose bytes are the first `size` code points. */
function unicodePrefix(name: string, size: number): OutputEncoding {
  return {
    name,
    canEncode: (c) => c < size,
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
      return bytes;
    },
  };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let count = 0;
  for (const character of text) view.setUint32(4 * count++, character.codePointAt(0) as number, littleEndian);
  return new Uint8Array(view.buffer, 0, 4 * count);
}
