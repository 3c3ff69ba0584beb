import type { NameTable } from '@xylem/base';
import { Element } from '@xylem/dom';
import type { StaticContext } from '../model/context.js';
import { atomicToString, isAtomic, isMany, typeOf } from '../model/items.js';
import { CODEPOINT_COLLATION } from '../model/namespaces.js';
import type { Expr } from '../syntax/ast.js';
import { mapChildren } from '../syntax/children.js';
import { OMITTED } from './defaults.js';
import type { Test } from './evaluators.js';

// Two ways to remember what a test said about an element. Neither tests an element that would not have been tested.

const NAME_FUNCTIONS = new Set(['name', 'local-name', 'namespace-uri']);
/** Functions that take nothing from the static context but the default collation. */
const PLAIN_FUNCTIONS = new Set([
  ...NAME_FUNCTIONS,
  ...'string normalize-space upper-case lower-case contains starts-with ends-with matches not exists empty count'.split(
    ' ',
  ),
]);

function isNameOfItem(expr: Expr): boolean {
  if (expr.kind !== 'call' || !NAME_FUNCTIONS.has(expr.definition.standard as string)) return false;
  return expr.operands[0].kind === 'contextItem';
}

/** Remembers a test such as `ends-with(name(), 'Amount')` for each name. */
export function rememberByName(expr: Expr, test: Test): Test {
  const isPlainCall = expr.kind === 'call' && PLAIN_FUNCTIONS.has(expr.definition.standard as string);
  const operands = isPlainCall ? expr.operands : expr.kind === 'generalComparison' ? [expr.left, expr.right] : [];
  if (!operands.some(isNameOfItem) || !operands.every((each) => each.kind === 'literal' || isNameOfItem(each)))
    return test;
  let table: NameTable | undefined;
  let verdicts = new Map<number, boolean>();
  return (context) => {
    if (!(context.item instanceof Element)) return test(context);
    const name = context.item.xmlName;
    if (name.table !== table) {
      table = name.table;
      verdicts = new Map();
    }
    let verdict = verdicts.get(name.id);
    if (verdict === undefined) {
      verdict = test(context);
      verdicts.set(name.id, verdict);
    }
    return verdict;
  };
}

/** Text that is equal for expressions with the same meaning; nothing for one that has more than the plainest parts. */
function keyOf(expr: Expr): string | undefined {
  const head = headOf(expr);
  if (head === undefined) return undefined;
  const parts: (string | undefined)[] = [];
  mapChildren(expr, (child) => {
    parts.push(keyOf(child));
    return child;
  });
  return parts.includes(undefined) ? undefined : `${head}(${parts})`;
}

function headOf(expr: Expr): string | undefined {
  switch (expr.kind) {
    case 'literal':
      if (expr.value === OMITTED) return 'omitted';
      if (isMany(expr.value) || !isAtomic(expr.value)) return undefined;
      return typeOf(expr.value) + JSON.stringify(atomicToString(expr.value));
    case 'step': {
      const { nodeKind, namespaceURI, localName, annotation, documentElement } = expr.test;
      return annotation || documentElement ? undefined : JSON.stringify([expr.axis, nodeKind, namespaceURI, localName]);
    }
    case 'call':
      return PLAIN_FUNCTIONS.has(expr.definition.standard as string) ? `fn:${expr.definition.standard}` : undefined;
    case 'generalComparison':
      return expr.operator;
    case 'contextItem':
    case 'path':
    case 'and':
    case 'or':
      return expr.kind;
    default:
      return undefined;
  }
}

/**
 * Remembers a predicate for each element, throughout a session and for all expressions that have the same one. The rules
 * of a rule set repeat their predicates a great deal. Only one that follows a path is dear enough to remember.
 */
export function shareVerdicts(predicate: Expr, test: Test, statics: StaticContext): Test {
  const meaning = statics.defaultCollation === CODEPOINT_COLLATION ? keyOf(predicate) : undefined;
  if (!meaning?.includes('path(') || !meaning.includes('fn:')) return test;
  const key = statics.mode + meaning;
  return (context) => {
    const { item, session } = context;
    if (!(item instanceof Element) || session.typing) return test(context);
    const cache = session.trees.cacheFor(item.ownerDocument);
    let verdicts = cache.get(key) as Map<Element, boolean> | undefined;
    if (verdicts === undefined) {
      verdicts = new Map();
      cache.set(key, verdicts);
    }
    let verdict = verdicts.get(item);
    if (verdict === undefined) {
      verdict = test(context);
      verdicts.set(item, verdict);
    }
    return verdict;
  };
}
