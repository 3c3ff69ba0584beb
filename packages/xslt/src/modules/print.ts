import { isWhitespace, type NamespaceScope, XMLNS_NAMESPACE } from '@xylem/base';
import { XSLT_NAMESPACE } from '../engine.js';
import { toEngineUrl } from '../urls.js';
import { attribute, type Element, isXsl, setAttribute } from './tree.js';

const escapeText = (text: string): string => text.replace(/[<>&"\t\n\r\x85\u2028]/g, (c) => `&#${c.charCodeAt(0)};`);

/**
 * Writes modules as XML text. Each element gets a line of its own, in one numbering for all modules, because a line
 * is all that the engine reliably says about where an error is. `elements[line]` is the element on that line.
 */
export function printModules(roots: Element[]): { modules: string[]; elements: (Element | undefined)[] } {
  const elements: (Element | undefined)[] = [undefined, undefined];

  function print(element: Element, outer: NamespaceScope | undefined, preserving: boolean, parts: string[]): void {
    elements.push(element);
    parts.push(`<${element.qualifiedName}\n`);
    if (outer === undefined) parts.push(` xmlns:xylem.xsl="${XSLT_NAMESPACE}"`);
    if (element.namespaces !== outer) {
      for (const [prefix, uri] of new Map([['', ''], ...[...element.namespaces.bindings()].reverse()])) {
        if (prefix === 'xml' || uri === (outer?.lookup(prefix) ?? '')) continue;
        parts.push(` xmlns${prefix && `:${prefix}`}="${escapeText(uri)}"`);
      }
    }
    for (const { qualifiedName, namespaceURI, value } of element.attributes) {
      if (namespaceURI !== XMLNS_NAMESPACE) parts.push(` ${qualifiedName}="${escapeText(value)}"`);
    }
    parts.push('>');
    // White space that XSLT ignores is left out, so that reformatting a stylesheet does not recompile it.
    const preserve = (attribute(element, 'xml:space') ?? (preserving && 'preserve')) === 'preserve';
    for (const child of element.children) {
      if (typeof child !== 'string') print(child, element.namespaces, preserve, parts);
      else if (!isWhitespace(child) || preserve || isXsl(element, 'text')) parts.push(escapeText(child));
    }
    parts.push(`</${element.qualifiedName}>`);
  }

  const modules = roots.map((root) => {
    const parts = ['\n'.repeat(elements.length - 2)];
    setAttribute(root, 'xml:base', toEngineUrl(root.base));
    print(root, undefined, false, parts);
    return parts.join('');
  });
  return { modules, elements };
}
