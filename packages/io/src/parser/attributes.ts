import type { EventSink, Name } from '@xylem/base';
import { type AttributeList, collapseSpaces, type DtdModel } from '../dtd/model.js';
import { encodeUtf8 } from '../encoding/utf8.js';
import type { Context } from './context.js';
import type { Entities } from './entities.js';
import { Input } from './input.js';
import type { Namespaces } from './namespaces.js';
import { clip } from './problems.js';
import type { RawName, RawNames } from './raw-names.js';
import { type Attribute, COLLAPSED, DEFAULTED, NOT_LITERAL, type Tag } from './tag.js';

/** Turns a scanned tag into a start tag event: unique attributes, normalised values, defaults and namespaces. */
export class AttributeResolver {
  private readonly defaultNames = new Map<string, RawName>();

  constructor(
    private readonly context: Context,
    private readonly names: RawNames,
    private readonly namespaces: Namespaces,
    private readonly entities: Entities,
    private readonly tag: Tag,
    private readonly sink: EventSink,
  ) {}

  /** `flags` are those of all attributes together. */
  resolve(flags: number): void {
    const { tag, namespaces } = this;
    const { attributes } = tag;
    const serial = ++this.names.tagCount;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { raw } = attributes[i];
      if (raw.seenInTag === serial) this.duplicate(i--, (other) => other.raw === raw);
      raw.seenInTag = serial;
    }
    if (flags & NOT_LITERAL) this.normalize();
    const { dtd } = this.entities;
    if (dtd !== undefined) this.applyDtd(dtd, serial);

    let prefixed = 0;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { raw, nameStart } = attributes[i];
      if (raw.declaresNamespace && this.context.namespaceAware) {
        if (!namespaces.declare(raw, tag.attributeValue(i), nameStart)) tag.remove(i--);
      } else if (raw.prefix !== '') {
        prefixed++;
      }
    }
    for (let i = 0; i < tag.attributeCount; i++) {
      const attribute = attributes[i];
      attribute.name = namespaces.attribute(attribute.raw, attribute.nameStart);
    }
    if (prefixed > 1 || this.context.options.recover) this.checkExpandedNames();
  }

  private normalize(): void {
    const { tag } = this;
    for (let i = 0; i < tag.attributeCount; i++) {
      const attribute = tag.attributes[i];
      if ((attribute.flags & NOT_LITERAL) === 0) continue;
      attribute.value = this.entities.attributeValue(tag.attributeValue(i), attribute.start, this.sink);
    }
  }

  private applyDtd(dtd: DtdModel, serial: number): void {
    const { tag } = this;
    if (tag.raw.dtd !== dtd) {
      tag.raw.dtd = dtd;
      tag.raw.attributeList = dtd.attributeList(tag.raw.text);
    }
    const list: AttributeList | undefined = tag.raw.attributeList;
    if (list === undefined) return;
    for (let i = 0; i < tag.attributeCount; i++) {
      const attribute = tag.attributes[i];
      if (!list.tokenized.has(attribute.raw.text)) continue;
      const value = tag.attributeValue(i);
      attribute.value = collapseSpaces(value);
      if (attribute.value !== value) attribute.flags |= COLLAPSED;
    }
    const at = tag.input.tokenStart;
    for (const { name, defaultValue } of list.defaults) {
      const raw = this.defaultName(name);
      if (raw.seenInTag === serial) continue;
      tag.add(raw, at, at, at, DEFAULTED).value = defaultValue;
      this.entities.charge(raw.length + (defaultValue as string).length, at);
    }
  }

  private defaultName(name: string): RawName {
    let raw = this.defaultNames.get(name);
    if (raw === undefined) {
      const input = new Input(undefined);
      input.append(encodeUtf8(name));
      raw = this.names.intern(input, 0, input.end);
      this.defaultNames.set(name, raw);
    }
    return raw;
  }

  /** Two prefixes may stand for one namespace. */
  private checkExpandedNames(): void {
    const { tag } = this;
    const seen = tag.attributeCount > 8 ? new Set<number>() : undefined;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { name } = tag.attributes[i];
      if (seen ? seen.has(name.expandedId) : this.isAmongFirst(name, i)) {
        this.duplicate(i--, (other) => other.name.expandedId === name.expandedId);
      }
      seen?.add(name.expandedId);
    }
  }

  private isAmongFirst(name: Name, count: number): boolean {
    for (let i = 0; i < count; i++) if (this.tag.attributes[i].name.expandedId === name.expandedId) return true;
    return false;
  }

  /** Reports the attribute at `index` and, when recovering, drops it. */
  private duplicate(index: number, isSame: (other: Attribute) => boolean): void {
    const { tag } = this;
    const { raw, nameStart } = tag.attributes[index];
    const first = tag.attributes.find(isSame) as Attribute;
    const { line, column } = this.context.position(first.nameStart);
    const sameName = first.raw === raw;
    const problem = {
      code: sameName ? 'wfc-unique-att-spec' : 'nsc-attributes-unique',
      message: sameName
        ? `<${clip(tag.raw.text)}> has the attribute "${clip(raw.text)}" twice`
        : `"${clip(first.raw.text)}" and "${clip(raw.text)}" are the same attribute, as both prefixes stand for one namespace`,
      hint: `The first is on line ${line}, column ${column}.`,
    };
    this.context.error(problem, nameStart, nameStart + raw.length);
    tag.remove(index);
  }
}
