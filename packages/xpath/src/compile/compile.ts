import type { Element } from '@xylem/dom';
import type { StaticContext } from '../model/context.js';
import { locate, XPathError } from '../model/errors.js';
import { append, EMPTY, type Item, isAtomic, isMany, itemsOf, type Sequence, untyped } from '../model/items.js';
import { NodeKind } from '../model/nodes.js';
import { atomize, atomizeStored, effectiveBooleanValue } from '../operators/atomize.js';
import type { Expr, ExprOf, Step } from '../syntax/ast.js';
import { factsOf } from './analysis.js';
import { callValue, compileReference, intrinsicTest } from './calls.js';
import { childrenTest, childValue } from './child-paths.js';
import { generalComparison, nodeComparison, valueComparison } from './comparisons.js';
import { type Atomize, collect, type Each, type Evaluate, eachOf, stop, type Test } from './evaluators.js';
import { arrayValue, dynamicCallValue, inlineFunctionValue, lookupValue, mapValue } from './function-items.js';
import { memoize } from './memo.js';
import { NameId } from './named-axes.js';
import {
  arithmeticValue,
  castableTest,
  castValue,
  instanceTest,
  located,
  rangeEach,
  rangeValue,
  treatValue,
  unaryValue,
} from './operators.js';
import { contextNode, mapEach, pathEach, pathValue, rootValue, setValue, stepEach } from './paths.js';
import { filterEach, filterValue } from './predicates.js';
import { rememberByName } from './verdicts.js';

// The four entry points. Each takes an analysed tree, and compiles each subexpression once.

export function compileValue(expr: Expr, statics: StaticContext): Evaluate {
  return memoize(factsOf(expr), eagerOf(expr, statics));
}

export function compileTest(expr: Expr, statics: StaticContext): Test {
  return memoize(factsOf(expr), rememberByName(expr, testOf(expr, statics)));
}

export function compileAtoms(expr: Expr, statics: StaticContext): Atomize {
  return memoize(factsOf(expr), atomsOf(expr, statics));
}

/** Without `inOrder`, the same items may come in any order. */
export function compileEach(expr: Expr, statics: StaticContext, inOrder: boolean): Each {
  return factsOf(expr).memo === undefined ? lazyOf(expr, statics, inOrder) : eachOf(compileValue(expr, statics));
}

function eagerOf(expr: Expr, statics: StaticContext): Evaluate {
  switch (expr.kind) {
    case 'literal': {
      const { value } = expr;
      return () => value;
    }
    case 'contextItem':
      return ({ item }) => {
        if (item === undefined) throw new XPathError('XPDY0002', 'There is no context item', { span: expr });
        return item;
      };
    case 'root':
      return rootValue(expr);
    case 'local': {
      const { slot } = expr.binding;
      return (context) => context.locals[slot] as Sequence;
    }
    case 'variable':
      return located(expr, (context) => expr.declaration.read(context));
    case 'sequence': {
      const operands = expr.operands.map((operand) => compileValue(operand, statics));
      return (context) => {
        const items: Item[] = [];
        for (const operand of operands) append(items, operand(context));
        context.session.spend(items.length);
        return items;
      };
    }
    case 'if': {
      const condition = compileTest(expr.condition, statics);
      const consequent = compileValue(expr.consequent, statics);
      const alternative = compileValue(expr.alternative, statics);
      return (context) => (condition(context) ? consequent(context) : alternative(context));
    }
    case 'let': {
      const { slot } = expr.binding;
      const source = compileValue(expr.source, statics);
      const body = compileValue(expr.body, statics);
      return (context) => {
        context.locals[slot] = source(context);
        return body(context);
      };
    }
    case 'step':
      return childValue(expr) ?? collect(lazyOf(expr, statics, true));
    case 'for':
    case 'simpleMap':
      return collect(lazyOf(expr, statics, true));
    case 'path':
      return pathValue(expr, statics);
    case 'filter':
      return filterValue(expr, statics);
    case 'union':
    case 'intersect':
    case 'except':
      return setValue(expr, statics);
    case 'range':
      return rangeValue(expr, statics);
    case 'arithmetic':
      return arithmeticValue(expr, statics);
    case 'unary':
      return unaryValue(expr, statics);
    case 'valueComparison':
      return valueComparison(expr, statics);
    case 'nodeComparison':
      return nodeComparison(expr, statics);
    case 'cast':
      return castValue(expr, statics);
    case 'treat':
      return treatValue(expr, statics);
    case 'call':
      return callValue(expr, statics);
    case 'functionReference':
      return located(expr, compileReference(expr.definition, expr.arity, expr, statics));
    case 'inlineFunction':
      return inlineFunctionValue(expr, statics);
    case 'dynamicCall':
      return dynamicCallValue(expr, statics);
    case 'map':
      return mapValue(expr, statics);
    case 'squareArray':
    case 'curlyArray':
      return arrayValue(expr, statics);
    case 'lookup':
      return lookupValue(expr, statics);
    case 'and':
    case 'or':
    case 'some':
    case 'every':
    case 'generalComparison':
    case 'instanceOf':
    case 'castable':
      return testOf(expr, statics);
  }
}

