import type { Row } from '../model.js';

/** Turns a value of the engine's client into its lexical form. Nothing where the client gives that already. */
export type Reader = ((value: never) => string) | undefined;

/** Converts the rows in place. */
export function readRows(rows: unknown[][], readers: Reader[]): Row[] {
  for (let i = 0; i < readers.length; i++) {
    const read = readers[i];
    if (!read) continue;
    for (const row of rows) if (row[i] !== null) row[i] = read(row[i] as never);
  }
  return rows as Row[];
}

export const readBase64 = (bytes: Buffer): string => bytes.toString('base64');

const BATCH_SIZE = 256 * 1024;

/** Roughly the memory that a row takes. */
export function sizeOf(row: readonly unknown[]): number {
  let size = 64;
  for (const value of row) {
    size += typeof value === 'string' || value instanceof Uint8Array ? 24 + value.length : 16;
  }
  return size;
}

export const isFull = (size: number): boolean => size >= BATCH_SIZE;

/** How many rows like these make a batch. It grows step by step, as the next rows may be larger. */
export function nextBatchLength(rows: unknown[][]): number {
  let size = 0;
  for (const row of rows) size += sizeOf(row);
  return Math.max(1, Math.min(rows.length * 4, Math.round((rows.length * BATCH_SIZE) / size)));
}

export interface RowFlow {
  pause(): void;
  resume(): void;
  /** Asks for no more rows. The flow must still end. */
  cancel(): void;
}

/** Batches from a client that pushes rows, which is paused while a full batch waits. */
export async function* pullBatches(
  start: (onRow: (row: unknown[]) => void, onEnd: (error?: unknown) => void) => RowFlow,
): AsyncGenerator<unknown[][]> {
  let rows: unknown[][] = [];
  let size = 0;
  let wanted = true;
  let outcome: { error: unknown } | undefined;
  let wake = (): void => {};
  const change = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
    });
  const flow = start(
    (row) => {
      if (!wanted) return;
      rows.push(row);
      size += sizeOf(row);
      if (!isFull(size)) return;
      flow.pause();
      wake();
    },
    (error) => {
      outcome ??= { error };
      wake();
    },
  );
  try {
    while (!outcome || rows.length > 0) {
      if (!outcome && !isFull(size)) await change();
      if (outcome?.error) break;
      const batch = rows;
      rows = [];
      size = 0;
      flow.resume();
      if (batch.length > 0) yield batch;
    }
    if (outcome?.error) throw outcome.error;
  } finally {
    wanted = false;
    if (!outcome) flow.cancel();
    flow.resume();
    while (!outcome) await change();
  }
}
