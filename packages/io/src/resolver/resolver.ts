import {
  displayName,
  file,
  type Resolver,
  type Resource,
  type ResourceRequest,
  resolveUrl,
  XmlError,
} from '@xylem/base';
import { platform } from '#platform';
import { concatBytes } from '../encoding/utf8.js';
import type { FileSystem } from '../platform.js';
import { readFailure } from '../source/failures.js';
import { httpGet, isHttp } from '../source/http.js';
import { Catalogs, type Mapping } from './catalogs.js';

export interface ResolverOptions {
  /** OASIS XML catalogs, as paths or `file:` URLs. By default, those in `XML_CATALOG_FILES`. */
  catalogs?: readonly (string | URL)[];
  /** Folders (or single files) that may be read, after resolving links. Catalog targets always may. */
  allowRead?: readonly (string | URL)[];
  /** Allows http and https. */
  allowNet?: boolean;
}

/** No real schema or DTD comes near it; it stops a server that never ends its answer. */
const MAX_DOWNLOAD_SIZE = 256 * 2 ** 20;

/** A resolver that reads what its catalogs map and what `options` allow, and refuses all else with the reason. */
export function createResolver(options: ResolverOptions = {}): Resolver {
  return new GuardedResolver(options);
}

/**
 * For a schema or stylesheet that the caller names, which may read its own local imports: asks `resolver` first, then
 * reads any local file. Never use it for what a document names.
 */
export function withLocalFiles(resolver: Resolver = createResolver()): Resolver {
  return {
    resolve(request) {
      const readLocally = (refusal?: unknown): Resource | undefined => {
        const mayRetry = refusal === undefined || (refusal instanceof XmlError && refusal.code === 'read-not-allowed');
        const url = absoluteUrl(request);
        if (mayRetry && platform.files && url?.startsWith('file:') && !isHttp(request.base ?? ''))
          return readFile(platform.files, url);
        if (refusal === undefined) return undefined;
        throw refusal;
      };
      let answer: ReturnType<Resolver['resolve']>;
      try {
        answer = resolver.resolve(request);
      } catch (refusal) {
        return readLocally(refusal);
      }
      if (answer && 'then' in answer) return answer.then((resource) => resource ?? readLocally(), readLocally);
      return answer ?? readLocally();
    },
  };
}

function toUrl(location: string | URL): string {
  return typeof location === 'string' && !/^[a-z][a-z\d+.-]+:/i.test(location)
    ? file(location).href
    : new URL(location).href;
}

/** A reference without an absolute base starts at the working folder. */
function absoluteUrl({ href, base }: ResourceRequest): string | undefined {
  if (href === '') return undefined;
  const hasBase = base !== undefined && URL.canParse(base);
  return resolveUrl(href, hasBase ? base : resolveUrl(base ?? '', platform.files?.workingFolder())).replace(/#.*/s, '');
}

function readFile(files: FileSystem, url: string, path?: string): Resource {
  try {
    const content = files.readRegular(path ?? files.path(url));
    if (content) return { url, content };
    throw new XmlError('unavailable', { code: 'read-failed', message: `"${displayName(url)}" is not a regular file` });
  } catch (cause) {
    const { code, message } = readFailure(cause, displayName(url)).diagnostics[0];
    throw new XmlError(
      'unavailable',
      { code, message, hint: 'Correct the path, or map it to a local copy in a catalog.' },
      { cause },
    );
  }
}

async function download(url: string): Promise<Resource> {
  const response = await httpGet(url);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of response.body) {
    size += part.length;
    if (size > MAX_DOWNLOAD_SIZE) {
      throw new XmlError('unavailable', {
        code: 'read-failed',
        message: `"${url}" is larger than ${MAX_DOWNLOAD_SIZE} bytes`,
      });
    }
    parts.push(part);
  }
  return { url: response.url, content: concatBytes(parts) };
}

