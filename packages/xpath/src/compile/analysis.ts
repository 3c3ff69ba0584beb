import type { Dependency, FunctionDefinition } from '../functions/definition.js';
import { countOf, firstOf, isNumeric, isNumericFamily } from '../model/items.js';
import { xs } from '../model/schema-types.js';
import { allowsMany, type SequenceType } from '../model/sequence-type.js';
import type { Axis, Binding, Expr, ExprOf } from '../syntax/ast.js';
import { mapChildren } from '../syntax/children.js';
import { withDefaults } from './defaults.js';
import { rewrite } from './rewrite.js';

// What an expression's value depends on, as bits.
export const ITEM = 1;
export const POSITION = 2;
export const SIZE = 4;
/** The root of the context node, but not the node itself. */
export const ROOT = 8;
/** Something that is fixed during one evaluation: a host's local variable, or `current()`. */
export const EVALUATION = 16;
/** Something that must be done every time. */
export const VOLATILE = 32;
export const FOCUS = ITEM | POSITION | SIZE;

const USES: Record<Dependency, number> = {
  arguments: 0,
  document: ROOT,
  evaluation: EVALUATION,
  focus: FOCUS,
  anything: ITEM | VOLATILE,
};

const NO_BINDINGS: readonly Binding[] = [];

/** What can be told about an expression without evaluating it. */
export class Facts {
  uses = 0;
  /** The local variables that it refers to and does not bind. */
  locals: readonly Binding[] = NO_BINDINGS;
  /** What all its items are. `other` is anything but a number. */
  type: 'node' | 'boolean' | 'number' | 'other' | 'any' = 'any';
  /** At most one item. */
  single = false;
  /** Nodes come in document order, without duplicates. */
  ordered = false;
  /** No node contains another. */
  peers = false;
  /** All nodes lie within the context node. */
  within = false;
  /** Worth remembering. */
  costly = false;
  /** Part of a host's expression, which shares its session with others. */
  repeated = false;
  /** Where to remember the value: in the session, or in this slot. */
  memo: 'session' | number | undefined = undefined;
}

export function factsOf(expr: Expr): Facts {
  return expr.facts as Facts;
}

/** Whether a predicate may depend on the position of the item that it tests. */
export function isPositional(predicate: Expr): boolean {
  const { uses, type } = factsOf(predicate);
  return (uses & (POSITION | SIZE)) !== 0 || type === 'number' || type === 'any';
}

/** Whether taking `right` from each node of `left` in turn gives nodes in document order without duplicates. */
export function keepsOrder({ left, right }: ExprOf<'path'>): boolean {
  const from = factsOf(left);
  const to = factsOf(right);
  if (from.single) return to.ordered;
  const stays = right.kind === 'step' && (right.axis === 'attribute' || right.axis === 'self');
  return from.ordered && (stays || (from.peers && to.within && to.ordered));
}

export function isReverse(axis: Axis): boolean {
  return axis.startsWith('ancestor') || axis.startsWith('preceding');
}

/** Works out the facts of a tree, and rewrites it into one that is cheaper to evaluate. */
export function analyze(tree: Expr): Expr {
  const sources = new Map<Binding, ExprOf<'for' | 'let' | 'some' | 'every'>>();
  const visit = (expr: Expr): Expr => {
    if (expr.facts) return expr;
    const facts = new Facts();
    if (expr.kind === 'call') expr.operands = withDefaults(expr.definition, expr.operands, expr);
    else if ('source' in expr) sources.set(expr.binding, expr);
    mapChildren(expr, (child, role) => {
      const result = visit(child);
      const { uses, locals, costly } = factsOf(result);
      facts.uses |= role === 'focus' ? uses & (EVALUATION | VOLATILE) : uses;
      facts.costly ||= costly || role !== 'once';
      if (locals.length > 0) facts.locals = [...new Set([...facts.locals, ...locals])];
      return result;
    });
    expr.facts = facts;
    if (expr.kind === 'local') describeLocal(expr.binding, sources.get(expr.binding), facts);
    else describe(expr, facts);
    if (facts.single) facts.ordered = facts.peers = true;
    const better = rewrite(expr);
    return better ? visit(better) : expr;
  };
  return visit(tree);
}

function describeLocal(
  binding: Binding,
  binder: ExprOf<'for' | 'let' | 'some' | 'every'> | undefined,
  facts: Facts,
): void {
  facts.locals = [binding];
  if (!binder) return;
  const source = factsOf(binder.source);
  copyShape(source, facts);
  facts.within = false;
  facts.single ||= binder.kind !== 'let';
}

function copyShape(from: Facts, to: Facts): void {
  to.type = from.type;
  to.single = from.single;
  to.ordered = from.ordered;
  to.peers = from.peers;
  to.within = from.within;
}

function commonType(operands: readonly Expr[]): Facts['type'] {
  const types = new Set(operands.filter((operand) => !isEmptyLiteral(operand)).map((operand) => factsOf(operand).type));
  if (types.size === 1) return [...types][0];
  return types.has('number') || types.has('any') ? 'any' : 'other';
}

function isEmptyLiteral(expr: Expr): boolean {
  return expr.kind === 'literal' && countOf(expr.value) === 0;
}

