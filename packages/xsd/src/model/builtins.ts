import { XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { type BuiltinType, builtinTypes, type Integer, type XsdVersion } from '@xylem/datatypes';
import type { AttributeDeclaration, ComplexType, Type, Wildcard } from './components.js';
import type { NameKeys } from './keys.js';
import { type Bound, type Facets, NO_FACETS, SimpleType, type SimpleTypeProperties } from './simple-type.js';

const BUILT_IN = { documentation: undefined, position: {} };

export const ANY_WILDCARD: Wildcard = {
  kind: 'any',
  namespaces: [],
  negated: true,
  processContents: 'lax',
  disallowedNames: [],
  disallowsDefined: false,
  disallowsSiblings: false,
  position: {},
};

export const LIST_FACETS: Facets = { ...NO_FACETS, whiteSpace: 'collapse', fixed: ['whiteSpace'] };

/** One schema's own copies of the built-in components, since they list its derived types. */
export class Builtins {
  readonly anyType: ComplexType = createAnyType();
  readonly anySimpleType: SimpleType;
  readonly types = new Map<string, Type>([['anyType', this.anyType]]);

  constructor(version: XsdVersion, keys: NameKeys) {
    for (const builtin of builtinTypes(version).values()) {
      const type = new SimpleType({
        ...BUILT_IN,
        name: builtin.name,
        namespace: XSD_NAMESPACE,
        base: builtin.base ? this.simple(builtin.base.name) : this.anyType,
        variety: builtin.variety,
        builtin,
        itemType: builtin.itemType && this.simple(builtin.itemType.name),
        memberTypes: [],
        facets: facetsOf(builtin),
        final: [],
      });
      this.types.set(builtin.name, type);
    }
    this.anySimpleType = this.simple('anySimpleType');
    if (version === '1.1')
      this.types.set('error', this.construct({ name: 'error', variety: 'union', facets: NO_FACETS }));

    const locations = this.construct({ variety: 'list', itemType: this.simple('anyURI'), facets: LIST_FACETS });
    const instanceAttributes = {
      type: this.simple('QName'),
      nil: this.simple('boolean'),
      schemaLocation: locations,
      noNamespaceSchemaLocation: this.simple('anyURI'),
    };
    for (const [name, type] of Object.entries(instanceAttributes)) {
      const key = keys.intern(XSI_NAMESPACE, name);
      const declaration: AttributeDeclaration = {
        kind: 'attribute',
        name,
        namespace: XSI_NAMESPACE,
        isGlobal: true,
        type,
        valueConstraint: undefined,
        inheritable: false,
        key,
        ...BUILT_IN,
      };
      key.attribute = declaration;
    }
  }

  simple(name: string): SimpleType {
    return this.types.get(name) as SimpleType;
  }

  /** A type whose base is xs:anySimpleType: a list or a union. */
  construct(properties: Partial<SimpleTypeProperties>): SimpleType {
    const base = this.anySimpleType;
    return new SimpleType({ ...base, name: undefined, base, ...properties });
  }
}

function createAnyType(): ComplexType {
  const anything = { minOccurs: 0, maxOccurs: Infinity, term: ANY_WILDCARD, ...BUILT_IN };
  return {
    kind: 'complex',
    name: 'anyType',
    namespace: XSD_NAMESPACE,
    base: undefined,
    derivation: 'restriction',
    derivedTypes: [],
    abstract: false,
    content: 'mixed',
    simpleType: undefined,
    particle: { minOccurs: 1, maxOccurs: 1, term: { kind: 'sequence', particles: [anything] }, ...BUILT_IN },
    openContent: undefined,
    attributeUses: [],
    attributeWildcard: ANY_WILDCARD,
    assertions: [],
    block: [],
    final: [],
    documentation: undefined,
    position: {},
    model: undefined,
  };
}

function facetsOf(builtin: BuiltinType): Facets {
  if (builtin.variety === 'list') return { ...LIST_FACETS, minLength: 1 };
  const bound = (value: Integer | undefined): Bound | undefined =>
    value === undefined ? undefined : { text: String(value), value };
  const isInteger = builtin.derivesFrom('integer');
  const isStamp = builtin.name === 'dateTimeStamp';
  return {
    ...NO_FACETS,
    whiteSpace: builtin.whiteSpace,
    fractionDigits: isInteger ? 0 : undefined,
    minInclusive: bound(builtin.minInclusive),
    maxInclusive: bound(builtin.maxInclusive),
    explicitTimezone: isStamp ? 'required' : undefined,
    fixed: [
      ...(builtin.primitive && builtin.primitive !== 'string' ? (['whiteSpace'] as const) : []),
      ...(isInteger ? (['fractionDigits'] as const) : []),
      ...(isStamp ? (['explicitTimezone'] as const) : []),
    ],
  };
}
