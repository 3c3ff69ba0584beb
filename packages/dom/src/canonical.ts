// Canonical XML 1.0 (https://www.w3.org/TR/xml-c14n) and Exclusive XML Canonicalization (https://www.w3.org/TR/xml-exc-c14n)
import {
  type EventContext,
  type EventSink,
  type Name,
  NamespaceScope,
  type Replayable,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XmlError,
} from '@xylem/base';
import { type ParseOptions, parse } from '@xylem/io';
import { commentMarkup, processingInstructionMarkup } from '@xylem/io/escape';
import { Element } from './nodes/element.js';

export interface CanonicalOptions {
  /** Exclusive canonicalisation: an element declares only the namespaces that it uses. */
  exclusive?: boolean;
  withComments?: boolean;
  /** With `exclusive`, the prefixes to treat inclusively. The default namespace is `#default`. */
  inclusivePrefixes?: readonly string[];
}

type Attribute = readonly [name: Name, value: string];

/** The canonical form of a document, or of an element with what it inherits. Hash or save it as UTF-8. */
export function canonicalize(
  input: string | Uint8Array | Replayable,
  options: CanonicalOptions & Omit<ParseOptions, 'fragment'> = {},
): string {
  const writer = new CanonicalWriter(options);
  if (input instanceof Element && !options.exclusive) writer.inherited = inheritedXmlAttributes(input);
  parse(input, writer, options);
  return writer.take();
}

/** The sink behind `canonicalize`, for documents of any size: `take` the output as it grows. */
export class CanonicalWriter implements EventSink {
  /** @internal Attributes for the first element. */
  inherited: Attribute[] = [];
  readonly #options: CanonicalOptions;
  readonly #inclusivePrefixes: readonly string[];
  /** For each open element, the namespaces in scope in the input, and those declared in the output. */
  readonly #scopes: NamespaceScope[] = [];
  readonly #rendered: NamespaceScope[] = [];
  #context: EventContext | undefined;
  #isAfterRoot = false;
  /** Joined now and then: a string of millions of small pieces would keep the garbage collector busy. */
  #pieces: string[] = [];
  #output = '';

  constructor(options: CanonicalOptions = {}) {
    this.#options = options;
    this.#inclusivePrefixes = (options.inclusivePrefixes ?? []).map((prefix) => (prefix === '#default' ? '' : prefix));
  }

  /** Removes and returns the output so far. */
  take(): string {
    const output = this.#output + this.#pieces.join('');
    this.#pieces = [];
    this.#output = '';
    return output;
  }

  startDocument(context: EventContext): void {
    this.#context = context;
    this.#isAfterRoot = false;
  }

  startElement(tag: StartTag): void {
    const attributes = this.inherited;
    this.inherited = [];
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI !== XMLNS_NAMESPACE) attributes.push([name, tag.attributeValue(i)]);
    }
    let markup = `<${tag.name.qualifiedName}${this.#declarations(tag, attributes)}`;
    attributes.sort(([a], [b]) => byCodePoint(a.namespaceURI, b.namespaceURI) || byCodePoint(a.localName, b.localName));
    for (const [name, value] of attributes) markup += ` ${name.qualifiedName}="${this.#escape(value, IN_ATTRIBUTE)}"`;
    this.#write(`${markup}>`);
  }

  endElement(name: Name): void {
    this.#write(`</${name.qualifiedName}>`);
    this.#scopes.pop();
    this.#rendered.pop();
    this.#isAfterRoot = true;
  }

  text(text: TextEvent): void {
    this.#write(this.#escape(text.value, IN_TEXT));
  }

  comment(text: string): void {
    if (this.#options.withComments) this.#miscellany(commentMarkup(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#miscellany(processingInstructionMarkup(target, data));
  }

  skippedEntity(name: string): void {
    throw this.#error('unexpanded-entity', `Canonical XML needs the text of the entity &${name};`);
  }

  #write(markup: string): void {
    if (this.#pieces.push(markup) < 4096) return;
    this.#output += this.#pieces.join('');
    this.#pieces = [];
  }

  #miscellany(markup: string): void {
    if (this.#scopes.length > 0) this.#write(markup);
    else this.#write(this.#isAfterRoot ? `\n${markup}` : `${markup}\n`);
  }

  #declarations(tag: StartTag, attributes: Attribute[]): string {
    const declared = this.#declaredPrefixes(tag);
    const used = (): string[] => [tag.name.prefix, ...attributes.map(([name]) => name.prefix).filter(Boolean)];
    const candidates = this.#options.exclusive ? [...used(), ...this.#inclusivePrefixes] : declared;
    let rendered = this.#rendered.at(-1) ?? NamespaceScope.root;
    let markup = '';
    for (const prefix of candidates.sort(byCodePoint)) {
      const uri = tag.namespaces.lookup(prefix);
      if (uri === undefined || uri === rendered.lookup(prefix)) continue;
      markup += ` xmlns${prefix && `:${prefix}`}="${this.#escape(uri, IN_ATTRIBUTE)}"`;
      rendered = rendered.bind(prefix, uri);
    }
    this.#scopes.push(tag.namespaces);
    this.#rendered.push(rendered);
    return markup;
  }

  /** The prefixes whose binding may differ from the parent's. */
  #declaredPrefixes(tag: StartTag): string[] {
    const outer = this.#scopes.at(-1);
    const prefixes: string[] = [];
    for (let scope: NamespaceScope | undefined = tag.namespaces; scope && scope !== outer; scope = scope.parent) {
      if (scope.uri !== '' && !/^[a-z][a-z\d+.-]*:/i.test(scope.uri)) {
        const message = `Canonical XML is not defined for the relative namespace name "${scope.uri}"`;
        throw this.#error('relative-namespace', message);
      }
      prefixes.push(scope.prefix);
    }
    return prefixes;
  }

  #escape(text: string, pattern: RegExp): string {
    if (!UNUSUAL.test(text)) return text;
    return text.replace(pattern, (character) => {
      const reference = REFERENCES[character];
      if (reference !== undefined) return reference;
      const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      throw this.#error('illegal-character', `Canonical XML cannot hold the character U+${code}`);
    });
  }

  #error(code: string, message: string): XmlError {
    const { file, line, column } = this.#context ?? {};
    return new XmlError('failure', { code, message, file, line: line || undefined, column: column || undefined });
  }
}

const UNUSUAL = /[&<>"]|[^ -\ud7ff]/;
const IN_TEXT = /[&<>]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const IN_ATTRIBUTE = /[&<"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const REFERENCES: Record<string, string | undefined> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

/** Comparing strings would put U+10000 before U+FFFD. */
function byCodePoint(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  while (a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

/** The nearest `xml:` attributes of an element's ancestors that it does not have itself. */
function inheritedXmlAttributes(element: Element): Attribute[] {
  const found = new Map<string, Attribute>();
  for (let ancestor = element.parentElement; ancestor !== null; ancestor = ancestor.parentElement) {
    for (let i = 0; i < ancestor.attributeCount; i++) {
      const name = ancestor.attributeName(i);
      if (name.namespaceURI !== XML_NAMESPACE || found.has(name.localName)) continue;
      if (!element.hasAttributeNS(XML_NAMESPACE, name.localName))
        found.set(name.localName, [name, ancestor.attributeValue(i)]);
    }
  }
  return [...found.values()];
}
