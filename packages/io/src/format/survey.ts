import type { Doctype, Dtd, EventContext, EventSink, Name, StartTag, TextEvent } from '@xylem/base';

// What an element directly holds.
const ELEMENTS = 1;
/** Text, CDATA or a reference. */
const TEXT = 2;
const LINE_BREAK = 4;
const LEADING_SPACE = 8;
const INNER_SPACE = 16;
/** By `xml:space`, the DTD or the vocabulary. */
const PRESERVED = 32;

/** Elements of common vocabularies in which white space between children is shown, even where there is no other text. */
const PROSE: ReadonlyMap<string, RegExp> = new Map([
  ['http://www.w3.org/1999/xhtml', /^(p|h[1-6]|pre|textarea|a|span|b|i|u|em|strong|code|label|button|dt|caption)$/],
  ['http://www.w3.org/2000/svg', /^text$/],
  ['urn:oasis:names:tc:opendocument:xmlns:text:1.0', /^[ph]$/],
]);

/** The first reading, which finds out where white space is only layout. It keeps one byte for each element. */
export class Survey implements EventSink {
  context!: EventContext;
  #flags = new Uint8Array(1024);
  #count = 0;
  readonly #open: number[] = [];
  readonly #mixedNames = new Set<string>();
  #dtd: Dtd | undefined;

  /** Whether the white space between the children of the document's element number `index` may be changed. */
  isLayout(index: number, name: Name): boolean {
    const flags = this.#flags[index];
    if ((flags & (ELEMENTS | TEXT | PRESERVED)) !== ELEMENTS) return false;
    if (flags & LINE_BREAK) return true;
    // One line without text may still be prose: <p><b>two</b> <i>words</i></p>.
    return (flags & (LEADING_SPACE | INNER_SPACE)) !== INNER_SPACE && !this.#mixedNames.has(name.qualifiedName);
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  doctype({ dtd }: Doctype): void {
    this.#dtd = dtd;
  }

  startElement(tag: StartTag): void {
    this.#mark(ELEMENTS);
    if (this.#count === this.#flags.length) {
      const larger = new Uint8Array(this.#count * 2);
      larger.set(this.#flags);
      this.#flags = larger;
    }
    this.#open.push(this.#count++);
    if (this.#dtd?.elements.get(tag.name.qualifiedName)?.content.kind === 'mixed') this.#mark(PRESERVED);
    if (PROSE.get(tag.name.namespaceURI)?.test(tag.name.localName)) this.#mark(PRESERVED);
    for (let i = 0; i < tag.attributeCount; i++) {
      const isSpace = tag.attributeName(i).qualifiedName === 'xml:space';
      if (isSpace && tag.attributeValue(i).trim() !== 'default') this.#mark(PRESERVED);
    }
  }

  endElement(name: Name): void {
    const flags = this.#flags[this.#open.pop() as number];
    if (flags & ELEMENTS && flags & TEXT) this.#mixedNames.add(name.qualifiedName);
  }

  text(text: TextEvent): void {
    const flags = this.#flags[this.#open[this.#open.length - 1]];
    if (!text.isWhitespace || text.isCData || text.hasReferences) this.#mark(TEXT);
    else if (flags & (TEXT | LINE_BREAK)) return;
    else if (text.value.includes('\n')) this.#mark(LINE_BREAK);
    else this.#mark(flags & ELEMENTS ? INNER_SPACE : LEADING_SPACE);
  }

  skippedEntity(_name: string, inAttribute: boolean): void {
    if (!inAttribute) this.#mark(TEXT);
  }

  #mark(flag: number): void {
    if (this.#open.length > 0) this.#flags[this.#open[this.#open.length - 1]] |= flag;
  }
}
