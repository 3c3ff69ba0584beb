import { escapeAttribute, escapeText } from '@xylem/io/escape';
import { isText, type XdmNode } from '../model/nodes.js';

export function outerXmlOf(node: XdmNode): string {
  if (node.nodeType === 13) return `xmlns${node.prefix && `:${node.prefix}`}="${escapeAttribute(node.uri)}"`;
  return isText(node) ? escapeText(node.wholeText) : node.outerXml;
}

export function innerXmlOf(node: XdmNode): string {
  if (node.nodeType === 2 || node.nodeType === 13) return escapeAttribute(node.nodeValue);
  return node.innerXml;
}
