import {
  type AttributeDeclaration,
  type Diagnostic,
  type Dtd,
  type ElementDeclaration,
  type EntityDeclaration,
  type NotationDeclaration,
  type Resolver,
  type Resource,
  XmlError,
} from '@xylem/base';

export interface Entity extends EntityDeclaration {
  /** Set where the declaration comes wholly from a DTD that the caller named, which may read its own files. */
  readonly resolver?: Resolver;
}

/** What the tokenizer needs of an element's attribute declarations. */
export interface AttributeList {
  readonly defaults: readonly AttributeDeclaration[];
  /** The attributes whose type is not CDATA. */
  readonly tokenized: ReadonlySet<string>;
}

export class DtdModel implements Dtd {
  readonly elements = new Map<string, ElementDeclaration>();
  readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();
  readonly entities = new Map<string, Entity>();
  readonly parameterEntities = new Map<string, Entity>();
  readonly notations = new Map<string, NotationDeclaration>();
  readonly processingInstructions: { target: string; data: string }[] = [];
  readonly validityErrors: Diagnostic[] = [];
  readonly unloaded: Diagnostic[] = [];
  /** Has an external subset or a parameter entity reference, so that an undeclared entity is only invalid. */
  hasExternalMarkup = false;
  /** From `loadDtd`: how to read it again after an internal subset, whose parameter entities can change it. */
  origin: { resource: Resource; resolver: Resolver; encoding: string | undefined } | undefined;

  attributeList(element: string): AttributeList | undefined {
    const declarations = [...(this.attributes.get(element)?.values() ?? [])];
    const defaults = declarations.filter(({ defaultValue }) => defaultValue !== undefined);
    const tokenized = new Set(declarations.filter(({ type }) => type !== 'CDATA').map(({ name }) => name));
    return defaults.length + tokenized.size > 0 ? { defaults, tokenized } : undefined;
  }

  /** What may make the document's content differ from what its author meant. */
  warnings(): Diagnostic[] {
    const undeclared = this.validityErrors.filter(({ code }) => code === 'vc-entity-declared');
    return [...this.unloaded, ...undeclared].map((diagnostic) => ({ ...diagnostic, severity: 'warning' }));
  }
}

export function asModel(dtd: Dtd): DtdModel {
  if ('attributeList' in dtd) return dtd as DtdModel;
  throw new XmlError('failure', { code: 'bad-option', message: 'The option `dtd` takes the result of loadDtd' });
}

/** The further normalisation of attributes that are not CDATA. Only spaces count: a referenced tab stays. */
export function collapseSpaces(value: string): string {
  return value.includes(' ') ? value.split(' ').filter(Boolean).join(' ') : value;
}
