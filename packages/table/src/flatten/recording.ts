import { XmlError } from '@xylem/base';

type Chunk = Uint8Array | string;
type FileSystem = typeof import('node:fs');

/** Up to here, and wherever there is no file system, a stream is held in memory. */
const IN_MEMORY = 8 * 2 ** 20;

const CLOSER = new FinalizationRegistry<number>((descriptor) =>
  process.getBuiltinModule('node:fs').closeSync(descriptor),
);

/** Keeps a stream so that it can be read again. What does not fit in memory goes to a temporary file. */
export class Recording {
  readonly #fs = globalThis.process?.getBuiltinModule?.('node:fs');
  readonly #held: Chunk[] = [];
  /** Each chunk in the file. Text is kept as UTF-16, which can hold half of a surrogate pair. */
  readonly #spilled: { size: number; isText: boolean }[] = [];
  #size = 0;
  #descriptor: number | undefined;

  async *record(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    for await (const chunk of chunks) {
      this.#add(chunk);
      yield chunk;
    }
  }

  #add(chunk: Chunk): void {
    this.#size += chunk.length;
    const isText = typeof chunk === 'string';
    if (this.#size <= IN_MEMORY || !this.#fs) {
      // A source may use its buffer again for the next chunk.
      this.#held.push(isText ? chunk : new Uint8Array(chunk));
      return;
    }
    try {
      this.#descriptor ??= this.#create(this.#fs);
      const bytes = isText ? Buffer.from(chunk, 'utf16le') : chunk;
      this.#fs.appendFileSync(this.#descriptor, bytes);
      this.#spilled.push({ size: bytes.length, isText });
    } catch (cause) {
      const message = `Cannot keep the stream in a temporary file: ${(cause as Error).message}`;
      throw new XmlError(
        'failure',
        { code: 'write-failed', message, hint: 'Set TMPDIR to a folder with room.' },
        { cause },
      );
    }
  }

  async *replay(): AsyncGenerator<Chunk> {
    yield* this.#held;
    let position = 0;
    for (const { size, isText } of this.#spilled) {
      const bytes = Buffer.allocUnsafe(size);
      position += (this.#fs as FileSystem).readSync(this.#descriptor as number, bytes, 0, size, position);
      yield isText ? bytes.toString('utf16le') : bytes;
    }
  }

  /** The file has no name, so it is gone once the table is, or the process. */
  #create(fs: FileSystem): number {
    const path = `${process.getBuiltinModule('node:os').tmpdir()}/xylem-table-${crypto.randomUUID()}`;
    const descriptor = fs.openSync(path, 'ax+', 0o600);
    fs.unlinkSync(path);
    CLOSER.register(this, descriptor);
    return descriptor;
  }
}
