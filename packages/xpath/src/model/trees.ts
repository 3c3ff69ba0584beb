import type { Document, Element, ParentNode } from '@xylem/dom';
import { documentOf, NamespaceNode, nextElement, parentOf, type XdmNode } from './nodes.js';

/** Up to this depth, climbing to the root is quicker than remembering it. */
const SHALLOW = 24;

type ChildIndex = Map<number, Element[]>;

function byOrder(a: XdmNode, b: XdmNode): number {
  return a.documentOrder - b.documentOrder;
}

/** What a session has learnt about the trees that it has seen. It keeps none of them alive but the last. */
export class Trees {
  /** The document whose name index was last used, and so is known to be built. */
  indexed: Document | undefined = undefined;
  /** Changes with `indexed`. Compiled code may hold on to this, which keeps no document alive. */
  indexToken: object = {};
  #ranks: WeakMap<Document, number> | undefined;
  #rankCount = 0;
  #attributeIds: WeakMap<Document, Set<number>> | undefined;
  #namespaces: WeakMap<Element, NamespaceNode[]> | undefined;
  #children: WeakMap<ParentNode, ChildIndex | number> | undefined;
  #caches: WeakMap<object, Map<object | string, unknown>> | undefined;
  #cacheOwner: object | undefined;
  #cache: Map<object | string, unknown> | undefined;
  #deep: { root: XdmNode; first: number; last: number } | undefined;

  /** The elements with a name, from the document's index. */
  elementsNamed(document: Document, expandedId: number): readonly Element[] {
    if (document !== this.indexed) {
      this.indexed = document;
      this.indexToken = {};
    }
    return document.elementsNamed(expandedId);
  }

  /** The `expandedId`s of all attributes in a document. */
  attributeIds(document: Document): ReadonlySet<number> {
    this.#attributeIds ??= new WeakMap();
    let ids = this.#attributeIds.get(document);
    if (ids === undefined) {
      ids = new Set();
      for (let element = document.documentElement; element !== null; element = nextElement(element, document)) {
        for (let i = 0; i < element.attributeCount; i++) ids.add(element.attributeName(i).expandedId);
      }
      this.#attributeIds.set(document, ids);
    }
    return ids;
  }

  rootOf(node: XdmNode): XdmNode {
    let root = node;
    let depth = 0;
    for (let parent = parentOf(node); parent !== null; parent = (parent as Element).parentNode as XdmNode | null) {
      root = parent;
      if (++depth !== SHALLOW || this.#deep === undefined || documentOf(this.#deep.root) !== documentOf(root)) continue;
      const order = root.documentOrder;
      if (order >= this.#deep.first && order <= this.#deep.last) return this.#deep.root;
    }
    if (depth >= SHALLOW) this.#deep = { root, first: root.documentOrder, last: root.lastDocumentOrder };
    return root;
  }

  /** Negative if `a` comes first in document order. Documents are ordered as they are met. */
  compare(a: XdmNode, b: XdmNode): number {
    const mine = documentOf(a);
    const theirs = documentOf(b);
    return mine === theirs ? a.documentOrder - b.documentOrder : this.rankOf(mine) - this.rankOf(theirs);
  }

  rankOf(document: Document): number {
    this.#ranks ??= new WeakMap();
    let rank = this.#ranks.get(document);
    if (rank === undefined) {
      rank = this.#rankCount++;
      this.#ranks.set(document, rank);
    }
    return rank;
  }

  /** The nodes in document order, without duplicates; the same array if it already is. */
  sorted(nodes: readonly XdmNode[]): readonly XdmNode[] {
    if (nodes.length < 2) return nodes;
    let document = documentOf(nodes[0]);
    let isOneDocument = true;
    let isSorted = true;
    let previous = -1;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const order = node.documentOrder;
      if (order <= previous) isSorted = false;
      previous = order;
      if (documentOf(node) === document) continue;
      // Ranking them here puts documents in the order in which they were given.
      this.rankOf(document);
      document = documentOf(node);
      this.rankOf(document);
      isOneDocument = false;
    }
    if (isSorted && isOneDocument) return nodes;
    const all = nodes.toSorted(isOneDocument ? byOrder : (a, b) => this.compare(a, b));
    return all.filter((node, i) => i === 0 || node !== all[i - 1]);
  }

  namespacesOf(element: Element): readonly NamespaceNode[] {
    this.#namespaces ??= new WeakMap();
    let nodes = this.#namespaces.get(element);
    if (nodes === undefined) {
      const bindings = [...element.namespaces.bindings()].reverse();
      nodes = bindings.map(
        ([prefix, uri], i) => new NamespaceNode(element, prefix, uri, (i + 1) / (bindings.length + 1)),
      );
      this.#namespaces.set(element, nodes);
    }
    return nodes;
  }

  /** The children of a wide parent by `expandedId`, once it has been searched often enough to repay the index. */
  childIndex(parent: ParentNode): ChildIndex | undefined {
    this.#children ??= new WeakMap();
    const known = this.#children.get(parent) ?? 0;
    if (typeof known !== 'number') return known;
    if (known < 4) {
      this.#children.set(parent, known + 1);
      return undefined;
    }
    const index: ChildIndex = new Map();
    for (let child = parent.firstElementChild; child !== null; child = child.nextElementSibling) {
      const named = index.get(child.xmlName.expandedId);
      if (named) named.push(child);
      else index.set(child.xmlName.expandedId, [child]);
    }
    this.#children.set(parent, index);
    return index;
  }

  /** Results that hold for as long as the session does and depend on nothing but `owner`, usually a root. */
  cacheFor(owner: object): Map<object | string, unknown> {
    if (owner !== this.#cacheOwner) {
      this.#caches ??= new WeakMap();
      this.#cache = this.#caches.get(owner) ?? new Map();
      this.#caches.set(owner, this.#cache);
      this.#cacheOwner = owner;
    }
    return this.#cache as Map<object | string, unknown>;
  }
}
