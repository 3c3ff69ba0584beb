import { XmlError } from '@xylem/base';
import { type Document, parseXml } from '@xylem/dom';
import type { Context } from '../model/context.js';
import { fail, quote, XPathError } from '../model/errors.js';
import { anyUri } from '../model/items.js';
import type { Session } from '../model/session.js';
import type { FunctionTable } from './definition.js';

type Reference = string | undefined;

export const documentFunctions: FunctionTable = {
  'fn:doc($uri as xs:string?) as document-node()?': (context, href: Reference) =>
    href === undefined ? undefined : loadDocument(context.session, resolveReference(context, href, 'FODC0005')),
  'fn:doc-available($uri as xs:string?) as xs:boolean': (context, href: Reference) => {
    try {
      if (href !== undefined) loadDocument(context.session, resolveReference(context, href, 'FODC0005'));
      return href !== undefined;
    } catch (error) {
      if (error instanceof XPathError) return false;
      throw error;
    }
  },
  'fn:collection($arg as xs:string? := ()) as item()*': (context, href: Reference) =>
    collection(context, href, 'collection', (url) => context.session.options.collection?.(url)),
  'fn:uri-collection($arg as xs:string? := ()) as xs:anyURI*': (context, href: Reference) =>
    collection(context, href, 'uri-collection', (url) => context.session.options.uriCollection?.(url)?.map(anyUri)),
};

/**
 * A reference made absolute against the static base URL; without one, a relative reference stays as it is, for the
 * resolver to make sense of. Raises `code` for text that is no URI reference.
 */
export function resolveReference({ staticContext: { baseUrl } }: Context, href: string, code: string): string {
  const isMalformed = /%(?![\da-f]{2})|^:|#.*#/i.test(href);
  if (!isMalformed && URL.canParse(href, baseUrl)) return new URL(href, baseUrl).href;
  if (!isMalformed && URL.canParse(href, 'file:///')) return href;
  return fail(code, `${quote(href)} is not a valid URI`);
}

/** The document at a URL: the same one throughout the session. */
export function loadDocument(session: Session, url: string): Document {
  const { documents } = session;
  let document = documents.get(url);
  if (document) return document;
  const resource = session.read(url, 'FODC0002');
  const { resolver, limits } = session.options;
  try {
    document = documents.get(resource.url) ?? parseXml(resource.content, { baseUrl: resource.url, resolver, limits });
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    throw new XPathError('FODC0002', `The document could not be read: ${cause.message}`, { cause });
  }
  documents.set(url, document).set(resource.url, document);
  return document;
}

function collection<T>(context: Context, href: Reference, name: string, find: (url: Reference) => T | undefined): T {
  const url = href === undefined ? undefined : resolveReference(context, href, 'FODC0004');
  const missing = url === undefined ? 'There is no default collection' : `There is no collection ${quote(url)}`;
  return context.session.memo(`${name} ${url}`, () => find(url) ?? fail('FODC0002', missing));
}
