import { NodeKind } from './nodes.js';
import { type SchemaType, xs } from './schema-types.js';

/** A kind test or a name test. A part of the name that is left out matches anything. */
export interface NodeTest {
  readonly kind: 'node';
  readonly nodeKind: number;
  namespaceURI: string | undefined;
  localName: string | undefined;
  annotation: SchemaType | undefined;
  nillable: boolean;
  documentElement: NodeTest | undefined;
}

export interface Signature {
  readonly parameters: readonly SequenceType[];
  readonly result: SequenceType;
}

export type ItemType =
  | { readonly kind: 'item' }
  | { readonly kind: 'atomic'; readonly type: SchemaType }
  | NodeTest
  | { readonly kind: 'function'; readonly signature?: Signature }
  | { readonly kind: 'map'; readonly key: SchemaType; readonly value: SequenceType }
  | { readonly kind: 'array'; readonly member: SequenceType };

export interface SequenceType {
  readonly item: ItemType;
  /** `0` is `empty-sequence()`. */
  readonly occurrence: '' | '?' | '*' | '+' | '0';
}

export const ANY_SEQUENCE: SequenceType = { item: { kind: 'item' }, occurrence: '*' };

export function nodeTest(nodeKind: number): NodeTest {
  return {
    kind: 'node',
    nodeKind,
    namespaceURI: undefined,
    localName: undefined,
    annotation: undefined,
    nillable: false,
    documentElement: undefined,
  };
}

export function allowsEmpty({ occurrence }: SequenceType): boolean {
  return occurrence !== '' && occurrence !== '+';
}

export function allowsMany({ occurrence }: SequenceType): boolean {
  return occurrence === '*' || occurrence === '+';
}

export function isAnySequence({ item, occurrence }: SequenceType): boolean {
  return item.kind === 'item' && occurrence === '*';
}

export function kindTestName(nodeKind: number): string {
  switch (nodeKind) {
    case NodeKind.element:
      return 'element';
    case NodeKind.attribute:
      return 'attribute';
    case NodeKind.text:
      return 'text';
    case NodeKind.processingInstruction:
      return 'processing-instruction';
    case NodeKind.comment:
      return 'comment';
    case NodeKind.document:
      return 'document-node';
    case NodeKind.namespace:
      return 'namespace-node';
    default:
      return 'node';
  }
}

/** The type as an expression would write it. */
export function formatType({ item, occurrence }: SequenceType): string {
  if (occurrence === '0') return 'empty-sequence()';
  const text = formatItemType(item);
  return occurrence && item.kind === 'function' && item.signature ? `(${text})${occurrence}` : text + occurrence;
}

function formatItemType(type: ItemType): string {
  switch (type.kind) {
    case 'item':
      return 'item()';
    case 'atomic':
      return String(type.type);
    case 'map':
      if (type.key === xs.anyAtomicType && isAnySequence(type.value)) return 'map(*)';
      return `map(${type.key}, ${formatType(type.value)})`;
    case 'array':
      return `array(${isAnySequence(type.member) ? '*' : formatType(type.member)})`;
    case 'function':
      if (!type.signature) return 'function(*)';
      return `function(${type.signature.parameters.map(formatType).join(', ')}) as ${formatType(type.signature.result)}`;
    case 'node': {
      const name = type.localName && (type.namespaceURI ? `Q{${type.namespaceURI}}` : '') + type.localName;
      const content = type.annotation ? `${name ?? '*'}, ${type.annotation}` : name;
      return `${kindTestName(type.nodeKind)}(${type.documentElement ? formatItemType(type.documentElement) : (content ?? '')})`;
    }
  }
}
