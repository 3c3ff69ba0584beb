// What earlier runs have done. A line is added as each task ends, so an interrupted run loses nothing, and each line
// has a checksum, so damage costs only the work that the damaged lines recorded.
import { closeSync, createReadStream, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { digest } from '../digest.js';

const HEADER = 'xylem-state 1\n';
const NEWLINE = 0x0a;
const CHECKSUM = 8;
const KEY = 32;

const checksumOf = (rest: string | Uint8Array): string => digest(rest).slice(0, CHECKSUM);

/** A map on disk from digests to JSON values, with only its index in memory. */
export class Journal {
  readonly #index = new Map<string, [offset: number, length: number]>();
  #descriptor: number | undefined;
  #size = 0;
  #lines = 0;

  private constructor(
    private readonly path: string,
    private readonly isReadOnly: boolean,
  ) {}

  /** A file that is missing, unreadable or of another version is as good as empty. */
  static async open(path: string, isReadOnly: boolean): Promise<Journal> {
    const journal = new Journal(path, isReadOnly);
    const isUsable = await journal.#load().catch(() => false);
    if (!isUsable) journal.#index.clear();
    if (!isUsable && isReadOnly) return journal;
    if (!isUsable) {
      rmSync(path, { force: true, recursive: true });
      writeFileSync(path, HEADER);
      journal.#size = HEADER.length;
    }
    journal.#descriptor = openSync(path, isReadOnly ? 'r' : 'a+');
    return journal;
  }

  has(key: string): boolean {
    return this.#index.has(key);
  }

  get<T>(key: string): T | undefined {
    return this.has(key) ? JSON.parse(this.#line(key).toString('utf8', CHECKSUM + KEY)) : undefined;
  }

  set(key: string, value: unknown): void {
    if (this.isReadOnly) return;
    const rest = key + JSON.stringify(value);
    // The line end in front closes a line that a killed run left unfinished.
    const line = Buffer.from(`\n${checksumOf(rest)}${rest}\n`);
    writeFileSync(this.#descriptor as number, line);
    this.#index.set(key, [this.#size + 1, line.length - 2]);
    this.#size += line.length;
    this.#lines++;
  }

  /** Drops all other keys. Nothing but `close` may follow. */
  compact(keep: ReadonlySet<string>): void {
    const keys = [...keep].filter((key) => this.has(key));
    if (this.isReadOnly || keys.length === this.#lines) return;
    const descriptor = openSync(`${this.path}.new`, 'w');
    try {
      writeFileSync(descriptor, HEADER);
      for (const key of keys) writeFileSync(descriptor, Buffer.concat([this.#line(key), Uint8Array.of(NEWLINE)]));
    } finally {
      closeSync(descriptor);
    }
    this.close();
    renameSync(`${this.path}.new`, this.path);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #line(key: string): Buffer {
    const [offset, length] = this.#index.get(key) as [number, number];
    const line = Buffer.allocUnsafe(length);
    readSync(this.#descriptor as number, line, 0, length, offset);
    return line;
  }

  async #load(): Promise<boolean> {
    let parts: Buffer[] = [];
    let offset = 0;
    for await (const chunk of createReadStream(this.path) as AsyncIterable<Buffer>) {
      if (this.#size === 0 && chunk.toString('latin1', 0, HEADER.length) !== HEADER) return false;
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        const line = Buffer.concat([...parts, chunk.subarray(start, end)]);
        if (offset > 0 && line.length > 0) this.#lines++;
        if (line.length > CHECKSUM && line.toString('latin1', 0, CHECKSUM) === checksumOf(line.subarray(CHECKSUM))) {
          this.#index.set(line.toString('latin1', CHECKSUM, CHECKSUM + KEY), [offset, line.length]);
        }
        offset += line.length + 1;
        start = end + 1;
        parts = [];
      }
      parts.push(chunk.subarray(start));
      this.#size += chunk.length;
    }
    return this.#size > 0;
  }
}
