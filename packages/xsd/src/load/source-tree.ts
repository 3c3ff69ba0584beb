import {
  type EventContext,
  type EventSink,
  type Name,
  type NamespaceScope,
  type StartTag,
  type TextEvent,
  XSD_NAMESPACE,
} from '@xylem/base';
import { MAX_NESTING, tooComplex } from '../limits.js';

export interface SourceAttribute {
  readonly name: Name;
  readonly value: string;
  readonly line: number;
  readonly column: number;
}

/** An element of a schema document, as written. */
export interface SourceElement {
  readonly name: Name;
  readonly attributes: readonly SourceAttribute[];
  children: SourceElement[];
  readonly scope: NamespaceScope;
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** Text that should not be there. */
  text: string;
  /** Of its annotations. */
  documentation: string | undefined;
  /** It starts with an annotation that is plainly correct, and that is therefore not among its children. */
  isAnnotated: boolean;
}

const NONE: never[] = [];

/** Large schemas are mostly annotations, so of those it keeps as little as it can. */
export class SourceTreeBuilder implements EventSink {
  root: SourceElement | undefined = undefined;
  baseUrl: string | undefined = undefined;
  private context = undefined as unknown as EventContext;
  private readonly open: SourceElement[] = [];
  /** Levels within `documentation`, `appinfo` or a foreign element, counting that element. */
  private opaque = 0;
  /** The pieces of the `documentation` being read, if its text is wanted. */
  private pieces: string[] | undefined = undefined;

  constructor(private readonly keepsDocumentation: boolean) {}

  startDocument(context: EventContext): void {
    this.context = context;
    this.baseUrl = context.baseUrl;
  }

  startElement(tag: StartTag): void {
    if (this.opaque > 0) this.opaque++;
    else this.startSchemaElement(tag);
  }

  ignoresContent(): boolean {
    return this.opaque > 0 && !this.pieces;
  }

  endElement(): void {
    if (this.opaque === 0) this.endSchemaElement();
    else if (--this.opaque === 0 && this.pieces) this.endDocumentation(this.pieces);
  }

  text(text: TextEvent): void {
    if (this.pieces) this.pieces.push(text.isWhitespace && text.value.includes('\n') ? '\n' : text.value);
    else if (this.opaque === 0 && !text.isWhitespace) this.open[this.open.length - 1].text += text.value;
  }

  private startSchemaElement(tag: StartTag): void {
    const { open } = this;
    const { localName, namespaceURI } = tag.name;
    const parent = open.length > 0 ? open[open.length - 1] : undefined;
    const isOwn = namespaceURI === XSD_NAMESPACE;
    const isNote = isOwn && (localName === 'documentation' || localName === 'appinfo');
    const isAnnotation = isNote && open.length > 1 && parent?.name.localName === 'annotation';
    if (isNote || !isOwn) this.opaque = 1;
    if (isAnnotation && localName === 'documentation') {
      // An assertion's documentation is part of its error message.
      if (this.keepsDocumentation || open[open.length - 2].name.localName === 'assert') this.pieces = [];
    }
    if (isAnnotation && tag.attributeCount === 0) return;

    const element = this.create(tag);
    if (!parent) this.root = element;
    else if (parent.children === NONE) parent.children = [element];
    else parent.children.push(element);
    if (this.opaque === 0) open.push(element);
  }

  private create(tag: StartTag): SourceElement {
    const { file, line, column } = this.context;
    if (this.open.length >= MAX_NESTING) {
      throw tooComplex(`The schema nests its definitions more than ${MAX_NESTING} levels deep`, { file, line, column });
    }
    const count = tag.attributeCount;
    const attributes: SourceAttribute[] = count === 0 ? NONE : new Array(count);
    for (let i = 0; i < count; i++) {
      attributes[i] = {
        name: tag.attributeName(i),
        value: tag.attributeValue(i),
        line: tag.attributeLine(i),
        column: tag.attributeColumn(i),
      };
    }
    const { name, namespaces: scope } = tag;
    return {
      name,
      attributes,
      children: NONE,
      scope,
      file,
      line,
      column,
      text: '',
      documentation: undefined,
      isAnnotated: false,
    };
  }

  private endSchemaElement(): void {
    const { open } = this;
    const element = open.pop() as SourceElement;
    if (element.attributes !== NONE || element.children !== NONE || open.length === 0) return;
    const parent = open[open.length - 1];
    if (element.name.localName !== 'annotation' || element.text !== '') return;
    if (parent.children.length > 1 || parent.isAnnotated || parent.name.localName === 'annotation') return;
    parent.isAnnotated = true;
    parent.children = NONE;
  }

  private endDocumentation(pieces: string[]): void {
    const owner = this.open[this.open.length - 2];
    const text = pieces.join('').trim();
    if (text !== '') owner.documentation = owner.documentation ? `${owner.documentation}\n\n${text}` : text;
    this.pieces = undefined;
  }
}
