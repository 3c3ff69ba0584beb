// What passes between the coordinator and whatever runs steps. All of it is JSON, and its paths are relative.
import type { Diagnostic } from '@xylem/base';
import type { ItemProperties } from '../step.js';

/** A diagnostic, and the step that made it. */
export interface StepDiagnostic extends Diagnostic {
  /** Its number and name, such as `2 transform`. */
  step?: string;
}

/**
 * How the positions in an item's content relate to its input: they are the same; or the content was made by a step;
 * or it is a copy, and these are the line and column in the input of each of its elements.
 */
export type Origin = 'input' | 'derived' | number[];

export interface PackedItem extends Omit<ItemProperties, 'attachments'> {
  file: string | undefined;
  /** Without any of these, the content is the input file. */
  text?: string;
  base64?: string;
  blob?: string;
  origin: Origin;
  attachments?: [path: string, base64: string][];
}

/** An item, and the node at which it is to go on. */
export type Entry = [node: number, item: PackedItem];

/** A name, and the digest of what it named. */
export type Fact = [name: string, digest: string];

export interface Output {
  /** Below the output folder. */
  path: string;
  digest: string;
  /** Its name in the staging folder. Absent in a dry run. */
  staged?: string;
  step: string;
}

/** What became of one entry. */
export interface Outcome {
  outputs: Output[];
  /** The items that stopped at a gathering or serial step. */
  waiting: Entry[];
  diagnostics: StepDiagnostic[];
  /** 1: a document is at fault. 2: the job could not be done. */
  status: 0 | 1 | 2;
}

export interface TaskResult {
  /** One for each entry. */
  outcomes: Outcome[];
  dependencies: Fact[];
  /** By node: how many documents it took, and the milliseconds that they took it. */
  times: Record<number, [documents: number, milliseconds: number]>;
}

/** Runs entries somewhere: on this thread, on a pool or through a queue. */
export interface Executor {
  /** How many tasks are worth having under way. */
  readonly window: number;
  run(entries: Entry[]): Promise<TaskResult>;
  /** Drops what is under way. */
  close(): Promise<void>;
}

export const emptyOutcome = (): Outcome => ({ outputs: [], waiting: [], diagnostics: [], status: 0 });

export function raise(outcome: Pick<Outcome, 'status'>, status: Outcome['status']): void {
  if (status > outcome.status) outcome.status = status;
}
