// Changes to the DOM at a node of XPath, where a text node stands for a whole run of text and CDATA.
import { XmlError } from '@xylem/base';
import { type ChildNode, type Element, Node, type ParentNode, parseFragment, type Text } from '@xylem/dom';
import { childrenOf, documentOf, isText, kindOf, NodeKind, stringValue, type XdmNode } from '../model/nodes.js';

export function cannotEdit(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'cannot-edit', message, hint });
}

function isChild(node: XdmNode): node is ChildNode & { parentNode: ParentNode } {
  return node.nodeType !== 13 && node.parentNode !== null;
}

export function requireElement(node: XdmNode): Element {
  if (node.nodeType === 1) return node;
  throw cannotEdit('Only an element has attributes');
}

export function requireParent(node: XdmNode): ParentNode {
  if (node.nodeType === 1 || node.nodeType === 9 || node.nodeType === 11) return node;
  throw cannotEdit('Only an element or a document has children');
}

/** The parent of a node, and the DOM nodes that the node stands for. */
export function placeOf(node: XdmNode): { parent: ParentNode; run: ChildNode[] } {
  if (!isChild(node)) throw cannotEdit('This needs a node that is the child of an element or a document');
  return { parent: node.parentNode, run: isText(node) ? runOf(node) : [node] };
}

function runOf(first: Text): Text[] {
  const run: Text[] = [];
  for (let node: XdmNode | null = first; isText(node); node = node.nextSibling) run.push(node);
  return run;
}

/** New nodes for `parent`: XML is read with the namespaces there, and a node is copied. */
export function contentFor(parent: ParentNode, content: string | XdmNode): Node {
  const document = documentOf(parent as XdmNode);
  if (typeof content === 'string') {
    return parseFragment(parent === document ? content.trim() : content, { context: parent });
  }
  if (!(content instanceof Node) || content.nodeType === 2) {
    throw cannotEdit(
      'The content must be XML text, or a node that can be a child',
      'For an attribute, use setAttribute().',
    );
  }
  const fragment = document.createDocumentFragment();
  for (const node of kindOf(content) === NodeKind.document ? childrenOf(content) : [content]) {
    fragment.append(isText(node) ? stringValue(node) : document.importNode(node, true));
  }
  return fragment;
}

export function setValue(node: XdmNode, value: string): void {
  if (node.nodeType === 13) throw cannotEdit('A namespace cannot be changed');
  if (node.nodeType === 9) throw cannotEdit('A document has no value of its own', 'Move to its root element.');
  node.textContent = value;
  if (isText(node)) for (const rest of runOf(node).slice(1)) rest.remove();
}

export function remove(node: XdmNode): void {
  if (node.nodeType === 2 && node.ownerElement !== null) node.ownerElement.removeAttributeNode(node);
  else for (const part of placeOf(node).run) part.remove();
}

/** The node that stands for `node` in XPath: for text, the first of its run. */
export function representative(node: XdmNode): XdmNode {
  let first = node;
  while (isText(first) && isText(first.previousSibling)) first = first.previousSibling;
  return first;
}
