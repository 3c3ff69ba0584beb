import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';

export const FN_NAMESPACE = 'http://www.w3.org/2005/xpath-functions';
export const MATH_NAMESPACE = `${FN_NAMESPACE}/math`;
export const MAP_NAMESPACE = `${FN_NAMESPACE}/map`;
export const ARRAY_NAMESPACE = `${FN_NAMESPACE}/array`;
export const ERROR_NAMESPACE = 'http://www.w3.org/2005/xqt-errors';
export const CODEPOINT_COLLATION = `${FN_NAMESPACE}/collation/codepoint`;

/** Bound in every expression, unless the caller binds them otherwise. */
export const STANDARD_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xml', XML_NAMESPACE],
  ['xs', XSD_NAMESPACE],
  ['xsi', XSI_NAMESPACE],
  ['fn', FN_NAMESPACE],
  ['math', MATH_NAMESPACE],
  ['map', MAP_NAMESPACE],
  ['array', ARRAY_NAMESPACE],
  ['err', ERROR_NAMESPACE],
]);
