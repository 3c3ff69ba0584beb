// Particle Valid (Restriction) of XSD 1.0, which compares content models by their structure.
import type { Position } from '@xylem/base';
import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from '../model/components.js';
import { isEmptiable, isGroup } from '../model/particles.js';
import { allowsNamespace, isAsStrict, isSubset } from '../model/wildcards.js';
import { whyNotRestriction } from './elements.js';

export interface Violation {
  readonly code: string;
  /** A clause. */
  readonly reason: string;
  readonly at?: Position;
  /** The particles do not correspond, as opposed to corresponding with a fault. */
  readonly isStructural?: boolean;
}

type Range = Pick<Particle, 'minOccurs' | 'maxOccurs'>;

/** A branch of the choice that stands for a substitution group. */
type Member = Particle & { readonly head?: ElementDeclaration };

export function particleViolation(own: Particle, base: Particle): Violation | undefined {
  const [restriction, original] = [simplify(own), simplify(base)];
  if (!isVacuous(restriction)) return compare(restriction, original);
  return isEmptiable(original) ? undefined : { code: 'cos-particle-restrict.2', reason: 'the base cannot be empty' };
}

const isOnce = ({ minOccurs, maxOccurs }: Range): boolean => minOccurs === 1 && maxOccurs === 1;

function isVacuous({ term, minOccurs }: Particle): boolean {
  return isGroup(term) && term.particles.length === 0 && (term.kind !== 'choice' || minOccurs === 0);
}

/** Writes substitution groups as choices, and drops the groups that the specification calls pointless. */
function simplify(particle: Particle): Particle {
  const { term } = particle;
  if (term.kind === 'element' && term.substitutes.length > 0) {
    const particles = [term, ...term.substitutes].map((it) => ({
      ...particle,
      minOccurs: 1,
      maxOccurs: 1,
      term: it,
      head: term,
    }));
    return { ...particle, term: { kind: 'choice', particles } };
  }
  if (!isGroup(term)) return particle;
  const particles = term.particles.map(simplify).flatMap((item) => {
    if (isVacuous(item)) return [];
    return isOnce(item) && item.term.kind === term.kind ? (item.term as ModelGroup).particles : item;
  });
  return isOnce(particle) && particles.length === 1
    ? particles[0]
    : { ...particle, term: { kind: term.kind, particles } };
}

function describe({ term }: Particle): string {
  if (term.kind === 'element') return `the element "${term.name}"`;
  if (term.kind === 'any') return 'a wildcard';
  const [first] = term.particles;
  return `the ${term.kind === 'all' ? 'all group' : term.kind}${first?.term.kind === 'element' ? ` that starts with "${first.term.name}"` : ''}`;
}

function describeRange({ minOccurs, maxOccurs }: Range): string {
  if (minOccurs === maxOccurs) return minOccurs === 1 ? 'once' : `${minOccurs} times`;
  return maxOccurs === Infinity ? `${minOccurs} or more times` : `${minOccurs} to ${maxOccurs} times`;
}

function rangeViolation(own: Particle, base: Range, range: Range = own): Violation | undefined {
  if (range.minOccurs >= base.minOccurs && range.maxOccurs <= base.maxOccurs) return undefined;
  const reason = `${describe(own)} may occur ${describeRange(range)}, but in the base ${describeRange(base)}`;
  return { code: 'range-ok', reason, at: own.position };
}

function unmatched(own: Particle, code: string): Violation {
  return {
    code,
    reason: `${describe(own)} has no counterpart at its place in the base`,
    at: own.position,
    isStructural: true,
  };
}

function compare(own: Particle, base: Particle): Violation | undefined {
  const [mine, theirs] = [own.term, base.term];
  if (theirs.kind === 'any') return compareWithWildcard(own, base, theirs);
  if (theirs.kind === 'element') {
    if (mine.kind !== 'element' || mine.key !== theirs.key) return unmatched(own, 'rcase-NameAndTypeOK.1');
    const reason = whyNotRestriction(mine, theirs, '1.0');
    return (
      rangeViolation(own, base) ?? (reason ? { code: 'rcase-NameAndTypeOK.3', reason, at: own.position } : undefined)
    );
  }
  if (mine.kind === 'any') return unmatched(own, 'cos-particle-restrict.2');
  if (mine.kind === 'element') {
    const once = { ...own, minOccurs: 1, maxOccurs: 1 };
    const violation = compare({ ...once, term: { kind: theirs.kind, particles: [own] } }, base);
    // The specification leaves open whether the element or the imagined group around it has the occurrence.
    const isHoistable = theirs.kind === 'choice' && !isOnce(own);
    return isHoistable && !compare({ ...own, term: { kind: 'choice', particles: [once] } }, base)
      ? undefined
      : violation;
  }
  if (mine.kind === theirs.kind) return rangeViolation(own, base) ?? recurse(own, mine, theirs);
  if (mine.kind !== 'sequence') return unmatched(own, 'cos-particle-restrict.2');
  if (theirs.kind === 'all') return rangeViolation(own, base) ?? recurseUnordered(own, mine, theirs);
  const { length } = mine.particles;
  for (const item of mine.particles) {
    const found = findMatch(item, theirs.particles, 'rcase-MapAndSum.1');
    if (typeof found !== 'number') return found;
  }
  return rangeViolation(own, base, { minOccurs: own.minOccurs * length, maxOccurs: own.maxOccurs * length });
}

