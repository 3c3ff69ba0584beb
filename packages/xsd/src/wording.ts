// Phrases that messages share.
import { nearest } from '@xylem/base';

const MAX_LISTED = 8;
const MAX_COMPARED = 200;
const MAX_QUOTED = 60;

/** `a, b or c`, cut short where there are many. Only the items that are shown get formatted. */
export function listOf<T>(items: readonly T[], format: (item: T) => string, conjunction: 'or' | 'and' = 'or'): string {
  const isLong = items.length > MAX_LISTED;
  const shown = (isLong ? items.slice(0, MAX_LISTED - 2) : items).map((item) => format(item));
  if (isLong) shown.push(`${items.length - shown.length} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function list(items: readonly string[], conjunction: 'or' | 'and' = 'or'): string {
  return listOf(items, String, conjunction);
}

/** The candidate that a word most likely misspells. Of thousands, only those that differ in one spot are compared. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  return nearest(
    word,
    all.length > MAX_COMPARED ? all.filter((it) => differsOnce(word, it)).slice(0, MAX_COMPARED) : all,
  );
}

function differsOnce(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  if (Math.abs(a.length - b.length) > 2) return false;
  let head = 0;
  while (head < shorter && (a.charCodeAt(head) | 0x20) === (b.charCodeAt(head) | 0x20)) head++;
  let tail = 0;
  while (head + tail < shorter && a.charCodeAt(a.length - 1 - tail) === b.charCodeAt(b.length - 1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail <= 2;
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
  const meant = closest(word, candidates);
  return meant === undefined ? undefined : `Did you mean ${quote(meant)}?`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const ALLOWED_IN_1_1 = "XSD 1.1 allows this: use --xsd-version 1.1, or the option { xsdVersion: '1.1' }.";
