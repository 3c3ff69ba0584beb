import { type Diagnostic, type Dtd, type EventSink, type Replayable, type Resource, XmlError } from '@xylem/base';
import type { CompileOptions, SchemaLanguage, ValidateOptions } from './types.js';

export type Report = (diagnostic: Diagnostic) => void;

/** What an engine makes of a schema. */
export interface Checker {
  readonly language: SchemaLanguage;
  /** For the parser to take entities and attribute defaults from. */
  readonly dtd?: Dtd;
  /** The namespaces that an XSD has documents for, where its engine tells. */
  readonly namespaces?: readonly string[];
  start(report: Report, options: CheckOptions): Check;
}

export interface CheckOptions extends Omit<ValidateOptions, 'baseUrl' | 'encoding' | 'doctype'> {
  /** The DTD that the parser was given as the external subset. */
  dtd?: Dtd;
}

/** A checker at work on one document. */
export interface Check {
  readonly sink: EventSink;
  /** For an engine whose verdict comes after the last event. */
  finish?(): Promise<void>;
  svrl?(): string | undefined;
  /** The document was read to its end, and the sink may serve another. */
  release?(): void;
}

/** A schema that was read. The URL is empty for one that has no name. */
export type SchemaDocument = Resource | Replayable;

export interface EngineOptions extends CompileOptions {
  /** False for a schema that a document names, which may read only through the resolver. */
  localFiles: boolean;
}

export function isReplayable(source: unknown): source is Replayable {
  return typeof source === 'object' && source !== null && 'replay' in source;
}

/** A fault in a schema means that the job cannot be done; it must not pass for a fault in a document. */
export function asSchemaFailure(error: unknown): unknown {
  const isDocumentKind = error instanceof XmlError && error.kind !== 'failure' && error.kind !== 'unavailable';
  return isDocumentKind ? new XmlError('failure', error.diagnostics, { cause: error }) : error;
}

export function badOption(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'bad-option', message, hint });
}