class GuardedResolver implements Resolver {
  private readonly catalogs: Catalogs;
  private readonly folders: readonly string[];
  private readonly allowNet: boolean;
  /** For each file that came through a catalog, the folder in which its own references may be read. */
  private readonly homes = new Map<string, string>();

  constructor({ catalogs, allowRead = [], allowNet = false }: ResolverOptions) {
    this.catalogs = new Catalogs((catalogs ?? platform.files?.catalogFiles() ?? []).map(toUrl), catalogs !== undefined);
    this.folders = allowRead.map(toUrl);
    this.allowNet = allowNet;
  }

  resolve(request: ResourceRequest): Resource | undefined | Promise<Resource> {
    const direct = absoluteUrl(request);
    const mapping = this.map(request, direct);
    const url = mapping ? resolveUrl(mapping.url) : direct;
    if (url === undefined) return undefined;
    if (isHttp(url)) {
      if (this.allowNet) return download(url);
      throw new XmlError('unavailable', {
        code: 'network-not-allowed',
        message: `the network is off, and no catalog maps ${url} to a local file`,
        hint: `Map it with --catalog (\`xylem vendor ${url}\` writes one), or allow the download with --allow-net.`,
      });
    }
    const { files } = platform;
    if (!files || !url.startsWith('file:')) return undefined;

    const home = mapping ? new URL('.', mapping.prefix ?? url).href : this.homes.get(request.base ?? '');
    let resource: Resource;
    if (mapping && mapping.prefix === undefined) resource = readFile(files, url);
    else if (!mapping && isHttp(request.base ?? '')) throw this.refusal(url, 'is a local file, named by a remote one');
    else
      resource = this.readWithin(
        files,
        url,
        home === undefined ? this.folders : [home, ...this.folders],
        mapping?.prefix,
      );
    if (home !== undefined) this.homes.set(url, home);
    return resource;
  }

  /** People file a schema under `system` as often as under `uri`, so both kinds of entry serve both kinds of reference. */
  private map({ kind, href, publicId, namespace }: ResourceRequest, url: string | undefined): Mapping | undefined {
    const { catalogs } = this;
    const asUri = (id: string | undefined): Mapping | undefined =>
      id ? (catalogs.uri(id) ?? catalogs.external(id, undefined)) : undefined;
    const identified = kind === 'dtd' || kind === 'entity' ? catalogs.external(href, publicId) : undefined;
    const located = identified ?? asUri(href) ?? (url === href ? undefined : asUri(url));
    // A namespace only stands in for a location that is absent or remote.
    if (located || !namespace || url?.startsWith('file:')) return located;
    return asUri(namespace) ?? catalogs.external(undefined, namespace);
  }

  private readWithin(files: FileSystem, url: string, folders: readonly string[], prefix: string | undefined): Resource {
    const attempt = <T>(action: () => T): T | undefined => {
      try {
        return action();
      } catch {
        return undefined;
      }
    };
    const path = attempt(() => files.path(url));
    const real = path && attempt(() => files.realPath(path));
    // Outside the allowed folders, a missing file and an existing one get the same answer.
    const isAllowed = (folder: string): boolean => {
      const written = attempt(() => files.path(folder));
      if (!path || !written) return false;
      return real
        ? files.contains(attempt(() => files.realPath(written)) ?? written, real)
        : files.contains(written, path);
    };
    const isRewritten = prefix === undefined || url.startsWith(prefix);
    if (folders.slice(isRewritten ? 0 : 1).some(isAllowed)) return readFile(files, url, real);
    throw this.refusal(url, 'is outside the folders that may be read, or is a link that leads out of them');
  }

  private refusal(url: string, reason: string): XmlError {
    return new XmlError('unavailable', {
      code: 'read-not-allowed',
      message: `"${displayName(url)}" ${reason}`,
      hint: "If you trust it, allow its folder with --allow-read (createResolver's `allowRead`), or map it in a catalog.",
    });
  }
}
