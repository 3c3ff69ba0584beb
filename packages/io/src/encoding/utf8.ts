export const NO_BYTES: Uint8Array = new Uint8Array(0);

const encoder = new TextEncoder();

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** How many bytes the sequence with this first byte has, if it is valid. */
export function sequenceLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point that starts at `i`, or -1 for a malformed, overlong or surrogate sequence. */
export function codePointAt(bytes: Uint8Array, i: number): number {
  const lead = bytes[i];
  if (lead < 0x80) return lead;
  const second = bytes[i + 1];
  if (lead < 0xc2 || (second & 0xc0) !== 0x80) return -1;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | (second & 0x3f);
  const third = bytes[i + 2];
  if ((third & 0xc0) !== 0x80) return -1;
  if (lead < 0xf0) {
    const c = ((lead & 0xf) << 12) | ((second & 0x3f) << 6) | (third & 0x3f);
    return c < 0x800 || (c >= 0xd800 && c <= 0xdfff) ? -1 : c;
  }
  const fourth = bytes[i + 3];
  if (lead > 0xf4 || (fourth & 0xc0) !== 0x80) return -1;
  const c = ((lead & 7) << 18) | ((second & 0x3f) << 12) | ((third & 0x3f) << 6) | (fourth & 0x3f);
  return c < 0x10000 || c > 0x10ffff ? -1 : c;
}

/** The offset of the first byte that is not part of a whole UTF-8 sequence, or -1. */
export function findInvalidUtf8(bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i += sequenceLength(bytes[i])) {
    if (codePointAt(bytes, i) < 0) return i;
  }
  return -1;
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
