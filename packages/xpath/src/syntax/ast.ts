import type { Facts } from '../compile/analysis.js';
import type { FunctionDefinition } from '../functions/definition.js';
import type { VariableDeclaration } from '../model/context.js';
import type { Span } from '../model/errors.js';
import type { Sequence } from '../model/items.js';
import type { SchemaType } from '../model/schema-types.js';
import type { NodeTest, SequenceType } from '../model/sequence-type.js';

export const AXES = [
  'child',
  'descendant',
  'attribute',
  'self',
  'descendant-or-self',
  'following-sibling',
  'following',
  'namespace',
  'parent',
  'ancestor',
  'preceding-sibling',
  'preceding',
  'ancestor-or-self',
] as const;

export type Axis = (typeof AXES)[number];
export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'idiv' | 'mod';
export type Comparator = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

/** A variable that the expression itself binds. Each has a slot of its own in `Context.locals`. */
export interface Binding {
  readonly name: string;
  readonly slot: number;
}

/** The fields of each kind of expression. Names are resolved, and abbreviations expanded, by the parser. */
interface Fields {
  literal: { value: Sequence };
  contextItem: unknown;
  root: unknown;
  local: { binding: Binding };
  variable: { declaration: VariableDeclaration };
  sequence: { operands: Expr[] };
  and: { operands: Expr[] };
  or: { operands: Expr[] };
  union: { operands: Expr[] };
  intersect: { left: Expr; right: Expr };
  except: { left: Expr; right: Expr };
  range: { left: Expr; right: Expr };
  arithmetic: { operator: ArithmeticOperator; left: Expr; right: Expr };
  unary: { negate: boolean; operand: Expr };
  valueComparison: { operator: Comparator; left: Expr; right: Expr };
  generalComparison: { operator: Comparator; left: Expr; right: Expr };
  nodeComparison: { operator: 'is' | '<<' | '>>'; left: Expr; right: Expr };
  if: { condition: Expr; consequent: Expr; alternative: Expr };
  for: { binding: Binding; source: Expr; body: Expr };
  let: { binding: Binding; source: Expr; body: Expr };
  some: { binding: Binding; source: Expr; body: Expr };
  every: { binding: Binding; source: Expr; body: Expr };
  path: { left: Expr; right: Expr };
  simpleMap: { left: Expr; right: Expr };
  step: { axis: Axis; test: NodeTest; predicates: Expr[] };
  filter: { base: Expr; predicate: Expr };
  call: { definition: FunctionDefinition; operands: Expr[] };
  functionReference: { definition: FunctionDefinition; arity: number };
  inlineFunction: { bindings: Binding[]; parameters: SequenceType[]; result: SequenceType; body: Expr };
  /** A missing argument is the placeholder `?`. */
  dynamicCall: { target: Expr; args: (Expr | undefined)[] };
  /** Keys and values alternate. */
  map: { operands: Expr[] };
  squareArray: { operands: Expr[] };
  curlyArray: { operand: Expr };
  /** Without a key, the wildcard `?*`. */
  lookup: { base: Expr; key: Expr | undefined };
  instanceOf: { operand: Expr; type: SequenceType };
  treat: { operand: Expr; type: SequenceType };
  cast: { operand: Expr; type: SchemaType; optional: boolean };
  castable: { operand: Expr; type: SchemaType; optional: boolean };
}

export type ExprKind = keyof Fields;
export type ExprOf<Kind extends ExprKind> = {
  [K in Kind]: { kind: K; facts?: Facts } & Span & Fields[K];
}[Kind];
export type Expr = ExprOf<ExprKind>;
export type Step = ExprOf<'step'>;
