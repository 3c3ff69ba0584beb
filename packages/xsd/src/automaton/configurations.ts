import type { Link, Node } from './tree.js';

/** One reading of the children so far: the last leaf (none at the start), and the rounds that counters have made. */
export interface Configuration<L extends object> {
  readonly at: Node<L> | undefined;
  readonly counts: readonly number[];
}

export type LeafTest<L extends object> = (leaf: L) => boolean;

/** How configurations move through one kind of model. */
export interface Walk<L extends object> {
  readonly start: Configuration<L>;
  /** `key` stands for the test, so that work can be saved for the next time. */
  successors(from: Configuration<L>, test: LeafTest<L>, key?: unknown): Configuration<L>[];
  accepts(configuration: Configuration<L>): boolean;
  /** Whether `a` allows every continuation that `b` does. */
  covers(a: Configuration<L>, b: Configuration<L>): boolean;
  /** What has to come before a leaf that passes the test, or before the end; nothing if no such leaf can come. */
  missing(from: Configuration<L>, test?: LeafTest<L>): L[][] | undefined;
  /** Where one would stand at a leaf that passes the test, had the missing ones been there. */
  jumps(from: Configuration<L>, test: LeafTest<L>): Configuration<L>[];
}

/** Beyond its minimum, an unbounded particle's rounds need no counting. */
function nextRound(node: { min: number; max: number }, count: number): number {
  return node.max === Infinity ? Math.min(count + 1, Math.max(node.min, 1)) : count + 1;
}

/** Sequences and choices. `counts` runs parallel to the `counters` of the leaf. */
export class OrderedWalk<L extends object> implements Walk<L> {
  readonly start: Configuration<L> = { at: undefined, counts: [] };
  readonly #entry: readonly Link<L>[];

  constructor(
    private readonly root: Node<L>,
    private readonly leaves: readonly Node<L>[],
  ) {
    this.#entry = [{ targets: root.first, keep: 0, repeat: undefined }];
  }

  successors(from: Configuration<L>, test: LeafTest<L>, key?: unknown): Configuration<L>[] {
    const result: Configuration<L>[] = [];
    const links = this.#links(from, test, key);
    for (let i = 0; i < links.length; i++) {
      const { targets, keep, repeat } = links[i];
      if (!mayLeave(from, keep)) break;
      const counter = repeat?.isCounted ? repeat : undefined;
      if (counter && from.counts[keep - 1] >= counter.max) continue;
      for (let j = 0; j < targets.length; j++) {
        const counts: number[] = new Array(targets[j].counters.length);
        for (let k = 0; k < counts.length; k++) counts[k] = k < keep ? from.counts[k] : 1;
        if (counter) counts[keep - 1] = nextRound(counter, counts[keep - 1]);
        result.push({ at: targets[j], counts });
      }
    }
    return result;
  }

  /** The links to leaves that pass the test. Under a counter they are needed again and again, and so are kept. */
  #links({ at, counts }: Configuration<L>, test: LeafTest<L>, key: unknown): readonly Link<L>[] {
    const known = at?.linksByKey?.get(key);
    if (known) return known;
    const links = (at?.links ?? this.#entry)
      .map((link) => ({ ...link, targets: link.targets.filter(({ leaf }) => test(leaf)) }))
      .filter(({ targets }) => targets.length > 0);
    if (at && key !== undefined && counts.length > 0 && links.length > 0) {
      at.linksByKey = (at.linksByKey ?? new Map()).set(key, links);
    }
    return links;
  }

  accepts(configuration: Configuration<L>): boolean {
    return configuration.at ? configuration.at.isLast && mayLeave(configuration, 0) : this.root.nullable;
  }

  covers(a: Configuration<L>, b: Configuration<L>): boolean {
    if (a.at !== b.at) return false;
    return (a.at?.counters ?? []).every(({ min, max }, i) => {
      const [mine, theirs] = [a.counts[i], b.counts[i]];
      return mine === theirs || (max === Infinity ? mine > theirs : mine >= min && mine < theirs);
    });
  }

  missing(from: Configuration<L>, test?: LeafTest<L>): L[][] | undefined {
    const gaps: L[][] = [];
    if (!from.at) return advance(this.root, test, gaps) || !test ? gaps : undefined;
    for (let node: Node<L> | undefined = from.at; node; node = node.parent) {
      const count = node.isCounted ? from.counts[node.counters.length - 1] : 1;
      if (test && count < node.max && holds(node, test) && advance(node, test, gaps)) return gaps;
      if (count < node.min) advance(node, undefined, gaps);
      for (const sibling of node.later) if (advance(sibling, test, gaps)) return gaps;
    }
    return test ? undefined : gaps;
  }

  jumps(from: Configuration<L>, test: LeafTest<L>): Configuration<L>[] {
    const countOf = (counter: Node<L>, i: number): number => (from.at?.counters[i] === counter ? from.counts[i] : 1);
    return this.leaves.filter((at) => test(at.leaf)).map((at) => ({ at, counts: at.counters.map(countOf) }));
  }
}

function mayLeave<L extends object>({ at, counts }: Configuration<L>, keep: number): boolean {
  for (let i = keep; i < counts.length; i++) if (counts[i] < (at as Node<L>).counters[i].min) return false;
  return true;
}

function holds<L extends object>(node: Node<L>, test: LeafTest<L>): boolean {
  return node.kind === 'leaf' ? test(node.leaf) : node.children.some((child) => holds(child, test));
}

/** Walks through a node up to a leaf that passes the test, noting what is required on the way. True if it met one. */
function advance<L extends object>(node: Node<L>, test: LeafTest<L> | undefined, gaps: L[][]): boolean {
  const found = test !== undefined && holds(node, test);
  if (!found && node.nullable) return false;
  if (node.kind === 'sequence') return node.children.some((child) => advance(child, test, gaps));
  if (!found) gaps.push(node.first.map((at) => at.leaf));
  else if (node.kind === 'choice') advance(node.children.find((child) => holds(child, test)) as Node<L>, test, gaps);
  return found;
}

/** An `all` group. `counts` has one entry for each leaf. */
export class UnorderedWalk<L extends object> implements Walk<L> {
  readonly start: Configuration<L>;

  constructor(
    private readonly root: Node<L>,
    private readonly leaves: readonly Node<L>[],
  ) {
    this.start = { at: undefined, counts: leaves.map(() => 0) };
  }

  successors({ counts }: Configuration<L>, test: LeafTest<L>): Configuration<L>[] {
    return this.leaves
      .filter((at) => counts[at.id] < at.max && test(at.leaf))
      .map((at) => ({ at, counts: counts.with(at.id, nextRound(at, counts[at.id])) }));
  }

  accepts({ at, counts }: Configuration<L>): boolean {
    return at ? this.leaves.every((leaf) => counts[leaf.id] >= leaf.min) : this.root.nullable;
  }

  covers(a: Configuration<L>, b: Configuration<L>): boolean {
    return a.at === b.at && a.counts.every((count, i) => count === b.counts[i]);
  }

  missing(from: Configuration<L>, test?: LeafTest<L>): L[][] | undefined {
    if (test) return this.successors(from, test).length > 0 ? [] : undefined;
    return this.accepts(from) ? [] : this.leaves.filter((at) => from.counts[at.id] < at.min).map((at) => [at.leaf]);
  }

  jumps(): Configuration<L>[] {
    return [];
  }
}
