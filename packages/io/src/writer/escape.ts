import { isNCName, isXmlChar, XmlError } from '@xylem/base';
import { quoteCharacter } from '../binary/codec.js';

/** What the output can hold as it is. Without one: XML 1.0 in a Unicode encoding. */
export interface Repertoire {
  readonly version?: '1.0' | '1.1';
  /** Asked about characters from U+007F on. */
  readonly canEncode?: (codePoint: number) => boolean;
}

/** Bits of `SPECIAL`: the places where an ASCII character needs a closer look. */
export const IN_TEXT = 1;
export const IN_ATTRIBUTE = 2;
const IN_CDATA = 4;
const ANYWHERE = 7;

export const SPECIAL = Uint8Array.from({ length: 128 }, (_, c) => {
  if (c === 0x9 || c === 0xa || c === 0x22) return IN_ATTRIBUTE;
  if (c === 0x26 || c === 0x3c || c === 0x3e) return IN_TEXT | IN_ATTRIBUTE;
  return c < 0x20 || c === 0x7f ? ANYWHERE : 0;
});

export function cannotWrite(code: string, message: string, hint?: string): XmlError {
  return new XmlError('failure', hint ? { code, message, hint } : { code, message });
}

/** For element content. A carriage return becomes a reference, as a parser would turn it into a line feed. */
export function escapeText(text: string, repertoire?: Repertoire): string {
  return withReferences(text, IN_TEXT, repertoire);
}

/** For a value in double quotes. Tabs and line ends become references, as a parser would turn them into spaces. */
export function escapeAttribute(value: string, repertoire?: Repertoire): string {
  return withReferences(value, IN_ATTRIBUTE, repertoire);
}

/** A CDATA section, split around `]]>` and around what needs a character reference. */
export function cdataMarkup(text: string, repertoire?: Repertoire): string {
  return `<![CDATA[${withReferences(text.replaceAll(']]>', ']]]]><![CDATA[>'), IN_CDATA, repertoire)}]]>`;
}

export function commentMarkup(text: string, repertoire?: Repertoire): string {
  if (text.includes('--') || text.endsWith('-')) {
    throw cannotWrite('bad-comment', 'A comment cannot contain "--" or end with "-"');
  }
  return `<!--${checkLiteral(text, 'a comment', repertoire)}-->`;
}

export function processingInstructionMarkup(target: string, data: string, repertoire?: Repertoire): string {
  if (!isNCName(target) || target.toLowerCase() === 'xml') {
    throw cannotWrite('bad-name', `${JSON.stringify(target)} cannot be the target of a processing instruction`);
  }
  if (data.includes('?>')) {
    throw cannotWrite('bad-processing-instruction', 'A processing instruction cannot contain "?>"');
  }
  return checkLiteral(`<?${target}${data && ' '}${data}?>`, 'a processing instruction', repertoire);
}

/** Returns text for a place where references are not recognised, or throws if it would need one. */
export function checkLiteral(text: string, place: string, repertoire?: Repertoire): string {
  for (let i = 0; i < text.length; i++) {
    const c = text.codePointAt(i) as number;
    if (c < 0x80 && (c === 0xd || SPECIAL[c] !== ANYWHERE)) continue;
    if (needsReference(c, text, i, repertoire)) {
      throw cannotWrite(
        'unencodable-character',
        `${quoteCharacter(text, i)} needs a character reference in this output, and ${place} cannot hold one`,
        repertoire?.canEncode && 'Write the document in UTF-8.',
      );
    }
    if (c > 0xffff) i++;
  }
  return text;
}

function withReferences(text: string, place: number, repertoire: Repertoire | undefined): string {
  let result = '';
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80 && (SPECIAL[unit] & place) === 0) continue;
    const c = text.codePointAt(i) as number;
    const next = i + (c > 0xffff ? 2 : 1);
    if (c === 0x9 || c === 0xa || c === 0xd || (c >= 0x20 && c < 0x7f) || needsReference(c, text, i, repertoire)) {
      result += text.slice(start, i) + (place === IN_CDATA ? `]]>${reference(c)}<![CDATA[` : reference(c));
      start = next;
    }
    i = next - 1;
  }
  return start === 0 ? text : result + text.slice(start);
}

function reference(c: number): string {
  switch (c) {
    case 0x22:
      return '&quot;';
    case 0x26:
      return '&amp;';
    case 0x3c:
      return '&lt;';
    case 0x3e:
      return '&gt;';
    default:
      return `&#x${c.toString(16).toUpperCase()};`;
  }
}

/** For a control character or one beyond ASCII. Throws if XML has no way to write it. */
function needsReference(c: number, text: string, index: number, repertoire: Repertoire | undefined): boolean {
  if (!isXmlChar(c, repertoire?.version)) {
    const before = index === 0 ? '' : ` (after ${JSON.stringify(text.slice(Math.max(0, index - 20), index))})`;
    throw cannotWrite(
      'illegal-character',
      `The character ${quoteCharacter(text, index)}${before} is not allowed in XML`,
      c >= 0xd800 && c <= 0xdfff
        ? 'It is half of a surrogate pair: the string was cut inside a character.'
        : 'Remove it, or write the value as base64.',
    );
  }
  // XML 1.1 restricts the control characters, and reads NEL and LS as line ends.
  if (repertoire?.version === '1.1' && (c < 0xa0 || c === 0x2028)) return true;
  return c >= 0x7f && repertoire?.canEncode?.(c) === false;
}
