import { type EventContext, resolveUrl, XML_NAMESPACE, XmlError } from '@xylem/base';
import { parse } from '../parser/parse.js';

const CATALOG_NAMESPACE = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

/** For each kind of entry: the attribute to match, and the one with the target. */
const ENTRY_ATTRIBUTES = {
  public: ['publicId', 'uri'],
  system: ['systemId', 'uri'],
  uri: ['name', 'uri'],
  rewriteSystem: ['systemIdStartString', 'rewritePrefix'],
  rewriteURI: ['uriStartString', 'rewritePrefix'],
  systemSuffix: ['systemIdSuffix', 'uri'],
  uriSuffix: ['uriSuffix', 'uri'],
  delegatePublic: ['publicIdStartString', 'catalog'],
  delegateSystem: ['systemIdStartString', 'catalog'],
  delegateURI: ['uriStartString', 'catalog'],
  nextCatalog: ['catalog', 'catalog'],
} as const;

export type EntryKind = keyof typeof ENTRY_ATTRIBUTES;

export interface CatalogEntry {
  kind: EntryKind;
  match: string;
  /** An absolute URL. */
  target: string;
  /** Whether a public entry applies although a system identifier was given too. */
  preferPublic: boolean;
}

export function normalizePublicId(id: string): string {
  return id.trim().replace(/\s+/g, ' ');
}

/** XML Catalogs section 6.3: both sides of a comparison have the same characters escaped, in the same case. */
export function normalizeUri(uri: string): string {
  return uri
    .replace(/[^!-~]+|["<>\\^`{|}]/gu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
}

/** The entries of an OASIS XML catalog, in order. Its DOCTYPE is never fetched. */
export function readCatalog(url: string): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const scopes = [{ base: url, preferPublic: true, ignored: false }];
  let context: EventContext;
  const fail = (message: string, hint?: string): never => {
    throw new XmlError('failure', {
      code: 'bad-catalog',
      message,
      hint,
      file: context.file,
      line: context.line,
      column: context.column,
    });
  };
  parse(new URL(url), {
    startDocument(documentContext) {
      context = documentContext;
    },
    startElement(tag) {
      const values = new Map<string, string>();
      for (let i = 0; i < tag.attributeCount; i++) {
        const { namespaceURI, qualifiedName } = tag.attributeName(i);
        if (namespaceURI === '' || namespaceURI === XML_NAMESPACE) values.set(qualifiedName, tag.attributeValue(i));
      }
      const { localName, namespaceURI } = tag.name;
      if (scopes.length === 1 && (localName !== 'catalog' || namespaceURI !== CATALOG_NAMESPACE)) {
        fail('This is not an XML catalog', `Its root element must be <catalog xmlns="${CATALOG_NAMESPACE}">.`);
      }
      const outer = scopes[scopes.length - 1];
      const scope = {
        base: resolveUrl(values.get('xml:base') ?? '', outer.base),
        preferPublic: values.has('prefer') ? values.get('prefer') !== 'system' : outer.preferPublic,
        ignored: outer.ignored || namespaceURI !== CATALOG_NAMESPACE,
      };
      scopes.push(scope);
      if (scope.ignored || !Object.hasOwn(ENTRY_ATTRIBUTES, localName)) return;
      const kind = localName as EntryKind;
      const [match, target] = ENTRY_ATTRIBUTES[kind].map(
        (name) => values.get(name) ?? fail(`<${kind}> lacks the attribute "${name}"`),
      );
      entries.push({
        kind,
        match: /public/i.test(kind) ? normalizePublicId(match) : normalizeUri(match),
        target: resolveUrl(target, scope.base),
        preferPublic: scope.preferPublic,
      });
    },
    endElement() {
      scopes.pop();
    },
  });
  return entries;
}
