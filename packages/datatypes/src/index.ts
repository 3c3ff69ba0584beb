export { type Diagnostic, XmlError } from '@xylem/base';
export { compilePattern, type Pattern } from './regex/pattern.js';
export { compileRegex, type Regex } from './regex/regex.js';
export { RegexSyntaxError } from './regex/syntax.js';
export { builtinType, builtinTypes } from './types/builtins.js';
export type { AtomicValue, BuiltinType, Explanation, FacetName, PrimitiveName, Value } from './types/model.js';
export { compareBytes, formatBase64, formatHex, parseBase64, parseHex } from './values/binary.js';
export { DateTime, type DateTimeFields } from './values/date-time.js';
export { type DateTimeKind, hasTimezone } from './values/date-time-text.js';
export { Decimal, type RoundingMode } from './values/decimal.js';
export { compareDecimalText, fractionDigits, totalDigits } from './values/decimal-text.js';
export { Duration, type DurationComponents, type DurationKind } from './values/duration.js';
export { doubleToString, floatToString, parseDouble, parseFloat32 } from './values/floating-point.js';
export {
  addIntegers,
  type Integer,
  multiplyIntegers,
  normalizeInteger,
  parseInteger,
  subtractIntegers,
} from './values/integer.js';
export { type PrefixLookup, QName } from './values/qname.js';
export {
  codePointLength,
  collapseWhiteSpace,
  normalizeWhiteSpace,
  parseBoolean,
  replaceWhiteSpace,
  splitList,
  type WhiteSpace,
} from './values/text.js';
export type { XsdVersion } from './version.js';
