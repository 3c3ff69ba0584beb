import { createReadStream } from 'node:fs';
import { lstat, mkdir, mkdtemp, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { displayName, type Replayable, type Source, XmlError } from '@xylem/base';
import type { PayloadInput } from './embed.js';
import { type ExtractOptions, extractPayloads } from './extract.js';
import { FileNames } from './file-names.js';

/** A file to embed, which is opened when its turn comes. */
export function filePayload(path: string | URL, details: { name?: string; mediaType?: string } = {}): PayloadInput {
  const { name = basename(displayName(path)), mediaType } = details;
  return { name, mediaType, data: { [Symbol.asyncIterator]: () => createReadStream(path)[Symbol.asyncIterator]() } };
}

export interface ExtractFilesOptions extends ExtractOptions {
  /** Replace files that exist. Otherwise one is an error. */
  overwrite?: boolean;
}

export interface ExtractedFile {
  /** As the document gives it. */
  name: string;
  mediaType: string | undefined;
  path: string;
  size: number;
}

/** Writes each payload into a folder, and never outside it. No file appears unless the whole document is sound. */
export async function extractFiles(
  source: Source | Replayable,
  outDir: string | URL,
  options: ExtractFilesOptions = {},
): Promise<ExtractedFile[]> {
  const folder = resolve(displayName(outDir));
  const names = new FileNames();
  const files: ExtractedFile[] = [];
  let created: string | undefined;
  let staging: string | undefined;
  try {
    for await (const payload of extractPayloads(source, options)) {
      const { name, mediaType, file, line, column } = payload;
      const steps = names.claim(name);
      if (steps.join('/') !== name) {
        const message = `The payload ${JSON.stringify(name)} is saved as ${steps.join('/')}`;
        options.onDiagnostic?.({ severity: 'warning', code: 'payload-renamed', message, file, line, column });
      }
      await checkWay(folder, steps, options.overwrite ?? false);
      created ??= await mkdir(folder, { recursive: true });
      staging ??= await mkdtemp(join(folder, '.xylem-'));
      const temporary = join(staging, String(files.length));
      await writeFile(temporary, payload);
      files.push({ name, mediaType, path: join(folder, ...steps), size: (await lstat(temporary)).size });
    }
    for (const { path } of files) await mkdir(dirname(path), { recursive: true });
    for (const [i, { path }] of files.entries()) await rename(join(staging as string, String(i)), path);
    created = undefined;
    return files;
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException | undefined)?.syscall) throw cause;
    const message = `Cannot write into ${folder}: ${(cause as Error).message}`;
    throw new XmlError('failure', { code: 'write-failed', message }, { cause });
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
    if (created) await Promise.allSettled([rmdir(folder)]);
  }
}

/** A link on the way could lead out of the folder. One at the end is replaced, not followed. */
async function checkWay(folder: string, steps: string[], overwrite: boolean): Promise<void> {
  let path = folder;
  for (const [i, step] of steps.entries()) {
    path = join(path, step);
    const entry = await lstat(path).catch(() => undefined);
    if (!entry) return;
    const isLast = i === steps.length - 1;
    if (isLast ? overwrite && !entry.isDirectory() : entry.isDirectory()) continue;
    const isFile = isLast && !entry.isDirectory();
    const reason = isFile ? 'exists' : isLast ? 'is a folder' : 'is a link or a file, not a folder';
    const hint = isFile ? 'Choose another folder, or pass --overwrite or the option overwrite.' : undefined;
    throw new XmlError('failure', {
      code: 'file-exists',
      message: `Cannot extract ${steps.join('/')}: ${path} ${reason}`,
      hint,
    });
  }
}
