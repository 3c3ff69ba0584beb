import {
  type Diagnostic,
  type EventContext,
  type EventSink,
  type Name,
  type Position,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XmlError,
  XSI_NAMESPACE,
} from '@xylem/base';
import { parseBoolean, QName } from '@xylem/datatypes';
import type { ReadingOptions } from '../objects/read.js';
import { describe, didYouMean, positionOf } from '../problems.js';
import { type Fields, put, trim } from '../values.js';
import { type ObjectType, type Property, resolve, type Scalar, type SubtypesType } from './model.js';

export interface DeserializeOptions extends ReadingOptions {
  /** Skip elements, attributes and text that the mapping does not declare. Otherwise each is an error. */
  ignoreUnknown?: boolean;
}

interface Frame {
  step: string;
  at: Position;
  /** That it fills in its parent. */
  property: Property;
  /** That its children may fill. */
  properties: readonly Property[];
  /** Nothing for the wrapper of an array. */
  type: Scalar<unknown> | ObjectType | undefined;
  /** Of its children. */
  namespace: string;
  values: Map<string, unknown>;
  text: string;
  isNil: boolean;
}

/** Reads a document by a mapping, and gathers every way in which it does not fit. */
export class MappingReader implements EventSink {
  private readonly errors: Diagnostic[] = [];
  private readonly frames: Frame[];
  private context!: EventContext;
  /** The depth inside an element that is being skipped. */
  private skipping = 0;

  constructor(
    private readonly root: Property,
    private readonly ignoreUnknown: boolean,
  ) {
    const values = new Map<string, unknown>();
    this.frames = [
      {
        step: '',
        at: {},
        property: root,
        properties: [root],
        type: undefined,
        namespace: '',
        values,
        text: '',
        isNil: false,
      },
    ];
  }

  result(): unknown {
    if (this.errors.length > 0) throw new XmlError('invalid', this.errors);
    return this.frames[0].values.get(this.root.key);
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  startElement(tag: StartTag): void {
    if (this.skipping > 0 || !this.open(tag)) this.skipping++;
  }

  text(text: TextEvent): void {
    if (this.skipping > 0) return;
    const frame = this.frames[this.frames.length - 1];
    if (!frame.isNil && (frame.type?.kind === 'scalar' || frame.properties.some(({ place }) => place === 'text'))) {
      frame.text += text.value;
    } else if (!text.isWhitespace && !text.isContinuation && !this.ignoreUnknown) {
      this.report('unexpected-text', `The text ${describe(trim(text.value))} is not expected here`);
    }
  }

  endElement(): void {
    if (this.skipping > 0) {
      this.skipping--;
      return;
    }
    const frame = this.frames[this.frames.length - 1];
    const { type, property } = frame;
    let value: unknown = null;
    if (frame.isNil) {
      if (!property.isNullable)
        this.report('unexpected-nil', 'The element is nil, but its field is not nullable', frame.at);
    } else if (type === undefined) value = frame.values.get(property.key) ?? [];
    else value = type.kind === 'scalar' ? this.parse(type, frame.text, frame.at) : this.build(frame, type);
    this.frames.pop();
    const { values } = this.frames[this.frames.length - 1];
    if (property.place !== 'array' || property.wrapper) values.set(property.key, value);
    else if (values.has(property.key)) (values.get(property.key) as unknown[]).push(value);
    else values.set(property.key, [value]);
  }

  private open(tag: StartTag): boolean {
    const { name } = tag;
    const parent = this.frames[this.frames.length - 1];
    const isCandidate = ({ place }: Property): boolean => !parent.isNil && (place === 'element' || place === 'array');
    const property = parent.properties.find(
      (each) =>
        (each.wrapper ?? each.name) === name.localName &&
        (each.namespace ?? parent.namespace) === name.namespaceURI &&
        isCandidate(each),
    );
    if (!property) {
      if (this.ignoreUnknown && this.frames.length > 1) return false;
      const hint = hintFor(name, parent.properties.filter(isCandidate), parent.namespace);
      this.report(
        'unexpected-element',
        `The element <${name.qualifiedName}> is not expected here`,
        undefined,
        `/${name.qualifiedName}`,
        hint,
      );
      return false;
    }
    const isItem = property.place === 'array' && !property.wrapper;
    const count = isItem ? ((parent.values.get(property.key) as unknown[] | undefined)?.length ?? 0) : 0;
    const step = `/${name.qualifiedName}${isItem ? `[${count + 1}]` : ''}`;
    if (!isItem && parent.values.has(property.key)) {
      this.report('repeated-element', `The element <${name.qualifiedName}> may come only once`, undefined, step);
      return false;
    }
    const values = new Map<string, unknown>();
    const isNil = parseBoolean(trim(xsi(tag, 'nil') ?? '')) === true;
    const frame: Frame = {
      step,
      at: positionOf(this.context),
      property,
      properties: [],
      type: undefined,
      namespace: name.namespaceURI,
      values,
      text: '',
      isNil,
    };
    this.frames.push(frame);
    if (property.wrapper) {
      frame.properties = [{ ...property, wrapper: undefined, isNullable: false }];
    } else {
      const declared = resolve(property.type);
      frame.type = declared.kind !== 'subtypes' ? declared : isNil ? undefined : this.subtype(tag, declared, values);
      if (!frame.type && !isNil) {
        this.frames.pop();
        if (!isItem) parent.values.set(property.key, undefined);
        return false;
      }
      if (frame.type?.kind === 'object') {
        frame.properties = frame.type.properties;
        frame.namespace = frame.type.namespace ?? frame.namespace;
      }
    }
    this.readAttributes(tag, frame);
    return true;
  }

  private subtype(
    tag: StartTag,
    { types, key, base, namespace }: SubtypesType,
    values: Map<string, unknown>,
  ): ObjectType | undefined {
    const text = xsi(tag, 'type');
    const given = text === undefined ? undefined : QName.parse(trim(text), tag.namespaces);
    const uri = namespace ?? tag.name.namespaceURI;
    const name = text === undefined ? base : given?.namespaceURI === uri ? given.localName : undefined;
    const type = types.get(name ?? '');
    if (!type) {
      const hint = `The types are ${[...types.keys()].join(', ')}, in ${namespaceLabel(uri)}.`;
      this.report(
        'unknown-type',
        text === undefined ? 'The element needs an xsi:type' : `There is no subtype "${text}"`,
        undefined,
        '',
        hint,
      );
      return undefined;
    }
    if (key !== undefined) values.set(key, name);
    return resolve(type) as ObjectType;
  }

  private readAttributes(tag: StartTag, { properties, values }: Frame): void {
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      const attributes = properties.filter(({ place }) => place === 'attribute');
      const property = attributes.find(
        (each) => each.name === name.localName && (each.namespace ?? '') === name.namespaceURI,
      );
      const at = {
        file: this.context.file,
        line: tag.attributeLine(i) || undefined,
        column: tag.attributeColumn(i) || undefined,
      };
      const step = `/@${name.qualifiedName}`;
      if (property) {
        values.set(property.key, this.parse(property.type as Scalar<unknown>, tag.attributeValue(i), at, step));
      } else if (!this.ignoreUnknown && !isAboutMarkup(name)) {
        this.report(
          'unexpected-attribute',
          `The attribute "${name.qualifiedName}" is not expected here`,
          at,
          step,
          hintFor(name, attributes, ''),
        );
      }
    }
  }

