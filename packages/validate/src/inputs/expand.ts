import { createReadStream, type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { displayName, file, XmlError } from '@xylem/base';

export interface InputFile {
  /** As reports show it: relative to the working folder, with forward slashes; or the URL. */
  name: string;
  /** For standard input, a made-up file in the working folder, which serves as the base URL. */
  url: URL;
  /** The path below the folder, or the fixed start of the glob, that matched it; else the file's own name. */
  subpath: string;
  isStdin: boolean;
  /** Set for standard input and for a pipe, which can be read only once. It is opened by the first read. */
  source?: AsyncIterable<Uint8Array>;
}

export interface ExpandOptions {
  cwd?: string;
  /** Which files of a folder count, gzipped or not. Default: `['.xml']`. `['']` takes them all. */
  extensions?: readonly string[];
}

const STDIN = '<stdin>';
const isUrl = (name: string): boolean => /^(https?|file):\/\//i.test(name);
const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** As `relative`, which is slow enough to show in a batch of small files. */
function below(folder: string, path: string): string {
  return path.startsWith(folder) && path[folder.length] === sep
    ? path.slice(folder.length + 1)
    : relative(folder, path);
}

/** The URL of a path or URL that the user typed. */
export function locate(name: string, cwd: string = process.cwd()): URL {
  if (!isUrl(name)) return file(resolve(cwd, name));
  if (URL.canParse(name)) return new URL(name);
  throw new XmlError('failure', { code: 'bad-option', message: `"${name}" is not a valid URL` });
}

/** An absolute path as reports show it; any other name stays as it is. */
export function relativeName(name: string, cwd: string = process.cwd()): string {
  return isAbsolute(name) ? withSlashes(below(cwd, name)) || '.' : name;
}

/**
 * Expands files, folders, globs, `!globs` to leave out, http(s) URLs and `-`, in the order given, each file once.
 * Throws for a folder or glob without a match. A missing file stays in the list, to fail when it is read.
 */
export async function expandInputs(patterns: readonly string[], options: ExpandOptions = {}): Promise<InputFile[]> {
  const cwd = resolve(options.cwd ?? '');
  const found = new Map<string, InputFile>();
  const add = (path: string, root?: string): void => {
    if (found.has(path)) return;
    const subpath = root === undefined ? basename(path) : withSlashes(below(root, path));
    found.set(path, { name: relativeName(path, cwd), url: file(path), subpath, isStdin: false });
  };
  const excluded: string[] = [];
  for (const pattern of patterns) {
    if (pattern === '-') {
      found.set(pattern, {
        name: STDIN,
        url: file(join(cwd, STDIN)),
        subpath: 'stdin.xml',
        isStdin: true,
        source: lazily(() => process.stdin),
      });
      continue;
    }
    const url = isUrl(pattern) ? locate(pattern) : undefined;
    if (url && url.protocol !== 'file:') {
      found.set(url.href, {
        name: publicUrl(url),
        url,
        subpath: basename(url.pathname) || 'index.xml',
        isStdin: false,
      });
      continue;
    }
    const path = resolve(cwd, url ? displayName(url) : pattern);
    const stats = tryStat(path);
    if (stats?.isDirectory()) {
      for (const match of filesOfFolder(path, pattern, options.extensions ?? ['.xml'])) add(match, path);
    } else if (!stats && pattern.startsWith('!')) {
      excluded.push(...(await glob(pattern.slice(1), cwd, true)));
    } else if (!stats && !url && GLOB.test(pattern)) {
      const matches = await glob(pattern, cwd, false);
      if (matches.length === 0) throw noMatch(`No file matches "${pattern}"`, `Globs start at ${cwd}.`);
      const root = resolve(
        cwd,
        withSlashes(pattern)
          .slice(0, pattern.search(GLOB))
          .replace(/[^/]*$/, ''),
      );
      for (const match of matches) add(match, root);
    } else {
      add(path);
      if (stats && !stats.isFile()) (found.get(path) as InputFile).source = lazily(() => createReadStream(path));
    }
  }
  for (const path of excluded) found.delete(path);
  if (found.size === 0)
    throw noMatch(patterns.length > 0 ? 'Every input is left out by a "!" glob' : 'No input is named');
  return [...found.values()];
}

const GLOB = /[*?[{]|[+@!]\(/;

/** Reports end up in CI logs, where a password does not belong. */
function publicUrl(url: URL): string {
  return Object.assign(new URL(url), { username: '', password: '' }).href;
}

async function* lazily(open: () => AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* open();
}

function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

async function glob(pattern: string, cwd: string, expandDirectories: boolean): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const matches = globSync(withSlashes(pattern), { cwd, ignore, expandDirectories });
  return matches.map((match) => resolve(cwd, match)).sort();
}

/** Not a glob, because globbing passes over a folder that it cannot read, and its files would go unchecked. */
function filesOfFolder(root: string, shownAs: string, extensions: readonly string[]): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const prefix = join(folder, sep);
    for (const entry of listFolder(folder)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = prefix + entry.name;
      const name = entry.name.toLowerCase().replace(/\.gz$/, '');
      if (entry.isDirectory()) folders.push(path);
      else if (!extensions.some((extension) => name.endsWith(extension))) continue;
      else if (entry.isFile() || (entry.isSymbolicLink() && !tryStat(path)?.isDirectory())) files.push(path);
    }
  }
  if (files.length > 0) return files.sort();
  throw noMatch(
    `The folder "${shownAs}" holds no ${extensions.join(' or ')} file`.replace('  ', ' '),
    `For other files, give a quoted glob such as "${shownAs.replace(/[\\/]$/, '')}/**/*.svg".`,
  );
}

function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    const message = `Cannot list the folder (${(cause as NodeJS.ErrnoException).code})`;
    throw new XmlError('unavailable', { code: 'read-failed', message, file: folder }, { cause });
  }
}

function noMatch(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'no-input', message, hint });
}
