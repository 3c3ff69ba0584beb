import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import type { ElementDeclaration, SimpleType, Type, XsdSchema } from '@xylem/xsd';
import { CONTENT } from '../objects/convention.js';
import { badOption, badValue, describe, didYouMean } from '../problems.js';
import { type Fields, isFields, own, textOf } from '../values.js';
import { ConventionShape } from '../write/convention-shape.js';
import type { Item, Outline, Pending, Shape } from '../write/emitter.js';
import { declare, Prefixes } from '../write/prefixes.js';
import { selectAlternative } from './alternatives.js';
import {
  ANY,
  type Child,
  findGlobal,
  isAnyType,
  type Layout,
  layoutOf,
  ORDER,
  splitName,
  TEXT,
  XSI_NIL,
  XSI_TYPE,
} from './layout.js';
import { schemaOrder } from './order.js';
import { type Qualify, writeValue } from './simple-values.js';
import { openConvention } from './untyped.js';

/** The shapes of a schema's elements, for writing one document. */
export class SchemaShapes {
  readonly prefixes: Prefixes;
  readonly open = new ConventionShape(openConvention());
  private readonly shapes = new Map<ElementDeclaration, ElementShape>();

  constructor(
    readonly schema: XsdSchema,
    namespaces: Record<string, string> | undefined,
  ) {
    this.prefixes = new Prefixes(namespaces);
  }

  root(key: string | undefined, value: unknown): Pending {
    const { elements } = this.schema;
    if (key === undefined && elements.length !== 1) {
      throw badOption('The schema has several global elements', 'Name the root, with the option root or --root NAME.');
    }
    const declaration = key === undefined ? elements[0] : findGlobal(key, elements);
    if (declaration) return { key: declaration.name, value, position: 0, shape: this.of(declaration) };
    const names = elements.map(({ name }) => name);
    throw badValue('unknown-key', `The schema has no global element "${key}"`, didYouMean(key as string, names));
  }

  /** The empty elements on a path from the root. */
  wrappers([root, ...steps]: string[]): Pending[] {
    const line = [this.root(root?.replace(/^.*:/, ''), {})];
    for (const key of steps) line.push({ key, value: {}, position: 0, shape: this.child(line[line.length - 1], key) });
    return line;
  }

  child(parent: Pending, key: string): Shape {
    const { type } = (parent.shape as ElementShape).declaration;
    const children = type.kind === 'complex' ? layoutOf(type).children : new Map<string, Child>();
    const declaration = (children.get(key) ?? children.get(key.replace(/^.*:/, '')))?.declaration;
    if (declaration) return this.of(declaration);
    throw badValue('unknown-key', `The schema has no "${key}" in <${parent.key}>`, didYouMean(key, children.keys()));
  }

  of(declaration: ElementDeclaration): ElementShape {
    const shape = this.shapes.get(declaration) ?? new ElementShape(declaration, this);
    this.shapes.set(declaration, shape);
    return shape;
  }

  /** For an element that a wildcard lets in. Without a declaration of its own, it is in the namespace of its parent. */
  wildcard(namespace: string): Shape {
    return { outline: (pending) => this.withDefault(this.open.outline(pending), namespace) };
  }

  withDefault(outline: Outline, namespace: string): Outline {
    if (outline.name.includes(':')) declare(outline, '', namespace);
    else outline.namespace = outline.attributes.find(([name]) => name === 'xmlns')?.[1] ?? namespace;
    return outline;
  }
}

class ElementShape implements Shape {
  constructor(
    readonly declaration: ElementDeclaration,
    private readonly shapes: SchemaShapes,
  ) {}

  outline(pending: Pending): Outline {
    const { name, namespace, nillable, type: declared, alternatives } = this.declaration;
    const { prefixes } = this.shapes;
    const { value } = pending;
    const outline: Outline = { name: prefixes.element(namespace, name), namespace, attributes: [], content: [] };
    if (value === null) {
      if (!nillable)
        throw badValue('bad-value', `<${name}> is not nillable, so it cannot be null`, 'Leave the key out.');
      this.addAttribute(outline, XSI_NAMESPACE, 'nil', 'true');
      return outline;
    }
    if (isAnyType(declared) && alternatives.length === 0) return this.untyped(pending);
    const fields = isFields(value) ? value : { [TEXT]: value };
    const qualify: Qualify = (uri, localName) => prefixes.inValue(outline, name, uri, localName);
    const type = this.typeOf(fields, outline, qualify);
    if (isAnyType(type)) return this.untyped(pending);
    const layout = type.kind === 'complex' ? layoutOf(type) : undefined;
    const simpleType = type.kind === 'simple' ? type : type.simpleType;
    const isMixed = layout?.type.content === 'mixed';
    if (fields !== value && !simpleType && !isMixed) {
      throw badValue('bad-value', `<${name}> must be an object, not ${describe(value)}`);
    }
    const children = new Map<string, Pending[]>();
    for (const key of Object.keys(fields)) {
      const field = fields[key];
      const child = layout?.children.get(key);
      if (field === undefined || key === XSI_TYPE || (key === ORDER && layout?.needsOrder)) continue;
      if (child) children.set(key, this.children(child, field));
      else if (key === TEXT && (simpleType || isMixed)) this.addText(outline, simpleType, field, qualify);
      else if (key === CONTENT && isMixed) this.addMixed(outline, layout, field);
      else this.addKeyedAttribute(outline, layout, key, field, qualify);
    }
    outline.isInline = isMixed;
    if (layout && children.size > 0) arrange(outline.content, layout, children, fields[ORDER]);
    return outline;
  }

