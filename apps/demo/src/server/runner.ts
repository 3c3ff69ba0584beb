import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { failure, type Outcome, unwrap } from '../shared/problems.js';
import type { Jobs } from './child.js';

/**
 * Runs jobs one at a time in a child process, which a limit can end whatever it is doing. The process is given neither
 * the token nor the user's environment, and stays for the next job so that a compiled stylesheet does.
 */
export class Runner {
  #child: ChildProcess | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly timeout: number,
  ) {}

  run<K extends keyof Jobs>(job: K, input: Parameters<Jobs[K]>[0], signal: AbortSignal): Promise<unknown> {
    const result = this.#last.then(() => this.#ask({ job, input }, signal));
    this.#last = result.catch(() => {});
    return result;
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  #start(): ChildProcess {
    const { folder } = this;
    const child = fork(new URL('./child.js', import.meta.url), {
      cwd: folder,
      env: { TMPDIR: folder, TEMP: folder, XYLEM_CACHE_DIR: folder, SystemRoot: process.env.SystemRoot },
      execArgv: ['--max-old-space-size=2048'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    return child.on('exit', forget).on('error', forget);
  }

  async #ask(message: object, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    this.#child ??= this.#start();
    const child = this.#child;
    const over = new AbortController();
    const end = (): void => over.abort();
    const timer = setTimeout(end, this.timeout);
    signal.addEventListener('abort', end);
    let outcome: Outcome<unknown>;
    try {
      child.send(message);
      [outcome] = await Promise.race([
        once(child, 'message', { signal: over.signal }),
        once(child, 'exit', { signal: over.signal }).then(() => Promise.reject()),
      ]);
    } catch {
      await this.stop();
      signal.throwIfAborted();
      if (!over.signal.aborted) throw failure('job-died', 'The job ended without a result. It may be out of memory.');
      const hint = 'Allow more with npm run demo -- --timeout SECONDS, or use the command line.';
      throw failure('timeout', `The job was stopped after ${this.timeout / 1000} s`, hint);
    } finally {
      clearTimeout(timer);
      end();
    }
    return unwrap(outcome);
  }
}
