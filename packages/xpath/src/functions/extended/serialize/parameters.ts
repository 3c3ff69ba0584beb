import { codePointLength, type QName } from '@xylem/datatypes';
import type { Context } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import {
  type Atomic,
  type AtomicItem,
  atomicToString,
  familyOf,
  isAtomic,
  itemsOf,
  type Sequence,
  toNumber,
} from '../../../model/items.js';
import type { MapItem } from '../../../model/map-item.js';
import { describe } from '../../../operators/atomize.js';
import { Options } from '../options.js';

export type Method = 'xml' | 'xhtml' | 'html' | 'text' | 'json' | 'adaptive';

/** The serialization parameters, with the types that `fn:serialize` gives them in a map. */
export const PARAMETER_TYPES: ReadonlyMap<string, string> = new Map([
  ['allow-duplicate-names', 'xs:boolean?'],
  ['byte-order-mark', 'xs:boolean?'],
  ['cdata-section-elements', 'xs:QName*'],
  ['doctype-public', 'xs:string?'],
  ['doctype-system', 'xs:string?'],
  ['encoding', 'xs:string?'],
  ['escape-uri-attributes', 'xs:boolean?'],
  ['html-version', 'xs:decimal?'],
  ['include-content-type', 'xs:boolean?'],
  ['indent', 'xs:boolean?'],
  ['item-separator', 'xs:string?'],
  ['json-node-output-method', 'xs:anyAtomicType?'],
  ['media-type', 'xs:string?'],
  ['method', 'xs:anyAtomicType?'],
  ['normalization-form', 'xs:string?'],
  ['omit-xml-declaration', 'xs:boolean?'],
  ['standalone', 'xs:boolean?'],
  ['suppress-indentation', 'xs:QName*'],
  ['undeclare-prefixes', 'xs:boolean?'],
  ['use-character-maps', 'map(*)?'],
  ['version', 'xs:string?'],
]);

export interface OutputParameters {
  method: Method;
  jsonNodeOutputMethod: Method;
  version: '1.0' | '1.1';
  htmlVersion: number;
  encoding: string;
  /** Absent for the Unicode encodings. */
  canEncode: ((c: number) => boolean) | undefined;
  normalizationForm: string | undefined;
  characterMap: ReadonlyMap<string, string>;
  /** Expanded names, as is `suppressIndentation`. */
  cdataSectionElements: ReadonlySet<string>;
  suppressIndentation: ReadonlySet<string>;
  doctypePublic: string | undefined;
  doctypeSystem: string | undefined;
  itemSeparator: string | undefined;
  mediaType: string;
  standalone: boolean | undefined;
  allowDuplicateNames: boolean;
  escapeUriAttributes: boolean;
  includeContentType: boolean;
  indent: boolean;
  omitXmlDeclaration: boolean;
  undeclarePrefixes: boolean;
}

const NODE_METHODS: Method[] = ['xml', 'xhtml', 'html', 'text'];

function oneOf<T extends string>(
  name: string,
  value: AtomicItem | undefined,
  values: readonly T[],
  code = 'SEPM0016',
): T {
  const text = (value === undefined ? values[0] : atomicToString(value)) as T;
  if (values.includes(text)) return text;
  return fail(code, `The parameter "${name}" cannot be ${quote(text)}`, `Its values are ${values.join(', ')}.`);
}

function characterMapOf(map: MapItem | undefined): Map<string, string> {
  const text = (value: Sequence): string => {
    const [item, ...more] = itemsOf(value);
    if (more.length === 0 && item !== undefined && isAtomic(item) && familyOf(item) === 'string')
      return atomicToString(item);
    return fail(
      'XPTY0004',
      `The parameter "use-character-maps" must map strings to strings, but holds ${describe(value)}`,
    );
  };
  const entries = (map?.entries() ?? []).map(([key, value]): [string, string] => [text(key), text(value)]);
  for (const [key] of entries) {
    if (codePointLength(key) !== 1) fail('SEPM0016', `The key ${quote(key)} of a character map is not one character`);
  }
  return new Map(entries);
}

