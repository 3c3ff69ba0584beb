import { XMLNS_NAMESPACE } from '@xylem/base';
import { Document, type Element } from '@xylem/dom';
import { constructDocument, type Item, isNode, XPathError } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { refuseAttributes, unsupported, XSLT_NAMESPACE } from '../load/vocabulary.js';
import type { Compute, Items } from '../run/focus.js';
import { compileTemplate } from './text.js';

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
    return [fill(element, content(focus))];
  };
}

export function compileElement(instruction: Element, content: Items, scope: Scope, queries: Queries): Items {
  refuseAttributes(instruction, 'use-attribute-sets', 'type');
  const name = compileName(instruction, scope, queries);
  return (focus) => [fill(new Document().createElementNS(...name(focus)), content(focus))];
}

export function compileAttribute(instruction: Element, value: Compute<string>, scope: Scope, queries: Queries): Items {
  refuseAttributes(instruction, 'type');
  const name = compileName(instruction, scope, queries);
  return (focus) => {
    const attribute = new Document().createAttributeNS(...name(focus));
    attribute.value = value(focus);
    return [attribute];
  };
}

/** Gives the namespace and the qualified name. */
function compileName(instruction: Element, scope: Scope, queries: Queries): Compute<[string, string]> {
  const name = compileTemplate(instruction, 'name', scope, queries);
  const namespace = instruction.hasAttribute('namespace') && compileTemplate(instruction, 'namespace', scope, queries);
  const statics = queries.statics(instruction, scope);
  const unprefixed = instruction.localName === 'element' ? (instruction.namespaces.lookup('') ?? '') : '';
  return (focus) => {
    const written = name(focus).trim();
    const colon = written.indexOf(':');
    const uri = namespace ? namespace(focus) : colon < 0 ? unprefixed : statics.namespace(written.slice(0, colon));
    if (uri === undefined) throw new XPathError('XTDE0830', `The prefix of "${written}" is not declared`);
    return [uri, uri === '' ? written.slice(colon + 1) : written];
  };
}

function fill(element: Element, content: readonly Item[]): Element {
  const children: Item[] = [];
  for (const item of content) {
    if (isNode(item) && item.nodeType === 2) element.setAttributeNS(item.namespaceURI, item.name, item.value);
    else children.push(item);
  }
  if (children.length > 0) element.append(constructDocument(children));
  return element;
}
