import { badOption } from '../checker.js';

/** Part `index`, from 1, of `count` even parts. Items are dealt in turn, so that a folder of large files is spread. */
export function shard<T>(items: readonly T[], index: number, count: number): T[] {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw badOption(`There is no shard ${index}/${count}`, 'Shards count from 1, as in 1/4 to 4/4.');
  }
  return items.filter((_, position) => position % count === index - 1);
}
