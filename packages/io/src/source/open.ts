import { displayName, type Limits, resolveLimits, type Source, type WebStream, XmlError } from '@xylem/base';
import { platform } from '#platform';
import { concatBytes } from '../encoding/utf8.js';
import type { OpenFile } from '../platform.js';
import { readFailure } from './failures.js';
import { type Chunk, gunzipIfPacked, gunzipSync, isGzip } from './gzip.js';
import { httpGet, isHttp } from './http.js';

export interface ReadOptions {
  /** The name in errors. A URL source is its own. */
  baseUrl?: string | URL;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

const CHUNK_SIZE = 65_536;

export const WAIT: unique symbol = Symbol('wait');

/** Any source as chunks of a bounded size. Text, bytes and plain files are read without waiting. */
export class ChunkSource {
  private readonly name: string | undefined;
  private readonly limits: Readonly<Limits>;
  private readonly signal: AbortSignal | undefined;
  /** What has been read and not yet handed on. */
  private held: Chunk = '';
  private offset = 0;
  private file: OpenFile | undefined;
  private stream: AsyncIterator<Chunk> | undefined;
  private release: (() => unknown) | undefined;

  /** With `mustNotWait`, a gzipped file is unpacked in memory instead of as a stream. */
  constructor(source: Source, options: ReadOptions, mustNotWait = false) {
    const url = options.baseUrl ?? (source instanceof URL ? source : undefined);
    this.name = url === undefined ? undefined : displayName(url);
    this.limits = resolveLimits(options.limits);
    this.signal = options.signal;
    try {
      if (typeof source === 'string') this.held = source;
      else if (source instanceof URL) this.openUrl(source, mustNotWait);
      else if (ArrayBuffer.isView(source))
        this.openBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
      else if (source instanceof ArrayBuffer) this.openBytes(new Uint8Array(source));
      else this.openStream(source);
    } catch (cause) {
      this.close();
      throw readFailure(cause, this.name);
    }
  }

  /** The next chunk, valid until the next call; `WAIT` when `wait` must come first; nothing at the end. */
  next(): Chunk | typeof WAIT | undefined {
    this.signal?.throwIfAborted();
    const { held, offset } = this;
    if (offset < held.length) {
      this.offset += CHUNK_SIZE;
      return typeof held === 'string' ? held.slice(offset, this.offset) : held.subarray(offset, this.offset);
    }
    return this.stream ? WAIT : this.readFile();
  }

  async wait(): Promise<void> {
    if (!this.stream) return;
    let next: IteratorResult<Chunk>;
    try {
      next = await abortable(this.stream.next(), this.signal);
    } catch (cause) {
      this.signal?.throwIfAborted();
      throw readFailure(cause, this.name);
    }
    if (next.done) this.stream = undefined;
    this.held = next.done ? '' : next.value;
    this.offset = 0;
  }

  close(): void {
    const { stream, release } = this;
    this.file?.close();
    this.file = this.stream = this.release = undefined;
    this.held = '';
    // The caller is leaving, with its result or its own error; a stream that fails to close changes neither.
    Promise.allSettled([release?.(), stream?.return?.()]);
  }

  private readFile(): Uint8Array | undefined {
    try {
      return this.file?.read();
    } catch (cause) {
      throw readFailure(cause, this.name);
    }
  }

  private openBytes(bytes: Uint8Array): void {
    const unpacked = isGzip(bytes) ? gunzipSync(bytes, this.limits, this.name) : bytes;
    if (unpacked) this.held = unpacked;
    else this.openStream(fromIterable([bytes]));
  }

  private openUrl(url: URL, mustNotWait: boolean): void {
    if (url.protocol !== 'file:' || !platform.files) {
      if (!isHttp(url.href) && !/^(data|blob):/.test(url.href)) {
        const message = `Cannot read "${url.href}": ${url.protocol} URLs are not supported here`;
        throw new XmlError('unavailable', { code: 'read-failed', message });
      }
      const { signal } = this;
      this.openStream({ [Symbol.asyncIterator]: () => download(url.href, signal) });
      return;
    }
    const file = platform.files.open(platform.files.path(url));
    this.file = file;
    const head = file.read() ?? '';
    if (!isGzip(head)) {
      this.held = head;
      return;
    }
    const chunks = function* (): Generator<Uint8Array> {
      for (let chunk: Uint8Array | undefined = head; chunk; chunk = file.read()) yield concatBytes([chunk]);
    };
    if (mustNotWait) this.openBytes(concatBytes([...chunks()]));
    else this.openStream(fromIterable(chunks()));
  }

  private openStream(source: WebStream | AsyncIterable<Chunk>): void {
    let iterator: AsyncIterator<Chunk>;
    if (typeof (source as WebStream)?.getReader === 'function') {
      const reader = (source as WebStream).getReader();
      iterator = { next: () => reader.read() as Promise<IteratorResult<Chunk>> };
      this.release = () => reader.cancel();
    } else if (typeof (source as AsyncIterable<Chunk>)?.[Symbol.asyncIterator] === 'function') {
      iterator = (source as AsyncIterable<Chunk>)[Symbol.asyncIterator]();
      // A Node stream's iterator would not close before a pending read ends, nor if it never started.
      this.release = () => (source as { destroy?(): void }).destroy?.() ?? iterator.return?.();
    } else {
      const message = `The source must be a string, bytes, a URL or a stream, not ${source === null ? 'null' : typeof source}`;
      throw new XmlError('failure', { code: 'bad-source', message });
    }
    this.stream = gunzipIfPacked(iterator, this.limits, this.name);
  }
}

async function* fromIterable(chunks: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* chunks;
}

async function* download(url: string, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  yield* (await httpGet(url, signal)).body;
}

export function abortable<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Catches the commonest misuse: a file name where XML text belongs. */
export function rejectPath(text: string): void {
  if (text.length > 4096 || /[<\n]|^\s*[[{%]/.test(text) || !/[\\/]|\.[a-z][a-z\d]{0,7}$/i.test(text)) return;
  const call = /^(https?|file):/.test(text) ? 'new URL' : 'file';
  throw new XmlError('failure', {
    code: 'path-as-source',
    message: `"${text}" looks like a path, but a string is read as XML text`,
    hint: `Pass ${call}(${JSON.stringify(text)}) instead${call === 'file' ? '; every Xylem package exports `file`' : ''}.`,
  });
}
