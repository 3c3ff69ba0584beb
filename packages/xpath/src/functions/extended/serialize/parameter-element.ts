// Reads serialization parameters that are given as an element into the map that says the same.
import { codePointLength, collapseWhiteSpace, Decimal, parseBoolean, QName, splitList } from '@xylem/datatypes';
import type { Element } from '@xylem/dom';
import { fail, quote } from '../../../model/errors.js';
import { decimal, EMPTY, qname, type Sequence } from '../../../model/items.js';
import { type MapEntry, MapItem } from '../../../model/map-item.js';
import { childrenOf, NodeKind } from '../../../model/nodes.js';
import { PARAMETER_TYPES } from './parameters.js';

export const OUTPUT_NAMESPACE = 'http://www.w3.org/2010/xslt-xquery-serialization';

function reject(element: Element, reason: string, code = 'SEPM0017'): never {
  return fail(code, `The serialization parameters are not valid at <${element.tagName}>: ${reason}`);
}

function elementsIn(element: Element): Element[] {
  return childrenOf(element).filter((child) => child.nodeType === NodeKind.element);
}

/** The values of the attributes that the element must have; it can have no others, except in a namespace. */
function attributes(element: Element, ...names: string[]): string[] {
  for (let i = 0; i < element.attributeCount; i++) {
    const { namespaceURI, localName } = element.attributeName(i);
    if (namespaceURI === '' && !names.includes(localName))
      reject(element, `it cannot have the attribute "${localName}"`);
  }
  return names.map((name) => element.getAttribute(name) ?? reject(element, `it needs the attribute "${name}"`));
}

function characterMap(element: Element): MapItem {
  attributes(element);
  const entries = elementsIn(element).map((child): MapEntry => {
    if (child.namespaceURI !== OUTPUT_NAMESPACE || child.localName !== 'character-map')
      reject(child, 'expected character-map');
    const [character, replacement] = attributes(child, 'character', 'map-string');
    return codePointLength(character) === 1
      ? [character, replacement]
      : reject(child, `${quote(character)} is not one character`);
  });
  return MapItem.from(entries, (_, __, key) => reject(element, `it maps "${key}" twice`, 'SEPM0018'));
}

function nameIn(element: Element, text: string): QName | undefined {
  const braced = /^Q\{([^{}]*)\}(.+)$/.exec(text);
  return braced ? new QName(braced[1], braced[2]) : QName.parse(text, element.namespaces);
}

function parameterValue(element: Element): Sequence {
  const { localName } = element;
  const type = PARAMETER_TYPES.get(localName) ?? reject(element, 'there is no such parameter');
  if (localName === 'use-character-maps') return characterMap(element);
  const [written] = attributes(element, 'value');
  const text = collapseWhiteSpace(written);
  const invalid = (): never => reject(element, `it cannot have the value ${quote(written)}`);
  if (localName === 'standalone' && text === 'omit') return EMPTY;
  if (type === 'xs:boolean?') return text === 'yes' || (text !== 'no' && (parseBoolean(text) ?? invalid()));
  if (type === 'xs:decimal?') return decimal(Decimal.parse(text) ?? invalid());
  if (type === 'xs:QName*') return splitList(text).map((name) => qname(nameIn(element, name) ?? invalid()));
  return localName === 'item-separator' ? written : text;
}

export function parametersAsMap(root: Element): MapItem {
  attributes(root);
  const seen = new Set<string>();
  const entries: MapEntry[] = [];
  for (const element of elementsIn(root)) {
    const { namespaceURI, localName } = element;
    const name = `{${namespaceURI}}${localName}`;
    if (!namespaceURI) reject(element, `it is not in the namespace ${OUTPUT_NAMESPACE}`);
    if (seen.has(name)) reject(element, 'it comes twice', 'SEPM0019');
    seen.add(name);
    // Parameters in other namespaces are meant for other processors.
    if (namespaceURI === OUTPUT_NAMESPACE) entries.push([localName, parameterValue(element)]);
  }
  return MapItem.from(entries);
}
