import { collapseWhiteSpace, type XsdVersion } from '@xylem/datatypes';
import type { ElementDeclaration } from '../model/components.js';
import { derivesFrom, describeType, simpleTypeOf } from '../model/derivation.js';
import { keepsFixed } from '../values/constraints.js';
import { quote } from '../wording.js';

export function haveSameAlternatives(a: ElementDeclaration, b: ElementDeclaration): boolean {
  return (
    a.alternatives.length === b.alternatives.length &&
    a.alternatives.every(({ test = '', type }, i) => {
      const other = b.alternatives[i];
      return type === other.type && collapseWhiteSpace(test) === collapseWhiteSpace(other.test ?? '');
    })
  );
}

/** Why one declaration does not restrict another of the same name, if it does not. */
export function whyNotRestriction(
  own: ElementDeclaration,
  base: ElementDeclaration,
  version: XsdVersion,
): string | undefined {
  if (own === base) return undefined;
  const subject = `the element "${own.name}"`;
  if (own.nillable && !base.nillable) return `${subject} is not nillable in the base`;
  if (!derivesFrom(own.type, base.type, ['extension'])) {
    return `the type of ${subject} is no restriction of the one it has in the base, ${describeType(base.type)}`;
  }
  if (!keepsFixed(own.valueConstraint, simpleTypeOf(own.type), base.valueConstraint, simpleTypeOf(base.type))) {
    return `${subject} must stay fixed at ${quote(base.valueConstraint?.text as string)}`;
  }
  const unblocked = base.block.find((derivation) => !own.block.includes(derivation));
  if (unblocked) return `${subject} must block ${unblocked}, as it does in the base`;
  // XSD 1.0 lets a restriction drop identity constraints and add none; 1.1 turned that round.
  const [fewer, more] = version === '1.0' ? [own, base] : [base, own];
  const odd = fewer.identityConstraints.find((constraint) => !more.identityConstraints.includes(constraint));
  if (odd) return `${subject} ${version === '1.0' ? 'cannot add' : 'must keep'} the identity constraint "${odd.name}"`;
  return haveSameAlternatives(own, base) ? undefined : `${subject} must have the same type alternatives as in the base`;
}
