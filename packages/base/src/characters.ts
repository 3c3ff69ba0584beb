// The character classes of XML 1.0 fifth edition, whose names are also those of XML 1.1.

export function isNameStartChar(c: number): boolean {
  if (c < 0x80) return (c >= 0x61 && c <= 0x7a) || (c >= 0x41 && c <= 0x5a) || c === 0x5f || c === 0x3a;
  if (c < 0x2000) return c >= 0xc0 && c !== 0xd7 && c !== 0xf7 && (c < 0x300 || c >= 0x370) && c !== 0x37e;
  if (c < 0x3001) return c === 0x200c || c === 0x200d || (c >= 0x2070 && c <= 0x218f) || (c >= 0x2c00 && c <= 0x2fef);
  return c <= 0xd7ff || (c >= 0xf900 && c <= 0xfdcf) || (c >= 0xfdf0 && c <= 0xfffd) || (c >= 0x10000 && c <= 0xeffff);
}

export function isNameChar(c: number): boolean {
  if (isNameStartChar(c)) return true;
  if (c < 0x80) return (c >= 0x30 && c <= 0x39) || c === 0x2d || c === 0x2e;
  return c === 0xb7 || (c >= 0x300 && c <= 0x36f) || c === 0x203f || c === 0x2040;
}

/** The Char production. XML 1.1 allows its control characters only as character references. */
export function isXmlChar(c: number, version: '1.0' | '1.1' = '1.0'): boolean {
  if (c < 0x20) return version === '1.1' ? c > 0 : c === 0x9 || c === 0xa || c === 0xd;
  return c <= 0xd7ff || (c >= 0xe000 && c <= 0xfffd) || (c >= 0x10000 && c <= 0x10ffff);
}

export function isNmtoken(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const c = text.codePointAt(i) as number;
    if (!isNameChar(c)) return false;
    if (c > 0xffff) i++;
  }
  return text.length > 0;
}

export function isName(text: string): boolean {
  return isNmtoken(text) && isNameStartChar(text.codePointAt(0) as number);
}

export function isNCName(text: string): boolean {
  return isName(text) && !text.includes(':');
}

export function isQName(text: string): boolean {
  const colon = text.indexOf(':');
  return colon < 0 ? isName(text) : isName(text.slice(0, colon)) && isNCName(text.slice(colon + 1));
}

/** Whether the text holds nothing but XML's four white space characters. */
export function isWhitespace(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c !== 0x20 && c !== 0xa && c !== 0x9 && c !== 0xd) return false;
  }
  return true;
}

/**
 * An equal string with storage of its own. Strings from the parser may be views on a 64 KB piece of the input, which
 * they keep alive; copy the few that you hold on to while streaming a large file.
 */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
