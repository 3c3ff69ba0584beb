import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XmlError } from '@xylem/base';
import type { Reply, Request, SchemaFiles } from './protocol.js';

/** After this long without work the child goes, so that a schema needs no closing. */
const IDLE_TIME = 5000;
const MAX_TIMER = 2 ** 31 - 1;

/** Runs libxml2 in a child process, one document at a time. After a crash or a hang, the next one gets a new process. */
export class Libxml2Process {
  #child: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly schema: SchemaFiles,
    private readonly timeout: number,
  ) {}

  /** `file` is what an error is about. */
  validate(document: Uint8Array | undefined, file: string | undefined, signal?: AbortSignal): Promise<Reply> {
    const reply = this.#queue.then(() => this.#exchange(document, file, signal));
    this.#queue = reply.catch(() => {});
    return reply;
  }

  async #exchange(document: Uint8Array | undefined, file: string | undefined, signal?: AbortSignal): Promise<Reply> {
    signal?.throwIfAborted();
    clearTimeout(this.#idleTimer);
    const request: Request = { document, schema: this.#child ? undefined : this.schema };
    const child = this.#child ?? this.#start();
    const { promise, settle } = deferred<Reply | Error>();
    const fail = (code: string, message: string, hint?: string): void =>
      settle(new XmlError('failure', { code, message, hint, file }));
    const onExit = (status: number | null, cause: string | null): void =>
      fail('engine-crashed', `libxml2 crashed (${cause ?? `exit status ${status}`})`);
    const onError = (error: Error): void => fail('engine-crashed', `libxml2 could not be run: ${error.message}`);
    const onAbort = (): void => settle(signal?.reason instanceof Error ? signal.reason : new Error('Aborted'));
    const onTimeout = (): void =>
      fail(
        'engine-timeout',
        `libxml2 gave no answer in ${this.timeout / 1000} s`,
        'If it needs longer: --timeout SECONDS, or the option `timeout`.',
      );
    // The child is unreferenced; this timer is what keeps the program alive meanwhile.
    const timer = setTimeout(onTimeout, Math.min(this.timeout, MAX_TIMER));
    child.on('message', settle).on('exit', onExit).on('error', onError);
    signal?.addEventListener('abort', onAbort);
    child.send?.(request, () => {});
    const reply = await promise;
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
    child.off('message', settle).off('exit', onExit).off('error', onError);
    child.channel?.unref();

    if (reply instanceof Error || reply.failure) this.#stop();
    else this.#idleTimer = setTimeout(() => this.#stop(), IDLE_TIME).unref();
    if (reply instanceof Error) throw reply;
    if (!reply.isMissing) return reply;
    throw new XmlError('failure', {
      code: 'engine-missing',
      message: `${this.schema.language === 'xsd' ? 'The libxml2 engine' : 'RELAX NG'} needs the package libxmljs2, which ${reply.failure}`,
      hint: 'Install it with "npm install libxmljs2", and let its install script run. In a checkout of Xylem: "pnpm build:libxml2".',
    });
  }

  #start(): ChildProcess {
    const folder = createFolder();
    const child = fork(fileURLToPath(new URL('./libxml2-child.js', import.meta.url)), [folder, String(process.pid)], {
      execArgv: [],
      env: { ...process.env, XML_CATALOG_FILES: '' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
      rmSync(folder, { recursive: true, force: true });
    };
    child.on('exit', forget).on('error', forget).unref();
    this.#child = child;
    return child;
  }

  #stop(): void {
    // Referenced again, so that the program lives to see it end and to remove its folder.
    this.#child?.ref();
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}

function createFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'xylem-libxml2-'));
  } catch (cause) {
    const message = `libxml2 needs a temporary folder: ${(cause as Error).message}`;
    throw new XmlError('failure', { code: 'write-failed', message }, { cause });
  }
}

function deferred<T>(): { promise: Promise<T>; settle(value: T): void } {
  let settle!: (value: T) => void;
  const promise = new Promise<T>((resolve) => {
    settle = resolve;
  });
  return { promise, settle };
}
