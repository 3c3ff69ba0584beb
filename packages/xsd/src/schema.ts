import { type Diagnostic, type Replayable, type Source, XmlError, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { collapseWhiteSpace, QName, type XsdVersion } from '@xylem/datatypes';
import { type ParseOptions, parseAsync } from '@xylem/io';
import type { AttributeDeclaration, ElementDeclaration, Type } from './model/components.js';
import { findDeclaration, modelOf } from './model/particles.js';
import { type SchemaParts, Tables } from './validate/tables.js';
import type { ValidatorOptions, XsdValidator } from './validate/types.js';
import { Validator } from './validate/validator.js';

export interface ValidationOptions
  extends ValidatorOptions,
    Pick<ParseOptions, 'baseUrl' | 'encoding' | 'resolver' | 'signal' | 'nameTable'> {}

export interface ValidationResult {
  valid: boolean;
  diagnostics: Diagnostic[];
}

/** What is used of a DOM element, without loading the DOM. */
interface NestedElement {
  readonly namespaceURI: string | null;
  readonly localName: string;
  readonly parentElement: NestedElement | null;
  readonly path: string;
  getAttributeNS(namespace: string, localName: string): string | null;
  lookupNamespaceURI(prefix: string | null): string | null;
}

/** A compiled schema: a read-only model, and the means to validate against it. */
export class XsdSchema {
  readonly version: XsdVersion;
  /** Of all its documents, starting with the first that was given. Empty text is no namespace. */
  readonly targetNamespaces: readonly string[];
  /** The global element declarations. */
  readonly elements: readonly ElementDeclaration[];
  readonly attributes: readonly AttributeDeclaration[];
  /** The named types, without the built-in ones. */
  readonly types: readonly Type[];
  readonly #tables: Tables;

  /** @internal */
  constructor(parts: SchemaParts, targetNamespaces: string[], attributes: AttributeDeclaration[]) {
    this.version = parts.version;
    this.targetNamespaces = targetNamespaces;
    this.elements = parts.elements;
    this.attributes = attributes;
    this.types = parts.types.values().filter((type) => type.namespace !== XSD_NAMESPACE || 'file' in type.position);
    this.#tables = new Tables(parts);
  }

  element(namespace: string, name: string): ElementDeclaration | undefined {
    return this.#tables.schema.keys.find(namespace, name).element;
  }

  attribute(namespace: string, name: string): AttributeDeclaration | undefined {
    return this.#tables.schema.keys.find(namespace, name).attribute;
  }

  /** Finds built-in types too. */
  type(namespace: string, name: string): Type | undefined {
    return this.#tables.schema.types.get(namespace, name);
  }

  /** An event sink, to run beside others in one reading of a document. */
  createValidator(options: ValidatorOptions = {}): XsdValidator {
    return new Validator(this.#tables, options);
  }

  /** Validates a document, or a DOM element by the declaration that it has at its place. A malformed one is invalid. */
  async validate(source: Source | Replayable, options: ValidationOptions = {}): Promise<ValidationResult> {
    const diagnostics: Diagnostic[] = [];
    const onDiagnostic = (diagnostic: Diagnostic): void => {
      diagnostics.push(diagnostic);
      options.onDiagnostic?.(diagnostic);
    };
    const nested = (source as unknown as NestedElement | undefined)?.parentElement
      ? (source as unknown as NestedElement)
      : undefined;
    const root = options.root ?? (nested && this.#declarationOf(nested));
    const validator = new Validator(this.#tables, { ...options, root, onDiagnostic }, nested?.path);
    try {
      await parseAsync(source, validator, {
        ...options,
        nameTable: options.nameTable ?? this.#tables.nameTable(),
        onDiagnostic,
      });
    } catch (error) {
      if (!(error instanceof XmlError) || (error.kind !== 'malformed' && error.kind !== 'limit')) throw error;
      for (const diagnostic of error.diagnostics) onDiagnostic(diagnostic);
      return { valid: false, diagnostics };
    }
    return { valid: validator.valid, diagnostics };
  }

  #declarationOf(element: NestedElement): ElementDeclaration | undefined {
    const line: NestedElement[] = [];
    for (let at: NestedElement | null = element; at; at = at.parentElement) line.push(at);
    let declaration: ElementDeclaration | undefined;
    let type: Type | undefined;
    for (const at of line.reverse()) {
      const key = this.#tables.schema.keys.find(at.namespaceURI ?? '', at.localName);
      declaration = (type?.kind === 'complex' ? findDeclaration(modelOf(type).leaves, key) : undefined) ?? key.element;
      const lookup = (prefix: string): string | undefined => at.lookupNamespaceURI(prefix || null) ?? undefined;
      const named = QName.parse(collapseWhiteSpace(at.getAttributeNS(XSI_NAMESPACE, 'type') ?? ''), { lookup });
      type = (named && this.type(named.namespaceURI, named.localName)) ?? declaration?.type;
    }
    return declaration;
  }
}
