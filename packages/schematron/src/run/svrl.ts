import { Document, type Element, serializeXml } from '@xylem/dom';
import { childrenOf, parentOf, type XdmNode } from '@xylem/xpath/host';
import { languageOf } from '../compile/messages.js';
import type { Labels, Pattern, Schema } from '../compile/model.js';
import { childElements } from '../load/vocabulary.js';
import type { Finding, Firing, Text } from './findings.js';

const SVRL_NAMESPACE = 'http://purl.oclc.org/dsdl/svrl';

/** The report in the Schematron Validation Report Language: pattern by pattern, and in document order within each. */
export function writeSvrl(schema: Schema, firings: readonly Firing[], validated: Document): string {
  const report = new Document();
  const root = add(report, 'schematron-output', schema.labels);
  for (const [prefix, uri] of schema.namespaces) add(root, 'ns-prefix-in-attribute-values', { prefix, uri });
  const byPattern = new Map<Pattern, Firing[]>(schema.patterns.map((pattern) => [pattern, []]));
  for (const firing of firings) byPattern.get(firing.rule.pattern)?.push(firing);
  const locations = new Locations(schema.namespaces);
  for (const [pattern, fired] of byPattern) {
    const others = new Set(fired.map(({ document }) => document).filter((document) => document !== validated));
    const documents = [...others].map(({ documentURI }) => documentURI).join(' ') || undefined;
    add(root, pattern.isGroup ? 'active-group' : 'active-pattern', { ...pattern.labels, documents });
    for (const { rule, findings, document } of fired) {
      const { id, role, flag } = rule.labels;
      const where = document === validated ? undefined : (document.documentURI ?? undefined);
      add(root, 'fired-rule', { context: rule.context.source, id, role, flag, document: where });
      for (const finding of findings) addFinding(root, finding, locations);
    }
  }
  indent(root, '\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serializeXml(root)}\n`;
}

/** The serializer's own indentation would also go into a message that is all markup. */
function indent(element: Element, margin: string): void {
  if (element.localName === 'text' || !element.firstElementChild) return;
  for (const child of childElements(element)) {
    child.before(`${margin}  `);
    indent(child, `${margin}  `);
  }
  element.append(margin);
}

function add(parent: Document | Element, name: string, labels: Labels): Element {
  const element = (parent.ownerDocument ?? (parent as Document)).createElementNS(SVRL_NAMESPACE, `svrl:${name}`);
  for (const [label, value] of Object.entries(labels)) if (value !== undefined) element.setAttribute(label, value);
  parent.append(element);
  return element;
}

function addFinding(root: Element, finding: Finding, locations: Locations): void {
  const { kind, node, source, test, labels, text, details } = finding;
  const { see, icon, fpi, ...own } = labels;
  const element = add(root, kind, { test, ...own, location: locations.of(node) });
  for (const { detail, text: content } of details) {
    const { role, scheme, ...rich } = detail.labels;
    const reference = add(element, `${detail.kind}-reference`, { [detail.kind]: detail.id, role, scheme });
    addText(add(reference, 'text', { ...rich, 'xml:lang': languageOf(detail.element) }), content);
  }
  addText(add(element, 'text', { see, icon, fpi, 'xml:lang': source && languageOf(source) }), text);
}

function addText(parent: Element, text: Text): void {
  for (const part of text) {
    if (typeof part === 'string') parent.append(part);
    else if ('markup' in part) addText(add(parent, part.markup, part.labels), part.parts);
    else parent.append(parent.ownerDocument.importNode(part as Element, true));
  }
}

/** Paths that any XPath 1.0 engine can follow, with the prefixes that the report declares. */
class Locations {
  readonly #prefixes: ReadonlyMap<string, string>;
  readonly #steps = new Map<XdmNode, string>();

  constructor(namespaces: ReadonlyMap<string, string>) {
    this.#prefixes = new Map([...namespaces].reverse().map(([prefix, uri]) => [uri, prefix]));
  }

  of(node: XdmNode): string {
    const steps: string[] = [];
    for (let at = node, parent = parentOf(at); parent; at = parent, parent = parentOf(at)) {
      if (at.nodeType === 2) steps.push(`@${this.#test(at)}`);
      else if (at.nodeType === 13) steps.push(`namespace::*[name()='${at.prefix}']`);
      else steps.push(this.#steps.get(at) ?? this.#number(parent, at));
    }
    return `/${steps.reverse().join('/')}`;
  }

  /** Numbers all the children at once, so that many findings among siblings take linear time. */
  #number(parent: XdmNode, wanted: XdmNode): string {
    const counts = new Map<string, number>();
    for (const child of childrenOf(parent)) {
      const test = this.#test(child);
      const position = (counts.get(test) ?? 0) + 1;
      counts.set(test, position);
      this.#steps.set(child, `${test}[${position}]`);
    }
    return this.#steps.get(wanted) as string;
  }

  #test(node: XdmNode): string {
    if (node.nodeType === 7) return `processing-instruction('${node.target}')`;
    if (node.nodeType !== 1 && node.nodeType !== 2) return node.nodeType === 8 ? 'comment()' : 'text()';
    const { namespaceURI, localName } = node.xmlName;
    if (namespaceURI === '') return localName;
    const prefix = node.prefix === 'xml' ? 'xml' : this.#prefixes.get(namespaceURI);
    if (prefix) return `${prefix}:${localName}`;
    return `*[local-name()='${localName}' and namespace-uri()=${literal(namespaceURI)}]`;
  }
}

function literal(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `', "'", '`)}')` : `'${text}'`;
}
