import { isQName } from '@xylem/base';
import type { DoctypeOptions } from '@xylem/io';
import { CONTENT, type Convention } from '../objects/convention.js';
import { isNamespaceDeclaration } from '../objects/places.js';
import { badValue, describe } from '../problems.js';
import { type Fields, isFields, own, textOf } from '../values.js';
import type { Item, Markup, Outline, Pending, Shape } from './emitter.js';

/** Reads the keys of objects as a convention means them. */
export class ConventionShape implements Shape {
  private readonly names = new Set<string>();

  constructor(
    private readonly convention: Convention,
    private readonly isRoot = false,
  ) {}

  /** For the root element, whose key is its name even under `idAsKey`. */
  forRoot(): ConventionShape {
    return new ConventionShape(this.convention, true);
  }

  outline({ key, value: given }: Pending): Outline {
    const { idAsKey, keepOrder } = this.convention;
    const value = withToJson(given);
    const outline: Outline = { name: key, attributes: [], content: [], isInline: keepOrder === 'always' };
    const isName = this.isName(key);
    // Reading would take a child named id for the key, unless an attribute gives one.
    if (idAsKey && !this.isRoot && (!isName || (isFields(value) && own(value, 'id') !== undefined))) {
      outline.attributes.push(['id', key]);
      if (!isName) outline.name = 'item';
    } else if (!isName) {
      const hint = 'A name starts with a letter or "_", and goes on with letters, digits, "_", "-" and ".".';
      throw badValue('bad-name', `The key ${describe(key)} is not an XML name`, hint);
    }
    if (Array.isArray(value)) {
      const hint = 'Put the inner array in an object, whose key names its elements.';
      throw badValue('bad-value', 'An array here has no name for its elements', hint);
    }
    if (isFields(value)) this.addFields(outline, value);
    else this.addText(outline, value);
    return outline;
  }

  /** The nodes of a `#content` list. */
  items(list: unknown): Item[] {
    if (!Array.isArray(list)) throw badValue('bad-value', `${CONTENT} must be an array, not ${describe(list)}`);
    const items: Item[] = [];
    for (const node of list) {
      if (isFields(node)) for (const key of Object.keys(node)) this.addChildren(items, key, node[key]);
      else items.push(textOf(node));
    }
    return items;
  }

  addChildren(items: Item[], key: string, value: unknown): void {
    const shape = this.isRoot ? new ConventionShape(this.convention) : this;
    const isList = Array.isArray(value);
    const list = isList ? value : [value];
    for (let i = 0; i < list.length; i++) {
      if (list[i] === undefined) continue;
      items.push(markup(key, list[i]) ?? { key, value: list[i], position: isList ? i + 1 : 0, shape });
    }
  }

  private isName(key: string): boolean {
    if (this.names.has(key)) return true;
    if (!isQName(key)) return false;
    if (this.names.size < 10_000) this.names.add(key);
    return true;
  }

  private addFields(outline: Outline, fields: Fields): void {
    const { attributesKey, textKey, cdataKey, childrenKey, mergeAttributes, preserveRoot } = this.convention;
    const isWrapped = childrenKey !== '' && (preserveRoot || !this.isRoot);
    // Without a prefix to tell, single values beside text are attributes: as children they would make mixed content.
    const hasMergedText =
      mergeAttributes &&
      this.convention.attributePrefix === '' &&
      [textKey, CONTENT].some((key) => own(fields, key) !== undefined);
    const hasOwnKeys = childrenKey === '' || isWrapped;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      if (key === attributesKey && (!mergeAttributes || isFields(value))) {
        if (!isFields(value)) throw badValue('bad-value', `${key} must be an object, not ${describe(value)}`);
        for (const name of Object.keys(value)) this.addAttribute(outline, name, value[name]);
      } else if (isWrapped && key === childrenKey && isFields(value)) {
        for (const name of Object.keys(value)) this.addChildren(outline.content, name, value[name]);
      } else if (hasOwnKeys && key === textKey) {
        this.addText(outline, value);
      } else if (key === '#cdata' || (hasOwnKeys && key === cdataKey && key !== '')) {
        outline.content.unshift(markup('#cdata', value) as Markup);
      } else if (key === CONTENT) {
        outline.content = outline.content.concat(this.items(value));
        outline.isInline = true;
      } else {
        const name =
          this.attributeName(key) ?? (hasMergedText && !isFields(value) && !Array.isArray(value) ? key : undefined);
        if (name === undefined) this.addChildren(outline.content, key, value);
        else this.addAttribute(outline, name, value);
      }
    }
  }

  private attributeName(key: string): string | undefined {
    const { attributePrefix, mergeAttributes } = this.convention;
    if (isNamespaceDeclaration({ qualifiedName: key })) return key === 'xmlns:' ? 'xmlns' : key;
    if (!mergeAttributes) return undefined;
    // Without a prefix, only names that XML itself reserves for attributes can be told from children.
    if (attributePrefix === '') return /^(?:xml|xsi):/.test(key) ? key : undefined;
    return key.startsWith(attributePrefix) ? key.slice(attributePrefix.length) : undefined;
  }

  private addAttribute(outline: Outline, name: string, value: unknown): void {
    if (value !== undefined) outline.attributes.push([name, this.text(withToJson(value))]);
  }

  /** Text comes before the children, wherever its key is. */
  private addText(outline: Outline, value: unknown): void {
    const text = this.text(withToJson(value));
    if (text !== '') outline.content.unshift(text);
  }

  private text(value: unknown): string {
    if (value !== null) return textOf(value);
    return this.convention.typesAsString || this.convention.looseTypes ? '' : 'null';
  }
}

/** An instance that says how it wants to be data, as a decimal or a database id does. */
function withToJson(value: unknown): unknown {
  return isFields(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

function markup(key: string, value: unknown): Markup | undefined {
  if (key === '#cdata') return (writer) => writer.writeCData(textOf(value));
  if (key === '#comment') return (writer) => writer.writeComment(textOf(value));
  if (key[0] === '?') return (writer) => writer.writeProcessingInstruction(key.slice(1), textOf(value));
  if (key !== '#doctype') return undefined;
  if (!isFields(value) || !value.name || Object.values(value).some((part) => typeof (part ?? '') !== 'string')) {
    throw badValue('bad-doctype', '#doctype must be an object of strings: name, publicId, systemId, internalSubset');
  }
  return (writer) => writer.writeDoctype(value.name as string, value as DoctypeOptions);
}
