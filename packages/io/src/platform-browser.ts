import type { Platform } from './platform.js';

const singleByte = new TextDecoder('latin1');
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const packed = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await iterator.return?.();
    },
  });
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export const platform: Platform = {
  allocate: (size) => new Uint8Array(size),
  byteString: (bytes, end) => singleByte.decode(bytes.subarray(0, end)),
  utf8String: (bytes, start, end) => utf8.decode(bytes.subarray(start, end)),
  indexOf: (bytes, byte, from) => bytes.indexOf(byte, from),
  extraDecoder: () => undefined,
  gunzip,
  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
};
