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
export type { DecimalFormat } from './model/context.js';
export { XPathError } from './model/errors.js';
export type { NamespaceNode, XdmNode } from './model/nodes.js';
