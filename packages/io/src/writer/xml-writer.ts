import {
  type Doctype,
  type EventContext,
  type EventSink,
  isWhitespace,
  type Replayable,
  type Source,
  type StartTag,
  type TextEvent,
  XmlError,
} from '@xylem/base';
import { Base64Encoder } from '../binary/base64.js';
import { HexEncoder } from '../binary/hex.js';
import { type ParseOptions, parse, parseInSteps } from '../parser/index.js';
import { cannotWrite, cdataMarkup, commentMarkup, IN_TEXT, processingInstructionMarkup } from './escape.js';
import { checkInternalSubset } from './internal-subset.js';
import { MarkupBuffer } from './markup-buffer.js';
import { indentUnit, type WriterOptions } from './options.js';
import { UTF_8 } from './output-encoding.js';
import { type DeclarationOptions, type DoctypeOptions, declarationMarkup, doctypeMarkup } from './prolog.js';
import { type CheckedName, TagWriter } from './tag-writer.js';

/** Numbers and booleans are written as XML Schema spells them. */
export type WriterValue = string | number | bigint | boolean;

// What has to happen before the next node.
const READY = 0;
const START_DOCUMENT = 1;
const CLOSE_TAG = 2;
const END_BASE64 = 3;
const ENDED = 4;

const NOWHERE = 2 ** 30;
const SLICE = 3 * 2 ** 14;

/** Writes well-formed XML, forward only. A call that would break the document throws. */
export class XmlWriter implements EventSink {
  readonly #out: MarkupBuffer;
  readonly #tags: TagWriter;
  readonly #open: CheckedName[] = [];
  readonly #isFragment: boolean;
  readonly #namespaces: [string, string][];
  readonly #indent: string | undefined;
  readonly #lineStarts: Uint8Array[] = [];
  #pending = START_DOCUMENT;
  /** No white space may be added at this depth or below, because of text or `xml:space`. */
  #inlineFrom = NOWHERE;
  #isEmpty = true;
  #hasRoot = false;
  #hasDoctype = false;
  #base64: Base64Encoder | undefined;
  #closing: Promise<void> | undefined;
  /** The source of the events being copied, and the depth at which they began. */
  #context: EventContext | undefined;
  #copyDepth = 0;

  constructor(options: WriterOptions = {}) {
    this.#indent = options.indent === undefined ? undefined : indentUnit(options.indent);
    this.#isFragment = options.fragment ?? false;
    this.#namespaces = Object.entries(options.namespaces ?? {});
    this.#out = new MarkupBuffer(options);
    this.#tags = new TagWriter(this.#out);
  }

  /** How many elements are open. */
  get depth(): number {
    return this.#open.length;
  }

  /** Whether to `await drain()`, or without an output to `take()`, before writing more. */
  get needsDrain(): boolean {
    return this.#out.needsDrain;
  }

