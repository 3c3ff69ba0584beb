import {
  type Doctype,
  detach,
  type EventContext,
  type EventSink,
  type Replayable,
  type Source,
  type StartTag,
  type TextEvent,
  XMLNS_NAMESPACE,
  XmlError,
} from '@xylem/base';
import { CDATASection, Comment, ProcessingInstruction, Text } from '../nodes/character-data.js';
import { Document } from '../nodes/document.js';
import { DocumentType, EntityReference } from '../nodes/document-type.js';
import { Element } from '../nodes/element.js';
import type { ChildNode } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { DEFAULTED, DETAIL, type Slots, STRIDE, VALUE } from '../tree/attributes.js';
import { dropIndentation } from '../tree/indentation.js';
import { linkLast } from '../tree/links.js';
import { type PackedPosition, pack } from '../tree/position.js';
import type { DocumentState, Origin } from '../tree/state.js';
import { Tape } from './tape.js';

/** What goes into a tree. By default, everything. */
export interface TreeOptions {
  /** Drop white space between tags, except in mixed content and under `xml:space="preserve"`. */
  ignoreWhitespace?: boolean;
  ignoreComments?: boolean;
  ignoreProcessingInstructions?: boolean;
  /** Join CDATA sections with the text around them. */
  cdataAsText?: boolean;
  /** False if the events were read without namespaces. */
  namespaceAware?: boolean;
}

/** The longest string that V8 makes. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;
const MAX_SHARED_LENGTH = 128;

/**
 * The sink that builds a tree. Each `startDocument` begins a new document. To build one subtree of a stream, call
 * `startDocument` with the stream's context and pass on the events of that element: it becomes the root, and declares
 * the namespaces that it inherited.
 */
export class TreeBuilder implements EventSink {
  readonly #options: TreeOptions;
  #context!: EventContext;
  #state!: DocumentState;
  #origin!: Origin;
  #parent!: ParentNode;
  #tape: Tape | undefined;
  /** The last CDATA section, which a further piece may continue. */
  #section: CDATASection | undefined;
  #depth = 0;
  /** Text that waits for the next event to show whether it needs a node. */
  #text = '';
  #textPosition: PackedPosition = 0;
  #textOrigin!: Origin;
  /** Of the files other than the document's own. */
  #origins: Map<string | undefined, Origin> | undefined;
  #top!: ParentNode;
  /** The last indentation of each length, and the last value of each attribute name: both repeat a great deal. */
  readonly #indents: string[] = new Array(MAX_SHARED_LENGTH).fill('');
  readonly #values: string[] = new Array(256).fill('');
  /** @internal Whether strings get storage of their own, so that a small tree does not hold on to a large input. */
  detaches = false;
  /** @internal Whether the content of the root goes on a `Tape`, which pays for a large document. */
  defers = false;
  /** @internal An empty fragment to build into, instead of a new document. */
  container: ParentNode | undefined;

  constructor(options: TreeOptions = {}) {
    this.#options = options;
  }

  /** The document being built, or the last one built. */
  get document(): Document {
    return this.#state.document;
  }

  /** The innermost element that has started and not ended. */
  get currentElement(): Element | null {
    return this.#depth === 0 ? null : (this.#parent as Element);
  }

  startDocument(context: EventContext): void {
    if (this.container === undefined) this.startDocumentAt(context, context.baseUrl);
    else this.#start(this.container, context);
  }

  /** @internal */
  startDocumentAt(context: EventContext, baseUrl: string | undefined): void {
    const document = new Document({ baseUrl, nameTable: context.nameTable });
    const { state } = document.origin;
    document.declaration = context.declaration;
    document.origin = { state, file: context.file };
    document.order = state.nextOrder++;
    state.namespaceAware = this.#options.namespaceAware !== false;
    this.#start(document, context);
  }

