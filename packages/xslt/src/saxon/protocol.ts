import type { MessagePort } from 'node:worker_threads';
import type { Fault, Job, Outcome, Program, ReadRequest, Traits } from '../engine.js';

/** How the worker waits for the answer to a `read`: XSLT cannot be suspended, so it blocks. */
export interface WorkerData {
  answers: MessagePort;
  /** Set to 1 once an answer is on the port. */
  answered: Int32Array;
}

export type ToWorker =
  | { type: 'compile'; program: Program }
  | { type: 'load'; code: Uint8Array; traits: Traits }
  | { type: 'run'; job: Job };

export type FromWorker =
  | { type: 'read'; request: ReadRequest }
  | { type: 'message'; text: string }
  | { type: 'warning'; fault: Fault }
  | { type: 'done'; outcome: Outcome<unknown> };
