import type { Source } from '@xylem/base';
import { concatBytes, encodeUtf8 } from '../encoding/utf8.js';
import { ChunkSource, type ReadOptions, WAIT } from './open.js';

/** The bytes of any source, unpacked if gzipped, in chunks that the caller may keep. Text comes as UTF-8. */
export async function* readChunks(source: Source, options: ReadOptions = {}): AsyncGenerator<Uint8Array> {
  const chunks = new ChunkSource(source, options);
  let highSurrogate = '';
  try {
    for (let chunk = chunks.next(); chunk !== undefined; chunk = chunks.next()) {
      if (chunk === WAIT) {
        await chunks.wait();
      } else if (typeof chunk === 'string') {
        const text = highSurrogate + chunk;
        highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
        yield encodeUtf8(highSurrogate ? text.slice(0, -1) : text);
      } else {
        yield concatBytes([chunk]);
      }
    }
    if (highSurrogate) yield encodeUtf8(highSurrogate);
  } finally {
    chunks.close();
  }
}

/** All the bytes of any source, unpacked if gzipped. */
export async function readBytes(source: Source, options: ReadOptions = {}): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of readChunks(source, options)) parts.push(chunk);
  return parts.length === 1 ? parts[0] : concatBytes(parts);
}
