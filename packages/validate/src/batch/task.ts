import type { MessagePort } from 'node:worker_threads';
import type { TrustOptions } from '../inputs/trust.js';
import type { FileResult, FileSettings } from './types.js';

/**
 * A worker's one task: to take files from the batch until none is left. Threads claim files through a shared counter,
 * not through messages, so that none waits while the calling thread is busy with a file of its own.
 */
export interface Task {
  trust: TrustOptions;
  /** Nothing for a file that only the calling thread can read. */
  files: ({ name: string; href: string; settings: FileSettings } | undefined)[];
  /** Shared: the index of the next file to claim. */
  next: Int32Array;
  /** Shared: the index of the file that this worker has claimed. */
  current: Int32Array;
  /** Takes a `Done` for each file. */
  port: MessagePort;
}

export type Done = [index: number, result: FileResult];
