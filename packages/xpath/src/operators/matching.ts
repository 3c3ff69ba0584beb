import { ArrayItem } from '../model/array-item.js';
import { FunctionItem } from '../model/function-item.js';
import { type Item, isAtomic, isMany, type Sequence, typeOf } from '../model/items.js';
import { MapItem } from '../model/map-item.js';
import { childrenOf, isNode, isText, kindOf, localNameOf, NodeKind, type XdmNode } from '../model/nodes.js';
import { xs } from '../model/schema-types.js';
import {
  allowsEmpty,
  allowsMany,
  type ItemType,
  type NodeTest,
  type SequenceType,
  type Signature,
} from '../model/sequence-type.js';
import type { Session } from '../model/session.js';

/** The operator `instance of`. */
export function matchesType(sequence: Sequence, type: SequenceType, session: Session): boolean {
  if (!isMany(sequence)) return type.occurrence !== '0' && matchesItemType(sequence, type.item, session);
  if (sequence.length === 0) return allowsEmpty(type);
  if (type.occurrence === '0' || (sequence.length > 1 && !allowsMany(type))) return false;
  return type.item.kind === 'item' || sequence.every((item) => matchesItemType(item, type.item, session));
}

export function matchesItemType(item: Item, type: ItemType, session: Session): boolean {
  switch (type.kind) {
    case 'item':
      return true;
    case 'atomic':
      return isAtomic(item) && (type.type === xs.anyAtomicType || typeOf(item).derivesFrom(type.type));
    case 'node':
      return isNode(item) && matchesNodeTest(item, type, session);
    case 'map':
      if (!(item instanceof MapItem)) return false;
      if (type.key === xs.anyAtomicType && type.value.item.kind === 'item' && type.value.occurrence === '*')
        return true;
      return item
        .entries()
        .every(([key, value]) => typeOf(key).derivesFrom(type.key) && matchesType(value, type.value, session));
    case 'array':
      if (!(item instanceof ArrayItem)) return false;
      if (type.member.item.kind === 'item' && type.member.occurrence === '*') return true;
      return item.members.every((member) => matchesType(member, type.member, session));
    case 'function':
      return item instanceof FunctionItem && (!type.signature || matchesSignature(item, type.signature, session));
  }
}

function matchesSignature(item: FunctionItem, wanted: Signature, session: Session): boolean {
  if (!acceptsParameters(item.signature, wanted)) return false;
  if (item instanceof ArrayItem) return item.members.every((member) => matchesType(member, wanted.result, session));
  if (!(item instanceof MapItem)) return isSubtype(item.signature.result, wanted.result);
  return allowsEmpty(wanted.result) && item.entries().every(([, value]) => matchesType(value, wanted.result, session));
}

export function matchesNodeTest(node: XdmNode, test: NodeTest, session: Session): boolean {
  if (test.nodeKind === NodeKind.any) return true;
  const kind = kindOf(node);
  if (test.nodeKind === NodeKind.container) return kind === NodeKind.element || kind === NodeKind.document;
  if (kind !== test.nodeKind) return false;
  if (test.localName !== undefined && test.localName !== localNameOf(node)) return false;
  if (node.nodeType === 1 || node.nodeType === 2) {
    if (test.namespaceURI !== undefined && test.namespaceURI !== node.xmlName.namespaceURI) return false;
    if (test.annotation === undefined) return true;
    const annotation = session.typing?.annotation?.(node) ?? (node.nodeType === 1 ? xs.untyped : xs.untypedAtomic);
    const nilled = node.nodeType === 1 && session.typing?.nilled?.(node);
    return annotation.derivesFrom(test.annotation) && (test.nillable || !nilled);
  }
  if (test.documentElement === undefined) return !test.namespaceURI;
  const content = childrenOf(node).filter((child) => child.nodeType === 1 || isText(child));
  return content.length === 1 && matchesNodeTest(content[0], test.documentElement, session);
}

/** The specification's subtype judgement. */
function isSubtype(a: SequenceType, b: SequenceType): boolean {
  const isVoid = a.item.kind === 'atomic' && a.item.type === xs.error;
  if (a.occurrence === '0' || isVoid) return allowsEmpty(b) || !allowsEmpty(a);
  if (b.occurrence === '0' || (allowsEmpty(a) && !allowsEmpty(b)) || (allowsMany(a) && !allowsMany(b))) return false;
  return isItemSubtype(a.item, b.item);
}

function isItemSubtype(a: ItemType, b: ItemType): boolean {
  switch (b.kind) {
    case 'item':
      return true;
    case 'atomic':
      return a.kind === 'atomic' && a.type.derivesFrom(b.type);
    case 'node':
      return a.kind === 'node' && isNodeSubtype(a, b);
    case 'map':
      return a.kind === 'map' && a.key.derivesFrom(b.key) && isSubtype(a.value, b.value);
    case 'array':
      return a.kind === 'array' && isSubtype(a.member, b.member);
    case 'function': {
      if (a.kind !== 'function' && a.kind !== 'map' && a.kind !== 'array') return false;
      const signature = a.kind === 'function' ? a.signature : signatureOf(a);
      if (!b.signature || !signature) return !b.signature;
      return acceptsParameters(signature, b.signature) && isSubtype(signature.result, b.signature.result);
    }
  }
}

/** A map or array type, seen as a function. */
function signatureOf(type: Extract<ItemType, { kind: 'map' | 'array' }>): Signature {
  const key = type.kind === 'map' ? xs.anyAtomicType : xs.integer;
  const parameters: SequenceType[] = [{ item: { kind: 'atomic', type: key }, occurrence: '' }];
  if (type.kind === 'array') return { parameters, result: type.member };
  const { item, occurrence } = type.value;
  return { parameters, result: { item, occurrence: occurrence === '' ? '?' : occurrence === '+' ? '*' : occurrence } };
}

function acceptsParameters(actual: Signature, wanted: Signature): boolean {
  return (
    actual.parameters.length === wanted.parameters.length &&
    wanted.parameters.every((parameter, i) => isSubtype(parameter, actual.parameters[i]))
  );
}

function isNodeSubtype(a: NodeTest, b: NodeTest): boolean {
  if (b.nodeKind === NodeKind.any) return true;
  if (a.nodeKind !== b.nodeKind) return false;
  if (b.localName !== undefined && (a.localName !== b.localName || a.namespaceURI !== b.namespaceURI)) return false;
  if (b.documentElement) return a.documentElement !== undefined && isNodeSubtype(a.documentElement, b.documentElement);
  if (!b.annotation) return true;
  const nillable = a.annotation ? a.nillable : a.nodeKind === NodeKind.element;
  return (a.annotation ?? xs.anyType).derivesFrom(b.annotation) && (b.nillable || !nillable);
}
