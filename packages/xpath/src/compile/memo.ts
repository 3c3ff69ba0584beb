import type { Context } from '../model/context.js';
import type { Item } from '../model/items.js';
import { isNode } from '../model/nodes.js';
import type { Expr } from '../syntax/ast.js';
import { mapChildren } from '../syntax/children.js';
import { EVALUATION, type Facts, FOCUS, factsOf, ITEM, POSITION, ROOT, SIZE, VOLATILE } from './analysis.js';

/** The innermost loop around an expression: one that moves the focus, or the slot of the variable that it binds. */
type Loop = 'focus' | number | undefined;

/**
 * Marks the subexpressions whose values are worth remembering: for the session, those that depend on nothing but the
 * document; for the evaluation, those that do not change with the loop around them. A memo is filled on first use, so
 * it raises no error that plain evaluation would not. `repeated` says whether a session may evaluate the tree again.
 * Returns the number of slots needed, given that the variables take `slots`.
 */
export function planMemos(tree: Expr, slots: number, repeated: boolean): number {
  let next = slots;
  const visit = (expr: Expr, outer: Loop, again: boolean): Expr => {
    const facts = factsOf(expr);
    facts.repeated = repeated;
    let loop = outer;
    let repeats = again;
    if (facts.costly && (facts.uses & VOLATILE) === 0) {
      if (facts.locals.length === 0 && (facts.uses & (FOCUS | EVALUATION)) === 0) {
        if (repeats) facts.memo = 'session';
        loop = undefined;
        repeats = false;
      } else if (loop !== undefined && isInvariant(facts, loop)) {
        facts.memo = next++;
        loop = undefined;
      }
    }
    if (!facts.costly) return expr;
    mapChildren(expr, (child, role) => {
      if (role === 'once') return visit(child, loop, repeats);
      if (expr.kind === 'inlineFunction') return visit(child, undefined, true);
      return visit(child, 'binding' in expr ? expr.binding.slot : 'focus', true);
    });
    return expr;
  };
  visit(tree, undefined, repeated);
  return next;
}

function isInvariant({ uses, locals }: Facts, loop: 'focus' | number): boolean {
  // Variables that are bound inside a loop have later slots than its own.
  return loop === 'focus' ? (uses & FOCUS) === 0 && locals.length <= 8 : locals.every(({ slot }) => slot < loop);
}

interface Memo<T> {
  /** An expression may be compiled in more than one way. */
  readonly evaluate: unknown;
  readonly value: T;
  readonly anchor: Item | undefined;
  readonly position: number;
  readonly size: number;
  readonly locals: readonly unknown[];
}

function rootOf({ item, session }: Context): Item | undefined {
  return item !== undefined && isNode(item) ? session.trees.rootOf(item) : undefined;
}

/** Wraps an evaluator in the memo that was planned for its expression. */
export function memoize<T>({ memo, uses, locals }: Facts, evaluate: (context: Context) => T): (context: Context) => T {
  if (memo === undefined) return evaluate;
  if (memo === 'session') {
    return (context) => {
      const { session } = context;
      const owner = uses & ROOT ? rootOf(context) : session;
      if (owner === undefined) return evaluate(context);
      const cache = session.trees.cacheFor(owner as object);
      let value = cache.get(evaluate) as T | undefined;
      if (value === undefined) {
        value = evaluate(context);
        cache.set(evaluate, value);
      }
      return value;
    };
  }
  return (context) => {
    const anchor = uses & ITEM ? context.item : uses & ROOT ? rootOf(context) : undefined;
    const position = uses & POSITION ? context.position : 0;
    const size = uses & SIZE ? context.size : 0;
    const last = context.locals[memo] as Memo<T> | undefined;
    if (last?.evaluate === evaluate && last.anchor === anchor && last.position === position && last.size === size) {
      let same = 0;
      while (same < locals.length && last.locals[same] === context.locals[locals[same].slot]) same++;
      if (same === locals.length) return last.value;
    }
    const value = evaluate(context);
    context.locals[memo] = {
      evaluate,
      value,
      anchor,
      position,
      size,
      locals: locals.map(({ slot }) => context.locals[slot]),
    };
    return value;
  };
}