/** The result is a string in any case, so for a legacy encoding it is safe to escape all beyond ASCII. */
function repertoireOf(encoding: string): OutputParameters['canEncode'] {
  if (/^utf-?(8|(16|32)(le|be)?)$/i.test(encoding)) return undefined;
  if (!/^[A-Za-z][\w.-]*$/.test(encoding)) fail('SESU0007', `${quote(encoding)} is not the name of an encoding`);
  const limit = /^(iso-8859-1|latin1)$/i.test(encoding) ? 0x100 : 0x80;
  return (c) => c < limit;
}

export function readParameters(context: Context, map: MapItem | undefined): OutputParameters {
  const options = new Options(context, map);
  const values = new Map(
    [...PARAMETER_TYPES].map(([name, type]) => [name, itemsOf(options.sequence(name, type) ?? [])]),
  );
  const one = <T>(name: string): T | undefined => values.get(name)?.[0] as T | undefined;
  const names = (name: string): Set<string> =>
    new Set((values.get(name) as Atomic<QName>[]).map((item) => item.value.expandedName));

  const method = oneOf('method', one('method'), [...NODE_METHODS, 'json', 'adaptive']);
  const htmlVersion = one<AtomicItem>('html-version');
  const version = one<string>('version');
  const encoding = one<string>('encoding') ?? 'UTF-8';
  const form = oneOf(
    'normalization-form',
    one('normalization-form'),
    ['none', 'NFC', 'NFD', 'NFKC', 'NFKD'],
    'SESU0011',
  );
  const parameters: OutputParameters = {
    method,
    jsonNodeOutputMethod: oneOf('json-node-output-method', one('json-node-output-method'), NODE_METHODS),
    version: method === 'xml' || method === 'xhtml' ? oneOf('version', version, ['1.0', '1.1'], 'SESU0013') : '1.0',
    htmlVersion: htmlVersion === undefined ? Number((method === 'html' && version) || 5) : toNumber(htmlVersion),
    encoding,
    canEncode: repertoireOf(encoding),
    normalizationForm: form === 'none' ? undefined : form,
    characterMap: characterMapOf(one('use-character-maps')),
    cdataSectionElements: names('cdata-section-elements'),
    suppressIndentation: names('suppress-indentation'),
    doctypePublic: one<string>('doctype-public') || undefined,
    doctypeSystem: one<string>('doctype-system') || undefined,
    itemSeparator: one('item-separator'),
    mediaType: one('media-type') ?? 'text/html',
    standalone: one('standalone'),
    allowDuplicateNames: one('allow-duplicate-names') ?? false,
    escapeUriAttributes: one('escape-uri-attributes') ?? true,
    includeContentType: one('include-content-type') ?? true,
    indent: one('indent') ?? false,
    omitXmlDeclaration: one('omit-xml-declaration') ?? true,
    undeclarePrefixes: one('undeclare-prefixes') ?? false,
  };
  checkConsistency(parameters);
  return parameters;
}

function checkConsistency(parameters: OutputParameters): void {
  const { method, version, htmlVersion, standalone, doctypeSystem } = parameters;
  if (method === 'html' && !(htmlVersion >= 1 && htmlVersion <= 5)) fail('SESU0013', 'The versions of HTML go up to 5');
  if (method !== 'xml' && method !== 'xhtml') return;
  if (parameters.omitXmlDeclaration && (standalone !== undefined || (version !== '1.0' && doctypeSystem))) {
    fail('SEPM0009', 'These parameters need an XML declaration', 'Set "omit-xml-declaration" to false.');
  }
  if (parameters.undeclarePrefixes && version === '1.0') fail('SEPM0010', '"undeclare-prefixes" needs "version" 1.1');
}
