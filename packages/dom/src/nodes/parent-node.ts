import type { Tape } from '../build/tape.js';
import type { Links } from '../tree/links.js';
import { childrenOf, splice, toNodes } from '../tree/mutation.js';
import { UNNUMBERED } from '../tree/order.js';
import type { PackedPosition } from '../tree/position.js';
import { elementBackFrom, elementFrom } from '../tree/walk.js';
import { Text } from './character-data.js';
import type { Element } from './element.js';
import { ChildLists, DescendantSource, NodeList } from './lists.js';
import { type ChildNode, LinkedNode, type Node } from './node.js';

/** A node that can have children: an element, a document or a fragment. */
export abstract class ParentNode extends LinkedNode {
  /**
   * @internal The first child, or a stand-in for children that are made on request. An element that holds only text
   * keeps the string here, and its position in `tail`. A number is a place on the `Tape` in `tail`.
   */
  declare head: ChildNode | string | number | null;
  /** @internal */
  declare tail: ChildNode | PackedPosition | Tape | null;

  override get firstChild(): ChildNode | null {
    const head = this.head;
    if (typeof head === 'string') return this.makeTextNode(head);
    return typeof head === 'number' ? (this.tail as Tape).expand(this) : head;
  }

  override get lastChild(): ChildNode | null {
    return this.firstChild === null ? null : (this.tail as ChildNode);
  }

  get firstElementChild(): Element | null {
    return typeof this.head === 'string' ? null : elementFrom(this.firstChild);
  }

  get lastElementChild(): Element | null {
    return typeof this.head === 'string' ? null : elementBackFrom(this.lastChild);
  }

  get children(): NodeList<Element> {
    return ChildLists.of(this).children;
  }

  get childElementCount(): number {
    return this.firstElementChild === null ? 0 : this.children.length;
  }

  override hasChildNodes(): boolean {
    return this.head !== null;
  }

  append(...nodes: (Node | string)[]): void {
    splice(this, toNodes(this, nodes), null);
  }

  prepend(...nodes: (Node | string)[]): void {
    splice(this, toNodes(this, nodes), this.firstChild);
  }

  replaceChildren(...nodes: (Node | string)[]): void {
    splice(this, toNodes(this, nodes), null, childrenOf(this));
  }

  /** The descendants with this name as written, prefix included; `*` matches all. */
  getElementsByTagName(qualifiedName: string): NodeList<Element> {
    const isAny = qualifiedName === '*';
    return new NodeList(new DescendantSource(this, (name) => isAny || name.qualifiedName === qualifiedName));
  }

  /** `*` matches any namespace or any local name. */
  getElementsByTagNameNS(namespace: string | null, localName: string): NodeList<Element> {
    const uri = namespace ?? '';
    return new NodeList(
      new DescendantSource(
        this,
        (name) => (localName === '*' || name.localName === localName) && (uri === '*' || name.namespaceURI === uri),
      ),
    );
  }

  /** @internal */
  private makeTextNode(data: string): Text {
    // Numbering leaves a gap for this node, after the attributes.
    const isNumbered = this.order >= this.origin.state.firstValidOrder;
    const order = isNumbered ? this.order + (this as Node as Element).attributeCount + 1 : UNNUMBERED;
    const text = new Text(this.origin, data, this.tail as PackedPosition, order);
    (text as Links).parentNode = this;
    this.head = this.tail = text;
    return text;
  }
}
