import type { XdmNode } from '../model/nodes.js';
import type { XPathOptions } from './options.js';
import type { XPathInput, XPathValue } from './values.js';
import { XPathExpression } from './xpath-expression.js';

/** Checks an expression and prepares it for many evaluations. */
export function compile(expression: string, options?: XPathOptions): XPathExpression {
  return new XPathExpression(expression, options);
}

/** All items of the result, as JavaScript values. `context` is the context item, usually a node. */
export function evaluate(expression: string, context?: XPathInput, options?: XPathOptions): XPathValue[] {
  return compile(expression, options).evaluate(context);
}

/** The result, which must be nodes. */
export function selectNodes<T extends XdmNode = XdmNode>(
  expression: string,
  context?: XPathInput,
  options?: XPathOptions,
): T[] {
  return compile(expression, options).selectNodes<T>(context);
}

/** The first node of the result, or `null`. */
export function selectSingleNode<T extends XdmNode = XdmNode>(
  expression: string,
  context?: XPathInput,
  options?: XPathOptions,
): T | null {
  return compile(expression, options).selectSingleNode<T>(context);
}

/** The string value of the first item; '' if there is none. */
export function evaluateString(expression: string, context?: XPathInput, options?: XPathOptions): string {
  return compile(expression, options).evaluateString(context);
}

/** The first item as a number; NaN if there is none or it is not one. */
export function evaluateNumber(expression: string, context?: XPathInput, options?: XPathOptions): number {
  return compile(expression, options).evaluateNumber(context);
}

/** The effective boolean value of the result: for nodes, whether there are any. */
export function evaluateBoolean(expression: string, context?: XPathInput, options?: XPathOptions): boolean {
  return compile(expression, options).evaluateBoolean(context);
}
