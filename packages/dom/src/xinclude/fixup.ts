// https://www.w3.org/TR/xinclude/#creating-result
import { NamespaceScope, resolveUrl, XML_NAMESPACE, XMLNS_NAMESPACE } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../tree/walk.js';

export interface FixupOptions {
  /** Whether included elements get `xml:base` where their base URI differs. Default true. */
  baseFixup?: boolean;
  /** Whether they get `xml:lang` where their language differs. Default true. */
  languageFixup?: boolean;
}

/** Gives `copy` what `original` inherited, as far as `parent` would not. */
export function fixUp(copy: Element, original: Element, parent: Node, options: FixupOptions): void {
  const scope = isElement(parent) ? parent.namespaces : NamespaceScope.root;
  for (const [prefix, uri] of original.namespaces.bindings()) {
    if (scope.lookup(prefix) === uri || copy.hasAttributeNS(XMLNS_NAMESPACE, prefix || 'xmlns')) continue;
    copy.setAttributeNS(XMLNS_NAMESPACE, prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  }
  const base = original.baseURI;
  if (options.baseFixup !== false && base !== null) {
    if (base === parent.baseURI) copy.removeAttributeNS(XML_NAMESPACE, 'base');
    else copy.setAttributeNS(XML_NAMESPACE, 'xml:base', relativeReference(base, parent.baseURI));
  }
  const language = languageOf(original);
  if (options.languageFixup !== false && language.toLowerCase() !== languageOf(parent).toLowerCase()) {
    copy.setAttributeNS(XML_NAMESPACE, 'xml:lang', language);
  }
}

function languageOf(node: Node): string {
  for (let at: Node | null = node; isElement(at); at = at.parentNode) {
    const language = at.getAttributeNS(XML_NAMESPACE, 'lang');
    if (language !== null) return language;
  }
  return '';
}

/** Relative where it can be, so that the result does not depend on where the files are kept. */
function relativeReference(url: string, base: string | null): string {
  if (base === null) return url;
  const from = base.split('/').slice(0, -1);
  const to = url.split('/');
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  const reference = '../'.repeat(from.length - shared) + to.slice(shared).join('/');
  return resolveUrl(reference, base) === url ? reference : url;
}
