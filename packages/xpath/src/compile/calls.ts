import { subtractIntegers } from '@xylem/datatypes';
import type { FunctionDefinition } from '../functions/definition.js';
import type { Context, StaticContext } from '../model/context.js';
import { fail, locate } from '../model/errors.js';
import { Closure, type FunctionItem } from '../model/function-item.js';
import {
  Atomic,
  type AtomicItem,
  countOf,
  EMPTY,
  firstOf,
  isAtomic,
  isMany,
  itemsOf,
  type Sequence,
  unbox,
} from '../model/items.js';
import { CODEPOINT_COLLATION } from '../model/namespaces.js';
import { isNode, NodeKind } from '../model/nodes.js';
import { xs } from '../model/schema-types.js';
import { allowsEmpty, allowsMany, isAnySequence } from '../model/sequence-type.js';
import { convert, convertCompatibly } from '../operators/conversion.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { analyze, factsOf } from './analysis.js';
import { compileAtoms, compileEach, compileTest, compileValue } from './compile.js';
import { OMITTED } from './defaults.js';
import { type Evaluate, firstFrom, stop, type Test } from './evaluators.js';
import { compileBounds } from './operators.js';

type Argument = (context: Context) => unknown;
type Body = (context: Context, ...args: unknown[]) => Sequence | undefined;

const MAX_ARITY = 2 ** 20;
const LONG_LIST = 100;

function compileArgument(
  operand: Expr,
  definition: FunctionDefinition,
  index: number,
  statics: StaticContext,
): Argument {
  if (operand.kind === 'literal' && operand.value === OMITTED) return () => undefined;
  const { parameters, sequences } = definition;
  const { type, name } = parameters[Math.min(index, parameters.length - 1)];
  const { item } = type;
  const atomic = item.kind === 'atomic' ? item.type : undefined;
  const evaluate = atomic ? compileAtoms(operand, statics) : compileValue(operand, statics);
  if (isAnySequence(type)) return sequences ? evaluate : (context) => itemsOf(evaluate(context));
  let what: string | undefined;
  const converted = (value: Sequence, context: Context): Sequence => {
    what ??= `The argument $${name} of ${definition.standard ?? definition.name}()`;
    try {
      return convert(statics.mode === '3.1' ? value : convertCompatibly(value, type, context), type, context, what);
    } catch (error) {
      throw locate(error, operand);
    }
  };
  if (sequences) return (context) => converted(evaluate(context), context);
  const unboxes = atomic === xs.string || atomic === xs.double || atomic === xs.integer;
  if (allowsMany(type)) {
    if (atomic === xs.anyAtomicType && allowsEmpty(type)) return (context) => itemsOf(evaluate(context));
    return (context) => {
      const items = itemsOf(converted(evaluate(context), context));
      return unboxes ? (items as AtomicItem[]).map(unbox) : items;
    };
  }
  const mayBeAbsent = allowsEmpty(type) && statics.mode === '3.1';
  const general = (value: Sequence, context: Context): unknown => {
    if (mayBeAbsent && isMany(value) && value.length === 0) return undefined;
    const first = firstOf(converted(value, context));
    return unboxes && first !== undefined ? unbox(first as AtomicItem) : first;
  };
  if (atomic === xs.string) {
    return (context) => {
      const value = evaluate(context);
      if (typeof value === 'string') return value;
      return value instanceof Atomic && value.type === xs.untypedAtomic ? value.value : general(value, context);
    };
  }
  const anyNode = item.kind === 'node' && item.nodeKind === NodeKind.any;
  const takesIntegers = unboxes || (atomic === xs.numeric && statics.mode === '3.1');
  return (context) => {
    const value = evaluate(context);
    if (isMany(value)) return general(value, context);
    if (item.kind === 'item' || (takesIntegers && typeof value === 'number') || (anyNode && isNode(value)))
      return value;
    return atomic === xs.anyAtomicType && isAtomic(value) ? value : general(value, context);
  };
}

