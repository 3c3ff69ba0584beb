import type { Diagnostic, EventSink, Limits, Replayable, Resolver, Severity, Source } from '@xylem/base';

export type SchemaLanguage = 'xsd' | 'dtd' | 'schematron' | 'relaxng';

/** How schemas are compiled. Plain data. */
export interface SchemaSettings {
  /** What runs XSD; default `xylem`. RELAX NG always runs on `libxml2`, DTDs and Schematron never do. */
  engine?: 'xylem' | 'libxml2';
  /** Default: 1.0, unless the schema uses 1.1 or asks for it. */
  xsdVersion?: '1.0' | '1.1';
  /** The Schematron phase. */
  phase?: string;
  /** Values for a Schematron schema's top-level variables. */
  params?: Readonly<Record<string, string>>;
  /** Milliseconds that libxml2 may take over one document; default 60,000. */
  timeout?: number;
}

export interface CompileOptions extends SchemaSettings {
  /** The base and name of a schema that is given as text, bytes or a stream. */
  baseUrl?: string | URL;
  /** Asked first for what the schemas import; local files are read without it. Documents do not get it. */
  resolver?: Resolver;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Receives warnings about the schemas. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

/** A severity, or `off`, by diagnostic code. A key may end in `*`; the longest match wins. */
export type Rules = Readonly<Record<string, Severity | 'off'>>;

export interface ValidateOptions {
  /** The base and name of a document that is given as text, bytes or a stream. */
  baseUrl?: string | URL;
  encoding?: string;
  /** Reads what the document names. Without one, nothing is read. */
  resolver?: Resolver;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Default true. */
  namespaceAware?: boolean;
  /** Does not apply to well-formedness errors. */
  rules?: Rules;
  /** Also validate against the document's DOCTYPE, which it must have. */
  doctype?: boolean;
  /** Ask for Schematron's reports. */
  svrl?: boolean;
}

export interface ValidationResult {
  /** Well-formed, and no diagnostic is an error. */
  valid: boolean;
  diagnostics: Diagnostic[];
  /** On request: an SVRL document for each Schematron schema. */
  svrl?: string[];
}

export interface ValidatorOptions {
  onDiagnostic(diagnostic: Diagnostic): void;
  rules?: Rules;
}

/** One or more compiled schemas. It can validate any number of documents, also at the same time. */
export interface Schema {
  readonly languages: readonly SchemaLanguage[];
  /** A malformed or invalid document is a result; throws only when something needed cannot be read or run. */
  validate(source: Source | Replayable, options?: ValidateOptions): Promise<ValidationResult>;
  /** A sink that validates one document's events as they pass. Not for schemas that run on libxml2. */
  createValidator(options: ValidatorOptions): EventSink;
}
