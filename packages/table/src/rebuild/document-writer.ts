import { XSI_NAMESPACE } from '@xylem/base';
import type { XmlWriter } from '@xylem/io';
import type { Template } from './template.js';

type Values = (string | null)[];

const hasValue = ({ columns }: Template, values: Values): boolean => columns.some((column) => values[column] !== null);

/** Nests rows again: rows that follow one another with the same values for a parent go into one such element. */
export class DocumentWriter {
  /** For each open level, the row that opened it. */
  readonly #open: Values[] = [];

  constructor(
    private readonly out: XmlWriter,
    private readonly levels: Template[],
  ) {}

  /** Ends the elements that the row is not part of. False if that would be the root. */
  closeFor(values: Values): boolean {
    const open = this.#open;
    const depth = this.#depthOf(values);
    let level = 0;
    while (
      level < Math.min(open.length, depth) &&
      this.levels[level].columns.every((c) => open[level][c] === values[c])
    )
      level++;
    if (level === 0 && open.length > 0) return false;
    this.#closeTo(level);
    return true;
  }

  /** How many levels are open. */
  get depth(): number {
    return this.#open.length;
  }

  add(values: Values): void {
    for (const depth = this.#depthOf(values); this.#open.length <= depth; ) this.#openLevel(values);
  }

  end(): void {
    if (this.#open.length === 0)
      this.out.writeStartElement(this.levels[0].tag, this.levels[0].namespace).writeEndElement();
    this.#closeTo(0);
  }

  /** A row with nothing but a parent's values is a parent without records. */
  #depthOf(values: Values): number {
    const depth = this.levels.findLastIndex((level) => hasValue(level, values));
    return depth > 0 ? depth : this.levels.length - 1;
  }

  #openLevel(values: Values): void {
    const level = this.#open.push(values) - 1;
    const template = this.levels[level];
    this.#start(template, values);
    for (const child of template.children) {
      if (child === this.levels[level + 1]) break;
      this.#element(child, values);
    }
  }

  #closeTo(count: number): void {
    while (this.#open.length > count) {
      const values = this.#open.pop() as Values;
      const { children } = this.levels[this.#open.length];
      const next = children.indexOf(this.levels[this.#open.length + 1]);
      if (next >= 0) for (const child of children.slice(next + 1)) this.#element(child, values);
      this.out.writeEndElement();
    }
  }

  #start({ tag, namespace, attributes, text, declaration }: Template, values: Values, mayBeNil = false): void {
    const { out } = this;
    out.writeStartElement(tag, namespace);
    for (const attribute of attributes) {
      const value = values[attribute.column];
      if (value !== null) out.writeAttribute(attribute.tag, value, attribute.namespace || undefined);
    }
    const value = text === undefined ? null : values[text];
    if (value) out.writeText(value);
    if (value === null && mayBeNil && declaration?.nillable) out.writeAttribute('xsi:nil', 'true', XSI_NAMESPACE);
  }

  #element(template: Template, values: Values): void {
    if (!template.isRequired && !hasValue(template, values)) return;
    const isNil = !!template.declaration?.nillable && !template.children.some((child) => hasValue(child, values));
    const mayBeNil = isNil && (template.text !== undefined || !hasValue(template, values));
    this.#start(template, values, mayBeNil);
    if (!mayBeNil) for (const child of template.children) this.#element(child, values);
    this.out.writeEndElement();
  }
}
