import { Attr, Comment, type Document, Element, Node, ProcessingInstruction, Text } from '@xylem/dom';
import { compile, type NamespaceNode, XPathError } from '@xylem/xpath';
import { failure, type Problem, type Span } from '../shared/problems.js';
import type { Model } from './model.js';
import { abridge } from './tree.js';
import type { Workspace } from './workspace.js';

export interface Query {
  expression: string;
  version: '3.1' | '1.0';
}

export interface Match {
  /** A node's path, or the kind of value. */
  label: string;
  text: string;
  line?: number;
  span?: Span;
}

export interface Answer {
  count: number;
  matches: Match[];
  marks: Span[];
  problems: Problem[];
  defaultElementNamespace: string;
}

const MAX_LISTED = 500;
const MAX_MARKED = 10_000;
const PREVIEW = 240;

/** As `xylem query` has it: the root's default namespace, or the root's own where every element has a prefix. */
function defaultNamespaceOf(document: Document): string {
  const root = document.documentElement;
  const declared = root?.lookupNamespaceURI(null);
  if (declared || !root?.namespaceURI) return declared ?? '';
  return document.getElementsByTagNameNS(null, '*').item(0) ? '' : root.namespaceURI;
}

function spanOf(model: Model, node: unknown): Span | undefined {
  if (!(node instanceof Node) || node.ownerDocument !== model.document) return undefined;
  const element = node instanceof Element ? node : node instanceof Attr ? node.ownerElement : node.parentElement;
  const extent = element ? model.extentOf(element) : undefined;
  if (node === element || extent?.inEntity) return extent;
  if (node instanceof Attr) {
    return extent && model.attributesOf(extent).find(({ name }) => name === node.name);
  }
  // Text that an external entity brings has its place in another file.
  if (!node.line || node.position.file !== model.elements[0].position.file) return extent;
  const { text, locator } = model;
  const from = locator.offset(node.line, node.column ?? 1);
  const through = (start: string, end: string): Span | undefined =>
    text.startsWith(start, from) ? { from, to: text.indexOf(end, from + start.length) + end.length } : extent;
  if (node instanceof Comment) return through('<!--', '-->');
  if (node instanceof ProcessingInstruction) return through('<?', '?>');
  let to = text.indexOf('<', from);
  while (text.startsWith('<![CDATA[', to)) to = text.indexOf('<', text.indexOf(']]>', to));
  return { from, to };
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(abridge(value, PREVIEW));
  if (value instanceof Attr) return describe(value.value);
  if (value instanceof Text) return describe(value.wholeText);
  if (value instanceof Node) return abridge(value.outerXml, PREVIEW);
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value === 'function') return 'function';
  if (Array.isArray(value)) return `[${describeAll(value, describe)}]`;
  if (kindOf(value) === 'map') {
    const entries = value instanceof Map ? [...value] : Object.entries(value as object);
    return `{ ${describeAll(entries, ([key, entry]) => `${describe(key)}: ${describe(entry)}`)} }`;
  }
  return value === null ? '()' : String(value);
}

function describeAll<T>(items: T[], one: (item: T) => string): string {
  let text = '';
  for (const item of items) {
    if (text.length > PREVIEW) return `${text}, …`;
    text += (text && ', ') + one(item);
  }
  return text;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? 'number' : typeof value;
  return value instanceof Map || [null, Object.prototype].includes(Object.getPrototypeOf(value)) ? 'map' : 'value';
}

const isNamespaceNode = (item: unknown): item is NamespaceNode =>
  kindOf(item) === 'value' && (item as NamespaceNode).nodeType === 13;

function matchOf(model: Model, item: unknown): Match {
  if (typeof item === 'string') return { label: 'text', text: abridge(item, 10 * PREVIEW) };
  if (isNamespaceNode(item)) return { label: `namespace::${item.prefix}`, text: item.uri };
  if (!(item instanceof Node)) return { label: kindOf(item), text: describe(item) };
  const span = spanOf(model, item);
  const written = span && model.text.slice(span.from, Math.min(span.to, span.from + 4 * PREVIEW));
  const text = written ? abridge(written.replace(/\s*\n\s*/g, ' '), PREVIEW) : describe(item);
  return { label: item.path, text, line: span && item.line, span: span && { from: span.from, to: span.to } };
}

export function query(workspace: Workspace, { expression, version }: Query): Answer {
  const { model } = workspace;
  const defaultElementNamespace = defaultNamespaceOf(model.document);
  try {
    const compiled = compile(expression, { version, defaultElementNamespace });
    const items = compiled.evaluate(model.document);
    const warning = items.length === 0 ? compiled.explainEmpty(model.document) : undefined;
    const spans = items.slice(0, MAX_MARKED).flatMap((item) => spanOf(model, item) ?? []);
    return {
      count: items.length,
      matches: items.slice(0, MAX_LISTED).map((item) => matchOf(model, item)),
      marks: spans.map(({ from, to }) => ({ from, to })),
      problems: workspace.locate(warning ? [warning] : []),
      defaultElementNamespace,
    };
  } catch (error) {
    // Its line and column are in the expression, which the message already shows with a caret.
    throw error instanceof XPathError ? failure(error.code, error.message.replace(`${error.code}: `, '')) : error;
  }
}
