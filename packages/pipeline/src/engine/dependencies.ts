// What an output was made from. A dependency's name is a relative path, a URL, `env:NAME` or `exists:PATH`.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { displayName, type Resolver, type Resource, resolveUrl } from '@xylem/base';
import { ABSENT, digest, digestFile } from '../digest.js';
import { portable } from '../paths.js';
import type { Fact } from './task.js';

const isRemote = (name: string): boolean => /^https?:\/\//.test(name);

/** The path of the file that a dependency names, if its content is what counts. */
export function pathOfDependency(name: string, folder: string): string | undefined {
  return isRemote(name) || /^(env|exists):/.test(name) ? undefined : resolve(folder, name);
}

/** Nothing for a remote resource, which is never known to be unchanged. */
export function currentDigest(name: string, folder: string): string | undefined {
  if (isRemote(name)) return undefined;
  if (name.startsWith('env:')) return digest(JSON.stringify([process.env[name.slice(4)]]));
  if (name.startsWith('exists:')) return existsSync(resolve(folder, name.slice(7))) ? 'present' : ABSENT;
  return digestFile(resolve(folder, name));
}

const RELATIVE_IMPORT = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

export class Dependencies {
  readonly #digests = new Map<string, string>();

  constructor(private readonly folder: string) {}

  get facts(): Fact[] {
    return [...this.#digests];
  }

  addName(name: string, content?: Resource['content']): void {
    if (this.#digests.has(name)) return;
    this.#digests.set(name, content === undefined ? (currentDigest(name, this.folder) ?? '') : digest(content));
  }

  /** With `content`, what was read counts, even if the file has changed since. */
  add(url: URL | string, what: 'content' | 'exists' = 'content', content?: Resource['content']): void {
    const href = String(url).replace(/^((?:file|https?):[^#]*)#.*/s, '$1');
    if (isRemote(href)) this.addName(href.replace(/\/\/[^/]*@/, '//'), '');
    else {
      const path = portable(resolve(this.folder, displayName(href)), this.folder);
      this.addName(what === 'exists' ? `exists:${path}` : path, content);
    }
  }

  /** A module, and the modules that it imports by relative paths. */
  addModule(path: string): void {
    const paths = new Set([path]);
    for (const each of paths) {
      this.add(each);
      if (this.#digests.get(portable(each, this.folder)) === ABSENT) continue;
      for (const [, name] of readFileSync(each, 'utf8').matchAll(RELATIVE_IMPORT))
        paths.add(resolve(dirname(each), name));
    }
  }

  /** Also notes the local files that were asked for in vain, since it matters when they appear. */
  recording(resolver: Resolver): Resolver {
    return {
      resolve: (request) => {
        const note = (resource?: Resource): Resource | undefined => {
          if (resource) this.add(resource.url, 'content', resource.content);
          else {
            const url = request.href && resolveUrl(request.href, request.base);
            if (url.startsWith('file:')) this.add(url, 'exists');
          }
          return resource;
        };
        const fail = (error: unknown): never => {
          note();
          throw error;
        };
        try {
          const answer = resolver.resolve(request);
          return answer instanceof Promise ? answer.then(note, fail) : note(answer);
        } catch (error) {
          return fail(error);
        }
      },
    };
  }
}
