import type { Diagnostic, Doctype, Name, NamespaceScope, XmlDeclaration } from '@xylem/base';
import type { Cursor } from './cursor.js';
import type { ReaderAttribute, ReaderNodeType } from './node.js';

/** What a reader tells about the node that it is on, and its moves among that node's attributes. */
export abstract class CurrentNode {
  readonly #cursor: Cursor;

  /** @internal */
  protected constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  get nodeType(): ReaderNodeType {
    return this.#cursor.attribute < 0 ? this.#cursor.node.type : 'attribute';
  }

  /** The interned name. Readers that share a `nameTable` give the same object for the same name. */
  get nodeName(): Name | undefined {
    return this.#focus.name;
  }

  /** As written, with its prefix; the target of a processing instruction. '' for a node without a name. */
  get name(): string {
    return this.#focus.name?.qualifiedName ?? '';
  }

  get localName(): string {
    return this.#focus.name?.localName ?? '';
  }

  get prefix(): string {
    return this.#focus.name?.prefix ?? '';
  }

  get namespaceURI(): string {
    return this.#focus.name?.namespaceURI ?? '';
  }

  /** '' for an element; see `readString`. */
  get value(): string {
    return this.#focus.value;
  }

  /** 0 for the root element. */
  get depth(): number {
    const { node, root, attribute } = this.#cursor;
    return node.type === 'none' ? 0 : node.depth - (root?.depth ?? 0) + (attribute < 0 ? 0 : 1);
  }

  get file(): string | undefined {
    return this.#cursor.node.file;
  }

  /** From 1; 0 where it is unknown. */
  get line(): number {
    return this.#focus.line;
  }

  get column(): number {
    return this.#focus.column;
  }

  /** On `<a/>`, which no `end-element` follows. */
  get isEmptyElement(): boolean {
    return this.#cursor.attribute < 0 && this.#cursor.node.isEmpty;
  }

  /** On an attribute that comes from the DTD. */
  get isDefault(): boolean {
    return this.#cursor.attribute >= 0 && !(this.#focus as ReaderAttribute).isSpecified;
  }

  /** Whether all nodes are read, or the reader is closed. */
  get eof(): boolean {
    return this.#cursor.isEnded;
  }

  get namespaces(): NamespaceScope {
    return this.#cursor.node.scope.namespaces;
  }

  /** The `xml:lang` in scope, or ''. */
  get xmlLang(): string {
    return this.#cursor.node.scope.lang;
  }

  /** Known from the first node on. */
  get declaration(): XmlDeclaration | undefined {
    return this.#cursor.queue.context?.declaration;
  }

  /** On a `doctype` node. */
  get doctype(): Doctype | undefined {
    return this.#cursor.node.doctype;
  }

  /** The schema's diagnostics and the parser's warnings, up to the current node. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#cursor.queue.diagnostics;
  }

  /** Namespace declarations count. */
  get attributeCount(): number {
    return this.#cursor.node.attributes.length;
  }

  /** By index, by name as written, or by local name and namespace. */
  getAttribute(name: string | number, namespaceURI?: string): string | undefined {
    const index = this.#indexOf(name, namespaceURI);
    return index < 0 ? undefined : this.#cursor.node.attributes[index].value;
  }

  moveToAttribute(name: string | number, namespaceURI?: string): boolean {
    const index = this.#indexOf(name, namespaceURI);
    if (index >= 0) this.#cursor.attribute = index;
    return index >= 0;
  }

  moveToFirstAttribute(): boolean {
    return this.moveToAttribute(0);
  }

  /** From the element itself, moves to its first attribute. */
  moveToNextAttribute(): boolean {
    return this.moveToAttribute(this.#cursor.attribute + 1);
  }

  /** Returns whether the reader was on an attribute. */
  moveToElement(): boolean {
    const wasOnAttribute = this.#cursor.attribute >= 0;
    this.#cursor.attribute = -1;
    return wasOnAttribute;
  }

  get #focus(): { name: Name | undefined; value: string; line: number; column: number } {
    const { node, attribute } = this.#cursor;
    return attribute < 0 ? node : node.attributes[attribute];
  }

  #indexOf(name: string | number, namespaceURI: string | undefined): number {
    const { attributes } = this.#cursor.node;
    if (typeof name === 'number') return name in attributes ? name : -1;
    for (let i = 0; i < attributes.length; i++) if (hasName(attributes[i].name, name, namespaceURI)) return i;
    return -1;
  }
}

/** Without a namespace, `name` is compared with the name as written. */
export function hasName(actual: Name, name: string, namespaceURI: string | undefined): boolean {
  if (namespaceURI === undefined) return actual.qualifiedName === name;
  return actual.localName === name && actual.namespaceURI === namespaceURI;
}
