// Questions about content models.
import { ContentModel } from '../automaton/model.js';
import type { ComplexType, ElementDeclaration, Leaf, ModelGroup, Particle, Wildcard } from './components.js';
import type { NameKey } from './keys.js';
import { allowsName } from './wildcards.js';

export function isGroup(term: Particle['term']): term is ModelGroup {
  return term.kind !== 'element' && term.kind !== 'any';
}

export function isEmptiable({ minOccurs, term }: Particle): boolean {
  if (minOccurs === 0) return true;
  if (!isGroup(term)) return false;
  const { kind, particles } = term;
  return kind === 'choice' && particles.length > 0 ? particles.some(isEmptiable) : particles.every(isEmptiable);
}

/** The particles of elements and wildcards, in order. */
export function leafParticles(particle: Particle, into: Particle[] = []): Particle[] {
  if (isGroup(particle.term)) for (const item of particle.term.particles) leafParticles(item, into);
  else into.push(particle);
  return into;
}

/** The declaration that a particle's element gives to a name: its own, a substitute's, or none. */
export function declarationFor(element: ElementDeclaration, key: NameKey): ElementDeclaration | undefined {
  if (element.key === key) return element;
  const member = key.element;
  return member && !member.abstract && member.standsFor.includes(element) ? member : undefined;
}

/** The declaration that a content model has for a name, wherever in it. */
export function findDeclaration(leaves: readonly Leaf[], key: NameKey): ElementDeclaration | undefined {
  for (const leaf of leaves) {
    const declaration = leaf.kind === 'element' ? declarationFor(leaf, key) : undefined;
    if (declaration) return declaration;
  }
  return undefined;
}

export function wildcardMatches(wildcard: Wildcard, key: NameKey, siblings: readonly Leaf[]): boolean {
  if (!allowsName(wildcard, key, key.element !== undefined)) return false;
  return !wildcard.disallowsSiblings || !findDeclaration(siblings, key);
}

export function createModel(particle: Particle): ContentModel<Leaf, NameKey> {
  const model: ContentModel<Leaf, NameKey> = new ContentModel<Leaf, NameKey>(particle, {
    matches: (leaf, key) =>
      leaf.kind === 'element' ? declarationFor(leaf, key) !== undefined : wildcardMatches(leaf, key, model.leaves),
    isWeak: (leaf) => leaf.kind === 'any',
  });
  return model;
}

export const EMPTY_PARTICLE: Particle = {
  minOccurs: 1,
  maxOccurs: 1,
  term: { kind: 'sequence', particles: [] },
  documentation: undefined,
  position: {},
};

export function modelOf(type: ComplexType): ContentModel<Leaf, NameKey> {
  type.model ??= createModel(type.particle ?? EMPTY_PARTICLE);
  return type.model;
}
