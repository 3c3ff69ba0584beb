import { Context, StaticContext } from '../model/context.js';
import { report, XPathError } from '../model/errors.js';
import { type Item, itemsOf } from '../model/items.js';
import { isNode, kindOf, localNameOf, NodeKind, parentOf, type XdmNode } from '../model/nodes.js';
import { type NodeTest, nodeTest } from '../model/sequence-type.js';
import type { Session } from '../model/session.js';
import type { Expr, Step } from '../syntax/ast.js';
import { parse } from '../syntax/parser.js';
import { analyze, EVALUATION, FOCUS, factsOf, isPositional, VOLATILE } from './analysis.js';
import { compileNodeTest, type NodeMatcher } from './axes.js';
import { compileValue } from './compile.js';
import { newLocals, run } from './expression.js';
import { planMemos } from './memo.js';
import { compilePredicate } from './predicates.js';
import { isAnyDescendant } from './rewrite.js';

const DOWNWARD = ['child', 'attribute', 'namespace', 'self', 'descendant', 'descendant-or-self'];

/** An XSLT 3.0 match pattern. */
export class Pattern {
  /** @internal A node that matches passes one of these. */
  readonly tests: readonly NodeTest[];
  readonly #match: (context: Context) => boolean;
  #slots: number;

  constructor(
    readonly source: string,
    readonly staticContext: StaticContext = new StaticContext(),
  ) {
    try {
      const { tree, slots } = parse(source, staticContext);
      this.#slots = slots;
      this.tests = lastTests(tree);
      const matches = this.#compile(tree, undefined);
      this.#match = (context) => matches(context.item as XdmNode, context);
    } catch (error) {
      throw report(error, source);
    }
  }

  /** In predicates, `context.current` is the node. */
  matches(session: Session, node: XdmNode, frame?: unknown): boolean {
    return run(this.#match, new Context(session, this.staticContext, node, frame, newLocals(this.#slots)), this.source);
  }

  #prepare(expr: Expr): Expr {
    const tree = analyze(expr);
    this.#slots = planMemos(tree, this.#slots, true);
    return tree;
  }

  /** Tests whether `expr` selects a node from some origin that passes `from`, working upward from that node. */
  #compile(expr: Expr, from: NodeMatcher | undefined): NodeMatcher {
    switch (expr.kind) {
      case 'root':
        return (node) => kindOf(node) === NodeKind.document;
      case 'contextItem':
        return from ?? (() => true);
      case 'step':
        return this.#step(expr, from);
      case 'path':
        if (expr.left.kind === 'root' && isAnyDescendant(expr.right)) {
          return (node, { session }) => kindOf(session.trees.rootOf(node)) === NodeKind.document;
        }
        return this.#compile(expr.right, this.#compile(expr.left, from));
      case 'union': {
        const alternatives = expr.operands.map((operand) => this.#compile(operand, from));
        return (node, context) => {
          for (let i = 0; i < alternatives.length; i++) if (alternatives[i](node, context)) return true;
          return false;
        };
      }
      case 'intersect':
      case 'except':
        return this.#search(this.#prepare(expr), from);
      case 'filter': {
        expr.predicate = analyze(expr.predicate);
        if (isPositional(expr.predicate)) return this.#search(this.#prepare(expr), from);
        const base = this.#compile(expr.base, from);
        const passes = this.#predicates([this.#prepare(expr.predicate)]);
        return (node, context) => base(node, context) && passes(node, context);
      }
      case 'call':
      case 'variable': {
        const selects = this.#selects(this.#prepare(expr));
        if (!from && (expr.kind === 'variable' || expr.definition.result.item.kind !== 'atomic')) {
          return (node, context) => selects(node, node, context);
        }
      }
    }
    throw notAPattern('A pattern is a path or a union of paths, and this is not one', expr);
  }

