import { type Diagnostic, type Doctype, type Name, NamespaceScope, type Range, type StartTag } from '@xylem/base';

/** `none` is before the first node and after the last. White space under `xml:space="preserve"` is `text`. */
export type ReaderNodeType =
  | 'none'
  | 'element'
  | 'end-element'
  | 'attribute'
  | 'text'
  | 'whitespace'
  | 'cdata'
  | 'comment'
  | 'processing-instruction'
  | 'doctype'
  | 'entity-reference';

export interface ReaderAttribute {
  readonly name: Name;
  readonly value: string;
  readonly line: number;
  readonly column: number;
  readonly isSpecified: boolean;
}

/** What an element passes on to its content. Shared until an element changes it. */
export interface Scope {
  readonly namespaces: NamespaceScope;
  readonly preservesSpace: boolean;
  readonly lang: string;
}

export const ROOT_SCOPE: Scope = { namespaces: NamespaceScope.root, preservesSpace: false, lang: '' };
const NO_ATTRIBUTES: readonly ReaderAttribute[] = [];

/** An event, copied so that it outlives the parser's call. */
export class ReaderNode {
  name: Name | undefined = undefined;
  value = '';
  attributes = NO_ATTRIBUTES;
  isEmpty = false;
  /** A further piece of the text or CDATA section before it. */
  isContinuation = false;
  /** Counts the nodes of the document. */
  serial = 0;
  line = 0;
  column = 0;
  endLine = 0;
  endColumn = 0;
  file: string | undefined = undefined;
  baseUrl: string | undefined = undefined;
  doctype: Doctype | undefined = undefined;
  /** Reported when the reader gets here. */
  diagnostics: Diagnostic[] | undefined = undefined;
  next: ReaderNode | undefined = undefined;

  constructor(
    public type: ReaderNodeType,
    readonly depth: number,
    readonly scope: Scope,
  ) {}

  get isText(): boolean {
    return this.type === 'text' || this.type === 'whitespace' || this.type === 'cdata';
  }

  /** Whether content and an end tag follow. */
  get isOpen(): boolean {
    return this.type === 'element' && !this.isEmpty;
  }

  /** Whether this is the end tag of `element`, given that it comes no later. */
  closes(element: ReaderNode): boolean {
    return this.type === 'end-element' && this.depth === element.depth;
  }
}

/** An element node as a sink sees it. */
export class NodeTag implements StartTag {
  constructor(private readonly node: ReaderNode) {}

  get name(): Name {
    return this.node.name as Name;
  }
  get isEmpty(): boolean {
    return this.node.isEmpty;
  }
  get namespaces(): NamespaceScope {
    return this.node.scope.namespaces;
  }
  get attributeCount(): number {
    return this.node.attributes.length;
  }
  attributeName(index: number): Name {
    return this.node.attributes[index].name;
  }
  attributeValue(index: number): string {
    return this.node.attributes[index].value;
  }
  isSpecified(index: number): boolean {
    return this.node.attributes[index].isSpecified;
  }
  wasCollapsed(): boolean {
    return false;
  }
  attributeLine(index: number): number {
    return this.node.attributes[index].line;
  }
  attributeColumn(index: number): number {
    return this.node.attributes[index].column;
  }
  /** The name's range: the value's is too costly to keep for every attribute. */
  attributeValueRange(index: number): Range {
    const { line, column, name } = this.node.attributes[index];
    return { line, column, endLine: line, endColumn: column && column + name.qualifiedName.length };
  }
}
