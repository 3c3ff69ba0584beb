import type { Diagnostic, Doctype, EventContext, EventSink, Name, StartTag, TextEvent } from '@xylem/base';
import { type ReaderAttribute, ReaderNode, type ReaderNodeType, ROOT_SCOPE, type Scope } from './node.js';
import type { ReaderOptions } from './options.js';

/** How far the parser runs ahead of the reader, in nodes; 256 characters of text count as one. */
const BATCH = 256;

/** Turns events into a linked list of nodes. */
export class Recorder implements EventSink {
  context: EventContext | undefined;
  /** The newest node. The list starts with one that stands for the start of the document. */
  last = new ReaderNode('none', 0, ROOT_SCOPE);
  readonly #options: ReaderOptions;
  readonly #pause: () => void;
  readonly #scopes: Scope[] = [];
  #scope = ROOT_SCOPE;
  #room = BATCH;
  #inEmptyElement = false;
  #diagnostics: Diagnostic[] | undefined;
  /** White space that is ignored unless the same run turns out to have other text. */
  #held: ReaderNode[] = [];

  constructor(options: ReaderOptions, pause: () => void) {
    this.#options = options;
    this.#pause = pause;
  }

  /** Keeps a diagnostic for the next node. */
  report(diagnostic: Diagnostic): void {
    this.#diagnostics ??= [];
    this.#diagnostics.push(diagnostic);
  }

  /** Appends the node that stands for the end of the document. */
  finish(): void {
    this.#append(new ReaderNode('none', 0, ROOT_SCOPE));
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  doctype(doctype: Doctype): void {
    this.#named('doctype', doctype.name, doctype.internalSubset ?? '').doctype = doctype;
  }

  startElement(tag: StartTag): void {
    const parent = this.#scope;
    let scope = tag.namespaces === parent.namespaces ? parent : { ...parent, namespaces: tag.namespaces };
    const count = tag.attributeCount;
    const attributes: ReaderAttribute[] | undefined = count > 0 ? new Array(count) : undefined;
    for (let i = 0; attributes && i < count; i++) {
      const name = tag.attributeName(i);
      const value = tag.attributeValue(i);
      const isSpecified = tag.isSpecified(i);
      attributes[i] = { name, value, line: tag.attributeLine(i), column: tag.attributeColumn(i), isSpecified };
      if (name.qualifiedName === 'xml:space') scope = { ...scope, preservesSpace: value === 'preserve' };
      else if (name.qualifiedName === 'xml:lang') scope = { ...scope, lang: value };
    }
    this.#scope = scope;
    const node = this.#node('element');
    node.name = tag.name;
    node.isEmpty = this.#inEmptyElement = tag.isEmpty;
    if (attributes) node.attributes = attributes;
    this.#scopes.push(parent);
    this.#append(node);
  }

  endElement(name: Name): void {
    const parent = this.#scopes.pop() as Scope;
    if (!this.#inEmptyElement) {
      const node = this.#node('end-element');
      node.name = name;
      this.#append(node);
    } else if (this.#diagnostics) {
      this.last.diagnostics = [...(this.last.diagnostics ?? []), ...this.#diagnostics];
      this.#diagnostics = undefined;
    }
    this.#inEmptyElement = false;
    this.#scope = parent;
  }

  text(text: TextEvent): void {
    const isSpace = text.isWhitespace && !this.#scope.preservesSpace;
    const node = this.#node(text.isCData ? 'cdata' : isSpace ? 'whitespace' : 'text');
    node.value = text.value;
    this.#room -= node.value.length >> 8;
    if (this.#options.ignoreWhitespace && !this.#isInRun && !text.isCData) {
      if (node.type === 'whitespace') {
        this.#held.push(node);
        return;
      }
      for (const held of this.#held) this.#appendText(held, false);
    }
    this.#appendText(node, text.isContinuation);
  }

  comment(text: string): void {
    if (this.#options.ignoreComments) return;
    const node = this.#node('comment');
    node.value = text;
    this.#append(node);
  }

  processingInstruction(target: string, data: string): void {
    if (!this.#options.ignoreProcessingInstructions) this.#named('processing-instruction', target, data);
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    if (!inAttribute) this.#named('entity-reference', name, '');
  }

  get #isInRun(): boolean {
    return this.last.type === 'text' || this.last.type === 'whitespace';
  }

  #named(type: ReaderNodeType, name: string, value: string): ReaderNode {
    const node = this.#node(type);
    node.name = (this.context as EventContext).nameTable.intern('', name);
    node.value = value;
    this.#append(node);
    return node;
  }

  #node(type: ReaderNodeType): ReaderNode {
    const context = this.context as EventContext;
    const node = new ReaderNode(type, this.#scopes.length, this.#scope);
    node.line = context.line;
    node.column = context.column;
    node.endLine = context.endLine;
    node.endColumn = context.endColumn;
    node.file = context.file;
    node.baseUrl = context.baseUrl;
    return node;
  }

  #appendText(node: ReaderNode, isContinuation: boolean): void {
    node.isContinuation = node.type === 'cdata' ? isContinuation : this.#isInRun;
    this.#append(node);
  }

  #append(node: ReaderNode): void {
    if (this.#held.length > 0) this.#held = [];
    node.serial = this.last.serial + 1;
    node.diagnostics = this.#diagnostics;
    this.#diagnostics = undefined;
    this.last.next = node;
    this.last = node;
    if (--this.#room <= 0) {
      this.#room = BATCH;
      this.#pause();
    }
  }
}
