import { NamespaceScope, type Replayable } from '@xylem/base';
import { parse } from '@xylem/io';
import { TreeBuilder } from './build/builder.js';
import type { DocumentFragment } from './nodes/document.js';
import type { ParentNode } from './nodes/parent-node.js';
import type { ParseXmlOptions } from './parse.js';
import { isElement } from './tree/walk.js';

/** Reads element content as if it stood in `parent`: with its namespaces, and the entities of its document. */
export function parseContent(
  xml: string | Uint8Array | Replayable,
  parent: ParentNode,
  options: ParseXmlOptions = {},
): DocumentFragment {
  const { document, nameTable, namespaceAware } = parent.origin.state;
  const fragment = document.createDocumentFragment();
  const builder = new TreeBuilder(options);
  builder.container = fragment;
  const scope = isElement(parent) ? parent.namespaces : NamespaceScope.root;
  parse(xml, builder, { dtd: document.dtd, ...options, fragment: scope, nameTable, namespaceAware });
  return fragment;
}