/** The calls that need less than the whole value of their argument, and give a boolean. */
export function intrinsicTest(
  { definition, operands: [operand] }: ExprOf<'call'>,
  statics: StaticContext,
): Test | undefined {
  const name = definition.standard;
  if (name !== 'boolean' && name !== 'not' && name !== 'exists' && name !== 'empty') return undefined;
  let test: Test;
  if (name === 'boolean' || name === 'not' || factsOf(operand).type === 'node') {
    test = compileTest(operand, statics);
  } else {
    const each = compileEach(operand, statics, false);
    test = (context) => each(context, stop);
  }
  return name === 'boolean' || name === 'exists' ? test : (context) => !test(context);
}

function compileCount(operand: Expr, statics: StaticContext): Evaluate {
  if (operand.kind === 'range') {
    const bounds = compileBounds(operand, statics);
    return (context) => {
      const [first, last] = bounds(context) ?? [1, 0];
      return subtractIntegers(last, subtractIntegers(first, 1));
    };
  }
  if (!['path', 'step', 'filter', 'for'].includes(operand.kind) || factsOf(operand).memo !== undefined) {
    const evaluate = compileValue(operand, statics);
    return (context) => countOf(evaluate(context));
  }
  const each = compileEach(operand, statics, false);
  return (context) => {
    let count = 0;
    each(context, () => {
      count++;
      return false;
    });
    return count;
  };
}

/** `contains(' A B C ', concat(' ', $code, ' '))` is how rule sets test a code list; a set makes it quick. */
function codeListSearch({ definition, operands }: ExprOf<'call'>, statics: StaticContext): Body | undefined {
  if (definition.standard !== 'contains' || statics.defaultCollation !== CODEPOINT_COLLATION) return undefined;
  const [list, , collation] = operands.map((operand) => (operand.kind === 'literal' ? operand.value : undefined));
  if (typeof list !== 'string' || list.length < LONG_LIST || collation !== OMITTED) return undefined;
  let codes: Set<string> | undefined;
  return (_, __, wanted = '') => {
    const part = wanted as string;
    if (part.length < 2 || part[0] !== ' ' || part.indexOf(' ', 1) !== part.length - 1) return list.includes(part);
    codes ??= new Set(list.split(' ').slice(1, -1));
    return codes.has(part.slice(1, -1));
  };
}

export function callValue(expr: ExprOf<'call'>, statics: StaticContext): Evaluate {
  const { definition, operands } = expr;
  const name = definition.standard;
  if (name === 'count' && (!statics.strict || factsOf(operands[0]).type === 'node'))
    return compileCount(operands[0], statics);
  if (name === 'head') return firstFrom(compileEach(operands[0], statics, true));
  const intrinsic = intrinsicTest(expr, statics);
  if (intrinsic) return intrinsic;
  const body = codeListSearch(expr, statics) ?? (definition.implementation as Body);
  const args = operands.map((operand, index) => compileArgument(operand, definition, index, statics));
  const [a, b, c] = args;
  const count = args.length;
  return (context) => {
    try {
      context.session.spend(1);
      let result: Sequence | undefined;
      if (count === 1) result = body(context, a(context));
      else if (count === 2) result = body(context, a(context), b(context));
      else if (count === 3) result = body(context, a(context), b(context), c(context));
      else result = body(context, ...args.map((arg) => arg(context)));
      // Making a long string is more than one step.
      if (typeof result === 'string') context.session.spend(result.length >> 8);
      return result ?? EMPTY;
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

/** Makes the items for a named function. Each keeps the focus of the context in which it is made. */
export function compileReference(
  definition: FunctionDefinition,
  arity: number,
  at: Expr | undefined,
  statics: StaticContext,
): (context: Context) => FunctionItem {
  if (arity > MAX_ARITY) return () => fail('FOAR0002', `No function takes ${arity} arguments`);
  const { start = 0, end = 0 } = at ?? {};
  const slots = Array.from({ length: arity }, (_, slot) => slot);
  const parameters = slots.map((slot) => definition.parameters[Math.min(slot, definition.parameters.length - 1)].type);
  const signature = { parameters, result: definition.result };
  let call: Evaluate | undefined;
  return (context) => {
    const captured = context.enter(EMPTY as never[]);
    return new Closure(definition.name, signature, (_, args) => {
      if (call === undefined) {
        const operands = slots.map((slot): Expr => ({ kind: 'local', start, end, binding: { name: '', slot } }));
        call = compileValue(analyze({ kind: 'call', start, end, definition, operands }), statics);
      }
      return call(captured.enter(args as Sequence[]));
    });
  };
}
