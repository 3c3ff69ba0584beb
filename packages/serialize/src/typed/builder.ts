import {
  type Diagnostic,
  type EventContext,
  type Name,
  type NamespaceScope,
  type StartTag,
  type TextEvent,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from '@xylem/base';
import type { ElementInfo, SimpleType, Type, XsdSchema } from '@xylem/xsd';
import { CONTENT, type Convention } from '../objects/convention.js';
import type { ValueBuilder } from '../objects/value-builder.js';
import { type Fields, own, put } from '../values.js';
import {
  ANY,
  type Child,
  foreignAttributeKey,
  globalKey,
  isAnyType,
  isBare,
  type Layout,
  layoutOf,
  ORDER,
  TEXT,
  XSI_NIL,
  XSI_TYPE,
} from './layout.js';
import { schemaOrder } from './order.js';
import { readValue } from './simple-values.js';
import { UntypedReader } from './untyped.js';

interface Frame {
  /** In the parent; nothing for a top element. */
  child: Child | undefined;
  namespace: string;
  namespaces: NamespaceScope;
  layout: Layout | undefined;
  simpleType: SimpleType | undefined;
  /** Nothing for a value that is its text alone. */
  object: Fields | undefined;
  isNil: boolean;
  text: string;
  /** Of mixed content. */
  content: unknown[] | undefined;
  /** The keys of the children as they came, where that may have to be kept. */
  order: string[] | undefined;
}

/** Builds objects by the types that the validator finds. It stops at the first error, which makes the result void. */
export class TypedBuilder implements ValueBuilder {
  value: unknown = undefined;
  key = '';
  private readonly frames: Frame[] = [];
  private readonly untyped = new UntypedReader();
  private untypedChild: Child | undefined = undefined;
  private readonly typeKeys = new Map<Type, string>();
  private hasAncestors = false;

  constructor(
    private readonly schema: XsdSchema,
    private readonly convention: Convention,
    private readonly errors: readonly Diagnostic[],
  ) {}

  startDocument(context: EventContext): void {
    this.untyped.startDocument(context);
  }

  enterAncestor(): void {
    this.hasAncestors = true;
  }

  startElement(tag: StartTag, info: ElementInfo): void {
    if (this.errors.length > 0) return;
    if (this.untyped.depth > 0) {
      this.untyped.startElement(tag, info.type);
      return;
    }
    const { namespaceURI, localName } = tag.name;
    const parent = this.frames.at(-1);
    const child = parent && childOf(parent, tag.name, info);
    const declaration = parent ? child?.declaration : info.declaration;
    const { type } = info;
    if (!parent)
      this.key = declaration && !this.hasAncestors ? globalKey(declaration, this.schema.elements) : localName;
    if (!declaration || !type || (isAnyType(declaration.type) && (isAnyType(type) || !declaration.alternatives[0]))) {
      this.untypedChild = child;
      this.untyped.start(
        tag,
        type,
        declaration || !parent ? namespaceURI : parent.namespace,
        declaration !== undefined,
      );
      return;
    }
    const layout = type.kind === 'complex' ? layoutOf(type) : undefined;
    const frame: Frame = {
      child,
      namespace: namespaceURI,
      namespaces: tag.namespaces,
      layout,
      simpleType: info.simpleType,
      object: isBare(type) ? undefined : {},
      isNil: info.nil,
      text: '',
      content: layout?.type.content === 'mixed' ? [] : undefined,
      order: layout?.needsOrder && layout.type.content !== 'mixed' ? [] : undefined,
    };
    if (tag.attributeCount > 0) this.readAttributes(tag, info, frame, type !== declaration.type);
    this.frames.push(frame);
  }

  text(text: TextEvent): void {
    if (this.errors.length > 0) return;
    const frame = this.frames[this.frames.length - 1];
    if (this.untyped.depth > 0) this.untyped.text(text);
    else if (frame.simpleType || frame.content) frame.text += text.value;
  }

  endElement(_: Name, info: ElementInfo): void {
    if (this.errors.length > 0) return;
    if (this.untyped.depth === 0) {
      const frame = this.frames.pop() as Frame;
      frame.text ||= info.defaultValue ?? '';
      this.add(frame.child, valueOfFrame(frame));
      return;
    }
    const value = this.untyped.endElement();
    const child = this.untypedChild;
    if (value !== undefined) this.add(child, child?.key === ANY ? { [this.untyped.key]: value } : value);
  }

  document(): unknown {
    return this.convention.preserveRoot ? { [this.key]: this.value } : this.value;
  }

  private readAttributes(tag: StartTag, info: ElementInfo, frame: Frame, isDerived: boolean): void {
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, localName } = tag.attributeName(i);
      if (namespaceURI === XMLNS_NAMESPACE) continue;
      const text = tag.attributeValue(i);
      if (namespaceURI !== XSI_NAMESPACE) {
        const key = frame.layout?.attributeKey(namespaceURI, localName);
        const type = key && frame.layout?.attributes.get(key)?.declaration.type;
        const value = type ? readValue(type, text, tag.namespaces) : text;
        (frame.object as Fields)[key ?? foreignAttributeKey(namespaceURI, localName)] = value;
      } else if (localName === 'type' && isDerived) {
        frame.object = { [XSI_TYPE]: this.typeKey(info.type as Type), ...frame.object };
      } else if (localName.endsWith('Location') && frame.object && this.frames.length === 0 && !this.hasAncestors) {
        frame.object[`@xsi:${localName}`] = text;
      }
    }
  }

  private typeKey(type: Type): string {
    const key = this.typeKeys.get(type) ?? globalKey(type, this.schema.types);
    this.typeKeys.set(type, key);
    return key;
  }

  private add(child: Child | undefined, value: unknown): void {
    const parent = this.frames.at(-1);
    if (parent === undefined) {
      this.value = value;
      return;
    }
    const { key, isArray } = child as Child;
    const object = parent.object as Fields;
    if (parent.content) {
      endText(parent);
      parent.content.push({ [key]: value });
      return;
    }
    parent.order?.push(key);
    const list = isArray ? (own(object, key) as unknown[] | undefined) : undefined;
    if (list) list.push(value);
    else put(object, key, isArray ? [value] : value);
  }
}

