// What writing needs from Node. The costly parts load on first use, to keep start-up short.
import type { AtomicFile } from './files/atomic-file.js';
import type { Codec } from './writer/output-encoding.js';

export async function openFile(url: URL): Promise<AtomicFile> {
  return (await import('./files/atomic-file.js')).createAtomicFile(url);
}

export function legacyCodec(name: string): Codec | undefined {
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const iconv: typeof import('iconv-lite') = require('iconv-lite');
  if (!iconv.encodingExists(name)) return undefined;
  return { encode: (text) => iconv.encode(text, name), decode: (bytes) => iconv.decode(Buffer.from(bytes), name) };
}

/** False for a pipe or a device, which can be read only once. */
export function isRegularFile(url: URL): boolean {
  try {
    return process.getBuiltinModule('node:fs').statSync(url).isFile();
  } catch {
    return false;
  }
}
