import type { Diagnostic } from '@xylem/base';

export interface DatabaseProgress {
  /** An import reads the whole document before it writes the first row. */
  phase: 'export' | 'read' | 'write';
  table?: string;
  /** Rows so far in this phase, over all tables. */
  rows: number;
  /** Known in the `write` phase. */
  total?: number;
}

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?(progress: DatabaseProgress): void;
  /** Told what is left out, and which columns change their type. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export function warn(options: JobOptions, code: string, message: string): void {
  options.onDiagnostic?.({ severity: 'warning', code, message });
}
