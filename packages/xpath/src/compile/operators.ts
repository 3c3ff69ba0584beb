import { addIntegers, type Integer } from '@xylem/datatypes';
import type { Context, StaticContext } from '../model/context.js';
import { fail, locate } from '../model/errors.js';
import {
  type AtomicItem,
  checkLength,
  countOf,
  double,
  EMPTY,
  familyOf,
  firstOf,
  isNumericFamily,
  type Sequence,
  unbox,
} from '../model/items.js';
import { xs } from '../model/schema-types.js';
import { formatType, type SequenceType } from '../model/sequence-type.js';
import { applySign, calculate } from '../operators/arithmetic.js';
import { describe, optionalAtom } from '../operators/atomize.js';
import { castToSimple, isCastable } from '../operators/cast.js';
import { convert } from '../operators/conversion.js';
import { matchesType } from '../operators/matching.js';
import { numberOf } from '../operators/version1.js';
import type { Expr, ExprOf } from '../syntax/ast.js';
import { compileAtoms, compileValue } from './compile.js';
import type { Each, Evaluate, Test } from './evaluators.js';

const OPTIONAL_INTEGER: SequenceType = { item: { kind: 'atomic', type: xs.integer }, occurrence: '?' };

/** Blames `expr` for the errors of an evaluator that do not yet point anywhere. */
export function located<T>(expr: Expr, evaluate: (context: Context) => T): (context: Context) => T {
  return (context) => {
    try {
      return evaluate(context);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

/** An operand of arithmetic. Under XPath 1.0 rules it is the first item as a number, and never missing. */
function compileOperand(
  operand: Expr,
  operator: string,
  statics: StaticContext,
): (context: Context) => AtomicItem | undefined {
  const atoms = compileAtoms(operand, statics);
  const what = `An operand of "${operator}"`;
  if (statics.mode === '3.1') return (context) => optionalAtom(atoms(context), what);
  return (context) => {
    const first = firstOf(atoms(context));
    const family = first === undefined ? 'string' : familyOf(first);
    const converts =
      family === 'string' || family === 'untypedAtomic' || family === 'boolean' || isNumericFamily(family);
    return converts ? double(numberOf(first, context)) : first;
  };
}

export function arithmeticValue(expr: ExprOf<'arithmetic'>, statics: StaticContext): Evaluate {
  const { operator } = expr;
  const left = compileOperand(expr.left, operator, statics);
  const right = compileOperand(expr.right, operator, statics);
  return (context) => {
    try {
      const a = left(context);
      const b = a === undefined ? undefined : right(context);
      return a === undefined || b === undefined ? EMPTY : calculate(operator, a, b, context);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

export function unaryValue(expr: ExprOf<'unary'>, statics: StaticContext): Evaluate {
  const operand = compileOperand(expr.operand, expr.negate ? '-' : '+', statics);
  return located(expr, (context) => {
    const value = operand(context);
    return value === undefined ? EMPTY : applySign(expr.negate, value);
  });
}

/** The first and last integers of a range; nothing if it is empty. */
export function compileBounds(
  expr: ExprOf<'range'>,
  statics: StaticContext,
): (context: Context) => [Integer, Integer] | undefined {
  const [from, to] = [expr.left, expr.right].map((operand) => {
    const atoms = compileAtoms(operand, statics);
    return located(operand, (context) => {
      const value = atoms(context);
      if (typeof value === 'number') return value;
      const given = statics.mode === '3.1' ? value : (firstOf(value) ?? EMPTY);
      const bound = firstOf(convert(given, OPTIONAL_INTEGER, context, 'An operand of "to"'));
      return bound === undefined ? undefined : (unbox(bound as AtomicItem) as Integer);
    });
  });
  return (context) => {
    const first = from(context);
    const last = to(context);
    return first === undefined || last === undefined || first > last ? undefined : [first, last];
  };
}

export function rangeEach(expr: ExprOf<'range'>, statics: StaticContext): Each {
  const bounds = compileBounds(expr, statics);
  return (context, visit) => {
    const [first, last] = bounds(context) ?? [1, 0];
    for (let value = first; value <= last; value = addIntegers(value, 1)) {
      context.session.spend(1);
      if (visit(value)) return true;
    }
    return false;
  };
}

export function rangeValue(expr: ExprOf<'range'>, statics: StaticContext): Evaluate {
  const bounds = compileBounds(expr, statics);
  return located(expr, (context) => {
    const [first, last] = bounds(context) ?? [1, 0];
    const length = Number(BigInt(last) - BigInt(first)) + 1;
    checkLength(length);
    context.session.spend(length);
    const items: Integer[] = [];
    for (let i = 0; i < length; i++) items.push(addIntegers(first, i));
    return items;
  });
}

export function castValue(expr: ExprOf<'cast'>, statics: StaticContext): Evaluate {
  const { type, optional } = expr;
  const operand = compileAtoms(expr.operand, statics);
  const what = `What is cast to ${type}`;
  return (context) => {
    try {
      const value = optionalAtom(operand(context), what);
      if (value !== undefined) return castToSimple(value, type, statics);
      return optional ? EMPTY : fail('XPTY0004', `${what} must not be empty`, `To allow that, write "${type}?".`);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

export function castableTest({ operand, type, optional }: ExprOf<'castable'>, statics: StaticContext): Test {
  const atoms = compileAtoms(operand, statics);
  return (context) => {
    const value = atoms(context);
    const first = firstOf(value);
    return first === undefined ? optional : countOf(value) === 1 && isCastable(first, type, statics);
  };
}

export function instanceTest({ operand, type }: ExprOf<'instanceOf'>, statics: StaticContext): Test {
  const evaluate = compileValue(operand, statics);
  return (context) => matchesType(evaluate(context), type, context.session);
}

export function treatValue(expr: ExprOf<'treat'>, statics: StaticContext): Evaluate {
  const evaluate = compileValue(expr.operand, statics);
  return located(expr, (context): Sequence => {
    const value = evaluate(context);
    if (matchesType(value, expr.type, context.session)) return value;
    return fail('XPDY0050', `Cannot treat ${describe(value)} as ${formatType(expr.type)}`);
  });
}
