import { type EventSink, type Position, type Replayable, XML_NAMESPACE, XMLNS_NAMESPACE } from '@xylem/base';
import { type Element, Node } from '@xylem/dom';
import { badOption, checkOptions, type EvaluateOptions, type XPathOptions } from '../api/options.js';
import type { XPathValue } from '../api/values.js';
import { XPathExpression } from '../api/xpath-expression.js';
import { documentOf, isText, localNameOf, NamespaceNode, parentOf, stringValue, type XdmNode } from '../model/nodes.js';
import {
  cannotEdit,
  contentFor,
  placeOf,
  remove,
  representative,
  requireElement,
  requireParent,
  setValue,
} from './edits.js';
import { innerXmlOf, outerXmlOf } from './markup.js';
import {
  attributeFrom,
  find,
  findAll,
  firstChildOf,
  followingElement,
  named,
  nextAttribute,
  siblingOf,
} from './moves.js';

export interface NavigatorOptions extends XPathOptions {
  /** Allow the methods that change the tree. By default they throw. */
  editable?: boolean;
}

const KINDS = {
  1: 'element',
  2: 'attribute',
  3: 'text',
  4: 'text',
  7: 'processing-instruction',
  8: 'comment',
  9: 'document',
  11: 'document',
  13: 'namespace',
} as const;

export type NavigatorNodeType = (typeof KINDS)[keyof typeof KINDS];

/** XML text, which is read with the namespaces at its new place, or a node, which is copied. */
export type NavigatorContent = string | Node | XPathNavigator;

const MAX_EXPRESSIONS = 256;
const anyNode = (): boolean => true;
const nextSibling = (node: XdmNode): XdmNode | null => siblingOf(node, 'nextSibling');
const previousSibling = (node: XdmNode): XdmNode | null => siblingOf(node, 'previousSibling');

/** What a navigator shares with its clones and results. */
class Settings {
  readonly #expressions = new Map<string, XPathExpression>();

  constructor(readonly options: NavigatorOptions) {}

  compile(source: string | XPathExpression): XPathExpression {
    if (source instanceof XPathExpression) return source;
    const expression = this.#expressions.get(source) ?? new XPathExpression(source, this.options);
    if (this.#expressions.size >= MAX_EXPRESSIONS) this.#expressions.clear();
    this.#expressions.set(source, expression);
    return expression;
  }
}

/**
 * A cursor on a tree as XPath sees it: adjacent text and CDATA are one node, and namespace declarations are not
 * attributes. A move that is not possible returns false and leaves the cursor where it was. A name is as written, or
 * the local name if a namespace follows it; `*` is any element.
 */
export class XPathNavigator implements Replayable {
  #current: XdmNode;
  readonly #settings: Settings;

  constructor(node: Node | NamespaceNode, options: NavigatorOptions = {}) {
    if (!(node instanceof Node || node instanceof NamespaceNode) || !(node.nodeType in KINDS)) {
      throw badOption('A navigator needs a node that XPath can see', 'Read the document with parseXml of @xylem/dom.');
    }
    this.#current = node as XdmNode;
    if (options instanceof Settings) {
      this.#settings = options;
    } else {
      checkOptions(options);
      this.#settings = new Settings({ ...options });
    }
  }

