import type { XsdVersion } from '../version.js';
import { commonDerivations, laterDerivations, listSpace } from './derived.js';
import type { BuiltinType, FacetName, PrimitiveName } from './model.js';
import { primitiveSpaces, type Space } from './primitives.js';

const LENGTH_FACETS: FacetName[] = ['length', 'minLength', 'maxLength', 'enumeration'];
const RANGE_FACETS: FacetName[] = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive', 'enumeration'];

function ownFacets(primitive: PrimitiveName | 'list', version: XsdVersion): FacetName[] {
  switch (primitive) {
    case 'boolean':
      return [];
    case 'list':
    case 'string':
    case 'hexBinary':
    case 'base64Binary':
    case 'anyURI':
    case 'QName':
    case 'NOTATION':
      return LENGTH_FACETS;
    case 'decimal':
      return [...RANGE_FACETS, 'totalDigits', 'fractionDigits'];
    case 'float':
    case 'double':
    case 'duration':
      return RANGE_FACETS;
    default:
      return version === '1.1' ? [...RANGE_FACETS, 'explicitTimezone'] : RANGE_FACETS;
  }
}

function applicableFacets(primitive: PrimitiveName | 'list', version: XsdVersion): Set<FacetName> {
  const facets = new Set<FacetName>([...ownFacets(primitive, version), 'pattern', 'whiteSpace']);
  return version === '1.1' ? facets.add('assertion') : facets;
}

function createTypes(version: XsdVersion): Map<string, BuiltinType> {
  const types = new Map<string, BuiltinType>();
  const spaces = primitiveSpaces(version);
  const root: BuiltinType = {
    name: 'anySimpleType',
    version,
    base: undefined,
    primitive: undefined,
    variety: undefined,
    itemType: undefined,
    whiteSpace: 'preserve',
    applicableFacets: new Set(),
    minInclusive: undefined,
    maxInclusive: undefined,
    derivesFrom: (name) => name === 'anySimpleType',
    ...spaces.string,
  };
  types.set(root.name, Object.freeze(root));

  const derive = (name: string, baseName: string, changes: Partial<BuiltinType>): void => {
    const base = types.get(baseName) as BuiltinType;
    const derivesFrom = (other: string): boolean => other === name || base.derivesFrom(other);
    types.set(name, Object.freeze({ ...base, ...changes, name, base, derivesFrom }));
  };

  if (version === '1.1') derive('anyAtomicType', root.name, { variety: 'atomic' });
  for (const [primitive, space] of Object.entries(spaces) as [PrimitiveName, Space][]) {
    derive(primitive, version === '1.1' ? 'anyAtomicType' : root.name, {
      ...space,
      primitive,
      variety: 'atomic',
      whiteSpace: primitive === 'string' ? 'preserve' : 'collapse',
      applicableFacets: applicableFacets(primitive, version),
    });
  }
  for (const derivation of commonDerivations()) derive(...derivation);
  if (version === '1.1') for (const derivation of laterDerivations(spaces.dateTime)) derive(...derivation);
  for (const [name, item] of Object.entries({ NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' })) {
    const itemType = types.get(item) as BuiltinType;
    derive(name, root.name, {
      ...listSpace(itemType),
      variety: 'list',
      itemType,
      whiteSpace: 'collapse',
      applicableFacets: applicableFacets('list', version),
    });
  }
  return types;
}

/** Constant tables, built on first use to keep loading cheap. */
const TABLES: Partial<Record<XsdVersion, ReadonlyMap<string, BuiltinType>>> = {};

/** All built-in simple types of a version by local name, each after its base and its item type. */
export function builtinTypes(version: XsdVersion = '1.1'): ReadonlyMap<string, BuiltinType> {
  TABLES[version] ??= createTypes(version);
  return TABLES[version];
}

export function builtinType(localName: string, version: XsdVersion = '1.1'): BuiltinType | undefined {
  return builtinTypes(version).get(localName);
}
