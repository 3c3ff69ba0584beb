// Content type restricts (Complex Content) of XSD 1.1, which compares content models by what they allow.
import type { ContentModel, ContentState } from '../automaton/model.js';
import type { Builder } from '../build/builder.js';
import type { ComplexType, Leaf, Particle } from '../model/components.js';
import type { NameKey } from '../model/keys.js';
import { createModel, declarationFor, EMPTY_PARTICLE, leafParticles, wildcardMatches } from '../model/particles.js';
import { isAsStrict } from '../model/wildcards.js';
import { describeNamespace } from '../wording.js';
import { whyNotRestriction } from './elements.js';
import { particleViolation, type Violation } from './particle-restriction.js';

type Content = Pick<ComplexType, 'particle' | 'openContent'>;

interface Place {
  readonly state: ContentState<Leaf, NameKey>;
  /** The open content's suffix has begun. */
  readonly inSuffix: boolean;
  readonly leaf?: Leaf;
}

interface Visit {
  readonly own: Place;
  readonly base: Place;
  readonly key?: NameKey;
  readonly previous?: Visit;
}

const CODE = 'derivation-ok-restriction.2.4';
const MAX_STEPS = 100_000;

class Runner {
  readonly model: ContentModel<Leaf, NameKey>;
  readonly start: Place;

  constructor(readonly content: Content) {
    this.model = createModel(content.particle ?? EMPTY_PARTICLE);
    this.start = { state: this.model.start, inSuffix: false };
  }

  next({ state, inSuffix }: Place, key: NameKey): Place | undefined {
    const next = inSuffix ? undefined : state.next(key);
    if (next) return { state: next, inSuffix, leaf: next.leaf };
    const open = this.content.openContent;
    if (!open || !wildcardMatches(open.wildcard, key, this.model.leaves)) return undefined;
    if (open.mode === 'suffix' && !state.accepting) return undefined;
    return { state, inSuffix: open.mode === 'suffix', leaf: open.wildcard };
  }
}

/** Runs both models side by side, looking for the shortest content that only the restriction allows. */
export function contentViolation(builder: Builder, ownContent: Content, baseContent: Content): Violation | undefined {
  const [own, base] = [new Runner(ownContent), new Runner(baseContent)];
  const keys = alphabet(builder, [own, base]);
  const queue: Visit[] = [{ own: own.start, base: base.start }];
  const seen = new Set<string>();
  let steps = 0;
  for (const visit of queue) {
    if (visit.own.state.accepting && !visit.base.state.accepting) {
      return { code: CODE, reason: `it allows the content to end ${describeWay(visit)}, and the base does not` };
    }
    for (const key of keys) {
      const mine = own.next(visit.own, key);
      if (!mine) continue;
      if (++steps > MAX_STEPS) return structuralViolation(ownContent, baseContent);
      const theirs = base.next(visit.base, key);
      const reason = theirs
        ? whyLooser(mine.leaf as Leaf, theirs.leaf as Leaf, key)
        : `it allows ${describeKey(key)} ${describeWay(visit)}, and the base does not`;
      if (reason || !theirs) return { code: CODE, reason: reason as string };
      const id = [mine, theirs].map(({ state, inSuffix }) => `${state.identity}${inSuffix ? '+' : ''}`).join('/');
      if (!seen.has(id)) queue.push({ own: mine, base: theirs, key, previous: visit });
      seen.add(id);
    }
  }
  return undefined;
}

/** One name for each class of names that the two models can tell apart. */
function alphabet({ keys }: Builder, runners: Runner[]): Set<NameKey> {
  const names = new Set<NameKey>();
  for (const { model, content } of runners) {
    for (const leaf of [...model.leaves, ...(content.openContent ? [content.openContent.wildcard] : [])]) {
      if (leaf.kind === 'element') {
        for (const { key } of [leaf, ...leaf.substitutes]) names.add(key);
        continue;
      }
      names.add(keys.foreign);
      for (const namespace of leaf.namespaces) names.add(keys.find(namespace, ''));
      for (const { namespace, name } of leaf.disallowedNames) names.add(keys.find(namespace, name));
      if (leaf.disallowsDefined) for (const key of keys.all()) if (key.element) names.add(key);
    }
  }
  return names;
}

function whyLooser(own: Leaf, base: Leaf, key: NameKey): string | undefined {
  if (base.kind === 'any') {
    // The wildcard of xs:anyType, which has no position, may be restricted in any way.
    if (own.kind === 'element' || isAsStrict(own, base) || !base.position.line) return undefined;
    return `processContents must be at least "${base.processContents}"`;
  }
  const declaration =
    own.kind === 'element' ? declarationFor(own, key) : own.processContents === 'skip' ? undefined : key.element;
  if (!declaration) return `a wildcard lets in ${describeKey(key)}, which the base gives a declaration`;
  return whyNotRestriction(declaration, declarationFor(base, key) ?? base, '1.1');
}

/** For models with too many states to visit, because of large counts or large all groups. */
function structuralViolation({ particle = EMPTY_PARTICLE }: Content, base: Content): Violation | undefined {
  const original = base.particle ?? EMPTY_PARTICLE;
  if (original.term.kind !== 'all' || particle.term.kind !== 'all') return particleViolation(particle, original);
  // Each child has been tried against the base by now, so only the counts are left to compare.
  const members = leafParticles(particle);
  for (const { term, minOccurs, maxOccurs } of leafParticles(original)) {
    if (term.kind !== 'element') continue;
    const matching = members.filter((it) => it.term.kind === 'element' && declarationFor(term, it.term.key));
    const sum = (pick: (it: Particle) => number): number => matching.reduce((total, it) => total + pick(it), 0);
    if (sum((it) => it.minOccurs) >= minOccurs && sum((it) => it.maxOccurs) <= maxOccurs) continue;
    return { code: CODE, reason: `the element "${term.name}" may occur more or less often than in the base` };
  }
  return undefined;
}

function describeKey({ name, namespace }: NameKey): string {
  if (name !== '') return `"${name}"`;
  return namespace === '\0' ? 'an element of any other namespace' : `any element in ${describeNamespace(namespace)}`;
}

function describeWay(visit: Visit): string {
  const way: string[] = [];
  for (let at: Visit | undefined = visit; at?.key; at = at.previous) way.push(describeKey(at.key));
  if (way.length === 0) return 'at the start';
  return `after ${way.length > 5 ? `${way.length} elements that end in ` : ''}${way.slice(0, 5).reverse().join(', ')}`;
}
