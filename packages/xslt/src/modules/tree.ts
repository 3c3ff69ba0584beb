import {
  type EventContext,
  type EventSink,
  type NamespaceScope,
  type Position,
  resolveUrl,
  type StartTag,
  type TextEvent,
} from '@xylem/base';
import { XSLT_NAMESPACE } from '../engine.js';

export interface Place extends Position {
  endLine?: number;
  endColumn?: number;
}

export interface Attribute {
  qualifiedName: string;
  localName: string;
  namespaceURI: string;
  value: string;
  place?: Place;
}

/** An element of a stylesheet module. */
export interface Element {
  qualifiedName: string;
  localName: string;
  namespaceURI: string;
  attributes: Attribute[];
  children: (Element | string)[];
  namespaces: NamespaceScope;
  /** The base URL. */
  base: string | undefined;
  place: Place;
}

export const isXsl = (element: Element, ...names: string[]): boolean =>
  element.namespaceURI === XSLT_NAMESPACE && names.includes(element.localName);

export const childElements = (element: Element): Element[] =>
  element.children.filter((child) => typeof child !== 'string');

export const findAttribute = (element: Element, name: string): Attribute | undefined =>
  element.attributes.find(({ qualifiedName }) => qualifiedName === name);

export const attribute = (element: Element, name: string): string | undefined => findAttribute(element, name)?.value;

/** One of XSLT's standard attributes, which are in its namespace on elements that are not. */
export function standardAttribute(element: Element, name: string): string | undefined {
  const uri = element.namespaceURI === XSLT_NAMESPACE ? '' : XSLT_NAMESPACE;
  return element.attributes.find((item) => item.localName === name && item.namespaceURI === uri)?.value.trim();
}

export function setAttribute(element: Element, name: string, value: string | undefined): void {
  const place = findAttribute(element, name)?.place;
  element.attributes = element.attributes.filter(({ qualifiedName }) => qualifiedName !== name);
  if (value === undefined) return;
  element.attributes.push({ qualifiedName: name, localName: name, namespaceURI: '', value, place });
}

/** A lexical QName or EQName as `Q{uri}local`; nothing for an unbound prefix. */
export function expandName(name: string, namespaces: NamespaceScope, defaultUri = ''): string | undefined {
  if (name.startsWith('Q{')) return name;
  const colon = name.indexOf(':');
  const uri = colon < 0 ? defaultUri : namespaces.lookup(name.slice(0, colon));
  return uri === undefined ? undefined : `Q{${uri}}${name.slice(colon + 1)}`;
}

/** A new XSLT element that errors place at `origin`. Its prefix is one that no stylesheet will have rebound. */
export function xsl(
  origin: Element,
  localName: string,
  attributes: Record<string, string | undefined>,
  children: Element['children'] = [],
): Element {
  const qualifiedName = `xylem.xsl:${localName}`;
  const element = { ...origin, qualifiedName, localName, namespaceURI: XSLT_NAMESPACE, attributes: [], children };
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  return element;
}

/** Builds a module's tree, without the comments and processing instructions that XSLT ignores. */
export class ModuleBuilder implements EventSink {
  root!: Element;
  #context!: EventContext;
  readonly #open: Element[] = [];

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    const { file, line, column, endLine, endColumn, baseUrl } = this.#context;
    const parent = this.#open.at(-1);
    const attributes = Array.from({ length: tag.attributeCount }, (_, i): Attribute => {
      const { qualifiedName, localName, namespaceURI } = tag.attributeName(i);
      const place = line ? { file, ...tag.attributeValueRange(i) } : undefined;
      return { qualifiedName, localName, namespaceURI, value: tag.attributeValue(i), place };
    });
    const { qualifiedName, localName, namespaceURI } = tag.name;
    const element: Element = {
      qualifiedName,
      localName,
      namespaceURI,
      attributes,
      children: [],
      namespaces: tag.namespaces,
      base: parent && parent.place.file === file ? parent.base : baseUrl,
      place: line ? { file, line, column, endLine, endColumn } : { file },
    };
    const base = attribute(element, 'xml:base');
    if (base !== undefined) element.base = resolveUrl(base, element.base);
    if (parent) parent.children.push(element);
    else this.root = element;
    this.#open.push(element);
  }

  endElement(): void {
    this.#open.pop();
  }

  text({ value }: TextEvent): void {
    const { children } = this.#open[this.#open.length - 1];
    if (typeof children.at(-1) === 'string') children[children.length - 1] += value;
    else children.push(value);
  }
}
