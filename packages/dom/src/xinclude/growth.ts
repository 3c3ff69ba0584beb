import { type Limits, limitError } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { following, inlineText, isElement } from '../tree/walk.js';

/** Holds inclusion to the limits of entity expansion, which it resembles: small files can multiply each other. */
export class GrowthGuard {
  #read = 0;
  #added = 0;

  constructor(private readonly limits: Readonly<Limits>) {}

  /** Counts a resource, once, as input. */
  read(content: Node | string): void {
    this.#read += sizeOf(content);
  }

  /** Call before making a copy for `include`. */
  add(content: Node | string, include: Element): void {
    const { limits } = this;
    this.#added += sizeOf(content);
    if (this.#added <= limits.maxEntitySize || this.#added <= limits.maxEntityRatio * this.#read) return;
    const what = `Inclusion has made the document more than ${limits.maxEntityRatio} times the size of its files`;
    throw limitError('maxEntitySize', limits, what, include.position);
  }

  checkNesting(levels: number, include: Element): void {
    if (levels < this.limits.maxEntityDepth) return;
    throw limitError('maxEntityDepth', this.limits, 'Includes are nested too deeply', include.position);
  }

  /** Checks the depth that `copy` will have in the place of `include`. */
  checkDepth(copy: Node, include: Element): void {
    let depth = 1;
    for (let at = include.parentElement; at !== null; at = at.parentElement) depth++;
    for (let node: Node | null = copy; node !== null; ) {
      if (depth > this.limits.maxDepth && isElement(node)) {
        throw limitError('maxDepth', this.limits, 'Inclusion nests elements too deeply', include.position);
      }
      const next: Node | null = following(node, copy);
      depth++;
      for (let at = node; next !== null && at !== next.parentNode; at = at.parentNode as Node) depth--;
      node = next;
    }
  }
}

/** About the length of the content as XML. */
function sizeOf(content: Node | string): number {
  if (typeof content === 'string') return content.length;
  let size = 0;
  for (let node: Node | null = content; node !== null; node = following(node, content)) {
    size += 2 * node.nodeName.length + 5 + (inlineText(node) ?? node.nodeValue ?? '').length;
    if (!isElement(node)) continue;
    for (let i = 0; i < node.attributeCount; i++) {
      size += node.attributeName(i).qualifiedName.length + node.attributeValue(i).length + 4;
    }
  }
  return size;
}
