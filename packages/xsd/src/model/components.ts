// The schema model. Its names are those of the specification's components.
import type { NamespaceScope, Position } from '@xylem/base';
import type { AtomicValue } from '@xylem/datatypes';
import type { ContentModel } from '../automaton/model.js';
import type { Plan } from '../validate/plan.js';
import type { Condition } from './conditions.js';
import type { NameKey } from './keys.js';
import type { SimpleType } from './simple-type.js';

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export type Type = SimpleType | ComplexType;
export type Derivation = 'extension' | 'restriction' | 'list' | 'union' | 'substitution';

export interface Component {
  /** The text of its annotations' `documentation` elements. */
  readonly documentation: string | undefined;
  /** Where it is defined; empty for what is built in. */
  readonly position: Position;
}

/** A valid value of a simple type. */
export interface TypedValue {
  /** With white space normalised. */
  readonly text: string;
  /** The atomic or list type that the value has. For a union, that is the first member that accepts it. */
  readonly type: SimpleType;
  /** Nothing for a list. */
  readonly value: AtomicValue | undefined;
  /** The items of a list. */
  readonly items: readonly TypedValue[] | undefined;
}

export interface ValueConstraint {
  readonly kind: 'default' | 'fixed';
  /** As the schema writes it. */
  readonly text: string;
  /** What prefixes in the text mean. */
  readonly namespaces: NamespaceScope;
}

export interface ElementDeclaration extends Component {
  readonly kind: 'element';
  readonly name: string;
  /** Empty for no namespace. */
  readonly namespace: string;
  readonly isGlobal: boolean;
  readonly type: Type;
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly identityConstraints: readonly IdentityConstraint[];
  /** XSD 1.1: the first whose test holds replaces `type`. */
  readonly alternatives: readonly TypeAlternative[];
  /** The elements that its `substitutionGroup` names. */
  readonly substitutionHeads: readonly ElementDeclaration[];
  /** All other elements that may stand in its place, directly or not. Abstract and blocked ones are left out. */
  readonly substitutes: readonly ElementDeclaration[];
  readonly block: readonly Derivation[];
  readonly final: readonly Derivation[];
  /** @internal */
  readonly key: NameKey;
  /** @internal The elements among whose `substitutes` it is, or would be if it were not abstract. */
  readonly standsFor: readonly ElementDeclaration[];
  /** @internal That of its type, once a document has needed it. */
  readonly plan: Plan | undefined;
  /** @internal The validator cannot take its short way, as is so until there is a plan. */
  readonly isSpecial: boolean;
}

export interface TypeAlternative extends Component {
  /** An XPath expression; nothing for the last resort. */
  readonly test: string | undefined;
  readonly type: Type;
  /** @internal */
  readonly condition: Condition | undefined;
}

export interface Assertion extends Component {
  /** An XPath expression. */
  readonly test: string;
  /** @internal */
  readonly condition: Condition | undefined;
}

export interface AttributeDeclaration extends Component {
  readonly kind: 'attribute';
  readonly name: string;
  readonly namespace: string;
  readonly isGlobal: boolean;
  readonly type: SimpleType;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly inheritable: boolean;
  /** @internal */
  readonly key: NameKey;
}

export interface AttributeUse extends Component {
  readonly declaration: AttributeDeclaration;
  readonly required: boolean;
  /** Its own, or else that of the declaration. */
  readonly valueConstraint: ValueConstraint | undefined;
  readonly inheritable: boolean;
}

export interface Wildcard {
  readonly kind: 'any';
  /** The namespaces that it allows, or with `negated` the only ones that it does not. Empty text is no namespace. */
  readonly namespaces: readonly string[];
  readonly negated: boolean;
  readonly processContents: 'strict' | 'lax' | 'skip';
  /** XSD 1.1: names that it does not allow. */
  readonly disallowedNames: readonly { readonly namespace: string; readonly name: string }[];
  /** XSD 1.1: it allows no name that has a global declaration. */
  readonly disallowsDefined: boolean;
  /** XSD 1.1: it allows no name that its content model declares. */
  readonly disallowsSiblings: boolean;
  readonly position: Position;
}

export interface Particle extends Component {
  readonly minOccurs: number;
  /** `Infinity` for unbounded. */
  readonly maxOccurs: number;
  readonly term: ElementDeclaration | Wildcard | ModelGroup;
}

export interface ModelGroup {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
}

export interface OpenContent {
  readonly mode: 'interleave' | 'suffix';
  readonly wildcard: Wildcard;
}

export type Leaf = ElementDeclaration | Wildcard;

/** All of its properties include what it inherits. */
export interface ComplexType extends Component {
  readonly kind: 'complex';
  /** Nothing for an anonymous type. */
  readonly name: string | undefined;
  readonly namespace: string;
  /** Nothing for xs:anyType. */
  readonly base: Type | undefined;
  readonly derivation: 'extension' | 'restriction';
  /** The named types whose base it is. */
  readonly derivedTypes: readonly Type[];
  readonly abstract: boolean;
  readonly content: 'empty' | 'simple' | 'elements' | 'mixed';
  /** The type of simple content. */
  readonly simpleType: SimpleType | undefined;
  /** The model of element or mixed content. */
  readonly particle: Particle | undefined;
  readonly openContent: OpenContent | undefined;
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
  readonly assertions: readonly Assertion[];
  readonly block: readonly Derivation[];
  readonly final: readonly Derivation[];
  /** @internal Built on first use. */
  model: ContentModel<Leaf, NameKey> | undefined;
}

/** One alternative of a selector or field. */
export interface ConstraintPath {
  /** It starts with `.//`. */
  readonly descendant: boolean;
  readonly steps: readonly NameTest[];
  /** The attribute that a field ends in. */
  readonly attribute: NameTest | undefined;
}

/** A part that is absent matches anything. */
export interface NameTest {
  readonly namespace: string | undefined;
  readonly name: string | undefined;
}

export interface ConstraintExpression {
  readonly xpath: string;
  readonly paths: readonly ConstraintPath[];
}

export interface IdentityConstraint extends Component {
  readonly kind: 'key' | 'unique' | 'keyref';
  readonly name: string;
  readonly namespace: string;
  readonly selector: ConstraintExpression;
  readonly fields: readonly ConstraintExpression[];
  /** The key or unique constraint of a keyref. */
  readonly referencedKey: IdentityConstraint | undefined;
}
