import { isNCName } from '@xylem/base';
import { collapseWhiteSpace, splitList } from '@xylem/datatypes';
import type { Element } from '@xylem/dom';
import { compileAxis } from '../compile/axes.js';
import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { documentOf, kindOf, NodeKind, type XdmNode } from '../model/nodes.js';
import { nodeTest } from '../model/sequence-type.js';
import type { FunctionTable } from './definition.js';

function findById(context: Context, ids: string[], node: XdmNode): readonly XdmNode[] {
  return elementsWithId(ids.flatMap(splitList).filter(isNCName), documentRoot(node, context), context);
}

export const identifierFunctions: FunctionTable = {
  'fn:id($arg as xs:string*, $node as node() := .) as element()*': findById,
  'fn:element-with-id($arg as xs:string*, $node as node() := .) as element()*': findById,
  'fn:idref($arg as xs:string*, $node as node() := .) as node()*': (context, ids: string[], node: XdmNode) => {
    const wanted = new Set(ids.map(collapseWhiteSpace).filter(isNCName));
    const root = documentRoot(node, context);
    const declared = documentOf(root).dtd?.attributes;
    const found: XdmNode[] = [];
    compileAxis('descendant', nodeTest(NodeKind.element))(root, context, (each) => {
      const element = each as Element;
      for (let i = 0; i < element.attributeCount; i++) {
        const type = declared?.get(element.tagName)?.get(element.attributeName(i).qualifiedName)?.type;
        if (type !== 'IDREF' && type !== 'IDREFS') continue;
        if (splitList(element.attributeValue(i)).some((id) => wanted.has(id))) found.push(element.attributeNode(i));
      }
      return false;
    });
    return found;
  },
};

function documentRoot(node: XdmNode, context: Context): XdmNode {
  const root = context.session.trees.rootOf(node);
  return kindOf(root) === NodeKind.document
    ? root
    : fail('FODC0001', 'The node is not in a document, so it has no IDs');
}

/** Each text is a list of IDs. */
export function elementsWithId(texts: readonly string[], root: XdmNode, context: Context): readonly XdmNode[] {
  if (root.nodeType !== 9) return [];
  return context.session.trees.sorted(texts.flatMap(splitList).flatMap((id) => root.getElementById(id) ?? []));
}
