import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { displayName, type Resolver, XmlError } from '@xylem/base';
import { createResolver, withLocalFiles } from '@xylem/io';
import { locate } from './expand.js';

/** Plain data, so that it can be sent to a worker. */
export interface TrustOptions {
  /** The working folder, which documents may read. */
  cwd?: string;
  /** Paths or URLs. Default: `XML_CATALOG_FILES`. */
  catalogs?: readonly string[];
  /** Further folders that documents may read. */
  allowRead?: readonly string[];
  allowNet?: boolean;
}

/** The trust rules of the command line, as resolvers. */
export class Trust {
  /** For schemas and stylesheets that the user names: catalogs first, then any local file. */
  readonly forSchemas: Resolver;
  readonly #cwd: string;
  readonly #create: (...folders: string[]) => Resolver;
  readonly #inWorkingFolder: Resolver;
  readonly #byFolder = new Map<string, Resolver>();
  #remote: Resolver | undefined;

  constructor(options: TrustOptions = {}) {
    const cwd = resolve(options.cwd ?? '');
    const catalogs = options.catalogs?.length ? options.catalogs.map((name) => locate(name, cwd)) : undefined;
    const allowed = (options.allowRead ?? []).map((folder) => resolve(cwd, folder));
    for (const url of catalogs ?? []) if (url.protocol === 'file:') mustExist(displayName(url), 'catalog');
    for (const folder of allowed) mustExist(folder, 'folder to allow');
    this.#cwd = real(cwd);
    this.#create = (...folders) =>
      explaining(createResolver({ catalogs, allowRead: [...folders, ...allowed], allowNet: options.allowNet }));
    this.#inWorkingFolder = this.#create(cwd);
    this.forSchemas = withLocalFiles(this.#inWorkingFolder);
  }

  /**
   * For what a document names: catalog targets, the allowed folders and, for a local document, the working folder and
   * its own. Documents with the same rights get the same object, so it can key a cache.
   */
  forDocument(url: URL): Resolver {
    if (url.protocol !== 'file:') {
      this.#remote ??= this.#create();
      return this.#remote;
    }
    const key = url.href.slice(0, url.href.lastIndexOf('/'));
    let resolver = this.#byFolder.get(key);
    if (resolver === undefined) {
      const folder = dirname(displayName(url));
      const isInside = (real(folder) + sep).startsWith(this.#cwd + sep);
      resolver = isInside ? this.#inWorkingFolder : this.#create(this.#cwd, folder);
      this.#byFolder.set(key, resolver);
    }
    return resolver;
  }
}

/** Says what to do about a URN, or a path from another machine, in the terms of the command line. */
function explaining(resolver: Resolver): Resolver {
  return {
    resolve(request) {
      const resource = resolver.resolve(request);
      if (resource || !/^(?:urn:|[a-z]:[\\/])/i.test(request.href)) return resource;
      throw new XmlError('unavailable', {
        code: 'resource-not-loaded',
        message: 'it is no file on this machine, and no catalog maps it',
        hint: 'Map it to a local copy with --catalog, or name the schema with --schema.',
      });
    },
  };
}

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function mustExist(path: string, noun: string): void {
  if (existsSync(path)) return;
  throw new XmlError('failure', { code: 'file-not-found', message: `The ${noun} does not exist`, file: path });
}
