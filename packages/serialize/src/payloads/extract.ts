import { type Replayable, type Source, XmlError } from '@xylem/base';
import { parseInSteps } from '@xylem/io';
import type { ReadingOptions } from '../objects/read.js';
import { concat } from '../values.js';
import { type FindOptions, type Found, type Header, PayloadFinder } from './finder.js';
import { loadChecksums } from './format.js';

export interface ExtractOptions extends FindOptions, ReadingOptions {}

/** Its bytes can be read once, before the next payload is asked for. They are sound only if the reading ends without an error. */
export interface Payload extends Header, AsyncIterable<Uint8Array> {
  /** All the bytes, in memory. */
  bytes(): Promise<Uint8Array>;
}

/** Yields the payloads of a document, each a stream of its bytes. Those that are not read are still checked. */
export async function* extractPayloads(
  source: Source | Replayable,
  options: ExtractOptions = {},
): AsyncGenerator<Payload, void, undefined> {
  const finder = new PayloadFinder(options, await loadChecksums());
  const queue = new Queue(finder.found, parseInSteps(source, finder, options));
  try {
    for (let header = await queue.next(); header !== undefined; header = await queue.next()) {
      const payload = new PayloadStream(header as Header, queue);
      yield payload;
      await payload.skip();
    }
  } finally {
    await queue.close();
  }
  if (finder.count > 0) return;
  const { path } = options;
  options.onDiagnostic?.({
    severity: 'warning',
    code: 'no-match',
    message:
      path === undefined
        ? 'The document has no payloads in the format of xylem embed'
        : `No element matches the path "${path}"`,
    hint:
      path === undefined
        ? 'Give the path of the elements that hold data, as in --path EmbeddedDocumentBinaryObject.'
        : undefined,
    file: finder.context.file,
  });
}

/** Reads on only when empty. An error comes after all that was found before it, and stays. */
class Queue {
  private index = 0;
  private failure: { error: unknown } | undefined = undefined;

  constructor(
    private readonly found: Found[],
    private readonly steps: AsyncGenerator<void>,
  ) {}

  async next(): Promise<Found> {
    while (this.index === this.found.length) {
      if (this.failure) throw this.failure.error;
      this.index = this.found.length = 0;
      try {
        if ((await this.steps.next()).done) return undefined;
      } catch (error) {
        this.failure = { error };
      }
    }
    return this.found[this.index++];
  }

  async close(): Promise<void> {
    this.index = this.found.length = 0;
    this.failure ??= { error: gone('A payload') };
    await this.steps.return(undefined);
  }
}

class PayloadStream implements Payload {
  readonly name: string;
  readonly mediaType: string | undefined;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly #queue: Queue;
  #state: 'unread' | 'reading' | 'read' | 'skipped' = 'unread';
  #isWaiting = false;

  constructor(header: Header, queue: Queue) {
    this.name = header.name;
    this.mediaType = header.mediaType;
    this.file = header.file;
    this.line = header.line;
    this.column = header.column;
    this.#queue = queue;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    if (this.#state === 'unread') this.#state = 'reading';
    else throw gone(`The payload "${this.name}"`);
    while (this.#state === 'reading') {
      this.#isWaiting = true;
      const bytes = await this.#queue.next().finally(() => {
        this.#isWaiting = false;
      });
      if (this.#state !== 'reading') break;
      if (bytes === undefined) {
        this.#state = 'read';
        return;
      }
      yield bytes as Uint8Array;
    }
    throw gone(`The payload "${this.name}"`);
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this) chunks.push(chunk);
    return concat(chunks);
  }

  async skip(): Promise<void> {
    if (this.#state === 'read') return;
    // A reader that was not awaited may be taking from the queue too.
    this.#state = 'skipped';
    if (this.#isWaiting) throw gone(`The payload "${this.name}"`);
    while ((await this.#queue.next()) !== undefined);
  }
}

function gone(subject: string): XmlError {
  const message = `${subject} can be read only once, and before the loop moves on`;
  return new XmlError('failure', { code: 'payload-gone', message, hint: 'Await its bytes inside the loop.' });
}
