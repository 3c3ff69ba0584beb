import type { Context } from '../model/context.js';
import { type AtomicItem, checkLength, EMPTY, type Item, isMany, type Sequence } from '../model/items.js';
import type { XdmNode } from '../model/nodes.js';

// An expression is compiled to whichever of these its parent needs.

export type Evaluate = (context: Context) => Sequence;
export type Atomize = (context: Context) => Sequence<AtomicItem>;
/** Gives the effective boolean value. */
export type Test = (context: Context) => boolean;
/** Receives items one by one, and returns true to stop. */
export type Visit<T = Item> = (item: T) => boolean;
/** Sends items to `visit` until that says stop, and returns whether it did. */
export type Each = (context: Context, visit: Visit) => boolean;
/** As `Each`, for a step from `origin`, in the order of its axis. */
export type Walk<Origin = XdmNode, T = XdmNode> = (origin: Origin, context: Context, visit: Visit<T>) => boolean;

export function visitAll<T extends Item>(sequence: Sequence<T>, context: Context, visit: Visit<T>): boolean {
  if (!isMany(sequence)) return visit(sequence);
  const { session } = context;
  for (let i = 0; i < sequence.length; i++) {
    session.spend(1);
    if (visit(sequence[i])) return true;
  }
  return false;
}

export function eachOf(evaluate: Evaluate): Each {
  return (context, visit) => visitAll(evaluate(context), context, visit);
}

/** Gathers the items, with no array for fewer than two. */
export function collect(each: Each): Evaluate {
  return (context) => {
    let first: Item | undefined;
    let items: Item[] | undefined;
    each(context, (item) => {
      if (items !== undefined) checkLength(items.push(item));
      else if (first === undefined) first = item;
      else items = [first, item];
      return false;
    });
    return items ?? first ?? EMPTY;
  };
}

export function firstFrom(each: Each): (context: Context) => Sequence {
  return (context) => {
    let first: Sequence = EMPTY;
    each(context, (item) => {
      first = item;
      return true;
    });
    return first;
  };
}

export function stop(): boolean {
  return true;
}
