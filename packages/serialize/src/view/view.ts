import { isQName } from '@xylem/base';
import { Document, Element, type ParseXmlOptions, parseXml } from '@xylem/dom';
import { toObject } from '../objects/read.js';
import { badOption, badValue } from '../problems.js';
import { textOf } from '../values.js';
import { addChild, assign, assignAll, childrenByName, fixed, named, type Selection } from './selection.js';

/** No element's name can start with `$` or `@`, so these never hide a child. */
interface ViewMembers extends Iterable<XmlView> {
  /** How many elements the view stands for; 0 if there is none. The other members are about the first. */
  readonly $length: number;
  readonly $name: string | undefined;
  $text: string;
  readonly $xml: string;
  readonly $node: Element | undefined;
  readonly $attributes: Record<string, string>;
  readonly $children: XmlView[];
  /** Appends a child, with text or an object as `fromObject` takes it, and returns its view. */
  $add(name: string, value?: unknown): XmlView;
}

/** The elements of one name. `.name` gives children, `['@name']` an attribute, and `[0]` one of several. */
// biome-ignore lint/suspicious/noExplicitAny: a key reads as a view and is assigned a value, which no index signature can say
export type XmlView = ViewMembers & { [key: string | number]: any };

/** A live view of a DOM element, or of the root of a document or of XML text. */
export function view(input: string | Uint8Array | Document | Element, options?: ParseXmlOptions): XmlView {
  const node = input instanceof Element || input instanceof Document ? input : parseXml(input, options);
  const element = node instanceof Document ? node.documentElement : node;
  if (!element) throw badOption('The document has no root element to view');
  return viewOf(fixed(element));
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SELECTION = Symbol('selection');
const isIndex = (key: string): boolean => /^\d+$/.test(key);

function viewOf(selection: Selection): XmlView {
  // Node's console looks at the target rather than through the proxy.
  const target = { [INSPECT]: () => toData(selection) };
  return new Proxy(target, {
    get: (_, key) => (typeof key === 'symbol' ? special(selection, key) : get(selection, key)),
    set(_, key, value): boolean {
      if (typeof key === 'string') set(selection, key, plain(value));
      return typeof key === 'string';
    },
    deleteProperty(_, key): boolean {
      if (typeof key === 'string') set(selection, key, undefined);
      return true;
    },
    has: (_, key) => typeof key === 'string' && has(selection, key),
    ownKeys(): string[] {
      const [first] = selection.all();
      return first ? [...first.getAttributeNames().map((name) => `@${name}`), ...childrenByName(first).keys()] : [];
    },
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === 'string' && has(selection, key)
        ? { value: get(selection, key), enumerable: true, configurable: true, writable: true }
        : undefined,
  }) as unknown as XmlView;
}

function has(selection: Selection, key: string): boolean {
  if (key[0] === '@') return selection.all()[0]?.hasAttribute(key.slice(1)) ?? false;
  return isIndex(key) ? Number(key) < selection.all().length : named(selection, key).all().length > 0;
}

const textIn = (selection: Selection): string => selection.all()[0]?.textContent ?? '';

function toData(selection: Selection): unknown {
  const values = selection.all().map((element) => toObject(element, { preserveRoot: false }));
  return values.length > 1 ? values : values[0];
}

/** A view that is assigned gives a copy of what it shows. */
function plain(value: unknown): unknown {
  const selection = (value as { [SELECTION]?: Selection } | undefined)?.[SELECTION];
  return selection ? toData(selection) : value;
}

function special(selection: Selection, key: symbol): unknown {
  if (key === Symbol.iterator)
    return () =>
      selection
        .all()
        .map((element) => viewOf(fixed(element)))
        .values();
  if (key === Symbol.toPrimitive) return () => textIn(selection);
  if (key === Symbol.toStringTag) return 'XmlView';
  return key === SELECTION ? selection : undefined;
}

function get(selection: Selection, key: string): unknown {
  const elements = selection.all();
  const first: Element | undefined = elements[0];
  if (key[0] === '@') return first?.getAttribute(key.slice(1)) ?? undefined;
  if (isIndex(key)) return viewOf(fixed(elements[Number(key)]));
  if (key === 'toString' && !has(selection, key)) return () => textIn(selection);
  if (key === 'toJSON' && !has(selection, key)) return () => toData(selection);
  if (key[0] !== '$') return viewOf(named(selection, key));
  switch (key) {
    case '$length':
      return elements.length;
    case '$name':
      return first?.tagName;
    case '$text':
      return textIn(selection);
    case '$xml':
      return first?.outerXml ?? '';
    case '$node':
      return first;
    case '$attributes':
      return Object.fromEntries(Array.from(first?.attributes ?? [], ({ name, value }) => [name, value]));
    case '$children':
      return Array.from(first?.children ?? [], (child) => viewOf(fixed(child)));
    case '$add':
      return (name: string, value: unknown = '') => viewOf(fixed(addChild(selection, name, plain(value))));
    default:
      return undefined;
  }
}

/** `undefined` removes. */
function set(selection: Selection, key: string, value: unknown): void {
  if (key === '$text') {
    const text = textOf(value ?? '');
    selection.ensure().textContent = text;
  } else if (key[0] === '$') {
    throw badValue('read-only', `${key} cannot be assigned`);
  } else if (key[0] === '@') {
    if (!isQName(key.slice(1))) throw badValue('bad-name', `"${key.slice(1)}" is not an XML name`);
    const text = value === undefined || value === null ? undefined : textOf(value);
    if (text === undefined) selection.all()[0]?.removeAttribute(key.slice(1));
    else selection.ensure().setAttribute(key.slice(1), text);
  } else if (isIndex(key)) {
    const elements = selection.all();
    if (value === undefined) elements[Number(key)]?.remove();
    else if (Number(key) === elements.length) selection.append([value]);
    else assign(fixed(elements[Number(key)]).ensure(), value);
  } else {
    const children = named(selection, key);
    const count = children.all().length;
    if (count > 1 && value !== undefined && !Array.isArray(value)) {
      throw badValue('ambiguous', `There are ${count} <${key}> elements`, `Assign to ${key}[0], or assign an array.`);
    }
    assignAll(children, value === undefined ? [] : Array.isArray(value) ? value.map(plain) : [value]);
  }
}