  /** The DOM node under the cursor. */
  get node(): XdmNode {
    // An edit elsewhere may have joined this text to the one before it.
    return representative(this.#current);
  }

  get canEdit(): boolean {
    return this.#settings.options.editable === true;
  }

  get nodeType(): NavigatorNodeType {
    return KINDS[this.#current.nodeType as keyof typeof KINDS];
  }

  /** As written. Names are '' where a node has none. */
  get name(): string {
    const node = this.#current;
    return 'xmlName' in node ? node.nodeName : localNameOf(node);
  }

  get localName(): string {
    return localNameOf(this.#current);
  }

  get prefix(): string {
    return 'xmlName' in this.#current ? this.#current.xmlName.prefix : '';
  }

  get namespaceURI(): string {
    return 'xmlName' in this.#current ? this.#current.xmlName.namespaceURI : '';
  }

  /** The string value. */
  get value(): string {
    return stringValue(this.#current);
  }

  get outerXml(): string {
    return outerXmlOf(this.#current);
  }

  get innerXml(): string {
    return innerXmlOf(this.#current);
  }

  get position(): Position {
    return this.#located.position;
  }

  get path(): string {
    const node = this.#current;
    return node.nodeType === 13 ? `${node.ownerElement.path}/namespace::${node.prefix || '*[not(name())]'}` : node.path;
  }

  get baseURI(): string | undefined {
    return this.#located.baseURI ?? undefined;
  }

  /** The nearest `xml:lang`, or ''. */
  get xmlLang(): string {
    const hasLanguage = (node: XdmNode): boolean => node.nodeType === 1 && node.hasAttributeNS(XML_NAMESPACE, 'lang');
    return (find(this.#current, parentOf, hasLanguage) as Element | null)?.getAttributeNS(XML_NAMESPACE, 'lang') ?? '';
  }

  get hasChildren(): boolean {
    return firstChildOf(this.#current) !== null;
  }

  get hasAttributes(): boolean {
    return this.#firstAttribute() !== null;
  }

  getAttribute(name: string, namespaceURI?: string): string | undefined {
    return this.#attribute(name, namespaceURI)?.nodeValue ?? undefined;
  }

  lookupNamespace(prefix: string): string | undefined {
    return this.#located.lookupNamespaceURI(prefix) ?? undefined;
  }

  clone(): XPathNavigator {
    return this.#at(this.#current);
  }

  isSamePosition(other: XPathNavigator): boolean {
    const [a, b] = [this.node, other.node];
    return (
      a === b || (a.nodeType === 13 && b.nodeType === 13 && a.ownerElement === b.ownerElement && a.prefix === b.prefix)
    );
  }

  moveTo(other: XPathNavigator): boolean {
    return this.#move(other.node);
  }

  /** To the document, or the top of a tree that is in none. */
  moveToRoot(): boolean {
    return this.#move(find(this.#current, parentOf, (node) => parentOf(node) === null));
  }

  moveToParent(): boolean {
    return this.#move(parentOf(this.#current));
  }

  /** To the first child, or with a name to the first such element. */
  moveToFirstChild(name?: string, namespaceURI?: string): boolean {
    return this.#move(find(firstChildOf(this.#current), nextSibling, filterFor(name, namespaceURI)));
  }

  moveToNext(name?: string, namespaceURI?: string): boolean {
    return this.#move(find(nextSibling(this.node), nextSibling, filterFor(name, namespaceURI)));
  }

  moveToPrevious(name?: string, namespaceURI?: string): boolean {
    return this.#move(find(previousSibling(this.node), previousSibling, filterFor(name, namespaceURI)));
  }

  /** To the next element in document order, descendants included. */
  moveToFollowing(name = '*', namespaceURI?: string): boolean {
    return this.#move(find(followingElement(this.#current), followingElement, named(name, namespaceURI)));
  }

  moveToFirstAttribute(): boolean {
    return this.#move(this.#firstAttribute());
  }

  moveToNextAttribute(): boolean {
    return this.#current.nodeType === 2 && this.#move(nextAttribute(this.#current));
  }

  moveToAttribute(name: string, namespaceURI?: string): boolean {
    return this.#move(this.#attribute(name, namespaceURI));
  }

  /** To the element with this `xml:id`, or this ID by the DTD. */
  moveToId(id: string): boolean {
    return this.#move(documentOf(this.#current).getElementById(id));
  }

  evaluate(expression: string | XPathExpression, options?: EvaluateOptions): XPathValue[] {
    return this.#settings.compile(expression).evaluate(this.#current, options);
  }

  /** A new navigator for each node of the result. */
  select(expression: string | XPathExpression, options?: EvaluateOptions): XPathNavigator[] {
    return this.#each(this.#settings.compile(expression).selectNodes(this.#current, options));
  }

  selectSingleNode(expression: string | XPathExpression, options?: EvaluateOptions): XPathNavigator | null {
    const node = this.#settings.compile(expression).selectSingleNode(this.#current, options);
    return node && this.#at(node);
  }

  /** The child elements. */
  selectChildren(name = '*', namespaceURI?: string): XPathNavigator[] {
    return this.#each(findAll(firstChildOf(this.#current), nextSibling, named(name, namespaceURI)));
  }

  /** The enclosing elements, nearest first. */
  selectAncestors(name = '*', namespaceURI?: string): XPathNavigator[] {
    return this.#each(findAll(parentOf(this.#current), parentOf, named(name, namespaceURI)));
  }

  /** The elements inside, in document order. */
  selectDescendants(name = '*', namespaceURI?: string): XPathNavigator[] {
    const step = (node: XdmNode): XdmNode | null => followingElement(node, this.#current);
    return this.#each(findAll(step(this.#current), step, named(name, namespaceURI)));
  }

  /** Sets the text of an element, or the value of another node. It is text, never markup. */
  setValue(value: string): void {
    this.#current = this.#editable;
    setValue(this.#current, String(value));
  }

  setAttribute(name: string, value: string, namespaceURI?: string): void {
    const element = requireElement(this.#editable);
    if (namespaceURI === undefined) element.setAttribute(name, value);
    else element.setAttributeNS(namespaceURI, name, value);
  }

  appendChild(content: NavigatorContent): void {
    const parent = requireParent(this.#editable);
    parent.append(contentFor(parent, unwrap(content)));
  }

  prependChild(content: NavigatorContent): void {
    const parent = requireParent(this.#editable);
    parent.prepend(contentFor(parent, unwrap(content)));
  }

  insertBefore(content: NavigatorContent): void {
    const { parent, run } = placeOf(this.#editable);
    run[0].before(contentFor(parent, unwrap(content)));
  }

  insertAfter(content: NavigatorContent): void {
    const { parent, run } = placeOf(this.#editable);
    run[run.length - 1].after(contentFor(parent, unwrap(content)));
  }

  /** Moves to the first new node, or to the parent if there is none. */
  replaceSelf(content: NavigatorContent): void {
    const { parent, run } = placeOf(this.#editable);
    const replacement = contentFor(parent, unwrap(content));
    const first = replacement.firstChild;
    run[0].replaceWith(replacement);
    for (const rest of run.slice(1)) rest.remove();
    this.#current = first ?? (parent as XdmNode);
  }

  /** Moves to the parent. */
  deleteSelf(): void {
    const parent = parentOf(this.#editable);
    remove(this.node);
    this.#move(parent);
  }

  /** Sends the current node as events, so that readers, writers and validators take a navigator. */
  replay(sink: EventSink): () => boolean {
    const node = this.#current;
    return (node.nodeType === 13 || isText(node) ? documentOf(node).createTextNode(this.value) : node).replay(sink);
  }

  toString(): string {
    return this.value;
  }

  get #editable(): XdmNode {
    if (this.canEdit) return this.node;
    throw cannotEdit('This navigator is read-only', 'Make it with the option { editable: true }.');
  }

  /** A namespace has no place of its own. */
  get #located(): Node {
    const { node } = this;
    return node.nodeType === 13 ? node.ownerElement : node;
  }

  #firstAttribute(): XdmNode | null {
    return this.#current.nodeType === 1 ? attributeFrom(this.#current, 0) : null;
  }

  #attribute(name: string, namespaceURI: string | undefined): XdmNode | null {
    const element = this.#current;
    if (element.nodeType !== 1) return null;
    const attr =
      namespaceURI === undefined ? element.getAttributeNode(name) : element.getAttributeNodeNS(namespaceURI, name);
    return attr?.namespaceURI === XMLNS_NAMESPACE ? null : attr;
  }

  #move(node: XdmNode | null): boolean {
    if (node !== null) this.#current = node;
    return node !== null;
  }

  #at(node: XdmNode): XPathNavigator {
    return new XPathNavigator(node, this.#settings as NavigatorOptions);
  }

  #each(nodes: XdmNode[]): XPathNavigator[] {
    return nodes.map((node) => this.#at(node));
  }
}

function filterFor(name: string | undefined, namespaceURI: string | undefined): (node: XdmNode) => boolean {
  return name === undefined ? anyNode : named(name, namespaceURI);
}

function unwrap(content: NavigatorContent): string | XdmNode {
  return content instanceof XPathNavigator ? content.node : (content as string | XdmNode);
}
