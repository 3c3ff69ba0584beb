import type { Attr, Element } from '@xylem/dom';
import { ArrayItem } from '../model/array-item.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { FunctionItem } from '../model/function-item.js';
import { type AtomicItem, type Item, isAtomic, isNaNItem, itemsOf, type Sequence } from '../model/items.js';
import { MapItem } from '../model/map-item.js';
import {
  attributesOf,
  childrenOf,
  isNode,
  kindOf,
  localNameOf,
  NodeKind,
  stringValue,
  type XdmNode,
} from '../model/nodes.js';
import { atomize } from './atomize.js';
import type { Collation } from './collations.js';
import { compareAtoms } from './comparison.js';

type Pair = readonly [Sequence, Sequence];

/** As `eq`, except that NaN equals itself and values that cannot be compared are unequal. */
export function areEqualAtoms(a: AtomicItem, b: AtomicItem, collation: Collation, context: Context): boolean {
  return compareAtoms(a, b, false, collation, context) === 0 || (isNaNItem(a) && isNaNItem(b));
}

/** The function fn:deep-equal. */
export function deepEqual(left: Sequence, right: Sequence, collation: Collation, context: Context): boolean {
  const pending: Pair[] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const a = itemsOf(pair[0]);
    const b = itemsOf(pair[1]);
    context.session.spend(a.length);
    if (a.length !== b.length || !a.every((item, i) => compareItems(item, b[i], pending, collation, context)))
      return false;
  }
  return true;
}

/** Compares the items themselves, and leaves their parts in `pending`. */
function compareItems(a: Item, b: Item, pending: Pair[], collation: Collation, context: Context): boolean {
  for (const item of [a, b]) {
    if (item instanceof FunctionItem && !(item instanceof MapItem || item instanceof ArrayItem)) {
      fail('FOTY0015', 'Functions cannot be compared');
    }
  }
  if (isAtomic(a)) return isAtomic(b) && areEqualAtoms(a, b, collation, context);
  if (isNode(a)) return isNode(b) && compareNodes(a, b, pending, context);
  if (a instanceof ArrayItem) {
    if (!(b instanceof ArrayItem) || a.members.length !== b.members.length) return false;
    for (const [i, member] of a.members.entries()) pending.push([member, b.members[i]]);
    return true;
  }
  if (!(a instanceof MapItem && b instanceof MapItem) || a.size !== b.size) return false;
  for (const [key, value] of a.entries()) {
    const other = b.get(key);
    if (other === undefined) return false;
    pending.push([value, other]);
  }
  return true;
}

function compareNodes(a: XdmNode, b: XdmNode, pending: Pair[], context: Context): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b) || localNameOf(a) !== localNameOf(b)) return false;
  if ((a.nodeType === 1 || a.nodeType === 2) && a.xmlName.namespaceURI !== (b as Attr).xmlName.namespaceURI)
    return false;
  if (a.nodeType === 1) {
    const attributes = attributesOf(a) as Attr[];
    if (attributes.length !== attributesOf(b as Element).length) return false;
    for (const attribute of attributes) {
      const other = (b as Element).getAttributeNodeNS(attribute.namespaceURI, attribute.localName);
      if (other === null) return false;
      pending.push([attribute, other]);
    }
  }
  if (kind === NodeKind.element || kind === NodeKind.document) pending.push([contentOf(a), contentOf(b)]);
  else if (kind === NodeKind.attribute) pending.push([atomize(a, context), atomize(b, context)]);
  else pending.push([stringValue(a), stringValue(b)]);
  return true;
}

function contentOf(node: XdmNode): XdmNode[] {
  return childrenOf(node).filter((child) => child.nodeType !== 7 && child.nodeType !== 8);
}
