// Resolution as in OASIS XML Catalogs 1.1, section 7.
import { XmlError } from '@xylem/base';
import { type CatalogEntry, type EntryKind, normalizePublicId, normalizeUri, readCatalog } from './catalog-file.js';

export interface Mapping {
  url: string;
  /** From a rewrite entry, where the document chooses the rest of the URL and must not climb out of this. */
  prefix?: string;
}

type Kinds = readonly [exact: EntryKind, rewrite: EntryKind, suffix: EntryKind, delegate: EntryKind];
const SYSTEM: Kinds = ['system', 'rewriteSystem', 'systemSuffix', 'delegateSystem'];
const URI: Kinds = ['uri', 'rewriteURI', 'uriSuffix', 'delegateURI'];

interface Query {
  kinds: Kinds;
  id?: string;
  publicId?: string;
}

const URN_PREFIX = 'urn:publicid:';
const URN_ESCAPES: Record<string, string> = { '+': ' ', ':': '//', ';': '::' };

/** Section 6.4: the public identifier that a `urn:publicid:` stands for. */
function unwrap(id: string | undefined): string | undefined {
  if (!id?.toLowerCase().startsWith(URN_PREFIX)) return undefined;
  return id
    .slice(URN_PREFIX.length)
    .replace(/[+:;]|%(2[B3F57]|3[ABF])/gi, (part) => URN_ESCAPES[part] ?? decodeURIComponent(part));
}

/** A list of catalog files, each read when it is first needed. */
export class Catalogs {
  private readonly files = new Map<string, CatalogEntry[]>();

  constructor(
    private readonly urls: readonly string[],
    /** The caller named these, so one that is missing is an error. Section 8 has all others ignored. */
    private readonly required: boolean,
  ) {}

  external(systemId: string | undefined, publicId: string | undefined): Mapping | undefined {
    return this.find(SYSTEM, systemId, publicId);
  }

  uri(uri: string): Mapping | undefined {
    return this.find(URI, uri, undefined);
  }

  private find(kinds: Kinds, id: string | undefined, publicId: string | undefined): Mapping | undefined {
    const unwrapped = unwrap(id);
    const wanted = unwrap(publicId) ?? publicId ?? unwrapped;
    let query: Query = {
      kinds,
      id: unwrapped === undefined && id ? normalizeUri(id) : undefined,
      publicId: wanted === undefined ? undefined : normalizePublicId(wanted),
    };
    let pending = [...this.urls];
    const visited = new Set<string>();
    for (let url = pending.shift(); url !== undefined; url = pending.shift()) {
      const visit = JSON.stringify([url, query.id, query.publicId]);
      if (visited.has(visit)) continue;
      visited.add(visit);
      const entries = this.entries(url);
      const found = search(entries, query);
      if (found === undefined) {
        pending.unshift(...entries.filter(({ kind }) => kind === 'nextCatalog').map(({ target }) => target));
      } else if ('url' in found) {
        return found;
      } else {
        ({ pending, query } = found);
      }
    }
    return undefined;
  }

  private entries(url: string): CatalogEntry[] {
    let entries = this.files.get(url);
    if (entries) return entries;
    const isRequired = this.required && this.urls.includes(url);
    try {
      if (isRequired && !url.startsWith('file:')) {
        throw new XmlError('failure', { code: 'bad-catalog', message: `The catalog "${url}" is not a local file` });
      }
      entries = url.startsWith('file:') ? readCatalog(url) : [];
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      if (isRequired || error.kind !== 'unavailable') throw broken(error);
      entries = [];
    }
    this.files.set(url, entries);
    return entries;
  }
}

function broken(error: XmlError): XmlError {
  const { message, hint } = error.diagnostics[0];
  const detail = error.kind === 'unavailable' ? message : error.message.split('\n')[0];
  return new XmlError('failure', {
    code: 'bad-catalog',
    message: `A catalog cannot be used: ${detail}`,
    hint: hint ?? 'Correct the catalog or its path.',
  });
}

/** One catalog's answer: a mapping, a delegation that replaces the rest of the search, or nothing. */
function search(entries: CatalogEntry[], query: Query): Mapping | { pending: string[]; query: Query } | undefined {
  const { kinds, id, publicId } = query;
  const longestFirst = (kind: EntryKind, matches: (entry: CatalogEntry) => boolean): CatalogEntry[] =>
    entries.filter((entry) => entry.kind === kind && matches(entry)).sort((a, b) => b.match.length - a.match.length);

  if (id !== undefined) {
    const [exact] = longestFirst(kinds[0], ({ match }) => id === match);
    if (exact) return { url: exact.target };
    const [rewrite] = longestFirst(kinds[1], ({ match }) => id.startsWith(match));
    if (rewrite) return { url: rewrite.target + id.slice(rewrite.match.length), prefix: rewrite.target };
    const [suffix] = longestFirst(kinds[2], ({ match }) => id.endsWith(match));
    if (suffix) return { url: suffix.target };
    const delegates = longestFirst(kinds[3], ({ match }) => id.startsWith(match));
    if (delegates.length > 0) return { pending: delegates.map(({ target }) => target), query: { kinds, id } };
  }
  if (publicId === undefined) return undefined;
  const applies = (entry: CatalogEntry): boolean => entry.preferPublic || id === undefined;
  const [exact] = longestFirst('public', (entry) => applies(entry) && publicId === entry.match);
  if (exact) return { url: exact.target };
  const delegates = longestFirst('delegatePublic', (entry) => applies(entry) && publicId.startsWith(entry.match));
  return delegates.length > 0
    ? { pending: delegates.map(({ target }) => target), query: { kinds, publicId } }
    : undefined;
}
