import { XmlError } from '@xylem/base';
import { readFailure } from './failures.js';

/** How long a server may stay silent. */
const IDLE_TIMEOUT = 30_000;

export const isHttp = (url: string): boolean => /^https?:/.test(url);

/** Starts a GET request. `url` in the result is where redirects led. */
export async function httpGet(
  url: string,
  signal?: AbortSignal,
): Promise<{ url: string; body: AsyncIterable<Uint8Array> }> {
  const abort = new AbortController();
  const inTime = async <T>(step: Promise<T>): Promise<T> => {
    const timer = setTimeout(
      () => abort.abort(new Error(`no answer for ${IDLE_TIMEOUT / 1000} seconds`)),
      IDLE_TIMEOUT,
    );
    try {
      return await step;
    } catch (cause) {
      signal?.throwIfAborted();
      throw readFailure(cause, url);
    } finally {
      clearTimeout(timer);
    }
  };
  const response = await inTime(
    fetch(url, { signal: signal ? AbortSignal.any([signal, abort.signal]) : abort.signal }),
  );
  if (!response.ok) {
    abort.abort();
    throw new XmlError('unavailable', {
      code: 'read-failed',
      message: `"${url}" answered with HTTP ${response.status}`,
      file: url,
    });
  }
  async function* body(): AsyncGenerator<Uint8Array> {
    const reader = response.body?.getReader();
    if (!reader) return;
    try {
      for (let next = await inTime(reader.read()); !next.done; next = await inTime(reader.read())) yield next.value;
    } finally {
      reader.cancel().catch(() => {});
    }
  }
  return { url: response.url, body: body() };
}
