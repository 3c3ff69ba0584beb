import { constants, type Stats, unlinkSync } from 'node:fs';
import { access, type FileHandle, lstat, open, readlink, realpath, rename, unlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** Where the bytes of an atomic file go. */
export interface Destination {
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** Releases what `commit` has not. Never throws. */
  discard(): Promise<void>;
}

const MAX_LINKS = 40;
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
const ignore = (): undefined => undefined;

export async function openDestination(target: string): Promise<Destination> {
  let path = target;
  // Links are followed one by one: the last may dangle, or name an open descriptor that must not be replaced.
  for (let links = 0; links < MAX_LINKS; links++) {
    if (path.endsWith(sep) || path.endsWith('/')) throw systemError('EISDIR');
    path = join(await realpath(dirname(path)), basename(path));
    const [, pid = process.pid, descriptor] = DESCRIPTOR.exec(path) ?? [];
    if (Number(pid) === process.pid && descriptor === '1') return standardStream(process.stdout);
    if (Number(pid) === process.pid && descriptor === '2') return standardStream(process.stderr);
    if (descriptor) return inPlace(await open(path, 'a'));
    const stats = await lstat(path).catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)));
    if (!stats || stats.isFile()) return replacement(path, stats);
    if (!stats.isSymbolicLink()) return inPlace(await open(path, 'w'));
    const link = await readlink(path);
    path = isAbsolute(link) ? link : dirname(path) + sep + link;
  }
  throw systemError('ELOOP');
}

function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}

function standardStream(stream: NodeJS.WriteStream): Destination {
  // The failure comes through the callback; the event alone would end the process.
  stream.on('error', ignore);
  return {
    write: (bytes) => new Promise((done, fail) => stream.write(bytes, (error) => (error ? fail(error) : done()))),
    commit: async () => {},
    discard: async () => void stream.off('error', ignore),
  };
}

function inPlace(handle: FileHandle): Destination {
  return {
    async write(bytes) {
      for (let done = 0; done < bytes.length; ) done += (await handle.write(bytes, done)).bytesWritten;
    },
    commit: () => handle.close(),
    discard: () => handle.close().catch(ignore),
  };
}

async function replacement(path: string, old: Stats | undefined): Promise<Destination> {
  // A rename would get past the file's own protection.
  if (old) await access(path, constants.W_OK);
  const temporary = join(dirname(path), `.xylem-${crypto.randomUUID()}.tmp`);
  const forget = removeAtExit(temporary);
  const handle = await open(temporary, 'wx', old ? 0o600 : 0o666).catch((error) => {
    forget();
    throw error;
  });
  let committed = false;
  return {
    write: inPlace(handle).write,
    async commit() {
      if (old) {
        // Only root may give a file away, and some file systems have no owners or modes.
        await handle.chown(old.uid, old.gid).catch(() => handle.chown(-1, old.gid).catch(ignore));
        await handle.chmod(old.mode & 0o7777).catch(ignore);
        // Without it, a power cut could lose both the old content and the new.
        await handle.datasync();
      }
      await handle.close();
      await rename(temporary, path);
      committed = true;
    },
    async discard() {
      await handle.close().catch(ignore);
      if (!committed) await unlink(temporary).catch(ignore);
      forget();
    },
  };
}

// One listener serves all open files, because Node warns of a leak from the eleventh.
const temporaries = new Set<string>();

function removeAtExit(path: string): () => void {
  if (temporaries.size === 0) process.on('exit', removeTemporaries);
  temporaries.add(path);
  return () => {
    if (temporaries.delete(path) && temporaries.size === 0) process.off('exit', removeTemporaries);
  };
}

function removeTemporaries(): void {
  for (const path of temporaries) {
    try {
      unlinkSync(path);
    } catch {
      // It was not created yet, or its folder is gone.
    }
  }
}
