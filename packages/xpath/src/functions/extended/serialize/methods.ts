import { doubleToString, type QName } from '@xylem/datatypes';
import { escapeAttribute } from '@xylem/io/escape';
import { ArrayItem } from '../../../model/array-item.js';
import { fail } from '../../../model/errors.js';
import {
  type AtomicItem,
  atomicToString,
  familyOf,
  type Item,
  isAtomic,
  isMany,
  isNumeric,
  itemsOf,
  type Sequence,
  toNumber,
  unbox,
} from '../../../model/items.js';
import { MapItem } from '../../../model/map-item.js';
import { STANDARD_PREFIXES } from '../../../model/namespaces.js';
import { isNode, isText, NodeKind, stringValue } from '../../../model/nodes.js';
import { capitalize, describe } from '../../../operators/atomize.js';
import { escapeCharacter, UNSAFE } from '../json/strings.js';
import { type JsonValue, writeJson } from '../json/writer.js';
import { expand } from './characters.js';
import { MarkupWriter } from './markup.js';
import type { OutputParameters } from './parameters.js';

/** The xml, xhtml, html and text methods, for items without arrays. */
export function serializeAsDocument(items: readonly Item[], parameters: OutputParameters): string {
  const writer = parameters.method === 'text' ? undefined : new MarkupWriter(parameters);
  let plain = '';
  const write = (value: string): void => {
    if (writer) writer.text({ value });
    else plain += value;
  };
  items.forEach((item, index) => {
    if (index > 0) write(parameters.itemSeparator ?? (isAtomic(item) && isAtomic(items[index - 1]) ? ' ' : ''));
    if (isAtomic(item)) write(atomicToString(item));
    else if (!isNode(item) || item.nodeType === NodeKind.attribute || item.nodeType === NodeKind.namespace) {
      const message = `${capitalize(describe(item))} cannot be serialized with the ${parameters.method} method`;
      fail('SENR0001', message, 'Use map { "method": "adaptive" }, or "json" for maps and arrays.');
    } else if (writer && !isText(item)) for (const step = item.replay(writer); step(); );
    else if (item.nodeType !== NodeKind.comment && item.nodeType !== NodeKind.processingInstruction)
      write(stringValue(item));
  });
  return writer?.finish() ?? expand(plain, parameters, String);
}

export function serializeAsJson(value: Sequence, parameters: OutputParameters): string {
  const { canEncode } = parameters;
  const escapeRun = (run: string): string => {
    const escaped = run.replace(UNSAFE, escapeCharacter);
    return canEncode
      ? escaped.replace(/[^ -~]/gu, (c) => (canEncode(c.codePointAt(0) as number) ? c : escapeCharacter(c)))
      : escaped;
  };
  const quoted = (text: string): string => `"${expand(text, parameters, escapeRun)}"`;
  const forNodes: OutputParameters = {
    ...parameters,
    method: parameters.jsonNodeOutputMethod,
    omitXmlDeclaration: true,
    indent: false,
    canEncode: undefined,
    characterMap: new Map(),
  };

  const convert = (sequence: Sequence): JsonValue<Sequence> => {
    const [item, second] = itemsOf(sequence);
    if (second !== undefined)
      fail('SERE0023', `JSON has no form for ${describe(sequence)}`, 'Make it an array: array { … }.');
    if (item === undefined) return 'null';
    if (item instanceof ArrayItem) return { members: item.members };
    if (item instanceof MapItem) {
      const entries = item.entries();
      const keys = entries.map(([key]) => quoted(atomicToString(key)));
      if (!parameters.allowDuplicateNames && new Set(keys).size < keys.length) {
        fail(
          'SERE0022',
          'Two keys of a map would have the same name in JSON',
          'Set "allow-duplicate-names" to allow that.',
        );
      }
      return { keys, members: entries.map((entry) => entry[1]) };
    }
    if (isNode(item)) return quoted(serializeAsDocument([item], forNodes));
    if (!isAtomic(item)) return fail('SERE0021', `JSON has no form for ${describe(item)}`);
    const text = atomicToString(item);
    if (!isNumeric(item)) return familyOf(item) === 'boolean' ? text : quoted(text);
    return /INF|NaN/.test(text) ? fail('SERE0020', `JSON has no form for ${text}`) : text;
  };
  return writeJson(value, parameters.indent, convert);
}

function adaptiveAtom(item: AtomicItem): string {
  const family = familyOf(item);
  const text = atomicToString(item);
  switch (family) {
    case 'boolean':
      return `${text}()`;
    case 'string':
    case 'untypedAtomic':
    case 'anyURI':
      return `"${text.replaceAll('"', '""')}"`;
    case 'integer':
    case 'decimal':
      return text;
    case 'double': {
      const value = toNumber(item);
      if (!Number.isFinite(value)) return doubleToString(value);
      return (
        (Object.is(value, -0) ? '-' : '') +
        value
          .toExponential()
          .replace(/^(-?\d)e/, '$1.0e')
          .replace('+', '')
      );
    }
    case 'QName':
    case 'NOTATION':
      return (unbox(item) as QName).expandedName;
    default:
      return `xs:${family.endsWith('Duration') ? 'duration' : family}("${text}")`;
  }
}

function functionName(name: QName | undefined): string {
  if (!name) return '(anonymous-function)';
  const prefix = [...STANDARD_PREFIXES].find(([, uri]) => uri === name.namespaceURI)?.[0];
  return prefix ? `${prefix}:${name.localName}` : name.expandedName;
}

/** Punctuation that waits on the stack among the values. */
class Literal {
  constructor(readonly text: string) {}
}

export function serializeAdaptively(items: readonly Item[], parameters: OutputParameters): string {
  const forNodes: OutputParameters = { ...parameters, method: 'xml' };
  const pending: (Sequence | Literal)[] = [];
  const schedule = (close: string, separator: string, groups: (Sequence | Literal)[][]): void => {
    pending.push(new Literal(close));
    for (let i = groups.length - 1; i >= 0; i--) {
      pending.push(...groups[i].reverse());
      if (i > 0) pending.push(new Literal(separator));
    }
  };

  const begin = (value: Sequence): string => {
    if (isMany(value)) {
      schedule(
        value.length === 1 ? '' : ')',
        ',',
        value.map((item) => [item]),
      );
      return value.length === 1 ? '' : '(';
    }
    if (value instanceof ArrayItem) {
      schedule(
        ']',
        ',',
        value.members.map((member) => [member]),
      );
      return '[';
    }
    if (value instanceof MapItem) {
      schedule(
        '}',
        ',',
        value.entries().map(([key, entry]) => [key, new Literal(':'), entry]),
      );
      return 'map{';
    }
    if (isAtomic(value)) return expand(adaptiveAtom(value), parameters, String);
    if (!isNode(value)) return `${functionName(value.name)}#${value.arity}`;
    if (value.nodeType === NodeKind.attribute) return `${value.nodeName}="${escapeAttribute(value.value, parameters)}"`;
    if (value.nodeType !== NodeKind.namespace) return serializeAsDocument([value], forNodes);
    return `xmlns${value.prefix && `:${value.prefix}`}="${escapeAttribute(value.uri, parameters)}"`;
  };

  schedule(
    '',
    parameters.itemSeparator ?? '\n',
    items.map((item) => [item]),
  );
  let text = '';
  for (let next = pending.pop(); next !== undefined; next = pending.pop())
    text += next instanceof Literal ? next.text : begin(next);
  return text;
}
