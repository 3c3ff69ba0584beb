import {
  isName,
  isQName,
  type Name,
  NamespaceScope,
  type NameTable,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@xylem/base';
import { domError } from '../errors.js';
import type { Element } from '../nodes/element.js';

export function requireName(name: string): string {
  if (typeof name === 'string' && isName(name)) return name;
  throw domError('InvalidCharacterError', `"${name}" is not an XML name`);
}

/** https://dom.spec.whatwg.org/#validate-and-extract */
export function validateAndExtract(table: NameTable, namespace: string | null, qualifiedName: string): Name {
  if (!isQName(requireName(qualifiedName))) {
    throw domError('InvalidCharacterError', `"${qualifiedName}" is not a qualified name`);
  }
  const uri = String(namespace ?? '');
  const colon = qualifiedName.indexOf(':');
  const prefix = colon < 0 ? '' : qualifiedName.slice(0, colon);
  if (prefix !== '' && uri === '') {
    throw domError('NamespaceError', `"${qualifiedName}" has a prefix, so it needs a namespace`);
  }
  if (prefix === 'xml' && uri !== XML_NAMESPACE) {
    throw domError('NamespaceError', `The prefix "xml" belongs to ${XML_NAMESPACE}`);
  }
  if ((prefix === 'xmlns' || qualifiedName === 'xmlns') !== (uri === XMLNS_NAMESPACE)) {
    throw domError('NamespaceError', `The name or prefix "xmlns" and ${XMLNS_NAMESPACE} go only with each other`);
  }
  return table.intern(uri, qualifiedName.slice(colon + 1), prefix);
}

/**
 * The name of an attribute made without a namespace. The standard leaves `xml:lang` or `xsi:type` in no namespace,
 * which no parser would; here a prefix means what it means on `element`, if anything.
 */
export function attributeNameOn(table: NameTable, element: Element | undefined, qualifiedName: string): Name {
  const colon = requireName(qualifiedName).indexOf(':');
  if (qualifiedName === 'xmlns') return table.intern(XMLNS_NAMESPACE, 'xmlns');
  if (colon < 0 || !isQName(qualifiedName)) return table.intern('', qualifiedName);
  const prefix = qualifiedName.slice(0, colon);
  const uri = prefix === 'xmlns' ? XMLNS_NAMESPACE : (element?.namespaces ?? NamespaceScope.root).lookup(prefix);
  return uri ? table.intern(uri, qualifiedName.slice(colon + 1), prefix) : table.intern('', qualifiedName);
}

/** The prefix that a namespace declaration binds: empty for `xmlns`. */
export function declaredPrefix(name: Name): string {
  return name.prefix === '' ? '' : name.localName;
}

/** What is in scope on an element: its ancestors' and its own declarations, and what their names imply. */
export function scopeOf(element: Element): NamespaceScope {
  const lineage: Element[] = [];
  for (let at: Element | null = element; at !== null; at = at.parentElement) lineage.push(at);
  return lineage.reduceRight(extendScope, NamespaceScope.root);
}

function extendScope(outer: NamespaceScope, element: Element): NamespaceScope {
  let scope = outer;
  const count = element.attributeCount;
  for (let i = 0; i < count; i++) {
    const name = element.attributeName(i);
    if (name.namespaceURI === XMLNS_NAMESPACE) scope = scope.bind(declaredPrefix(name), element.attributeValue(i));
  }
  for (let i = 0; i < count; i++) {
    const { prefix, namespaceURI } = element.attributeName(i);
    if (prefix === '' || prefix === 'xmlns' || scope.lookup(prefix) !== undefined) continue;
    scope = scope.bind(prefix, namespaceURI);
  }
  const { prefix, namespaceURI, localName } = element.xmlName;
  const isBound = scope.lookup(prefix) === namespaceURI || localName.includes(':');
  return isBound ? scope : scope.bind(prefix, namespaceURI);
}
