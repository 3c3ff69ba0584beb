import { isXmlChar } from '@xylem/base';
import { codePointLength, collapseWhiteSpace, type Integer, splitList } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { Atomic, type AtomicItem, atomicToString, checkLength, type Item } from '../model/items.js';
import { xs } from '../model/schema-types.js';
import { itemToString } from '../operators/atomize.js';
import { CODEPOINTS, collationFor, type Match } from '../operators/collations.js';
import type { FunctionTable } from './definition.js';

type Text = string | undefined;

const SURROGATE = /[\ud800-\udfff]/;
const SEARCH = '$arg1 as xs:string?, $arg2 as xs:string?, $collation as xs:string := ()';

export const stringFunctions: FunctionTable = {
  'fn:string($arg as item()? := .) as xs:string': (_, item: Item | undefined) =>
    item === undefined ? '' : itemToString(item),
  'fn:concat($arg1 as xs:anyAtomicType?, $arg2 as xs:anyAtomicType?, ...) as xs:string': (
    _,
    ...parts: (AtomicItem | undefined)[]
  ) => {
    let text = '';
    for (const part of parts) if (part !== undefined) text += atomicToString(part);
    return text;
  },
  'fn:string-join($arg1 as xs:anyAtomicType*, $arg2 as xs:string := "") as xs:string': (
    _,
    parts: AtomicItem[],
    separator: string,
  ) => parts.map(atomicToString).join(separator),
  'fn:substring($sourceString as xs:string?, $start as xs:double, $length as xs:double := ()) as xs:string': (
    _,
    text: Text = '',
    start: number,
    length?: number,
  ) => {
    const [from, to] = sliceBounds(start, length);
    return SURROGATE.test(text) ? [...text].slice(from, to).join('') : text.slice(from, to);
  },
  'fn:string-length($arg as xs:string? := fn:string(.)) as xs:integer': (_, text: Text = '') => codePointLength(text),
  'fn:normalize-space($arg as xs:string? := fn:string(.)) as xs:string': (_, text: Text = '') =>
    collapseWhiteSpace(text),
  'fn:normalize-unicode($arg as xs:string?, $normalizationForm as xs:string := "NFC") as xs:string': (
    _,
    text: Text = '',
    name: string,
  ) => {
    const form = collapseWhiteSpace(name).toUpperCase();
    if (form === '') return text;
    if (/^NFK?[CD]$/.test(form)) return text.normalize(form);
    return fail('FOCH0003', `There is no normalization form "${name}"`, 'The forms are NFC, NFD, NFKC and NFKD.');
  },
  'fn:upper-case($arg as xs:string?) as xs:string': (_, text: Text = '') => text.toUpperCase(),
  'fn:lower-case($arg as xs:string?) as xs:string': (_, text: Text = '') => text.toLowerCase(),
  'fn:translate($arg as xs:string?, $mapString as xs:string, $transString as xs:string) as xs:string': (
    _,
    text: Text = '',
    from: string,
    to: string,
  ) => translate(text, from, to),

  'fn:codepoints-to-string($arg as xs:integer*) as xs:string': (_, codes: Integer[]) => codes.map(character).join(''),
  'fn:string-to-codepoints($arg as xs:string?) as xs:integer*': (_, text: Text = '') => {
    checkLength(text.length);
    return Array.from(text, (each) => each.codePointAt(0) as number);
  },
  'fn:compare($comparand1 as xs:string?, $comparand2 as xs:string?, $collation as xs:string := ()) as xs:integer?': (
    context,
    a: Text,
    b: Text,
    uri: Text,
  ) => {
    const collation = collationFor(context, uri);
    return a === undefined || b === undefined ? undefined : Math.sign(collation.compare(a, b));
  },
  'fn:codepoint-equal($comparand1 as xs:string?, $comparand2 as xs:string?) as xs:boolean?': (_, a: Text, b: Text) =>
    a === undefined || b === undefined ? undefined : a === b,
  'fn:collation-key($key as xs:string, $collation as xs:string := ()) as xs:base64Binary': (
    context,
    text: string,
    uri: Text,
  ) => {
    const key = collationFor(context, uri).key?.(text) ?? fail('FOCH0004', 'The collation cannot make keys');
    return new Atomic(xs.base64Binary, new TextEncoder().encode(key));
  },
  'fn:contains-token($input as xs:string*, $token as xs:string, $collation as xs:string := ()) as xs:boolean': (
    context,
    input: string[],
    token: string,
    uri: Text,
  ) => {
    const collation = collationFor(context, uri);
    const wanted = collapseWhiteSpace(token);
    return input.some((text) => splitList(text).some((each) => collation.equals(each, wanted)));
  },

  [`fn:contains(${SEARCH}) as xs:boolean`]: (context, text: Text = '', part: Text = '', uri: Text) => {
    const collation = collationFor(context, uri);
    return collation === CODEPOINTS ? text.includes(part) : collation.find(text, part) !== undefined;
  },
  [`fn:starts-with(${SEARCH}) as xs:boolean`]: (context, text: Text = '', part: Text = '', uri: Text) =>
    collationFor(context, uri).find(text, part, 'start') !== undefined,
  [`fn:ends-with(${SEARCH}) as xs:boolean`]: (context, text: Text = '', part: Text = '', uri: Text) =>
    collationFor(context, uri).find(text, part, 'end') !== undefined,
  [`fn:substring-before(${SEARCH}) as xs:string`]: (context, text: Text = '', part: Text = '', uri: Text) =>
    text.slice(0, search(context, text, part, uri)?.[0] ?? 0),
  [`fn:substring-after(${SEARCH}) as xs:string`]: (context, text: Text = '', part: Text = '', uri: Text) =>
    text.slice(search(context, text, part, uri)?.[1] ?? text.length),
};

function search(context: Context, text: string, part: string, uri: Text): Match | undefined {
  return collationFor(context, uri).find(text, part);
}

/** The arguments of `slice` for what `substring` and `subsequence` select. */
export function sliceBounds(start: number, length: number | undefined): [number, number] {
  const first = Math.round(start);
  const end = length === undefined ? Number.POSITIVE_INFINITY : first + Math.round(length);
  return first < end ? [Math.max(0, first - 1), Math.max(0, end - 1)] : [0, 0];
}

function character(code: Integer): string {
  if (typeof code === 'number' && isXmlChar(code)) return String.fromCodePoint(code);
  return fail('FOCH0001', `${code} is not the code of an XML character`);
}

function translate(text: string, from: string, to: string): string {
  const isPlain = !SURROGATE.test(from) && !SURROGATE.test(to);
  const sources = isPlain ? from : [...from];
  const targets = isPlain ? to : [...to];
  let result = '';
  for (const each of text) {
    const index = sources.indexOf(each);
    result += index < 0 ? each : (targets[index] ?? '');
  }
  return result;
}