  private untyped(pending: Pending): Outline {
    const { name, namespace } = this.declaration;
    const outline = this.shapes.withDefault(this.shapes.open.outline({ ...pending, key: name }), namespace);
    if (outline.namespace === namespace) return outline;
    // Its content has a default namespace that is not its own.
    return { ...outline, name: this.shapes.prefixes.qualified(namespace, name), namespace };
  }

  private typeOf(fields: Fields, outline: Outline, qualify: Qualify): Type {
    const { schema } = this.shapes;
    const { type: declared, alternatives } = this.declaration;
    const key = own(fields, XSI_TYPE);
    if (key === undefined)
      return alternatives.length > 0 ? selectAlternative(schema, this.declaration, fields) : declared;
    const text = textOf(key);
    const type = text.startsWith('xs:') ? schema.type(XSD_NAMESPACE, text.slice(3)) : findGlobal(text, schema.types);
    if (!type) {
      const names = schema.types.map(({ name }) => name as string);
      throw badValue('unknown-type', `The schema has no type "${text}"`, didYouMean(text, names));
    }
    this.addAttribute(outline, XSI_NAMESPACE, 'type', qualify(type.namespace, type.name as string));
    return type;
  }

  private children(child: Child, field: unknown): Pending[] {
    const { key, declaration, isArray } = child;
    const isList = isArray && Array.isArray(field);
    return (isList ? field : [field]).flatMap((value, i): Pending[] => {
      const position = isList ? i + 1 : 0;
      if (declaration) return [{ key, value, position, shape: this.shapes.of(declaration) }];
      if (!isFields(value))
        throw badValue('bad-value', `An item of ${ANY} must be { name: value }, not ${describe(value)}`);
      const shape = this.shapes.wildcard(this.declaration.namespace);
      return Object.entries(value).map(([name, content]) => ({ key: name, value: content, position: 0, shape }));
    });
  }

  private addText(outline: Outline, type: SimpleType | undefined, value: unknown, qualify: Qualify): void {
    const text = type ? writeValue(type, value, qualify) : textOf(value);
    if (text !== '') outline.content.push(text);
  }

  private addMixed(outline: Outline, layout: Layout, list: unknown): void {
    if (!Array.isArray(list)) throw badValue('bad-value', `${CONTENT} must be an array, not ${describe(list)}`);
    for (const node of list) {
      if (!isFields(node)) outline.content.push(textOf(node));
      for (const [key, value] of isFields(node) ? Object.entries(node) : []) {
        const child = layout.children.get(key);
        if (!child) throw this.unknownKey(key, layout);
        outline.content.push(...this.children({ ...child, isArray: false }, value));
      }
    }
  }

  private addKeyedAttribute(
    outline: Outline,
    layout: Layout | undefined,
    key: string,
    value: unknown,
    qualify: Qualify,
  ): void {
    const declaration = layout?.attributes.get(key)?.declaration;
    if (declaration) {
      this.addAttribute(outline, declaration.namespace, declaration.name, writeValue(declaration.type, value, qualify));
    } else if (key === XSI_NIL || /^@xsi:(?:s|noNamespaceS)chemaLocation$/.test(key)) {
      this.addAttribute(outline, XSI_NAMESPACE, key.slice(5), textOf(value));
    } else if (key === '@xmlns' || key.startsWith('@xmlns:')) {
      // JSON that was made without the schema has these. The schema says where each name belongs.
    } else if (key[0] === '@' && layout?.type.attributeWildcard) {
      const [namespace = '', name] = key.startsWith('@xml:') ? [XML_NAMESPACE, key.slice(5)] : splitName(key.slice(1));
      this.addAttribute(outline, namespace, name, textOf(value));
    } else {
      throw this.unknownKey(key, layout);
    }
  }

  private addAttribute(outline: Outline, namespace: string, name: string, text: string): void {
    outline.attributes.push([this.shapes.prefixes.qualified(namespace, name), text, namespace || undefined]);
  }

  private unknownKey(key: string, layout: Layout | undefined): Error {
    const known = layout ? [...layout.attributes.keys(), ...layout.children.keys()] : [];
    const list =
      known.length > 0 ? `Its keys are ${known.slice(0, 12).join(', ')}${known[12] ? ', …' : '.'}` : undefined;
    return badValue(
      'unknown-key',
      `The schema has no "${key}" in <${this.declaration.name}>`,
      didYouMean(key, known) ?? list,
    );
  }
}

/** `#order` counts only while it still lists exactly the children that there are. */
function arrange(content: Item[], layout: Layout, children: Map<string, Pending[]>, given: unknown): void {
  const counts = new Map([...children].map(([key, list]) => [key, list.length]));
  const left = new Map(counts);
  for (const key of Array.isArray(given) ? given : []) left.set(key, (left.get(key) ?? 0) - 1);
  const isCurrent = Array.isArray(given) && [...left.values()].every((count) => count === 0);
  for (const list of children.values()) list.reverse();
  for (const key of isCurrent ? given : schemaOrder(layout, counts)) content.push(children.get(key)?.pop() as Pending);
}