function compareWithWildcard(own: Particle, base: Particle, wildcard: Wildcard): Violation | undefined {
  const { term, position: at } = own;
  if (isGroup(term)) {
    for (const item of term.particles) {
      const violation = compare(item, { ...base, minOccurs: 0, maxOccurs: Infinity });
      if (violation) return violation;
    }
    return rangeViolation(own, base, totalRange(own));
  }
  if (term.kind === 'element') {
    return allowsNamespace(wildcard, (term as ElementDeclaration).namespace)
      ? rangeViolation(own, base)
      : unmatched(own, 'rcase-NSCompat.1');
  }
  if (!isSubset(term, wildcard))
    return { code: 'rcase-NSSubset.2', reason: 'a wildcard allows more than in the base', at };
  if (isAsStrict(term, wildcard) || !wildcard.position.line) return rangeViolation(own, base);
  return { code: 'rcase-NSSubset.3', reason: `processContents must be at least "${wildcard.processContents}"`, at };
}

/** The index of the first candidate that a particle restricts, or the most telling reason why there is none. */
function findMatch(item: Particle, candidates: readonly Particle[], code: string): number | Violation {
  let telling: Violation | undefined;
  for (const [index, candidate] of candidates.entries()) {
    const violation = compare(item, candidate);
    if (!violation) return index;
    if (!violation.isStructural) telling ??= violation;
  }
  return telling ?? unmatched(item, code);
}

function omitted(own: Particle, left: readonly Particle[], code: string): Violation | undefined {
  const required = left.find((item) => !isEmptiable(item));
  return (
    required && {
      code,
      reason: `it leaves out ${describe(required)}, which the base requires`,
      at: own.position,
      isStructural: true,
    }
  );
}

/** Recurse, and for choices RecurseLax: the particles correspond in order. */
function recurse(own: Particle, mine: ModelGroup, theirs: ModelGroup): Violation | undefined {
  const isLax = mine.kind === 'choice';
  const code = isLax ? 'rcase-RecurseLax.2' : 'rcase-Recurse.2';
  let rest = theirs.particles;
  for (const item of mine.particles) {
    const found = findMatch(item, rest, code);
    if (typeof found !== 'number') return found;
    const violation = isLax ? undefined : omitted(item, rest.slice(0, found), code);
    if (violation) return violation;
    // The members of a substitution group have no order among themselves.
    const { head } = rest[found] as Member;
    rest = rest.filter((other, index) => index > found || (head !== undefined && (other as Member).head === head));
  }
  return isLax ? undefined : omitted(own, rest, code);
}

function recurseUnordered(own: Particle, mine: ModelGroup, theirs: ModelGroup): Violation | undefined {
  const code = 'rcase-RecurseUnordered.2';
  const rest = [...theirs.particles];
  for (const item of mine.particles) {
    const found = findMatch(item, rest, code);
    if (typeof found !== 'number') return found;
    rest.splice(found, 1);
  }
  return omitted(own, rest, code);
}

/** Effective Total Range: how many elements a particle can match. */
function totalRange(particle: Particle): Range {
  const { term, minOccurs, maxOccurs } = particle;
  if (!isGroup(term)) return particle;
  const ranges = term.particles.map(totalRange);
  const combine = (values: number[], pick: (a: number, b: number) => number): number =>
    values.length === 0 ? 0 : values.reduce((a, b) => (term.kind === 'choice' ? pick(a, b) : a + b));
  const most = combine(
    ranges.map((range) => range.maxOccurs),
    Math.max,
  );
  return {
    minOccurs:
      minOccurs *
      combine(
        ranges.map((range) => range.minOccurs),
        Math.min,
      ),
    maxOccurs: most && most * maxOccurs,
  };
}
