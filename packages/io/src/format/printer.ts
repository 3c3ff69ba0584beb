import { type EventContext, type EventSink, type StartTag, type TextEvent, XmlError } from '@xylem/base';
import { Utf8Buffer } from '../writer/utf8-buffer.js';
import type { Survey } from './survey.js';

/** A quoted value, or the white space between the parts of a tag with what it touches. */
const TAG_PART = /"[^"]*"|'[^']*'|[ \t\n]*(=|\/?>$)[ \t\n]*|[ \t\n]+/g;
const UNTIDY = /[\t\n]| [ =/>]|= /;

/** The second reading, which copies the markup as written and lays out the white space between it. */
export class Printer implements EventSink {
  readonly #survey: Survey;
  readonly #indent: string;
  #context!: EventContext;
  readonly #out = new Utf8Buffer();
  #elements = 0;
  #depth = 0;
  /** How many of the open elements are copied as they are. */
  #verbatim = 0;
  #inEmptyElement = false;
  /** Nothing was printed yet in the current element or the document. */
  #isFirst = true;
  /** Line breaks in the source since the last node. */
  #breaks = 0;
  #lastTopLine = 0;

  constructor(survey: Survey, indent: string) {
    this.#survey = survey;
    this.#indent = indent;
  }

  /** Removes and returns the text so far. Lines end in line feeds. */
  take(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.#out.take());
  }

  startDocument(context: EventContext): void {
    this.#context = context;
    if (context.declaration) this.#node(context.markup());
  }

  doctype(): void {
    this.#node(this.#context.markup());
  }

  comment(): void {
    this.#node(this.#context.markup());
  }

  processingInstruction(): void {
    this.#node(this.#context.markup());
  }

  startElement(tag: StartTag): void {
    const markup = this.#context.markup();
    const isLayout = this.#verbatim === 0 && this.#survey.isLayout(this.#elements, tag.name);
    this.#node(this.#verbatim === 0 && UNTIDY.test(markup) ? this.#tidy(markup) : markup);
    if (!isLayout) this.#verbatim++;
    this.#elements++;
    this.#depth++;
    this.#isFirst = true;
    this.#inEmptyElement = tag.isEmpty;
  }

  endElement({ qualifiedName }: StartTag['name']): void {
    this.#depth--;
    if (this.#verbatim === 0) this.#breakLine();
    else this.#verbatim--;
    if (!this.#inEmptyElement) this.#out.text(this.#verbatim > 0 ? this.#context.markup() : `</${qualifiedName}>`);
    if (this.#depth === 0) this.#lastTopLine = this.#context.endLine;
    this.#inEmptyElement = this.#isFirst = false;
    this.#breaks = 0;
  }

  text(text: TextEvent): void {
    if (this.#verbatim > 0) {
      this.#out.text(text.isCData || text.hasReferences ? this.#context.markup() : text.value);
    } else if (text.isWhitespace) {
      const { value } = text;
      const first = value.indexOf('\n');
      if (first >= 0) this.#breaks += value.includes('\n', first + 1) ? 2 : 1;
    } else {
      const message = 'The file changed while it was being formatted';
      throw new XmlError('failure', { code: 'source-changed', message, file: this.#context.file });
    }
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    if (!inAttribute) this.#out.text(`&${name};`);
  }

  endDocument(): void {
    this.#out.text('\n');
  }

  #node(markup: string): void {
    if (this.#verbatim === 0) {
      if (this.#depth === 0) {
        // White space outside the root element makes no events.
        this.#breaks = this.#context.line - this.#lastTopLine;
        this.#lastTopLine = this.#context.endLine;
      }
      if (!this.#isFirst && this.#breaks > 1) this.#out.text('\n');
      if (!this.#isFirst || this.#depth > 0) this.#breakLine();
      this.#isFirst = false;
      this.#breaks = 0;
    }
    this.#out.text(markup);
  }

  #breakLine(): void {
    this.#out.byte(0xa);
    for (let level = 0; level < this.#depth; level++) this.#out.text(this.#indent);
  }

  /** An attribute that began a line still does. */
  #tidy(tag: string): string {
    return tag.replace(TAG_PART, (part, punctuation?: string) => {
      if (part[0] === '"' || part[0] === "'") return part;
      return punctuation ?? (part.includes('\n') ? `\n${this.#indent.repeat(this.#depth + 2)}` : ' ');
    });
  }
}