function describeType(type: SequenceType, facts: Facts): void {
  const { item } = type;
  facts.single = !allowsMany(type);
  if (item.kind !== 'atomic') facts.type = item.kind === 'node' ? 'node' : item.kind === 'item' ? 'any' : 'other';
  else if (item.type === xs.boolean) facts.type = 'boolean';
  else if (item.type.family) facts.type = isNumericFamily(item.type.family) ? 'number' : 'other';
}

function usesOf(definition: FunctionDefinition): number {
  const name = definition.standard;
  return name === 'position' ? POSITION : name === 'last' ? SIZE : USES[definition.dependsOn];
}

function describe(expr: Exclude<Expr, ExprOf<'local'>>, facts: Facts): void {
  switch (expr.kind) {
    case 'literal': {
      const first = firstOf(expr.value);
      facts.single = countOf(expr.value) <= 1;
      if (first === undefined) facts.type = 'other';
      else if (facts.single)
        facts.type = isNumeric(first) ? 'number' : typeof first === 'boolean' ? 'boolean' : 'other';
      break;
    }
    case 'contextItem':
      facts.uses = ITEM;
      facts.single = facts.within = true;
      break;
    case 'root':
      facts.uses = ROOT;
      facts.type = 'node';
      facts.single = true;
      break;
    case 'variable':
      if (!expr.declaration.global) facts.uses = EVALUATION;
      break;
    case 'step':
      describeStep(expr, facts);
      break;
    case 'path':
    case 'simpleMap':
      describePath(expr, facts);
      break;
    case 'filter':
      copyShape(factsOf(expr.base), facts);
      facts.single ||= picksOne(expr.predicate);
      break;
    case 'union':
    case 'intersect':
    case 'except':
      facts.type = 'node';
      facts.ordered = facts.costly = true;
      if (expr.kind === 'union') {
        facts.within = expr.operands.every((operand) => factsOf(operand).within);
        facts.peers = expr.operands.every((step) => step.kind === 'step' && /^(child|attribute)$/.test(step.axis));
      }
      break;
    case 'sequence':
      facts.type = commonType(expr.operands);
      facts.costly = true;
      break;
    case 'if':
      facts.type = commonType([expr.consequent, expr.alternative]);
      facts.single = factsOf(expr.consequent).single && factsOf(expr.alternative).single;
      break;
    case 'for':
    case 'let':
    case 'some':
    case 'every':
      facts.locals = facts.locals.filter((binding) => binding !== expr.binding);
      if (expr.kind === 'let') copyShape(factsOf(expr.body), facts);
      else if (expr.kind === 'for') facts.type = factsOf(expr.body).type;
      else describeScalar('boolean', facts);
      break;
    case 'call':
      facts.uses |= usesOf(expr.definition);
      facts.costly ||= expr.operands.length > 0;
      describeType(expr.definition.result, facts);
      break;
    case 'functionReference':
      facts.uses = usesOf(expr.definition) | (expr.arity < expr.definition.parameters.length ? FOCUS : 0);
      describeScalar('other', facts);
      break;
    case 'inlineFunction':
      facts.locals = facts.locals.filter((binding) => !expr.bindings.includes(binding));
      describeScalar('other', facts);
      break;
    case 'map':
    case 'squareArray':
    case 'curlyArray':
      facts.costly = true;
      describeScalar('other', facts);
      break;
    case 'range':
      facts.type = 'number';
      break;
    case 'arithmetic':
    case 'unary':
      describeScalar('any', facts);
      break;
    case 'treat':
      describeType(expr.type, facts);
      break;
    case 'cast':
      describeType(
        { item: { kind: 'atomic', type: expr.type }, occurrence: expr.type.variety === 'list' ? '*' : '?' },
        facts,
      );
      break;
    case 'dynamicCall':
    case 'lookup':
      facts.costly = true;
      break;
    default:
      describeScalar('boolean', facts);
  }
}

function describeScalar(type: Facts['type'], facts: Facts): void {
  facts.type = type;
  facts.single = true;
}

function picksOne(predicate: Expr): boolean {
  if (predicate.kind === 'call') return predicate.definition.standard === 'last';
  return predicate.kind === 'literal' && typeof predicate.value === 'number';
}

function describeStep({ axis, test, predicates }: ExprOf<'step'>, facts: Facts): void {
  const isNamed = test.localName !== undefined && test.namespaceURI !== undefined;
  facts.uses |= ITEM;
  facts.type = 'node';
  facts.ordered = facts.costly = true;
  facts.single = axis === 'self' || axis === 'parent' || (axis === 'attribute' && isNamed) || predicates.some(picksOne);
  facts.peers = axis === 'child' || axis === 'attribute' || axis === 'namespace' || axis.endsWith('sibling');
  facts.within = axis !== 'parent' && !isReverse(axis) && !axis.startsWith('following');
}

function describePath({ kind, left, right }: ExprOf<'path' | 'simpleMap'>, facts: Facts): void {
  const from = factsOf(left);
  const to = factsOf(right);
  facts.type = right.kind === 'contextItem' ? from.type : to.type;
  facts.single = from.single && to.single;
  if (kind === 'simpleMap') return;
  facts.ordered = true;
  facts.within = from.within && to.within;
  facts.peers =
    to.peers && (from.single || (from.peers && to.within) || (right.kind === 'step' && right.axis === 'attribute'));
}
