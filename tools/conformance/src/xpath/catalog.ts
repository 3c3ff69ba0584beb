import { readFileSync } from 'node:fs';
import { type Element, parseXml } from '@xylem/dom';

export function readCatalog(url: URL): Element {
  return parseXml(readFileSync(url), { baseUrl: url }).documentElement as Element;
}

export function childrenNamed(parent: Element | undefined, localName: string): Element[] {
  return [...(parent?.children ?? [])].filter((child) => child.localName === localName);
}

/** The file that an element of a catalog names. */
export function urlOf(element: Element): URL {
  return new URL(element.getAttribute('file') as string, element.baseURI as string);
}
