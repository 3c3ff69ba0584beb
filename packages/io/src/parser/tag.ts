import type { Name, NamespaceScope, Range, StartTag } from '@xylem/base';
import type { Input } from './input.js';
import type { RawName } from './raw-names.js';

export const NOT_ASCII = 1;
/** Holds a reference, or white space other than spaces. */
export const NOT_LITERAL = 2;
export const DEFAULTED = 4;
export const COLLAPSED = 8;

/** One attribute of the current tag. These are reused, so that a tag allocates nothing. */
export class Attribute {
  raw = undefined as unknown as RawName;
  name = undefined as unknown as Name;
  nameStart = 0;
  start = 0;
  end = 0;
  flags = 0;
  value: string | undefined = undefined;
}

export class Tag implements StartTag {
  raw = undefined as unknown as RawName;
  name = undefined as unknown as Name;
  isEmpty = false;
  attributeCount = 0;
  readonly attributes: Attribute[] = [];
  /** All on one line and in ASCII, so that columns are offsets. */
  isPlain = true;

  constructor(
    public input: Input,
    public namespaces: NamespaceScope,
  ) {}

  add(raw: RawName, nameStart: number, start: number, end: number, flags: number): Attribute {
    if (this.attributeCount === this.attributes.length) this.attributes.push(new Attribute());
    const attribute = this.attributes[this.attributeCount++];
    attribute.raw = raw;
    attribute.nameStart = nameStart;
    attribute.start = start;
    attribute.end = end;
    attribute.flags = flags;
    attribute.value = undefined;
    return attribute;
  }

  remove(index: number): void {
    this.attributes.push(...this.attributes.splice(index, 1));
    this.attributeCount--;
  }

  attributeName(index: number): Name {
    return this.attributes[index].name;
  }

  attributeValue(index: number): string {
    const attribute = this.attributes[index];
    const { start, end } = attribute;
    attribute.value ??= attribute.flags & NOT_ASCII ? this.input.string(start, end) : this.input.ascii(start, end);
    return attribute.value;
  }

  isSpecified(index: number): boolean {
    return (this.attributes[index].flags & DEFAULTED) === 0;
  }

  wasCollapsed(index: number): boolean {
    return (this.attributes[index].flags & COLLAPSED) !== 0;
  }

  attributeLine(index: number): number {
    return this.isPlain ? this.input.anchor.tokenLine : this.input.locate(this.attributes[index].nameStart);
  }

  attributeColumn(index: number): number {
    const { input } = this;
    const offset = this.attributes[index].nameStart;
    if (this.isPlain && input.anchor === input) return input.tokenColumn + offset - input.tokenStart;
    input.locate(offset);
    return input.column;
  }

  attributeValueRange(index: number): Range {
    const { input } = this;
    const line = input.locate(this.attributes[index].start);
    const column = input.column;
    const endLine = input.locate(this.attributes[index].end);
    return { line, column, endLine, endColumn: input.column };
  }
}
