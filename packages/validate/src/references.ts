import {
  type EventContext,
  type EventSink,
  type Position,
  type ResourceRequest,
  resolveUrl,
  type StartTag,
  XML_NAMESPACE,
} from '@xylem/base';
import { languageOfNamespace } from './language.js';

/** Where one schema document names another. */
export interface Reference {
  request: ResourceRequest;
  /** The attribute that holds the location, or would. */
  attribute: 'schemaLocation' | 'href';
  /** The number of its element in document order, from 0. */
  element: number;
  at: Position;
}

const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';
const XSD_REFERENCES = ['import', 'include', 'redefine', 'override'];
const OTHER_REFERENCES = ['include', 'externalRef', 'extends'];

/** Lists the references of an XSD, RELAX NG or Schematron document. */
export class ReferenceFinder implements EventSink {
  readonly references: Reference[] = [];
  targetNamespace = '';
  #context!: EventContext;
  #namespace: string | undefined;
  #count = 0;
  /** For each open element, its base URL, and whether it is or is within an annotation. */
  readonly #open: { base: string | undefined; isForeign: boolean }[] = [];

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    const { namespaceURI, localName } = tag.name;
    const { file, line, column, baseUrl } = this.#context;
    const parent = this.#open.at(-1);
    const element = this.#count++;
    this.#namespace ??= namespaceURI;
    const xmlBase = attributeOf(tag, 'base', XML_NAMESPACE);
    const inherited = parent?.base ?? baseUrl;
    const base = xmlBase === undefined ? inherited : resolveUrl(xmlBase, inherited);
    const isForeign = parent?.isForeign || namespaceURI !== this.#namespace;
    this.#open.push({ base, isForeign });
    if (!parent) this.targetNamespace = attributeOf(tag, 'targetNamespace') ?? '';
    if (this.#namespace === XSLT_NAMESPACE || languageOfNamespace(this.#namespace) === 'schematron') {
      for (const [kind, href] of readByRules(tag)) {
        this.references.push({ request: { kind, href, base }, attribute: 'href', element, at: { file, line, column } });
      }
    }
    if (isForeign || namespaceURI === XSLT_NAMESPACE) return;

    const isXsd = languageOfNamespace(namespaceURI) === 'xsd';
    if (isXsd ? this.#open.length !== 2 || !XSD_REFERENCES.includes(localName) : !OTHER_REFERENCES.includes(localName))
      return;
    const attribute = isXsd ? 'schemaLocation' : 'href';
    const href = attributeOf(tag, attribute) ?? '';
    const namespace = localName === 'import' ? attributeOf(tag, 'namespace') : undefined;
    if (!href && !namespace) return;
    this.references.push({
      request: { kind: 'schema', href, base, namespace },
      attribute,
      element,
      at: { file, line, column },
    });
  }

  endElement(): void {
    this.#open.pop();
  }
}

/** The libraries of functions, and the code lists, that an element of a rule set names outright. */
function* readByRules(tag: StartTag): Generator<['stylesheet' | 'document', string]> {
  const { namespaceURI, localName } = tag.name;
  if (namespaceURI === XSLT_NAMESPACE && (localName === 'include' || localName === 'import')) {
    yield ['stylesheet', attributeOf(tag, 'href') ?? ''];
  }
  for (let i = 0; i < tag.attributeCount; i++) {
    const query = tag.attributeValue(i);
    // A file that a rule first asks about need not exist.
    if (query.includes('doc-available')) continue;
    for (const [, literal] of query.matchAll(/(?<![\w.-])doc(?:ument)?\s*\(\s*("[^"]*"|'[^']*')\s*\)/g)) {
      yield ['document', literal.slice(1, -1)];
    }
  }
}

function attributeOf(tag: StartTag, localName: string, namespace = ''): string | undefined {
  for (let i = 0; i < tag.attributeCount; i++) {
    const name = tag.attributeName(i);
    if (name.localName === localName && name.namespaceURI === namespace) return tag.attributeValue(i).trim();
  }
  return undefined;
}
