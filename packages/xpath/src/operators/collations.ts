import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { CODEPOINT_COLLATION, FN_NAMESPACE } from '../model/namespaces.js';
import { ucaCollation } from './uca.js';

/** Where a substring lies, in UTF-16 code units. */
export type Match = readonly [start: number, end: number];

export interface Collation {
  compare(a: string, b: string): number;
  equals(a: string, b: string): boolean;
  /** The same for strings that are equal, and in their order by code points. Not every collation has one. */
  key?(text: string): string;
  /** The first minimal match of `part`, optionally held to one end of `text`. */
  find(text: string, part: string, anchor?: 'start' | 'end'): Match | undefined;
}

const HTML_COLLATION = `${FN_NAMESPACE}/collation/html-ascii-case-insensitive`;
const UCA_COLLATION = 'http://www.w3.org/2013/collation/UCA';

/** JavaScript's own order is by code units, which puts astral characters before U+E000. */
function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    return (x < 0xd800 || y < 0xd800 ? x < y : (a.codePointAt(i) as number) < (b.codePointAt(i) as number)) ? -1 : 1;
  }
  return Math.sign(a.length - b.length);
}

export const CODEPOINTS: Collation = {
  compare: compareCodePoints,
  equals: (a, b) => a === b,
  key: (text) => text,
  find(text, part, anchor) {
    if (anchor === 'start') return text.startsWith(part) ? [0, part.length] : undefined;
    if (anchor === 'end') return text.endsWith(part) ? [text.length - part.length, text.length] : undefined;
    const start = text.indexOf(part);
    return start < 0 ? undefined : [start, start + part.length];
  },
};

function foldAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

const ASCII_CASELESS: Collation = {
  compare: (a, b) => compareCodePoints(foldAscii(a), foldAscii(b)),
  equals: (a, b) => foldAscii(a) === foldAscii(b),
  key: foldAscii,
  find: (text, part, anchor) => CODEPOINTS.find(foldAscii(text), foldAscii(part), anchor),
};

/** The collation with this URI, or the default one. */
export function collationFor(context: Context, uri: string = context.staticContext.defaultCollation): Collation {
  if (uri === CODEPOINT_COLLATION) return CODEPOINTS;
  const { staticContext, session } = context;
  const isRelative = !uri.includes(':') && URL.canParse(uri, staticContext.baseUrl);
  const absolute = isRelative ? new URL(uri, staticContext.baseUrl).href : uri;
  const builtIn = staticContext.collationAlias(absolute) ?? absolute;
  return session.memo(`collation ${builtIn}`, () => findCollation(builtIn));
}

function findCollation(uri: string): Collation {
  if (uri === CODEPOINT_COLLATION) return CODEPOINTS;
  if (uri === HTML_COLLATION) return ASCII_CASELESS;
  if (uri === UCA_COLLATION || uri.startsWith(`${UCA_COLLATION}?`))
    return ucaCollation(uri.slice(UCA_COLLATION.length + 1));
  const hint = `The collations are ${CODEPOINT_COLLATION}, ${HTML_COLLATION} and ${UCA_COLLATION}.`;
  return fail('FOCH0002', `There is no collation "${uri}"`, hint);
}
