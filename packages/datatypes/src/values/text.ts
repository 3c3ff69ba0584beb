export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** Whether the text has no tab, line feed or carriage return. */
export function isReplaced(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c <= 0xd && (c === 0x9 || c === 0xa || c === 0xd)) return false;
  }
  return true;
}

/** Whether the only white space is single spaces between other characters. */
export function isCollapsed(text: string): boolean {
  const last = text.length - 1;
  for (let i = 0; i <= last; i++) {
    const c = text.charCodeAt(i);
    if (c > 0x20) continue;
    if (c === 0x20 ? i === 0 || i === last || text.charCodeAt(i + 1) === 0x20 : c === 0x9 || c === 0xa || c === 0xd) {
      return false;
    }
  }
  return true;
}

export function replaceWhiteSpace(text: string): string {
  return isReplaced(text) ? text : text.replace(/[\t\n\r]/g, ' ');
}

export function collapseWhiteSpace(text: string): string {
  if (isCollapsed(text)) return text;
  // A single space is no match, since each match costs memory.
  const spaced = text.replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ');
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

/** Applies the `whiteSpace` facet. Text that needs no change is returned without a copy. */
export function normalizeWhiteSpace(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === 'collapse') return collapseWhiteSpace(text);
  return whiteSpace === 'replace' ? replaceWhiteSpace(text) : text;
}

/** The items of a list, which any white space separates. */
export function splitList(text: string): string[] {
  const collapsed = collapseWhiteSpace(text);
  return collapsed === '' ? [] : collapsed.split(' ');
}

/** The length in characters, of which a surrogate pair is one. */
export function codePointLength(text: string): number {
  let length = text.length;
  for (let i = 1; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00 && (text.charCodeAt(i - 1) & 0xfc00) === 0xd800) length--;
  }
  return length;
}

/** The value of an xs:boolean literal, or nothing for any other text. */
export function parseBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}

export function isLanguage(text: string): boolean {
  let length = 0;
  let primary = true;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === 0x2d && length > 0) {
      length = 0;
      primary = false;
    } else if (((c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a) || (!primary && c >= 0x30 && c <= 0x39)) {
      if (++length > 8) return false;
    } else return false;
  }
  return length > 0;
}
