import { XMLNS_NAMESPACE } from '@xylem/base';
import type { Document, Element } from '@xylem/dom';
import { FN_NAMESPACE } from '../../model/namespaces.js';

/** An element in the namespace of the functions, which `analyze-string` and `json-to-xml` use for their results. */
export function resultElement(document: Document, name: string, text = ''): Element {
  const element = document.createElementNS(FN_NAMESPACE, name);
  if (text !== '') element.textContent = text;
  return element;
}

export function declareNamespace(root: Element): Element {
  root.setAttributeNS(XMLNS_NAMESPACE, 'xmlns', FN_NAMESPACE);
  return root;
}
