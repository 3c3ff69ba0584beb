import { splitList } from '@xylem/datatypes';
import { tooComplex } from '../limits.js';
import { child, type SchemaNode } from '../load/schema-node.js';
import { LIST_FACETS } from '../model/builtins.js';
import type { Derivation, Type } from '../model/components.js';
import { describeType, isBuiltin } from '../model/derivation.js';
import { NO_FACETS, SimpleType, type SimpleTypeProperties } from '../model/simple-type.js';
import { capitalize } from '../wording.js';
import { restrictFacets } from './facets.js';
import type { Site } from './site.js';

type Identity = Pick<SimpleTypeProperties, 'name' | 'namespace' | 'final' | 'documentation' | 'position'>;

/** A value may be tried against each, by recursion. */
const MAX_MEMBERS = 1000;
const FINAL: Derivation[] = ['restriction', 'list', 'union', 'extension'];

/** Nothing where an error leaves no type to speak of. */
export function buildSimpleType(site: Site, node: SchemaNode): SimpleType | undefined {
  const before = site.builder.faults;
  site.builder.descend(node.source);
  const type = build(site, node);
  site.builder.ascend();
  return site.builder.blame(type, before);
}

function build(site: Site, node: SchemaNode): SimpleType | undefined {
  const identity: Identity = {
    name: node.attributes.name,
    namespace: site.targetNamespace,
    final: site.derivations(node, 'final', FINAL),
    ...site.describe(node),
  };
  const [definition] = node.children;
  if (!definition) return undefined;
  if (node === site.entry.node) checkRedefinition(site, definition);
  if (definition.name === 'union') return buildUnion(site, definition, identity);
  const isList = definition.name === 'list';
  const attribute = isList ? 'itemType' : 'base';
  const source = namedOrNested(site, definition, attribute, node === site.entry.node && !isList);
  if (!source) return undefined;
  checkSource(site, definition, attribute, source);
  if (!isList) return restrictSimpleType(site, definition, source, identity);
  if (hasList(source)) site.error(definition, 'cos-st-restricts.2.1', 'The items of a list cannot be lists', attribute);
  return site.builder.builtins.construct({ ...identity, variety: 'list', itemType: source, facets: LIST_FACETS });
}

export function restrictSimpleType(site: Site, node: SchemaNode, base: SimpleType, identity: Identity): SimpleType {
  return new SimpleType({ ...base, ...identity, base, facets: restrictFacets(site, node, base) });
}

/** A redefined type must derive from its original. */
export function checkRedefinition(site: Site, derivation: SchemaNode): void {
  const { base } = derivation.attributes;
  if (!site.entry.original || (base !== undefined && site.isOwnName(site.qualify(derivation, base)))) return;
  site.error(
    derivation,
    'src-redefine.5',
    `A redefinition of "${site.entry.name}" must have that type as its base`,
    'base',
  );
}

/** The simple type that an attribute names. */
export function resolveSimpleType(
  site: Site,
  node: SchemaNode,
  attribute: string,
  isSelf = false,
  text = node.attributes[attribute] as string,
): SimpleType | undefined {
  const { builder } = site;
  const { namespaceURI, localName } = site.qualify(node, text);
  const isComplex = builder.registry.space('type').get(namespaceURI, localName)?.node.name === 'complexType';
  const type = isComplex ? undefined : site.resolve('type', node, attribute, isSelf, text);
  if (!isComplex && type?.kind !== 'complex') return type;
  site.error(node, 'src-resolve', `"${text}" is a complex type, but a simple type is needed here`, attribute);
  return undefined;
}

function namedOrNested(site: Site, node: SchemaNode, attribute: string, isSelf: boolean): SimpleType | undefined {
  const nested = child(node, 'simpleType');
  const code = attribute === 'base' ? 'src-simple-type.2' : 'src-simple-type.3';
  if (nested) {
    site.forbid(node, code, [attribute], 'a nested type');
    return buildSimpleType(site, nested);
  }
  if (node.attributes[attribute] !== undefined) return resolveSimpleType(site, node, attribute, isSelf);
  return site.lack(node, code, `the attribute "${attribute}" or a nested type`);
}

function buildUnion(site: Site, node: SchemaNode, identity: Identity): SimpleType | undefined {
  const members = [
    ...splitList(node.attributes.memberTypes ?? '').map((text) =>
      resolveSimpleType(site, node, 'memberTypes', false, text),
    ),
    ...node.children.map((nested) => buildSimpleType(site, nested)),
  ];
  if (members.length === 0) return site.lack(node, 'src-simple-type.4', 'at least one member type');
  const memberTypes = members.filter((member) => member !== undefined);
  for (const member of memberTypes) checkSource(site, node, 'memberTypes', member);
  if (countMembers(memberTypes) > MAX_MEMBERS) {
    const message = `With its nested unions written out, this union has more than ${MAX_MEMBERS} members`;
    throw tooComplex(message, site.position(node));
  }
  return site.builder.builtins.construct({ ...identity, variety: 'union', memberTypes, facets: NO_FACETS });
}

function countMembers(types: readonly SimpleType[]): number {
  const queue = [...types];
  for (let i = 0; i < queue.length && queue.length <= MAX_MEMBERS; i++) {
    const { itemType, memberTypes } = queue[i];
    queue.push(...(itemType ? [itemType] : memberTypes));
  }
  return queue.length;
}

function checkSource(site: Site, node: SchemaNode, attribute: string, source: SimpleType): void {
  const derivation = node.name as Derivation;
  if (isSpecial(source) && (site.is11 || derivation !== 'union')) {
    const message = `No type can be derived from ${describeType(source)} by ${derivation}`;
    site.error(node, 'cos-st-restricts.1.1', message, attribute, 'For any text, use xs:string.');
  }
  checkFinal(site, node, attribute, source, derivation, 'st-props-correct.3');
}

export function checkFinal(
  site: Site,
  node: SchemaNode,
  attribute: string,
  base: Type,
  by: Derivation,
  code: string,
): void {
  if (!base.final.includes(by)) return;
  site.error(node, code, `${capitalize(describeType(base))} is final: it allows no derivation by ${by}`, attribute);
}

export function isSpecial(type: SimpleType): boolean {
  return isBuiltin(type, 'anySimpleType') || isBuiltin(type, 'anyAtomicType');
}

function hasList(type: SimpleType): boolean {
  return type.variety === 'list' || type.memberTypes.some(hasList);
}

/** xs:NOTATION serves only through a restriction that lists notations. In XSD 1.1, only its values are errors. */
export function checkNotationUse(site: Site, node: SchemaNode, type: Type): void {
  if (site.is11 || type.kind !== 'simple' || type.primitive !== 'NOTATION' || type.facets.enumeration) return;
  const message = 'xs:NOTATION can be used only through a restriction that enumerates notations';
  site.error(node, 'enumeration-required-notation', message, 'type');
}
