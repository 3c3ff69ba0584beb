import {
  type Diagnostic,
  type Doctype,
  type EventContext,
  type EventSink,
  type Name,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
} from '@xylem/base';
import { type PathStep, pathOf, SiblingCounter } from '../element-path.js';

interface Element extends PathStep {
  readonly parent: Element | undefined;
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

const FLUSH_AT = 1 << 16;

export const escapeText = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);

/**
 * A document written out again for libxml2: UTF-8, entities expanded, with nothing left to load. Its only line ends are
 * one in each start tag, so a line number from libxml2 tells the element, whose true place is kept here.
 */
export class Transcript implements EventSink {
  file: string | undefined;
  #context!: EventContext;
  readonly #chunks: Buffer[] = [];
  #text = '';
  readonly #elements: Element[] = [];
  readonly #siblings = new Map<string, SiblingCounter>();
  #open: Element | undefined;
  #depth = 0;

  /** `locations` is for a schema: by element number, the attribute to set in place of the one that is there. */
  constructor(private readonly locations?: ReadonlyMap<number, [name: string, value: string]>) {}

  bytes(): Uint8Array {
    return Buffer.concat([...this.#chunks, Buffer.from(this.#text)]);
  }

  placeOf(index: number | undefined): Partial<Diagnostic> {
    const element = index === undefined ? undefined : this.#elements[index];
    if (!element) return { file: this.file };
    const { file, line, column, name } = element;
    const path = pathOf(element);
    return line
      ? { file, line, column, endLine: line, endColumn: column + 1 + [...name].length, path }
      : { file, path };
  }

  startDocument(context: EventContext): void {
    this.#context = context;
    this.file = context.file;
  }

  /** Values of type xs:ENTITY need the names of unparsed entities. */
  doctype({ name, dtd }: Doctype): void {
    const unparsed = [...dtd.entities.values()].filter((entity) => entity.notation !== undefined);
    const declarations = unparsed.map(
      (entity) => `<!ENTITY ${entity.name} SYSTEM "unparsed" NDATA ${entity.notation}>`,
    );
    if (unparsed.length > 0) this.#write(`<!DOCTYPE ${name} [${declarations.join('')}]>`);
  }

  startElement(tag: StartTag): void {
    const name = tag.name.qualifiedName;
    const location = this.locations?.get(this.#elements.length);
    let markup = `<${name}\n`;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { qualifiedName, namespaceURI, localName } = tag.attributeName(i);
      if (qualifiedName === location?.[0]) continue;
      if (this.locations && namespaceURI === XML_NAMESPACE && localName === 'base') continue;
      markup += ` ${qualifiedName}="${escapeText(tag.attributeValue(i))}"`;
    }
    this.#write(location ? `${markup} ${location[0]}="${location[1]}">` : `${markup}>`);

    const siblings = this.#siblings.get(name) ?? new SiblingCounter();
    this.#siblings.set(name, siblings);
    const { file, line, column } = this.#context;
    const parent = this.#open;
    this.#open = { name, position: siblings.next(parent, this.#depth++), parent, file, line, column };
    this.#elements.push(this.#open);
  }

  endElement(name: Name): void {
    this.#write(`</${name.qualifiedName}>`);
    this.#open = this.#open?.parent;
    this.#depth--;
  }

  text(text: TextEvent): void {
    this.#write(escapeText(text.value));
  }

  #write(markup: string): void {
    this.#text += markup;
    if (this.#text.length < FLUSH_AT) return;
    this.#chunks.push(Buffer.from(this.#text));
    this.#text = '';
  }
}
