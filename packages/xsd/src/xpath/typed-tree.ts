import { type EventContext, type Name, NamespaceScope, type StartTag, XMLNS_NAMESPACE } from '@xylem/base';
import type { AtomicValue } from '@xylem/datatypes';
import { type Attr, type Element, TreeBuilder } from '@xylem/dom';
import {
  type AtomicItem,
  atomic,
  type SchemaType,
  Session,
  schemaType,
  type Typing,
  XPathError,
  xs,
} from '@xylem/xpath/host';
import type { Assertion, Type, TypedValue } from '../model/components.js';
import type { AttributeItem, Subtree } from '../model/conditions.js';
import { ItemTag } from './item-tag.js';
import type { XPathCondition } from './support.js';

interface Annotation {
  readonly attributes: readonly AttributeItem[];
  /** Set at the element's end, after its own assertions: to those it is untyped. */
  type?: Type;
  value?: TypedValue;
  nil?: boolean;
}

function nearestBuiltin(type: Type | undefined): SchemaType {
  let at = type;
  while (at?.kind === 'complex') at = at.base;
  return (at && schemaType(at.builtin.name)) ?? xs.anyType;
}

export function itemsOfValue({ type, value, items, text }: TypedValue): AtomicItem[] {
  if (items) return items.flatMap(itemsOfValue);
  return [type.primitive ? atomic(nearestBuiltin(type), value as AtomicValue) : atomic(xs.untypedAtomic, text)];
}

/** A test can read no documents, and its default collection is empty. */
export function createSession(typing?: Typing): Session {
  return new Session({ typing, collection: (url) => (url === undefined ? [] : undefined) });
}

/** A DOM of one element that has assertions, with the types that validation finds. */
export class TypedTree implements Subtree, Typing {
  readonly #builder = new TreeBuilder();
  readonly #annotations = new Map<Element, Annotation>();
  readonly #scopes: NamespaceScope[] = [];

  constructor(context: EventContext) {
    this.#builder.startDocument(context);
  }

  /** An untyped element without content or parent. */
  static bareElement(
    context: EventContext,
    name: Name,
    scope: NamespaceScope,
    attributes: readonly AttributeItem[],
  ): Element {
    const builder = new TreeBuilder();
    builder.startDocument(context);
    const ordinary = attributes.filter((it) => it.name.namespaceURI !== XMLNS_NAMESPACE);
    builder.startElement(new ItemTag(name, scope, scope, ordinary));
    const element = builder.currentElement as Element;
    builder.endElement();
    element.remove();
    return element;
  }

  startElement({ name, namespaces }: StartTag, attributes: readonly AttributeItem[], hasAssertions: boolean): void {
    // An element with assertions is seen without its ancestors, and so without their declarations.
    const outer = hasAssertions ? NamespaceScope.root : (this.#scopes.at(-1) as NamespaceScope);
    this.#builder.startElement(new ItemTag(name, namespaces, outer, attributes));
    this.#scopes.push(namespaces);
    this.#annotations.set(this.#builder.currentElement as Element, { attributes });
  }

  text(value: string): void {
    this.#builder.text({ value, isWhitespace: false, isCData: false, hasReferences: false, isContinuation: false });
  }

  endElement(
    type: Type | undefined,
    value: TypedValue | undefined,
    nil: boolean,
    assertions: readonly Assertion[],
  ): [number, string?][] {
    const element = this.#builder.currentElement as Element;
    this.#builder.endElement();
    this.#scopes.pop();
    const failures: [number, string?][] = [];
    if (assertions.length > 0) {
      const parent = element.parentElement;
      element.remove();
      const session = createSession(this);
      for (const [index, { condition }] of assertions.entries()) {
        const verdict = (condition as XPathCondition).evaluate(session, element, value);
        if (verdict !== true) failures.push([index, verdict || undefined]);
      }
      parent?.appendChild(element);
    }
    const annotation = this.#annotations.get(element) as Annotation;
    annotation.type = type;
    annotation.value = value;
    annotation.nil = nil;
    return failures;
  }

  typedValue(node: Element | Attr): AtomicItem[] | undefined {
    const value = this.#valueOf(node);
    if (value) return itemsOfValue(value);
    const { type, nil } = this.#annotations.get(node as Element) ?? {};
    const content = type?.kind === 'complex' ? type.content : undefined;
    if (nil || content === 'empty') return [];
    if (content !== 'elements') return undefined;
    throw new XPathError('FOTY0012', `<${node.nodeName}> holds only elements, so it has no value`);
  }

  annotation(node: Element | Attr): SchemaType | undefined {
    if (node.nodeType === 1) return nearestBuiltin(this.#annotations.get(node)?.type);
    const value = this.#valueOf(node);
    return value && nearestBuiltin(value.type);
  }

  nilled(element: Element): boolean {
    return this.#annotations.get(element)?.nil === true;
  }

  #valueOf(node: Element | Attr): TypedValue | undefined {
    if (node.nodeType === 1) return this.#annotations.get(node)?.value;
    const { expandedId } = node.xmlName;
    return this.#annotations
      .get(node.ownerElement as Element)
      ?.attributes.find(({ name }) => name.expandedId === expandedId)?.value;
  }
}
