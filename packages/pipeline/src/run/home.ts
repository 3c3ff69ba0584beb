// A pipeline's folder under .xylem, which one run at a time holds.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Folders, foldersOf } from '../engine/storage.js';
import { failure, writeFailure } from '../errors.js';

export interface Home {
  run: string;
  folders: Folders;
  /** Removes the run's temporary files, and the lock. */
  leave(): void;
}

const HEARTBEAT = 5000;
/** A lock from another machine is judged by its age alone. */
const STALE = 60_000;

// Workers on other machines may still be adding files.
const remove = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 });

/** A dry run changes nothing in the project, and so needs no lock. */
export function enterHome(path: string, pipeline: string, dryRun: boolean): Home {
  const run = randomUUID();
  const folders = foldersOf(path, run);
  if (dryRun) {
    const staging = mkdtempSync(join(tmpdir(), 'xylem-dry-run-'));
    return leftAtExit({ run, folders: { ...folders, staging }, leave: () => remove(staging) });
  }
  const lock = join(path, 'lock');
  try {
    mkdirSync(folders.blobs, { recursive: true });
    if (!existsSync(join(path, '../.gitignore'))) writeFileSync(join(path, '../.gitignore'), '*\n');
    acquire(lock, pipeline);
    // What a killed run left.
    remove(dirname(folders.staging));
    mkdirSync(folders.staging, { recursive: true });
  } catch (cause) {
    throw writeFailure(cause, path);
  }
  const heartbeat = setInterval(() => existsSync(lock) && utimesSync(lock, new Date(), new Date()), HEARTBEAT).unref();
  const leave = (): void => {
    clearInterval(heartbeat);
    remove(dirname(folders.staging));
    remove(lock);
  };
  return leftAtExit({ run, folders, leave });
}

function leftAtExit(home: Home): Home {
  process.once('exit', home.leave);
  return {
    ...home,
    leave() {
      process.off('exit', home.leave);
      home.leave();
    },
  };
}

function acquire(lock: string, pipeline: string): void {
  const stats = statSync(lock, { throwIfNoEntry: false });
  if (stats) {
    const [, pid, host] = /^(\d+) (.*)$/.exec(readFileSync(lock, 'utf8')) ?? [];
    const isFresh = pid !== undefined && Date.now() - stats.mtimeMs < STALE;
    if (isFresh && (host !== hostname() || isAlive(Number(pid)))) {
      const hint = `Wait for it to end. If it has, delete ${lock}.`;
      throw failure('pipeline-busy', `The pipeline "${pipeline}" is being run by process ${pid} on ${host}`, { hint });
    }
    remove(lock);
  }
  writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process keeps its number until its parent asks after it.
    return process.platform !== 'linux' || !/\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
