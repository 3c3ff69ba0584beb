import type { Name } from '@xylem/base';
import { childrenOf } from '../tree/mutation.js';
import { NameLog } from '../tree/name-log.js';
import { elementFrom, following, isElement } from '../tree/walk.js';
import type { Element } from './element.js';
import type { ChildNode, Node } from './node.js';

/** What a live list reads at each use. */
export interface ListSource<T> {
  size(): number;
  at(index: number): T | undefined;
}

function toIndex(key: string | symbol): number {
  return typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : -1;
}

const INDEXED: ProxyHandler<NodeList<Node>> = {
  get(list, key) {
    const index = toIndex(key);
    return index < 0 ? Reflect.get(list, key) : list.source.at(index);
  },
  has(list, key) {
    const index = toIndex(key);
    return index < 0 ? key in list : index < list.length;
  },
};

/** A live list: it always shows the tree as it is now. A loop over it visits the nodes it held when the loop began. */
export class NodeList<T extends Node = ChildNode> implements Iterable<T> {
  readonly [index: number]: T;
  /** @internal */
  declare readonly source: ListSource<T>;

  /** @internal */
  constructor(source: ListSource<T>) {
    Object.defineProperty(this, 'source', { value: source });
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy can keep list[i] live
    return new Proxy<this>(this, INDEXED as ProxyHandler<object>);
  }

  get length(): number {
    return this.source.size();
  }

  item(index: number): T | null {
    return this.source.at(index >>> 0) ?? null;
  }

  forEach(callback: (node: T, index: number, list: this) => void): void {
    for (const [index, node] of this.entries()) callback(node, index, this);
  }

  entries(): IterableIterator<[number, T]> {
    return [...this].entries();
  }

  keys(): IterableIterator<number> {
    return [...this].keys();
  }

  values(): IterableIterator<T> {
    const source = this.source;
    return Array.from({ length: source.size() }, (_, index) => source.at(index) as T).values();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }
}

/** Children as an array, kept up to date through changes at either end so that filling or emptying stays linear. */
class ChildSource<T extends ChildNode> implements ListSource<T> {
  #nodes: T[] | undefined;
  #start = 0;

  constructor(private readonly collect: () => T[]) {}

  size(): number {
    return this.#current().length - this.#start;
  }

  at(index: number): T | undefined {
    return this.#current()[this.#start + index];
  }

  added(node: T): void {
    if (node.nextSibling === null) this.#nodes?.push(node);
    else this.#nodes = undefined;
  }

  removed(node: T): void {
    if (this.#nodes?.at(-1) === node) this.#nodes.pop();
    else if (this.#nodes?.[this.#start] === node) this.#start++;
    else this.#nodes = undefined;
  }

  #current(): T[] {
    if (this.#nodes === undefined) {
      this.#nodes = this.collect();
      this.#start = 0;
    }
    return this.#nodes;
  }
}

/** The `childNodes` and `children` of one node. Few nodes are asked for them, so the document keeps them. */
export class ChildLists {
  readonly #nodes: ChildSource<ChildNode>;
  readonly #elements: ChildSource<Element>;
  readonly childNodes: NodeList;
  readonly children: NodeList<Element>;

  static of(node: Node): ChildLists {
    const state = node.origin.state;
    state.childLists ??= new WeakMap();
    let lists = state.childLists.get(node);
    if (lists === undefined) {
      lists = new ChildLists(node);
      state.childLists.set(node, lists);
    }
    return lists;
  }

  private constructor(parent: Node) {
    this.#nodes = new ChildSource(() => childrenOf(parent));
    this.#elements = new ChildSource(() => {
      const elements: Element[] = [];
      for (let at = elementFrom(following(parent, parent)); at !== null; at = at.nextElementSibling) elements.push(at);
      return elements;
    });
    this.childNodes = new NodeList(this.#nodes);
    this.children = new NodeList(this.#elements);
  }

  added(node: ChildNode): void {
    this.#nodes.added(node);
    if (isElement(node)) this.#elements.added(node);
  }

  removed(node: ChildNode): void {
    this.#nodes.removed(node);
    if (isElement(node)) this.#elements.removed(node);
  }
}

/** The elements below `root` whose name passes `test`, found only as far as they are asked for. */
export class DescendantSource implements ListSource<Element> {
  #found: Element[] = [];
  /** Where the search goes on: the root or the last match, which cannot have moved unnoticed. */
  #last: Node | null = null;
  #log: NameLog | undefined;
  #version = 0;

  constructor(
    private readonly root: Node,
    private readonly test: (name: Name) => boolean,
  ) {}

  size(): number {
    this.at(Number.POSITIVE_INFINITY);
    return this.#found.length;
  }

  at(index: number): Element | undefined {
    const state = this.root.origin.state;
    state.nameLog ??= new NameLog();
    const log = state.nameLog;
    if (log !== this.#log || (log.version !== this.#version && log.mayConcern(this.#version, this.test))) {
      this.#log = log;
      this.#found = [];
      this.#last = this.root;
    }
    this.#version = log.version;
    while (this.#last !== null && this.#found.length <= index) {
      const node: ChildNode | null = following(this.#last, this.root);
      if (isElement(node) && this.test(node.xmlName)) this.#found.push(node);
      this.#last = node;
    }
    return this.#found[index];
  }
}
