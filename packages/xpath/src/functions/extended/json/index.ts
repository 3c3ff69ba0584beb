import { displayName } from '@xylem/base';
import { Document, type Element } from '@xylem/dom';
import { ArrayItem } from '../../../model/array-item.js';
import type { Context } from '../../../model/context.js';
import { fail } from '../../../model/errors.js';
import { double, EMPTY, type Sequence } from '../../../model/items.js';
import { MapItem } from '../../../model/map-item.js';
import type { FunctionTable } from '../../definition.js';
import { made } from '../../nodes.js';
import { Options } from '../options.js';
import { declareNamespace, resultElement } from '../result-tree.js';
import { readText } from '../unparsed-text.js';
import { type JsonBuilder, JsonReader, readOptions } from './reader.js';
import { xmlToJson } from './xml-to-json.js';

const ITEMS: JsonBuilder<Sequence> = {
  string: (value) => value,
  number: (text) => double(Number(text)),
  boolean: (value) => value,
  null: () => EMPTY,
  array: (members) => new ArrayItem(members),
  map: (entries) => MapItem.from(entries),
};

function elementBuilder(document: Document, escaped: boolean): JsonBuilder<Element> {
  const container = (name: string, children: Element[]): Element => {
    const element = resultElement(document, name);
    for (const child of children) element.appendChild(child);
    return element;
  };
  const mark = (element: Element, attribute: string, text: string): Element => {
    if (escaped && text.includes('\\')) element.setAttribute(attribute, 'true');
    return element;
  };
  const keyed = ([key, element]: [string, Element]): Element => {
    element.setAttribute('key', key);
    return mark(element, 'escaped-key', key);
  };
  return {
    string: (value) => mark(resultElement(document, 'string', value), 'escaped', value),
    number: (text) => resultElement(document, 'number', text),
    boolean: (value) => resultElement(document, 'boolean', String(value)),
    null: () => resultElement(document, 'null'),
    array: (members) => container('array', members),
    map: (entries) => container('map', entries.map(keyed)),
  };
}

function parseJson(context: Context, text: string | undefined, map: MapItem | undefined, file?: string): Sequence {
  const options = readOptions(new Options(context, map), ['use-first', 'use-last', 'reject']);
  return text === undefined ? EMPTY : new JsonReader(context, text, options, ITEMS, file).read();
}

function jsonDoc(context: Context, href: string | undefined, map: MapItem | undefined): Sequence {
  if (href === undefined) return EMPTY;
  const { text, url } = readText(context, href);
  return parseJson(context, text, map, displayName(url));
}

function jsonToXml(context: Context, text: string | undefined, map: MapItem | undefined): Document | undefined {
  if (text === undefined) return undefined;
  const given = new Options(context, map);
  const options = readOptions(given, ['retain', 'use-first', 'reject']);
  if (given.flag('validate'))
    fail('FOJS0004', 'The option "validate" needs a schema-aware processor, which this is not');
  const document = made(new Document({ baseUrl: context.staticContext.baseUrl }), context);
  const root = new JsonReader(context, text, options, elementBuilder(document, options.escape)).read();
  document.appendChild(declareNamespace(root));
  return document;
}

export const jsonFunctions: FunctionTable = {
  'fn:parse-json($json-text as xs:string?, $options as map(*) := ()) as item()?': parseJson,
  'fn:json-doc($href as xs:string?, $options as map(*) := ()) as item()?': jsonDoc,
  'fn:json-to-xml($json-text as xs:string?, $options as map(*) := ()) as document-node()?': jsonToXml,
  'fn:xml-to-json($input as node()?, $options as map(*) := ()) as xs:string?': xmlToJson,
};
