import { isWhitespace } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import { unlink } from './links.js';
import { childrenOf } from './mutation.js';
import { CDATA_SECTION_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from './node-type.js';

/** Whether an element has child elements, and no text but the white space between them. */
export function hasOnlyIndentation(element: Element): boolean {
  if (element.firstElementChild === null) return false;
  for (let child = element.firstChild; child !== null; child = child.nextSibling) {
    if (child.nodeType === CDATA_SECTION_NODE || child.nodeType === ENTITY_REFERENCE_NODE) return false;
    if (child.nodeType === TEXT_NODE && !isWhitespace(child.text)) return false;
  }
  return true;
}

/** Removes the white space between elements, but none inside mixed content or under `xml:space="preserve"`. */
export function dropIndentation(root: Element): void {
  const pending: [Element, boolean][] = [[root, false]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [element, inherited] = next;
    if (!hasOnlyIndentation(element)) continue;
    const space = element.getAttribute('xml:space');
    const preserves = space === null ? inherited : space === 'preserve';
    for (const child of childrenOf(element)) if (child.nodeType === TEXT_NODE && !preserves) unlink(child);
    for (let child: Element | null = element.firstElementChild; child !== null; child = child.nextElementSibling) {
      pending.push([child, preserves]);
    }
  }
}