  #step(raw: Step, from: NodeMatcher | undefined): NodeMatcher {
    if (!DOWNWARD.includes(raw.axis))
      throw notAPattern(`A pattern cannot use the ${raw.axis} axis outside a predicate`, raw);
    const step = this.#prepare(raw) as Step;
    const { axis, test, predicates } = step;
    const passesTest = compileNodeTest(test);
    // As the first step of a pattern, document-node() is not a child of anything.
    const staysPut = axis === 'self' || (axis === 'child' && test.nodeKind === NodeKind.document && !from);
    const isOnAxis = (node: XdmNode): boolean => {
      const kind = kindOf(node);
      if (axis === 'attribute' || axis === 'namespace') return kind === NodeKind[axis];
      return kind !== NodeKind.attribute && kind !== NodeKind.namespace && kind !== NodeKind.document;
    };
    const isPlain = !predicates.some(isPositional);
    const passes = this.#predicates(isPlain ? predicates : []);
    const selects = isPlain ? undefined : this.#selects(staysPut ? { ...step, axis: 'self' } : step);
    const reaches = (origin: XdmNode, node: XdmNode, context: Context): boolean =>
      (!from || from(origin, context)) && (!selects || selects(origin, node, context));
    const climbs = axis.startsWith('descendant');
    const isReached = (node: XdmNode, context: Context): boolean => {
      if ((staysPut || axis === 'descendant-or-self') && reaches(node, node, context)) return true;
      if (staysPut || !isOnAxis(node)) return false;
      let origin = parentOf(node);
      if (origin === null) return !from && isPlain;
      for (; origin !== null; origin = climbs ? parentOf(origin) : null)
        if (reaches(origin, node, context)) return true;
      return false;
    };
    return (node, context) => passesTest(node, context) && isReached(node, context) && passes(node, context);
  }

  #predicates(predicates: readonly Expr[]): NodeMatcher {
    if (predicates.length === 0) return () => true;
    const tests = predicates.map((predicate) => compilePredicate(predicate, this.staticContext));
    return (node, context) => {
      const inner = context.inner();
      inner.item = node;
      for (let i = 0; i < tests.length; i++) if (!tests[i](inner)) return false;
      return true;
    };
  }

  /** For what cannot be run backward: evaluates the expression from each ancestor. */
  #search(expr: Expr, from: NodeMatcher | undefined): NodeMatcher {
    const selects = this.#selects(expr);
    return (node, context) => {
      for (let origin: XdmNode | null = node; origin !== null; origin = parentOf(origin)) {
        if ((!from || from(origin, context)) && selects(origin, node, context)) return true;
      }
      return false;
    };
  }

  /** Evaluates from `origin`, and keeps the result so that testing all of a parent's children is not quadratic. */
  #selects(expr: Expr): (origin: XdmNode, node: XdmNode, context: Context) => boolean {
    const evaluate = compileValue(expr, this.staticContext);
    const { uses } = factsOf(expr);
    return (origin, node, context) => {
      const inner = context.inner();
      inner.item = origin;
      if (uses & (EVALUATION | VOLATILE)) return itemsOf(evaluate(inner)).includes(node);
      const { session } = context;
      const results = session.memo(evaluate, () => new WeakMap<XdmNode, Set<Item>>());
      const key = uses & FOCUS ? origin : session.trees.rootOf(origin);
      let selected = results.get(key);
      if (selected === undefined) {
        selected = new Set(itemsOf(evaluate(inner)).filter(isNode));
        results.set(key, selected);
      }
      return selected.has(node);
    };
  }
}

function notAPattern(message: string, span: Expr): XPathError {
  return new XPathError('XTSE0340', message, { span });
}

function lastTests(expr: Expr): NodeTest[] {
  switch (expr.kind) {
    case 'root':
      return [nodeTest(NodeKind.document)];
    case 'step':
      return [
        expr.axis === 'attribute' && expr.test.nodeKind === NodeKind.any ? nodeTest(NodeKind.attribute) : expr.test,
      ];
    case 'path':
      return lastTests(expr.right.kind === 'contextItem' ? expr.left : expr.right);
    case 'filter':
      return lastTests(expr.base);
    case 'union':
      return expr.operands.flatMap(lastTests);
    case 'intersect':
    case 'except':
      return lastTests(expr.left);
    default:
      return [nodeTest(NodeKind.any)];
  }
}

export interface Rule<T> {
  readonly pattern: Pattern;
  readonly value: T;
}

/** Patterns with a value each, indexed by the kind and name of the nodes that they can match. */
export class PatternIndex<T> {
  readonly #rules: Rule<T>[] = [];
  readonly #names = new Set<string>();
  /** By node kind, then by local name; '' stands for all the names that no pattern mentions. */
  #candidates: Map<string, Rule<T>[]>[] = [];

  add(pattern: Pattern, value: T): void {
    this.#rules.push({ pattern, value });
    for (const { localName } of pattern.tests) if (localName) this.#names.add(localName);
    this.#candidates = [];
  }

  /** Whether any pattern can match a node of this `NodeKind`; if not, a walk can pass such nodes by. */
  canMatch(nodeKind: number): boolean {
    return this.#rules.some(({ pattern }) => pattern.tests.some((test) => admits(test, nodeKind)));
  }

  /** The rules that the node may match, in the order in which they were added. */
  candidates(node: XdmNode): readonly Rule<T>[] {
    const kind = kindOf(node);
    const localName = localNameOf(node);
    const name = this.#names.has(localName) ? localName : '';
    this.#candidates[kind] ??= new Map();
    let rules = this.#candidates[kind].get(name);
    if (rules === undefined) {
      rules = this.#rules.filter(({ pattern }) =>
        pattern.tests.some((test) => admits(test, kind) && (test.localName === undefined || test.localName === name)),
      );
      this.#candidates[kind].set(name, rules);
    }
    return rules;
  }

  /** The value of the first rule that the node matches. */
  find(session: Session, node: XdmNode, frame?: unknown): T | undefined {
    return this.candidates(node).find(({ pattern }) => pattern.matches(session, node, frame))?.value;
  }
}

function admits(test: NodeTest, nodeKind: number): boolean {
  return test.nodeKind === NodeKind.any || test.nodeKind === nodeKind;
}
