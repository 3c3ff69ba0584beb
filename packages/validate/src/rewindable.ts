import type { Replayable, Source, WebStream } from '@xylem/base';
import { isReplayable } from './checker.js';

type Chunk = Uint8Array | string;

/** Lets a source be started a second time, by keeping a stream's chunks for as long as `mayRewind` says. */
export class Rewindable {
  readonly #source: Source | Replayable;
  readonly #chunks: AsyncIterator<Chunk> | undefined;
  #kept: Chunk[] = [];

  constructor(source: Source | Replayable) {
    this.#source = source;
    if (typeof source !== 'object' || source === null || isReplayable(source)) return;
    if ('getReader' in source) this.#chunks = iterate(source);
    else if (Symbol.asyncIterator in source) this.#chunks = source[Symbol.asyncIterator]();
  }

  open(mayRewind: () => boolean): Source | Replayable {
    return this.#chunks ? this.#read(this.#chunks, mayRewind) : this.#source;
  }

  close(): void {
    // Not awaited: a stream may be in the middle of a read that never ends.
    this.#chunks?.return?.().catch(() => {});
  }

  async *#read(chunks: AsyncIterator<Chunk>, mayRewind: () => boolean): AsyncGenerator<Chunk> {
    yield* this.#kept.splice(0);
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      const chunk = next.value;
      // A copy, since a stream may reuse its buffer.
      if (mayRewind()) this.#kept.push(chunk instanceof Uint8Array ? new Uint8Array(chunk) : chunk);
      yield chunk;
    }
  }
}

function iterate(stream: WebStream): AsyncIterator<Chunk> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Chunk>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}
