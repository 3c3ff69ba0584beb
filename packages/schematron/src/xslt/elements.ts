import { XMLNS_NAMESPACE } from '@xylem/base';
import { Document, type Element } from '@xylem/dom';
import { constructDocument, type Item, isNode } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { unsupported, XSLT_NAMESPACE } from '../load/vocabulary.js';
import type { Compute } from '../run/focus.js';
import { compileTemplate } from './text.js';

type Items = Compute<readonly Item[]>;

/** A literal result element, as a `let` holds for a look-up table. */
export function compileLiteral(literal: Element, content: Items, scope: Scope, queries: Queries): Items {
  const attributes = [...literal.attributes].flatMap((attribute) => {
    const { namespaceURI, name, localName } = attribute;
    if (namespaceURI === XSLT_NAMESPACE && localName !== 'exclude-result-prefixes') {
      throw unsupported(attribute, `The attribute "${name}"`);
    }
    if (namespaceURI === XMLNS_NAMESPACE || namespaceURI === XSLT_NAMESPACE) return [];
    return { namespaceURI, name, value: compileTemplate(literal, name, scope, queries) };
  });
  return (focus) => {
    const element = new Document().createElementNS(literal.namespaceURI, literal.tagName);
    for (const { namespaceURI, name, value } of attributes) element.setAttributeNS(namespaceURI, name, value(focus));
    const children: Item[] = [];
    for (const item of content(focus)) {
      if (isNode(item) && item.nodeType === 2) element.setAttributeNS(item.namespaceURI, item.name, item.value);
      else children.push(item);
    }
    if (children.length > 0) element.append(constructDocument(children));
    return [element];
  };
}
