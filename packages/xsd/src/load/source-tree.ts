import {
  type EventContext,
  type EventSink,
  type Name,
  type NamespaceScope,
  type StartTag,
  type TextEvent,
  XMLNS_NAMESPACE,
  XmlError,
  XSD_NAMESPACE,
} from '@xylem/base';

/** The builder recurses on the nesting of a schema document. */
const MAX_NESTING = 600;

export interface SourceAttribute {
  readonly name: Name;
  readonly value: string;
  readonly line: number;
  readonly column: number;
}

/** An element of a schema document, as written. The content of annotations is reduced to its text. */
export interface SourceElement {
  readonly name: Name;
  readonly attributes: readonly SourceAttribute[];
  readonly children: SourceElement[];
  readonly scope: NamespaceScope;
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The text of `documentation`; in other elements, text that should not be there. */
  text: string;
}

export class SourceTreeBuilder implements EventSink {
  root: SourceElement | undefined;
  baseUrl: string | undefined;
  private context!: EventContext;
  private readonly open: SourceElement[] = [];
  /** Levels within `documentation` or `appinfo`, counting that element. */
  private opaque = 0;
  private wantsText = false;
  /** What goes between the text so far and the next. */
  private gap = '';

  startDocument(context: EventContext): void {
    this.context = context;
    this.baseUrl = context.baseUrl;
  }

  startElement(tag: StartTag): void {
    if (this.opaque > 0) {
      this.opaque++;
      return;
    }
    const { context, open } = this;
    const { file, line, column } = context;
    if (open.length >= MAX_NESTING) {
      const message = `The schema nests its definitions more than ${MAX_NESTING} levels deep`;
      const hint = 'Give some of the inner types names, and refer to them.';
      throw new XmlError('failure', { code: 'schema-too-complex', message, hint, file, line, column });
    }
    const attributes: SourceAttribute[] = [];
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI === XMLNS_NAMESPACE) continue;
      attributes.push({
        name,
        value: tag.attributeValue(i),
        line: tag.attributeLine(i),
        column: tag.attributeColumn(i),
      });
    }
    const { name } = tag;
    const element = { name, attributes, children: [], scope: tag.namespaces, file, line, column, text: '' };
    if (open.length === 0) this.root = element;
    else open[open.length - 1].children.push(element);
    open.push(element);
    this.wantsText = name.localName === 'documentation';
    this.gap = '';
    if (this.wantsText || name.localName === 'appinfo' || name.namespaceURI !== XSD_NAMESPACE) this.opaque = 1;
  }

  endElement(): void {
    if (this.opaque > 0 && --this.opaque > 0) return;
    this.open.pop();
    this.wantsText = false;
  }

  text(text: TextEvent): void {
    if (this.opaque > 0 && !this.wantsText) return;
    if (text.isWhitespace) {
      this.gap = ' ';
      return;
    }
    this.open[this.open.length - 1].text += this.gap + text.value;
    this.gap = '';
  }
}
