import type { PrimitiveName } from '@xylem/datatypes';

/** The types that operators and casts tell apart: the primitives, and four more. */
export type Family = PrimitiveName | 'untypedAtomic' | 'integer' | 'yearMonthDuration' | 'dayTimeDuration';

/** A built-in type of XML Schema or of the data model. */
export class SchemaType {
  constructor(
    /** The local name, in the XML Schema namespace. */
    readonly name: string,
    readonly base: SchemaType | undefined,
    readonly variety: 'complex' | 'simple' | 'atomic' | 'list' | 'union',
    /** Nothing unless values can have this type. */
    readonly family?: Family,
    /** The members of a union, or the item type of a list. */
    readonly members: readonly SchemaType[] = [],
  ) {}

  /** The specification's derives-from, by which the members of a union derive from it. */
  derivesFrom(other: SchemaType): boolean {
    for (let type: SchemaType | undefined = this; type !== undefined; type = type.base) if (type === other) return true;
    if (this.variety === 'union') return this.members.every((member) => member.derivesFrom(other));
    return other.variety === 'union' && other.members.some((member) => this.derivesFrom(member));
  }

  toString(): string {
    return `xs:${this.name}`;
  }
}

const FAMILIES = {
  untypedAtomic: 'anyAtomicType',
  string: 'anyAtomicType',
  boolean: 'anyAtomicType',
  decimal: 'anyAtomicType',
  float: 'anyAtomicType',
  double: 'anyAtomicType',
  duration: 'anyAtomicType',
  dateTime: 'anyAtomicType',
  date: 'anyAtomicType',
  time: 'anyAtomicType',
  gYearMonth: 'anyAtomicType',
  gYear: 'anyAtomicType',
  gMonthDay: 'anyAtomicType',
  gMonth: 'anyAtomicType',
  gDay: 'anyAtomicType',
  hexBinary: 'anyAtomicType',
  base64Binary: 'anyAtomicType',
  anyURI: 'anyAtomicType',
  QName: 'anyAtomicType',
  NOTATION: 'anyAtomicType',
  integer: 'decimal',
  yearMonthDuration: 'duration',
  dayTimeDuration: 'duration',
} satisfies Record<Family, string>;

const RESTRICTIONS = {
  dateTimeStamp: 'dateTime',
  normalizedString: 'string',
  token: 'normalizedString',
  language: 'token',
  NMTOKEN: 'token',
  Name: 'token',
  NCName: 'Name',
  ID: 'NCName',
  IDREF: 'NCName',
  ENTITY: 'NCName',
  nonPositiveInteger: 'integer',
  negativeInteger: 'nonPositiveInteger',
  long: 'integer',
  int: 'long',
  short: 'int',
  byte: 'short',
  nonNegativeInteger: 'integer',
  positiveInteger: 'nonNegativeInteger',
  unsignedLong: 'nonNegativeInteger',
  unsignedInt: 'unsignedLong',
  unsignedShort: 'unsignedInt',
  unsignedByte: 'unsignedShort',
};

const LISTS = { NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' };

type SpecialName = 'anyType' | 'untyped' | 'anySimpleType' | 'anyAtomicType' | 'numeric' | 'error';
type TypeName = SpecialName | Family | keyof typeof RESTRICTIONS | keyof typeof LISTS;

function createTypes(): Record<TypeName, SchemaType> {
  const types: Record<string, SchemaType> = {};
  const add = (
    name: string,
    base: string,
    variety: SchemaType['variety'],
    family?: Family,
    of: string[] = [],
  ): void => {
    const members = of.map((member) => types[member]);
    types[name] = new SchemaType(name, types[base], variety, family, members);
  };
  add('anyType', '', 'complex');
  add('untyped', 'anyType', 'complex');
  add('anySimpleType', 'anyType', 'simple');
  add('anyAtomicType', 'anySimpleType', 'atomic');
  for (const [name, base] of Object.entries(FAMILIES)) add(name, base, 'atomic', name as Family);
  for (const [name, base] of Object.entries(RESTRICTIONS)) add(name, base, 'atomic', types[base].family);
  for (const [name, item] of Object.entries(LISTS)) add(name, 'anySimpleType', 'list', undefined, [item]);
  add('numeric', 'anySimpleType', 'union', undefined, ['double', 'float', 'decimal']);
  add('error', 'anySimpleType', 'union');
  // Copying turns V8's dictionary into an object with fast properties.
  return { ...types } as Record<TypeName, SchemaType>;
}

/** The built-in types by local name: `xs.date`. */
export const xs: Readonly<Record<TypeName, SchemaType>> = createTypes();

export function schemaType(localName: string): SchemaType | undefined {
  return Object.hasOwn(xs, localName) ? xs[localName as TypeName] : undefined;
}

export function schemaTypeNames(): string[] {
  return Object.keys(xs);
}
