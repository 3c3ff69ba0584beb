import { RAW_TEXT_END, RAW_TEXT_START } from '../engine.js';
import { type Token, tokenize } from './markup.js';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', nbsp: '\u00a0' };
const MARK = new RegExp(`<\\?(${RAW_TEXT_START}|${RAW_TEXT_END}) ?\\??>`, 'g');

/** Undoes the escaping of the text that `modules/xslt1.ts` has marked, and drops the marks. */
export function unescapeRawText(markup: string, isHtml: boolean): string {
  if (!markup.includes(`<?${RAW_TEXT_START}`)) return markup;
  let isRaw = false;
  const restore = ({ kind, text }: Token): string => {
    if (kind === 'other' || kind === 'raw') {
      return text.replace(MARK, (_, target) => {
        isRaw = target === RAW_TEXT_START;
        return '';
      });
    }
    // The end mark is lost where a stylesheet copies only some nodes of a fragment.
    if (kind !== 'text' && kind !== 'cdata') isRaw = false;
    if (!isRaw) return text;
    if (kind === 'cdata') return text.slice('<![CDATA['.length, -']]>'.length);
    return text.replace(/&(?:(lt|gt|amp|nbsp)|#(x?[\da-fA-F]+));/g, (_, name, code) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
    );
  };
  return tokenize(markup, isHtml).map(restore).join('');
}
