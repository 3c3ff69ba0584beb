import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Relative and with forward slashes, so that it means the same wherever the project is mounted. */
export function portable(path: string, folder: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** True for the folder itself. */
export function isInside(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return rest.split(sep)[0] !== '..' && !isAbsolute(rest);
}

/** Resolves the links in the part of the path that exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The same for all spellings of a path, where file systems usually ignore case. */
export function pathKey(path: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? path.normalize('NFC').toLowerCase() : path;
}
