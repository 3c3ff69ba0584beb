import type { Doctype } from './dtd.js';
import type { Limits } from './limits.js';
import type { Name, NamespaceScope, NameTable } from './names.js';

export interface XmlDeclaration {
  readonly version: string;
  readonly encoding: string | undefined;
  readonly standalone: boolean | undefined;
}

/**
 * The document being read, and where the reading stands. A sink keeps it from `startDocument`; during each event the
 * position is that of the event. Inside an internal entity it is the position of the reference; 0 means unknown.
 */
export interface EventContext {
  readonly nameTable: NameTable;
  readonly limits: Readonly<Limits>;
  readonly declaration: XmlDeclaration | undefined;
  /** The encoding that the bytes were read in; nothing for text input. */
  readonly encoding: string | undefined;
  readonly hasBom: boolean;
  /** The first line end met so far, before normalisation. */
  readonly lineEnd: '\n' | '\r\n' | '\r' | undefined;
  /** The URL of the document, or of the external entity being read. */
  readonly baseUrl: string | undefined;
  /** The same as diagnostics name it. */
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** Just after the event's last character. */
  readonly endLine: number;
  readonly endColumn: number;
  /** The event as written, references unexpanded and line ends normalised; '' where there is no source text. */
  markup(): string;
}

/** A start tag. The object is reused, so it is valid only during the event; its names and scope may be kept. */
export interface StartTag {
  readonly name: Name;
  /** Written as `<a/>`. An `endElement` follows either way. */
  readonly isEmpty: boolean;
  /** In scope on this element. The parent's own object, unless this tag declares a namespace. */
  readonly namespaces: NamespaceScope;
  /** In source order, then the DTD's defaults. Namespace declarations are among them, in `XMLNS_NAMESPACE`. */
  readonly attributeCount: number;
  attributeName(index: number): Name;
  /** Normalised, with references expanded. The string is made on request. */
  attributeValue(index: number): string;
  /** False for a default from a DTD. */
  isSpecified(index: number): boolean;
  /** Whether the attribute's type in the DTD made normalisation drop spaces. */
  wasCollapsed(index: number): boolean;
  /** Of the attribute's name; the tag's own for a default. */
  attributeLine(index: number): number;
  attributeColumn(index: number): number;
  /** From the first character of the value to just after its last. For diagnostics: it allocates. */
  attributeValueRange(index: number): Range;
}

export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/**
 * Character data inside the root element, valid only during the event. A run arrives in several events where it is
 * long (pieces are about 64 KB and never split a character) or crosses an entity or CDATA boundary.
 */
export interface TextEvent {
  /** The string is made on request; see `detach` before keeping it. */
  readonly value: string;
  /** Needs no string. True for an empty CDATA section too. */
  readonly isWhitespace: boolean;
  readonly isCData: boolean;
  /** Written with a character reference or a predefined entity. */
  readonly hasReferences: boolean;
  /** A further piece of the previous event's long text or CDATA section. */
  readonly isContinuation: boolean;
}

/** Receives a document's events. Tree builders, validators, mappers and writers are all sinks. */
export interface EventSink {
  /** The first event, once the XML declaration is read. */
  startDocument?(context: EventContext): void;
  doctype?(doctype: Doctype): void;
  startElement?(tag: StartTag): void;
  /**
   * Asked after `startElement`. On true, events inside that element may be left out, in balanced runs. The content is
   * checked all the same.
   */
  ignoresContent?(): boolean;
  endElement?(name: Name): void;
  text?(text: TextEvent): void;
  comment?(text: string): void;
  processingInstruction?(target: string, data: string): void;
  /** Around the expansion of a general entity in content. */
  startEntity?(name: string): void;
  endEntity?(name: string): void;
  /** A reference left unexpanded at the caller's request, in content or (before its tag) in an attribute value. */
  skippedEntity?(name: string, inAttribute: boolean): void;
  /** The last event, sent only when the whole document was read. */
  endDocument?(): void;
}

/** One sink that passes every event to all of `sinks`, in order, so that a document is read once. */
export function tee(...sinks: EventSink[]): EventSink {
  return sinks.length === 0 ? {} : sinks.reduce((first, second) => new Tee(first, second));
}

class Tee implements Required<Omit<EventSink, 'ignoresContent'>> {
  constructor(
    private readonly first: EventSink,
    private readonly second: EventSink,
  ) {}

  startDocument(context: EventContext): void {
    this.first.startDocument?.(context);
    this.second.startDocument?.(context);
  }
  doctype(doctype: Doctype): void {
    this.first.doctype?.(doctype);
    this.second.doctype?.(doctype);
  }
  startElement(tag: StartTag): void {
    this.first.startElement?.(tag);
    this.second.startElement?.(tag);
  }
  endElement(name: Name): void {
    this.first.endElement?.(name);
    this.second.endElement?.(name);
  }
  text(text: TextEvent): void {
    this.first.text?.(text);
    this.second.text?.(text);
  }
  comment(text: string): void {
    this.first.comment?.(text);
    this.second.comment?.(text);
  }
  processingInstruction(target: string, data: string): void {
    this.first.processingInstruction?.(target, data);
    this.second.processingInstruction?.(target, data);
  }
  startEntity(name: string): void {
    this.first.startEntity?.(name);
    this.second.startEntity?.(name);
  }
  endEntity(name: string): void {
    this.first.endEntity?.(name);
    this.second.endEntity?.(name);
  }
  skippedEntity(name: string, inAttribute: boolean): void {
    this.first.skippedEntity?.(name, inAttribute);
    this.second.skippedEntity?.(name, inAttribute);
  }
  endDocument(): void {
    this.first.endDocument?.();
    this.second.endDocument?.();
  }
}

/** What can replay itself as events, as a DOM node does. Readers, writers and validators take one beside a `Source`. */
export interface Replayable {
  /**
   * Starts a replay, from `startDocument` to `endDocument`. Each call of the result sends the next event (both events
   * of an empty element) and returns false once there are no more.
   */
  replay(sink: EventSink): () => boolean;
  /** A promise while the next event would have to wait for input, as that of a reader over a stream may. */
  pending?(): Promise<void> | undefined;
}
