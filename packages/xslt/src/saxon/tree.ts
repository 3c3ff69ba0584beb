// The least of the DOM that saxon-js reads. It is smaller and quicker to build than saxon-js's own.
import { XSLT_NAMESPACE } from '../engine.js';
import { COMMENT, END_ELEMENT, ID, START_ELEMENT, type Tape, type TapeName, TEXT } from '../tape.js';
import { AbstractNode, copyToSaxonTree, setDocumentUrl } from './hooks.js';

export abstract class TreeNode {
  declare parentNode: ParentNode | null;
  declare previousSibling: TreeNode | null;
  declare nextSibling: TreeNode | null;
  abstract readonly nodeType: number;
  abstract readonly textContent: string;

  constructor(parent: ParentNode | null) {
    const previous = parent === null ? null : parent.lastChild;
    this.parentNode = parent;
    this.previousSibling = previous;
    this.nextSibling = null;
    if (parent === null) return;
    if (previous === null) parent.firstChild = this;
    else previous.nextSibling = this;
    parent.lastChild = this;
  }
}
Object.setPrototypeOf(TreeNode.prototype, AbstractNode.prototype);

abstract class ParentNode extends TreeNode {
  declare firstChild: TreeNode | null;
  declare lastChild: TreeNode | null;
  declare private children: TreeNode[] | undefined;

  constructor(parent: ParentNode | null) {
    super(parent);
    this.firstChild = null;
    this.lastChild = null;
    this.children = undefined;
  }

  get childNodes(): TreeNode[] {
    if (this.children) return this.children;
    const children = [];
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child);
    this.children = children;
    return children;
  }

  get textContent(): string {
    let text = '';
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === 1 || child.nodeType === 3) text += child.textContent;
    }
    return text;
  }

  /** `fn:transform` takes a copy of its source. */
  cloneNode(): object {
    const copy = copyToSaxonTree(this);
    return this.nodeType === 9 ? copy : Reflect.get(copy, 'documentElement');
  }

  /**
   * Only `xsl:strip-space` calls this, and would go on to remove each white space child in turn. Removing them all now
   * keeps that linear. It holds on to `childNodes` meanwhile, so the array is changed in place.
   */
  removeChild(child: TreeNode): TreeNode {
    const children = this.childNodes;
    let kept = 0;
    let previous: TreeNode | null = null;
    for (const node of children) {
      if (node.nodeType === 3 && !/[^ \t\r\n]/.test(node.textContent)) continue;
      children[kept++] = node;
      node.previousSibling = previous;
      node.nextSibling = null;
      if (previous) previous.nextSibling = node;
      previous = node;
    }
    children.length = kept;
    this.firstChild = children[0] ?? null;
    this.lastChild = previous;
    return child;
  }
}

export class DocumentNode extends ParentNode {
  readonly ids = new Map<string, ElementNode>();
  unparsedEntities: Tape['unparsedEntities'] | undefined;
  documentElement: ElementNode | null = null;

  constructor() {
    super(null);
  }

  get nodeType(): number {
    return 9;
  }

  /** `transform` calls this on its source and drops the result. The inherited one serializes the whole tree. */
  override toString(): string {
    return '[document]';
  }
}

/** The fields of an attribute are on its name, which all attributes of that name share. */
class AttributeNode {
  declare readonly shared: TapeName;
  declare readonly value: string;

  constructor(shared: TapeName, value: string) {
    this.shared = shared;
    this.value = value;
  }

  get nodeType(): number {
    return 2;
  }
  get name(): string {
    return this.shared.qualifiedName;
  }
  get prefix(): string | null {
    return this.shared.prefix || null;
  }
  get localName(): string {
    return this.shared.localName;
  }
  get namespaceURI(): string | null {
    return this.shared.namespaceURI || null;
  }
}

class Attributes {
  [index: number]: AttributeNode;
  length = 0;

  item(index: number): AttributeNode | null {
    return this[index] ?? null;
  }

