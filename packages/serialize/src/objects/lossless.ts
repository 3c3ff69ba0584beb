import type { Doctype, EventContext, StartTag, TextEvent } from '@xylem/base';
import type { Fields } from '../values.js';
import { CONTENT, LOSSLESS, LOSSLESS_VERSION } from './convention.js';
import type { ValueBuilder } from './value-builder.js';

interface Open {
  key: string;
  attributes: Fields | undefined;
  content: unknown[];
}

/** Builds the lossless format, in which every node is an item of a `#content` list. */
export class LosslessBuilder implements ValueBuilder {
  value: unknown = undefined;
  key = '';
  private readonly head: Fields = { [LOSSLESS]: LOSSLESS_VERSION };
  private readonly open: Open[] = [];
  private content: unknown[] = [];

  constructor(private readonly isWholeDocument: boolean) {}

  startDocument({ declaration }: EventContext): void {
    if (!declaration) return;
    const { version, standalone } = declaration;
    this.head['#declaration'] = standalone === undefined ? { version } : { version, standalone };
  }

  doctype({ name, publicId, systemId, internalSubset }: Doctype): void {
    const parts = Object.entries({ name, publicId, systemId, internalSubset });
    this.content.push({ '#doctype': Object.fromEntries(parts.filter(([, part]) => part !== undefined)) });
  }

  startElement(tag: StartTag): void {
    const attributes: [string, string][] = [];
    if (this.open.length === 0 && !this.isWholeDocument) {
      for (const [prefix, uri] of tag.namespaces.bindings()) {
        if (prefix !== 'xml') attributes.unshift([prefix ? `@xmlns:${prefix}` : '@xmlns', uri]);
      }
    }
    for (let i = 0; i < tag.attributeCount; i++) {
      attributes.push([`@${tag.attributeName(i).qualifiedName}`, tag.attributeValue(i)]);
    }
    const key = tag.name.qualifiedName;
    this.open.push({ key, attributes: attributes[0] && Object.fromEntries(attributes), content: this.content });
    this.content = [];
  }

  endElement(): void {
    const { key, attributes, content: outer } = this.open.pop() as Open;
    const { content } = this;
    const isText = content.length === 1 && typeof content[0] === 'string';
    this.key = key;
    if (content.length === 0) this.value = attributes ?? '';
    else if (isText) this.value = attributes ? Object.assign(attributes, { '#text': content[0] }) : content[0];
    else this.value = Object.assign(attributes ?? {}, { [CONTENT]: content });
    this.content = outer;
    if (this.open.length > 0 || this.isWholeDocument) outer.push({ [key]: this.value });
  }

  text({ value, isCData, isContinuation }: TextEvent): void {
    const { content } = this;
    const last = content.at(-1);
    if (isCData && isContinuation) (last as Fields)['#cdata'] += value;
    else if (isCData) content.push({ '#cdata': value });
    else if (typeof last === 'string') content[content.length - 1] = last + value;
    else content.push(value);
  }

  comment(text: string): void {
    this.content.push({ '#comment': text });
  }

  processingInstruction(target: string, data: string): void {
    this.content.push({ [`?${target}`]: data });
  }

  document(): unknown {
    return { ...this.head, [CONTENT]: this.content };
  }
}
