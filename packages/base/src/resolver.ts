import { type Position, XmlError } from './diagnostic.js';
import { displayName, resolveUrl } from './source.js';

export interface ResourceRequest {
  /** `dtd` and `entity` are external identifiers; the others are URI references. */
  kind: 'dtd' | 'entity' | 'schema' | 'stylesheet' | 'include' | 'document';
  /** The reference as written. Empty for an import that gives only a namespace. */
  href: string;
  /** The URL of the resource that holds the reference. */
  base?: string;
  publicId?: string;
  /** The namespace of a schema import, which a catalog may map. */
  namespace?: string;
}

export interface Resource {
  /** Where the content really came from: its identity, and the base for its own references. */
  url: string;
  content: string | Uint8Array;
}

/**
 * The only way in which Xylem reads what a file names. Returns nothing for a resource that it does not know, and throws
 * an `XmlError` to give a reason. Synchronous parsing needs a resolver that answers without a promise.
 */
export interface Resolver {
  resolve(request: ResourceRequest): Resource | undefined | Promise<Resource | undefined>;
}

const NOUNS: Record<ResourceRequest['kind'], string> = {
  dtd: 'DTD',
  entity: 'entity',
  schema: 'schema',
  stylesheet: 'stylesheet',
  include: 'included file',
  document: 'document',
};

/** The error for a needed resource that was not loaded. `cause` is what the resolver threw, if it did. */
export function unavailable(request: ResourceRequest, at: Position, cause?: unknown): XmlError {
  const name = request.href ? displayName(resolveUrl(request.href, request.base)) : request.namespace;
  const reason = cause instanceof XmlError ? cause.diagnostics[0] : undefined;
  const detail = reason?.message ?? (cause instanceof Error ? cause.message : `"${name}" is not known to a resolver`);
  return new XmlError(
    'unavailable',
    {
      code: reason?.code ?? 'resource-not-loaded',
      message: `The ${NOUNS[request.kind]} "${request.href || request.namespace}" was not loaded: ${detail}`,
      hint: reason?.hint ?? 'Pass a `resolver` that may read it, or map it to a local copy in a catalog.',
      file: at.file,
      line: at.line,
      column: at.column,
    },
    { cause },
  );
}

/** Reads a needed resource, or throws an error that names it at `at`, the place of the reference. */
export async function requireResource(
  resolver: Resolver | undefined,
  request: ResourceRequest,
  at: Position,
): Promise<Resource> {
  let resource: Resource | undefined;
  try {
    resource = await resolver?.resolve(request);
  } catch (cause) {
    throw unavailable(request, at, cause);
  }
  if (!resource) throw unavailable(request, at);
  return resource;
}
