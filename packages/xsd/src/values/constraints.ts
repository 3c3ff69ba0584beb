import type { NamespaceScope } from '@xylem/base';
import type { ValueConstraint } from '../model/components.js';
import type { SimpleType } from '../model/simple-type.js';
import { keyOf } from './checker.js';

/** Whether a text has the value of a constraint. Without a simple type, as in mixed content, the texts must be equal. */
export function hasValue(
  type: SimpleType | undefined,
  text: string,
  scope: NamespaceScope,
  constraint: ValueConstraint,
  constraintType = type,
): boolean {
  if (!type || !constraintType) return text === constraint.text;
  if (text === constraint.text && type === constraintType && !text.includes(':') && type.primitive !== 'QName')
    return true;
  const [given, wanted] = [type.parse(text, scope), constraintType.parse(constraint.text, constraint.namespaces)];
  if (!given || !wanted) return false;
  // The values of xs:anySimpleType have no type to compare by.
  if (!wanted.type.primitive && !wanted.items) return given.text === wanted.text;
  return keyOf(given) === keyOf(wanted);
}

/** Whether a restriction's value constraint keeps what the base fixes. */
export function keepsFixed(
  own: ValueConstraint | undefined,
  ownType: SimpleType | undefined,
  base: ValueConstraint | undefined,
  baseType: SimpleType | undefined,
): boolean {
  if (base?.kind !== 'fixed') return true;
  return own?.kind === 'fixed' && hasValue(ownType, own.text, own.namespaces, base, baseType);
}
