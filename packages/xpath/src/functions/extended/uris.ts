import { builtinType } from '@xylem/datatypes';
import type { Context } from '../../model/context.js';
import { fail, quote } from '../../model/errors.js';
import { anyUri, type Sequence } from '../../model/items.js';
import type { FunctionTable } from '../definition.js';

function percentEncode(text: string, unsafe: RegExp): string {
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(unsafe, (run) => Array.from(new TextEncoder().encode(run), escaped).join(''));
}

export function escapeHtmlUri(uri: string): string {
  return percentEncode(uri, /[^ -~]+/g);
}

/** Each part keeps its delimiter, so that an empty one differs from an absent one. */
type Parts = Record<'scheme' | 'authority' | 'path' | 'query' | 'fragment', string>;

function split(uri: string): Parts {
  const type = builtinType('anyURI', '1.0');
  if (type && !type.check(uri)) fail('FORG0002', `${quote(uri)} is not a URI: ${type.explain(uri).message}`);
  const [, scheme = '', authority = '', path, query = '', fragment = ''] =
    /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(uri) as RegExpExecArray;
  return { scheme, authority, path, query, fragment };
}

function removeDotSegments(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  const root = path.startsWith('/') ? 1 : 0;
  segments.forEach((segment, index) => {
    if (segment === '..' && kept.length > root) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  });
  return kept.join('/');
}

/** RFC 3986, section 5.2. `URL` would also escape characters and change their case, which this function must not. */
function resolveUri(context: Context, relative: string | undefined, given: string | undefined): Sequence | undefined {
  if (relative === undefined) return undefined;
  const reference = split(relative);
  if (reference.scheme) return anyUri(relative);
  const baseUri = given ?? context.staticContext.baseUrl;
  if (baseUri === undefined) {
    fail('FONS0005', `There is no base URI to resolve ${quote(relative)} against`, 'Pass one as the second argument.');
  }
  const base = split(baseUri);
  if (!base.scheme || base.fragment || !(base.authority || base.path.startsWith('/'))) {
    fail('FORG0002', `The base ${quote(baseUri)} must be an absolute, hierarchical URI without a fragment`);
  }
  let { path, query } = reference;
  if (!reference.authority && path === '') {
    path = base.path;
    query ||= base.query;
  } else if (reference.authority || path.startsWith('/')) path = removeDotSegments(path);
  else path = removeDotSegments((base.path.slice(0, base.path.lastIndexOf('/') + 1) || '/') + path);
  return anyUri(base.scheme + (reference.authority || base.authority) + path + query + reference.fragment);
}

export const uriFunctions: FunctionTable = {
  'fn:resolve-uri($relative as xs:string?, $base as xs:string := ()) as xs:anyURI?': resolveUri,
  'fn:encode-for-uri($uri-part as xs:string?) as xs:string': (_, part: string | undefined) =>
    percentEncode(part ?? '', /[^\w.~-]+/g),
  'fn:iri-to-uri($iri as xs:string?) as xs:string': (_, iri: string | undefined) =>
    percentEncode(iri ?? '', /[^!#-;=?-[\]_a-z~]+/g),
  'fn:escape-html-uri($uri as xs:string?) as xs:string': (_, uri: string | undefined) => escapeHtmlUri(uri ?? ''),
};
