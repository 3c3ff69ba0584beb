import { statSync } from 'node:fs';
import { type Diagnostic, displayName, file, type NameTable, type Source } from '@xylem/base';
import { Document, loadXml, serializeXml } from '@xylem/dom';
import { readBytes, readChunks } from '@xylem/io';
import { failure } from '../errors.js';
import type { Attachment, Content, Item, ItemProperties, Variables } from '../step.js';
import { originOfTree, relocate } from './origin.js';
import type { Chunks, Storage } from './storage.js';
import type { Origin, PackedItem } from './task.js';

/** What all the items from one input share. */
export interface Lineage {
  file: string | undefined;
  url: URL;
  options: Omit<Item['options'], 'encoding'>;
  encoding: string | undefined;
  nameTable: NameTable;
  signal: AbortSignal;
  onDiagnostic(diagnostic: Diagnostic): void;
}

/** Where the positions in an item's content, or in its tree, are. */
interface Anchor {
  origin: Origin;
  text?: string;
}

/** Larger content crosses threads as a file. */
const MAX_INLINE = 2 ** 20;
const DECLARED_ENCODING = /^(\ufeff?<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i;
const NOT_XML = new Set(['html', 'txt', 'json', 'jsonl', 'csv', 'xlsx']);

const toBase64 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');

export class PipelineItem implements Item {
  readonly dir: string;
  readonly name: string;
  readonly extension: string;
  readonly index: number | undefined;
  readonly variables: Variables;
  readonly attachments: readonly Attachment[];
  #content: Content | URL;
  #document: Promise<Document> | undefined;
  #text: string | undefined;
  #textAnchor: Anchor | undefined;
  /** Whether a tree was last handed out as text, so that the positions in diagnostics are in that text. */
  #isReadAsText = false;
  #lastXml: PipelineItem | undefined;

  constructor(
    private readonly lineage: Lineage,
    content: Content | URL,
    properties: ItemProperties,
    private readonly anchor: Anchor,
  ) {
    this.#content = content;
    this.dir = properties.dir;
    this.name = properties.name;
    this.extension = properties.extension;
    this.index = properties.index;
    this.variables = properties.variables;
    this.attachments = properties.attachments;
  }

  static unpack(packed: PackedItem, lineage: Lineage, storage: Storage): PipelineItem {
    const { text, base64, blob, origin } = packed;
    const stored = blob === undefined ? lineage.url : file(storage.blob(blob));
    const content = text ?? (base64 === undefined ? stored : Buffer.from(base64, 'base64'));
    const attachments = (packed.attachments ?? []).map(([path, data]) => ({
      path,
      bytes: Buffer.from(data, 'base64'),
    }));
    return new PipelineItem(lineage, content, { ...packed, attachments }, { origin, text });
  }

  get file(): string | undefined {
    return this.lineage.file;
  }

  get source(): Source {
    this.#isReadAsText = true;
    return this.#serialized;
  }

  get #serialized(): Source {
    const content = this.#content;
    if (!(content instanceof Document)) return content;
    this.#text ??= serializeXml(content, { lineEnd: '\n' }).replace(DECLARED_ENCODING, '$1UTF-8');
    return this.#text;
  }

  get options(): Item['options'] {
    const { options, encoding, url } = this.lineage;
    return encoding && this.#content === url ? { ...options, encoding } : options;
  }

  /** The content as a tree if it is one, which keeps its positions and spares parsing. */
  get treeOrSource(): Document | Source {
    this.#isReadAsText = false;
    return this.#content;
  }

  /** What XPath sees: the item, or where that is HTML, JSON or the like, the latest XML that it was made from. */
  get latestXml(): PipelineItem {
    return this.#lastXml ?? this;
  }

  /** The content as it is written to a file. */
  get chunks(): Chunks {
    const source = this.#serialized;
    if (typeof source === 'string') return source.replace(DECLARED_ENCODING, '$1UTF-8');
    return source instanceof Uint8Array ? source : readChunks(source, this.options);
  }

  document(): Promise<Document> {
    const { nameTable, signal, onDiagnostic } = this.lineage;
    const content = this.#content;
    this.#isReadAsText = false;
    this.#document ??=
      content instanceof Document
        ? Promise.resolve(content)
        : loadXml(content, { ...this.options, nameTable, signal, onDiagnostic });
    return this.#document;
  }

  async bytes(): Promise<Uint8Array> {
    const { chunks } = this;
    return typeof chunks === 'string' ? Buffer.from(chunks) : readBytes(chunks, this.options);
  }

  with(content: Content | undefined, changes: Partial<ItemProperties> = {}): PipelineItem {
    const anchor: Anchor = content === undefined || content instanceof Document ? this.anchor : { origin: 'derived' };
    const properties: ItemProperties = Object.assign(this.#properties(), changes);
    const item = new PipelineItem(
      this.lineage,
      content === undefined ? this.#content : checked(content),
      properties,
      anchor,
    );
    if (content === undefined) [item.#document, item.#lastXml] = [this.#document, this.#lastXml];
    else if (NOT_XML.has(item.extension) && !(content instanceof Document)) item.#lastXml = this.latestXml;
    return item;
  }

  /** Moves a stream into a file, so that it can be read again, and returns the name under which that is staged. */
  async settle(storage: Storage): Promise<string | undefined> {
    if (typeof this.#content !== 'object' || !(Symbol.asyncIterator in this.#content)) return undefined;
    const { staged } = await storage.stage(this.#content, this.lineage.signal);
    this.#content = file(storage.path(staged));
    return staged;
  }

  /** Gives a diagnostic about this item's content its place in the input. */
  locate(diagnostic: Diagnostic): Diagnostic {
    const name = displayName(this.lineage.url);
    if (diagnostic.file === undefined) {
      // Its line, if it has one, is in an expression. A record is found by where it starts.
      const { line: _, column: __, endLine: ___, endColumn: ____, ...rest } = diagnostic;
      const origin = this.index === undefined ? undefined : this.latestXml.#serializedAnchor(name).origin;
      return { ...rest, file: name, ...(Array.isArray(origin) && { line: origin[0], column: origin[1] }) };
    }
    if (diagnostic.file !== name) return diagnostic;
    const { origin, text } = this.#isReadAsText ? this.#serializedAnchor(name) : this.anchor;
    return relocate(diagnostic, origin, text);
  }

  async pack(storage: Storage): Promise<PackedItem> {
    const { attachments, ...properties } = this.#properties();
    const { lineage } = this;
    const source = this.#serialized;
    const { origin } = this.#serializedAnchor(displayName(lineage.url));
    const packed: PackedItem = { ...properties, file: lineage.file, origin };
    if (attachments.length > 0) packed.attachments = attachments.map(({ path, bytes }) => [path, toBase64(bytes)]);
    if (source === lineage.url) return packed;
    const size = source instanceof URL ? statSync(source).size : (source as string | Uint8Array).length;
    if (size > MAX_INLINE) packed.blob = await storage.keep(this.chunks);
    else if (typeof source === 'string') packed.text = source;
    else packed.base64 = toBase64(await this.bytes());
    return packed;
  }

  #serializedAnchor(name: string): Anchor {
    if (!(this.#content instanceof Document)) return this.anchor;
    this.#textAnchor ??= {
      origin: originOfTree(this.#content, this.anchor.origin, name),
      text: this.#serialized as string,
    };
    return this.#textAnchor;
  }

  #properties(): ItemProperties {
    const { dir, name, extension, index, variables, attachments } = this;
    return { dir, name, extension, index, variables, attachments };
  }
}

export function checked(content: Content): Content {
  const isKnown = typeof content === 'string' || content instanceof Uint8Array || content instanceof Document;
  if (isKnown || Symbol.asyncIterator in Object(content)) return content;
  const hint = 'For a tree, start from item.document(), or give its text.';
  throw failure('bad-step', 'The content of an item must be text, bytes, a Document or an async iterable', { hint });
}
