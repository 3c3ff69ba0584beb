import type { Element } from '@xylem/dom';
import { attributesOf, childrenOf, NodeKind, type PatternIndex, type XdmNode } from '@xylem/xpath/host';

/** Which nodes a walk must visit besides the document and its elements. Those that it passes by are never made. */
export interface Reach {
  readonly attributes: boolean;
  readonly leaves: boolean;
}

export function reachOf<T>(index: PatternIndex<T>): Reach {
  return {
    attributes: index.canMatch(NodeKind.attribute),
    leaves: [NodeKind.text, NodeKind.comment, NodeKind.processingInstruction].some((kind) => index.canMatch(kind)),
  };
}

/** Visits a tree in document order. */
export function walk(root: XdmNode, { attributes, leaves }: Reach, visit: (node: XdmNode) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    if (node.nodeType !== 1 && node.nodeType !== 9 && node.nodeType !== 11) continue;
    if (attributes && node.nodeType === 1) for (const attribute of attributesOf(node)) visit(attribute);
    if (leaves) for (const child of childrenOf(node).reverse()) pending.push(child);
    else {
      let child: Element | null = node.lastElementChild;
      for (; child; child = child.previousElementSibling) pending.push(child);
    }
  }
}