  getNamedItem(name: string): AttributeNode | null {
    for (let i = 0; i < this.length; i++) if (this[i].name === name) return this[i];
    return null;
  }
}

const NO_ATTRIBUTES = new Attributes();

export class ElementNode extends ParentNode {
  declare readonly shared: TapeName;
  declare readonly ownerDocument: DocumentNode;
  declare readonly attributes: Attributes;
  /** Grows in document order. */
  declare readonly order: number;

  constructor(parent: ParentNode, document: DocumentNode, shared: TapeName, attributes = NO_ATTRIBUTES, order = 0) {
    super(parent);
    this.shared = shared;
    this.ownerDocument = document;
    this.attributes = attributes;
    this.order = order;
    if (parent === document) document.documentElement ??= this;
  }

  get nodeType(): number {
    return 1;
  }
  get nodeName(): string {
    return this.shared.qualifiedName;
  }
  get tagName(): string {
    return this.shared.qualifiedName;
  }
  get prefix(): string | null {
    return this.shared.prefix || null;
  }
  get localName(): string {
    return this.shared.localName;
  }
  get namespaceURI(): string | null {
    return this.shared.namespaceURI || null;
  }

  getAttribute(name: string): string {
    return this.attributes.getNamedItem(name)?.value ?? '';
  }
}

export class TextNode extends TreeNode {
  declare readonly nodeValue: string;

  constructor(parent: ParentNode, value: string) {
    super(parent);
    this.nodeValue = value;
  }

  get nodeType(): number {
    return 3;
  }
  get data(): string {
    return this.nodeValue;
  }
  get textContent(): string {
    return this.nodeValue;
  }
  get ownerDocument(): DocumentNode {
    const parent = this.parentNode as ElementNode | DocumentNode;
    return parent instanceof ElementNode ? parent.ownerDocument : parent;
  }
}

class CommentNode extends TextNode {
  override get nodeType(): number {
    return 8;
  }
}

class ProcessingInstructionNode extends TextNode {
  constructor(
    parent: ParentNode,
    readonly target: string,
    data: string,
  ) {
    super(parent, data);
  }

  override get nodeType(): number {
    return 7;
  }
  get nodeName(): string {
    return this.target;
  }
}

/** `fn:transform` compiles only saxon-js's own trees, so a document that is a stylesheet becomes one of those. */
export function toNode(tape: Tape): object {
  const document = buildTree(tape);
  const root = document.documentElement;
  const names = root ? [root, ...Array.from(root.attributes)] : [];
  return names.some(({ namespaceURI }) => namespaceURI === XSLT_NAMESPACE) ? copyToSaxonTree(document) : document;
}

function buildTree({ url, ops, text, names, unparsedEntities }: Tape): DocumentNode {
  const document = new DocumentNode();
  document.unparsedEntities = unparsedEntities;
  setDocumentUrl(document, url);
  let parent: ParentNode = document;
  let at = 0;
  let offset = 0;
  const string = (): string => {
    const start = offset;
    offset += ops[at++];
    return text.slice(start, offset);
  };
  while (at < ops.length) {
    const op = ops[at++];
    if (op === TEXT) {
      new TextNode(parent, string());
    } else if (op === START_ELEMENT) {
      const name = names[ops[at++]];
      const count = ops[at++];
      const attributes = count === 0 ? NO_ATTRIBUTES : new Attributes();
      for (let i = 0; i < count; i++) attributes[i] = new AttributeNode(names[ops[at++]], string());
      attributes.length = count;
      parent = new ElementNode(parent, document, name, attributes, at);
    } else if (op === END_ELEMENT) {
      parent = parent.parentNode as ParentNode;
    } else if (op === ID) {
      const id = string();
      if (!document.ids.has(id)) document.ids.set(id, parent as ElementNode);
    } else if (op === COMMENT) {
      new CommentNode(parent, string());
    } else {
      new ProcessingInstructionNode(parent, string(), string());
    }
  }
  return document;
}
