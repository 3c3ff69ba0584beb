import { XmlError } from '@xylem/base';
import { relativeName } from '@xylem/validate/inputs';
import { XPathNavigator } from '@xylem/xpath';
import {
  ArrayItem,
  type Item,
  isAtomic,
  isNode,
  itemsOf,
  itemToString,
  MapItem,
  type Sequence,
  typeOf,
} from '@xylem/xpath/host';
import type { QueryFlags } from './command.js';

/** One line of text, or one member of the JSON array. `input` names the document. */
export function printItem(item: Item, input: string, flags: QueryFlags): string {
  const text = flags.json || !(isNode(item) || isAtomic(item)) ? toJson(item, flags) : toText(item, flags);
  if (!flags.lineNumber) return text;
  const navigator = isNode(item) ? new XPathNavigator(item) : undefined;
  const { file, line, column } = navigator?.position ?? {};
  const name = file === undefined ? input : relativeName(file);
  if (!flags.json) return `${name}:${line === undefined ? '' : `${line}:`} ${text}`;
  return `${JSON.stringify({ file: name, line, column, path: navigator?.path }).slice(0, -1)},"value":${text}}`;
}

function toText(item: Item, flags: QueryFlags): string {
  if (!isNode(item)) return itemToString(item);
  const navigator = new XPathNavigator(item);
  const isValue = flags.values || (flags.json && ['attribute', 'text', 'namespace'].includes(navigator.nodeType));
  return isValue ? navigator.value : navigator.outerXml;
}

/** Written by hand, since `JSON.stringify` would round integers and decimals that a double cannot hold. */
function toJson(item: Item, flags: QueryFlags): string {
  if (item instanceof ArrayItem) return `[${item.members.map((member) => sequenceToJson(member, flags)).join(',')}]`;
  if (item instanceof MapItem) {
    const members = item.entries().map(([key, value]) => [itemToString(key), sequenceToJson(value, flags)]);
    if (new Map(members as [string, string][]).size < members.length)
      throw cannotPrint('SERE0022', 'a map whose keys are the same as text');
    return `{${members.map(([key, value]) => `${JSON.stringify(key)}:${value}`).join(',')}}`;
  }
  if (!isNode(item) && !isAtomic(item)) throw cannotPrint('SERE0021', 'a function');
  const text = toText(item, { ...flags, json: true });
  const isLiteral = isAtomic(item) && LITERAL_FAMILIES.includes(typeOf(item).family as string) && !/NaN|INF/.test(text);
  return isLiteral ? text : JSON.stringify(text);
}

const LITERAL_FAMILIES = ['boolean', 'integer', 'decimal', 'float', 'double'];

function sequenceToJson(sequence: Sequence, flags: QueryFlags): string {
  const members = itemsOf(sequence).map((item) => toJson(item, flags));
  return members.length > 1 ? `[${members.join(',')}]` : (members[0] ?? 'null');
}

function cannotPrint(code: string, what: string): XmlError {
  return new XmlError('failure', { code, message: `The result holds ${what}, which cannot be printed` });
}
