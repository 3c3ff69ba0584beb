export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export type { CompileOptions, CustomFunction, EvaluateOptions, XPathOptions } from './api/options.js';
export {
  compile,
  evaluate,
  evaluateBoolean,
  evaluateNumber,
  evaluateString,
  selectNodes,
  selectSingleNode,
} from './api/queries.js';
export type { XPathInput, XPathValue } from './api/values.js';
export type { XPathExpression } from './api/xpath-expression.js';
export { compileShape, type Extractor, extract } from './extract/extract.js';
export { type Extracted, each, list, one, type Selection, type Shape } from './extract/shape.js';
export { type ResultXmlOptions, resultToDocument, resultToXml } from './extract/to-xml.js';
export type { DecimalFormat } from './model/context.js';
export { XPathError } from './model/errors.js';
export type { NamespaceNode, XdmNode } from './model/nodes.js';
export {
  type NavigatorContent,
  type NavigatorNodeType,
  type NavigatorOptions,
  XPathNavigator,
} from './navigator/navigator.js';
