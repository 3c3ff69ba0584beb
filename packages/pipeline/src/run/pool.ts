import { Piscina } from 'piscina';
import type { Entry, Executor, TaskResult } from '../engine/task.js';
import type { Assignment } from '../engine/workshop.js';

/** Runs tasks on threads, each of which sets the steps up once. */
export class PoolExecutor implements Executor {
  readonly window: number;
  readonly #pool: Piscina;
  #pending = 0;

  constructor(assignment: Assignment, threads: number) {
    this.window = 4 * threads;
    this.#pool = new Piscina({
      filename: new URL('./pool-worker.js', import.meta.url).href,
      workerData: assignment,
      minThreads: threads,
      maxThreads: threads,
      // A blocked thread would not see its stylesheet's thread end, nor a step's timers fire.
      atomics: 'disabled',
      // The caller's flags, such as --input-type, are for its own entry point.
      execArgv: [],
    });
    // A thread that dies also rejects its task, which is where it is reported.
    this.#pool.on('error', () => {});
  }

  async run(entries: Entry[]): Promise<TaskResult> {
    this.#pending++;
    try {
      return JSON.parse(await this.#pool.run(JSON.stringify(entries)));
    } finally {
      this.#pending--;
    }
  }

  async close(): Promise<void> {
    // An idle thread takes one task at a time, so each of them gets one of these.
    if (this.#pending === 0) await Promise.allSettled(this.#pool.threads.map(() => this.#pool.run(undefined)));
    await this.#pool.destroy();
  }
}
