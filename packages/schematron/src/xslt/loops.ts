import type { Element } from '@xylem/dom';
import { childrenOf, type Item } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { refuseAttributes, unsupported } from '../load/vocabulary.js';
import type { Compute, Focus, Items } from '../run/focus.js';
import { compileTemplate } from './text.js';

/** Puts the rounds of a loop in the order that `xsl:sort` elements ask for. */
export function compileSorts(
  sorts: readonly Element[],
  select: Compute<Focus[]>,
  scope: Scope,
  queries: Queries,
): Compute<Focus[]> {
  if (sorts.length === 0) return select;
  const ascending = queries.helper('sort($indices, (), function($i) { $keys[$i] })');
  const descending = queries.helper('reverse(sort(reverse($indices), (), function($i) { $keys[$i] }))');
  const toKey = queries.helper(
    `[if ($type = 'number') then number($value) else if ($type = 'text') then string($value) else data($value)]`,
  );
  const keys = sorts.map((sort) => {
    refuseAttributes(sort, 'collation', 'lang', 'case-order');
    if (sort.firstElementChild) throw unsupported(sort.firstElementChild, 'Content in <xsl:sort>');
    return {
      select: queries.expression(sort, 'select', scope, sort.hasAttribute('select') ? undefined : '.'),
      order: compileTemplate(sort, 'order', scope, queries, 'ascending'),
      type: compileTemplate(sort, 'data-type', scope, queries, scope.mode === '3.1' ? '' : 'text'),
    };
  });
  return (focus) => {
    const rounds = select(focus);
    let indices = rounds.map((_, i) => i + 1);
    // The sort is stable, so the last key goes first.
    for (const key of keys.toReversed()) {
      const type = key.type(focus).trim();
      const values = rounds.flatMap((round) => {
        const value = round.evaluate(key.select);
        return toKey.evaluate(focus.session, undefined, {
          type,
          value: scope.mode === '3.1' ? value : value.slice(0, 1),
        });
      });
      const sort = key.order(focus).trim() === 'descending' ? descending : ascending;
      indices = sort.evaluate(focus.session, undefined, { indices, keys: values }) as number[];
    }
    return indices.map((index, i) => {
      const round = rounds[index - 1];
      return round.moveTo(round.item as Item, i + 1, round.size);
    });
  };
}

export function compileAnalyzeString(
  element: Element,
  matching: Items | undefined,
  nonMatching: Items | undefined,
  scope: Scope,
  queries: Queries,
): Items {
  const select = queries.expression(element, 'select', scope);
  const regex = compileTemplate(element, 'regex', scope, queries);
  const flags = compileTemplate(element, 'flags', scope, queries, '');
  const analyze = queries.helper('analyze-string($input, $regex, $flags)');
  return (focus) => {
    const variables = { input: focus.evaluate(select), regex: regex(focus), flags: flags(focus) };
    const parts = childrenOf(analyze.first(focus.session, undefined, variables) as Element) as Element[];
    return parts.flatMap((part, i) => {
      const isMatch = part.localName === 'match';
      const groups = isMatch ? [part.textContent] : [];
      for (const group of part.getElementsByTagName('*')) groups[Number(group.getAttribute('nr'))] = group.textContent;
      return (isMatch ? matching : nonMatching)?.(focus.moveTo(part.textContent, i + 1, parts.length, groups)) ?? [];
    });
  };
}
