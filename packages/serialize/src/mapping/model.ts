declare const VALUE: unique symbol;
declare const OPTIONAL: unique symbol;

/** How a value of type `T` is written as the content of an element. */
export interface XmlType<T> {
  readonly kind: 'scalar' | 'object' | 'subtypes' | 'lazy';
  readonly [VALUE]?: { type: T };
}

/** A type whose values are text, so that it fits an attribute too. */
export interface Scalar<T> extends XmlType<T> {
  readonly kind: 'scalar';
  /** Completes "expected …". */
  readonly expected: string;
  /** Nothing for text that is not valid. */
  parse(text: string): T | undefined;
  /** Nothing for a value that is not valid. */
  format(value: T): string | undefined;
}

/** Where a property goes in the XML. */
export interface Field<T, IsOptional extends boolean = false> {
  readonly kind: 'field';
  readonly [VALUE]?: { type: T };
  readonly [OPTIONAL]?: IsOptional;
  /** It may be absent. */
  optional(): Field<T, true>;
  /** It may be null, which is `xsi:nil`. For elements and wrapped arrays. */
  nullable(): Field<T | null, IsOptional>;
  /** What reading gives where it is absent. */
  default(value: T): Field<T>;
}

/** The values of a type, field or mapping. */
export type Infer<Declared> = Declared extends { deserialize(...input: never): infer T }
  ? T
  : Declared extends { readonly [VALUE]?: { type: infer T } }
    ? T
    : never;

export type Members = Record<string, XmlType<unknown> | Field<unknown, boolean>>;

type OptionalKeys<M> = { [K in keyof M]: M[K] extends Field<unknown, true> ? K : never }[keyof M];
export type Flat<T> = { [K in keyof T]: T[K] } & {};
export type ObjectOf<M> = Flat<
  { -readonly [K in Exclude<keyof M, OptionalKeys<M>>]: Infer<M[K]> } & {
    -readonly [K in OptionalKeys<M>]?: Infer<M[K]>;
  }
>;

export interface FieldSpec {
  place: 'element' | 'attribute' | 'text' | 'array';
  type: XmlType<unknown>;
  name?: string;
  namespace?: string;
  wrapper?: string;
  isOptional?: boolean;
  isNullable?: boolean;
  fallback?: unknown;
}

export interface Property extends FieldSpec {
  key: string;
  name: string;
}

export interface ObjectType extends XmlType<unknown> {
  readonly kind: 'object';
  readonly properties: readonly Property[];
  readonly namespace: string | undefined;
  readonly class: (new () => object) | undefined;
}

export interface SubtypesType extends XmlType<unknown> {
  readonly kind: 'subtypes';
  readonly types: ReadonlyMap<string, XmlType<unknown>>;
  readonly key: string | undefined;
  readonly base: string | undefined;
  readonly namespace: string | undefined;
}

export interface LazyType extends XmlType<unknown> {
  readonly kind: 'lazy';
  get(): XmlType<unknown>;
}

export function resolve(type: XmlType<unknown>): Scalar<unknown> | ObjectType | SubtypesType {
  return type.kind === 'lazy' ? resolve((type as LazyType).get()) : (type as Scalar<unknown>);
}
