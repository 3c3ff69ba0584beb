// The files of a run that are not outputs yet. Steps write only here; the coordinator alone touches the output folder.
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest, endDigest, startDigest } from '../digest.js';
import { writeFailure } from '../errors.js';
import type { Project } from '../project/project.js';

export type Chunks = string | Uint8Array | AsyncIterable<string | Uint8Array>;

export interface Folders {
  /** Made and removed by the coordinator, so that a worker that outlives its run can leave nothing behind. */
  staging: string;
  /** Content that outlives a task, named by its digest. In a dry run, it is only read. */
  blobs: string;
}

export const STATE_FOLDER = '.xylem';

/** Where a pipeline's state is kept. */
export function homeOf({ folder, file }: Project, pipeline: string): string {
  const identity = digest(JSON.stringify([file?.slice(folder.length + 1), pipeline])).slice(0, 8);
  return join(folder, STATE_FOLDER, `${pipeline.replace(/[^\w-]/g, '_').slice(0, 40)}-${identity}`);
}

export function foldersOf(home: string, run: string): Folders {
  return { staging: join(home, 'staging', run), blobs: join(home, 'blobs') };
}

export class Storage {
  readonly #prefix = randomUUID();
  #count = 0;

  constructor(
    readonly folders: Folders,
    private readonly dryRun: boolean,
  ) {}

  path(staged: string): string {
    return join(this.folders.staging, staged);
  }

  async stage(chunks: Chunks, signal?: AbortSignal): Promise<{ staged: string; digest: string }> {
    const staged = this.#name();
    const path = this.path(staged);
    const descriptor = attempt(path, () => openSync(path, 'wx'));
    try {
      const written = await drain(chunks, (chunk) => attempt(path, () => writeFileSync(descriptor, chunk)), signal);
      return { staged, digest: written };
    } catch (error) {
      this.discard(staged);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  discard(staged: string | undefined): void {
    if (staged) rmSync(this.path(staged), { force: true });
  }

  /** Stores content as a blob, and returns its digest. */
  async keep(chunks: Chunks): Promise<string> {
    const { staged, digest: name } = await this.stage(chunks);
    const target = join(this.dryRun ? this.folders.staging : this.folders.blobs, name);
    attempt(target, () => renameSync(this.path(staged), target));
    return name;
  }

  blob(name: string): string {
    return this.dryRun && existsSync(this.path(name)) ? this.path(name) : join(this.folders.blobs, name);
  }

  #name(): string {
    return `${this.#prefix}-${this.#count++}`;
  }
}

/** Passes the content on, and returns its digest. */
export async function drain(
  chunks: Chunks,
  take: (chunk: string | Uint8Array) => void,
  signal?: AbortSignal,
): Promise<string> {
  if (typeof chunks === 'string' || chunks instanceof Uint8Array) {
    take(chunks);
    return digest(chunks);
  }
  const state = startDigest();
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    state.update(chunk);
    take(chunk);
  }
  return endDigest(state);
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw writeFailure(cause, path);
  }
}
