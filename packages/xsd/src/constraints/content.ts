// The constraints on complex types that need the whole schema.
import type { Position } from '@xylem/base';
import { type Competition, findAmbiguity } from '../automaton/ambiguity.js';
import type { Builder } from '../build/builder.js';
import { describePlace } from '../load/schema-node.js';
import type { ComplexType, ElementDeclaration, Leaf, ModelGroup, Particle, Wildcard } from '../model/components.js';
import { describeType } from '../model/derivation.js';
import type { NameKey } from '../model/keys.js';
import { EMPTY_PARTICLE, isEmptiable, leafParticles } from '../model/particles.js';
import { allowsName, allowsNamespace, overlap } from '../model/wildcards.js';
import { checkAttributeExtension, checkAttributeRestriction, checkAttributeSet } from './attributes.js';
import { haveSameAlternatives } from './elements.js';
import { particleViolation, type Violation } from './particle-restriction.js';
import { contentViolation } from './subsumption.js';

const MISMATCH = 'derivation-ok-restriction.5';

export function checkComplexType(builder: Builder, type: ComplexType): void {
  const { base, particle } = type;
  const inherited = base?.kind === 'complex' ? base : undefined;
  if (type.attributeUses !== inherited?.attributeUses)
    checkAttributeSet(builder, type.attributeUses, 'ct-props-correct');
  if (builder.broken.has(type)) return;
  const leaves = particle ? leafParticles(particle) : [];
  if (particle && particle !== inherited?.particle && checkConsistency(builder, leaves))
    checkAttribution(builder, particle);
  if (particle && builder.version === '1.1') checkWildcardConsistency(builder, type, leaves);
  if (!inherited?.base) return;
  if (type.derivation === 'extension') {
    checkAttributeExtension(builder, type, inherited);
    return;
  }
  checkAttributeRestriction(builder, type, inherited, type.position, true);
  const all = [...leaves, ...(inherited.particle ? leafParticles(inherited.particle) : [])];
  if (all.some(({ term }) => builder.broken.has(term))) return;
  const violation = restrictionViolation(builder, type, inherited);
  if (!violation) return;
  const message = `This is not a restriction of ${describeType(inherited)}: ${violation.reason}`;
  const at = violation.at?.line ? violation.at : type.position;
  if (builder.version === '1.0' && violation.code !== MISMATCH && !contentViolation(builder, type, inherited)) {
    builder.errorIn10(at, violation.code, message, 'It allows nothing that the base does not');
  } else {
    builder.error(at, violation.code, message);
  }
}

function restrictionViolation(builder: Builder, type: ComplexType, base: ComplexType): Violation | undefined {
  const fault = (reason: string): Violation => ({ code: MISMATCH, reason });
  if (type.content === 'simple') return undefined;
  if (base.content === 'simple') return fault('the base has simple content');
  if (type.content === 'mixed' && base.content !== 'mixed') return fault('it is mixed, and the base is not');
  if (!type.particle)
    return base.particle && !isEmptiable(base.particle) ? fault('the base cannot be empty') : undefined;
  if (builder.version === '1.1') return contentViolation(builder, type, base);
  return particleViolation(type.particle, base.particle ?? EMPTY_PARTICLE);
}

export function checkGroupRedefinition(builder: Builder, group: ModelGroup, original: ModelGroup, at: Position): void {
  if (builder.broken.has(group) || builder.broken.has(original)) return;
  const [own, base] = [group, original].map((term) => ({
    particle: { ...EMPTY_PARTICLE, term },
    openContent: undefined,
  }));
  const violation =
    builder.version === '1.1' ? contentViolation(builder, own, base) : particleViolation(own.particle, base.particle);
  if (!violation) return;
  builder.error(
    at,
    'src-redefine.6.2.2',
    `A redefined group must contain its original or restrict it, but ${violation.reason}`,
  );
}

