import type { Context, StaticContext } from '../model/context.js';
import { XPathError } from '../model/errors.js';
import { type Item, itemsOf } from '../model/items.js';
import { CODEPOINT_COLLATION } from '../model/namespaces.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { EVALUATION, FOCUS, factsOf, ITEM, isPositional, POSITION, ROOT, SIZE, VOLATILE } from './analysis.js';
import { textOf } from './comparisons.js';
import { compileAtoms } from './compile.js';
import type { Atomize } from './evaluators.js';

/** An index is built for a sequence of at least this length, once it has been searched this often. */
const MIN_LENGTH = 16;
const MIN_SEARCHES = 3;

/** A predicate such as `[@id = $ref]`: `key` depends on nothing but the item, and `probe` on anything but that. */
interface Join {
  readonly key: Expr;
  readonly probe: Expr;
}

/** The positions of the items with each key. */
type Index = Map<string, number[]>;

function varies(expr: Expr): boolean {
  const { uses, locals } = factsOf(expr);
  return locals.length > 0 || (uses & (EVALUATION | VOLATILE)) !== 0;
}

function joinIn(predicate: Expr): Join | undefined {
  if (predicate.kind !== 'generalComparison' && predicate.kind !== 'valueComparison') return undefined;
  if (predicate.operator !== 'eq') return undefined;
  const { left, right } = predicate;
  const [key, probe] = factsOf(left).uses & ITEM ? [left, right] : [right, left];
  const isKey = (factsOf(key).uses & (ITEM | POSITION | SIZE)) === ITEM && !varies(key);
  const isProbe = (factsOf(probe).uses & (FOCUS | ROOT | VOLATILE)) === 0 && varies(probe);
  return isKey && isProbe ? { key, probe } : undefined;
}

/** Turns `//a[@id = $ref]` into `(//a)[@id = $ref]`, whose base can be cached and then indexed. */
export function exposeJoin({ left, right, start, end }: ExprOf<'path'>): Expr | undefined {
  if (right.kind !== 'step' || right.predicates.length === 0 || factsOf(left).uses & FOCUS) return undefined;
  const predicates = right.predicates.flatMap((predicate) =>
    predicate.kind === 'and' && !predicate.operands.some(isPositional) ? predicate.operands : [predicate],
  );
  const at = predicates.findIndex(varies);
  if (at < 0 || !joinIn(predicates[at]) || predicates.slice(at).some(isPositional)) return undefined;
  const step: Expr = { ...right, predicates: predicates.slice(0, at), facts: undefined };
  return predicates.slice(at).reduce((base, predicate): Expr => ({ kind: 'filter', start, end, base, predicate }), {
    kind: 'path',
    start,
    end,
    left,
    right: step,
  });
}

/** Selects the items that pass a predicate through a hash index. It gives nothing where the index cannot tell. */
export type Lookup = (items: readonly Item[], context: Context) => Item[] | undefined;

export function compileJoin(predicate: Expr, statics: StaticContext): Lookup | undefined {
  const join = statics.defaultCollation === CODEPOINT_COLLATION ? joinIn(predicate) : undefined;
  if (!join) return undefined;
  let key: Atomize | undefined;
  let probe: Atomize | undefined;
  // `eq` raises an error for several values, which is left to the plain evaluation.
  const most = predicate.kind === 'valueComparison' ? 1 : Number.POSITIVE_INFINITY;
  return (items, context) => {
    if (items.length < MIN_LENGTH) return undefined;
    key ??= compileAtoms(join.key, statics);
    probe ??= compileAtoms(join.probe, statics);
    const indexes = context.session.memo(join, () => new WeakMap<readonly Item[], Index | number>());
    let index = indexes.get(items) ?? 0;
    if (typeof index === 'number') {
      index = (index === MIN_SEARCHES - 1 && buildIndex(items, key, most, context)) || index + 1;
      indexes.set(items, index);
      if (typeof index === 'number') return undefined;
    }
    const texts = textsOf(probe, most, context);
    if (!texts) return undefined;
    const positions = texts.flatMap((text) => index.get(text) ?? []);
    context.session.spend(positions.length);
    return (texts.length > 1 ? [...new Set(positions)].sort((a, b) => a - b) : positions).map((i) => items[i]);
  };
}

function buildIndex(items: readonly Item[], key: Atomize, most: number, context: Context): Index | undefined {
  const index: Index = new Map();
  const inner = context.inner();
  for (let i = 0; i < items.length; i++) {
    inner.item = items[i];
    const texts = textsOf(key, most, inner);
    if (!texts) return undefined;
    for (const text of texts) {
      const positions = index.get(text);
      if (!positions) index.set(text, [i]);
      else if (positions.at(-1) !== i) positions.push(i);
    }
  }
  return index;
}

/** Nothing unless all values are text. An error may be one that the plain evaluation would never reach. */
function textsOf(evaluate: Atomize, most: number, context: Context): string[] | undefined {
  try {
    const texts = itemsOf(evaluate(context)).map(textOf);
    return texts.length > most || texts.includes(undefined) ? undefined : (texts as string[]);
  } catch (error) {
    if (error instanceof XPathError && error.kind !== 'limit') return undefined;
    throw error;
  }
}
