// What tests across the workspace share: their prerequisites, scratch folders and the built command line.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it, onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const shared = join(root, '../shared');
export const bin = join(root, 'apps/cli/bin/xylem.js');

/** A prerequisite: nothing when it is met, else the reason why not. */
export type Missing = string | undefined;

export const needsShared = (): Missing => (existsSync(shared) ? undefined : 'the folder ../shared is absent');

export const needsProgram = (name: string): Missing =>
  spawnSync(name, ['--version']).error ? `${name} is not installed` : undefined;

export function needsLibxmljs2(): Missing {
  try {
    createRequire(import.meta.url)('libxmljs2');
    return undefined;
  } catch {
    return 'libxmljs2 is not built (pnpm build:libxml2)';
  }
}

/** A suite that skips, saying why, when a prerequisite is missing. Under .ci/run it fails instead. */
export function describeWith(name: string, prerequisites: Missing[], body: () => void): void {
  const reason = prerequisites.filter(Boolean).join('; ');
  if (!reason) {
    describe(name, body);
  } else if (process.env.XYLEM_REQUIRE_ALL) {
    it(name, () => {
      throw new Error(reason);
    });
  } else {
    console.warn(`Skipped "${name}": ${reason}`);
    it.skip(`${name}: ${reason}`);
  }
}

/** A folder holding `files`, removed when the current test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xylem-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built command line. */
export function xylem(
  args: string[],
  options: RunOptions = {},
): { status: number | null; stdout: string; stderr: string } {
  const env = { ...process.env, NO_COLOR: '1', XML_CATALOG_FILES: '', ...options.env };
  const run = spawnSync(process.execPath, [bin, ...args], { ...options, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}
