import type { Diagnostic, Limits } from '@xylem/base';
import type { MappingOptions } from '../mapping.js';
import type { SchemaOptions } from '../schema.js';

export interface SheetOptions extends MappingOptions, SchemaOptions {
  /** The line or row that names the columns, from 1. Default: the first that is neither empty nor a title. */
  headerRow?: number;
  /** The decimal mark of numbers that are written as text. Needed only where one is ambiguous, as in `1,234`. */
  decimal?: '.' | ',';
  /** How to read a date such as `01/02/2024`. Needed only where one is ambiguous. */
  dateOrder?: 'dmy' | 'mdy';
  /** Default 2. */
  indent?: number | string;
  /** The name in diagnostics. */
  baseUrl?: string | URL;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Told what is skipped. */
  onDiagnostic?(diagnostic: Diagnostic): void;
  onProgress?(progress: { rows: number }): void;
}
