import {
  type EventContext,
  type EventSink,
  isQName,
  type Name,
  NameTable,
  type StartTag,
  type TextEvent,
  XMLNS_NAMESPACE,
  XmlError,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from '@xylem/base';
import { type BuiltinType, builtinType, collapseWhiteSpace, parseBoolean } from '@xylem/datatypes';
import { ChildUse, ElementUse, type Occurrences, Shape } from './shape.js';
import { ANY_VALUE, MAX_VALUE_LENGTH, narrow } from './value-type.js';

/** An open element. */
interface Frame {
  readonly name: Name;
  readonly shape: Shape;
  /** Absent for a root, and under `xsi:type`. */
  use: ChildUse | undefined;
  /** Named by `xsi:type`. */
  builtin: { type: BuiltinType; scope: StartTag['namespaces'] } | undefined;
  isNil: boolean;
  hasAttributes: boolean;
  seen: Set<ChildUse> | undefined;
  previous: ChildUse | undefined;
  text: string;
  hasText: boolean;
}

/** Gathers what the samples have in common. Memory grows with the number of names, not with the samples. */
export class Collector implements EventSink {
  readonly nameTable = new NameTable();
  readonly elements = new Map<number, ElementUse>();
  /** The types that `xsi:type` names. */
  readonly types = new Map<number, Shape>();
  /** The first prefix seen for each namespace. */
  readonly prefixes = new Map<string, string>();
  readonly roots = new Set<ElementUse>();
  readonly #qualifiedValues = new Map<number, { types: number }>();
  #open: Frame[] = [];
  #context!: EventContext;

  startDocument(context: EventContext): void {
    this.#context = context;
    this.#open = [];
  }

  startElement(tag: StartTag): void {
    const id = this.#id(tag.name);
    const element = this.elements.get(id) ?? this.#addElement(id, tag.name);
    const parent = this.#open.at(-1);
    const use = parent && this.#addChild(parent, id, element);
    if (!parent) this.roots.add(element);
    element.isGlobal ||= !parent || !['', parent.shape.name.namespaceURI].includes(tag.name.namespaceURI);

    const { type, isNil } = this.#readXsi(tag, element);
    const builtin = type && !(type instanceof Shape) ? { type, scope: tag.namespaces } : undefined;
    const shape = type instanceof Shape ? type : element.shape;
    const hasAttributes = this.#addAttributes(tag, shape);
    if (builtin && hasAttributes) throw this.#hopeless(`<${tag.name.qualifiedName}> has a simple type and attributes`);
    this.#open.push({
      name: tag.name,
      shape,
      use: type ? undefined : use,
      builtin,
      isNil,
      hasAttributes,
      seen: undefined,
      previous: undefined,
      text: '',
      hasText: false,
    });
  }

  text(text: TextEvent): void {
    const frame = this.#open.at(-1);
    if (!frame) return;
    // Some validators take a CDATA section for text, whatever it holds.
    frame.hasText ||= !text.isWhitespace || text.isCData;
    const isNeeded = frame.builtin ? !frame.builtin.type.derivesFrom('string') : frame.text.length <= MAX_VALUE_LENGTH;
    if ((isNeeded && !frame.seen) || frame.text === '') frame.text += text.value;
  }

  endElement(): void {
    const { name, shape, use, builtin, isNil, hasAttributes, seen, text, hasText } = this.#open.pop() as Frame;
    if (isNil && (seen || text !== '')) throw this.#hopeless(`<${name.qualifiedName}> is nil and has content`);
    if (builtin) {
      const { type, scope } = builtin;
      if (!seen && (isNil || type.derivesFrom('string') || type.check(collapseWhiteSpace(text), scope))) return;
      throw this.#hopeless(`The content of <${name.qualifiedName}> is no ${type.name}, which its xsi:type names`);
    }
    const isPlain = !seen && !hasAttributes;
    if (use && !isPlain) use.isComplex = true;
    const occurrences: Occurrences = use && isPlain ? use.plain : shape;
    occurrences.count++;
    if (isNil) return;
    occurrences.withContent++;
    occurrences.hasCharacters ||= hasText || text !== '';
    occurrences.hasText ||= hasText;
    if (seen) shape.withChildren++;
    else occurrences.types = narrow(occurrences.types, text);
  }

  skippedEntity(name: string): void {
    throw this.#hopeless(`The entity &${name}; was not expanded`);
  }

  #id(name: Name): number {
    if (name.table === this.nameTable) return name.expandedId;
    return this.nameTable.expandedId(name.namespaceURI, name.localName);
  }

  #notePrefix({ namespaceURI, prefix }: Pick<Name, 'namespaceURI' | 'prefix'>): void {
    if (!this.prefixes.get(namespaceURI)) this.prefixes.set(namespaceURI, prefix);
  }

  #addElement(id: number, name: Name): ElementUse {
    const element = new ElementUse(name);
    this.elements.set(id, element);
    this.#notePrefix(name);
    return element;
  }

  #addChild(parent: Frame, id: number, element: ElementUse): ChildUse {
    let use = parent.shape.children.get(id);
    if (!use) {
      use = new ChildUse(element);
      parent.shape.children.set(id, use);
    }
    parent.seen ??= new Set();
    if (parent.seen.has(use)) use.isRepeated = true;
    else use.parents++;
    parent.seen.add(use);
    parent.previous?.followers.add(use);
    parent.previous = use;
    return use;
  }

  #addAttributes(tag: StartTag, shape: Shape): boolean {
    let found = false;
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI === XMLNS_NAMESPACE || name.namespaceURI === XSI_NAMESPACE) continue;
      found = true;
      const id = this.#id(name);
      let use = shape.attributes.get(id);
      if (!use) {
        use = { name, count: 0, value: this.#qualifiedValues.get(id) ?? { types: ANY_VALUE } };
        shape.attributes.set(id, use);
        if (name.namespaceURI) this.#qualifiedValues.set(id, use.value);
        this.#notePrefix(name);
      }
      // A validator that ignores the DTD does not see its defaults.
      if (tag.isSpecified(i)) use.count++;
      if (use.value.types !== 0) use.value.types = narrow(use.value.types, tag.attributeValue(i));
    }
    return found;
  }

  #readXsi(tag: StartTag, element: ElementUse): { type: Shape | BuiltinType | undefined; isNil: boolean } {
    let type: Shape | BuiltinType | undefined;
    let isNil: boolean | undefined = false;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, localName, qualifiedName } = tag.attributeName(i);
      if (namespaceURI !== XSI_NAMESPACE) continue;
      const value = collapseWhiteSpace(tag.attributeValue(i));
      if (localName === 'type') {
        element.hasXsiType = true;
        type = this.#typeNamed(value, tag);
      } else if (localName === 'nil') {
        element.isNillable = true;
        isNil = parseBoolean(value);
        if (isNil === undefined) throw this.#hopeless(`${qualifiedName} is "${value}", not true or false`);
      } else if (localName !== 'schemaLocation' && localName !== 'noNamespaceSchemaLocation') {
        throw this.#hopeless(`XML Schema has no attribute ${qualifiedName}`);
      }
    }
    return { type, isNil };
  }

  #typeNamed(value: string, tag: StartTag): Shape | BuiltinType | undefined {
    const prefix = value.slice(0, Math.max(0, value.indexOf(':')));
    const localName = value.slice(value.indexOf(':') + 1);
    const namespaceURI = isQName(value) ? tag.namespaces.lookup(prefix) : undefined;
    if (namespaceURI === undefined) throw this.#hopeless(`The xsi:type "${value}" is no name with a declared prefix`);
    if (namespaceURI === XSD_NAMESPACE) {
      const type = builtinType(localName, '1.0');
      if (type || localName === 'anyType') return type;
      throw this.#hopeless(`XML Schema 1.0 has no type "${value}"`);
    }
    const id = this.nameTable.expandedId(namespaceURI, localName);
    if (!this.types.has(id)) this.types.set(id, new Shape({ namespaceURI, localName }));
    this.#notePrefix({ namespaceURI, prefix });
    return this.types.get(id);
  }

  #hopeless(problem: string): XmlError {
    const { file, line, column } = this.#context;
    const message = `${problem}, so no schema can accept this sample`;
    return new XmlError('invalid', { code: 'bad-sample', message, file, line, column });
  }
}
