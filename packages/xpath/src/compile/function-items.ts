import { ArrayItem } from '../model/array-item.js';
import type { Context, StaticContext } from '../model/context.js';
import { fail } from '../model/errors.js';
import { Closure, FunctionItem } from '../model/function-item.js';
import { append, countOf, firstOf, type Item, isMany, itemsOf, type Sequence } from '../model/items.js';
import { type MapEntry, MapItem } from '../model/map-item.js';
import { isAnySequence } from '../model/sequence-type.js';
import { atomizeOne, describe } from '../operators/atomize.js';
import { convert } from '../operators/conversion.js';
import type { ExprOf } from '../syntax/ast.js';
import { compileAtoms, compileValue } from './compile.js';
import type { Evaluate } from './evaluators.js';
import { located } from './operators.js';

export function inlineFunctionValue(expr: ExprOf<'inlineFunction'>, statics: StaticContext): Evaluate {
  const { bindings, parameters, result } = expr;
  const body = compileValue(expr.body, statics);
  const signature = { parameters, result };
  const names = bindings.map(({ name }) => `The argument $${name.replace(/^Q\{\}/, '')}`);
  return (context) => {
    const locals = context.locals.slice();
    return new Closure(undefined, signature, (_, args) => {
      const inner = context.enter(locals.slice());
      inner.item = undefined;
      for (let i = 0; i < args.length; i++) {
        inner.locals[bindings[i].slot] = isAnySequence(parameters[i])
          ? args[i]
          : convert(args[i], parameters[i], inner, names[i]);
      }
      return isAnySequence(result) ? body(inner) : convert(body(inner), result, inner, 'The result of the function');
    });
  };
}

export function dynamicCallValue(expr: ExprOf<'dynamicCall'>, statics: StaticContext): Evaluate {
  const target = compileValue(expr.target, statics);
  const args = expr.args.map((arg) => arg && compileValue(arg, statics));
  const isPartial = args.includes(undefined);
  return located(expr, (context) => {
    const value = target(context);
    const callee = firstOf(value);
    if (!(callee instanceof FunctionItem) || countOf(value) > 1) {
      return fail('XPTY0004', `Only a function can be called, but this is ${describe(value)}`);
    }
    if (callee.arity !== args.length) {
      fail('XPTY0004', `The call has ${args.length} arguments, but ${describe(callee)} takes ${callee.arity}`);
    }
    const values = args.map((arg) => arg?.(context));
    return isPartial ? applyPartially(callee, values, context) : callee.call(context, values as Sequence[]);
  });
}

function applyPartially(callee: FunctionItem, given: (Sequence | undefined)[], context: Context): FunctionItem {
  const { parameters, result } = callee.signature;
  const isChecked = context.staticContext.mode === '3.1';
  const fixed = given.map((value, i) =>
    value !== undefined && isChecked ? convert(value, parameters[i], context, `Argument ${i + 1}`) : value,
  );
  const signature = { parameters: parameters.filter((_, i) => given[i] === undefined), result };
  return new Closure(undefined, signature, (caller, rest) => {
    let next = 0;
    return callee.call(
      caller,
      fixed.map((value) => value ?? rest[next++]),
    );
  });
}

export function mapValue(expr: ExprOf<'map'>, statics: StaticContext): Evaluate {
  const operands = expr.operands.map((operand) => compileValue(operand, statics));
  return located(expr, (context) => {
    const entries: MapEntry[] = [];
    for (let i = 0; i < operands.length; i += 2) {
      entries.push([atomizeOne(operands[i](context), context, 'The key of a map'), operands[i + 1](context)]);
    }
    return MapItem.from(entries, (_, __, key) => fail('XQDY0137', `The map has ${describe(key)} as a key twice`));
  });
}

export function arrayValue(expr: ExprOf<'squareArray' | 'curlyArray'>, statics: StaticContext): Evaluate {
  if (expr.kind === 'curlyArray') {
    const items = compileValue(expr.operand, statics);
    return (context) => new ArrayItem(itemsOf(items(context)));
  }
  const members = expr.operands.map((operand) => compileValue(operand, statics));
  return (context) => new ArrayItem(members.map((member) => member(context)));
}

export function lookupValue(expr: ExprOf<'lookup'>, statics: StaticContext): Evaluate {
  const base = compileValue(expr.base, statics);
  const keys = expr.key && compileAtoms(expr.key, statics);
  return located(expr, (context) => {
    const containers = itemsOf(base(context));
    const wanted = containers.length > 0 ? keys?.(context) : undefined;
    const results: Item[] = [];
    for (const container of containers) {
      if (!(container instanceof MapItem || container instanceof ArrayItem)) {
        return fail('XPTY0004', `"?" needs a map or an array, but was given ${describe(container)}`);
      }
      if (containers.length === 1 && wanted !== undefined && !isMany(wanted)) return container.call(context, [wanted]);
      const values =
        wanted === undefined ? valuesOf(container) : itemsOf(wanted).map((key) => container.call(context, [key]));
      context.session.spend(values.length);
      for (const value of values) append(results, value);
    }
    return results;
  });
}

function valuesOf(container: MapItem | ArrayItem): readonly Sequence[] {
  return container instanceof ArrayItem ? container.members : container.entries().map(([, value]) => value);
}
