import { child, isTrue, type SchemaNode } from '../load/schema-node.js';
import type { ComplexType, Derivation, Mutable, Type } from '../model/components.js';
import { isExpressibleIn10, union } from '../model/wildcards.js';
import { ALLOWED_IN_1_1 } from '../wording.js';
import { expandAttributes, readAttributes } from './attributes.js';
import { readComplexContent, readSimpleContent } from './content.js';
import { checkFinal, checkRedefinition } from './simple-types.js';
import type { Site } from './site.js';

const DERIVATIONS: Derivation[] = ['extension', 'restriction'];

/** Nothing where an error leaves no type to speak of. */
export function buildComplexType(site: Site, node: SchemaNode): ComplexType | undefined {
  const before = site.builder.faults;
  const type = site.builder.blame(build(site, node), before);
  if (type) site.builder.complexTypes.push(type);
  return type;
}

function build(site: Site, node: SchemaNode): ComplexType | undefined {
  const { anyType } = site.builder.builtins;
  const { documentation, position } = site.describe(node);
  const content = child(node, 'simpleContent', 'complexContent');
  const body = content ? content.children[0] : node;
  if (content?.damaged || body?.damaged) site.builder.faults++;
  if (!body) return undefined;
  const isSelf = node === site.entry.node;
  if (isSelf) checkRedefinition(site, body);
  const resolved = content ? site.resolve('type', body, 'base', isSelf) : anyType;
  const base = resolved ?? anyType;
  const derivation = body.name === 'extension' ? 'extension' : 'restriction';
  checkFinal(
    site,
    body,
    'base',
    base,
    derivation,
    derivation === 'extension' ? 'cos-ct-extends.1.1' : 'derivation-ok-restriction.1',
  );
  const inherited = base.kind === 'complex' ? base.assertions : [];
  const type: Mutable<ComplexType> = {
    kind: 'complex',
    name: node.attributes.name,
    namespace: site.targetNamespace,
    base,
    derivation,
    derivedTypes: [],
    abstract: isTrue(node.attributes.abstract),
    content: 'empty',
    simpleType: undefined,
    particle: undefined,
    openContent: undefined,
    attributeUses: [],
    attributeWildcard: undefined,
    assertions: site.is11 ? [...inherited, ...site.assertions(body, 'assert')] : inherited,
    block: site.derivations(node, 'block', DERIVATIONS),
    final: site.derivations(node, 'final', DERIVATIONS),
    documentation,
    position,
    model: undefined,
  };
  const mayRetarget = derivation === 'restriction' && base !== anyType;
  if (content?.name === 'simpleContent') {
    if (site.is11 && isTrue(node.attributes.mixed))
      site.error(node, 'src-ct.1', 'Simple content cannot be mixed', 'mixed');
    if (resolved) readSimpleContent(site, body, type, base);
  } else {
    const [outer, inner] = [node.attributes.mixed, content?.attributes.mixed];
    if (site.is11 && content && outer && inner && isTrue(outer) !== isTrue(inner)) {
      site.error(content, 'src-ct.4', 'This "mixed" contradicts that of the complex type', 'mixed');
    }
    readComplexContent(site, body, type, resolved, isTrue(inner ?? outer), mayRetarget);
  }
  readTypeAttributes(site, node, body, type, base, mayRetarget);
  return type;
}

function readTypeAttributes(
  site: Site,
  node: SchemaNode,
  body: SchemaNode,
  type: Mutable<ComplexType>,
  base: Type,
  mayRetarget: boolean,
): void {
  const written = readAttributes(site, body, mayRetarget);
  const { root } = site.document;
  const { defaultAttributes } = root.attributes;
  if (defaultAttributes !== undefined && isTrue(node.attributes.defaultAttributesApply ?? 'true')) {
    const entry = site.find('attributeGroup', root, 'defaultAttributes', site.qualify(root, defaultAttributes));
    if (entry) written.references.push(entry);
  }
  const { attributeUses, attributeWildcard } = expandAttributes(site, body, written);
  type.attributeUses = attributeUses;
  type.attributeWildcard = attributeWildcard;
  if (base.kind === 'simple') return;
  if (type.derivation === 'restriction') {
    if (base.attributeUses.length === 0) return;
    const own = new Map(attributeUses.map((use) => [use.declaration.key, use]));
    const kept = base.attributeUses.flatMap((use) => {
      const { key } = use.declaration;
      return own.get(key) ?? (written.prohibited.includes(key) ? [] : use);
    });
    type.attributeUses = [...new Set([...kept, ...attributeUses])];
    return;
  }
  type.attributeUses =
    attributeUses.length > 0 ? [...new Set([...base.attributeUses, ...attributeUses])] : base.attributeUses;
  if (!base.attributeWildcard) return;
  type.attributeWildcard = attributeWildcard
    ? union(attributeWildcard, base.attributeWildcard)
    : base.attributeWildcard;
  if (!site.is11 && !isExpressibleIn10(type.attributeWildcard)) {
    site.error(
      body,
      'src-ct.5',
      'The union of this attribute wildcard and that of the base cannot be expressed',
      undefined,
      ALLOWED_IN_1_1,
    );
  }
}
