import type { Dtd, Name, NameTable } from '@xylem/base';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { ChildLists } from '../nodes/lists.js';
import type { Node } from '../nodes/node.js';
import type { ChangeListeners } from './changes.js';
import type { NameLog } from './name-log.js';
import type { StepCache } from './path.js';
import { isElement, visitIfSmall } from './walk.js';

/** Where nodes came from. All the nodes of one file share it, which saves each of them several fields. */
export interface Origin {
  readonly state: DocumentState;
  readonly file: string | undefined;
  /** Set inside an external entity, which has a base URI of its own. */
  readonly entityUrl?: string;
  /** For nodes from another document, its DTD, which says which of their attributes are IDs. */
  readonly dtd?: Dtd;
}

/** What the nodes of one document share: their names, their numbering, and the caches that mutation invalidates. */
export class DocumentState {
  /** For nodes that were made rather than read. */
  readonly origin: Origin = { state: this, file: undefined };
  /** All numbers are below `nextOrder`, so raising `firstValidOrder` makes every node's number stale in one step. */
  nextOrder = 0;
  firstValidOrder = 0;
  /** The first number of the tree that was renumbered last; -1 until one is. */
  lastTreeOrder = -1;
  /** Kept once there is a live list of descendants. */
  nameLog: NameLog | undefined = undefined;
  elementsByName: Map<number, Element[]> | undefined = undefined;
  /** The names whose entries in `elementsByName` are out of date. */
  staleNames: Set<number> | undefined = undefined;
  elementsById: Map<string, Element> | undefined = undefined;
  childLists: WeakMap<Node, ChildLists> | undefined = undefined;
  listeners: ChangeListeners | undefined = undefined;
  steps: StepCache | undefined = undefined;
  /** False for a document read without namespaces, where a colon is just part of a name. */
  namespaceAware = true;
  /** Orders this document among others, arbitrarily but consistently. */
  rank = 0;

  constructor(
    readonly document: Document,
    readonly nameTable: NameTable,
  ) {}

  invalidateOrder(): void {
    this.firstValidOrder = this.nextOrder;
    this.steps = undefined;
  }

  /** `element` has come or gone, with its descendants. */
  invalidateElements(element: Element): void {
    this.nameLog?.record(element);
    this.elementsById = undefined;
    if (this.elementsByName === undefined) return;
    this.staleNames ??= new Set();
    const isSmall = visitIfSmall(element, (node) => {
      if (isElement(node)) this.staleNames?.add(node.xmlName.expandedId);
    });
    if (!isSmall) this.elementsByName = undefined;
  }

  /** The same name in this document's table. */
  own(name: Name): Name {
    return name.table === this.nameTable ? name : this.nameTable.intern(name.namespaceURI, name.localName, name.prefix);
  }
}
