import { nearest } from '@xylem/base';

const MAX_LISTED = 8;
const MAX_QUOTED = 60;

export const tag = (name: string): string => `<${name}>`;

export function quote(value: string): string {
  return JSON.stringify(
    value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED).replace(/[\ud800-\udbff]$/, '')}…` : value,
  );
}

/** "a, b or c", kept short. */
export function list(items: readonly string[], conjunction: 'or' | 'and' = 'or'): string {
  if (items.length > MAX_LISTED) {
    return `${items.slice(0, MAX_LISTED - 1).join(', ')} ${conjunction} ${items.length - MAX_LISTED + 1} others`;
  }
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function didYouMean(word: string, candidates: Iterable<string>, show = quote): string | undefined {
  const match = nearest(word, candidates);
  return match && `Did you mean ${show(match)}?`;
}
