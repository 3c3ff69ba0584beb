import { XSI_NAMESPACE } from '@xylem/base';
import { checkAttributeRestriction, checkAttributeSet } from '../constraints/attributes.js';
import { child, isTrue, type SchemaNode } from '../load/schema-node.js';
import type { AttributeDeclaration, AttributeUse, Wildcard } from '../model/components.js';
import type { NameKey } from '../model/keys.js';
import { intersection, isExpressibleIn10 } from '../model/wildcards.js';
import { keepsFixed } from '../values/constraints.js';
import { ALLOWED_IN_1_1, quote } from '../wording.js';
import { checkValueConstraint, localNamespace, readValueConstraint } from './declarations.js';
import type { Entry } from './registry.js';
import { buildSimpleType, checkNotationUse, resolveSimpleType } from './simple-types.js';
import type { Site } from './site.js';
import { buildWildcard } from './wildcards.js';

/** The attributes of a group or type as written. References stay unexpanded, since XSD 1.1 lets them be circular. */
export interface AttributeGroup {
  readonly uses: readonly AttributeUse[];
  readonly prohibited: readonly NameKey[];
  readonly wildcard: Wildcard | undefined;
  readonly references: Entry[];
}

export interface AttributeSet {
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
}

export function buildGlobalAttribute(site: Site, node: SchemaNode): AttributeDeclaration {
  const declaration = declare(site, node, site.targetNamespace, true);
  declaration.key.attribute ??= declaration;
  return declaration;
}

function declare(site: Site, node: SchemaNode, namespace: string, isGlobal: boolean): AttributeDeclaration {
  const { builder } = site;
  const name = node.attributes.name as string;
  const key = builder.keys.intern(namespace, name);
  if (name === 'xmlns') site.error(node, 'no-xmlns', 'An attribute cannot be named "xmlns"', 'name');
  if (namespace === XSI_NAMESPACE) {
    site.error(node, 'no-xsi', 'A schema cannot declare attributes in the xsi: namespace', 'name');
  }
  const nested = child(node, 'simpleType');
  if (nested) site.forbid(node, 'src-attribute.4', ['type'], 'a nested type');
  const given = nested
    ? buildSimpleType(site, nested)
    : node.attributes.type === undefined
      ? undefined
      : resolveSimpleType(site, node, 'type');
  const type = given ?? builder.builtins.anySimpleType;
  checkNotationUse(site, node, type);
  const valueConstraint = readValueConstraint(site, node);
  if (valueConstraint) checkValueConstraint(site, node, valueConstraint, type);
  const inheritable = isTrue(node.attributes.inheritable);
  builder.hasInheritable ||= inheritable;
  return {
    kind: 'attribute',
    name,
    namespace,
    isGlobal,
    type,
    valueConstraint,
    inheritable,
    key,
    ...site.describe(node),
  };
}

function buildUse(site: Site, node: SchemaNode, mayRetarget: boolean): AttributeUse | undefined {
  const { name, ref, use = 'optional', inheritable } = node.attributes;
  if (use !== 'optional') site.forbid(node, 'src-attribute.2', ['default'], `use="${use}"`);
  if (use === 'prohibited' && site.is11) site.forbid(node, 'src-attribute.5', ['fixed'], `use="${use}"`);
  if (name === undefined && ref === undefined)
    return site.lack(node, 'src-attribute.3.1', 'the attribute "name" or "ref"');
  const declaration =
    ref === undefined
      ? declare(site, node, localNamespace(site, node, mayRetarget), false)
      : site.resolve('attribute', node, 'ref');
  let valueConstraint = declaration?.valueConstraint;
  if (ref !== undefined) {
    site.forbid(node, 'src-attribute.3.2', ['name', 'type', 'form', 'targetNamespace'], '"ref"');
    for (const nested of node.children)
      site.error(nested, 'src-attribute.3.2', 'A reference to an attribute cannot have a type');
    const own = readValueConstraint(site, node);
    if (own && declaration) {
      checkValueConstraint(site, node, own, declaration.type);
      if (!keepsFixed(own, declaration.type, valueConstraint, declaration.type)) {
        const message = `The attribute "${ref}" is fixed at ${quote(valueConstraint?.text as string)} by its declaration`;
        site.error(node, 'au-props-correct.2', message, own.kind);
      }
      valueConstraint = own;
    }
  }
  if (!declaration) return undefined;
  site.builder.hasInheritable ||= isTrue(inheritable);
  return {
    declaration,
    required: use === 'required',
    valueConstraint,
    inheritable: inheritable === undefined ? declaration.inheritable : isTrue(inheritable),
    ...site.describe(node),
  };
}

