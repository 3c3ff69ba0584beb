import type { Diagnostic } from '@xylem/base';
import type { DatabaseProgress } from '@xylem/db';
import { interruptible, Progress, printDiagnostics } from '../../shell/index.js';

export interface Hooks {
  signal: AbortSignal;
  onProgress(progress: DatabaseProgress): void;
  onDiagnostic(diagnostic: Diagnostic): void;
}

/** Time for a server to roll back, and for MySQL's new tables to be dropped, after Ctrl-C. */
const GRACE = 30_000;

/** Runs an export or import with a progress line, and prints its warnings. */
export async function runJob<T>(job: (hooks: Hooks) => Promise<T>): Promise<T> {
  const diagnostics: Diagnostic[] = [];
  let shown: { phase: string; progress: Progress } | undefined;
  const onProgress = ({ phase, rows, total }: DatabaseProgress): void => {
    if (shown?.phase !== phase)
      shown = { phase, progress: new Progress(total, phase === 'read' ? 'rows read' : 'rows') };
    shown.progress.update(rows);
  };
  try {
    return await interruptible(
      (signal) => job({ signal, onProgress, onDiagnostic: (d) => diagnostics.push(d) }),
      GRACE,
    );
  } finally {
    shown?.progress.end();
    await printDiagnostics(diagnostics);
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
