import type { Diagnostic } from '@xylem/base';
import type { StepDiagnostic } from '../engine/task.js';

export interface QueueOptions {
  /** `redis://…` or `rediss://…`. */
  url: string;
  /** Default `xylem`. Projects that share a server need a name each. */
  name?: string;
}

export interface RunOptions {
  /** The pipelines to run, in this order. Default: all. */
  pipelines?: readonly string[];
  /** How many threads run steps. Default: one for each core, up to 4, if there is enough to do. */
  jobs?: number;
  /** Run everything, up to date or not. */
  force?: boolean;
  /** Run the steps, but write nothing. */
  dryRun?: boolean;
  /** Stop at the first document that fails. */
  failFast?: boolean;
  /** Hand the work to the workers of this queue. */
  queue?: QueueOptions;
  signal?: AbortSignal;
  /** Receives warnings about schemas, stylesheets and the queue. */
  onDiagnostic?(diagnostic: Diagnostic): void;
  /** Called as each input is done, in their order. The run waits for it. */
  onResult?(result: InputResult): void | Promise<void>;
  /** Called with the path of each file that is written, or would be in a dry run. */
  onOutput?(path: string): void;
  onProgress?(progress: RunProgress): void;
}

export interface RunProgress {
  pipeline: string;
  /** Inputs. */
  done: number;
  total: number;
  written: number;
}

/** Files are named relative to the working folder. */
export interface InputResult {
  pipeline: string;
  /** The input; or `<pipeline>` for the work after a step that gathers or produces documents. */
  file: string;
  /** `invalid`: the document, or one of its records, is at fault. `failed`: the job could not be done. */
  status: 'done' | 'up-to-date' | 'invalid' | 'failed';
  /** An input that is up to date has the warnings of the run that made its outputs. */
  diagnostics: StepDiagnostic[];
}

export interface StepTime {
  step: string;
  documents: number;
  /** Summed over the threads. */
  milliseconds: number;
}

export interface PipelineSummary {
  pipeline: string;
  outDir: string;
  results: InputResult[];
  /** How many files. */
  written: number;
  steps: StepTime[];
  milliseconds: number;
}

export interface RunSummary {
  /** No document was invalid, and nothing failed. */
  ok: boolean;
  pipelines: PipelineSummary[];
}
