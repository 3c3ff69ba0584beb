import type { EventSink, Name, Replayable, Source } from '@xylem/base';
import type { DateTime, Decimal } from '@xylem/datatypes';
import { Base64Decoder } from '../binary/base64.js';
import { HexDecoder } from '../binary/hex.js';
import { XmlWriter } from '../writer/xml-writer.js';
import { binaryContent, stringContent, typedContent } from './content.js';
import { CurrentNode, hasName } from './current-node.js';
import { Cursor, type Step } from './cursor.js';
import type { ReaderNode } from './node.js';
import { NodeQueue, wouldWait } from './node-queue.js';
import type { ReaderOptions } from './options.js';
import { type Replay, startReplay } from './replay.js';

/**
 * Reads a document node by node. Text, bytes, plain files and DOM nodes need no `await`; streams, gzipped files and
 * http URLs need the `Async` methods, `batches` or `preload`.
 *
 * The methods that read an element's content leave the reader on its end tag, so a `read` loop misses nothing.
 */
export class XmlReader extends CurrentNode implements Replayable {
  readonly #cursor: Cursor;
  #replay: Replay | undefined;

  constructor(source: Source | Replayable, options: ReaderOptions = {}) {
    const cursor = source instanceof Cursor ? source : new Cursor(new NodeQueue(source, options));
    super(cursor);
    this.#cursor = cursor;
  }

  /** Moves to the next node; false after the last. */
  read(): boolean {
    this.#cursor.queue.isSync = true;
    const moved = this.#cursor.read();
    if (moved === undefined) throw wouldWait();
    return moved;
  }

  readAsync(): Promise<boolean> {
    return this.#cursor.later(() => this.#cursor.read());
  }

  /** Yields the reader itself on each node. Leaving the loop closes it. */
  *[Symbol.iterator](): Generator<this, void> {
    try {
      while (this.read()) yield this;
    } finally {
      this.close();
    }
  }

  /** Yields the nodes that have arrived, so that a stream costs one `await` a chunk. Leaving the loop closes it. */
  async *batches(): AsyncGenerator<Iterable<this>, void> {
    try {
      while (await this.readAsync()) yield this.#batch();
    } finally {
      this.close();
    }
  }

  /** Brings the current element's content into memory, so that all methods work inside it without `await`. */
  async preload(): Promise<void> {
    await this.#cursor.later(this.#cursor.preload());
  }

  /** Releases the file or stream. A reader closes itself at the end and after an error. */
  close(): void {
    this.#cursor.close();
  }

  /** Moves past white space, comments, processing instructions and the DOCTYPE, if it is on one; false at the end. */
  moveToContent(): boolean {
    return this.#cursor.now(() => this.#cursor.moveToContent());
  }

  moveToContentAsync(): Promise<boolean> {
    return this.#cursor.later(() => this.#cursor.moveToContent());
  }

  /** Moves to the next element of this name (as written, or local with a namespace), or of any name. */
  readToFollowing(name?: string, namespaceURI?: string): boolean {
    return this.#cursor.now(this.#following(name, namespaceURI));
  }

  readToFollowingAsync(name?: string, namespaceURI?: string): Promise<boolean> {
    return this.#cursor.later(this.#following(name, namespaceURI));
  }

  /** Without a match, stops on the current element's end tag. */
  readToDescendant(name?: string, namespaceURI?: string): boolean {
    return this.#cursor.now(this.#descendant(name, namespaceURI));
  }

  readToDescendantAsync(name?: string, namespaceURI?: string): Promise<boolean> {
    return this.#cursor.later(this.#descendant(name, namespaceURI));
  }

  /** Without a match, stops on the parent's end tag. */
  readToNextSibling(name?: string, namespaceURI?: string): boolean {
    return this.#cursor.now(this.#nextSibling(name, namespaceURI));
  }

  readToNextSiblingAsync(name?: string, namespaceURI?: string): Promise<boolean> {
    return this.#cursor.later(this.#nextSibling(name, namespaceURI));
  }

  /** As `read`, but passes over the current element's content and end tag. */
  skip(): boolean {
    return this.#cursor.now(this.#cursor.skip());
  }

  skipAsync(): Promise<boolean> {
    return this.#cursor.later(this.#cursor.skip());
  }

