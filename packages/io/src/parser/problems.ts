// The wording of well-formedness errors that more than one scanner raises, and the hints for common slips.
import { nearest } from '@xylem/base';
import { undecodable } from '../encoding/transcoder.js';
import { codePointAt, hex } from '../encoding/utf8.js';
import type { Input } from './input.js';

export interface Problem {
  code: string;
  message: string;
  hint?: string;
}

/** Keeps a name or value from the document short enough for a message. */
export function clip(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77).replace(/[\ud800-\udbff]$/, '')}...` : text;
}

export function describeCharacter(c: number | undefined): string {
  if (c === undefined) return 'the end of the input';
  if (c === 0x20 || c === 0x9) return 'a space';
  if (c === 0xa) return 'the end of the line';
  const code = `U+${hex(c, 4)}`;
  const character = String.fromCodePoint(c);
  if (/[\p{C}\p{Z}]/u.test(character)) return code;
  return c === 0x22 ? `'"'` : c < 0x7f ? `"${character}"` : `"${character}" (${code})`;
}

function characterHint(c: number | undefined): string | undefined {
  if (c === undefined) return 'The file may have been cut off.';
  if ((c >= 0x2018 && c <= 0x201f) || c === 0xab || c === 0xbb || c === 0x2033) {
    return 'This is a curly quote, as word processors write them. Use straight quotes: " or \'.';
  }
  if (c === 0xa0) return 'This is a no-break space, often from copying off a web page. Use an ordinary space.';
  if (c === 0xfeff) return 'This is a byte order mark, which may stand only once, at the very start of a file.';
  return c === 0x200b ? 'This is an invisible zero-width space. Delete it.' : undefined;
}

/** `what` was expected where the character `c` stands. */
export function expected(what: string, c: number | undefined, hint?: string): Problem {
  return {
    code: 'syntax',
    message: `Expected ${what}, but found ${describeCharacter(c)}`,
    hint: characterHint(c) ?? hint,
  };
}

/** As `expected`, unless the real trouble at `offset` is a byte that is no character. */
export function expectedAt(what: string, input: Input, offset: number, hint?: string): Problem {
  if (offset >= input.end) {
    if (!input.entity) return expected(what, undefined);
    return { code: 'entity-nesting', message: `Expected ${what}, but the entity &${input.entity}; ends here` };
  }
  if (input.legalCharacter(offset, false) === 0) return illegalCharacter(input, offset, false);
  return expected(what, codePointAt(input.bytes, offset), hint);
}

export function illegalCharacter(input: Input, offset: number, xml11: boolean): Problem {
  const c = codePointAt(input.bytes, offset);
  if (c < 0) {
    const sample = input.bytes.subarray(offset, Math.min(input.end, offset + 2048));
    return undecodable(`The byte 0x${hex(input.bytes[offset], 2)}`, 'UTF-8', sample);
  }
  let hint = 'Remove it. XML 1.0 cannot carry it, not even as a character reference; send binary data as base64.';
  if (c === 0) hint = 'The file may be UTF-16 without a byte order mark, binary, or padded with zeros.';
  else if (xml11 && c < 0xa0) hint = `XML 1.1 allows it only as a character reference: &#x${hex(c, 1)};`;
  const message = `The ${c < 0xa0 ? 'control ' : ''}character U+${hex(c, 4)} is not allowed in XML`;
  return { code: 'illegal-character', message, hint };
}

export const BARE_AMPERSAND: Problem = {
  code: 'bare-ampersand',
  message: '"&" must start a reference such as &amp; or &#169;',
  hint: 'Write a literal "&" as &amp;, in URLs too.',
};

export function unterminatedReference(name: string): Problem {
  return {
    code: 'bare-ampersand',
    message: `"&${clip(name)}" is not a reference, as no ";" ends it`,
    hint: 'Write a literal "&" as &amp;, in URLs too. If a reference was meant, add the ";".',
  };
}

/** The HTML entities that turn up in XML most often. */
const HTML_ENTITIES =
  'nbsp=160 copy=169 reg=174 trade=8482 euro=8364 pound=163 yen=165 cent=162 sect=167 para=182 deg=176 times=215 ' +
  'middot=183 bull=8226 hellip=8230 ndash=8211 mdash=8212 lsquo=8216 rsquo=8217 ldquo=8220 rdquo=8221 laquo=171 ' +
  'raquo=187 shy=173 szlig=223 agrave=224 aacute=225 auml=228 aring=229 ccedil=231 egrave=232 eacute=233 ecirc=234 ' +
  'iacute=237 ntilde=241 oacute=243 ouml=246 oslash=248 uacute=250 uuml=252 Auml=196 Eacute=201 Ouml=214 Uuml=220';

export function undeclaredEntity(name: string, declared: Iterable<string>): Problem {
  const html = HTML_ENTITIES.split(' ').find((entry) => entry.startsWith(`${name}=`));
  const similar = html ? undefined : nearest(name, ['amp', 'lt', 'gt', 'quot', 'apos', ...declared]);
  let hint =
    'XML predefines only &amp; &lt; &gt; &quot; and &apos;. Use the character itself, or declare the entity in a DOCTYPE.';
  if (html)
    hint = `&${name}; is HTML; XML does not predefine it. Write &#${html.slice(name.length + 1)}; or the character itself.`;
  else if (similar) hint = `Did you mean &${similar};?`;
  return { code: 'wfc-entity-declared', message: `The entity &${clip(name)}; is not declared`, hint };
}

export function colonInName(what: string, name: string): Problem {
  return { code: 'nsc-no-colon', message: `The ${what} "${clip(name)}" may not contain a colon` };
}

export const HTML_HINT =
  'This looks like an HTML page, not XML; a download may have returned an error or login page. To read HTML, use loadHtml.';

/** For a document that starts with something other than markup. */
export function foreignFormatHint(start: string): string | undefined {
  if (/^[[{]/.test(start)) return 'This looks like JSON, not XML.';
  if (start.startsWith('PK\x03\x04')) return 'This is a ZIP archive (as .docx and .xlsx files are). Unpack it first.';
  if (start.startsWith('%PDF')) return 'This is a PDF file, not XML.';
  if (start.startsWith('&lt;')) return 'This XML has been escaped once too often: it has &lt; in place of "<".';
  if (start.startsWith('ï»¿')) return 'This is a byte order mark that was decoded in the wrong encoding. Delete it.';
  return start.startsWith('\ufeff') ? characterHint(0xfeff) : undefined;
}