/** Reads the attributes among a node's children. */
export function readAttributes(site: Site, parent: SchemaNode, mayRetarget: boolean): AttributeGroup {
  const uses: AttributeUse[] = [];
  const prohibited: NameKey[] = [];
  const references: Entry[] = [];
  let wildcard: Wildcard | undefined;
  for (const node of parent.children) {
    if (node.name === 'attribute') {
      const use = buildUse(site, node, mayRetarget);
      if (use && node.attributes.use === 'prohibited') prohibited.push(use.declaration.key);
      else if (use) uses.push(use);
    } else if (node.name === 'attributeGroup') {
      const name = site.qualify(node, node.attributes.ref as string);
      const entry = site.find('attributeGroup', node, 'ref', name, true);
      if (entry) references.push(entry);
    } else if (node.name === 'anyAttribute') {
      wildcard = buildWildcard(site, node);
    }
  }
  return { uses, prohibited, wildcard, references };
}

/** With those of all the groups that are referred to. `reached` is filled with the latter. */
export function expandAttributes(
  site: Site,
  node: SchemaNode,
  group: AttributeGroup,
  reached = new Set<Entry>(),
): AttributeSet {
  if (group.references.length === 0) return { attributeUses: group.uses, attributeWildcard: group.wildcard };
  const uses = new Set<AttributeUse>();
  let wildcard: Wildcard | undefined;
  const add = (part: AttributeGroup): void => {
    for (const use of part.uses) uses.add(use);
    if (part.wildcard) wildcard = wildcard ? intersection(wildcard, part.wildcard) : part.wildcard;
    for (const entry of part.references) {
      if (reached.has(entry)) continue;
      reached.add(entry);
      site.builder.descend(entry.node.source);
      add(site.builder.component(entry) as AttributeGroup);
      site.builder.ascend();
    }
  };
  add(group);
  if (wildcard && !site.is11 && !isExpressibleIn10(wildcard)) {
    site.error(
      node,
      'src-ct.4',
      'The intersection of these attribute wildcards cannot be expressed',
      undefined,
      ALLOWED_IN_1_1,
    );
  }
  return { attributeUses: [...uses], attributeWildcard: wildcard };
}

export function buildAttributeGroup(site: Site, node: SchemaNode): AttributeGroup {
  const { builder, entry } = site;
  const group = readAttributes(site, node, false);
  const selfReferences = group.references.filter((reference) => reference === entry.original).length;
  if (selfReferences > 1)
    site.error(node, 'src-redefine.7.1', 'A redefined attribute group can refer to its original only once');
  builder.checks.push(() => {
    const reached = new Set<Entry>();
    const faults = builder.faults;
    const expanded = expandAttributes(site, node, group, reached);
    if (reached.has(entry) && !site.is11) {
      site.error(
        node,
        'src-attribute_group.3',
        `The attribute group "${entry.name}" contains itself`,
        undefined,
        ALLOWED_IN_1_1,
      );
    }
    checkAttributeSet(builder, expanded.attributeUses, 'ag-props-correct');
    if (!entry.original || selfReferences > 0) return;
    const original = expandAttributes(site, node, builder.component(entry.original) as AttributeGroup);
    if (builder.faults === faults) checkAttributeRestriction(builder, expanded, original, site.position(node), true);
  });
  return group;
}
