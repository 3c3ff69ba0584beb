import { XML_NAMESPACE } from '@xylem/base';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { following, isElement } from './walk.js';

export function indexByName(document: Document): Map<number, Element[]> {
  const index = new Map<number, Element[]>();
  // An array is much quicker than the map for the few names that a document has.
  const byNameId: Element[][] = [];
  for (let node = following(document, document); node !== null; node = following(node, document)) {
    if (!isElement(node)) continue;
    const { id, expandedId } = node.xmlName;
    let list = byNameId[id];
    if (list === undefined) {
      list = byNameId[id] = index.get(expandedId) ?? [];
      index.set(expandedId, list);
    }
    list.push(node);
  }
  return index;
}

/** Whether an attribute is `xml:id`, or has the type ID in the document's DTD. */
export function isIdAttribute(element: Element, index: number): boolean {
  const name = element.attributeName(index);
  if (name.localName === 'id' && name.namespaceURI === XML_NAMESPACE) return true;
  const document = element.ownerDocument;
  if (document.isHtml) return name.qualifiedName === 'id';
  return (element.origin.dtd ?? document.dtd)?.attributes.get(element.tagName)?.get(name.qualifiedName)?.type === 'ID';
}

export function indexById(document: Document): Map<string, Element> {
  const index = new Map<string, Element>();
  for (let node = following(document, document); node !== null; node = following(node, document)) {
    if (!isElement(node)) continue;
    for (let i = 0; i < node.attributeCount; i++) {
      if (!isIdAttribute(node, i)) continue;
      // xml:id is normalised as an ID even without a DTD.
      const id = node.attributeValue(i).split(' ').filter(Boolean).join(' ');
      if (id !== '' && !index.has(id)) index.set(id, node);
    }
  }
  return index;
}
