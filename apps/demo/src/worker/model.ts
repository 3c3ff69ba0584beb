import { type EventContext, type EventSink, tee } from '@xylem/base';
import { type Document, type Element, TreeBuilder } from '@xylem/dom';
import { type ParseOptions, parse } from '@xylem/io';
import { countWhile, Locator } from '../shared/locator.js';
import type { Span } from '../shared/problems.js';

/** An element in the source. Its content is from `open` to `close`; both are `to` for `<a/>`. */
export interface Extent extends Span {
  open: number;
  close: number;
  parent: number;
  /** The number of its last descendant, or its own. */
  last: number;
  /** It comes from an entity, and the span is that of the reference. */
  inEntity: boolean;
}

/** An attribute in the source, after white space that begins at `space`. */
export interface AttributeExtent extends Span {
  name: string;
  space: number;
  /** Just after the opening quote. */
  value: number;
}

/** The DOM of a text, and where each element is in it. Elements are numbered in document order. */
export class Model {
  readonly document: Document;
  readonly elements: Element[];
  readonly extents: Extent[] = [];
  readonly locator: Locator;

  constructor(
    readonly text: string,
    options: ParseOptions,
  ) {
    this.locator = new Locator(text);
    const builder = new TreeBuilder();
    parse(text, tee(builder, this.#measure()), options);
    this.document = builder.document;
    this.elements = [...this.document.getElementsByTagName('*')];
  }

  /** Nothing for an element of another document. */
  extentOf(element: Element): Extent | undefined {
    const { elements } = this;
    const id = countWhile(elements.length, (i) => elements[i].documentOrder < element.documentOrder);
    return elements[id] === element ? this.extents[id] : undefined;
  }

  /** Those written in the start tag, which the parser has found well-formed. */
  attributesOf({ from, open }: Extent): AttributeExtent[] {
    const tag = this.text.slice(from, open);
    const pattern = /([ \t\n]+)([^ \t\n=]+)[ \t\n]*=[ \t\n]*("[^"]*"|'[^']*')/gy;
    pattern.lastIndex = tag.search(/[ \t\n]|$/);
    return Array.from(tag.matchAll(pattern), ({ 0: whole, 1: blank, 2: name, 3: quoted, index }) => {
      const [space, to] = [from + index, from + index + whole.length];
      return { name, space, from: space + blank.length, value: to - quoted.length + 1, to };
    });
  }

  #measure(): EventSink {
    const { extents, locator, text } = this;
    let context: EventContext;
    let parent = -1;
    let entityDepth = 0;
    let reference: Span;
    const here = (): Span =>
      entityDepth > 0
        ? reference
        : {
            from: locator.offset(context.line, context.column),
            to: locator.offset(context.endLine, context.endColumn),
          };
    return {
      startDocument(given) {
        context = given;
      },
      startEntity() {
        if (entityDepth++ > 0) return;
        const from = locator.offset(context.line, context.column);
        reference = { from, to: text.indexOf(';', from) + 1 };
      },
      endEntity() {
        entityDepth--;
      },
      startElement() {
        const { from, to } = here();
        extents.push({ from, open: to, close: to, to, parent, last: 0, inEntity: entityDepth > 0 });
        parent = extents.length - 1;
      },
      endElement() {
        const extent = extents[parent];
        if (!extent.inEntity && text[extent.open - 2] !== '/') ({ from: extent.close, to: extent.to } = here());
        extent.last = extents.length - 1;
        parent = extent.parent;
      },
    };
  }
}
