// XInclude 1.0: https://www.w3.org/TR/xinclude
import {
  displayName,
  isWhitespace,
  type Resource,
  requireResource,
  resolveLimits,
  resolveUrl,
  XmlError,
} from '@xylem/base';
import { parseAsync } from '@xylem/io';
import { TreeBuilder } from '../build/builder.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import type { ParseXmlOptions } from '../parse.js';
import { childrenOf, splice } from '../tree/mutation.js';
import { DOCUMENT_NODE, DOCUMENT_TYPE_NODE } from '../tree/node-type.js';
import { isElement, isText } from '../tree/walk.js';
import { checkFallback, type Directive, includeError, includesIn, isInclude, readDirective } from './directive.js';
import { type FixupOptions, fixUp } from './fixup.js';
import { GrowthGuard } from './growth.js';
import { includedText } from './text.js';
import { evaluatePointer } from './xpointer.js';

export type { FixupOptions };

/** The parsing options are for the included files. */
export interface XIncludeOptions extends FixupOptions, Omit<ParseXmlOptions, 'baseUrl' | 'encoding' | 'dtd'> {}

/**
 * Replaces the `xi:include` elements of a document. Files are read only through `resolver`. If an inclusion fails, the
 * document stays as it was.
 */
export async function xinclude(document: Document, options: XIncludeOptions = {}): Promise<Document> {
  await new Includer(options).process(document);
  return document;
}

/** A node to include, and the node whose base URI, language and namespaces it must keep. */
interface Item {
  readonly copy: Node;
  readonly original: Node;
}

class Includer {
  readonly #guard: GrowthGuard;
  /** By resolved reference. */
  readonly #resources = new Map<string, Promise<Resource>>();
  /** By URL: the documents whose own includes are done, and those still in progress. */
  readonly #finished = new Map<string, Document>();
  readonly #started = new Set<string | null>();
  readonly #texts = new Set<string>();
  /** The include elements being expanded, outermost first. */
  readonly #chain: Element[] = [];

  constructor(private readonly options: XIncludeOptions) {
    this.#guard = new GrowthGuard(resolveLimits(options.limits));
  }

  async process(document: Document): Promise<void> {
    const includes = includesIn(document);
    this.#guard.read(document);
    this.#started.add(document.documentURI);
    // Pointers into the same document see it as it was read, so nothing is replaced until all is known.
    const replacements: Node[][] = [];
    for (const include of includes) replacements.push(await this.#replacement(include));
    for (const [i, include] of includes.entries()) replace(include, replacements[i]);
  }

  async #replacement(include: Element): Promise<Node[]> {
    const parent = include.parentNode as Node;
    const items = await this.#expand(include);
    for (const { copy, original } of items) {
      if (isElement(copy)) fixUp(copy, original as Element, parent, this.options);
      this.#guard.checkDepth(copy, include);
    }
    const nodes = items.map(({ copy }) => copy);
    if (parent.nodeType !== DOCUMENT_NODE) return nodes;
    const kept = nodes.filter((node) => !(isText(node) && isWhitespace(node.data)));
    if (kept.filter(isElement).length === 1 && !kept.some(isText)) return kept;
    throw includeError(include, 'xinclude-root', 'An include that is the root element must give exactly one element');
  }

  async #expand(include: Element): Promise<Item[]> {
    this.options.signal?.throwIfAborted();
    if (this.#chain.includes(include)) throw this.#loop(include);
    this.#guard.checkNesting(this.#chain.length, include);
    const directive = readDirective(include);
    this.#chain.push(include);
    try {
      const found = await this.#acquire(directive);
      if (typeof found === 'string') {
        this.#guard.add(found, include);
        return found === '' ? [] : [{ copy: include.ownerDocument.createTextNode(found), original: include }];
      }
      if (!(found instanceof XmlError)) return await this.#copies(found, include);
      if (directive.fallback === undefined) throw found;
      checkFallback(directive.fallback);
      const [problem] = found.diagnostics;
      this.options.onDiagnostic?.({
        ...problem,
        severity: 'warning',
        message: `${problem.message}; using its fallback`,
      });
      return await this.#copies(childrenOf(directive.fallback), include);
    } finally {
      this.#chain.pop();
    }
  }

