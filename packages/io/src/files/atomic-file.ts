import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { displayName, XmlError } from '@xylem/base';
import { type Destination, openDestination } from './destination.js';
import { writeError } from './write-error.js';

/** A stream into a temporary file. The target is untouched until `commit`. */
export interface AtomicFile extends Writable {
  /** Ends the stream if need be, and puts the file in place. Rejects with the first error that the stream met. */
  commit(): Promise<void>;
  /** Drops what was written. Does nothing after `commit`, so it suits a `finally`. */
  abort(): Promise<void>;
}

type Chunk = string | Uint8Array;
type Callback = (error?: Error | null) => void;

/**
 * Opens a file that appears whole or not at all. Links are followed, and an existing file's mode is kept. What cannot
 * be replaced (a device, a pipe, /dev/stdout) is written directly. A string is a path.
 */
export function createAtomicFile(target: string | URL): AtomicFile {
  if (typeof target !== 'string' && target.protocol !== 'file:') {
    throw new XmlError('failure', { code: 'write-failed', message: `Cannot write "${target}": it is no local file` });
  }
  return new AtomicStream(typeof target === 'string' ? target : displayName(target));
}

/** Writes a file as `createAtomicFile` does. Strings are written as UTF-8. An error from `data` passes through. */
export async function writeFileAtomic(
  target: string | URL,
  data: Chunk | Iterable<Chunk> | AsyncIterable<Chunk>,
): Promise<void> {
  const file = createAtomicFile(target);
  try {
    for await (const chunk of typeof data === 'string' || data instanceof Uint8Array ? [data] : data) {
      let hasRoom = true;
      const written = new Promise<Error | null | undefined>((done) => {
        hasRoom = file.write(chunk, done);
      });
      if (!hasRoom && (await written)) break;
    }
    await file.commit();
  } finally {
    await file.abort();
  }
}

class AtomicStream extends Writable implements AtomicFile {
  readonly #path: string;
  readonly #closed: Promise<void>;
  readonly #opened: Promise<void>;
  #destination: Destination | undefined;
  #committing: Promise<void> | undefined;

  constructor(path: string) {
    super({ autoDestroy: false, highWaterMark: 2 ** 18 });
    this.#path = path;
    this.#closed = new Promise((done) => this.once('close', done));
    this.on('error', () => this.destroy());
    this.#opened = openDestination(path).then((destination) => {
      this.#destination = destination;
    });
    // _construct, a tick later, reports the failure.
    this.#opened.catch(() => {});
  }

  override _construct(callback: Callback): void {
    this.#report(this.#opened, callback);
  }

  override _writev(chunks: { chunk: Uint8Array }[], callback: Callback): void {
    const bytes = chunks.length === 1 ? chunks[0].chunk : Buffer.concat(chunks.map(({ chunk }) => chunk));
    this.#report((this.#destination as Destination).write(bytes), callback);
  }

  override _destroy(error: Error | null, callback: Callback): void {
    Promise.resolve(this.#destination?.discard()).then(() => callback(error));
  }

  commit(): Promise<void> {
    this.#committing ??= this.#commit();
    return this.#committing;
  }

  async abort(): Promise<void> {
    if (!this.#committing) this.destroy();
    await this.#closed;
  }

  async #commit(): Promise<void> {
    try {
      if (this.errored || this.destroyed) throw this.errored ?? new Error('it was aborted');
      if (!this.writableEnded) this.end();
      await finished(this);
      // A stream that ends without a write counts as finished even before it is open.
      await this.#opened;
      await (this.#destination as Destination).commit();
    } catch (cause) {
      throw writeError(cause, this.#path);
    } finally {
      this.destroy();
      await this.#closed;
    }
  }

  #report(work: Promise<void>, callback: Callback): void {
    work.then(
      () => callback(),
      (cause) => callback(writeError(cause, this.#path)),
    );
  }
}
