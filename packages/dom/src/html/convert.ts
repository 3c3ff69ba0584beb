// From parse5's tree to ours, as in https://html.spec.whatwg.org/multipage/parsing.html#coercing-an-html-dom-into-an-infoset
import { isNameChar, isNameStartChar, isNCName, type Name, XML_NAMESPACE, XMLNS_NAMESPACE } from '@xylem/base';
import type { DefaultTreeAdapterTypes as Html, Token } from 'parse5';
import { Comment, Text } from '../nodes/character-data.js';
import type { Document } from '../nodes/document.js';
import { DocumentType } from '../nodes/document-type.js';
import { Element } from '../nodes/element.js';
import type { ChildNode } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import type { Slots } from '../tree/attributes.js';
import { link } from '../tree/links.js';
import { UNNUMBERED } from '../tree/order.js';
import { type PackedPosition, pack } from '../tree/position.js';

const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export function convertTree(source: Html.Document, document: Document, isXhtml: boolean): void {
  const pending: [Html.ParentNode, ParentNode][] = [[source, document]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [from, parent] = next;
    for (const child of ('content' in from ? from.content : from).childNodes) {
      const node = convertNode(child, document, isXhtml);
      link(node, parent, null);
      if ('tagName' in child) pending.push([child, node as Element]);
    }
  }
}

function convertNode(node: Html.ChildNode, document: Document, isXhtml: boolean): ChildNode {
  const { origin, nameTable } = document;
  const position = positionOf(node.sourceCodeLocation);
  if ('tagName' in node) {
    const uri = node.namespaceURI === XHTML_NAMESPACE && !isXhtml ? '' : node.namespaceURI;
    return new Element(
      origin,
      nameTable.intern(uri, xmlName(node.tagName)),
      slotsOf(node, document),
      position,
      UNNUMBERED,
    );
  }
  if ('value' in node) return new Text(origin, xmlText(node.value), position);
  if ('data' in node) return new Comment(origin, xmlText(node.data).replace(/-(?=-|$)/g, '- '), position);
  const publicId = node.publicId.replace(/[^-'()+,./:=?;!*#@$_%\n a-zA-Z0-9]/g, '') || undefined;
  const systemId = xmlText(node.systemId) || (publicId && '');
  return new DocumentType(origin, { name: xmlName(node.name || 'html'), publicId, systemId }, position);
}

function slotsOf(element: Html.Element, { nameTable }: Document): Slots | null {
  const slots: Slots = [];
  for (const { name, value, namespace, prefix } of element.attrs) {
    const written = prefix ? `${prefix}:${name}` : name;
    // In HTML these declare nothing.
    if (namespace === XMLNS_NAMESPACE || written === 'xmlns' || written.startsWith('xmlns:')) continue;
    const interned: Name =
      written === 'xml:lang'
        ? nameTable.intern(XML_NAMESPACE, 'lang', 'xml')
        : nameTable.intern(namespace ?? '', xmlName(name), prefix);
    slots.push(interned, xmlText(value), positionOf(element.sourceCodeLocation?.attrs?.[written.toLowerCase()]));
  }
  return slots.length === 0 ? null : slots;
}

function positionOf(location: Token.Location | null | undefined): PackedPosition {
  return location ? pack(location.startLine, location.startCol) : 0;
}

/** A character that a name cannot have becomes `U` and its code in six digits. */
function xmlName(name: string): string {
  if (isNCName(name)) return name;
  const characters = [...name].map((character, i) => {
    const code = character.codePointAt(0) as number;
    const isAllowed = character !== ':' && (i === 0 ? isNameStartChar(code) : isNameChar(code));
    return isAllowed ? character : `U${code.toString(16).toUpperCase().padStart(6, '0')}`;
  });
  return characters.join('');
}

function xmlText(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (c) => (c === '\f' ? ' ' : '\ufffd'));
}
