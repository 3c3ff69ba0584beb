// Changes to the source text that touch only what they must.
import { escapeAttribute, escapeText } from '@xylem/io/escape';
import { failure, type Span } from '../shared/problems.js';
import type { AttributeExtent, Extent, Model } from './model.js';

export interface Splice extends Span {
  insert: string;
}

const at = (from: number, insert: string): Splice => ({ from, to: from, insert });

/** Splices for one element. */
export class Splicer {
  readonly #text: string;
  readonly #extent: Extent;
  readonly #name: string;
  readonly #attributes: AttributeExtent[];

  constructor(
    private readonly model: Model,
    private readonly id: number,
  ) {
    this.#text = model.text;
    this.#extent = model.extents[id];
    this.#name = model.elements[id].tagName;
    this.#attributes = model.attributesOf(this.#extent);
  }

  rename(name: string): Splice[] {
    const { from, close, to } = this.#extent;
    const starts = close === to ? [from + 1] : [from + 1, close + 2];
    return starts.map((start) => ({ from: start, to: start + this.#name.length, insert: name }));
  }

  setAttribute(name: string, value: string): Splice {
    const escaped = escapeAttribute(value);
    const old = this.#attributes.find((attribute) => attribute.name === name);
    if (!old) {
      return at(this.#attributes.at(-1)?.to ?? this.#extent.from + 1 + this.#name.length, ` ${name}="${escaped}"`);
    }
    const insert = this.#text[old.to - 1] === "'" ? escaped.replaceAll("'", '&apos;') : escaped;
    return { from: old.value, to: old.to - 1, insert };
  }

  renameAttribute(name: string, newName: string): Splice {
    const { from } = this.#written(name);
    return { from, to: from + name.length, insert: newName };
  }

  removeAttribute(name: string): Splice {
    const { space, to } = this.#written(name);
    return { from: space, to, insert: '' };
  }

  setText(value: string): Splice {
    return this.#setContent(escapeText(value));
  }

  /** `markup` gets the line end and indentation of the place, or '' where the source has none. */
  append(markup: (margin: string) => string): Splice {
    const { from, open, close, last, parent } = this.#extent;
    const { extents } = this.model;
    if (last > this.id) {
      const margin = this.#marginBefore(extents[this.id + 1].from);
      const closing = this.#marginBefore(close);
      return closing ? at(close - closing.length, margin + markup(margin)) : at(close, markup(''));
    }
    if (this.#text.slice(open, close).trim() !== '') return at(close, markup(''));
    const own = this.id === 0 ? '\n' : this.#marginBefore(from);
    const outer = parent < 0 ? '' : this.#marginBefore(extents[parent].from);
    const margin = own && own + (own.slice(outer.length || 1) || '  ');
    return this.#setContent(margin + markup(margin) + own);
  }

  insertAfter(markup: string): Splice {
    return at(this.#extent.to, this.#marginBefore(this.#extent.from) + markup);
  }

  /** With its line, if it has one to itself. */
  remove(): Splice {
    const { from, to } = this.#extent;
    return { from: this.#text[to] === '\n' ? from - this.#marginBefore(from).length : from, to, insert: '' };
  }

  #setContent(markup: string): Splice {
    const { open, close, to } = this.#extent;
    if (close < to) return { from: open, to: close, insert: markup };
    return { from: to - 2, to, insert: `>${markup}</${this.#name}>` };
  }

  #marginBefore(offset: number): string {
    let start = offset - 1;
    while (this.#text[start] === ' ' || this.#text[start] === '\t') start--;
    return this.#text[start] === '\n' ? this.#text.slice(start, offset) : '';
  }

  #written(name: string): AttributeExtent {
    const found = this.#attributes.find((attribute) => attribute.name === name);
    if (found) return found;
    throw failure('default-attribute', `The attribute "${name}" is a default of the DTD, and is not in the source`);
  }
}
