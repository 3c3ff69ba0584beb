import type { QName } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import type { Sequence } from '../model/items.js';
import type { SequenceType } from '../model/sequence-type.js';
import type { Expr } from '../syntax/ast.js';

/**
 * The body of a function that is declared by its signature. Each argument has been converted to its parameter's type,
 * and arrives as:
 * - an array, for the occurrences `*` and `+`; an item, for none; an item or `undefined`, for `?`;
 * - without a box where the item type is xs:string (string), xs:double (number) or xs:integer (number or bigint);
 * - otherwise as the item: `Atomic<DateTime>` for xs:date, `AtomicItem` for xs:numeric, `MapItem` for map(*).
 *
 * The result is a sequence of items, so a double must be boxed with `double()`. `undefined` is the empty sequence.
 */
export type Implementation = (context: Context, ...args: never[]) => Sequence | undefined;

/**
 * Functions by signature, as the specification writes them: `fn:abs($arg as xs:numeric?) as xs:numeric?`.
 *
 * A parameter with a default, `$arg as node()? := .`, may be left out. The default `()` always arrives as `undefined`,
 * whatever the type. After the last parameter, `, ...` lets it repeat. One name may have several entries, for different
 * numbers of arguments.
 */
export type FunctionTable = Readonly<Record<string, Implementation>>;

/**
 * What a function's result depends on besides its arguments. The less it is, the more the engine can cache.
 * - `arguments`: nothing that changes in a session.
 * - `document`: the root of the context node, as `key()` does.
 * - `evaluation`: `context.current` or `context.frame`, as `current()` does.
 * - `focus`: the context item, position or size.
 * - `anything`: it reads the context item, makes nodes or has effects, so every call is made.
 */
export type Dependency = 'arguments' | 'document' | 'evaluation' | 'focus' | 'anything';

export interface Parameter {
  readonly type: SequenceType;
  /** Without the `$`; for messages. */
  readonly name: string;
  /** @internal */
  readonly fallback?: Expr;
}

export interface FunctionDefinition {
  readonly name: QName;
  readonly parameters: readonly Parameter[];
  readonly result: SequenceType;
  readonly dependsOn: Dependency;
  /** @internal The name of a function of the standard library, without `fn:`. */
  readonly standard?: string;
  /** @internal Whether the last parameter may repeat. */
  readonly variadic?: boolean;
  /** True to receive each argument as a converted `Sequence`, rather than as `Implementation` describes. */
  readonly sequences?: boolean;
  readonly implementation: Implementation;
}

export function acceptsArity(definition: FunctionDefinition, arity: number): boolean {
  const { parameters, variadic } = definition;
  if (arity >= parameters.length) return arity === parameters.length || variadic === true;
  return parameters[arity].fallback !== undefined;
}
