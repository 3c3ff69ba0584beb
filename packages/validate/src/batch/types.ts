import type { Diagnostic, Limits, Source } from '@xylem/base';
import type { TrustOptions } from '../inputs/trust.js';
import type { DocumentResult } from '../own-schemas.js';
import type { Rules, SchemaSettings } from '../types.js';

/** How a file is validated. Plain data, so that it can be sent to a worker. */
export interface FileSettings extends SchemaSettings {
  /** Paths or URLs. Without any, each document is validated against what it names. */
  schemas?: readonly string[];
  doctype?: boolean;
  wellFormed?: boolean;
  rules?: Rules;
  svrl?: boolean;
  encoding?: string;
  limits?: Partial<Limits>;
}

/** As `expandInputs` gives them. */
export interface BatchFile {
  name: string;
  url: URL;
  /** Read in place of the URL, if it is a stream or already in memory. */
  source?: Source;
  /** Override the batch's. Files that are validated alike should share the object. */
  settings?: FileSettings;
}

export interface BatchOptions extends FileSettings, TrustOptions {
  /** The most threads to use, the calling one included. Default: one for each core. */
  jobs?: number;
  signal?: AbortSignal;
  /** Receives warnings about the schemas. */
  onDiagnostic?(diagnostic: Diagnostic): void;
  onProgress?(done: number, total: number): void;
}

/** Its diagnostics name files relative to the working folder. */
export interface FileResult extends DocumentResult {
  file: string;
  /** There is no verdict, as when the file or a schema that it names could not be read. */
  failed?: true;
}