function testOf(expr: Expr, statics: StaticContext): Test {
  switch (expr.kind) {
    case 'and':
    case 'or':
      return junction(expr.operands, expr.kind === 'or', statics);
    case 'some':
    case 'every':
      return quantifier(expr, statics);
    case 'generalComparison':
      return generalComparison(expr, statics);
    case 'instanceOf':
      return instanceTest(expr, statics);
    case 'castable':
      return castableTest(expr, statics);
    case 'union':
      if (expr.operands.every((operand) => factsOf(operand).type === 'node'))
        return junction(expr.operands, true, statics);
      break;
    case 'step': {
      const name = plainAttribute(expr);
      if (!name) break;
      return (context) => {
        const node = contextNode(context, expr);
        return node.nodeType === 1 && name.attributeOf(node) >= 0;
      };
    }
    case 'path':
      if (expr.right.kind !== 'step' || !plainAttribute(expr.right) || factsOf(expr.left).type !== 'node') break;
      return hasAttribute(expr.left, plainAttribute(expr.right) as NameId, statics);
    case 'call': {
      const intrinsic = intrinsicTest(expr, statics);
      if (intrinsic) return intrinsic;
    }
  }
  if (factsOf(expr).type === 'node') {
    const test = childrenTest(expr);
    if (test) return test;
    const each = lazyOf(expr, statics, false);
    return (context) => each(context, stop);
  }
  const evaluate = eagerOf(expr, statics);
  return (context) => {
    const value = evaluate(context);
    if (typeof value === 'boolean') return value;
    try {
      return effectiveBooleanValue(value);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

/** `or` if the first true operand decides, else `and`. */
function junction(operands: readonly Expr[], deciding: boolean, statics: StaticContext): Test {
  const tests = operands.map((operand) => compileTest(operand, statics));
  return (context) => {
    for (let i = 0; i < tests.length; i++) if (tests[i](context) === deciding) return deciding;
    return !deciding;
  };
}

function quantifier({ kind, binding: { slot }, source, body }: ExprOf<'some' | 'every'>, statics: StaticContext): Test {
  const each = compileEach(source, statics, true);
  const test = compileTest(body, statics);
  const deciding = kind === 'some';
  return (context) => {
    const decided = each(context, (item) => {
      context.locals[slot] = item;
      return test(context) === deciding;
    });
    return decided === deciding;
  };
}

/** The name in a step such as `@id`, whose value can be read without making a node. */
function plainAttribute({ axis, test, predicates }: Step): NameId | undefined {
  const isPlain = axis === 'attribute' && test.nodeKind === NodeKind.attribute && predicates.length === 0;
  return isPlain ? NameId.of(test) : undefined;
}

function hasAttribute(owners: Expr, name: NameId, statics: StaticContext): Test {
  const each = compileEach(owners, statics, false);
  const has = (node: Item): boolean => (node as Element).nodeType === 1 && name.attributeOf(node as Element) >= 0;
  return (context) => each(context, has);
}

function atomsOf(expr: Expr, statics: StaticContext): Atomize {
  if (expr.kind === 'literal' && itemsOf(expr.value).every(isAtomic)) return eagerOf(expr, statics) as Atomize;
  const name = expr.kind === 'step' ? plainAttribute(expr) : undefined;
  if (name) {
    return (context) => {
      const node = contextNode(context, expr);
      if (node.nodeType !== 1) return EMPTY;
      const index = name.attributeOf(node);
      if (index < 0) return EMPTY;
      return context.session.typing ? atomize(node.attributeNode(index), context) : untyped(node.attributeValue(index));
    };
  }
  const children = childValue(expr);
  if (children) {
    const general = located(expr, (context) => atomize(children(context), context));
    return (context) => {
      if (context.session.typing) return general(context);
      const found = children(context);
      return isMany(found) ? atomize(found, context) : untyped(found.textContent);
    };
  }
  const evaluate = eagerOf(expr, statics);
  const { type } = factsOf(expr);
  if (type === 'boolean' || type === 'number') return evaluate as Atomize;
  const isStored = expr.kind === 'variable' || expr.kind === 'local';
  return (context) => {
    const value = evaluate(context);
    try {
      return isStored ? atomizeStored(value, context) : atomize(value, context);
    } catch (error) {
      throw locate(error, expr);
    }
  };
}

function lazyOf(expr: Expr, statics: StaticContext, inOrder: boolean): Each {
  switch (expr.kind) {
    case 'step':
      return stepEach(expr, statics, inOrder);
    case 'path':
      return pathEach(expr, statics, inOrder);
    case 'simpleMap':
      return mapEach(expr, statics, inOrder);
    case 'filter':
      return filterEach(expr, statics);
    case 'range':
      return rangeEach(expr, statics);
    case 'sequence': {
      const operands = expr.operands.map((operand) => compileEach(operand, statics, inOrder));
      return (context, visit) => operands.some((operand) => operand(context, visit));
    }
    case 'for': {
      const { slot } = expr.binding;
      const source = compileEach(expr.source, statics, inOrder);
      const body = compileEach(expr.body, statics, inOrder);
      return (context, visit) =>
        source(context, (item) => {
          context.locals[slot] = item;
          return body(context, visit);
        });
    }
    default:
      return eachOf(eagerOf(expr, statics));
  }
}
