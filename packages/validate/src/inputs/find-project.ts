import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The path of the nearest project file, in a folder or above it. */
export function findProject(folder: string = process.cwd()): string | undefined {
  for (let at = resolve(folder); ; at = dirname(at)) {
    const found = ['xylem.yaml', 'xylem.yml'].map((name) => join(at, name)).find((path) => existsSync(path));
    if (found || dirname(at) === at) return found;
  }
}
