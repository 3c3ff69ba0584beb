import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { failure, messageOf } from './errors.js';

const BLOCK_SIZE = 128 * 1024;

/** Temporary storage for any number of spools, in one file that is made only when one of them outgrows a block. */
export class SpoolFile {
  #handle: FileHandle | undefined;
  #folder: string | undefined;
  #size = 0;

  /** Returns where the text went: its offset and its size in bytes. */
  async append(text: string): Promise<[number, number]> {
    try {
      this.#handle ??= await this.#create();
      const bytes = Buffer.from(text);
      await this.#handle.appendFile(bytes);
      this.#size += bytes.length;
      return [this.#size - bytes.length, bytes.length];
    } catch (error) {
      const hint = 'Set TMPDIR to a folder with room for the rows.';
      throw failure('write-failed', `Cannot write a temporary file in ${tmpdir()}: ${messageOf(error)}`, hint);
    }
  }

  async read(offset: number, size: number): Promise<string> {
    const { buffer } = await (this.#handle as FileHandle).read(Buffer.allocUnsafe(size), 0, size, offset);
    return buffer.toString();
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true });
  }

  async #create(): Promise<FileHandle> {
    this.#folder = await mkdtemp(join(tmpdir(), 'xylem-rows-'));
    const handle = await open(join(this.#folder, 'rows'), 'a+', 0o600);
    // Where an open file can lose its name, nothing is left behind even if the process is killed.
    await rm(this.#folder, { recursive: true }).catch(() => {});
    return handle;
  }
}

/** A list of JSON values that is written once and read any number of times, in little memory. */
export class Spool<T> {
  count = 0;
  readonly #blocks: [number, number][] = [];
  readonly #full: string[] = [];
  #last = '';

  constructor(private readonly file: SpoolFile) {}

  add(item: T): void {
    this.#last += this.#last ? `,${JSON.stringify(item)}` : JSON.stringify(item);
    this.count++;
    if (this.#last.length < BLOCK_SIZE) return;
    this.#full.push(this.#last);
    this.#last = '';
  }

  /** Moves the full blocks to disk. */
  async flush(): Promise<void> {
    for (const block of this.#full.splice(0)) this.#blocks.push(await this.file.append(block));
  }

  async *batches(): AsyncGenerator<T[]> {
    await this.flush();
    for (const [offset, size] of this.#blocks) yield JSON.parse(`[${await this.file.read(offset, size)}]`);
    if (this.#last) yield JSON.parse(`[${this.#last}]`);
  }
}
