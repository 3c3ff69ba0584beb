/** A term with its occurrence. A leaf `L` is any object without a `particles` member. */
export interface ContentParticle<L extends object> {
  readonly minOccurs: number;
  /** `Infinity` for unbounded. */
  readonly maxOccurs: number;
  readonly term: L | ContentGroup<L>;
}

export interface ContentGroup<L extends object> {
  /** `all` stands only at the top of a model, or directly within another `all`. */
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly ContentParticle<L>[];
}

/** One way to go on from a leaf. */
export interface Link<L extends object> {
  readonly targets: readonly Node<L>[];
  /** How many of the leaf's counters stay. The others must have reached their minimum. */
  readonly keep: number;
  /** The particle that starts another round, if one does. */
  readonly repeat: Node<L> | undefined;
}

/** A particle at one place in a model: a group that is referred to twice gives two nodes. */
export class Node<L extends object> {
  readonly kind: 'leaf' | ContentGroup<L>['kind'];
  /** Meaningful for the kind `leaf`. */
  readonly leaf: L;
  readonly min: number;
  readonly max: number;
  readonly nullable: boolean;
  readonly isCounted: boolean;
  readonly children: Node<L>[] = [];
  /** The enclosing nodes whose rounds must be counted, outermost first, and this one if so. */
  readonly counters: readonly Node<L>[];
  /** A leaf's place among the model's leaves. */
  readonly id: number;
  linksByKey: Map<unknown, readonly Link<L>[]> | undefined = undefined;
  #first: Node<L>[] | undefined;
  #links: Link<L>[] | undefined;
  #isLast = false;

  constructor(
    particle: ContentParticle<L>,
    readonly parent: Node<L> | undefined,
    leaves: Node<L>[],
  ) {
    const { term, minOccurs, maxOccurs } = particle;
    const outer = parent?.counters ?? [];
    this.isCounted = minOccurs > 1 || (maxOccurs > 1 && maxOccurs !== Infinity);
    this.counters = this.isCounted ? [...outer, this] : outer;
    this.max = maxOccurs;
    this.leaf = term as L;
    this.id = leaves.length;
    let emptyRound = false;
    if (maxOccurs === 0) {
      this.kind = 'sequence';
    } else if ('particles' in term) {
      this.kind = term.kind;
      for (const child of term.particles) if (child.maxOccurs > 0) this.children.push(new Node(child, this, leaves));
      emptyRound = term.kind === 'choice' ? this.children.some(isNullable) : this.children.every(isNullable);
    } else {
      this.kind = 'leaf';
      leaves.push(this);
    }
    this.min = emptyRound ? 0 : minOccurs;
    this.nullable = this.min === 0;
  }

  /** The leaves that a round can start with. */
  get first(): readonly Node<L>[] {
    if (this.#first) return this.#first;
    const first: Node<L>[] = this.kind === 'leaf' ? [this] : [];
    for (const child of this.children) {
      for (const leaf of child.first) first.push(leaf);
      if (this.kind === 'sequence' && !child.nullable) break;
    }
    this.#first = first;
    return first;
  }

  /** What may follow this leaf, innermost first. */
  get links(): readonly Link<L>[] {
    this.#links ??= this.#follow();
    return this.#links;
  }

  /** Whether the content may end after this leaf, counters permitting. */
  get isLast(): boolean {
    this.#links ??= this.#follow();
    return this.#isLast;
  }

  /** The siblings after this node in a sequence. */
  get later(): readonly Node<L>[] {
    const { parent } = this;
    return parent?.kind === 'sequence' ? parent.children.slice(parent.children.indexOf(this) + 1) : [];
  }

  #follow(): Link<L>[] {
    const links: Link<L>[] = [];
    for (let node: Node<L> | undefined = this; node; node = node.parent) {
      if (node.max > 1) links.push({ targets: node.first, keep: node.counters.length, repeat: node });
      const targets: Node<L>[] = [];
      let blocked = false;
      for (const sibling of node.later) {
        for (const leaf of sibling.first) targets.push(leaf);
        blocked = !sibling.nullable;
        if (blocked) break;
      }
      if (targets.length > 0) links.push({ targets, keep: node.parent?.counters.length ?? 0, repeat: undefined });
      if (blocked) return links;
    }
    this.#isLast = true;
    return links;
  }
}

function isNullable(node: { nullable: boolean }): boolean {
  return node.nullable;
}
