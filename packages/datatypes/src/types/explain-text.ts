import { isNameChar, isNameStartChar, isQName } from '@xylem/base';
import { base64Length, isHexText } from '../values/binary.js';
import { isLanguage } from '../values/text.js';
import type { Explanation } from './model.js';

export const EMPTY = 'it is empty';
/** Longer texts are not searched for what their author meant. */
export const MAX_GUESS_LENGTH = 100;

/** A character in words that show it even when it is invisible. */
export function describeCharacter(character: string): string {
  if (character === ' ') return 'a space';
  const code = `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
  if (character === '\u00a0') return `a no-break space (${code})`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return `the character ${code}`;
  if (character === '"') return 'a quotation mark';
  return character < '\u0080' ? `"${character}"` : `"${character}" (${code})`;
}

export function write(text: string): string {
  return `Write "${text}".`;
}

export function explainWhiteSpace(): Explanation {
  return { message: 'its white space is not normalized' };
}

export function explainBoolean(text: string): Explanation {
  const message = 'expected "true", "false", "1" or "0"';
  if (text === '') return { message: `${EMPTY}; ${message}` };
  if (/^(true|false)$/i.test(text))
    return { message: 'a boolean is written in lower case', hint: write(text.toLowerCase()) };
  if (/^(yes|y|t|on)$/i.test(text)) return { message, hint: write('true') };
  return /^(no|n|f|off)$/i.test(text) ? { message, hint: write('false') } : { message };
}

export function explainLanguage(text: string): Explanation {
  const message = text === '' ? EMPTY : 'expected a language tag such as "en" or "de-CH"';
  const tag = text.replace(/[_ ]/g, '-');
  return text.length <= MAX_GUESS_LENGTH && isLanguage(tag) ? { message, hint: write(tag) } : { message };
}

export function explainName(text: string, kind: 'NMTOKEN' | 'Name' | 'NCName'): Explanation {
  for (const character of text) {
    if (!isNameChar(character.codePointAt(0) as number) || (character === ':' && kind === 'NCName')) {
      return { message: `it cannot contain ${describeCharacter(character)}` };
    }
  }
  const first = text.codePointAt(0);
  if (first === undefined) return { message: EMPTY };
  if (isNameStartChar(first)) return { message: 'expected a name' };
  const message = `it cannot start with ${/^\d/.test(text) ? 'a digit' : describeCharacter(String.fromCodePoint(first))}`;
  return { message, hint: 'Start it with a letter or "_".' };
}

export function explainQName(text: string): Explanation {
  const parts = text.split(':', 3);
  if (isQName(text)) {
    return {
      message: `the prefix "${parts[0]}" is not declared`,
      hint: `Declare it with xmlns:${parts[0]}="…" on this element or one around it.`,
    };
  }
  if (parts.length > 2) return { message: 'it can contain only one ":"' };
  if (parts.length === 2 && parts.includes(''))
    return { message: 'it needs a prefix before the ":" and a name after it' };
  return explainName(parts.find((part) => !isQName(part)) ?? text, 'NCName');
}

export function explainHex(text: string): Explanation {
  const wrong = /[^0-9A-Fa-f]/u.exec(text);
  if (!wrong) return { message: `it has an odd number of digits (${text.length}), and each byte takes two` };
  const message = `${describeCharacter(wrong[0])} is not a hexadecimal digit`;
  const digits = text.length <= MAX_GUESS_LENGTH ? text.replace(/^(0x|#)|[ :-]/gi, '') : '';
  return digits !== '' && isHexText(digits) ? { message, hint: write(digits) } : { message };
}

export function explainBase64(text: string): Explanation {
  const wrong = /[^A-Za-z0-9+/= ]/u.exec(text);
  if (wrong) {
    const message = `${describeCharacter(wrong[0])} at position ${wrong.index + 1} is not a base64 character`;
    if (text.startsWith('data:')) return { message, hint: 'Leave out the "data:…;base64," at the start.' };
    if (!/[-_]/.test(wrong[0])) return { message };
    return { message, hint: 'If this is URL-safe base64, replace "-" with "+" and "_" with "/".' };
  }
  const digits = text.replaceAll(' ', '');
  if (/=[^=]|===/.test(digits)) return { message: '"=" can stand only at the end, once or twice' };
  if (digits.length % 4 === 0) return { message: 'the last character before the "=" has bits that belong to no byte' };
  const message = `its length (${digits.length}) is not a multiple of 4`;
  const padding = '='.repeat(4 - (digits.length % 4));
  if (base64Length(digits + padding) < 0) return { message, hint: 'The data may have been cut short.' };
  return { message, hint: `Add "${padding}" at the end, unless the data was cut short.` };
}
