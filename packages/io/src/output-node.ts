// What writing needs from Node. Both parts load on first use, to keep start-up short.
import type { AtomicFile } from './files/atomic-file.js';
import type { OutputEncoding } from './writer/output-encoding.js';

export async function openFile(url: URL): Promise<AtomicFile> {
  return (await import('./files/atomic-file.js')).createAtomicFile(url);
}

export function legacyEncoding(name: string): OutputEncoding | undefined {
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const iconv: typeof import('iconv-lite') = require('iconv-lite');
  if (!iconv.encodingExists(name)) return undefined;
  const encode = (text: string): Uint8Array => iconv.encode(text, name);
  // iconv-lite also knows base64, hex and UTF-7, in which no parser could find the declaration.
  const probe = '<?xml version="1.0"?>&#+';
  if (String(encode(probe)) !== probe) return undefined;
  const known = new Map<number, boolean>();
  return {
    name,
    encode,
    canEncode(c) {
      let fits = known.get(c);
      if (fits === undefined) {
        // Some tables map a character to a look-alike, and U+FFFD to an unassigned byte.
        const character = String.fromCodePoint(c);
        fits = c !== 0xfffd && iconv.decode(Buffer.from(encode(character)), name) === character;
        known.set(c, fits);
      }
      return fits;
    },
  };
}
