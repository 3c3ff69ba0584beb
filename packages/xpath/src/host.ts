// For languages that embed XPath, such as Schematron and the assertions of XSD 1.1. See docs/xpath-host.md.
export { Expression } from './compile/expression.js';
export { Pattern, PatternIndex, type Rule } from './compile/pattern.js';
export type { Dependency, FunctionDefinition, Implementation, Parameter } from './functions/definition.js';
export { loadDocument } from './functions/documents.js';
export { declareFunction, parseType } from './functions/library.js';
export { constructDocument, constructText, lazyVariable } from './host-helpers.js';
export { ArrayItem } from './model/array-item.js';
export {
  type Context,
  type DecimalFormat,
  type Mode,
  StaticContext,
  type StaticContextOptions,
  type VariableDeclaration,
} from './model/context.js';
export { XPathError } from './model/errors.js';
export { FunctionItem } from './model/function-item.js';
export {
  Atomic,
  type AtomicItem,
  atomic,
  type Item,
  isAtomic,
  itemsOf,
  type Sequence,
  typeOf,
  unbox,
} from './model/items.js';
export { MapItem, type MapKey, sameKey } from './model/map-item.js';
export { FN_NAMESPACE } from './model/namespaces.js';
export { attributesOf, childrenOf, isNode, NamespaceNode, NodeKind, parentOf, type XdmNode } from './model/nodes.js';
export { type SchemaType, schemaType, xs } from './model/schema-types.js';
export type { SequenceType } from './model/sequence-type.js';
export { Session, type SessionOptions, type Typing } from './model/session.js';
export { atomize, effectiveBooleanValue, itemToString } from './operators/atomize.js';
export { cast } from './operators/cast.js';
export { convert } from './operators/conversion.js';
export { stringOf } from './operators/version1.js';