  /** Written without a call where the encoding needs one. */
  writeDeclaration(options: DeclarationOptions = {}): this {
    if (this.#pending !== START_DOCUMENT) throw this.#misplaced('The XML declaration must come first');
    this.#out.text(declarationMarkup(this.#out.encoding.name, options));
    if (options.version === '1.1') this.#out.useXml11();
    this.#pending = READY;
    this.#isEmpty = false;
    return this;
  }

  writeDoctype(name: string, options: DoctypeOptions = {}): this {
    const markup = doctypeMarkup(name, options, this.#out.repertoire);
    if (options.internalSubset) checkInternalSubset(markup, options.internalSubset, this.#out.repertoire.version);
    return this.#doctype(markup);
  }

  /** The name is written as given. With a namespace, its prefix (or the default) is declared if need be. */
  writeStartElement(name: string, namespaceURI?: string): this {
    this.#startElement(name, namespaceURI);
    this.#declareOnRoot();
    return this;
  }

  /** With a namespace, a prefix is found or declared. `xmlns` and `xmlns:p` declare one. */
  writeAttribute(name: string, value: WriterValue, namespaceURI?: string): this {
    if (this.#pending !== CLOSE_TAG) throw this.#misplaced(`The attribute "${name}" must follow a start tag`);
    this.#tags.attribute(this.#tags.name(name), toText(value), namespaceURI);
    return this;
  }

  /** Declares a prefix, or with '' the default namespace, on the element just started. */
  writeNamespace(prefix: string, uri: string): this {
    return this.writeAttribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  }

  /** An element without content becomes `<a/>`; `writeText('')` makes it `<a></a>`. */
  writeEndElement(): this {
    const depth = this.#open.length;
    if (depth === 0) throw this.#misplaced('There is no open element to end');
    const out = this.#out;
    if (this.#pending === CLOSE_TAG) {
      this.#tags.finish();
      this.#pending = READY;
      out.byte(0x2f);
    } else {
      if (this.#pending !== READY) this.#settle();
      if (this.#indent !== undefined && depth < this.#inlineFrom) this.#breakLine(depth - 1);
      out.byte(0x3c);
      out.byte(0x2f);
      out.bytes(this.#open[depth - 1].bytes);
    }
    out.byte(0x3e);
    this.#leave(depth);
    out.flushIfFull();
    return this;
  }

  /** A whole element that holds only text. */
  writeElementString(name: string, value: WriterValue, namespaceURI?: string): this {
    const text = toText(value);
    if (this.#pending !== READY) this.#settle();
    const start = this.#out.length;
    const depth = this.#open.length;
    const hadRoot = this.#hasRoot;
    try {
      this.writeStartElement(name, namespaceURI);
      if (text === '') return this.writeEndElement();
      this.#beforeText();
      this.#out.value(text, IN_TEXT);
    } catch (error) {
      // Otherwise a caller who goes on would write the rest of the document into this element.
      if (this.#open.length > depth) {
        this.#leave(depth + 1);
        this.#out.length = start;
        this.#pending = READY;
        this.#hasRoot = hadRoot;
      }
      throw error;
    }
    return this.writeEndElement();
  }

  /** From here to its end tag, the element is not indented. */
  writeText(value: WriterValue): this {
    const text = toText(value);
    if (this.#open.length === 0 && !this.#isFragment && isWhitespace(text)) {
      if (this.#pending !== READY) this.#settle();
      this.#out.text(text);
      return this;
    }
    this.#beforeText();
    this.#out.value(text, IN_TEXT);
    this.#out.flushIfFull();
    return this;
  }

  writeCData(text: string): this {
    return this.#inline(cdataMarkup(toText(text), this.#out.repertoire));
  }

  writeComment(text: string): this {
    return this.#block(commentMarkup(toText(text), this.#out.repertoire));
  }

  writeProcessingInstruction(target: string, data = ''): this {
    return this.#block(processingInstructionMarkup(toText(target), toText(data), this.#out.repertoire));
  }

  /** Calls in a row make one value, so the bytes may come in pieces of any size. */
  writeBase64(bytes: Uint8Array): this {
    checkBytes(bytes);
    if (this.#pending !== END_BASE64) this.#beforeText();
    this.#pending = END_BASE64;
    this.#base64 ??= new Base64Encoder();
    for (let i = 0; i < bytes.length; i += SLICE) {
      this.#out.text(this.#base64.write(bytes.subarray(i, i + SLICE)));
      this.#out.flushIfFull();
    }
    return this;
  }

  /** Writes a stream's bytes as they come, with backpressure. */
  async writeBase64Async(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
    for await (const chunk of chunks) if (this.writeBase64(chunk).needsDrain) await this.drain();
  }

  writeHex(bytes: Uint8Array): this {
    checkBytes(bytes);
    const encoder = new HexEncoder();
    for (let i = 0; i < bytes.length; i += SLICE) this.#inline(encoder.write(bytes.subarray(i, i + SLICE)));
    return this;
  }

  /** Copies a DOM node, or the node that a reader is on, with the namespaces in its scope. */
  writeNode(node: Replayable): this {
    for (const next = node.replay(this); next(); );
    return this;
  }

  /** Copies a document from any source, or from a reader over a stream, with backpressure. */
  async writeNodeAsync(source: Source | Replayable, options?: ParseOptions): Promise<void> {
    for await (const _ of parseInSteps(source, this, options)) if (this.needsDrain) await this.drain();
  }

  /** Copies element content given as XML text, which may use the prefixes in scope. */
  writeXml(xml: string): this {
    const options = { fragment: this.#tags.bindings.toScope() };
    // A first reading makes sure that nothing is written of malformed text.
    parse(xml, {}, options);
    parse(xml, this, options);
    return this;
  }

  /** Hands all that was written to the output, and waits until that has taken it. */
  async drain(): Promise<void> {
    this.#out.flush();
    await this.#out.queue?.drain();
  }

  /** Ends the open elements, and with them the document. */
  end(): this {
    if (this.#pending === ENDED) return this;
    if (!this.#hasRoot && !this.#isFragment) throw this.#misplaced('The document has no root element');
    while (this.#open.length > 0) this.writeEndElement();
    if (this.#pending === END_BASE64) this.#settle();
    if (this.#indent !== undefined && !this.#isFragment) this.#out.byte(0xa);
    this.#pending = ENDED;
    return this;
  }

  /** Ends the document and the output. A file appears only now. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  /** Gives up: a file is left as it was, and a stream is destroyed. Does nothing after `close`. */
  async abort(): Promise<void> {
    this.#pending = ENDED;
    this.#open.length = 0;
    if (this.#closing) return;
    this.#closing = Promise.reject(cannotWrite('writer-state', 'The writer was aborted'));
    await Promise.allSettled([this.#closing, this.#out.queue?.abort()]);
  }

  /** Without an output: removes and returns the text so far, for passing a document on in pieces. */
  take(): string {
    return this.#out.takeText();
  }

  /** Without an output: ends the document and returns its text. */
  toString(): string {
    this.#out.peekText();
    return this.end().#out.peekText();
  }

  /** Without an output: ends the document and returns it in its encoding. */
  toBytes(): Uint8Array {
    this.toString();
    return this.#out.toBytes();
  }

  startDocument(context: EventContext): void {
    this.#context = context;
    this.#copyDepth = this.#open.length;
    const { declaration } = context;
    if (!declaration || this.#pending !== START_DOCUMENT) return;
    const version = declaration.version === '1.1' ? '1.1' : '1.0';
    if (!this.#isFragment) this.writeDeclaration({ version, standalone: declaration.standalone });
    else if (version === '1.1') this.#out.useXml11();
  }

  doctype(doctype: Doctype): void {
    if (this.#hasRoot || this.#hasDoctype || this.#isFragment) return;
    this.#doctype(doctypeMarkup(doctype.name, doctype, this.#out.repertoire));
  }

  startElement(tag: StartTag): void {
    const isTop = this.#open.length === this.#copyDepth;
    this.#startElement(tag.name.qualifiedName, undefined);
    this.#tags.copy(tag, isTop);
    this.#declareOnRoot();
  }

  endElement(): void {
    this.writeEndElement();
  }

  text(text: TextEvent): void {
    if (text.isCData) this.writeCData(text.value);
    else this.writeText(text.value);
  }

  comment(text: string): void {
    this.writeComment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.writeProcessingInstruction(target, data);
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    if (inAttribute || !(this.#hasDoctype || this.#isFragment)) {
      const { file, line, column } = this.#context ?? {};
      const message = `The reference &${name}; cannot be copied ${inAttribute ? 'in an attribute' : 'without a DOCTYPE'}`;
      const hint = 'Read the source with its entities expanded.';
      throw new XmlError('failure', { code: 'unexpanded-entity', message, hint, file, line, column });
    }
    this.#inline(`&${this.#tags.name(name).qualifiedName};`);
  }

  async #close(): Promise<void> {
    try {
      this.end().#out.flush();
      await this.#out.queue?.close();
    } catch (error) {
      await this.#out.queue?.abort();
      throw error;
    }
  }

  #doctype(markup: string): this {
    if (this.#hasRoot || this.#hasDoctype || this.#isFragment) {
      throw this.#misplaced('A document has one DOCTYPE, before its root element');
    }
    this.#hasDoctype = true;
    return this.#block(markup);
  }

  #startElement(qualifiedName: string, namespaceURI: string | undefined): void {
    const name = this.#tags.name(qualifiedName);
    const depth = this.#open.length;
    if (depth === 0 && this.#hasRoot && !this.#isFragment) {
      throw this.#misplaced(`<${qualifiedName}> would be a second root element`);
    }
    // The parent's declarations are all in force by now, finished or not.
    this.#tags.checkElement(name, namespaceURI);
    this.#beforeBlock();
    this.#open.push(name);
    this.#hasRoot = true;
    this.#pending = CLOSE_TAG;
    this.#tags.open(name, namespaceURI, depth + 1);
  }

  #leave(depth: number): void {
    this.#open.pop();
    this.#tags.bindings.leave(depth);
    if (this.#inlineFrom === depth) this.#inlineFrom = NOWHERE;
  }

  #declareOnRoot(): void {
    if (this.#open.length === 1) for (const [prefix, uri] of this.#namespaces) this.#tags.declare(prefix, uri);
  }

  #block(markup: string): this {
    this.#beforeBlock();
    this.#out.text(markup);
    this.#out.flushIfFull();
    return this;
  }

  #inline(markup: string): this {
    this.#beforeText();
    this.#out.text(markup);
    this.#out.flushIfFull();
    return this;
  }

  #beforeBlock(): void {
    if (this.#pending !== READY) this.#settle();
    const depth = this.#open.length;
    if (this.#indent !== undefined && depth < this.#inlineFrom && !this.#isEmpty) this.#breakLine(depth);
    this.#isEmpty = false;
  }

  #beforeText(): void {
    const depth = this.#open.length;
    if (depth === 0 && !this.#isFragment) throw this.#misplaced('Text must be inside the root element');
    if (this.#pending !== READY) this.#settle();
    if (depth < this.#inlineFrom) this.#inlineFrom = depth;
  }

  #settle(): void {
    if (this.#pending === CLOSE_TAG) {
      this.#tags.finish();
      this.#out.byte(0x3e);
      if (this.#tags.preservesSpace) this.#inlineFrom = Math.min(this.#inlineFrom, this.#open.length);
    } else if (this.#pending === END_BASE64) {
      this.#out.text((this.#base64 as Base64Encoder).end());
    } else if (this.#pending === ENDED) {
      throw this.#misplaced('');
    } else if (this.#out.encoding !== UTF_8 && !this.#isFragment) {
      this.writeDeclaration();
    }
    this.#pending = READY;
  }

  #breakLine(depth: number): void {
    const start = this.#lineStarts[depth] ?? UTF_8.encode(`\n${(this.#indent as string).repeat(depth)}`);
    if (depth < 64) this.#lineStarts[depth] = start;
    this.#out.bytes(start);
  }

  #misplaced(message: string): XmlError {
    return cannotWrite('writer-state', this.#pending === ENDED ? 'The document has ended' : message);
  }
}

function toText(value: WriterValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    if (value === 0) return Object.is(value, -0) ? '-0' : '0';
    return Number.isFinite(value) ? String(value) : String(value).replace('Infinity', 'INF');
  }
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  const found = value === null ? 'null' : typeof value;
  throw cannotWrite('bad-value', `Expected a string, number, bigint or boolean to write, but got ${found}`);
}

function checkBytes(bytes: Uint8Array): void {
  if (!(bytes instanceof Uint8Array)) throw cannotWrite('bad-value', 'Binary data must be a Uint8Array');
}
