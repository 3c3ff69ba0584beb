import { type Diagnostic, XmlError } from '@xylem/base';
import { withNames } from './files.js';

/** Offsets into a text, in UTF-16 units. */
export interface Span {
  from: number;
  to: number;
}

export interface Problem extends Diagnostic {
  /** Where it is in the text of `file`. */
  span?: Span;
}

/** What crosses from a worker or a process: errors lose their class on the way. */
export type Outcome<T> = { value: T } | { problems: Problem[] };

export function failure(code: string, message: string, hint?: string): XmlError {
  return new XmlError('failure', { code, message, hint });
}

export function named(diagnostic: Diagnostic): Problem {
  const { file, message, hint } = diagnostic;
  return { ...diagnostic, file: file && withNames(file), message: withNames(message), hint: hint && withNames(hint) };
}

export function problemsOf(error: unknown): Problem[] {
  if (error instanceof XmlError) return error.diagnostics.map(named);
  return [{ severity: 'error', code: 'failure', message: error instanceof Error ? error.message : String(error) }];
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('problems' in outcome) throw new XmlError('failure', outcome.problems);
  return outcome.value;
}
