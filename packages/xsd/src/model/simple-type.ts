import { NamespaceScope, type Position } from '@xylem/base';
import type { AtomicValue, BuiltinType, FacetName, Pattern, PrimitiveName, WhiteSpace } from '@xylem/datatypes';
import { ValueChecker } from '../values/checker.js';
import type { Assertion, Component, Derivation, Type, TypedValue } from './components.js';

export interface Bound {
  readonly text: string;
  readonly value: AtomicValue;
}

export interface EnumerationValue extends TypedValue {
  readonly documentation: string | undefined;
}

/** The facets in force, inherited ones included. */
export interface Facets {
  /** Nothing for a union, whose members have their own. */
  readonly whiteSpace: WhiteSpace | undefined;
  readonly length: number | undefined;
  readonly minLength: number | undefined;
  readonly maxLength: number | undefined;
  readonly totalDigits: number | undefined;
  readonly fractionDigits: number | undefined;
  readonly minInclusive: Bound | undefined;
  readonly minExclusive: Bound | undefined;
  readonly maxInclusive: Bound | undefined;
  readonly maxExclusive: Bound | undefined;
  readonly explicitTimezone: 'required' | 'prohibited' | 'optional' | undefined;
  readonly enumeration: readonly EnumerationValue[] | undefined;
  /** A value must match them all. Patterns of one restriction are alternatives, and make one entry. */
  readonly patterns: readonly Pattern[];
  readonly assertions: readonly Assertion[];
  /** The facets that derived types may not change. */
  readonly fixed: readonly FacetName[];
}

export const NO_FACETS: Facets = {
  whiteSpace: undefined,
  length: undefined,
  minLength: undefined,
  maxLength: undefined,
  totalDigits: undefined,
  fractionDigits: undefined,
  minInclusive: undefined,
  minExclusive: undefined,
  maxInclusive: undefined,
  maxExclusive: undefined,
  explicitTimezone: undefined,
  enumeration: undefined,
  patterns: [],
  assertions: [],
  fixed: [],
};

export type SimpleTypeProperties = Omit<SimpleType, 'kind' | 'primitive' | 'derivedTypes' | 'parse' | 'checker'>;

export class SimpleType implements Component {
  readonly kind = 'simple';
  /** Nothing for an anonymous type. */
  readonly name: string | undefined;
  readonly namespace: string;
  readonly base: Type;
  /** The named types whose base it is. */
  readonly derivedTypes: readonly Type[] = [];
  /** Nothing for xs:anySimpleType. */
  readonly variety: 'atomic' | 'list' | 'union' | undefined;
  /** The nearest built-in type among itself and its bases: xs:anySimpleType for a schema's own lists and unions. */
  readonly builtin: BuiltinType;
  readonly primitive: PrimitiveName | undefined;
  readonly itemType: SimpleType | undefined;
  readonly memberTypes: readonly SimpleType[];
  readonly facets: Facets;
  readonly final: readonly Derivation[];
  readonly documentation: string | undefined;
  readonly position: Position;
  #checker: ValueChecker | undefined;

  /** @internal */
  constructor(properties: SimpleTypeProperties) {
    this.name = properties.name;
    this.namespace = properties.namespace;
    this.base = properties.base;
    this.variety = properties.variety;
    this.builtin = properties.builtin;
    this.primitive = properties.builtin.primitive;
    this.itemType = properties.itemType;
    this.memberTypes = properties.memberTypes;
    this.facets = properties.facets;
    this.final = properties.final;
    this.documentation = properties.documentation;
    this.position = properties.position;
  }

  /** The value of a text as a document writes it, or nothing if it is not valid. QNames need the `namespaces`. */
  parse(text: string, namespaces: NamespaceScope = NamespaceScope.root): TypedValue | undefined {
    return this.checker.parse(text, namespaces);
  }

  /** @internal */
  get checker(): ValueChecker {
    this.#checker ??= new ValueChecker(this);
    return this.#checker;
  }
}
