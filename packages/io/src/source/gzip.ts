import { type Limits, limitError, XmlError } from '@xylem/base';
import { platform } from '#platform';
import { concatBytes } from '../encoding/utf8.js';

export type Chunk = Uint8Array | string;

export function isGzip(head: Chunk): head is Uint8Array {
  return typeof head !== 'string' && head[0] === 0x1f && head[1] === 0x8b;
}

function allowedSize(packed: number, limits: Readonly<Limits>): number {
  return Math.max(limits.maxInflatedSize, packed * limits.maxInflatedRatio);
}

function tooLarge(limits: Readonly<Limits>, file: string | undefined): XmlError {
  const what = `The gzipped input unpacks to more than ${limits.maxInflatedRatio} times its size`;
  return limitError('maxInflatedSize', limits, what, { file });
}

function damaged(cause: unknown, file: string | undefined): XmlError {
  const message = `The gzipped input is damaged or cut off: ${(cause as Error).message}`;
  return new XmlError('malformed', { code: 'bad-gzip', message, file }, { cause });
}

export function gunzipSync(
  bytes: Uint8Array,
  limits: Readonly<Limits>,
  file: string | undefined,
): Uint8Array | undefined {
  try {
    return platform.gunzipSync?.(bytes, allowedSize(bytes.length, limits));
  } catch (cause) {
    throw cause instanceof RangeError ? tooLarge(limits, file) : damaged(cause, file);
  }
}

/** The chunks as they are, or unpacked if they start as gzip does. */
export async function* gunzipIfPacked(
  chunks: AsyncIterator<Chunk>,
  limits: Readonly<Limits>,
  file: string | undefined,
): AsyncGenerator<Chunk> {
  let next = await chunks.next();
  while (!next.done && typeof next.value !== 'string' && next.value.length < 2) {
    const head = Uint8Array.from(next.value);
    next = await chunks.next();
    if (next.done) yield head;
    else if (typeof next.value !== 'string') next = { value: concatBytes([head, next.value]) };
  }
  if (next.done || !isGzip(next.value)) {
    for (; !next.done; next = await chunks.next()) yield next.value;
    return;
  }

  let packedSize = 0;
  let size = 0;
  async function* packed(): AsyncGenerator<Uint8Array> {
    for (; !next.done; next = await chunks.next()) {
      packedSize += next.value.length;
      // The source may reuse its buffer while zlib still holds the chunk.
      yield concatBytes([next.value as Uint8Array]);
    }
  }
  try {
    for await (const chunk of platform.gunzip(packed())) {
      size += chunk.length;
      if (size > allowedSize(packedSize, limits)) throw tooLarge(limits, file);
      yield chunk;
    }
  } catch (cause) {
    throw cause instanceof XmlError ? cause : damaged(cause, file);
  }
}