  #start(parent: ParentNode, context: EventContext): void {
    this.#context = context;
    this.#origin = parent.origin;
    this.#state = parent.origin.state;
    this.#parent = parent;
    this.#tape = this.#section = undefined;
    this.#depth = 0;
    this.#text = '';
    this.#origins = undefined;
    this.#top = parent;
  }

  doctype(doctype: Doctype): void {
    this.#add(new DocumentType(this.#origin, doctype, pack(doctype.line ?? 0, doctype.column ?? 0)));
  }

  startElement(tag: StartTag): void {
    if (this.#text !== '') this.#flushText();
    const state = this.#state;
    const order = state.nextOrder;
    this.#depth++;
    if (this.#tape !== undefined) {
      state.nextOrder += 1 + tag.attributeCount;
      this.#tape.startElement(this.#locate(), tag, this.#position(), order);
      return;
    }
    let slots = tag.attributeCount === 0 ? null : this.#attributes(tag);
    if (this.#parent === state.document) {
      if (state.document.documentElement !== null) throw this.#notOneElement();
      slots = withInheritedNamespaces(slots, tag);
    }
    const element = new Element(this.#locate(), tag.name, slots, this.#position(), order);
    state.nextOrder += 1 + element.attributeCount;
    linkLast(element, this.#parent);
    this.#parent = element;
    if (this.defers) this.#tape = new Tape(state.nameTable);
  }

  endElement(): void {
    const element = this.#parent as Element;
    const tape = this.#tape;
    if (this.#text !== '') {
      if (tape === undefined && element.head === null && this.#textOrigin === element.origin) this.#inlineText(element);
      else this.#flushText();
    }
    if (--this.#depth > 0 && tape !== undefined) {
      tape.endElement();
      return;
    }
    tape?.close(element);
    this.#tape = undefined;
    this.#parent = element.parentNode as ParentNode;
    if (this.#depth === 0 && this.#options.ignoreWhitespace) dropIndentation(element);
  }

  text(event: TextEvent): void {
    if (this.#depth === 0 && this.container === undefined) {
      if (!event.isWhitespace) throw this.#notOneElement();
    } else if (event.isCData && !this.#options.cdataAsText) {
      this.#cdata(event);
    } else if (this.#text === '') {
      this.#text = event.value;
      this.#textPosition = this.#position();
      this.#textOrigin = this.#locate();
    } else {
      this.#text = this.#join(this.#text, event.value);
    }
  }

  comment(text: string): void {
    if (!this.#options.ignoreComments) this.#add(new Comment(this.#locate(), this.#keep(text), this.#position()));
  }

  processingInstruction(target: string, data: string): void {
    if (this.#options.ignoreProcessingInstructions) return;
    this.#add(new ProcessingInstruction(this.#locate(), this.#keep(target), this.#keep(data), this.#position()));
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    if (!inAttribute) {
      this.#add(new EntityReference(this.#locate(), name, this.#position()));
      return;
    }
    const message = `An attribute in a tree cannot hold the unexpanded reference &${name};`;
    throw this.#error('failure', 'entity-in-attribute', message, 'Declare the entity and let it be expanded.');
  }

  endDocument(): void {
    if (this.#text !== '') this.#flushText();
    // Nodes from before this point are stale, or a fragment's own number is, while later ones would pass for fresh.
    if (this.container !== undefined || this.#options.ignoreWhitespace) this.#state.invalidateOrder();
    const { encoding, hasBom, lineEnd } = this.#context;
    if (this.#parent === this.document) this.document.format = { encoding, hasBom, lineEnd };
  }

  #attributes(tag: StartTag): Slots {
    const count = tag.attributeCount;
    const slots: Slots = new Array(count * STRIDE);
    for (let i = 0; i < count; i++) {
      const name = tag.attributeName(i);
      const value = tag.attributeValue(i);
      const place = name.id & 0xff;
      if (this.#values[place] !== value) this.#values[place] = this.#keep(value);
      slots[i * STRIDE] = name;
      slots[i * STRIDE + VALUE] = this.#values[place];
      slots[i * STRIDE + DETAIL] = tag.isSpecified(i) ? pack(tag.attributeLine(i), tag.attributeColumn(i)) : DEFAULTED;
    }
    return slots;
  }

  #cdata(event: TextEvent): void {
    if (event.isContinuation && this.#section !== undefined) {
      this.#section.text = this.#join(this.#section.text, event.value);
    } else {
      this.#section = new CDATASection(this.#locate(), this.#keep(event.value), this.#position());
      this.#add(this.#section);
    }
  }

  #add(node: ChildNode): void {
    if (this.#text !== '') this.#flushText();
    node.order = this.#state.nextOrder++;
    if (this.#tape === undefined) linkLast(node, this.#parent);
    else this.#tape.node(node);
  }

  #flushText(): void {
    const text = this.#text;
    const order = this.#state.nextOrder++;
    this.#text = '';
    if (this.#tape !== undefined) this.#tape.text(this.#textOrigin, text, this.#textPosition, order);
    else linkLast(new Text(this.#textOrigin, this.#share(text), this.#textPosition, order), this.#parent);
  }

  #inlineText(element: Element): void {
    element.head = this.#keep(this.#text);
    element.tail = this.#textPosition;
    this.#state.nextOrder++;
    this.#text = '';
  }

  #position(): PackedPosition {
    return pack(this.#context.line, this.#context.column);
  }

  /** The origin of the current event, which changes inside external entities. */
  #locate(): Origin {
    const file = this.#context.file;
    if (file === this.#origin.file) return this.#origin;
    const top = this.#top.origin;
    this.#origins ??= new Map([[top.file, top]]);
    this.#origin = this.#origins.get(file) ?? { state: this.#state, file, entityUrl: this.#entityUrl() };
    this.#origins.set(file, this.#origin);
    return this.#origin;
  }

  #entityUrl(): string | undefined {
    const { baseUrl } = this.#context;
    return baseUrl === this.#state.document.documentURI ? undefined : baseUrl;
  }

  #share(text: string): string {
    const length = text.length;
    if (length >= MAX_SHARED_LENGTH || text.charCodeAt(0) !== 0xa) return this.#keep(text);
    if (this.#indents[length] !== text) this.#indents[length] = detach(text);
    return this.#indents[length];
  }

  #keep(text: string): string {
    return this.detaches ? detach(text) : text;
  }

  #join(text: string, more: string): string {
    if (text.length + more.length <= MAX_TEXT_LENGTH) return text + more;
    const hint = 'Read it in pieces with XmlReader.';
    throw this.#error('limit', 'text-too-long', 'This text is longer than a JavaScript string can be', hint);
  }

  /** A parser never gets here, but a replayed fragment may. */
  #notOneElement(): XmlError {
    const message = 'A document needs one root element, with no text beside it';
    return this.#error('failure', 'HierarchyRequestError', message, 'Use parseFragment().');
  }

  #error(kind: 'limit' | 'failure', code: string, message: string, hint: string): XmlError {
    const { file, line, column } = this.#context;
    return new XmlError(kind, { code, message, hint, file, line, column });
  }
}

/** Below this, making every node at once is quicker. */
const DEFERRED_SIZE = 2 ** 18;

/** A builder for the whole of `source`. */
export function builderFor(source: Source | Replayable, options: TreeOptions): TreeBuilder {
  const builder = new TreeBuilder(options);
  const isSmall = (typeof source === 'string' || source instanceof Uint8Array) && source.length < DEFERRED_SIZE;
  builder.defers = !isSmall && !options.ignoreWhitespace;
  return builder;
}

/** The attributes of a root element, with declarations for the namespaces that only its former ancestors declared. */
function withInheritedNamespaces(slots: Slots | null, tag: StartTag): Slots | null {
  const inherited: Slots = [];
  for (const [prefix, uri] of [...tag.namespaces.bindings()].reverse()) {
    if (prefix === 'xml') continue;
    const name = tag.name.table.intern(XMLNS_NAMESPACE, prefix || 'xmlns', prefix && 'xmlns');
    if (!slots?.includes(name)) inherited.push(name, uri, 0);
  }
  return inherited.length === 0 ? slots : inherited.concat(slots ?? []);
}
