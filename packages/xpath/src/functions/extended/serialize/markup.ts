import {
  type EventSink,
  isWhitespace,
  type Name,
  NamespaceScope,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@xylem/base';
import { cdataMarkup, commentMarkup, escapeAttribute, escapeText, processingInstructionMarkup } from '@xylem/io/escape';
import { fail } from '../../../model/errors.js';
import { escapeHtmlUri } from '../uris.js';
import { expand } from './characters.js';
import * as html from './html.js';
import type { OutputParameters } from './parameters.js';

/** An element being written, or the top level. */
interface Frame {
  parent: Frame | undefined;
  depth: number;
  tagName: string;
  /** In lower case, for an element that is to be written as HTML; else ''. */
  htmlName: string;
  /** The namespaces that the output has declared. */
  scope: NamespaceScope;
  cdata: boolean;
  /** Whether white space may be added among its children, which is known only at its end. */
  indents: boolean;
  hasElements: boolean;
  /** The index of the part that will close its start tag. */
  tagEnd: number;
}

/** A place between tags: indentation if the frame allows it, and otherwise the white space that was there. */
interface Gap {
  frame: Frame;
  depth: number;
  original: string;
}

function attributeOf(tag: StartTag, namespace: string, localName: string): string | undefined {
  for (let i = 0; i < tag.attributeCount; i++) {
    const name = tag.attributeName(i);
    if (name.localName === localName && name.namespaceURI === namespace) return tag.attributeValue(i);
  }
  return undefined;
}

function quoteLiteral(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

/** The xml, xhtml and html output methods. */
export class MarkupWriter implements EventSink {
  readonly #parameters: OutputParameters;
  readonly #isHtml: boolean;
  readonly #parts: (string | Gap)[] = [];
  readonly #frames: Frame[] = [];
  #frame: Frame;
  #text = '';
  /** How deep the writer is inside an element that it leaves out. */
  #skipping = 0;

  constructor(parameters: OutputParameters) {
    const { method, version, encoding, standalone, indent } = parameters;
    this.#parameters = parameters;
    this.#isHtml = method === 'html';
    this.#frame = {
      parent: undefined,
      depth: 0,
      tagName: '',
      htmlName: '',
      scope: NamespaceScope.root,
      cdata: false,
      indents: indent,
      hasElements: false,
      tagEnd: -1,
    };
    if (!this.#isHtml && !parameters.omitXmlDeclaration) {
      const alone = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
      this.#parts.push(`<?xml version="${version}" encoding="${encoding}"${alone}?>`);
    }
  }

  startElement(tag: StartTag): void {
    const htmlName = this.#htmlName(tag.name);
    if (this.#skipping > 0 || this.#isReplacedMeta(htmlName, tag)) {
      this.#skipping++;
      return;
    }
    const parameters = this.#parameters;
    const parent = this.#frame;
    const tagName = this.#dropsPrefix(tag.name.namespaceURI) ? tag.name.localName : tag.name.qualifiedName;
    if (!parent.parent) this.#topLevelElement(tagName, htmlName);
    this.#gap(parent.depth);
    parent.hasElements = true;
    if (html.INLINE_ELEMENTS.has(htmlName)) parent.indents = false;
    const expandedName = `Q{${tag.name.namespaceURI}}${tag.name.localName}`;
    const frame: Frame = {
      parent,
      depth: parent.depth + 1,
      tagName,
      htmlName,
      scope: parent.scope,
      cdata: parameters.cdataSectionElements.has(expandedName) && !(this.#isHtml && htmlName),
      indents:
        !parameters.suppressIndentation.has(expandedName) &&
        !html.FORMATTED_ELEMENTS.has(htmlName) &&
        attributeOf(tag, XML_NAMESPACE, 'space') !== 'preserve',
      hasElements: false,
      tagEnd: this.#parts.length + 1,
    };
    this.#frame = frame;
    this.#frames.push(frame);
    this.#parts.push(`<${tagName}${this.#declarations(tag, frame)}${this.#attributes(tag, htmlName)}`, '>');
    if (htmlName === 'head' && parameters.includeContentType) {
      const content = escapeAttribute(`${parameters.mediaType}; charset=${parameters.encoding}`);
      this.#gap(frame.depth);
      frame.hasElements = true;
      this.#parts.push(
        `<${tagName.slice(0, -4)}meta http-equiv="Content-Type" content="${content}"${this.#isHtml ? '' : ' /'}>`,
      );
    }
  }

  endElement(): void {
    if (this.#skipping > 0) {
      this.#skipping--;
      return;
    }
    const frame = this.#frame;
    const isEmpty = this.#text === '' && this.#parts.length === frame.tagEnd + 1;
    frame.indents &&= frame.hasElements;
    if (!isEmpty) this.#gap(frame.depth - 1);
    this.#frame = frame.parent as Frame;
    if (isEmpty && html.VOID_ELEMENTS.has(frame.htmlName)) this.#parts[frame.tagEnd] = this.#isHtml ? '>' : ' />';
    else if (isEmpty && frame.htmlName === '') this.#parts[frame.tagEnd] = '/>';
    else this.#parts.push(`</${frame.tagName}>`);
  }

  text({ value }: Pick<TextEvent, 'value'>): void {
    if (this.#skipping === 0) this.#text += value;
  }

  comment(text: string): void {
    if (this.#skipping > 0) return;
    this.#gap(this.#frame.depth);
    this.#parts.push(commentMarkup(text, this.#parameters));
  }

  processingInstruction(target: string, data: string): void {
    if (this.#skipping > 0) return;
    if (this.#isHtml && data.includes('>')) fail('SERE0015', 'In HTML, a processing instruction cannot contain ">"');
    const markup = processingInstructionMarkup(target, data, this.#parameters);
    this.#gap(this.#frame.depth);
    this.#parts.push(this.#isHtml ? `${markup.slice(0, -2)}>` : markup);
  }

  finish(): string {
    if (this.#text !== '') this.#gap(0);
    for (const frame of this.#frames) frame.indents &&= (frame.parent as Frame).indents;
    const resolve = ({ frame, depth, original }: Gap, index: number): string => {
      if (!frame.indents) return original;
      return index === 0 ? '' : `\n${'  '.repeat(depth)}`;
    };
    return this.#parts.map((part, index) => (typeof part === 'string' ? part : resolve(part, index))).join('');
  }

  /** Writes the text that has gathered, or leaves room for indentation. */
  #gap(depth: number): void {
    const frame = this.#frame;
    const parameters = this.#parameters;
    const text = this.#text;
    this.#text = '';
    let original = text;
    if (text === '' || (this.#isHtml && html.RAW_TEXT_ELEMENTS.has(frame.htmlName)))
      original = expand(text, parameters, String);
    else if (frame.cdata) original = cdataMarkup(text, parameters);
    else original = expand(text, parameters, (run) => escapeText(run, parameters));
    if (!isWhitespace(text)) {
      frame.indents = false;
      if (!frame.parent) this.#requireDocument();
    }
    this.#parts.push(parameters.indent ? { frame, depth, original } : original);
  }

  #requireDocument(): void {
    const { doctypeSystem, standalone } = this.#parameters;
    if (this.#isHtml || (doctypeSystem === undefined && standalone === undefined)) return;
    fail('SEPM0004', 'With "doctype-system" or "standalone", the output must be a document with one root element');
  }

  /** Writes the document type declaration before the first. */
  #topLevelElement(tagName: string, htmlName: string): void {
    const { doctypePublic, doctypeSystem, htmlVersion } = this.#parameters;
    if (this.#frame.hasElements) this.#requireDocument();
    else if (doctypeSystem || (doctypePublic && this.#isHtml) || (htmlName === 'html' && htmlVersion >= 5)) {
      const isPublic = doctypePublic && (doctypeSystem || this.#isHtml);
      const keyword = isPublic ? ` PUBLIC ${quoteLiteral(doctypePublic)}` : doctypeSystem ? ' SYSTEM' : '';
      this.#gap(0);
      this.#parts.push(
        `<!DOCTYPE ${this.#isHtml ? 'html' : tagName}${keyword}${doctypeSystem ? ` ${quoteLiteral(doctypeSystem)}` : ''}>`,
      );
    }
  }

  #htmlName({ namespaceURI, localName }: Name): string {
    const { method, htmlVersion } = this.#parameters;
    if (method === 'xml' || (namespaceURI !== '' && namespaceURI !== html.XHTML_NAMESPACE)) return '';
    return htmlVersion >= 5 || this.#isHtml === (namespaceURI === '') ? localName.toLowerCase() : '';
  }

  #dropsPrefix(namespace: string): boolean {
    const { method, htmlVersion } = this.#parameters;
    return method !== 'xml' && htmlVersion >= 5 && html.UNPREFIXED_NAMESPACES.has(namespace);
  }

  #isReplacedMeta(htmlName: string, tag: StartTag): boolean {
    if (htmlName !== 'meta' || this.#frame.htmlName !== 'head' || !this.#parameters.includeContentType) return false;
    const equivalent = attributeOf(tag, '', 'http-equiv');
    return equivalent?.trim().toLowerCase() === 'content-type' || attributeOf(tag, '', 'charset') !== undefined;
  }

  /** Declares, in the frame's scope, what the tag has in scope and the output does not. */
  #declarations(tag: StartTag, frame: Frame): string {
    const wanted = new Map<string, string>(frame.depth === 1 ? [...tag.namespaces.bindings()].reverse() : []);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, prefix, localName } = tag.attributeName(i);
      if (namespaceURI === XMLNS_NAMESPACE) wanted.set(prefix && localName, tag.attributeValue(i));
    }
    for (const [prefix, uri] of wanted) {
      if (prefix !== '' && (uri === '' ? !this.#parameters.undeclarePrefixes : this.#dropsPrefix(uri)))
        wanted.delete(prefix);
    }
    wanted.set(frame.tagName === tag.name.localName ? '' : tag.name.prefix, tag.name.namespaceURI);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, prefix } = tag.attributeName(i);
      if (prefix !== '' && namespaceURI !== XMLNS_NAMESPACE) wanted.set(prefix, namespaceURI);
    }
    let text = '';
    for (const [prefix, uri] of wanted) {
      if ((frame.scope.lookup(prefix) ?? '') === uri) continue;
      frame.scope = frame.scope.bind(prefix, uri);
      text += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri, this.#parameters)}"`;
    }
    return text;
  }

  #attributes(tag: StartTag, htmlName: string): string {
    let text = '';
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI !== XMLNS_NAMESPACE) text += ` ${this.#attribute(name, tag.attributeValue(i), htmlName)}`;
    }
    return text;
  }

  #attribute({ qualifiedName }: Name, value: string, htmlName: string): string {
    const parameters = this.#parameters;
    const name = htmlName && qualifiedName.toLowerCase();
    const asHtml = this.#isHtml && htmlName !== '';
    if (asHtml && html.BOOLEAN_ATTRIBUTES.has(name) && value.toLowerCase() === name) return qualifiedName;
    const escapeRun = (run: string): string => {
      const escaped = escapeAttribute(run, parameters);
      return asHtml ? escaped.replaceAll('&lt;', '<').replaceAll('&amp;{', '&{') : escaped;
    };
    const isUri = parameters.escapeUriAttributes && html.URI_ATTRIBUTES.has(name);
    return `${qualifiedName}="${isUri ? escapeRun(escapeHtmlUri(value.normalize())) : expand(value, parameters, escapeRun)}"`;
  }
}
