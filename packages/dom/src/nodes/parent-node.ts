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
   * @internal The first child. Most elements hold only text, and most of that is only ever read as a string; such an
   * element keeps the string here and its position in `tail` until someone asks for the node.
   */
  declare head: ChildNode | string | null;
  /** @internal */
  declare tail: ChildNode | PackedPosition | null;

  override get firstChild(): ChildNode | null {
    const head = this.head;
    return typeof head === 'string' ? this.makeTextNode(head) : head;
  }

  override get lastChild(): ChildNode | null {
    return typeof this.head === 'string' ? this.makeTextNode(this.head) : (this.tail as ChildNode | null);
  }

  get firstElementChild(): Element | null {
    const head = this.head;
    return typeof head === 'string' ? null : elementFrom(head);
  }

  get lastElementChild(): Element | null {
    return typeof this.head === 'string' ? null : elementBackFrom(this.tail as ChildNode | null);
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
