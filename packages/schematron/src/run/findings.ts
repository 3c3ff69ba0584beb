import type { Document, Element } from '@xylem/dom';
import { type Item, isNode, itemToString, type XdmNode } from '@xylem/xpath/host';
import type { Assertion, Detail, Markup, MessagePart, Rule } from '../compile/model.js';
import { normalizeSpace } from '../load/vocabulary.js';
import type { Focus } from './focus.js';

/** A message with its values filled in. */
export type Text = readonly TextPart[];
export type TextPart = string | XdmNode | Markup<TextPart>;

/** A failed assertion or a successful report; or else an expression that could not be evaluated. */
export interface Finding {
  readonly kind: 'failed-assert' | 'successful-report';
  readonly node: XdmNode;
  /** The `assert` or `report`, if the text is its own. */
  readonly source?: Element;
  readonly test: string;
  readonly labels: Assertion['labels'];
  readonly text: Text;
  readonly details: readonly { readonly detail: Detail; readonly text: Text }[];
}

export interface Firing {
  readonly rule: Pick<Rule, 'labels' | 'pattern'> & { readonly context: { readonly source: string } };
  readonly document: Document;
  readonly findings: Finding[];
}

export function fillIn(message: readonly MessagePart[], focus: Focus): Text {
  return message.flatMap((part): TextPart | TextPart[] => {
    if (typeof part === 'string') return part;
    if (typeof part !== 'function') return { ...part, parts: fillIn(part.parts, focus) };
    return part(focus).map((item, i, items) => textPart(item, i > 0 && !isNode(items[i - 1])));
  });
}

function textPart(item: Item, followsAtom: boolean): TextPart {
  if (!isNode(item)) return (followsAtom ? ' ' : '') + itemToString(item);
  return item.nodeType === 1 ? item : itemToString(item);
}

export function plainText(text: Text): string {
  const flatten = (parts: Text): string =>
    parts.map((it) => (typeof it === 'string' ? it : 'markup' in it ? flatten(it.parts) : itemToString(it))).join('');
  return normalizeSpace(flatten(text));
}
