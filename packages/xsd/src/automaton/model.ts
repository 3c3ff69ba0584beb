import { XmlError } from '@xylem/base';
import { type Configuration, OrderedWalk, UnorderedWalk, type Walk } from './configurations.js';
import { type ContentParticle, Node } from './tree.js';

/** How the leaves `L` of a model meet children, which are known by keys `K` that compare with `===`. */
export interface Matching<L, K> {
  matches(leaf: L, key: K): boolean;
  /** A leaf that gives way when another matches too, as a wildcard does in XSD 1.1. */
  isWeak?(leaf: L): boolean;
}

// States are remembered while they are few and their counts small. Others are worked out from the counters at each
// step, so that memory does not grow with maxOccurs or with the orders of an `all` group.
const MAX_STATES = 4096;
const MAX_REMEMBERED_COUNT = 32;
const MAX_RECOVERY_READINGS = 16;
/** Of one leaf. Only nested counters with large minimums come near it. */
const MAX_READINGS = 200;

/** A lazily built automaton for a particle. It accepts the right language even where the model is ambiguous. */
export class ContentModel<L extends object, K> {
  readonly start: ContentState<L, K>;
  /** Every leaf, in the model's order. */
  readonly leaves: readonly L[];
  /** @internal */
  readonly walk: Walk<L>;
  /** @internal */
  readonly matching: Matching<L, K>;
  readonly #states = new Map<string, ContentState<L, K>>();

  constructor(particle: ContentParticle<L>, matching: Matching<L, K>) {
    const leaves: Node<L>[] = [];
    const root = new Node(particle, undefined, leaves);
    this.leaves = leaves.map((node) => node.leaf);
    this.matching = matching;
    this.walk = root.kind === 'all' ? new UnorderedWalk(root, leaves) : new OrderedWalk(root, leaves);
    this.start = new ContentState(this, [this.walk.start], true);
  }

  /** @internal Whether one child can come anywhere before another. */
  canPrecede(first: K, second: K): boolean {
    const { walk, matching } = this;
    const places = walk.jumps(walk.start, (leaf) => matching.matches(leaf, first));
    return places.some((place) => walk.missing(place, (leaf) => matching.matches(leaf, second)) !== undefined);
  }

  /** @internal */
  stateOf(candidates: Configuration<L>[]): ContentState<L, K> {
    const configurations = candidates.length > 1 ? this.prune(candidates) : candidates;
    const most = this.#states.size < MAX_STATES ? MAX_REMEMBERED_COUNT : 0;
    for (let i = 0; i < configurations.length; i++) {
      const { counts } = configurations[i];
      for (let j = 0; j < counts.length; j++)
        if (counts[j] > most) return new ContentState(this, configurations, false);
    }
    const key = identify(configurations);
    let state = this.#states.get(key);
    if (!state) {
      const remember = this.#states.size < MAX_STATES;
      state = new ContentState(this, configurations, remember);
      if (remember) this.#states.set(key, state);
    }
    return state;
  }

  /** @internal Drops the configurations that others cover. */
  prune(candidates: Configuration<L>[]): Configuration<L>[] {
    const byLeaf = new Map<Node<L> | undefined, Configuration<L>[]>();
    for (const candidate of candidates) {
      const kept = byLeaf.get(candidate.at) ?? [];
      if (kept.some((other) => this.walk.covers(other, candidate))) continue;
      if (kept.length >= MAX_READINGS) {
        const message = `The nested counts of a content model can be read in more than ${MAX_READINGS} ways`;
        const hint = 'Give the inner or the outer particle a smaller minOccurs.';
        throw new XmlError('failure', { code: 'schema-too-complex', message, hint });
      }
      byLeaf.set(candidate.at, [...kept.filter((other) => !this.walk.covers(candidate, other)), candidate]);
    }
    return [...byLeaf.values()].flat();
  }
}

function identify<L extends object>(configurations: Configuration<L>[]): string {
  return configurations.map(({ at, counts }) => `${at?.id}:${counts}`).join(' ');
}

