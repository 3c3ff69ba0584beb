import { resolveUrl, XML_NAMESPACE } from '@xylem/base';
import type { Node } from '../nodes/node.js';
import { container, isElement } from './walk.js';

/** XML Base: the URL of the document or external entity, with the `xml:base` attributes below it applied. */
export function baseUriOf(node: Node): string | null {
  const references: string[] = [];
  let base = node.origin.state.document.documentURI ?? undefined;
  for (let at: Node | null = node; at !== null; at = container(at)) {
    const reference = isElement(at) ? at.getAttributeNS(XML_NAMESPACE, 'base') : null;
    if (reference !== null) references.push(reference);
    const { entityUrl } = at.origin;
    if (entityUrl !== undefined && entityUrl !== container(at)?.origin.entityUrl) {
      base = entityUrl;
      break;
    }
  }
  return references.reduceRight((outer, reference) => resolveUrl(reference, outer), base) ?? null;
}
