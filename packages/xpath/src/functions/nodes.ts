import { XML_NAMESPACE } from '@xylem/base';
import type { Document } from '@xylem/dom';
import type { Context } from '../model/context.js';
import { anyUri, type Item, qname } from '../model/items.js';
import { FN_NAMESPACE } from '../model/namespaces.js';
import {
  childrenOf,
  documentOf,
  isVisible,
  kindOf,
  localNameOf,
  NodeKind,
  nodeName,
  parentOf,
  type XdmNode,
} from '../model/nodes.js';
import { kindTestName } from '../model/sequence-type.js';
import { atomize } from '../operators/atomize.js';
import type { FunctionTable } from './definition.js';

type MaybeNode = XdmNode | undefined;

export const nodeFunctions: FunctionTable = {
  'fn:node-name($arg as node()? := .) as xs:QName?': (_, node: MaybeNode) => {
    const name = node && nodeName(node);
    return name && qname(name);
  },
  'fn:name($arg as node()? := .) as xs:string': (_, node: MaybeNode) =>
    node === undefined
      ? ''
      : node.nodeType === 1 || node.nodeType === 2
        ? node.xmlName.qualifiedName
        : localNameOf(node),
  'fn:local-name($arg as node()? := .) as xs:string': (_, node: MaybeNode) => (node ? localNameOf(node) : ''),
  'fn:namespace-uri($arg as node()? := .) as xs:anyURI': (_, node: MaybeNode) => anyUri(node ? namespaceOf(node) : ''),
  'fn:nilled($arg as node()? := .) as xs:boolean?': ({ session }, node: MaybeNode) =>
    node?.nodeType === 1 ? (session.typing?.nilled?.(node) ?? false) : undefined,
  'fn:data($arg as item()* := .) as xs:anyAtomicType*': (context, items: Item[]) => atomize(items, context),
  'fn:base-uri($arg as node()? := .) as xs:anyURI?': (_, node: MaybeNode) => {
    const uri = node && node.nodeType !== 13 ? node.baseURI : null;
    return uri === null ? undefined : anyUri(uri);
  },
  'fn:document-uri($arg as node()? := .) as xs:anyURI?': (context, node: MaybeNode) =>
    node?.nodeType === 9 && node.documentURI !== null && !madeDocuments(context).has(node)
      ? anyUri(node.documentURI)
      : undefined,
  'fn:root($arg as node()? := .) as node()?': ({ session }, node: MaybeNode) => node && session.trees.rootOf(node),
  'fn:has-children($node as node()? := .) as xs:boolean': (_, node: MaybeNode) =>
    node !== undefined && childrenOf(node).length > 0,
  'fn:lang($testlang as xs:string?, $node as node() := .) as xs:boolean': (
    _,
    wanted: string | undefined = '',
    node: XdmNode,
  ) => {
    for (let at: XdmNode | null = node; at !== null; at = parentOf(at)) {
      const language = at.nodeType === 1 ? at.getAttributeNS(XML_NAMESPACE, 'lang') : null;
      if (language !== null) return `${language.toLowerCase()}-`.startsWith(`${wanted.toLowerCase()}-`);
    }
    return false;
  },
  'fn:path($arg as node()? := .) as xs:string?': (_, node: MaybeNode) => node && pathOf(node),
  'fn:generate-id($arg as node()? := .) as xs:string': (context, node: MaybeNode) =>
    node ? generateId(node, context) : '',
  'fn:innermost($nodes as node()*) as node()*': ({ session }, nodes: XdmNode[]) =>
    session.trees.sorted(nodes).filter((node, i, all) => i + 1 === all.length || !contains(node, all[i + 1])),
  'fn:outermost($nodes as node()*) as node()*': ({ session }, nodes: XdmNode[]) => {
    let outer: MaybeNode;
    return session.trees.sorted(nodes).filter((node) => {
      if (outer && contains(outer, node)) return false;
      outer = node;
      return true;
    });
  },
};

function madeDocuments({ session }: Context): WeakSet<Document> {
  return session.memo(madeDocuments, () => new WeakSet());
}

/** Marks a document that a function has made: its URL is a base URI, but not one that it could be read from. */
export function made(document: Document, context: Context): Document {
  madeDocuments(context).add(document);
  return document;
}

export function namespaceOf(node: XdmNode): string {
  return node.nodeType === 1 || node.nodeType === 2 ? node.xmlName.namespaceURI : '';
}

/** Whether `later`, which follows `node` in document order, lies within it. */
function contains(node: XdmNode, later: XdmNode): boolean {
  if (node.nodeType === 13 || documentOf(node) !== documentOf(later)) return false;
  return Math.floor(later.documentOrder) <= node.lastDocumentOrder;
}

function generateId(node: XdmNode, { session }: Context): string {
  return `d${session.trees.rankOf(documentOf(node))}n${String(node.documentOrder).replace('.', 'x')}`;
}

function pathOf(node: XdmNode): string {
  const steps: string[] = [];
  let at = node;
  for (let parent = parentOf(at); parent !== null; parent = parentOf(at)) {
    steps.push(`/${stepTo(at)}`);
    at = parent;
  }
  const path = steps.reverse().join('');
  return kindOf(at) === NodeKind.document ? path || '/' : `Q{${FN_NAMESPACE}}root()${path}`;
}

function stepTo(node: XdmNode): string {
  const name = localNameOf(node);
  const uri = namespaceOf(node);
  if (node.nodeType === 2) return uri ? `@Q{${uri}}${name}` : `@${name}`;
  if (node.nodeType === 13) return `namespace::${name || `*[Q{${FN_NAMESPACE}}local-name()=""]`}`;
  const kind = kindOf(node);
  let position = 1;
  for (let other = node.previousSibling; other !== null; other = other.previousSibling) {
    if (kindOf(other) === kind && isVisible(other) && localNameOf(other) === name && namespaceOf(other) === uri)
      position++;
  }
  return `${kind === NodeKind.element ? `Q{${uri}}${name}` : `${kindTestName(kind)}(${name})`}[${position}]`;
}
