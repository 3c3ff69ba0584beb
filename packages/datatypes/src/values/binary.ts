const BASE64_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const HEX_ALPHABET = '0123456789ABCDEF';
const SPACE = 0x20;
const PAD = 0x3d;

function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of alphabets) for (let i = 0; i < alphabet.length; i++) values[alphabet.charCodeAt(i)] = i;
  return values;
}

const BASE64_VALUES = digitValues(BASE64_ALPHABET);
const HEX_VALUES = digitValues(HEX_ALPHABET, HEX_ALPHABET.toLowerCase());

export function isHexText(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c > 0x7f || HEX_VALUES[c] < 0) return false;
  }
  return text.length % 2 === 0;
}

/** The octets of an xs:hexBinary literal, or nothing for any other text. */
export function parseHex(text: string): Uint8Array | undefined {
  if (!isHexText(text)) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = (HEX_VALUES[text.charCodeAt(2 * i)] << 4) | HEX_VALUES[text.charCodeAt(2 * i + 1)];
  }
  return bytes;
}

export function formatHex(bytes: Uint8Array): string {
  const codes = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    codes[2 * i] = HEX_ALPHABET.charCodeAt(bytes[i] >> 4);
    codes[2 * i + 1] = HEX_ALPHABET.charCodeAt(bytes[i] & 15);
  }
  return new TextDecoder().decode(codes);
}

/** How many octets an xs:base64Binary literal stands for, or -1 for any other text. Spaces may stand anywhere. */
export function base64Length(text: string): number {
  let digits = 0;
  let last = 0;
  let i = 0;
  for (; i < text.length; i++) {
    const c = text.charCodeAt(i);
    const value = c > 0x7f ? -1 : BASE64_VALUES[c];
    if (value >= 0) {
      last = value;
      digits++;
    } else if (c !== SPACE) break;
  }
  let padding = 0;
  for (; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === PAD) padding++;
    else if (c !== SPACE) return -1;
  }
  // Each "=" leaves two bits of the last digit unused, and they must be zero.
  if (padding > 2 || (digits + padding) % 4 !== 0 || last % 4 ** padding !== 0) return -1;
  return Math.floor((digits * 3) / 4);
}

/** The octets of an xs:base64Binary literal, or nothing for any other text. */
export function parseBase64(text: string): Uint8Array | undefined {
  const length = base64Length(text);
  if (length < 0) return undefined;
  const bytes = new Uint8Array(length);
  for (let i = 0, written = 0, buffer = 0, bits = 0; written < length; i++) {
    const value = BASE64_VALUES[text.charCodeAt(i)];
    if (value < 0) continue;
    buffer = (buffer << 6) | value;
    bits += 6;
    if (bits >= 8) {
      bits -= 8;
      bytes[written++] = buffer >> bits;
    }
  }
  return bytes;
}

export function formatBase64(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill(PAD);
  let written = 0;
  let buffer = 0;
  let bits = 0;
  for (let i = 0; i < bytes.length; i++) {
    buffer = (buffer << 8) | bytes[i];
    for (bits += 8; bits >= 6; bits -= 6) codes[written++] = BASE64_ALPHABET.charCodeAt((buffer >> (bits - 6)) & 63);
  }
  if (bits > 0) codes[written] = BASE64_ALPHABET.charCodeAt((buffer << (6 - bits)) & 63);
  return new TextDecoder().decode(codes);
}

/** -1, 0 or 1, octet by octet. */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return Math.sign(a.length - b.length);
}
