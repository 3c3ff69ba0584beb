export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export { TreeBuilder, type TreeOptions } from './build/builder.js';
export { type CanonicalOptions, CanonicalWriter, canonicalize } from './canonical.js';
export { type HtmlOptions, loadHtml } from './html/load.js';
export { Attr, NamedNodeMap } from './nodes/attr.js';
export { CDATASection, CharacterData, Comment, ProcessingInstruction, Text } from './nodes/character-data.js';
export { DOMImplementation, Document, DocumentFragment, type DocumentOptions } from './nodes/document.js';
export { DocumentType, EntityReference } from './nodes/document-type.js';
export { Element } from './nodes/element.js';
export { NodeList } from './nodes/lists.js';
export { type AnyNode, type ChildNode, Node } from './nodes/node.js';
export { ParentNode } from './nodes/parent-node.js';
export {
  DOMParser,
  type LoadXmlOptions,
  loadXml,
  type ParseFragmentOptions,
  type ParseXmlOptions,
  parseFragment,
  parseXml,
  type RecoveredDocument,
  recoverXml,
} from './parse.js';
export { type SaveOptions, type SerializeOptions, saveXml, serializeXml, XMLSerializer } from './serialize.js';
export { type ElementsOptions, elements } from './stream/elements.js';
export type { ChangeEvent, ChangeListener, ChangeType } from './tree/changes.js';
export { type FixupOptions, type XIncludeOptions, xinclude } from './xinclude/xinclude.js';
