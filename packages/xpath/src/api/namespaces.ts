import { type Diagnostic, XMLNS_NAMESPACE } from '@xylem/base';
import type { Element, ParentNode } from '@xylem/dom';
import { NodeKind, nextElement, parentOf, type XdmNode } from '../model/nodes.js';
import type { NodeTest } from '../model/sequence-type.js';

/** The outermost element of the node's tree. */
export function rootElementOf(node: XdmNode): Element | undefined {
  let root = node;
  for (let parent = parentOf(root); parent !== null; parent = parentOf(root)) root = parent;
  return root.nodeType === 1 ? root : ((root as ParentNode).firstElementChild ?? undefined);
}

/** The first element in the tree of `node` for which `find` gives something. */
function search<T>(node: XdmNode, find: (element: Element) => T | undefined): T | undefined {
  for (let element = rootElementOf(node) ?? null; element !== null; element = nextElement(element, null)) {
    const found = find(element);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** What a prefix means at a node. With `anywhere`, failing that, what it first means in the node's tree. */
export function prefixAt(node: XdmNode, prefix: string, anywhere: boolean): string | undefined {
  let holder: XdmNode | null = node;
  while (holder !== null && holder.nodeType !== 1) holder = parentOf(holder);
  const near = (holder ?? rootElementOf(node))?.namespaces.lookup(prefix);
  return near || !anywhere ? near : search(node, (element) => bindingOn(element, prefix));
}

function bindingOn(element: Element, prefix: string): string | undefined {
  if (element.xmlName.prefix === prefix) return element.xmlName.namespaceURI;
  for (let i = 0; i < element.attributeCount; i++) {
    const name = element.attributeName(i);
    if (name.prefix === prefix) return name.namespaceURI;
    if (name.namespaceURI === XMLNS_NAMESPACE && name.prefix && name.localName === prefix)
      return element.attributeValue(i) || undefined;
  }
  return undefined;
}

/** Names a node that one of the tests misses only for its namespace; best of all, a test that no node passes. */
export function blameNamespace(tests: readonly NodeTest[], node: XdmNode): Diagnostic | undefined {
  const named = (test: NodeTest, inNamespace: boolean): XdmNode | undefined =>
    search(node, (element) => {
      const fits = ({ localName, namespaceURI }: Element['xmlName']): boolean =>
        (test.localName ?? localName) === localName &&
        namespaceURI !== XMLNS_NAMESPACE &&
        (namespaceURI === test.namespaceURI) === inNamespace;
      if (test.nodeKind === NodeKind.element) return fits(element.xmlName) ? element : undefined;
      for (let i = 0; i < element.attributeCount; i++)
        if (fits(element.attributeName(i))) return element.attributeNode(i);
      return undefined;
    });
  const suspects = tests.filter((test) => test.namespaceURI !== undefined && named(test, false));
  const test = suspects.find((each) => !named(each, true)) ?? suspects.at(-1);
  if (!test) return undefined;
  const missed = named(test, false) as Element;
  const { localName, namespaceURI, prefix, qualifiedName } = missed.xmlName;
  const isElement = test.nodeKind === NodeKind.element;
  const place = (uri: string | undefined): string => (uri ? `the namespace "${uri}"` : 'no namespace');
  const hint = prefix
    ? `Write ${qualifiedName}, or *:${localName} for any namespace.`
    : `Write ${namespaceURI || isElement ? `Q{${namespaceURI}}` : ''}${localName}, or *:${localName} for any namespace${isElement && namespaceURI ? ', or make that the default element namespace' : ''}.`;
  return {
    severity: 'warning',
    code: 'namespace-mismatch',
    message: `Nothing matched: the expression asks for "${localName}" in ${place(test.namespaceURI)}, but this ${isElement ? 'element' : 'attribute'} is in ${place(namespaceURI)}`,
    ...missed.position,
    path: missed.path,
    hint,
  };
}
