import { splitList } from '@xylem/datatypes';
import { child, isTrue, type SchemaNode } from '../load/schema-node.js';
import type { Derivation, ElementDeclaration, Mutable, Type, TypeAlternative } from '../model/components.js';
import { derivesFrom, describeType, isBuiltin, maySubstitute, simpleTypeOf } from '../model/derivation.js';
import { isEmptiable } from '../model/particles.js';
import type { Builder } from './builder.js';
import { buildComplexType } from './complex-types.js';
import { checkValueConstraint, localNamespace, readValueConstraint } from './declarations.js';
import { identityConstraintsOf } from './identity-constraints.js';
import { buildSimpleType, checkNotationUse } from './simple-types.js';
import type { Site } from './site.js';

const BLOCK: Derivation[] = ['extension', 'restriction', 'substitution'];
const FINAL: Derivation[] = ['extension', 'restriction'];
const NOT_WITH_REF = ['name', 'type', 'nillable', 'default', 'fixed', 'form', 'block', 'targetNamespace'];
const NONE: readonly never[] = [];

export function buildGlobalElement(site: Site, node: SchemaNode): ElementDeclaration {
  const element = declare(site, node, site.targetNamespace, true);
  element.key.element = element;
  return element;
}

/** The declaration of an element within a group. */
export function buildLocalElement(site: Site, node: SchemaNode, mayRetarget: boolean): ElementDeclaration | undefined {
  const { name, ref } = node.attributes;
  if (ref !== undefined) {
    site.forbid(node, 'src-element.2.2', NOT_WITH_REF, '"ref"');
    for (const nested of node.children)
      site.error(nested, 'src-element.2.2', 'A reference to an element can hold only an annotation');
    return site.resolve('element', node, 'ref');
  }
  if (name === undefined) return site.lack(node, 'src-element.2.1', 'the attribute "name" or "ref"');
  return declare(site, node, localNamespace(site, node, mayRetarget), false);
}

function declare(site: Site, node: SchemaNode, namespace: string, isGlobal: boolean): ElementDeclaration {
  const { builder } = site;
  const { attributes } = node;
  const name = attributes.name as string;
  const { documentation, position } = site.describe(node);
  const element: Mutable<ElementDeclaration> = {
    kind: 'element',
    name,
    namespace,
    isGlobal,
    type: builder.builtins.anyType,
    nillable: isTrue(attributes.nillable),
    abstract: isTrue(attributes.abstract),
    valueConstraint: readValueConstraint(site, node),
    identityConstraints: NONE,
    alternatives: NONE,
    substitutionHeads: NONE,
    substitutes: NONE,
    block: site.derivations(node, 'block', BLOCK),
    final: isGlobal ? site.derivations(node, 'final', FINAL) : NONE,
    key: builder.keys.intern(namespace, name),
    standsFor: NONE,
    plan: undefined,
    isSpecial: true,
    documentation,
    position,
  };
  builder.pending.set(element, () => {
    const faults = builder.faults;
    complete(site, node, element);
    if (builder.faults > faults) builder.broken.add(element);
    else if (element.valueConstraint || element.substitutionHeads.length + element.alternatives.length > 0) {
      builder.checks.push(() => check(site, node, element));
    }
  });
  return element;
}

function complete(site: Site, node: SchemaNode, element: Mutable<ElementDeclaration>): void {
  const { substitutionGroup } = node.attributes;
  if (substitutionGroup !== undefined) {
    const heads = splitList(substitutionGroup).flatMap(
      (text) => site.resolve('element', node, 'substitutionGroup', false, text) ?? [],
    );
    element.substitutionHeads = heads;
    for (const head of heads) site.builder.complete(head);
  }
  element.type = typeOf(site, node, 'src-element.3') ?? element.substitutionHeads[0]?.type ?? element.type;
  checkNotationUse(site, node, element.type);
  if (node.children.length === 0) return;
  element.identityConstraints = identityConstraintsOf(site, node);
  const alternatives = node.children.filter(({ name }) => name === 'alternative');
  element.alternatives = alternatives.flatMap((it) => buildAlternative(site, it, it === alternatives.at(-1)) ?? []);
}

function typeOf(site: Site, node: SchemaNode, code: string): Type | undefined {
  const nested = child(node, 'simpleType', 'complexType');
  if (!nested) return node.attributes.type === undefined ? undefined : site.resolve('type', node, 'type');
  site.forbid(node, code, ['type'], 'a nested type');
  return nested.name === 'simpleType' ? buildSimpleType(site, nested) : buildComplexType(site, nested);
}

function buildAlternative(site: Site, node: SchemaNode, isLast: boolean): TypeAlternative | undefined {
  const { test } = node.attributes;
  if (test === undefined && !isLast) site.lack(node, 'src-element.5', 'a test, unless it is the last');
  if (node.attributes.type === undefined && node.children.length === 0) {
    return site.lack(node, 'src-ta', 'the attribute "type" or a nested type');
  }
  const type = typeOf(site, node, 'src-ta');
  const condition = test === undefined ? undefined : site.condition(node);
  return type && { test, type, condition, ...site.describe(node) };
}

function check(site: Site, node: SchemaNode, element: ElementDeclaration): void {
  const { type, valueConstraint, name } = element;
  const simpleType = simpleTypeOf(type);
  if (valueConstraint && simpleType) checkValueConstraint(site, node, valueConstraint, simpleType);
  else if (valueConstraint && !mayHoldOnlyText(type)) {
    const message = `The element "${name}" cannot have a ${valueConstraint.kind} value, since its content cannot be text alone`;
    site.error(node, 'cos-valid-default.2', message, valueConstraint.kind);
  }
  for (const head of element.substitutionHeads) {
    if (site.builder.broken.has(head) || derivesFrom(type, head.type, head.final)) continue;
    const reason = derivesFrom(type, head.type)
      ? `"${head.name}" is final for the way in which its type is derived`
      : `its type does not derive from that element's type, ${describeType(head.type)}`;
    site.error(
      node,
      'e-props-correct.4',
      `"${name}" cannot substitute for "${head.name}": ${reason}`,
      'substitutionGroup',
    );
  }
  for (const alternative of element.alternatives) {
    if (isBuiltin(alternative.type, 'error') || derivesFrom(alternative.type, type, element.block)) continue;
    const message = `The type of an alternative must derive from that of its element, ${describeType(type)}`;
    site.builder.error(alternative.position, 'e-props-correct.7', message);
  }
}

export function mayHoldOnlyText(type: Type): boolean {
  return type.kind === 'complex' && type.content === 'mixed' && (!type.particle || isEmptiable(type.particle));
}

/** Works out who may stand for whom, once all types are known. */
export function linkSubstitutionGroups(builder: Builder, elements: readonly Mutable<ElementDeclaration>[]): void {
  for (const member of elements) {
    if (member.substitutionHeads.length === 0) continue;
    const heads = new Set<Mutable<ElementDeclaration>>(member.substitutionHeads);
    for (const head of heads) for (const further of head.substitutionHeads) heads.add(further);
    if (heads.delete(member)) {
      builder.error(
        member.position,
        'e-props-correct.6',
        `The element "${member.name}" is in its own substitution group`,
      );
    }
    const accepting = [...heads].filter((head) => maySubstitute(member, head));
    member.standsFor = accepting;
    for (const head of accepting) {
      if (head.substitutes === NONE) {
        head.substitutes = [];
        builder.abstractMembers.set(head, []);
      }
      const members = member.abstract ? builder.abstractMembers.get(head) : head.substitutes;
      (members as ElementDeclaration[]).push(member);
    }
  }
}
