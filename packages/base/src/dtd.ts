import type { Diagnostic, Position } from './diagnostic.js';

interface Declaration extends Position {
  readonly name: string;
  /** Read from the external subset or a parameter entity, which a standalone document may not rely on. */
  readonly external: boolean;
}

export type Occurrence = '' | '?' | '*' | '+';

export type ContentParticle =
  | { readonly kind: 'name'; readonly name: string; readonly occurrence: Occurrence }
  | {
      readonly kind: 'sequence' | 'choice';
      readonly items: readonly ContentParticle[];
      readonly occurrence: Occurrence;
    };

export type ContentSpec =
  | { readonly kind: 'empty' | 'any' }
  | { readonly kind: 'mixed'; readonly names: readonly string[] }
  | { readonly kind: 'children'; readonly particle: ContentParticle };

export interface ElementDeclaration extends Declaration {
  readonly content: ContentSpec;
}

export type AttributeType =
  'CDATA' | 'ID' | 'IDREF' | 'IDREFS' | 'ENTITY' | 'ENTITIES' | 'NMTOKEN' | 'NMTOKENS' | 'NOTATION' | 'enumeration';

export interface AttributeDeclaration extends Declaration {
  readonly type: AttributeType;
  /** The choices of an enumeration or NOTATION type. */
  readonly values: readonly string[];
  readonly mode: 'required' | 'implied' | 'fixed' | 'default';
  /** Normalised for the type. */
  readonly defaultValue: string | undefined;
}

export interface EntityDeclaration extends Declaration {
  /** The replacement text of an internal entity. */
  readonly value?: string;
  readonly publicId?: string;
  readonly systemId?: string;
  /** The URL that `systemId` is relative to. */
  readonly base?: string;
  /** Set for an unparsed entity. */
  readonly notation?: string;
}

export interface NotationDeclaration extends Declaration {
  readonly publicId?: string;
  readonly systemId?: string;
}

/** The declarations in force, from both subsets. Names are as written: DTDs know nothing of namespaces. */
export interface Dtd {
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  /** By element, then by attribute. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, AttributeDeclaration>>;
  readonly entities: ReadonlyMap<string, EntityDeclaration>;
  readonly notations: ReadonlyMap<string, NotationDeclaration>;
  /** In order. They are not sent as events, since they have no place in the document's tree. */
  readonly processingInstructions: readonly { readonly target: string; readonly data: string }[];
  /**
   * Broken validity constraints that only show while reading: nesting of parameter entities, undeclared entities, and
   * elements or notations declared twice. They do not make a document malformed.
   */
  readonly validityErrors: readonly Diagnostic[];
  /** One error for each part that was not read. The declarations are complete only when there is none. */
  readonly unloaded: readonly Diagnostic[];
}

export interface Doctype extends Position {
  readonly name: string;
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
  /** The text between the brackets. */
  readonly internalSubset: string | undefined;
  readonly dtd: Dtd;
}
