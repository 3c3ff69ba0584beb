import { failure, type Outcome, unwrap } from '../shared/problems.js';
import type { Files, JobMessage, Jobs } from '../worker/main.js';

export type Input<K extends keyof Jobs> = Parameters<Jobs[K]>[1];
export type Result<K extends keyof Jobs> = Awaited<ReturnType<Jobs[K]>>;

/** Milliseconds that an unwanted job gets to end by itself, which spares its worker's parsed document. */
const GRACE = 300;

/** A Web Worker that runs one job at a time. Each kind of work has its own, so that none waits for another. */
export class Lane {
  #worker: Worker | undefined;
  #sent: Files | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** On `signal`, a waiting job is dropped. A running one is ended with its worker, unless it `mayFinish`. */
  run<K extends keyof Jobs>(
    job: K,
    files: Files,
    input: Input<K>,
    { signal, mayFinish }: { signal?: AbortSignal; mayFinish?: boolean } = {},
  ): Promise<Result<K>> {
    const result = this.#last.then(async () => {
      signal?.throwIfAborted();
      return unwrap(await this.#ask({ job, input }, files, mayFinish ? undefined : signal));
    });
    this.#last = result.catch(() => {});
    return result as Promise<Result<K>>;
  }

  #ask(message: JobMessage, files: Files, signal: AbortSignal | undefined): Promise<Outcome<unknown>> {
    this.#worker ??= new Worker('worker.js', { type: 'module' });
    const worker = this.#worker;
    let timer: number | undefined;
    let onAbort: () => void;
    return new Promise<Outcome<unknown>>((resolve, reject) => {
      const end = (reason: unknown): void => {
        worker.terminate();
        this.#worker = this.#sent = undefined;
        reject(reason);
      };
      onAbort = () => {
        timer = window.setTimeout(() => end(signal?.reason), GRACE);
      };
      signal?.addEventListener('abort', onAbort);
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => end(failure('worker-failed', 'The worker stopped, or its server is no longer running'));
      worker.postMessage({ ...message, files: files === this.#sent ? undefined : files });
      this.#sent = files;
    }).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    });
  }
}

export const lanes = {
  tree: new Lane(),
  validate: new Lane(),
  query: new Lane(),
  convert: new Lane(),
  files: new Lane(),
};
