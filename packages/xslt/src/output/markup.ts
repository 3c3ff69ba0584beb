// Splits serialized XML or HTML into its constructs. Disabled output escaping can make it malformed, so nothing fails.

export type TokenKind = 'start' | 'end' | 'empty' | 'text' | 'cdata' | 'raw' | 'other';

export interface Token {
  /** `raw` is the content of an HTML script or style; `other` a comment, processing instruction or DOCTYPE. */
  kind: TokenKind;
  text: string;
  /** Of a tag; lower case in HTML. */
  name: string;
}

const CONSTRUCT = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!(?:"[^"]*"|[^>])*>?/.source;
const TAG = /<(\/?)([^\s/<>"'=!?]+)(?:[^"<>]+|"[^"]*")*>?/.source;
const VOID = new Set(
  'area base basefont br col embed frame hr img input isindex keygen link meta param source track wbr'.split(' '),
);

export function tokenize(markup: string, isHtml: boolean): Token[] {
  const instruction = isHtml ? /<\?[^>]*>?/ : /<\?.*?(?:\?>|$)/;
  const pattern = new RegExp(`${TAG}|${CONSTRUCT}|${instruction.source}|<?[^<]*`, 'sy');
  const tokens: Token[] = [];
  while (pattern.lastIndex < markup.length) {
    const [text, slash, written] = pattern.exec(markup) as RegExpExecArray;
    if (written === undefined) {
      tokens.push({ kind: text.startsWith('<![') ? 'cdata' : /^<[!?]/.test(text) ? 'other' : 'text', text, name: '' });
      continue;
    }
    const name = isHtml ? written.toLowerCase() : written;
    const kind = slash ? 'end' : text.endsWith('/>') || (isHtml && VOID.has(name)) ? 'empty' : 'start';
    tokens.push({ kind, text, name });
    if (isHtml && kind === 'start' && (name === 'script' || name === 'style')) {
      const content = new RegExp(`.*?(?=</${name}|$)`, 'isy');
      content.lastIndex = pattern.lastIndex;
      const raw = content.exec(markup)?.[0];
      if (raw) tokens.push({ kind: 'raw', text: raw, name: '' });
      pattern.lastIndex = content.lastIndex;
    }
  }
  return tokens;
}
