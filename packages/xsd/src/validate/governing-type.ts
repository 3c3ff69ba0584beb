// xsi:type, xsi:nil, type alternatives, and what is abstract.
import { type EventContext, type StartTag, XSI_NAMESPACE } from '@xylem/base';
import { collapseWhiteSpace, parseBoolean, QName } from '@xylem/datatypes';
import type { Derivation, ElementDeclaration, Type } from '../model/components.js';
import type { AttributeItem } from '../model/conditions.js';
import { derivesFrom } from '../model/derivation.js';
import { closest, describeNamespace, list, quote } from '../wording.js';
import { requireLoaded } from './children.js';
import type { Frame } from './frame.js';
import { tagOf, typeName } from './naming.js';
import { attributePlace, attributeValuePlace, type Problem, type Reporter } from './reporter.js';
import type { SchemaParts } from './tables.js';

export function findInstanceAttribute(tag: StartTag, localName: string): number {
  for (let i = 0; i < tag.attributeCount; i++) {
    const name = tag.attributeName(i);
    if (name.localName === localName && name.namespaceURI === XSI_NAMESPACE) return i;
  }
  return -1;
}

export function selectAlternative(
  context: EventContext,
  frame: Frame,
  tag: StartTag,
  declaration: ElementDeclaration,
): Type {
  const attributes: AttributeItem[] = [];
  for (let i = 0; i < tag.attributeCount; i++) {
    attributes.push({ name: tag.attributeName(i), text: tag.attributeValue(i), value: undefined });
  }
  for (const inherited of frame.parent?.extras?.inheritable ?? []) {
    if (!attributes.some(({ name }) => name.expandedId === inherited.name.expandedId)) attributes.push(inherited);
  }
  const selected = declaration.alternatives.find(
    ({ condition }) => !condition || condition.selects(context, tag.name, tag.namespaces, attributes),
  );
  return (selected ?? declaration).type;
}

/** The type that xsi:type names. Nothing if it names none, which has been reported then. */
export function instanceType(
  schema: SchemaParts,
  reporter: Reporter,
  frame: Frame,
  tag: StartTag,
  index: number,
  declared: Type | undefined,
): Type | undefined {
  const text = collapseWhiteSpace(tag.attributeValue(index));
  const name = QName.parse(text, tag.namespaces);
  // The check of the attribute's value reports a malformed name.
  if (!name) return undefined;
  const type = schema.types.get(name.namespaceURI, name.localName);
  const blocked = [...(frame.declaration?.block ?? []), ...(declared?.kind === 'complex' ? declared.block : [])];
  if (type && (!declared || derivesFrom(type, declared, blocked))) return type;
  if (!type) requireLoaded(schema, name.namespaceURI);
  reporter.error(attributeValuePlace(frame, tag, index), () => {
    const candidates = declared ? usableTypes(declared, blocked) : [];
    if (!type) return unknownType(frame, name, candidates);
    const base = typeName(declared as Type, frame.scope);
    const reason = derivesFrom(type, declared as Type)
      ? 'the schema blocks this kind of derivation'
      : `it does not derive from ${base}`;
    const message = `xsi:type=${quote(text)} is not allowed on ${tagOf(frame)}: ${reason}`;
    return { code: 'cvc-elt.4.3', message, hint: typesHint(frame, candidates) };
  });
  return type;
}

function unknownType(frame: Frame, { namespaceURI, localName }: QName, candidates: Type[]): Problem {
  const spelling = closest(
    localName,
    candidates.map(({ name }) => name as string),
  );
  const meant = candidates.find(({ name }) => name === localName) ?? candidates.find(({ name }) => name === spelling);
  let hint = meant ? `Did you mean ${typeName(meant, frame.scope)}?` : typesHint(frame, candidates);
  if (meant && meant.namespace !== namespaceURI) hint = `${hint} It is in ${describeNamespace(meant.namespace)}.`;
  const message = `xsi:type on ${tagOf(frame)} names "${localName}" in ${describeNamespace(namespaceURI)}, but the schema has no such type`;
  return { code: 'cvc-elt.4.2', message, hint };
}

function usableTypes(declared: Type, blocked: readonly Derivation[]): Type[] {
  const types = new Set([declared, ...(declared.kind === 'simple' ? declared.memberTypes : [])]);
  for (const type of types) for (const derived of type.derivedTypes) types.add(derived);
  return [...types].filter(
    (type) => type.name && !(type.kind === 'complex' && type.abstract) && derivesFrom(type, declared, blocked),
  );
}

function typesHint(frame: Frame, candidates: Type[]): string | undefined {
  return candidates.length > 0
    ? `xsi:type can be ${list(candidates.map((type) => typeName(type, frame.scope)))}.`
    : undefined;
}

export function abstractType(frame: Frame, type: Type): Problem {
  const message = `${tagOf(frame)} has the abstract type ${typeName(type, frame.scope)}, so it needs an xsi:type that names a derived one`;
  return { code: 'cvc-type.2', message, hint: typesHint(frame, usableTypes(type, frame.declaration?.block ?? [])) };
}

export function isNil(reporter: Reporter, frame: Frame, tag: StartTag, index: number): boolean {
  const { declaration } = frame;
  if (!declaration) return false;
  const nil = parseBoolean(collapseWhiteSpace(tag.attributeValue(index))) === true;
  if (!declaration.nillable) {
    reporter.error(attributePlace(frame, tag, index), () => ({
      code: 'cvc-elt.3.1',
      message: `${tagOf(frame)} is not nillable, so it cannot have xsi:nil`,
      hint: nil ? 'Give it a value, or leave it out if it is optional.' : undefined,
    }));
  } else if (nil && declaration.valueConstraint?.kind === 'fixed') {
    const message = `${tagOf(frame)} has a fixed value, so it cannot be nil`;
    reporter.error(attributePlace(frame, tag, index), () => ({ code: 'cvc-elt.3.2.2', message }));
  }
  return nil;
}
