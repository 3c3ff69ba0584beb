import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  scripts?: Record<string, string>;
}

export interface Package {
  /** The folder's name, such as `dom`. */
  id: string;
  folder: string;
  manifest: Manifest;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages that users install. */
export const packages: Package[] = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(root, group)).map((id) => ({ id, folder: join(root, group, id) })))
  .map(({ id, folder }) => ({ id, folder, manifest: readManifest(folder) }))
  .filter(({ manifest }) => !manifest.private);

/** What a program can import from a package, such as `@xylem/io/node`. */
export function entriesOf({ manifest }: Package): string[] {
  const subpaths = Object.keys(manifest.exports ?? {}).filter((subpath) => !subpath.endsWith('.json'));
  return subpaths.map((subpath) => manifest.name + subpath.slice(1));
}

/** A user's environment: without what the package manager that runs this check has put there. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|user_agent|call|package))|NODE_PATH|INIT_CWD)/.test(name),
  ),
);

/** Resolves to the standard output, or rejects with all that the command printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program,
      args,
      { cwd, env, maxBuffer: 2 ** 28, timeout: 600_000 },
      (error, stdout, stderr) => {
        if (error) reject(new Error(`${program} ${args.join(' ')}\n${stdout}${stderr || error.message}`));
        else resolve(stdout);
      },
    );
    child.stdin?.end();
  });
}

/** A command that the workspace or this tool has installed. */
export const tool = (name: string, owner = '.'): string => join(root, owner, 'node_modules/.bin', name);
