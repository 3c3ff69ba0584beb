import { ArrayItem } from '../model/array-item.js';
import type { Context } from '../model/context.js';
import { fail, quote } from '../model/errors.js';
import { FunctionItem } from '../model/function-item.js';
import {
  Atomic,
  type AtomicItem,
  append,
  atomicToString,
  type Item,
  isAtomic,
  isMany,
  isNumeric,
  itemsOf,
  type Sequence,
  toNumber,
  typeOf,
  untyped,
} from '../model/items.js';
import { MapItem } from '../model/map-item.js';
import { isNode, kindOf, nodeName, stringValue } from '../model/nodes.js';
import { xs } from '../model/schema-types.js';
import { kindTestName } from '../model/sequence-type.js';

/** The function fn:data. */
export function atomize(sequence: Sequence, context: Context): Sequence<AtomicItem> {
  if (!isMany(sequence)) return atomizeItem(sequence, context);
  if (sequence.length === 1) return atomizeItem(sequence[0], context);
  context.session.spend(sequence.length);
  let done = 0;
  while (done < sequence.length && isAtomic(sequence[done])) done++;
  if (done === sequence.length) return sequence as readonly AtomicItem[];
  const atoms = sequence.slice(0, done) as AtomicItem[];
  for (; done < sequence.length; done++) append(atoms, atomizeItem(sequence[done], context));
  return atoms;
}

/** Up to this length, atomizing again is quicker than remembering. */
const SHORT = 8;

/** As `atomize`, for a value that may come again: it then gives the same array, for which a hash set may exist. */
export function atomizeStored(sequence: Sequence, context: Context): Sequence<AtomicItem> {
  if (!isMany(sequence) || sequence.length <= SHORT) return atomize(sequence, context);
  const known = context.session.memo(atomizeStored, () => new WeakMap<readonly Item[], Sequence<AtomicItem>>());
  let atoms = known.get(sequence);
  if (atoms === undefined) {
    atoms = atomize(sequence, context);
    known.set(sequence, atoms);
  }
  return atoms;
}

export function atomizeItem(item: Item, context: Context): Sequence<AtomicItem> {
  if (typeof item !== 'object') return item;
  if (isNode(item)) {
    const type = item.nodeType;
    if (type === 1 || type === 2) return context.session.typing?.typedValue(item) ?? untyped(stringValue(item));
    return type === 7 || type === 8 || type === 13 ? stringValue(item) : untyped(stringValue(item));
  }
  if (item instanceof Atomic) return item;
  if (!(item instanceof ArrayItem)) return fail('FOTY0013', `${capitalize(describe(item))} has no atomic value`);
  const atoms: AtomicItem[] = [];
  for (const member of item.members) append(atoms, atomize(member, context));
  return atoms;
}

/** At most one atomic item. `what` begins the message if there are more. */
export function optionalAtom(atoms: Sequence<AtomicItem>, what: string): AtomicItem | undefined {
  if (!isMany(atoms)) return atoms;
  if (atoms.length <= 1) return atoms.length === 0 ? undefined : atoms[0];
  return fail('XPTY0004', `${what} must be a single value, but is ${describe(atoms)}`, PICK_ONE);
}

export const PICK_ONE = 'Pick one with (…)[1], or apply the expression to each with "!".';

/** Exactly one atomic item. */
export function atomizeOne(sequence: Sequence, context: Context, what: string): AtomicItem {
  return optionalAtom(atomize(sequence, context), what) ?? fail('XPTY0004', `${what} must not be empty`);
}

/** The function fn:string, for one item. */
export function itemToString(item: Item): string {
  if (isAtomic(item)) return atomicToString(item);
  return isNode(item) ? stringValue(item) : fail('FOTY0014', `${capitalize(describe(item))} has no string value`);
}

export function effectiveBooleanValue(sequence: Sequence): boolean {
  if (typeof sequence === 'boolean') return sequence;
  let item: Item;
  if (isMany(sequence)) {
    if (sequence.length === 0) return false;
    item = sequence[0];
    if (sequence.length > 1 && !isNode(item)) return noBooleanValue(sequence);
  } else {
    item = sequence;
  }
  if (typeof item !== 'object') return Boolean(item);
  if (isNode(item)) return true;
  if (item instanceof Atomic) {
    if (typeof item.value === 'string') return item.value !== '';
    if (item.type === xs.decimal) return String(item.value) !== '0';
    if (isNumeric(item)) return Boolean(toNumber(item));
  }
  return noBooleanValue(item);
}

function noBooleanValue(sequence: Sequence): never {
  const hint = 'To test whether there is a value, use exists().';
  return fail('FORG0006', `${capitalize(describe(sequence))} is neither true nor false`, hint);
}

/** A value as a message names it: `the xs:integer 3`, `a sequence of 2 items`. */
export function describe(sequence: Sequence): string {
  const items = itemsOf(sequence);
  if (items.length === 0) return 'an empty sequence';
  if (items.length > 1) return `a sequence of ${items.length} items`;
  const [item] = items;
  if (item instanceof MapItem) return 'a map';
  if (item instanceof ArrayItem) return 'an array';
  if (item instanceof FunctionItem) return item.name ? `the function ${item.name}#${item.arity}` : 'a function';
  if (isNode(item)) return `the node ${kindTestName(kindOf(item))}(${nodeName(item) ?? ''})`;
  const text = atomicToString(item);
  return `the ${typeOf(item)} ${isNumeric(item) || typeof item === 'boolean' ? text : quote(text)}`;
}

export function capitalize(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
