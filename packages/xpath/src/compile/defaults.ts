import type { FunctionDefinition } from '../functions/definition.js';
import type { Span } from '../model/errors.js';
import { countOf, type Sequence } from '../model/items.js';
import type { Expr } from '../syntax/ast.js';
import { mapChildren } from '../syntax/children.js';

/** The value of an argument that was left out and has the default `()`. */
export const OMITTED: Sequence = [];

/** The arguments of a call, with the defaults of those that are left out. */
export function withDefaults({ parameters }: FunctionDefinition, given: Expr[], call: Span): Expr[] {
  if (given.length >= parameters.length) return given;
  return [...given, ...parameters.slice(given.length).map(({ fallback }) => instantiate(fallback as Expr, call))];
}

/** A copy of a default, whose errors point at the call. */
function instantiate(expr: Expr, { start, end }: Span): Expr {
  if (expr.kind === 'literal' && countOf(expr.value) === 0) return { kind: 'literal', start, end, value: OMITTED };
  const copy = { ...expr, start, end };
  mapChildren(copy, (child) => instantiate(child, copy));
  return copy;
}
