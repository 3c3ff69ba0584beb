import { createHash, type Hash, hash } from 'node:crypto';
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';

/** 128 bits of SHA-256, in hexadecimal so that it can name a file anywhere. */
const LENGTH = 32;
const PIECE = 2 ** 20;

export const ABSENT = 'absent';

export const digest = (data: string | Uint8Array): string => hash('sha256', data).slice(0, LENGTH);
export const startDigest = (): Hash => createHash('sha256');
export const endDigest = (state: Hash): string => state.digest('hex').slice(0, LENGTH);

/** `ABSENT` for anything but a regular file that can be read. */
export function digestFile(path: string): string {
  let descriptor: number | undefined;
  try {
    // Opening a pipe would otherwise wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return ABSENT;
    const buffer = Buffer.allocUnsafe(Math.min(stats.size + 1, PIECE));
    const state = startDigest();
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      state.update(buffer.subarray(0, size));
    }
    return endDigest(state);
  } catch {
    return ABSENT;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
