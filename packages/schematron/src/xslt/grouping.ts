import type { Element } from '@xylem/dom';
import { type AtomicItem, type Item, isNode, type MapKey, sameKey, XPathError } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { invalid, refuseAttributes } from '../load/vocabulary.js';
import type { Compute, Focus, Group } from '../run/focus.js';

const METHODS = ['group-by', 'group-adjacent', 'group-starting-with', 'group-ending-with'];

/** The groups of an `xsl:for-each-group`, in order of first appearance, each as the focus on its first item. */
export function compileGroups(element: Element, scope: Scope, queries: Queries): Compute<Focus[]> {
  refuseAttributes(element, 'collation', 'composite');
  const [method, other] = METHODS.filter((name) => element.hasAttribute(name));
  if (!method || other) throw invalid(element, `<${element.tagName}> needs exactly one of ${METHODS.join(', ')}`);
  const select = queries.expression(element, 'select', scope);
  const group = (method.endsWith('-with') ? byPattern : byKey)(element, method, scope, queries);
  return (focus) =>
    group(focus.over(focus.evaluate(select))).map((it, i, { length }) =>
      focus.moveTo(it.items[0], i + 1, length, focus.groups, it),
    );
}

type Grouping = (population: Focus[]) => Group[];

function byKey(element: Element, method: string, scope: Scope, queries: Queries): Grouping {
  const select = queries.expression(element, method, scope);
  const toKeys = queries.helper('distinct-values($value) ! (if (. instance of xs:untypedAtomic) then string() else .)');
  const isAdjacent = method === 'group-adjacent';
  return (population) => {
    const groups: Group[] = [];
    const open = new Map<MapKey, Group>();
    for (const focus of population) {
      const value = focus.evaluate(select);
      if (isAdjacent && value.length !== 1) {
        throw new XPathError('XTTE1100', `The key of group-adjacent must be one value, not ${value.length}`);
      }
      for (const key of toKeys.evaluate(focus.session, undefined, { value }) as AtomicItem[]) {
        let group = open.get(sameKey(key));
        if (!group) {
          if (isAdjacent) open.clear();
          group = { key, items: [] };
          open.set(sameKey(key), group);
          groups.push(group);
        }
        group.items.push(focus.item as Item);
      }
    }
    return groups;
  };
}

function byPattern(element: Element, method: string, scope: Scope, queries: Queries): Grouping {
  const pattern = queries.pattern(element, method, scope);
  const starts = method === 'group-starting-with';
  return (population) => {
    const groups: Group[] = [];
    let isClosed = true;
    for (const focus of population) {
      const item = focus.item as Item;
      if (!isNode(item)) throw new XPathError('XTTE1120', `Only nodes can be grouped with ${method}`);
      const matches = pattern.matches(focus.session, item, focus);
      if (isClosed || (starts && matches)) groups.push({ items: [] });
      groups[groups.length - 1].items.push(item);
      isClosed = !starts && matches;
    }
    return groups;
  };
}
