import { XmlError } from '@xylem/base';
import { type Token, tokenize } from './markup.js';

const NON_ASCII = /[^\0-\x7f]/gu;
const ATTRIBUTE_VALUE = /"[^"]*"/g;

export interface Encoded {
  text: string;
  bytes: Uint8Array;
}

/** Encodes a serialized result, writing the characters that the encoding lacks in the way that `method` has. */
export async function encode(text: string, encoding: string, method: string, bom?: boolean): Promise<Encoded> {
  if (/^utf-?8$/i.test(encoding)) return { text, bytes: new TextEncoder().encode(bom ? `\ufeff${text}` : text) };
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding) || /^(base64|hex|binary)$/i.test(encoding)) {
    throw new XmlError('failure', { code: 'SESU0007', message: `The output encoding "${encoding}" is not supported` });
  }
  if (/^(utf|ucs)/i.test(encoding)) {
    return { text, bytes: iconv.encode(text, encoding, { addBOM: bom ?? !/[bl]e$/i.test(encoding) }) };
  }

  const lacking = new Set<string>();
  for (const character of new Set(text.match(NON_ASCII))) {
    if (iconv.decode(iconv.encode(character, encoding), encoding) !== character || character === '\ufffd') {
      lacking.add(character);
    }
  }
  const escapeWith = (part: string, write: (character: string) => string): string =>
    part.replace(NON_ASCII, (character) => (lacking.has(character) ? write(character) : character));
  const check = (part: string, where: string): string =>
    escapeWith(part, (character) => {
      const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
      throw new XmlError('failure', {
        code: 'SERE0008',
        message: `"${character}" (U+${code}) cannot be written in ${encoding}, and ${where} has no character references`,
        hint: 'Set the encoding of xsl:output to UTF-8.',
      });
    });

  function escapeToken({ kind, text }: Token): string {
    if (kind === 'text') return escapeWith(text, reference);
    if (kind === 'cdata') return escapeWith(text, (c) => `]]>${reference(c)}<![CDATA[`).replaceAll('<![CDATA[]]>', '');
    if (kind === 'raw') return check(text, 'a script or style');
    if (kind === 'other') return check(text, 'a comment, processing instruction or DOCTYPE');
    const tag = text.replace(ATTRIBUTE_VALUE, (value) => escapeWith(value, reference));
    return check(tag, 'a name');
  }

  let escaped = text;
  if (lacking.size > 0) {
    if (method === 'json') escaped = escapeWith(text, jsonEscape);
    else if (method === 'text' || method === 'adaptive') check(text, 'text output');
    else
      escaped = tokenize(text, method === 'html')
        .map(escapeToken)
        .join('');
  }
  return { text: escaped, bytes: iconv.encode(escaped, encoding) };
}

const reference = (character: string): string => `&#${character.codePointAt(0)};`;

const jsonEscape = (character: string): string =>
  character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
