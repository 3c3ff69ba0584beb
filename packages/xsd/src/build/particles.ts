import { checkConsistency, checkGroupRedefinition } from '../constraints/content.js';
import { MAX_NESTING, tooComplex } from '../limits.js';
import type { SchemaNode } from '../load/schema-node.js';
import type { ModelGroup, Particle } from '../model/components.js';
import { isGroup, leafParticles } from '../model/particles.js';
import { buildLocalElement } from './elements.js';
import type { Site } from './site.js';
import { buildWildcard } from './wildcards.js';

/** Groups that refer to groups can stand for exponentially many particles. */
const MAX_PARTICLES = 200_000;

function occurrence(text: string | undefined): number {
  if (text === undefined) return 1;
  return text === 'unbounded' ? Infinity : Math.min(Math.abs(Number(text)), Number.MAX_VALUE);
}

/** Nothing for one that cannot occur, and after an error. `within` is the kind of the enclosing group. */
export function buildParticle(
  site: Site,
  node: SchemaNode,
  within: ModelGroup['kind'] | undefined,
  mayRetarget: boolean,
): Particle | undefined {
  const minOccurs = occurrence(node.attributes.minOccurs);
  const maxOccurs = occurrence(node.attributes.maxOccurs);
  if (minOccurs > maxOccurs) {
    const hint =
      node.attributes.maxOccurs && node.attributes.minOccurs ? undefined : 'Each of them is 1 unless it is given.';
    site.error(
      node,
      'p-props-correct.2.1',
      `minOccurs ${minOccurs} is more than maxOccurs ${maxOccurs}`,
      'minOccurs',
      hint,
    );
  }
  site.builder.descend(node.source);
  const term = buildTerm(site, node, mayRetarget);
  site.builder.ascend();
  if (term && isGroup(term)) checkAllLimited(site, node, term, within, minOccurs, maxOccurs);
  if (!term || maxOccurs === 0) return undefined;
  const { documentation, position } = site.describe(node);
  return { minOccurs, maxOccurs, term, documentation, position };
}

function buildTerm(site: Site, node: SchemaNode, mayRetarget: boolean): Particle['term'] | undefined {
  if (node.name === 'element') return buildLocalElement(site, node, mayRetarget);
  if (node.name === 'any') return buildWildcard(site, node);
  if (node.name === 'group') return site.resolve('group', node, 'ref', true);
  const kind = node.name as ModelGroup['kind'];
  const particles: Particle[] = [];
  for (const item of node.children) {
    const particle = buildParticle(site, item, kind, mayRetarget);
    if (particle) particles.push(particle);
  }
  return createGroup(site, node, kind, particles);
}

export function createGroup(
  site: Site,
  node: SchemaNode,
  kind: ModelGroup['kind'],
  particles: readonly Particle[],
): ModelGroup {
  const { extents } = site.builder;
  const group = { kind, particles };
  let size = 1;
  let depth = 1;
  for (const { term } of particles) {
    const inner = isGroup(term) ? extents.get(term) : undefined;
    size += inner?.size ?? 1;
    if (inner) depth = Math.max(depth, inner.depth + 1);
  }
  if (size > MAX_PARTICLES || depth > MAX_NESTING) {
    const excess = size > MAX_PARTICLES ? `${MAX_PARTICLES} particles` : `${MAX_NESTING} levels`;
    throw tooComplex(`With its groups written out, this content model has more than ${excess}`, site.position(node));
  }
  extents.set(group, { size, depth });
  return group;
}

function checkAllLimited(
  site: Site,
  node: SchemaNode,
  group: ModelGroup,
  within: ModelGroup['kind'] | undefined,
  minOccurs: number,
  maxOccurs: number,
): void {
  if (within === 'all' && (group.kind !== 'all' || minOccurs !== 1 || maxOccurs !== 1)) {
    site.error(
      node,
      'cos-all-limited.1.3',
      'A group within an all group must be an all group that occurs exactly once',
    );
  } else if (group.kind === 'all' && within && within !== 'all') {
    if (maxOccurs > 0) site.error(node, 'cos-all-limited.1.2', `An all group cannot be part of a ${within}`);
  } else if (group.kind === 'all' && (maxOccurs > 1 || (maxOccurs === 0 && !site.is11 && node.name === 'all'))) {
    site.error(node, 'cos-all-limited.1.2', 'An all group must have a maxOccurs of 1', 'maxOccurs');
  }
}

export function buildNamedGroup(site: Site, node: SchemaNode): ModelGroup | undefined {
  const [definition] = node.children;
  if (!definition) return undefined;
  const { builder, entry } = site;
  const group = buildTerm(site, definition, false) as ModelGroup;
  builder.checks.push(() =>
    checkConsistency(
      builder,
      group.particles.flatMap((particle) => leafParticles(particle)),
    ),
  );
  if (!entry.original) return group;

  const [first, second] = selfReferences(site, definition);
  if (second) site.error(second, 'src-redefine.6.1.1', 'A redefined group can refer to its original only once');
  if (first && (occurrence(first.attributes.minOccurs) !== 1 || occurrence(first.attributes.maxOccurs) !== 1)) {
    site.error(
      first,
      'src-redefine.6.1.2',
      'The reference of a redefined group to its original must occur exactly once',
    );
  }
  const original = builder.component(entry.original) as ModelGroup | undefined;
  if (!first && original)
    builder.checks.push(() => checkGroupRedefinition(builder, group, original, site.position(node)));
  return group;
}

function selfReferences(site: Site, node: SchemaNode): SchemaNode[] {
  if (node.name === 'group') return site.isOwnName(site.qualify(node, node.attributes.ref as string)) ? [node] : [];
  return node.name === 'element' ? [] : node.children.flatMap((item) => selfReferences(site, item));
}