  /** A reader of the current element alone. This reader's next move starts after that element, read or not. */
  readSubtree(): XmlReader {
    return new XmlReader(this.#cursor.subtree() as never);
  }

  /** All text in the current element and its descendants, or the value of any other node. */
  readString(): string {
    return this.#cursor.now(stringContent(this.#cursor, 'readString', true));
  }

  async readStringAsync(): Promise<string> {
    return this.#cursor.later(stringContent(this.#cursor, 'readString', true));
  }

  /** The current element's content as XML. Each element at its top declares the namespaces in scope. */
  readInnerXml(): string {
    return this.#readXml(true);
  }

  readOuterXml(): string {
    return this.#readXml(false);
  }

  /** A number where that is exact, else a bigint. */
  readInteger(): number | bigint {
    return typedContent(this.#cursor, 'readInteger', () => 'integer') as number | bigint;
  }

  readDecimal(): Decimal {
    return typedContent(this.#cursor, 'readDecimal', () => 'decimal') as Decimal;
  }

  readDouble(): number {
    return typedContent(this.#cursor, 'readDouble', () => 'double') as number;
  }

  readBoolean(): boolean {
    return typedContent(this.#cursor, 'readBoolean', () => 'boolean') as boolean;
  }

  /** An `xs:date` or `xs:dateTime`, with its time zone or the lack of one. */
  readDate(): DateTime {
    return typedContent(this.#cursor, 'readDate', (text) => (text.includes('T') ? 'dateTime' : 'date')) as DateTime;
  }

  /** Decodes the content in pieces. Called on the element, it needs constant memory. */
  readBase64(): Generator<Uint8Array, void> {
    return this.#chunks(binaryContent(this.#cursor, 'readBase64', new Base64Decoder()));
  }

  readBase64Async(): AsyncGenerator<Uint8Array, void> {
    return this.#chunksAsync(binaryContent(this.#cursor, 'readBase64', new Base64Decoder()));
  }

  readHex(): Generator<Uint8Array, void> {
    return this.#chunks(binaryContent(this.#cursor, 'readHex', new HexDecoder()));
  }

  readHexAsync(): AsyncGenerator<Uint8Array, void> {
    return this.#chunksAsync(binaryContent(this.#cursor, 'readHex', new HexDecoder()));
  }

  /** Sends the current node and its content to `sink`, or before the first `read` the whole document. */
  replay(sink: EventSink): () => boolean {
    this.#replay = startReplay(this.#cursor, sink);
    const { step } = this.#replay;
    return () => this.#cursor.now(step);
  }

  /** A promise while the next step of a replay would have to wait for input. */
  pending(): Promise<void> | undefined {
    if (!this.#replay?.needsNode()) return undefined;
    const { queue } = this.#cursor;
    return queue.loadNext() ? undefined : queue.wait();
  }

  #readXml(inner: boolean): string {
    const cursor = this.#cursor;
    const writer = new XmlWriter({ fragment: true });
    for (const { step } = startReplay(cursor, writer, inner); cursor.now(step); );
    return writer.toString();
  }

  *#batch(): Generator<this, void> {
    do {
      yield this;
      this.#cursor.queue.isSync = false;
    } while (this.#cursor.read());
  }

  *#chunks(step: Step<Uint8Array | null>): Generator<Uint8Array, void> {
    for (let bytes = this.#cursor.now(step); bytes; bytes = this.#cursor.now(step)) yield bytes;
  }

  async *#chunksAsync(step: Step<Uint8Array | null>): AsyncGenerator<Uint8Array, void> {
    for (let bytes = await this.#cursor.later(step); bytes; bytes = await this.#cursor.later(step)) yield bytes;
  }

  #following(name: string | undefined, namespaceURI: string | undefined): Step<boolean> {
    const test = named(name, namespaceURI);
    return () => this.#cursor.seek(test, -1);
  }

  #descendant(name: string | undefined, namespaceURI: string | undefined): Step<boolean> {
    const cursor = this.#cursor;
    if (!cursor.isStarted) return this.#following(name, namespaceURI);
    if (!cursor.isOpen) return () => false;
    const test = named(name, namespaceURI);
    const { depth } = cursor.node;
    return () => cursor.seek(test, depth);
  }

  #nextSibling(name: string | undefined, namespaceURI: string | undefined): Step<boolean> {
    const test = named(name, namespaceURI);
    const { depth } = this.#cursor.node;
    return () => this.#cursor.seek((element) => element.depth === depth && test(element), depth - 1);
  }
}

function named(name: string | undefined, namespaceURI: string | undefined): (element: ReaderNode) => boolean {
  return (element) => name === undefined || hasName(element.name as Name, name, namespaceURI);
}
