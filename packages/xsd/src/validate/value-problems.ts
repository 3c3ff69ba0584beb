import type { NamespaceScope } from '@xylem/base';
import type { ValueConstraint } from '../model/components.js';
import type { SimpleType } from '../model/simple-type.js';
import { explainValue } from '../values/explain.js';
import { quote } from '../wording.js';
import type { Problem } from './reporter.js';

/** `subject` is such as `<price>` or `the attribute "id"`. */
export function invalidValue(subject: string, type: SimpleType, text: string, scope: NamespaceScope): Problem {
  const { code, reason, hint } = explainValue(type, text, scope);
  const shown =
    type.facets.whiteSpace === 'collapse' || !type.facets.whiteSpace ? text.replace(/^[ \t\n\r]+/, '').trimEnd() : text;
  return { code, message: `${quote(shown || text)} is not valid for ${subject}: ${reason}`, hint };
}

export function notFixedValue(code: string, subject: string, text: string, constraint: ValueConstraint): Problem {
  return { code, message: `${quote(text)} is not valid for ${subject}: it is fixed at ${quote(constraint.text)}` };
}
