// The XPointer framework (https://www.w3.org/TR/xptr-framework) with shorthand pointers and the element() scheme.
import { isNCName, isQName } from '@xylem/base';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/parent-node.js';

interface PointerPart {
  readonly scheme: string;
  readonly data: string;
}

/** The element that the pointer identifies, or the reason why there is none. */
export function evaluatePointer(pointer: string, document: Document): Element | string {
  if (isNCName(pointer)) {
    return (
      document.getElementById(pointer) ?? 'no element has that xml:id, or an attribute of type ID in the DTD with it'
    );
  }
  const parts = parseParts(pointer);
  if (parts === undefined) return 'it is neither an ID nor a list of scheme(data) parts';
  for (const { scheme, data } of parts) {
    const element = scheme === 'element' ? followChildSequence(data, document) : undefined;
    if (element !== undefined) return element;
  }
  const unknown = parts.find(({ scheme }) => scheme !== 'element' && scheme !== 'xmlns');
  return unknown ? `the ${unknown.scheme}() scheme is not supported; use an ID or element()` : 'it matches no element';
}

function parseParts(pointer: string): PointerPart[] | undefined {
  const parts: PointerPart[] = [];
  let at = 0;
  do {
    const open = pointer.indexOf('(', at);
    const scheme = pointer.slice(at, open).replace(at > 0 ? /^[ \t\r\n]+/ : '', '');
    if (open < 0 || !isQName(scheme)) return undefined;
    let data = '';
    let depth = 1;
    for (at = open + 1; depth > 0; at++) {
      let character = pointer[at];
      if (character === undefined) return undefined;
      if (character === '^') {
        character = pointer[++at];
        if (character !== '(' && character !== ')' && character !== '^') return undefined;
      } else if (character === '(' || character === ')') {
        depth += character === '(' ? 1 : -1;
      }
      if (depth > 0) data += character;
    }
    parts.push({ scheme, data });
  } while (at < pointer.length);
  return parts;
}

/** https://www.w3.org/TR/xptr-element */
function followChildSequence(data: string, document: Document): Element | undefined {
  const [id, ...steps] = data.split('/');
  if (data === '' || !steps.every((step) => /^[1-9]\d*$/.test(step))) return undefined;
  let node: ParentNode | null | undefined = id === '' ? document : document.getElementById(id);
  for (const step of steps) node = node?.children[Number(step) - 1];
  return (node as Element | null | undefined) ?? undefined;
}
