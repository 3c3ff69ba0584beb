import { isWhitespace } from '@xylem/base';
import { collapseWhiteSpace, doubleToString, parseBoolean, parseDouble } from '@xylem/datatypes';
import type { Element } from '@xylem/dom';
import type { Context } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import type { MapItem } from '../../../model/map-item.js';
import { FN_NAMESPACE } from '../../../model/namespaces.js';
import { childrenOf, isText, kindOf, NodeKind, stringValue, type XdmNode } from '../../../model/nodes.js';
import { Options } from '../options.js';
import { escapeCharacter, jsonString } from './strings.js';
import { type JsonValue, writeJson } from './writer.js';

function reject(element: Element, reason: string, code = 'FOJS0006'): never {
  return fail(code, `The element ${element.path} does not stand for JSON: ${reason}`);
}

function flag(element: Element, name: string): boolean {
  const value = element.getAttribute(name) ?? 'false';
  return parseBoolean(collapseWhiteSpace(value)) ?? reject(element, `its attribute "${name}" is not true or false`);
}

/** Text in quotes. Where the attribute `marker` is true, its escape sequences stay as they are. */
function quoted(element: Element, text: string, marker: string): string {
  if (!flag(element, marker)) return jsonString(text);
  const escaped = text.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?|["/\p{Cc}]/gu, (found, index) => {
    if (found === '\\')
      reject(element, `${quote(text.slice(index, index + 6))} does not start with an escape`, 'FOJS0007');
    return found.length > 1 ? found : escapeCharacter(found);
  });
  return `"${escaped}"`;
}

function elementsIn(element: Element): Element[] {
  const children = childrenOf(element);
  if (children.some((child) => isText(child) && !isWhitespace(stringValue(child))))
    reject(element, 'it cannot hold text');
  return children.filter((child) => child.nodeType === NodeKind.element);
}

function textIn(element: Element): string {
  return element.firstElementChild ? reject(element, 'it cannot hold elements') : element.textContent;
}

function checkAttributes(element: Element): void {
  for (let i = 0; i < element.attributeCount; i++) {
    const { namespaceURI, localName, qualifiedName } = element.attributeName(i);
    if (
      namespaceURI === FN_NAMESPACE ||
      (namespaceURI === '' && !['key', 'escaped-key', 'escaped'].includes(localName))
    ) {
      reject(element, `it cannot have the attribute "${qualifiedName}"`);
    }
  }
}

function keysOf(members: Element[]): string[] {
  const seen = new Set<string>();
  return members.map((member) => {
    const key = quoted(
      member,
      member.getAttribute('key') ?? reject(member, 'in a map, it needs a "key"'),
      'escaped-key',
    );
    const value: string = JSON.parse(key);
    if (seen.has(value)) reject(member, `its map already has the key ${key}`);
    seen.add(value);
    return key;
  });
}

function convert(element: Element): JsonValue<Element> {
  if (element.namespaceURI !== FN_NAMESPACE) reject(element, `it is not in the namespace ${FN_NAMESPACE}`);
  checkAttributes(element);
  switch (element.localName) {
    case 'map': {
      const members = elementsIn(element);
      return { members, keys: keysOf(members) };
    }
    case 'array':
      return { members: elementsIn(element) };
    case 'string':
      return quoted(element, textIn(element), 'escaped');
    case 'number': {
      const value = parseDouble(collapseWhiteSpace(textIn(element))) ?? Number.NaN;
      return Number.isFinite(value)
        ? doubleToString(value)
        : reject(element, `${quote(textIn(element))} is not a finite number`);
    }
    case 'boolean':
      return String(parseBoolean(collapseWhiteSpace(textIn(element))) ?? reject(element, 'it is not true or false'));
    case 'null':
      return isWhitespace(textIn(element)) ? 'null' : reject(element, 'it must be empty');
    default:
      return reject(element, 'its name is not map, array, string, number, boolean or null');
  }
}

export function xmlToJson(
  context: Context,
  input: XdmNode | undefined,
  options: MapItem | undefined,
): string | undefined {
  const indent = new Options(context, options).flag('indent');
  if (!input) return undefined;
  const top = kindOf(input) === NodeKind.document ? childrenOf(input) : [input];
  const [root, ...others] = top.filter((node) => node.nodeType === NodeKind.element);
  if (!root || others.length > 0) fail('FOJS0006', 'The input must be an element, or a document with one element');
  return writeJson(root, indent, (element) => {
    context.session.spend(1);
    return convert(element);
  });
}
