import type { Element, ParentNode } from '@xylem/dom';
import type { Context, StaticContext } from '../model/context.js';
import { EMPTY, itemsOf, type Sequence } from '../model/items.js';
import { NodeKind } from '../model/nodes.js';
import type { Session } from '../model/session.js';
import type { Expr, Step } from '../syntax/ast.js';
import { compileAbsence } from './absence.js';
import type { Test, Visit, Walk } from './evaluators.js';
import { NameId, WIDE } from './named-axes.js';
import { contextNode } from './paths.js';
import { applyJoin } from './predicates.js';

// Most paths in practice are `a` or `a/b/c`. These run as plain loops, without a closure or a callback for each step.

/** The name in a step such as `a`: on the child axis, and without predicates. */
function plainChild(expr: Expr): NameId | undefined {
  if (expr.kind !== 'step' || expr.axis !== 'child' || expr.predicates.length > 0) return undefined;
  return expr.test.nodeKind === NodeKind.element ? NameId.of(expr.test) : undefined;
}

export function childValue(expr: Expr): ((context: Context) => Sequence<Element>) | undefined {
  const name = plainChild(expr);
  return name && ((context) => childrenNamed(contextNode(context, expr) as ParentNode, name, context.session));
}

/** A step such as `a[@id = $ref]`, as far as its first predicate. A wide parent's children are one array each time. */
export function childJoin(step: Step, statics: StaticContext): Walk | undefined {
  const name = step.predicates.length > 0 ? plainChild({ ...step, predicates: [] }) : undefined;
  const select = name && applyJoin(step.predicates[0], statics);
  if (!name || !select) return undefined;
  return (origin, context, visit) =>
    select(itemsOf(childrenNamed(origin as ParentNode, name, context.session)), context, visit as Visit);
}

function childrenNamed(parent: ParentNode, name: NameId, session: Session): Sequence<Element> {
  let child = parent.firstElementChild ?? null;
  if (child === null) return EMPTY;
  const id = name.in(child.xmlName.table);
  let first: Element | undefined;
  let all: Element[] | undefined;
  let seen = 0;
  for (; child !== null; child = child.nextElementSibling) {
    const index = ++seen === WIDE ? session.trees.childIndex(parent) : undefined;
    if (index) return index.get(id) ?? EMPTY;
    if (child.xmlName.expandedId !== id) continue;
    if (all) all.push(child);
    else if (first) all = [first, child];
    else first = child;
  }
  session.spend(seen);
  return all ?? first ?? EMPTY;
}

/** Whether a path such as `a/b/c` selects anything. */
export function childrenTest(expr: Expr): Test | undefined {
  const names: (NameId | undefined)[] = [];
  let start = expr;
  for (; start.kind === 'path'; start = start.left) names.push(plainChild(start.right));
  names.push(plainChild(start));
  if (names.includes(undefined)) return undefined;
  const isAbsent = expr.kind === 'path' ? compileAbsence(expr) : undefined;
  const last = names.length - 1;
  return (context) =>
    !isAbsent?.(context) &&
    reaches(contextNode(context, start) as ParentNode, names as NameId[], last, context.session);
}

/** `names` is in reverse, and `step` counts down through it. */
function reaches(parent: ParentNode, names: readonly NameId[], step: number, session: Session): boolean {
  let child = parent.firstElementChild ?? null;
  if (child === null) return false;
  const id = names[step].in(child.xmlName.table);
  let seen = 0;
  let tried = 0;
  for (; child !== null; child = child.nextElementSibling) {
    const index = ++seen === WIDE ? session.trees.childIndex(parent) : undefined;
    if (index)
      return (index.get(id) ?? EMPTY).some(
        (each, i) => i >= tried && (step === 0 || reaches(each, names, step - 1, session)),
      );
    if (child.xmlName.expandedId !== id) continue;
    if (step === 0 || reaches(child, names, step - 1, session)) return true;
    tried++;
  }
  session.spend(seen);
  return false;
}
