// The content type of a complex type.
import { child, isTrue, type SchemaNode } from '../load/schema-node.js';
import type { ComplexType, ModelGroup, Mutable, OpenContent, Particle, Type } from '../model/components.js';
import { derivesFrom, describeType, simpleTypeOf } from '../model/derivation.js';
import { EMPTY_PARTICLE } from '../model/particles.js';
import { union } from '../model/wildcards.js';
import { ALLOWED_IN_1_1, capitalize } from '../wording.js';
import { mayHoldOnlyText } from './elements.js';
import { buildParticle, createGroup } from './particles.js';
import { buildSimpleType, isSpecial, restrictSimpleType } from './simple-types.js';
import type { Site } from './site.js';
import { buildWildcard } from './wildcards.js';

export function readSimpleContent(site: Site, body: SchemaNode, type: Mutable<ComplexType>, base: Type): void {
  const inherited = simpleTypeOf(base);
  const nested = child(body, 'simpleType');
  const isRestriction = type.derivation === 'restriction';
  type.content = 'simple';
  type.simpleType = inherited ?? site.builder.builtins.anySimpleType;
  if (site.builder.broken.has(base) && !inherited) return;
  if (isRestriction && base.kind === 'simple') {
    const hint = 'Use <extension> to add attributes to it, or a simple type to restrict it.';
    site.error(
      body,
      'src-ct.2.1',
      `Simple content cannot restrict the simple type ${describeType(base)}`,
      'base',
      hint,
    );
  } else if (!inherited && !(isRestriction && nested && mayHoldOnlyText(base))) {
    site.error(
      body,
      'src-ct.2.1',
      `${capitalize(describeType(base))} has no simple content`,
      'base',
      'Use <complexContent>.',
    );
  } else if (isRestriction) {
    const start = nested ? buildSimpleType(site, nested) : inherited;
    if (!start) return;
    if (site.is11 && isSpecial(start)) {
      site.error(
        body,
        'cos-st-restricts.1.1',
        `No type can be derived from ${describeType(start)} by restriction`,
        'base',
      );
    }
    if (nested && inherited && !derivesFrom(start, inherited)) {
      const message = `This type does not derive from that of the base's content, ${describeType(inherited)}`;
      site.error(nested, 'derivation-ok-restriction.5.2.2.1', message);
    }
    const identity = { name: undefined, namespace: site.targetNamespace, final: [], ...site.describe(body) };
    type.simpleType = restrictSimpleType(site, body, start, identity);
  }
}

/** `base` is absent where it could not be found. */
export function readComplexContent(
  site: Site,
  body: SchemaNode,
  type: Mutable<ComplexType>,
  base: Type | undefined,
  mixed: boolean,
  mayRetarget: boolean,
): void {
  const node = child(body, 'group', 'all', 'choice', 'sequence');
  const written = node && buildParticle(site, node, undefined, mayRetarget);
  const isBare =
    node?.children.length === 0 && node.name !== 'group' && (node.name !== 'choice' || written?.minOccurs === 0);
  const explicit = isBare ? undefined : written;
  type.particle = explicit ?? (mixed ? { ...EMPTY_PARTICLE, position: type.position } : undefined);
  type.content = mixed ? 'mixed' : explicit ? 'elements' : 'empty';
  if (base?.kind === 'simple') {
    site.error(body, 'src-ct.1', `${capitalize(describeType(base))} is a simple type`, 'base', 'Use <simpleContent>.');
  } else if (base && type.derivation === 'extension' && base.content !== 'empty') {
    extend(site, body, type, base, explicit);
  }
  if (site.is11) readOpenContent(site, body, type);
}

function extend(
  site: Site,
  body: SchemaNode,
  type: Mutable<ComplexType>,
  base: ComplexType,
  own: Particle | undefined,
): void {
  type.openContent = base.openContent;
  if (type.content === 'empty' && !(site.is11 && base.content === 'simple')) {
    type.content = base.content;
    type.particle = base.particle;
    type.simpleType = base.simpleType;
    return;
  }
  const inherited = base.particle;
  if (!inherited) {
    site.error(
      body,
      'cos-ct-extends.1.4',
      `${capitalize(describeType(base))} has simple content, which cannot be extended with complex content`,
      'base',
      'To add attributes, use <simpleContent>.',
    );
    return;
  }
  if (type.content !== base.content) {
    const message = `${capitalize(describeType(base))} is ${base.content === 'mixed' ? 'mixed' : 'not mixed'}, and an extension must be the same`;
    site.error(body, 'cos-ct-extends.1.4.3.2.2.1', message, 'base');
  }
  type.particle = own ? append(site, body, inherited, own) : inherited;
}

function append(site: Site, body: SchemaNode, inherited: Particle, own: Particle): Particle {
  const [first, second] = [inherited.term as ModelGroup, own.term as ModelGroup];
  if (first.kind !== 'all' && second.kind !== 'all') {
    return { ...own, minOccurs: 1, maxOccurs: 1, term: createGroup(site, body, 'sequence', [inherited, own]) };
  }
  if (first.kind !== second.kind || !site.is11) {
    const hint = first.kind === second.kind ? ALLOWED_IN_1_1 : undefined;
    if (hint) site.builder.loader.wants11 = true;
    site.error(
      body,
      'cos-all-limited.1.2',
      'An extension cannot join an all group with other content',
      undefined,
      hint,
    );
    return own;
  }
  if (inherited.minOccurs !== own.minOccurs) {
    site.builder.error(
      own.position,
      'cos-particle-extend.3.1',
      'An all group must have the same minOccurs as the one it extends',
    );
  }
  return { ...own, term: createGroup(site, body, 'all', [...first.particles, ...second.particles]) };
}

function readOpenContent(site: Site, body: SchemaNode, type: Mutable<ComplexType>): void {
  const own = child(body, 'openContent');
  const fallback = child(site.document.root, 'defaultOpenContent');
  const node = own ?? (type.content !== 'empty' || isTrue(fallback?.attributes.appliesToEmpty) ? fallback : undefined);
  if (!node) return;
  const { mode = 'interleave' } = node.attributes;
  const [any] = node.children;
  if (mode === 'none') {
    if (any) site.error(any, 'src-ct.3', 'Open content with mode="none" cannot have a wildcard');
    return;
  }
  if (!any) {
    site.lack(node, 'src-ct.2', 'a wildcard, unless its mode is "none"');
    return;
  }
  const inherited = type.openContent;

  if (inherited?.mode === 'interleave' && mode === 'suffix') {
    site.error(
      body,
      'cos-ct-extends.1.4.3.2.2.3',
      'An extension cannot narrow open content from "interleave" to "suffix"',
    );
  }
  const wildcard = buildWildcard(site, any);
  type.openContent = {
    mode: mode as OpenContent['mode'],
    wildcard: inherited ? union(wildcard, inherited.wildcard) : wildcard,
  };
  if (type.content !== 'empty') return;
  type.content = 'elements';
  type.particle = { ...EMPTY_PARTICLE, position: type.position };
}