/** Element Declarations Consistent. Gives true if two of the particles may match the same element. */
export function checkConsistency(builder: Builder, leaves: readonly Particle[]): boolean {
  const seen = new Map<NameKey, ElementDeclaration>();
  let mayCompete = false;
  for (const { term, position } of leaves) {
    mayCompete ||= term.kind === 'any';
    if (term.kind !== 'element') continue;
    for (const element of membersOf(builder, term)) {
      const first = seen.get(element.key);
      if (!first) seen.set(element.key, element);
      mayCompete ||= first !== undefined;
      if (!first || first === element || builder.broken.has(first) || builder.broken.has(element)) continue;
      if (first.type === element.type && haveSameAlternatives(first, element)) continue;
      const message = `Two elements named "${element.name}" in one content model must have the same type`;
      const hint = `The other is ${describePlace(first.position, position)}. Give both the same named type.`;
      builder.error(position, 'cos-element-consistent', message, hint);
    }
  }
  return mayCompete;
}

/** Unique Particle Attribution. */
function checkAttribution(builder: Builder, particle: Particle): void {
  const placed = place(particle);
  const always = findAmbiguity<Placed>(placed, competition(builder, false));
  const pair =
    always ?? (builder.version === '1.0' ? findAmbiguity<Placed>(placed, competition(builder, true)) : undefined);
  if (!pair) return;
  const [first, second] = pair;
  const named = pair.find(({ leaf }) => leaf.kind === 'element')?.leaf as ElementDeclaration | undefined;
  const subject = named ? `an element "${named.name}"` : 'an element';
  const other =
    first.position === second.position
      ? 'by way of two references to its group'
      : `or the one ${describePlace(first.position, second.position)}`;
  const message = `The content model is ambiguous: ${subject} could match this particle ${other}`;
  if (always) {
    const hint = 'A validator must be able to tell which particle an element matches without looking further ahead.';
    builder.error(second.position, 'cos-nonambig', message, hint);
  } else {
    builder.errorIn10(second.position, 'cos-nonambig', message, 'The element wins over the wildcard');
  }
}

/** An element and those that can stand for it. XSD 1.1 counts abstract ones too. */
function membersOf(builder: Builder, element: ElementDeclaration): readonly ElementDeclaration[] {
  if (element.substitutes.length === 0 && builder.version === '1.0') return [element];
  const abstract = builder.version === '1.1' ? builder.abstractMembers.get(element) : undefined;
  return [element, ...element.substitutes, ...(abstract ?? [])];
}

/** A leaf that remembers where it is referred to. */
interface Placed {
  readonly leaf: Leaf;
  readonly position: Position;
}

function place({ minOccurs, maxOccurs, term, position }: Particle): Parameters<typeof findAmbiguity<Placed>>[0] {
  const placed =
    'particles' in term ? { kind: term.kind, particles: term.particles.map(place) } : { leaf: term, position };
  return { minOccurs, maxOccurs, term: placed };
}

function competition(builder: Builder, wildcardsRivalElements: boolean): Competition<Placed> {
  return {
    keys: ({ leaf }) => (leaf.kind === 'element' ? membersOf(builder, leaf).map(({ key }) => key) : undefined),
    overlaps: ({ leaf }, { leaf: other }) => {
      if (other.kind === 'any') return overlap(leaf as Wildcard, other);
      if (!wildcardsRivalElements) return false;
      return membersOf(builder, other).some(({ namespace }) => allowsNamespace(leaf as Wildcard, namespace));
    },
  };
}

/** XSD 1.1: a local element and a global one of the same name that a wildcard lets in must choose types alike. */
function checkWildcardConsistency(builder: Builder, type: ComplexType, leaves: readonly Particle[]): void {
  const wildcards = [type.openContent?.wildcard, ...leaves.map(({ term }) => term)].filter(
    (term) => term?.kind === 'any',
  );
  for (const { term, position } of wildcards.length > 0 ? leaves : []) {
    const global = term.kind === 'element' ? term.key.element : undefined;
    if (!global || haveSameAlternatives(global, term as ElementDeclaration)) continue;
    if (!wildcards.some((it) => it.processContents !== 'skip' && !it.disallowsSiblings && allowsName(it, global, true)))
      continue;
    const message = `A wildcard lets in the global element "${global.name}", whose type alternatives differ from those of this one`;
    builder.error(position, 'cos-element-consistent', message);
  }
}
