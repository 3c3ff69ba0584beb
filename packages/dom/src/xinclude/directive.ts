// The syntax of xi:include: https://www.w3.org/TR/xinclude/#syntax
import { XmlError } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { following, followingOutside, isElement } from '../tree/walk.js';

const XINCLUDE_NAMESPACE = 'http://www.w3.org/2001/XInclude';

export interface Directive {
  readonly element: Element;
  /** Empty for the including document itself. */
  readonly href: string;
  readonly isText: boolean;
  readonly xpointer: string | null;
  readonly encoding: string | null;
  readonly fallback: Element | undefined;
}

export function includeError(element: Element, code: string, message: string, hint?: string): XmlError {
  return new XmlError('invalid', { code, message, ...(hint && { hint }), ...element.position, path: element.path });
}

function syntaxError(element: Element, message: string, hint?: string): XmlError {
  return includeError(element, 'xinclude-syntax', message, hint);
}

function isInXInclude(node: Node): node is Element {
  return isElement(node) && node.xmlName.namespaceURI === XINCLUDE_NAMESPACE;
}

export function isInclude(node: Node): node is Element {
  return isInXInclude(node) && node.localName === 'include';
}

/** The outermost `xi:include` elements below `root`. */
export function includesIn(root: Node): Element[] {
  const includes: Element[] = [];
  for (let node: Node | null = following(root, root); node !== null; ) {
    if (isInclude(node)) {
      includes.push(node);
      node = followingOutside(node, root);
    } else if (isInXInclude(node) && node.localName === 'fallback') {
      throw syntaxError(node, `<${node.tagName}> must be a child of an include element`);
    } else {
      node = following(node, root);
    }
  }
  return includes;
}

export function readDirective(element: Element): Directive {
  const href = element.getAttribute('href') ?? '';
  const parse = element.getAttribute('parse') ?? 'xml';
  const xpointer = element.getAttribute('xpointer');
  if (parse !== 'xml' && parse !== 'text') throw syntaxError(element, `parse must be "xml" or "text", not "${parse}"`);
  if (href.includes('#')) {
    throw syntaxError(element, `href="${href}" has a fragment identifier`, 'Put it in the attribute xpointer.');
  }
  if (parse === 'text' && xpointer !== null) throw syntaxError(element, 'xpointer cannot be used with parse="text"');
  if (parse === 'xml' && href === '' && xpointer === null) {
    throw syntaxError(element, `<${element.tagName}> needs href or xpointer`);
  }
  for (const header of ['accept', 'accept-language']) {
    if (/[^ -~]/.test(element.getAttribute(header) ?? ''))
      throw syntaxError(element, `${header} must be printable ASCII`);
  }
  const encoding = element.getAttribute('encoding');
  return { element, href, isText: parse === 'text', xpointer, encoding, fallback: fallbackOf(element) };
}

function fallbackOf(include: Element): Element | undefined {
  let fallback: Element | undefined;
  for (let child = include.firstElementChild; child !== null; child = child.nextElementSibling) {
    if (child.namespaceURI !== XINCLUDE_NAMESPACE) continue;
    if (child.localName !== 'fallback')
      throw syntaxError(child, `<${child.tagName}> cannot be in <${include.tagName}>`);
    if (fallback !== undefined) throw syntaxError(child, `<${include.tagName}> can have only one fallback`);
    fallback = child;
  }
  return fallback;
}

/** The content of a fallback is checked only when it is used. */
export function checkFallback(fallback: Element): void {
  for (const child of fallback.children) {
    if (child.namespaceURI !== XINCLUDE_NAMESPACE || child.localName === 'include') continue;
    throw syntaxError(child, `<${child.tagName}> cannot be in <${fallback.tagName}>`);
  }
}
