import { dateFunction } from '../exslt/dates.js';
import { rewriteDynamic, variableNames } from '../exslt/dynamic.js';
import { align, decodeUri, encodeUri, padding, replace, split, tokenize } from '../exslt/strings.js';
import { DocumentNode, ElementNode, TextNode } from './tree.js';

const TOKEN = { qualifiedName: 'token', prefix: '', localName: 'token', namespaceURI: '' };

/** saxon-js passes an empty sequence as null, and a single item as itself. */
const list = <T>(sequence: T | T[] | null): T[] =>
  sequence === null ? [] : Array.isArray(sequence) ? sequence : [sequence];

function tokenElements(tokens: string[]): ElementNode[] {
  const document = new DocumentNode();
  return tokens.map((token, index) => {
    const element = new ElementNode(document, document, TOKEN, undefined, index);
    new TextNode(element, token);
    return element;
  });
}

const textNode = (text: string): TextNode | null => (text ? new TextNode(new DocumentNode(), text) : null);

/** The functions that rewritten stylesheets call (see `modules/functions.ts`), with their state for one run. */
export class Extensions {
  readonly #now = new Date();
  readonly #documentNumbers = new Map<DocumentNode, number>();
  /** What `unparsed-text` was told about each URL: saxon-js does not pass it on. */
  readonly encodings = new Map<string, string>();

  readonly #functions: Record<string, (...args: never[]) => unknown> = {
    // saxon-js counts preceding siblings for an identifier, which makes grouping by key quadratic.
    'generate-id': (node: unknown) => {
      if (!(node instanceof ElementNode)) return null;
      const numbers = this.#documentNumbers;
      if (!numbers.has(node.ownerDocument)) numbers.set(node.ownerDocument, numbers.size);
      return `id${numbers.get(node.ownerDocument)}n${node.order}`;
    },
    'has-dtd-ids': (root: unknown) => root instanceof DocumentNode,
    id: (root: DocumentNode, ids: string) => {
      const found = new Set(ids.split(/[ \t\r\n]+/).flatMap((id) => root.ids.get(id) ?? []));
      return [...found].sort((a, b) => a.order - b.order);
    },
    'unparsed-entity': (root: unknown, name: string, part: number) =>
      (root instanceof DocumentNode && root.unparsedEntities?.get(name)?.[part]) || '',
    'use-encoding': (href: string | null, encoding: string, base: string) => {
      if (href !== null && URL.canParse(href, base)) this.encodings.set(new URL(href, base).href, encoding);
      return href;
    },
    'is-fragment': (node: { nodeType?: number } | null) => node?.nodeType === 11,
    text: textNode,
    random: Math.random,
    distinct: (nodes: unknown, values: string | string[]) => {
      const seen = new Set<string>();
      const texts = list(values);
      return list(nodes).filter((_, index) => !seen.has(texts[index]) && seen.add(texts[index]));
    },
    tokenize: (text: string, delimiters?: string) => tokenElements(tokenize(text, delimiters)),
    split: (text: string, pattern?: string) => tokenElements(split(text, pattern)),
    replace: (text: string, search: string | string[], replacements: string | string[]) =>
      textNode(replace(text, list(search), list(replacements))),
    rewrite: rewriteDynamic,
    'variable-names': variableNames,
    padding,
    align,
    'encode-uri': encodeUri,
    'decode-uri': decodeUri,
    date: (name: string, ...args: (string | string[])[]) => dateFunction(name, args.flatMap(list), this.#now),
  };

  call(name: string, args: unknown[]): unknown {
    return this.#functions[name](...(args as never[]));
  }
}
