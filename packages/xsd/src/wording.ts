// Phrases that messages share.
import { nearest } from '@xylem/base';

const MAX_LISTED = 8;
const MAX_QUOTED = 60;

/** `a, b or c`, cut short where there are many. */
export function list(items: readonly string[], conjunction: 'or' | 'and' = 'or'): string {
  if (items.length > MAX_LISTED) {
    const shown = items.slice(0, MAX_LISTED - 2);
    return `${shown.join(', ')} ${conjunction} ${items.length - shown.length} more`;
  }
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** A value in double quotes, on one line and of bounded length. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 3).replace(/[\ud800-\udbff]$/, '')}…` : text;
  const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  const visible = (c: string): string => escapes[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${shown.replace(/[\p{Cc}\u00a0\u200b-\u200f\u2028-\u202e\ufeff]/gu, visible)}"`;
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`;
}

export function describeNamespace(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace "${namespace}"`;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const meant = nearest(word, candidates);
  return meant === undefined ? undefined : `Did you mean ${quote(meant)}?`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const ALLOWED_IN_1_1 = "XSD 1.1 allows this: use --xsd-version 1.1, or the option { xsdVersion: '1.1' }.";
