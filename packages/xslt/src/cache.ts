import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

const SUFFIX = '.xylem-xslt-1';
const DIGEST_LENGTH = 32;
const DAY = 86_400_000;
const KEEP_UNUSED = 30 * DAY;

/** The user's own cache folder, never a shared one: what is in it gets run. */
export function defaultCacheDir(): string | false {
  const { XYLEM_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XYLEM_CACHE_DIR) return XYLEM_CACHE_DIR;
  const named = XDG_CACHE_HOME || (process.platform === 'win32' && LOCALAPPDATA);
  try {
    return join(named || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache'), 'xylem');
  } catch {
    // A container's user may have no home.
    return false;
  }
}

/** The compiled code for one exact program: a file that holds a checksum and then the code. */
export class CacheEntry {
  readonly #folder: string;
  readonly #key: string;
  readonly #path: string;

  /** `inputs` is all that the code depends on. */
  constructor(cacheDir: string, inputs: string[]) {
    const hash = createHash('sha256');
    for (const input of inputs) hash.update(`${input.length}:`).update(input);
    this.#key = hash.digest('hex');
    this.#folder = join(cacheDir, 'xslt');
    this.#path = join(this.#folder, this.#key + SUFFIX);
  }

  /** Nothing when the entry is absent, unreadable or damaged. */
  async read(): Promise<Uint8Array | undefined> {
    const bytes = await readFile(this.#path).catch(() => undefined);
    const code = bytes?.subarray(DIGEST_LENGTH);
    if (!code || !bytes?.subarray(0, DIGEST_LENGTH).equals(this.#digest(code))) return undefined;
    await utimes(this.#path, new Date(), new Date()).catch(() => {});
    return code;
  }

  /** Concurrent writers each rename a whole file into place, so a reader never sees part of one. */
  async write(code: Uint8Array): Promise<void> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    const temporary = join(this.#folder, randomUUID() + SUFFIX);
    try {
      await writeFile(temporary, [this.#digest(code), code]);
      await rename(temporary, this.#path);
    } finally {
      await rm(temporary, { force: true });
    }
    await this.#dropUnused();
  }

  #digest(code: Uint8Array): Buffer {
    return createHash('sha256').update(this.#key).update(code).digest();
  }

  async #dropUnused(): Promise<void> {
    for (const name of await readdir(this.#folder)) {
      const path = join(this.#folder, name);
      const used = name.endsWith(SUFFIX) && (await stat(path).catch(() => undefined))?.mtimeMs;
      if (used && Date.now() - used > KEEP_UNUSED) await rm(path, { force: true });
    }
  }
}
