import type { ContentState } from './model.js';

const MEMORY = 8;

/**
 * Carries one element's content on after an error, so that one mistake gives one message. Make one at the element's
 * first error. For each child that `next` refuses, try `excuse`; if that gives nothing, report and call `skip`.
 */
export class Recovery<L extends object, K> {
  /** Children that were reported, and whose proper place may still come. */
  #early: K[] = [];
  /** Leaves that were reported as missing, and may still turn up. */
  #owed: L[][] = [];

  /** The state after a refused child that an earlier error explains. */
  excuse(state: ContentState<L, K>, key: K): ContentState<L, K> | undefined {
    const next = this.#withEarly(state).next(key);
    if (next) return next;
    const gap = this.#owed.findIndex((leaves) => leaves.some((leaf) => state.matches(leaf, key)));
    if (gap < 0) return undefined;
    this.#owed.splice(gap, 1);
    return state;
  }

  /** The state after a child that was reported. */
  skip(state: ContentState<L, K>, key: K): ContentState<L, K> {
    this.#early = [...this.#early, key].slice(-MEMORY);
    this.#owed = [...this.#owed, ...(state.missing(key) ?? [])].slice(-MEMORY);
    return state.tolerate(key);
  }

  /** Whether the content may end, given the errors that were reported. */
  mayEnd(state: ContentState<L, K>): boolean {
    return this.#withEarly(state).accepting;
  }

  #withEarly(state: ContentState<L, K>): ContentState<L, K> {
    let reached = state;
    for (let waiting = this.#early, before = Infinity; waiting.length < before; ) {
      before = waiting.length;
      waiting = waiting.filter((key) => {
        const next = reached.next(key);
        if (next) reached = reached.or(next);
        return !next;
      });
    }
    return reached;
  }
}