/** A wildcard may let in an element with the name of a declared one. */
function childOf({ layout, object }: Frame, name: Name, { declaration }: ElementInfo): Child | undefined {
  const any = layout?.children.get(ANY);
  const child = layout?.children.get(layout.childKey(name.namespaceURI, name.localName) ?? ANY);
  if (!any || !child) return child ?? any;
  const earlier = own(object as Fields, child.key);
  const isTaken = earlier !== undefined && (!child.isArray || (earlier as unknown[]).length === child.maxOccurs);
  return isTaken || declaration?.type !== child.declaration?.type ? any : child;
}

function endText(frame: Frame): void {
  if (frame.text !== '') frame.content?.push(frame.text);
  frame.text = '';
}

function valueOfFrame(frame: Frame): unknown {
  const { object, simpleType, content, order } = frame;
  if (frame.isNil) return object && Object.keys(object).length > 0 ? { ...object, [XSI_NIL]: true } : null;
  if (simpleType) {
    const value = readValue(simpleType, frame.text, frame.namespaces);
    if (!object) return value;
    object[TEXT] = value;
  } else if (content) {
    endText(frame);
    (object as Fields)[CONTENT] = content;
  } else if (order && order.length > 1) {
    const counts = new Map<string, number>();
    for (const key of order) counts.set(key, (counts.get(key) ?? 0) + 1);
    if (schemaOrder(frame.layout as Layout, counts).some((key, i) => key !== order[i]))
      (object as Fields)[ORDER] = order;
  }
  return object;
}
