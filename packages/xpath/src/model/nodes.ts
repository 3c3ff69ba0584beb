import { XMLNS_NAMESPACE } from '@xylem/base';
import { QName } from '@xylem/datatypes';
import {
  type AnyNode,
  type ChildNode,
  type Document,
  type Element,
  Node,
  type ParentNode,
  type Text,
} from '@xylem/dom';
import type { Item } from './items.js';

/** The DOM's node types, where it has them. A test for `container` passes elements and documents. */
export const NodeKind = {
  container: -1,
  any: 0,
  element: 1,
  attribute: 2,
  text: 3,
  processingInstruction: 7,
  comment: 8,
  document: 9,
  namespace: 13,
} as const;

/** A node on the namespace axis, which the DOM does not have. */
export class NamespaceNode {
  constructor(
    readonly ownerElement: Element,
    /** Empty for the default namespace. */
    readonly prefix: string,
    readonly uri: string,
    /** Between 0 and 1: its place after the element and before the attributes. */
    private readonly offset: number,
  ) {}

  get nodeType(): 13 {
    return NodeKind.namespace;
  }

  get nodeName(): string {
    return this.prefix;
  }

  get nodeValue(): string {
    return this.uri;
  }

  get textContent(): string {
    return this.uri;
  }

  get ownerDocument(): Document {
    return this.ownerElement.ownerDocument;
  }

  get documentOrder(): number {
    return this.ownerElement.documentOrder + this.offset;
  }

  get lastDocumentOrder(): number {
    return this.documentOrder;
  }
}

/** A fragment counts as a document node. A run of adjacent text and CDATA nodes is one node, for which its first stands. */
export type XdmNode = AnyNode | NamespaceNode;

export function isNode(item: Item): item is XdmNode {
  return item instanceof Node || item instanceof NamespaceNode;
}

export function kindOf(node: XdmNode): number {
  const type = node.nodeType;
  return type === 4 ? NodeKind.text : type === 11 ? NodeKind.document : type;
}

export function isText(node: XdmNode | null): node is Text {
  return node !== null && (node.nodeType === 3 || node.nodeType === 4);
}

/** False for what XPath does not see: a DOCTYPE, an entity reference, and text that continues a run or is empty. */
export function isVisible(node: ChildNode): boolean {
  const type = node.nodeType;
  return type === 1 || (type === 3 || type === 4 ? (node as Text).startsRun : type === 7 || type === 8);
}

export function parentOf(node: XdmNode): XdmNode | null {
  return node.nodeType === 2 || node.nodeType === 13 ? node.ownerElement : (node.parentNode as XdmNode | null);
}

export function documentOf(node: XdmNode): Document {
  return node.ownerDocument ?? (node as Document);
}

/** The element after this one in document order, within `top`, or without one within its tree. */
export function nextElement(element: Element, top: XdmNode | null): Element | null {
  let next = element.firstElementChild;
  for (let at: ParentNode | null = element; next === null && at !== top && at !== null; at = at.parentNode) {
    next = at.nextElementSibling;
  }
  return next;
}

/** The children as XPath sees them. */
export function childrenOf(node: XdmNode): ChildNode[] {
  const children: ChildNode[] = [];
  if (node.nodeType === 13) return children;
  for (let child = node.firstChild; child !== null; child = child.nextSibling) {
    if (isVisible(child)) children.push(child);
  }
  return children;
}

/** The attributes, without namespace declarations. */
export function attributesOf(element: Element): XdmNode[] {
  const attributes: XdmNode[] = [];
  for (let i = 0; i < element.attributeCount; i++) {
    if (element.attributeName(i).namespaceURI !== XMLNS_NAMESPACE) attributes.push(element.attributeNode(i));
  }
  return attributes;
}

export function stringValue(node: XdmNode): string {
  switch (node.nodeType) {
    case 1:
      return node.textContent;
    case 3:
    case 4:
      return node.wholeText;
    case 9:
      return node.documentElement?.textContent ?? '';
    default:
      return node.textContent ?? '';
  }
}

export function nodeName(node: XdmNode): QName | undefined {
  if (node.nodeType === 1 || node.nodeType === 2) {
    const { namespaceURI, localName, prefix } = node.xmlName;
    return new QName(namespaceURI, localName, prefix);
  }
  const name = localNameOf(node);
  return name === '' ? undefined : new QName('', name);
}

export function localNameOf(node: XdmNode): string {
  if (node.nodeType === 1 || node.nodeType === 2) return node.xmlName.localName;
  return node.nodeType === 7 || node.nodeType === 13 ? node.nodeName : '';
}
