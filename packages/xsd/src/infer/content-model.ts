/** A child element, or a wildcard that stands for several. */
export interface Term<T> {
  readonly value: T;
  isRequired: boolean;
  isRepeated: boolean;
  /** The terms that came directly after it in some sample. */
  readonly followers: Set<Term<T>>;
}

/**
 * Splits the terms into groups that always come in the order given; within a group the order varies. These are the
 * strongly connected components of the followers graph, by Kosaraju's algorithm. Each term is in one group, so the
 * model that they make is deterministic.
 */
export function orderedGroups<T>(terms: Term<T>[]): Term<T>[][] {
  const leaders = new Map(terms.map((term) => [term, [] as Term<T>[]]));
  for (const term of terms) for (const follower of term.followers) leaders.get(follower)?.push(term);
  const rank = new Map(terms.map((term, index) => [term, index]));
  const byRank = (a: Term<T>, b: Term<T>): number => (rank.get(a) as number) - (rank.get(b) as number);

  // Starting from the last keeps unrelated terms in the order in which they were first seen.
  const visited = new Set<Term<T>>();
  const followers = (term: Term<T>): Term<T>[] => [...term.followers].sort(byRank).reverse();
  const finished = terms.toReversed().flatMap((term) => postOrder(term, followers, visited));
  visited.clear();
  return finished
    .reverse()
    .map((term) => postOrder(term, (member) => leaders.get(member) ?? [], visited).sort(byRank))
    .filter((group) => group.length > 0);
}

function postOrder<N>(start: N, neighbours: (node: N) => N[], visited: Set<N>): N[] {
  const order: N[] = [];
  const stack: [N, Iterator<N>][] = [];
  const enter = (node: N): void => {
    if (!visited.has(node)) stack.push([node, neighbours(node).values()]);
    visited.add(node);
  };
  for (enter(start); stack.length > 0; ) {
    const [node, rest] = stack[stack.length - 1];
    const next = rest.next();
    if (next.done) {
      stack.pop();
      order.push(node);
    } else {
      enter(next.value);
    }
  }
  return order;
}
