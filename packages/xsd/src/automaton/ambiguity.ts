import { type ContentParticle, type Link, Node } from './tree.js';

/** Says which leaves can match the same child. */
export interface Competition<L> {
  /** The keys of the children that a leaf matches; nothing for a wildcard. */
  keys(leaf: L): readonly unknown[] | undefined;
  /** Whether a wildcard competes with another leaf. */
  overlaps?(wildcard: L, other: L): boolean;
}

/**
 * Two leaves that can match the same child at the same point, if there are any: XML's rule of deterministic content
 * models, and XSD's Unique Particle Attribution.
 */
export function findAmbiguity<L extends object>(
  particle: ContentParticle<L>,
  competition: Competition<L>,
): [L, L] | undefined {
  const leaves: Node<L>[] = [];
  const root = new Node(particle, undefined, leaves);
  const rivals = findRivals(leaves, competition);
  if (rivals.size === 0) return undefined;

  const clash = (some: readonly Node<L>[], others: readonly Node<L>[]): [L, L] | undefined => {
    const contested = new Set(others.filter((node) => rivals.has(node)));
    if (contested.size === 0) return undefined;
    for (const node of some) {
      const rival = rivals.get(node)?.find((other) => contested.has(other));
      if (rival) return node.id < rival.id ? [node.leaf, rival.leaf] : [rival.leaf, node.leaf];
    }
    return undefined;
  };
  const clashAmong = (links: readonly Link<L>[]): [L, L] | undefined => {
    for (let i = 0; i < links.length; i++) {
      const { targets, repeat } = links[i];
      // A particle with an exact count either repeats or is left, never both.
      const end = repeat && !isFlexible(repeat) ? i + 1 : links.length;
      for (let j = i; j < end; j++) {
        const pair = clash(targets, links[j].targets);
        if (pair) return pair;
      }
    }
    return undefined;
  };

  let pair = clash(root.first, root.first);
  for (let i = 0; !pair && root.kind !== 'all' && i < leaves.length; i++) pair = clashAmong(leaves[i].links);
  return pair;
}

/** For each leaf that shares a child with others, those others. Most models have none. */
function findRivals<L extends object>(leaves: Node<L>[], competition: Competition<L>): Map<Node<L>, Node<L>[]> {
  const rivals = new Map<Node<L>, Node<L>[]>();
  const add = (node: Node<L>, rival: Node<L>): void => {
    const known = rivals.get(node);
    if (known) known.push(rival);
    else rivals.set(node, [rival]);
  };
  const pair = (a: Node<L>, b: Node<L>): void => {
    if (a === b) return;
    add(a, b);
    add(b, a);
  };
  const byKey = new Map<unknown, Node<L>[]>();
  for (const node of leaves) {
    const keys = competition.keys(node.leaf);
    if (!keys) for (const other of leaves) if (competition.overlaps?.(node.leaf, other.leaf)) pair(node, other);
    for (const key of keys ?? []) {
      const earlier = byKey.get(key) ?? [];
      for (const other of earlier) pair(node, other);
      earlier.push(node);
      byKey.set(key, earlier);
    }
  }
  return rivals;
}

/**
 * Whether some input leaves it open if a particle has made all its rounds. That is so for an exact count too when the
 * same children can be read as n rounds or as n - 1, as in (a{1,2}){2}.
 */
function isFlexible<L extends object>(node: Node<L>): boolean {
  return node.min < node.max || stretchOfRound(node) * (node.max - 1) >= node.max;
}

/** The greatest ratio between two numbers of rounds that the same children can be read as. */
function stretchOfRound<L extends object>(node: Node<L>): number {
  const required = node.children.filter((child) => !child.nullable);
  if (node.kind === 'sequence' && required.length > 1) return 1;
  const candidates = node.kind === 'sequence' ? required : node.children;
  return candidates.reduce((most, child) => Math.max(most, (child.max / child.min) * stretchOfRound(child)), 1);
}
