import { isNameChar, isNameStartChar, isXmlChar } from '@xylem/base';

const escapeOf = (code: number): string =>
  `_x${code
    .toString(16)
    .toUpperCase()
    .padStart(code > 0xffff ? 8 : 4, '0')}_`;

/** An SQL identifier as an XML name, with the `_xHHHH_` escapes of SQL/XML and .NET. */
export function encodeName(name: string): string {
  if (name === '') return '_x_';
  let encoded = '';
  for (let i = 0; i < name.length; i++) {
    const code = name.codePointAt(i) as number;
    const allowed = (i === 0 ? isNameStartChar(code) : isNameChar(code)) && code !== 0x3a && code <= 0xffff;
    const reserved = (code === 0x5f && /x/i.test(name.charAt(i + 1))) || (i === 0 && /^xml/i.test(name));
    encoded += allowed && !reserved && isPortable(code) ? name[i] : escapeOf(code);
    if (code > 0xffff) i++;
  }
  return encoded;
}

/** XML 1.0's fifth edition allows symbols in names, which .NET and Java still reject. */
const isPortable = (code: number): boolean => code < 0x100 || /[\p{L}\p{M}\p{Nd}]/u.test(String.fromCharCode(code));

export function decodeName(name: string): string {
  if (name === '_x_') return '';
  return name.replace(/_x([\da-f]{8}|[\da-f]{6}|[\da-f]{4})_/gi, (whole, hex) => {
    const code = Number.parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const isEscaped = (code: number): boolean => code === 0x5f || !isXmlChar(code);

/** Replaces the characters that XML forbids with `_xHHHH_`, and protects text that already looks so. */
export function encodeText(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x([\dA-F]{4}))/gu, (character, hex) =>
    hex === undefined || isEscaped(Number.parseInt(hex, 16)) ? escapeOf(character.charCodeAt(0)) : character,
  );
}

export function decodeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x(00[01][0-8BCEF]|001[9AD]|005F|FFF[EF]|D[89A-F][\dA-F]{2})_/g, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
