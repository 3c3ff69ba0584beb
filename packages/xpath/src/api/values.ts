import { DateTime, Decimal, Duration, floatToString, normalizeInteger, QName } from '@xylem/datatypes';
import { Node } from '@xylem/dom';
import { ArrayItem } from '../model/array-item.js';
import type { Context } from '../model/context.js';
import { fail, XPathError } from '../model/errors.js';
import { Closure, FunctionItem } from '../model/function-item.js';
import {
  Atomic,
  atomicToString,
  dateTime,
  decimal,
  double,
  duration,
  EMPTY,
  type Item,
  isAtomic,
  itemsOf,
  qname,
  type Sequence,
} from '../model/items.js';
import { type MapEntry, MapItem } from '../model/map-item.js';
import { isNode, isText, NamespaceNode, type XdmNode } from '../model/nodes.js';
import { xs } from '../model/schema-types.js';
import { ANY_SEQUENCE } from '../model/sequence-type.js';

/** An item of a result. Inside a map or an array, an empty sequence is `null` and a longer one an array. */
export type XPathValue =
  | XdmNode
  | string
  | number
  | bigint
  | boolean
  | Decimal
  | QName
  | Uint8Array
  | (XPathValue | null)[]
  | { [key: string]: XPathValue | null }
  | Map<XPathValue, XPathValue | null>
  | ((...args: XPathInput[]) => XPathValue[]);

/** The value of a variable, or the result of a custom function. At the top, an array or other iterable is a sequence. */
export type XPathInput = Node | NamespaceNode | string | number | bigint | boolean | null | undefined | object;

/** Calls a function item from JavaScript. */
export type Caller = (callee: FunctionItem, args: Sequence[]) => Sequence;

export function callerIn(context: Context): Caller {
  return (callee, args) => callee.call(context, args);
}

export function toValue(item: Item, call: Caller): XPathValue {
  if (typeof item !== 'object' || isNode(item)) return item;
  if (item instanceof Atomic) return atomicValue(item);
  if (item instanceof ArrayItem) return item.members.map((member) => toMember(member, call));
  if (item instanceof MapItem) {
    const entries = item.entries().map(([key, value]) => [toValue(key, call), toMember(value, call)] as const);
    return entries.every(([key]) => typeof key === 'string') ? Object.fromEntries(entries) : new Map(entries);
  }
  return (...args) => {
    if (args.length !== item.arity) fail('XPTY0004', `The function takes ${item.arity} arguments, not ${args.length}`);
    const given = args.map((arg) => toSequence(arg, 'An argument'));
    return itemsOf(call(item, given)).map((each) => toValue(each, call));
  };
}

export function toMember(sequence: Sequence, call: Caller): XPathValue | null {
  const values = itemsOf(sequence).map((item) => toValue(item, call));
  return values.length > 1 ? values : (values[0] ?? null);
}

function atomicValue(item: Atomic): XPathValue {
  const { value } = item;
  if (value instanceof Decimal) {
    if (value.isInteger) return value.toInteger();
    const near = value.toNumber();
    return Number.isFinite(near) && Decimal.from(near).equals(value) ? near : value;
  }
  if (item.type === xs.float && Number.isFinite(value)) return Number(floatToString(value as number));
  return value instanceof DateTime || value instanceof Duration ? atomicToString(item) : value;
}

/** `what` begins the message for a value that XPath has nothing for. */
export function toSequence(value: XPathInput, what: string): Sequence {
  if (value === null || value === undefined) return EMPTY;
  if (!isList(value)) return toItem(value, what);
  return [...value].flatMap((each) => (each === null || each === undefined ? [] : [toItem(each, what)]));
}

function isList(value: unknown): value is Iterable<XPathInput> {
  if (typeof value !== 'object' || value === null || value instanceof Node) return false;
  return Symbol.iterator in value && !(value instanceof Map || value instanceof Uint8Array);
}

function toItem(value: NonNullable<XPathInput>, what: string): Item {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : double(value);
  if (typeof value === 'bigint') return normalizeInteger(value);
  if (value instanceof Node) return visibleNode(value as XdmNode, what);
  if (value instanceof Atomic || value instanceof FunctionItem || value instanceof NamespaceNode) return value;
  if (value instanceof Decimal) return decimal(value);
  if (value instanceof DateTime) return dateTime(value);
  if (value instanceof QName) return qname(value);
  if (value instanceof Uint8Array) return new Atomic(xs.base64Binary, value);
  if (value instanceof URL) return new Atomic(xs.anyURI, value.href);
  if (value instanceof Duration) {
    return duration(
      value.months === 0 ? 'dayTimeDuration' : value.seconds.sign ? 'duration' : 'yearMonthDuration',
      value,
    );
  }
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) fail('XPTY0004', `${what} is an invalid Date`);
    return dateTime(DateTime.fromEpochMilliseconds(value.getTime()));
  }
  if (typeof value === 'function') return toFunction(value as (...args: unknown[]) => XPathInput, what);
  const member = (each: XPathInput): Sequence => (each === null || each === undefined ? EMPTY : toItem(each, what));
  if (isList(value)) return new ArrayItem(Array.from(value, member));
  const prototype = typeof value === 'object' ? Object.getPrototypeOf(value) : undefined;
  if (value instanceof Map || prototype === null || (prototype && Object.getPrototypeOf(prototype) === null)) {
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return MapItem.from(entries.map(([key, each]): MapEntry => [toKey(key, what), member(each)]));
  }
  const hint = 'nodeType' in Object(value) ? 'Parse the document with parseXml of @xylem/dom.' : undefined;
  const name = Object(value).constructor?.name ?? typeof value;
  return fail(
    'XPTY0004',
    `${what} is a ${name}, which is not a value of XPath`,
    name === 'Promise' ? 'XPath cannot wait: await it first.' : hint,
  );
}

function toKey(key: XPathInput, what: string): MapEntry[0] {
  const item = key === null || key === undefined ? undefined : toItem(key, what);
  return item !== undefined && isAtomic(item)
    ? item
    : fail('XPTY0004', `${what} has a key that is not an atomic value`);
}

/** The node that stands for a DOM node in XPath. */
function visibleNode(node: XdmNode, what: string): XdmNode {
  if (node.nodeType === 5 || node.nodeType === 10) {
    fail(
      'XPTY0004',
      `${what} is ${node.nodeType === 10 ? 'a DOCTYPE' : 'an entity reference'}, which XPath does not see`,
    );
  }
  let first = node;
  while (isText(first) && isText(first.previousSibling)) first = first.previousSibling;
  return first;
}

function toFunction(body: (...args: unknown[]) => XPathInput, what: string): FunctionItem {
  const signature = { parameters: Array.from({ length: body.length }, () => ANY_SEQUENCE), result: ANY_SEQUENCE };
  return new Closure(undefined, signature, (context, args) => {
    const values = args.map((arg) => toMember(arg, callerIn(context)) ?? undefined);
    return callOut(body, values, `The function in ${what[0].toLowerCase()}${what.slice(1)}`);
  });
}

/** Runs the user's JavaScript. What it throws becomes the cause of an error that points into the expression. */
export function guarded<T>(action: () => T, name: string): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof XPathError) throw cause;
    throw new XPathError('FOER0000', `${name} failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

export function callOut(body: (...args: unknown[]) => XPathInput, args: unknown[], name: string): Sequence {
  const result = guarded(() => body(...args), name);
  return toSequence(result, `The result of ${name[0].toLowerCase()}${name.slice(1)}`);
}
