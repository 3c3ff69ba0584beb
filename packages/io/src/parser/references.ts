// References in text that is already a string: attribute values, entity values, and the slow path of content.
import { isName, isNameChar, isXmlChar } from '@xylem/base';
import { BARE_AMPERSAND, clip, type Problem, unterminatedReference } from './problems.js';

export function predefinedEntity(name: string): string | undefined {
  switch (name) {
    case 'amp':
      return '&';
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
    default:
      return undefined;
  }
}

/** The end of the run of name characters that starts at `start`. */
export function nmtokenEnd(text: string, start: number): number {
  let i = start;
  while (i < text.length) {
    const c = text.codePointAt(i) as number;
    if (!isNameChar(c)) break;
    i += c > 0xffff ? 2 : 1;
  }
  return i;
}

/** The code point that the part of a character reference after "&#" names, or NaN. */
export function referencedCodePoint(digits: string): number {
  return /^(?:\d+|x[\da-fA-F]+)$/.test(digits) ? Number(digits[0] === 'x' ? `0${digits}` : digits) : Number.NaN;
}

export type Reference =
  | { kind: 'character'; value: string; end: number }
  | { kind: 'entity'; name: string; end: number }
  | { kind: 'broken'; problem: Problem };

/** Reads the reference whose "&" is at `start`. */
export function readReference(text: string, start: number, xml11: boolean): Reference {
  const isCharacter = text[start + 1] === '#';
  const from = start + (isCharacter ? 2 : 1);
  const stop = nmtokenEnd(text, from);
  const body = text.slice(from, stop);
  if (!isCharacter) {
    if (!isName(body)) return { kind: 'broken', problem: BARE_AMPERSAND };
    if (text[stop] !== ';') return { kind: 'broken', problem: unterminatedReference(body) };
    return { kind: 'entity', name: body, end: stop + 1 };
  }
  const c = referencedCodePoint(body);
  if (Number.isNaN(c) || text[stop] !== ';') {
    const message = `"&#${clip(body)}" is not a character reference`;
    const hint = 'Write decimal digits as in &#233; or, after a small x, hexadecimal ones as in &#xE9;.';
    return { kind: 'broken', problem: { code: 'character-reference', message, hint } };
  }
  if (isXmlChar(c, xml11 ? '1.1' : '1.0')) return { kind: 'character', value: String.fromCodePoint(c), end: stop + 1 };
  let hint: string | undefined;
  if (c >= 0xd800 && c <= 0xdfff)
    hint = 'This is half of a surrogate pair. Refer to the whole character, as in &#x1F600;.';
  else if (c > 0 && c < 0x20)
    hint = 'Only XML 1.1 allows references to control characters. Remove it, or declare version="1.1".';
  const message = `&#${clip(body)}; refers to a character that is not allowed in XML`;
  return { kind: 'broken', problem: { code: 'wfc-legal-character', message, hint } };
}

/** Expands character references and predefined entities in text where they were all found legal. */
export function expandCheckedReferences(text: string): string {
  let result = '';
  let from = 0;
  for (let at = text.indexOf('&'); at >= 0; at = text.indexOf('&', from)) {
    const stop = text.indexOf(';', at);
    const isCharacter = text.charCodeAt(at + 1) === 0x23;
    const value = isCharacter
      ? String.fromCodePoint(referencedCodePoint(text.slice(at + 2, stop)))
      : predefinedEntity(text.slice(at + 1, stop));
    result += text.slice(from, at) + value;
    from = stop + 1;
  }
  return result + text.slice(from);
}
