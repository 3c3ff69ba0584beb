import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { displayName } from '@xylem/base';
import type { InputFile } from '@xylem/validate/inputs';
import { usageError } from './flags.js';
import { interruptible } from './interrupt.js';
import { stdout } from './terminal.js';

type Chunk = string | Uint8Array;
export type OutputData = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Writes to standard output (no `target`, or `-`), or to a file that appears whole or not at all. Makes folders. */
export async function writeOutput(target: string | undefined, data: OutputData): Promise<void> {
  const chunks = typeof data === 'string' || data instanceof Uint8Array ? [data] : data;
  if (target === undefined || target === '-') {
    for await (const chunk of chunks) stdout.write(chunk);
    return;
  }
  const { mkdir } = await import('node:fs/promises');
  const { writeFileAtomic } = await import('@xylem/io/node');
  // If this fails, so does the write, which says why.
  await mkdir(dirname(target), { recursive: true }).catch(() => {});
  await interruptible(() => writeFileAtomic(target, chunks), 0);
}

/** The same for every name of one regular file; nothing where there is none. */
export function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** For a command whose result is not its input in another layout, so that the input would be lost. */
export function refuseOverwrite(target: string | undefined, sources: readonly { url: URL }[]): void {
  const existing = target === undefined || target === '-' ? undefined : identity(target);
  if (existing && sources.some(({ url }) => identity(displayName(url)) === existing)) {
    throw usageError(`"${target}" is an input, and would be overwritten`, 'Choose another output file.');
  }
}

/**
 * Where each input's result goes under `--out-dir`, keeping the layout below the folder or glob that matched it.
 * `extension`, such as `.html`, replaces the input's own. Throws if two inputs would share a file.
 */
export function outputPaths<T extends Pick<InputFile, 'name' | 'subpath'>>(
  inputs: T[],
  outDir: string,
  extension?: string,
): Map<T, string> {
  const owners = new Map<string, T>();
  for (const input of inputs) {
    const { dir, name, ext } = posix.parse(input.subpath.replace(/\.gz$/i, ''));
    const path = join(outDir, dir, name + (extension ?? ext));
    const other = owners.get(path);
    if (other) {
      const hint = 'Name the folder that holds both, or a quoted glob, and their subfolders are kept.';
      throw usageError(`${other.name} and ${input.name} would both be written to ${path}`, hint);
    }
    owners.set(path, input);
  }
  return new Map([...owners].map(([path, input]) => [input, path]));
}
