import { isNCName } from '@xylem/base';
import { badOption, describe } from '../problems.js';
import type {
  Field,
  FieldSpec,
  Flat,
  Infer,
  LazyType,
  Members,
  ObjectOf,
  ObjectType,
  Property,
  Scalar,
  SubtypesType,
  XmlType,
} from './model.js';

interface Naming {
  /** By default, the property's key. */
  name?: string;
  /** By default none for an attribute, and for an element that of its object or its parent. */
  namespace?: string;
}

class DeclaredField<T, IsOptional extends boolean = false> implements Field<T, IsOptional> {
  readonly kind = 'field';

  constructor(readonly spec: FieldSpec) {
    checkType(spec.type, spec.place === 'attribute' || spec.place === 'text');
  }

  optional(): Field<T, true> {
    return new DeclaredField({ ...this.spec, isOptional: true });
  }

  nullable(): Field<T | null, IsOptional> {
    if (this.spec.place !== 'element' && !this.spec.wrapper)
      throw badOption('Only elements and wrapped arrays can be null');
    return new DeclaredField({ ...this.spec, isNullable: true });
  }

  default(value: T): Field<T> {
    return new DeclaredField({ ...this.spec, isOptional: true, fallback: value });
  }
}

export function checkType(type: XmlType<unknown>, isText = false): void {
  if (isText ? type?.kind === 'scalar' : ['scalar', 'object', 'subtypes', 'lazy'].includes(type?.kind)) return;
  throw badOption(
    `Expected a type such as ${isText ? 'string or integer' : 'string or object(…)'}, not ${describe(type)}`,
  );
}

export function checkName(name: string): void {
  if (typeof name === 'string' && isNCName(name)) return;
  throw badOption(`${describe(name)} is not an XML name without a prefix`, 'Give the options name and namespace.');
}

/** A child element. A type on its own, in place of a field, means the same. */
export function element<T>(type: XmlType<T>, naming: Naming = {}): Field<T> {
  return new DeclaredField({ ...naming, place: 'element', type });
}

export function attribute<T>(type: Scalar<T>, naming: Naming = {}): Field<T> {
  return new DeclaredField({ ...naming, place: 'attribute', type });
}

/** The element's own text. */
export function text<T>(type: Scalar<T>): Field<T> {
  return new DeclaredField({ place: 'text', type });
}

/** Repeated elements called `name`, inside one called `wrapper` if that is given. */
export function array<T>(type: XmlType<T>, naming: Naming & { wrapper?: string } = {}): Field<T[]> {
  return new DeclaredField({ ...naming, place: 'array', type });
}

/** An element with fields, written in this order. With `class`, reading makes an instance and assigns to it. */
export function object<M extends Members, Instance extends ObjectOf<M>>(
  members: M,
  options: { class: new () => Instance; namespace?: string },
): XmlType<Instance>;
export function object<M extends Members>(
  members: M,
  options?: { class?: undefined; namespace?: string },
): XmlType<ObjectOf<M>>;
export function object(
  members: Members,
  options: { class?: new () => object; namespace?: string } = {},
): XmlType<unknown> {
  const places = new Map<string, string>();
  const properties = Object.entries(members).map(([key, member]): Property => {
    const { spec } = (member?.kind === 'field' ? member : element(member)) as DeclaredField<unknown>;
    const { name = key, wrapper = name, namespace } = spec;
    if (spec.place !== 'text') for (const each of [name, wrapper]) checkName(each);
    const place = spec.place === 'text' ? '' : `${spec.place === 'attribute' ? '@' : ''}${wrapper} ${namespace}`;
    if (places.has(place)) throw badOption(`The fields ${places.get(place)} and ${key} have the same place in the XML`);
    places.set(place, key);
    return { ...spec, key, name };
  });
  const type: ObjectType = { kind: 'object', properties, namespace: options.namespace, class: options.class };
  return type;
}

interface SubtypeOptions<Name> {
  /** The type of an element without `xsi:type`. Otherwise such an element is an error. */
  base?: Name;
  /** Of the type names. By default, that of the element. */
  namespace?: string;
}

/** Object types by their `xsi:type` name. A value tells its type by the property `key`, or without one by its class. */
export function subtypes<Types extends Record<string, XmlType<object>>, const Key extends string>(
  types: Types,
  options: SubtypeOptions<keyof Types & string> & { key: Key },
): XmlType<{ [Name in keyof Types]: Flat<Record<Key, Name> & Infer<Types[Name]>> }[keyof Types]>;
export function subtypes<Types extends Record<string, XmlType<object>>>(
  types: Types,
  options?: SubtypeOptions<keyof Types & string>,
): XmlType<Infer<Types[keyof Types]>>;
export function subtypes(
  types: Record<string, XmlType<object>>,
  { key, base, namespace }: SubtypeOptions<string> & { key?: string } = {},
): XmlType<unknown> {
  for (const [name, type] of Object.entries(types)) {
    checkName(name);
    if (type?.kind === 'lazy') continue;
    if (type?.kind !== 'object') throw badOption(`The subtype ${name} must be an object type`);
    if (key === undefined && !(type as ObjectType).class) {
      throw badOption(
        `Values of the subtype ${name} could not be told from others`,
        'Give it a class, or subtypes a key.',
      );
    }
  }
  if (base !== undefined && !Object.hasOwn(types, base))
    throw badOption(`The base ${describe(base)} is not among the subtypes`);
  const type: SubtypesType = { kind: 'subtypes', types: new Map(Object.entries(types)), key, base, namespace };
  return type;
}

/** For a type that contains itself. */
export function lazy<T>(get: () => XmlType<T>): XmlType<T> {
  const type: LazyType = { kind: 'lazy', get };
  return type as XmlType<T>;
}
