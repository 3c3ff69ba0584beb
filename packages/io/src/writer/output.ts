import { displayName, type XmlError } from '@xylem/base';
import { openFile } from '#output';
import { writeError } from '../files/write-error.js';
import { cannotWrite } from './escape.js';

/** The part of a Node `Writable` that Xylem uses. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): unknown;
  end(callback: (error?: Error | null) => void): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  destroy?(): unknown;
}

/** The part of a web `WritableStream` that Xylem uses. */
export interface WebWritable {
  getWriter(): {
    write(chunk: Uint8Array): Promise<void>;
    close(): Promise<void>;
    abort(): Promise<void>;
    releaseLock(): void;
  };
}

/** A local file, or a Node or web stream. */
export type Output = URL | NodeWritable | WebWritable;

interface Target {
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
  abort(): Promise<void>;
}

const HIGH_WATER_MARK = 2 ** 18;

/** Takes chunks without waiting, hands them on in order, and keeps the first failure for the next call. */
export class OutputQueue {
  readonly #target: Target;
  readonly #file: string | undefined;
  #tail: Promise<void> = Promise.resolve();
  #queued = 0;
  #failure: XmlError | undefined;

  constructor(output: Output, leaveOpen: boolean) {
    if (output instanceof URL) {
      this.#target = fileTarget(output);
      this.#file = displayName(output);
    } else if (typeof output === 'object' && 'getWriter' in output) {
      this.#target = webTarget(output, leaveOpen);
    } else if (typeof output === 'object' && 'write' in output) {
      const { stdout, stderr } = globalThis.process ?? {};
      this.#target = nodeTarget(output, leaveOpen || output === stdout || output === stderr);
    } else {
      throw cannotWrite('bad-option', 'The output must be a stream or a URL', 'For a path, use file(path).');
    }
  }

  get isFull(): boolean {
    return this.#queued >= HIGH_WATER_MARK;
  }

  push(bytes: Uint8Array): void {
    if (this.#failure) throw this.#failure;
    const size = bytes.length;
    this.#queued += size;
    this.#tail = this.#tail.then(async () => {
      if (!this.#failure) await this.#attempt(() => this.#target.write(bytes));
      this.#queued -= size;
    });
  }

  async drain(): Promise<void> {
    await this.#tail;
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await this.drain();
    await this.#attempt(() => this.#target.close());
    if (this.#failure) throw this.#failure;
  }

  async abort(): Promise<void> {
    this.#failure ??= writeError(new Error('it was aborted'), this.#file);
    await this.#attempt(() => this.#target.abort());
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (cause) {
      if (this.#failure) return;
      this.#failure = writeError(cause, this.#file);
      await this.abort();
    }
  }
}

function fileTarget(url: URL): Target {
  let opening: ReturnType<typeof openFile> | undefined;
  const open = (): ReturnType<typeof openFile> => (opening ??= openFile(url));
  let stream: Target | undefined;
  return {
    async write(bytes) {
      stream ??= nodeTarget(await open(), true);
      await stream.write(bytes);
    },
    close: async () => (await open()).commit(),
    abort: async () => (await opening)?.abort(),
  };
}

function webTarget(stream: WebWritable, leaveOpen: boolean): Target {
  const writer = stream.getWriter();
  return {
    write: (bytes) => writer.write(bytes),
    close: async () => (leaveOpen ? writer.releaseLock() : writer.close()),
    abort: async () => (leaveOpen ? writer.releaseLock() : writer.abort()),
  };
}

function nodeTarget(stream: NodeWritable, leaveOpen: boolean): Target {
  let failure: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;
  // A stream that is destroyed in mid-write may never call back.
  const onError = (error?: unknown): void => {
    failure ??= error instanceof Error ? error : new Error('the stream was closed');
    interrupt?.(failure);
  };
  stream.on('error', onError);
  stream.on('close', onError);
  const release = (): void => {
    stream.off('close', onError);
    // After a failed write the event is still to come, and unheard it would end the process.
    if (!failure) stream.off('error', onError);
  };
  const call = (start: (callback: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((done, fail) => {
      interrupt = fail;
      if (failure) fail(failure);
      else start((error) => (error ? onError(error) : done()));
    });
  return {
    write: (bytes) => call((callback) => stream.write(bytes, callback)),
    async close() {
      if (!leaveOpen) await call((callback) => stream.end(callback));
      release();
    },
    async abort() {
      if (leaveOpen) release();
      else stream.destroy?.();
    },
  };
}
