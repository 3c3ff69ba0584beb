import { XmlError } from './diagnostic.js';

/** The part of a web `ReadableStream` that Xylem uses. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | string }>;
    cancel(): Promise<void>;
  };
}

/** XML text, bytes, a URL, or a web or Node stream. A string is never a path: `file(path)` makes the URL. */
export type Source = string | Uint8Array | URL | WebStream | AsyncIterable<Uint8Array | string>;

const nodeUrl = () => globalThis.process?.getBuiltinModule?.('node:url');

/** The URL of a local file; a relative path starts at the working folder. */
export function file(path: string): URL {
  const url = nodeUrl()?.pathToFileURL(path);
  if (url) return url;
  throw new XmlError('failure', {
    code: 'no-file-system',
    message: `Cannot open "${path}": there is no file system here`,
    hint: 'Pass the text, the bytes or a stream.',
  });
}

/** How a diagnostic names a resource: the path of a `file:` URL, and anything else as it is. */
export function displayName(url: string | URL): string {
  const href = String(url);
  if (!href.startsWith('file:')) return href;
  try {
    return nodeUrl()?.fileURLToPath(href) ?? href;
  } catch {
    return href;
  }
}

/** Resolves a reference against a base URL, or against a relative name such as `schemas/main.xsd`. */
export function resolveUrl(href: string, base?: string): string {
  if (URL.canParse(href, base)) return new URL(href, base).href;
  if (URL.canParse(href)) return new URL(href).href;
  const root = 'relative:/';
  if (base === undefined || href.startsWith('/') || !URL.canParse(base, root)) return href;
  const resolved = URL.canParse(href, new URL(base, root).href) ? new URL(href, new URL(base, root)).href : href;
  return resolved.startsWith(root) ? resolved.slice(root.length - (base.startsWith('/') ? 1 : 0)) : href;
}
