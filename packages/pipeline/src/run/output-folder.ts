// The only code that changes an output folder. It runs on the coordinator, in the order of the inputs.
import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { relativeName } from '@xylem/validate/inputs';
import { checkOutputPath, outsideFolder } from '../engine/output-path.js';
import { failure, writeFailure } from '../errors.js';
import { isInside, pathKey, realPath } from '../paths.js';
import type { Claims } from './claims.js';

const MAX_CACHED_FOLDERS = 10_000;
const IN_TRANSIT = '.xylem-in-transit.tmp';

export class OutputFolder {
  readonly #real: string;

  readonly #seen = new Set<string>();
  readonly #realFolders = new Map<string, string>();
  #lastMade: string | undefined;

  constructor(
    readonly path: string,
    private readonly stateFolder: string,
    /** Names the copy that is under way to another file system. */
    private readonly transitNote: string,
    private readonly claims: Claims,
    /** The files that the run reads, in this pipeline or an earlier one. */
    private readonly sources: Set<string>,
  ) {
    this.#real = realPath(path);
  }

  protect(path: string): void {
    if (this.#seen.has(path)) return;
    this.#seen.add(path);
    this.sources.add(pathKey(realPath(path)));
    // Where the file is a link, replacing the link would lose it too.
    this.sources.add(pathKey(join(realPath(dirname(path)), basename(path))));
  }

  /** Throws unless `owner` may write the file. `others` are those that it is about to claim as well. */
  check(name: string, owner: string, others: Set<string>): void {
    const target = this.#target(checkOutputPath(name));
    const key = pathKey(target);
    const earlier = others.has(key) ? owner : this.claims.ownerOf(key);
    others.add(key);
    if (earlier === undefined && !this.sources.has(key)) return;
    const shown = relativeName(join(this.path, name));
    if (earlier === undefined) {
      const hint =
        'Choose another outDir or name. If the file is an earlier output, leave it out of the input with "!".';
      throw failure('output-over-input', `The output ${shown} would replace a file that the run reads`, { hint });
    }
    const sources = earlier === owner ? `twice from ${owner}` : `from both ${earlier} and ${owner}`;
    const hint = 'Give each document a name of its own, with {$dir}, {$index} or a value from its content.';
    throw failure('output-collision', `The output ${shown} would be written ${sources}`, { hint });
  }

  claim(name: string, owner: string): void {
    this.claims.add(pathKey(this.#target(name)), owner);
  }

  /** Puts a staged file in place, whole or not at all. A link in that place is replaced, not followed. */
  commit(name: string, staged: string): void {
    const target = this.#target(name);
    try {
      const folder = dirname(target);
      if (folder !== this.#lastMade) mkdirSync(folder, { recursive: true });
      this.#lastMade = folder;
      const old = lstatSync(target, { throwIfNoEntry: false });
      if (old && !old.isFile() && !old.isSymbolicLink()) throw new Error('something other than a file has that name');
      if (old?.isFile()) chmodSync(staged, old.mode);
      this.#move(staged, target);
    } catch (cause) {
      throw writeFailure(cause, relativeName(join(this.path, name)));
    }
  }

  /** Removes the copy that a killed run left on another file system. */
  sweep(): void {
    if (!lstatSync(this.transitNote, { throwIfNoEntry: false })) return;
    rmSync(join(readFileSync(this.transitNote, 'utf8') || this.path, IN_TRANSIT), { force: true });
    rmSync(this.transitNote);
  }

  #move(staged: string, target: string): void {
    try {
      renameSync(staged, target);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      writeFileSync(this.transitNote, dirname(target));
      try {
        copyFileSync(staged, join(dirname(target), IN_TRANSIT));
        renameSync(join(dirname(target), IN_TRANSIT), target);
        rmSync(staged);
      } finally {
        this.sweep();
      }
    }
  }

  /** With the links among its folders resolved, none of which may lead out. */
  #target(name: string): string {
    const slash = name.lastIndexOf('/');
    const folder = name.slice(0, slash + 1);
    let real = this.#realFolders.get(folder);
    if (real === undefined) {
      real = realPath(join(this.#real, folder, '.'));
      if (!isInside(real, this.#real) || isInside(real, realPath(this.stateFolder))) throw outsideFolder(name);
      if (this.#realFolders.size === MAX_CACHED_FOLDERS) this.#realFolders.clear();
      this.#realFolders.set(folder, real);
    }
    return join(real, name.slice(slash + 1));
  }
}