/** Where the children so far have led. Immutable. */
export class ContentState<L extends object, K> {
  /** The leaf that matched the last child; nothing at the start. */
  readonly leaf: L | undefined;
  /** Whether the content may end here. */
  readonly accepting: boolean;
  private readonly model: ContentModel<L, K>;
  private readonly configurations: Configuration<L>[];
  private readonly remembered: boolean;
  // Most states are left in one or two ways, which are found faster here than in the map.
  private firstKey: K | undefined = undefined;
  private firstState: ContentState<L, K> | undefined = undefined;
  private secondKey: K | undefined = undefined;
  private secondState: ContentState<L, K> | undefined = undefined;
  private others: Map<K, ContentState<L, K>> | undefined = undefined;

  /** @internal */
  constructor(model: ContentModel<L, K>, configurations: Configuration<L>[], remembered: boolean) {
    this.model = model;
    this.configurations = configurations;
    this.remembered = remembered;
    this.leaf = configurations[0].at?.leaf;
    let accepting = false;
    for (let i = 0; i < configurations.length; i++) accepting ||= model.walk.accepts(configurations[i]);
    this.accepting = accepting;
  }

  /** The state after a child, or nothing if the child is not allowed here. */
  next(key: K): ContentState<L, K> | undefined {
    if (key === this.firstKey) return this.firstState;
    if (key === this.secondKey) return this.secondState;
    return this.others?.get(key) ?? this.step(key);
  }

  /** @internal The same for equal states of a model. */
  get identity(): string {
    return identify(this.configurations);
  }

  /** The leaves that may come next, in the model's order. */
  expected(): L[] {
    const nodes = this.successors(() => true).map(({ at }) => at as Node<L>);
    return [...new Set(nodes.sort((a, b) => a.id - b.id).map((node) => node.leaf))];
  }

  /**
   * What has to come before the child `key`, or without one before the end: a list of gaps, each with the leaves that
   * could fill it. Nothing if that child cannot come any more.
   */
  missing(key?: K): L[][] | undefined {
    const test = key === undefined ? undefined : (leaf: L) => this.model.matching.matches(leaf, key);
    let best: L[][] | undefined;
    for (const configuration of this.configurations) {
      const gaps = this.model.walk.missing(configuration, test);
      if (gaps && (!best || gaps.length < best.length)) best = gaps;
    }
    return best;
  }

  /**
   * @internal The state after a child that is not allowed. It holds every explanation at once (the child is one too
   * many, stands for another, or follows a gap), and the next children choose among them.
   */
  tolerate(key: K): ContentState<L, K> {
    const { walk, matching } = this.model;
    const jumps = walk.jumps(this.configurations[0], (leaf) => matching.matches(leaf, key));
    // To stand for an optional leaf opens nothing that staying does not.
    const replaced = this.successors(() => true).filter(({ at }) => !at?.nullable);
    const readings = [...jumps.slice(0, MAX_RECOVERY_READINGS / 4), ...this.configurations, ...replaced];
    return this.guess(readings);
  }

  /** @internal This state, or the other. */
  or(other: ContentState<L, K>): ContentState<L, K> {
    return this.guess([...other.configurations, ...this.configurations]);
  }

  /** @internal */
  matches(leaf: L, key: K): boolean {
    return this.model.matching.matches(leaf, key);
  }

  /** Not remembered, so that invalid documents do not use up the model's states. */
  private guess(readings: Configuration<L>[]): ContentState<L, K> {
    return new ContentState(this.model, this.model.prune(readings).slice(0, MAX_RECOVERY_READINGS), false);
  }

  private successors(test: (leaf: L) => boolean, key?: K): Configuration<L>[] {
    const { configurations, model } = this;
    if (configurations.length === 1) return model.walk.successors(configurations[0], test, key);
    return configurations.flatMap((configuration) => model.walk.successors(configuration, test, key));
  }

  private step(key: K): ContentState<L, K> | undefined {
    const { matches, isWeak } = this.model.matching;
    let found = this.successors((leaf) => matches(leaf, key), key);
    if (found.length === 0) return undefined;
    if (isWeak && found.length > 1) {
      const strong = found.filter(({ at }) => !isWeak((at as Node<L>).leaf));
      if (strong.length > 0) found = strong;
    }
    const state = this.model.stateOf(found);
    if (!this.remembered || !state.remembered) return state;
    if (!this.firstState) {
      this.firstKey = key;
      this.firstState = state;
    } else if (!this.secondState) {
      this.secondKey = key;
      this.secondState = state;
    } else {
      this.others ??= new Map();
      if (this.others.size < MAX_STATES) this.others.set(key, state);
    }
    return state;
  }
}
