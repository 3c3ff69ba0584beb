import type { Diagnostic, Limits, Replayable, Resolver, Severity, Source } from '@xylem/base';
import type { Document } from '@xylem/dom';

export interface SchematronOptions {
  /** The base and name of a schema that is given as text, bytes or a stream. */
  baseUrl?: string | URL;
  /** Asked first for the includes and code lists that the schema names. Documents do not get it. */
  resolver?: Resolver;
  /** Default true. Pass false for a schema that a document names: it then reads only through `resolver`. */
  localFiles?: boolean;
  /** The id of a phase, `#ALL` or `#DEFAULT`. Default: the schema's `defaultPhase`, or else all patterns. */
  phase?: string;
  /** Values for top-level variables, by name as the schema writes it. */
  params?: Readonly<Record<string, string | number | boolean>>;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Receives warnings about the schema. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export interface CheckOptions {
  /** Reads what the document names, also where a rule passes the name on, as in `doc(@href)`. Must be synchronous. */
  resolver?: Resolver;
  limits?: Partial<Limits>;
  /** Also write the report in the Schematron Validation Report Language. */
  svrl?: boolean;
  /** Gives each diagnostic its final severity, or nothing to drop it, from the SVRL too. */
  severityOf?(diagnostic: Diagnostic): Severity | undefined;
}

export interface ValidateOptions extends CheckOptions {
  /** The base and name of a document that is given as text, bytes or a stream. */
  baseUrl?: string | URL;
  encoding?: string;
  signal?: AbortSignal;
}

export interface SchematronResult {
  /** No diagnostic is an error. */
  valid: boolean;
  /** In document order. */
  diagnostics: Diagnostic[];
  /** On request, for a document that is well-formed. */
  svrl?: string;
}

/** A compiled schema. It can validate any number of documents. */
export interface Schematron {
  /** The ids of the schema's phases. */
  readonly phases: readonly string[];
  /** A malformed or invalid document is a result; throws only when something needed cannot be read. */
  validate(source: Source | Replayable, options?: ValidateOptions): Promise<SchematronResult>;
  /** The same for a tree, without waiting. */
  check(document: Document, options?: CheckOptions): SchematronResult;
}
