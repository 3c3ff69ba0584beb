import {
  DEFAULT_LIMITS,
  type Dtd,
  type EventContext,
  type EventSink,
  isWhitespace,
  type Name,
  NamespaceScope,
  type NameTable,
  type TextEvent,
  type XmlDeclaration,
} from '@xylem/base';
import { domError } from '../errors.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Element } from '../nodes/element.js';
import type { AnyNode, Node } from '../nodes/node.js';
import * as type from '../tree/node-type.js';
import { columnOf, lineOf, type PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { container, inlineText } from '../tree/walk.js';
import { ElementTag } from './tag.js';

export function replayNode(node: Node, sink: EventSink): () => boolean {
  const replay = new Replay(node as AnyNode, sink);
  return () => replay.step();
}

/** A tree knows where each node begins, so every event is an empty range there, and an end tag is at its start tag. */
class TreeContext implements EventContext {
  readonly nameTable: NameTable;
  readonly limits = DEFAULT_LIMITS;
  readonly declaration: XmlDeclaration | undefined;
  readonly encoding: string | undefined;
  readonly hasBom: boolean;
  readonly lineEnd: '\n' | '\r\n' | '\r' | undefined;
  origin: Origin;
  position: PackedPosition = 0;
  readonly #outside: Node;

  constructor(root: AnyNode) {
    const { document, nameTable } = root.origin.state;
    const version = document.declaration?.version;
    this.nameTable = nameTable;
    // A part of a document has no declaration, but must say that it may hold the characters of XML 1.1.
    if (root === document) this.declaration = document.declaration;
    else if (version === '1.1') this.declaration = { version, encoding: undefined, standalone: undefined };
    this.encoding = document.format?.encoding;
    this.hasBom = document.format?.hasBom ?? false;
    this.lineEnd = document.format?.lineEnd;
    this.origin = root.origin;
    this.#outside = container(root) ?? document;
  }

  get baseUrl(): string | undefined {
    return this.origin.entityUrl ?? this.#outside.baseURI ?? undefined;
  }
  get file(): string | undefined {
    return this.origin.file;
  }
  get line(): number {
    return lineOf(this.position);
  }
  get column(): number {
    return columnOf(this.position);
  }
  get endLine(): number {
    return this.line;
  }
  get endColumn(): number {
    return this.column;
  }
  markup(): string {
    return '';
  }
}

class NodeText implements TextEvent {
  value = '';
  isCData = false;
  readonly hasReferences = false;
  readonly isContinuation = false;

  get isWhitespace(): boolean {
    return isWhitespace(this.value);
  }
}

interface OpenElement {
  readonly element: Element;
  readonly name: Name;
  readonly scope: NamespaceScope;
}

class Replay {
  readonly #context: TreeContext;
  readonly #tag = new ElementTag();
  readonly #text = new NodeText();
  readonly #open: OpenElement[] = [];
  readonly #isContainer: boolean;
  #phase: 'start' | 'nodes' | 'done' = 'start';
  /** The next node, or the inline text of the open element, or null for its end. */
  #next: AnyNode | string | null;

  constructor(
    private readonly root: AnyNode,
    private readonly sink: EventSink,
  ) {
    this.#context = new TreeContext(root);
    this.#isContainer = root.nodeType === type.DOCUMENT_NODE || root.nodeType === type.DOCUMENT_FRAGMENT_NODE;
    this.#next = this.#isContainer ? root.firstChild : root;
  }

  step(): boolean {
    if (this.#phase !== 'nodes') {
      if (this.#phase === 'done') return false;
      this.#phase = 'nodes';
      this.sink.startDocument?.(this.#context);
      return true;
    }
    let next = this.#next;
    while (typeof next !== 'string' && next?.nodeType === type.TEXT_NODE && next.text === '') next = this.#after(next);
    if (typeof next === 'string') {
      const { head, tail } = this.#open[this.#open.length - 1].element;
      this.#context.position = head === next ? (tail as PackedPosition) : 0;
      this.#next = null;
      this.#sendText(next, false);
    } else if (next !== null) {
      this.#send(next);
    } else if (this.#open.length > 0) {
      this.#endElement();
    } else {
      this.#phase = 'done';
      this.sink.endDocument?.();
      return false;
    }
    return true;
  }

  #after(node: AnyNode): AnyNode | null {
    if (node === this.root) return null;
    if (node.parentNode === (this.#open.at(-1)?.element ?? this.root)) return node.nextSibling;
    throw domError('InvalidStateError', `${node.nodeName} was moved or removed while its tree was being read`);
  }

  #send(node: AnyNode): void {
    const { sink } = this;
    this.#context.origin = node.origin;
    this.#context.position = node.packedPosition;
    this.#next = this.#after(node);
    if (node.nodeType === type.ELEMENT_NODE) this.#startElement(node);
    else if (node.nodeType === type.COMMENT_NODE) sink.comment?.(node.text);
    else if (node.nodeType === type.PROCESSING_INSTRUCTION_NODE) sink.processingInstruction?.(node.target, node.text);
    else if (node.nodeType === type.ENTITY_REFERENCE_NODE) sink.skippedEntity?.(node.name, false);
    else if (node.nodeType === type.DOCUMENT_TYPE_NODE) this.#sendDoctype(node);
    else this.#sendText(node.nodeValue ?? '', node.nodeType === type.CDATA_SECTION_NODE);
  }

  #startElement(element: Element): void {
    const tag = this.#tag;
    const outer = this.#open.at(-1)?.scope;
    tag.load(element, outer ?? NamespaceScope.root, outer ? undefined : element.parentElement?.namespaces);
    this.#open.push({ element, name: tag.name, scope: tag.namespaces });
    this.#next = inlineText(element) ?? element.firstChild;
    this.sink.startElement?.(tag);
    if (tag.isEmpty) this.#endElement();
  }

  #endElement(): void {
    const { element, name } = this.#open.pop() as OpenElement;
    this.#context.origin = element.origin;
    this.#context.position = element.packedPosition;
    this.#next = this.#after(element);
    this.sink.endElement?.(name);
  }

  #sendText(value: string, isCData: boolean): void {
    this.#text.value = value;
    this.#text.isCData = isCData;
    this.sink.text?.(this.#text);
  }

  #sendDoctype({ parts, position }: DocumentType): void {
    const { name, publicId, systemId, internalSubset } = parts;
    this.sink.doctype?.({ name, publicId, systemId, internalSubset, dtd: parts.dtd ?? unreadDtd(name), ...position });
  }
}

/** The declarations of a document type that was made rather than read. */
function unreadDtd(name: string): Dtd {
  const message = `The DTD of "${name}" was not loaded: the document type was not read from XML`;
  return {
    elements: new Map(),
    attributes: new Map(),
    entities: new Map(),
    notations: new Map(),
    processingInstructions: [],
    validityErrors: [],
    unloaded: [
      { severity: 'error', code: 'resource-not-loaded', message, hint: 'Write the document and read it again.' },
    ],
  };
}
