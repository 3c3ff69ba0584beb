import { Decimal } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { Atomic, firstOf, type Item, unbox } from '../model/items.js';
import { xs } from '../model/schema-types.js';
import { atomizeItem, itemToString } from './atomize.js';
import { readPlainNumber, toDoubleOrNaN } from './cast.js';

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** The function `string`, as the mode defines it. XPath 1.0 writes numbers without an exponent. */
export function stringOf(item: Item | undefined, context: Context): string {
  if (typeof item === 'string') return item;
  if (item === undefined) return '';
  if (context.staticContext.mode !== '1.0' || !(item instanceof Atomic) || item.type !== xs.double) {
    return itemToString(item);
  }
  const value = item.value as number;
  return String(Number.isFinite(value) ? Decimal.from(value) : value);
}

/** The function `number`, as the mode defines it. XPath 1.0 reads no exponent, plus sign or INF. */
export function numberOf(item: Item | undefined, context: Context): number {
  const atom = item === undefined ? undefined : firstOf(atomizeItem(item, context));
  if (atom === undefined || context.staticContext.mode !== '1.0') return toDoubleOrNaN(atom);
  const value = unbox(atom);
  if (typeof value !== 'string') return toDoubleOrNaN(atom);
  return readPlainNumber(value) ?? (NUMBER.test(value) ? Number(value) : Number.NaN);
}
