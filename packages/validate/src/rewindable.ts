import type { Replayable, Source, WebStream } from '@xylem/base';
import { isReplayable } from './checker.js';

type Chunk = Uint8Array | string;

/** Lets a source be started a second time, by keeping a stream's chunks for as long as `mayRewind` says. */
export class Rewindable {
  readonly #source: Source | Replayable;
  readonly #chunks: AsyncIterator<Chunk> | undefined;
  readonly #kept: Promise<IteratorResult<Chunk>>[] = [];
  #readings = 0;

  constructor(source: Source | Replayable) {
    this.#source = source;
    if (typeof source !== 'object' || source === null || isReplayable(source)) return;
    if ('getReader' in source) this.#chunks = iterate(source);
    else if (Symbol.asyncIterator in source) this.#chunks = source[Symbol.asyncIterator]();
  }

  /** A stream can be started again only from near its start. */
  get isStream(): boolean {
    return this.#chunks !== undefined;
  }

  open(mayRewind: () => boolean): Source | Replayable {
    return this.#chunks ? this.#read(this.#chunks, mayRewind) : this.#source;
  }

  close(): void {
    // Not awaited: a stream may be in the middle of a read that never ends.
    this.#chunks?.return?.().catch(() => {});
  }

  async *#read(chunks: AsyncIterator<Chunk>, mayRewind: () => boolean): AsyncGenerator<Chunk> {
    const reading = ++this.#readings;
    const earlier = this.#kept.splice(0).reverse();
    // An abandoned reading may still be asked for more, by a decompressor that reads ahead.
    while (reading === this.#readings) {
      let read = earlier.pop() ?? chunks.next();
      if (mayRewind()) {
        // A copy, since a stream may reuse its buffer.
        read = read.then((next) => (next.value instanceof Uint8Array ? { value: new Uint8Array(next.value) } : next));
        this.#kept.push(read);
      }
      const next = await read;
      if (next.done) return;
      yield next.value;
    }
  }
}

function iterate(stream: WebStream): AsyncIterator<Chunk> {
  // Taken at the first read, where the parser explains a failure.
  let reader: ReturnType<WebStream['getReader']> | undefined;
  return {
    async next() {
      reader ??= stream.getReader();
      return (await reader.read()) as IteratorResult<Chunk>;
    },
    async return() {
      await reader?.cancel();
      return { done: true, value: undefined };
    },
  };
}
