// Indentation as xsltproc lays it out. saxon-js's own adds white space to mixed content, which changes its text.
import { type Token, tokenize } from './markup.js';

/** Deeper levels are not indented further, or the output would grow with the square of the depth. */
const MAX_LEVEL = 30;

const isText = (token: Token | undefined): boolean =>
  token?.kind === 'text' || token?.kind === 'cdata' || token?.kind === 'raw';

/** Puts each node on its own line, except anywhere within an element that has text or is to be left alone. */
export function indentXml(markup: string, suppressed: string[]): string {
  const tokens = tokenize(markup, false);
  const verbatim = new Set<Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.kind === 'start') {
      open.push(token);
      const localName = token.name.slice(token.name.indexOf(':') + 1);
      if (token.text.includes(' xml:space="preserve"') || suppressed.includes(localName)) verbatim.add(token);
    } else if (token.kind === 'end') {
      if (open.pop()?.name !== token.name) return markup;
    } else if (isText(token) && open.length > 0) {
      verbatim.add(open[open.length - 1]);
    }
  }

  const parts: string[] = [];
  let level = 0;
  let verbatimFrom = Number.POSITIVE_INFINITY;
  for (const [index, token] of tokens.entries()) {
    const isInside = level > verbatimFrom;
    if (token.kind === 'end' && --level === verbatimFrom) verbatimFrom = Number.POSITIVE_INFINITY;
    const previous = tokens[index - 1];
    const closesEmpty = token.kind === 'end' && previous.kind === 'start';
    if (previous && !isInside && !closesEmpty && !isText(token) && !isText(previous)) {
      parts.push(`\n${'  '.repeat(Math.min(level, MAX_LEVEL))}`);
    }
    parts.push(token.text);
    if (token.kind !== 'start') continue;
    if (!isInside && verbatim.has(token)) verbatimFrom = level;
    level++;
  }
  return parts.join('');
}

const BLOCKS = new Set(
  `address area article aside base blockquote body caption center col colgroup dd details dir div dl dt fieldset
   figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html legend li link main menu meta nav
   noframes noscript ol optgroup option p param pre section style summary table tbody td tfoot th thead title tr
   ul`.split(/\s+/),
);
const RUNNING_TEXT = new Set(['p', 'pre', 'param']);

/** Breaks lines only beside the tags of block elements, and never next to text, so that the page looks the same. */
export function indentHtml(markup: string, suppressed: string[]): string {
  const tokens = tokenize(markup, true);
  const open: { index: number; children: number; isVerbatim: boolean }[] = [];
  const breakAfter = new Set<number>();
  for (const [index, token] of tokens.entries()) {
    const closed = token.kind === 'end' ? open.pop() : undefined;
    const parent = open.at(-1);
    if (parent && token.kind !== 'end') parent.children++;
    if (token.kind === 'start') {
      const isVerbatim = parent?.isVerbatim || ['pre', 'textarea', ...suppressed].includes(token.name);
      open.push({ index, children: 0, isVerbatim });
    }
    if (token.kind === 'start' || !BLOCKS.has(token.name) || parent?.isVerbatim) continue;
    if (closed && closed.children > 1 && !closed.isVerbatim && !RUNNING_TEXT.has(token.name)) {
      if (!isText(tokens[closed.index + 1])) breakAfter.add(closed.index);
      if (!isText(tokens[index - 1])) breakAfter.add(index - 1);
    }
    const next = tokens[index + 1];
    const hasSibling = next !== undefined && next.kind !== 'end' && !isText(next);
    if (hasSibling && parent && !RUNNING_TEXT.has(tokens[parent.index].name)) breakAfter.add(index);
  }
  return tokens.map(({ text }, index) => (breakAfter.has(index) ? `${text}\n` : text)).join('');
}
