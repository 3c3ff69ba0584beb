// Values of simple types, in both directions.
import type { NamespaceScope } from '@xylem/base';
import { formatBase64, formatHex, type QName } from '@xylem/datatypes';
import type { SimpleType, TypedValue } from '@xylem/xsd';
import { badValue, describe } from '../problems.js';
import { exactNumber, plainDigits, textOf } from '../values.js';
import { expandedName, splitName } from './layout.js';

/** The value of valid text. */
export function readValue(type: SimpleType, text: string, namespaces: NamespaceScope): unknown {
  if (type.primitive === 'string' && type.facets.whiteSpace === 'preserve') return text;
  const typed = type.parse(text, namespaces);
  return typed ? convert(typed, type) : text;
}

/** Stays text where the value would come back as something else, through a pattern or another member of a union. */
function convert(typed: TypedValue, declared: SimpleType): unknown {
  const { type, items, text } = typed;
  const value = items ? items.map((item) => convert(item, type.itemType as SimpleType)) : atomicValue(typed);
  if (typeof value === 'string' || !mayStayText(declared)) return value;
  const written = writeValue(declared, value, (_, name) => name);
  return written === text || declared.parse(written)?.type === type ? value : text;
}

export function mayStayText(type: SimpleType): boolean {
  return type.variety === 'union' || type.facets.patterns.length > 0;
}

function atomicValue({ type, value, text }: TypedValue): unknown {
  switch (type.primitive) {
    case 'boolean':
    case 'double':
      return value;
    case 'float':
      // 0.1, rather than the 0.10000000149011612 that a float makes of it.
      return Number.isFinite(value) ? Number(text) : value;
    case 'decimal':
      return typeof value === 'object' ? (exactNumber(text) ?? text) : value;
    case 'hexBinary':
      return Object.defineProperty(value, 'toJSON', { value: hexJson });
    case 'base64Binary':
      return Object.defineProperty(value, 'toJSON', { value: base64Json });
    case 'QName':
    case 'NOTATION': {
      const { namespaceURI, localName } = value as QName;
      return namespaceURI ? expandedName(namespaceURI, localName) : localName;
    }
    default:
      return text;
  }
}

function hexJson(this: Uint8Array): string {
  return formatHex(this);
}

function base64Json(this: Uint8Array): string {
  return formatBase64(this);
}

/** Gives a name a prefix that is declared. */
export type Qualify = (namespace: string, name: string) => string;

/** The text of a value, which the validator checks later. Text is taken as it is, whatever the type. */
export function writeValue(type: SimpleType, value: unknown, qualify: Qualify): string {
  if (type.variety === 'union') {
    const members = type.memberTypes.filter((member) => fits(member, value));
    for (const member of members) {
      const text = writeValue(member, value, (_, name) => name);
      if (member.parse(text) || member === members.at(-1)) return writeValue(member, value, qualify);
    }
  }
  if (Array.isArray(value) && type.itemType) {
    const texts = value.map((item) => writeValue(type.itemType as SimpleType, item, qualify));
    const split = texts.find((text) => !/^[^ \t\r\n]+$/.test(text));
    if (split === undefined) return texts.join(' ');
    throw badValue('bad-value', `An item of a list cannot be empty or have spaces, as ${describe(split)} does`);
  }
  const { primitive } = type;
  if (typeof value === 'string' && (primitive === 'QName' || primitive === 'NOTATION')) {
    const [namespace = '', name] = splitName(value);
    return qualify(namespace, name);
  }
  if (typeof value === 'number' && primitive === 'decimal') return plainDigits(value);
  if (value instanceof Uint8Array && primitive === 'hexBinary') return formatHex(value);
  const text = textOf(value);
  if (typeof value === 'boolean' && primitive === 'boolean' && !type.parse(text)) return value ? '1' : '0';
  return value instanceof Date && primitive === 'date' ? text.slice(0, text.indexOf('T')) : text;
}

function fits(type: SimpleType, value: unknown): boolean {
  if (type.variety === 'union') return type.memberTypes.some((member) => fits(member, value));
  if (Array.isArray(value)) return type.variety === 'list';
  if (value instanceof Uint8Array) return /Binary$/.test(type.primitive ?? '');
  if (typeof value === 'string' && value.startsWith('Q{')) return type.primitive === 'QName';
  return typeof value !== 'string' || type.primitive !== 'QName' || !value.includes(':');
}
