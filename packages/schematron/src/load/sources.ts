import { type Limits, type Resolver, requireResource, resolveUrl, XSD_NAMESPACE } from '@xylem/base';
import { type Document, type Element, loadXml } from '@xylem/dom';
import {
  checkNesting,
  childElements,
  invalid,
  isNamedTemplate,
  kindOf,
  misplaced,
  required,
  SCHEMATRON_NAMESPACE,
  token,
} from './vocabulary.js';

const RELAXNG_NAMESPACE = 'http://relaxng.org/ns/structure/1.0';

/** What stands for its children where it is included. */
const CONTAINERS = ['schema', 'library', 'xsl:stylesheet', 'xsl:transform'];

/** A stylesheet's declarations that only a transformation would use. */
const INERT = /^xsl:(template|output|mode|attribute-set|character-map|(strip|preserve)-space)$/;

export interface ReadOptions {
  resolver?: Resolver;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

/** The files of a schema, seen with their includes in place. */
export class Sources {
  readonly #options: ReadOptions;
  readonly #documents = new Map<string, Document>();
  /** What each `include`, `extends href`, `xsl:include` and `xsl:import` points to. */
  readonly #targets = new Map<Element, Element>();
  readonly #followed = new Set<Element>();

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  /** Reads all that the schema includes, and gives its top-level elements, or those embedded in a grammar. */
  async load(root: Element): Promise<Element[]> {
    this.#documents.set(root.baseURI ?? '', root.ownerDocument);
    const isSchema = kindOf(root) === 'schema';
    const elements = isSchema ? childElements(root) : await this.#embedded(root, new Set([root]));
    if (!isSchema && elements.length === 0) {
      const hint = `The root of a Schematron schema is <schema xmlns="${SCHEMATRON_NAMESPACE}">.`;
      throw invalid(root, `<${root.tagName}> is not a Schematron schema, and has no rules embedded in it`, hint);
    }
    for (const element of elements) await this.#follow(element, []);
    // A library that two files include declares its contents once.
    return [...new Set(this.#expand(elements))];
  }

  /** The children that belong to Schematron or XSLT, all of which must be of the `allowed` kinds. */
  children(parent: Element, allowed: readonly string[]): Element[] {
    const children = this.#expand(childElements(parent));
    const stray = children.find((child) => !allowed.includes(kindOf(child)));
    if (stray) throw misplaced(stray, parent, allowed);
    return children;
  }

  #expand(elements: readonly Element[]): Element[] {
    return elements.flatMap((element) => {
      const target = this.#targets.get(element);
      const kind = kindOf(target ?? element);
      if (kind === '') refuseStray(element);
      if (!target) return kind === '' ? [] : element;
      if (kindOf(element) !== 'extends' && !CONTAINERS.includes(kind)) return this.#expand([target]);
      const children = childElements(target);
      const counts = (child: Element): boolean => !INERT.test(kindOf(child)) || isNamedTemplate(child);
      return this.#expand(kind.startsWith('xsl:') ? children.filter(counts) : children);
    });
  }

  async #follow(start: Element, active: readonly Element[]): Promise<void> {
    if (this.#followed.has(start)) return;
    for (let level = [start], depth = active.length; level.length > 0; level = level.flatMap(childElements)) {
      checkNesting(level[0], ++depth);
    }
    for (const reference of referencesIn(start)) {
      const href = required(reference, 'href').trim();
      const target = await this.#target(reference, href);
      if (active.includes(target)) throw invalid(reference, `"${href}" includes itself`);
      if (kindOf(target) === '') {
        const hint = `Schematron's namespace is "${SCHEMATRON_NAMESPACE}".`;
        throw invalid(reference, `"${href}" holds <${target.tagName}>, which is neither Schematron nor XSLT`, hint);
      }
      this.#targets.set(reference, target);
      await this.#follow(target, [...active, target]);
    }
    this.#followed.add(start);
  }

  async #target(reference: Element, href: string): Promise<Element> {
    const [, location, fragment] = /^([^#]*)#?(.*)$/s.exec(href) as RegExpExecArray;
    const document = location === '' ? reference.ownerDocument : await this.#read(reference, location);
    if (fragment === '') return document.documentElement as Element;
    for (const element of document.getElementsByTagName('*')) {
      const id = token(element, 'id') ?? token(element, 'xml:id');
      if (id !== undefined && (id === fragment || encodeURIComponent(id) === fragment)) return element;
    }
    throw invalid(reference, `There is no element with the id "${fragment}" in ${location || 'this file'}`);
  }

  async #read(reference: Element, href: string): Promise<Document> {
    const base = reference.baseURI ?? undefined;
    const url = resolveUrl(href, base);
    let document = this.#documents.get(url);
    if (document) return document;
    const resource = await requireResource(this.#options.resolver, { kind: 'include', href, base }, reference.position);
    document =
      this.#documents.get(resource.url) ??
      (await loadXml(resource.content, { ...this.#options, baseUrl: resource.url }));
    this.#documents.set(url, document).set(resource.url, document);
    return document;
  }

  /** The outermost Schematron elements in a RELAX NG grammar or an XSD, and in the files that it includes. */
  async #embedded(root: Element, seen: Set<Element>): Promise<Element[]> {
    const found: Element[] = [];
    const pending = [root];
    for (let element = pending.pop(); element; element = pending.pop()) {
      const kind = kindOf(element);
      if (kind === 'schema') found.push(...childElements(element));
      else if (kind === 'xsl:function' || kind === 'xsl:key' || /^[^:]+$/.test(kind)) found.push(element);
      else {
        const href = grammarInclude(element);
        const other = href && (await this.#read(element, href)).documentElement;
        if (other && !seen.has(other)) found.push(...(await this.#embedded(other, seen.add(other))));
        for (const child of childElements(element).reverse()) pending.push(child);
      }
    }
    return found;
  }
}

/** Foreign elements are ignored, but one that only lacks its prefix would be a rule that silently never runs. */
function refuseStray(element: Element): void {
  if (element.namespaceURI !== null || !/^(pattern|rule|assert|report|extends|include)$/.test(element.localName))
    return;
  const hint = `Give it the prefix of the elements around it, or xmlns="${SCHEMATRON_NAMESPACE}".`;
  throw invalid(element, `<${element.tagName}> is in no namespace, so it would be ignored`, hint);
}

function grammarInclude(element: Element): string | undefined {
  const { namespaceURI, localName } = element;
  if (namespaceURI === RELAXNG_NAMESPACE && /^(include|externalRef)$/.test(localName)) return token(element, 'href');
  if (namespaceURI !== XSD_NAMESPACE || !/^(include|redefine|override)$/.test(localName)) return undefined;
  return token(element, 'schemaLocation');
}

function referencesIn(start: Element): Element[] {
  const references: Element[] = [];
  const pending = [start];
  for (let element = pending.pop(); element; element = pending.pop()) {
    const kind = kindOf(element);
    const isInclude = kind === 'include' || kind === 'xsl:include' || kind === 'xsl:import';
    if (isInclude || (kind === 'extends' && element.hasAttribute('href'))) references.push(element);
    else if (kind !== '' && kind !== 'let') {
      for (let child = element.lastElementChild; child; child = child.previousElementSibling) pending.push(child);
    }
  }
  return references;
}
