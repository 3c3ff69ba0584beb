type Chunk = string | Uint8Array;
type Chunks = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** The content for a file of that name: gzipped if the name ends in `.gz`, and otherwise as it is. */
export function gzipIfNamed<T extends Chunks>(name: string, data: T): T | AsyncIterable<Uint8Array> {
  return /\.gz$/i.test(name) ? gzip(typeof data === 'string' || data instanceof Uint8Array ? [data] : data) : data;
}

async function* gzip(chunks: Iterable<Chunk> | AsyncIterable<Chunk>): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  // A failure destroys the last stream, and so reaches its reader.
  yield* pipeline(chunks, createGzip(), () => {});
}