  /** The nodes or the text that a directive names, or a resource error. Fatal errors are thrown. */
  async #acquire(directive: Directive): Promise<Node[] | string | XmlError> {
    const { element, href, xpointer } = directive;
    const own = element.ownerDocument;
    const url = href === '' ? (own.documentURI ?? '') : resolveUrl(href, element.baseURI ?? undefined);
    let document = own;
    if (directive.isText || (href !== '' && url !== own.documentURI)) {
      let resource: Resource;
      try {
        resource = await this.#read(url, directive);
        if (directive.isText) return this.#text(resource, directive);
      } catch (error) {
        if (error instanceof XmlError && error.kind === 'unavailable') return error;
        throw error;
      }
      if (resource.url !== own.documentURI) document = await this.#load(resource, element);
    }
    if (xpointer === null) return childrenOf(document).filter((node) => node.nodeType !== DOCUMENT_TYPE_NODE);
    const target = evaluatePointer(xpointer, document);
    if (typeof target !== 'string') return [target];
    const place = href === '' ? 'this document' : `"${href}"`;
    return includeError(
      element,
      'xinclude-xpointer',
      `The xpointer "${xpointer}" finds nothing in ${place}: ${target}`,
    );
  }

  #read(url: string, { element, href }: Directive): Promise<Resource> {
    const request = { kind: 'include', href: href || url, base: element.baseURI ?? undefined } as const;
    const resource = this.#resources.get(url) ?? requireResource(this.options.resolver, request, element.position);
    this.#resources.set(url, resource);
    // A failure names the place of its reference, so it is not shared.
    resource.catch(() => this.#resources.delete(url));
    return resource;
  }

  #text(resource: Resource, directive: Directive): string {
    const text = includedText(resource, directive);
    if (!this.#texts.has(resource.url)) this.#guard.read(text);
    this.#texts.add(resource.url);
    return text;
  }

  async #load({ url, content }: Resource, include: Element): Promise<Document> {
    const finished = this.#finished.get(url);
    if (finished !== undefined) return finished;
    if (this.#started.has(url)) throw this.#loop(include);
    const builder = new TreeBuilder(this.options);
    await parseAsync(content, builder, { ...this.options, baseUrl: url, nameTable: include.ownerDocument.nameTable });
    await this.process(builder.document);
    this.#finished.set(url, builder.document);
    return builder.document;
  }

  /** Copies nodes into the document of `include`, with the includes inside them replaced. */
  async #copies(originals: Node[], include: Element): Promise<Item[]> {
    const items: Item[] = [];
    for (const original of originals) {
      this.#guard.add(original, include);
      if (isInclude(original)) {
        for (const item of await this.#expand(original)) items.push(item);
        continue;
      }
      const copy = include.ownerDocument.importNode(original, true);
      const places = includesIn(copy);
      for (const [i, inner] of includesIn(original).entries()) replace(places[i], await this.#replacement(inner));
      items.push({ copy, original });
    }
    return items;
  }

  #loop(include: Element): XmlError {
    const chain = this.#chain.at(-1) === include ? this.#chain : [...this.#chain, include];
    const targets = chain.map((link) => [link.getAttribute('href') ?? '', link.getAttribute('xpointer')]);
    const route = targets.map(([href, xpointer]) => (xpointer === null ? href : `${href}#${xpointer}`)).join(' → ');
    const start = displayName(chain[0].ownerDocument.documentURI ?? 'the document');
    return includeError(include, 'xinclude-loop', `The includes form a loop: ${start} → ${route}`);
  }
}

function replace(include: Element, nodes: Node[]): void {
  splice(include.parentNode as Node, nodes, include.nextSibling, [include]);
}
