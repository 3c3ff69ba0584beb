// Which types may stand in for which.
import { XSD_NAMESPACE } from '@xylem/base';
import type { Derivation, ElementDeclaration, Type } from './components.js';
import type { SimpleType } from './simple-type.js';

/** Type Derivation OK: `type` is `base` or derives from it, by no step of a kind in `blocked`. */
export function derivesFrom(type: Type, base: Type, blocked: readonly Derivation[] = []): boolean {
  for (let step: Type | undefined = type; step; step = step.base) {
    if (step === base) return true;
    if (blocked.includes(step.kind === 'complex' ? step.derivation : 'restriction')) return false;
    if (step.kind === 'simple' && base.kind === 'simple' && isMember(step, base)) return true;
  }
  return false;
}

/** XSD 1.1 closed a gap here: facets on a union would not hold for a member that stands in for it. */
function isMember(type: SimpleType, union: SimpleType): boolean {
  const { enumeration, patterns, assertions } = union.facets;
  if (union.builtin.version === '1.1' && (enumeration || patterns.length > 0 || assertions.length > 0)) return false;
  return union.memberTypes.some((member) => member === type || isMember(type, member));
}

/** Substitution Group OK (Transitive), for an element that has `head` among its direct or indirect heads. */
export function maySubstitute(member: ElementDeclaration, head: ElementDeclaration): boolean {
  if (head.block.includes('substitution')) return false;
  const blocked = [...head.block];
  for (let step: Type | undefined = member.type; step && step !== head.type; step = step.base) {
    if (step.base?.kind === 'complex') blocked.push(...step.base.block);
  }
  return derivesFrom(member.type, head.type, blocked);
}

export function simpleTypeOf(type: Type): SimpleType | undefined {
  return type.kind === 'simple' ? type : type.simpleType;
}

export function isBuiltin(type: Type, name: string): boolean {
  return type.name === name && type.namespace === XSD_NAMESPACE;
}

/** `xs:string`, `"Address"`, or `an anonymous type`. */
export function describeType({ name, namespace }: Type): string {
  if (name === undefined) return 'an anonymous type';
  return namespace === XSD_NAMESPACE ? `xs:${name}` : `"${name}"`;
}