  private build({ values, text, at }: Frame, type: ObjectType): unknown {
    for (const { key, place, name, wrapper, isOptional, fallback, type: textType } of type.properties) {
      if (values.has(key)) continue;
      if (place === 'text' && (text !== '' || !isOptional))
        values.set(key, this.parse(textType as Scalar<unknown>, text, at));
      else if (fallback !== undefined) values.set(key, Array.isArray(fallback) ? [...fallback] : fallback);
      else if (isOptional) continue;
      else if (place === 'array') values.set(key, []);
      else if (place === 'attribute') this.report('missing-attribute', `The attribute "${name}" is missing`, at);
      else this.report('missing-element', `The element <${wrapper ?? name}> is missing`, at);
    }
    if (this.errors.length > 0) return undefined;
    const object = (type.class ? new type.class() : {}) as Fields;
    for (const [key, value] of values) put(object, key, value);
    return object;
  }

  private parse(type: Scalar<unknown>, text: string, at: Position, step = ''): unknown {
    const value = type.parse(text);
    if (value === undefined)
      this.report('bad-value', `Expected ${type.expected}, but found ${describe(text)}`, at, step);
    return value;
  }

  private report(code: string, message: string, at = positionOf(this.context), step = '', hint?: string): void {
    const path = this.frames.map((frame) => frame.step).join('') + step;
    this.errors.push({ severity: 'error', code, message: `${message} (at ${path})`, path, hint, ...at });
    if (this.errors.length >= this.context.limits.maxErrors) throw new XmlError('invalid', this.errors);
  }
}

function isAboutMarkup({ namespaceURI, localName }: Name): boolean {
  return (
    namespaceURI === XMLNS_NAMESPACE ||
    namespaceURI === XSI_NAMESPACE ||
    (namespaceURI === XML_NAMESPACE && localName === 'space')
  );
}

function xsi(tag: StartTag, localName: string): string | undefined {
  for (let i = 0; i < tag.attributeCount; i++) {
    const name = tag.attributeName(i);
    if (name.localName === localName && name.namespaceURI === XSI_NAMESPACE) return tag.attributeValue(i);
  }
  return undefined;
}

const namespaceLabel = (uri: string): string => (uri === '' ? 'no namespace' : `the namespace "${uri}"`);

function hintFor({ localName, namespaceURI }: Name, expected: Property[], inherited: string): string {
  const names = expected.map(({ wrapper, name }) => wrapper ?? name);
  const twin = expected[names.indexOf(localName)];
  if (twin)
    return `It is in ${namespaceLabel(namespaceURI)}, but the mapping has it in ${namespaceLabel(twin.namespace ?? inherited)}.`;
  return didYouMean(localName, names) ?? `The mapping has ${names.join(', ') || 'none'} here.`;
}
