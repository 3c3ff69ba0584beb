import type { Diagnostic, EventSink } from '@xylem/base';
import type { ParseOptions } from '../parser/index.js';

/** A compiled schema of `@xylem/xsd` or `@xylem/validate`. */
export interface ReaderSchema {
  createValidator(options: { onDiagnostic(diagnostic: Diagnostic): void }): EventSink;
}

export interface ReaderOptions extends ParseOptions {
  /** Leave out text that is all white space, except under `xml:space="preserve"`. */
  ignoreWhitespace?: boolean;
  ignoreComments?: boolean;
  ignoreProcessingInstructions?: boolean;
  /** Validate while reading. Each diagnostic goes to `onDiagnostic` and `diagnostics` as its node is reached. */
  schema?: ReaderSchema;
}
