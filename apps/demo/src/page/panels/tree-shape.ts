// Walks over the outline, whose elements are numbered in document order.
import { countWhile } from '../../shared/locator.js';
import type { Outline } from '../../worker/tree.js';

/** Up to this many elements, the tree starts fully open. */
const SMALL = 500;

/** What the user opened or closed, by the offset of the element, which can follow it through edits. */
export type Toggles = ReadonlyMap<number, boolean>;

export function isOpen({ from }: Outline, toggles: Toggles, id: number): boolean {
  return toggles.get(from[id]) ?? (id === 0 || from.length <= SMALL);
}

export function visibleIds(outline: Outline, toggles: Toggles): number[] {
  const ids: number[] = [];
  for (let id = 0; id < outline.from.length; id = isOpen(outline, toggles, id) ? id + 1 : outline.last[id] + 1)
    ids.push(id);
  return ids;
}

export function ancestorsOf({ parent }: Outline, id: number): number[] {
  const ids: number[] = [];
  for (let above = parent[id]; above >= 0; above = parent[above]) ids.push(above);
  return ids;
}

/** The innermost element at an offset, or else the root. */
export function elementAt({ from, to, parent }: Outline, offset: number): number {
  let id = countWhile(from.length, (i) => from[i] <= offset) - 1;
  while (id > 0 && to[id] < offset) id = parent[id];
  return Math.max(id, 0);
}
