import { isWhitespace, XML_NAMESPACE } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import type { ChildNode } from '../nodes/node.js';
import { unlink } from './links.js';
import { childrenOf } from './mutation.js';
import { CDATA_SECTION_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from './node-type.js';

function isContent(node: ChildNode): boolean {
  const type = node.nodeType;
  return (
    type === CDATA_SECTION_NODE || type === ENTITY_REFERENCE_NODE || (type === TEXT_NODE && !isWhitespace(node.text))
  );
}

/** Removes the white space between elements, but none inside mixed content or under `xml:space="preserve"`. */
export function dropIndentation(root: Element): void {
  const pending: [Element, boolean][] = [[root, false]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [element, inherited] = next;
    if (element.firstElementChild === null) continue;
    const children = childrenOf(element);
    if (children.some(isContent)) continue;
    const space = element.getAttributeNS(XML_NAMESPACE, 'space');
    const preserves = space === null ? inherited : space === 'preserve';
    for (const child of children) if (child.nodeType === TEXT_NODE && !preserves) unlink(child);
    for (let child: Element | null = element.firstElementChild; child !== null; child = child.nextElementSibling) {
      pending.push([child, preserves]);
    }
  }
}
