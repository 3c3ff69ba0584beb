import { type Diagnostic, XmlError } from '@xylem/base';
import { printDiagnostics } from './diagnostics.js';
import { stdout } from './terminal.js';

/** 1: a document is at fault, or a check found differences. 2: the job could not be done. The highest stays. */
export function raiseExitCode(code: 0 | 1 | 2): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Prints anything thrown to standard error and raises the exit code. `file` names the input that was being read. */
export async function reportError(error: unknown, file?: string): Promise<void> {
  if (stdout.isClosed || (error instanceof Error && error.name === 'AbortError')) {
    if (!stdout.isClosed) raiseExitCode(2);
    return;
  }
  const isKnown = error instanceof XmlError;
  raiseExitCode(isKnown && ['malformed', 'invalid', 'limit'].includes(error.kind) ? 1 : 2);
  const diagnostics = isKnown ? error.diagnostics : [describe(error)];
  await printDiagnostics(diagnostics.map((d) => (d.file === undefined ? { ...d, file } : d)));
}

function describe(error: unknown): Diagnostic {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && 'syscall' in error) return { severity: 'error', code: 'system-error', message };
  if (process.env.XYLEM_DEBUG) console.error(error);
  const hint = 'This is a fault in Xylem. Please report it, with the output of a run with XYLEM_DEBUG=1.';
  return { severity: 'error', code: 'internal-error', message, hint };
}
