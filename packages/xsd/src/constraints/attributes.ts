import type { Position } from '@xylem/base';
import type { AttributeSet } from '../build/attributes.js';
import type { Builder } from '../build/builder.js';
import { describePlace } from '../load/schema-node.js';
import type { AttributeUse, ComplexType } from '../model/components.js';
import { derivesFrom, describeType } from '../model/derivation.js';
import type { NameKey } from '../model/keys.js';
import { allowsName, isAsStrict, isSubset } from '../model/wildcards.js';
import { keepsFixed } from '../values/constraints.js';
import { ALLOWED_IN_1_1, quote } from '../wording.js';

/** No name twice, and in XSD 1.0 at most one ID. */
export function checkAttributeSet(
  builder: Builder,
  uses: readonly AttributeUse[],
  rule: 'ct-props-correct' | 'ag-props-correct',
): void {
  if (uses.length < 2) return;
  const seen = new Map<NameKey, AttributeUse>();
  const clause = rule === 'ct-props-correct' ? 4 : 2;
  let id: AttributeUse | undefined;
  for (const use of uses) {
    const { declaration, position } = use;
    const first = seen.get(declaration.key);
    seen.set(declaration.key, use);
    if (first) {
      const hint = `It is also declared ${describePlace(first.position, position)}.`;
      builder.error(position, `${rule}.${clause}`, `The attribute "${declaration.name}" is declared twice`, hint);
    } else if (builder.version === '1.0' && declaration.type.builtin.name === 'ID') {
      const message = `An element cannot have two ID attributes, "${id?.declaration.name}" and "${declaration.name}"`;
      if (id) builder.error(position, `${rule}.${clause + 1}`, message, ALLOWED_IN_1_1);
      id = use;
    }
  }
}

/** An extension cannot bring back, with another type, an attribute that an earlier restriction prohibited. */
export function checkAttributeExtension(builder: Builder, type: ComplexType, base: ComplexType): void {
  for (const { declaration, position } of type.attributeUses.slice(base.attributeUses.length)) {
    if (base.attributeUses.some((use) => use.declaration.key === declaration.key)) continue;
    for (let ancestor = base.base; ancestor?.kind === 'complex'; ancestor = ancestor.base) {
      const earlier = ancestor.attributeUses.find((use) => use.declaration.key === declaration.key);
      if (!earlier || derivesFrom(declaration.type, earlier.declaration.type)) continue;
      const message = `The attribute "${declaration.name}" has another type in ${describeType(ancestor)}, from which this type derives`;
      builder.error(position, 'cos-ct-extends.1.5', message);
      break;
    }
  }
}

/** Clauses 2 to 4 of Derivation Valid (Restriction, Complex). */
export function checkAttributeRestriction(
  builder: Builder,
  own: AttributeSet,
  base: AttributeSet,
  at: Position,
  keepsStrictness: boolean,
): void {
  const report = (position: Position, clause: string, message: string): void =>
    builder.error(position, `derivation-ok-restriction.${clause}`, message);
  const inherited = new Map(base.attributeUses.map((use) => [use.declaration.key, use]));
  for (const use of own.attributeUses) {
    const { name, key, type } = use.declaration;
    const subject = `The attribute "${name}"`;
    const original = inherited.get(key);
    inherited.delete(key);
    if (original === use) continue;
    if (!original) {
      if (base.attributeWildcard && allowsName(base.attributeWildcard, key, key.attribute !== undefined)) continue;
      report(use.position, '2.2', `${subject} is not in the base, and a restriction cannot add attributes`);
    } else if (original.required && !use.required) {
      report(use.position, '2.1.1', `${subject} is required in the base, so it must be here too`);
    } else if (!derivesFrom(type, original.declaration.type)) {
      const wanted = describeType(original.declaration.type);
      report(use.position, '2.1.2', `${subject} must have a type derived from the one it has in the base, ${wanted}`);
    } else if (!keepsFixed(use.valueConstraint, type, original.valueConstraint, original.declaration.type)) {
      report(use.position, '2.1.3', `${subject} must stay fixed at ${quote(original.valueConstraint?.text as string)}`);
    } else if (use.inheritable !== original.inheritable) {
      report(use.position, '3', `${subject} must be inheritable exactly if it is in the base`);
    }
  }
  for (const { required, declaration } of inherited.values()) {
    if (required)
      report(at, '3', `The attribute "${declaration.name}" is required in the base, so it cannot be left out`);
  }
  const wildcard = own.attributeWildcard;
  if (!wildcard) return;
  if (!base.attributeWildcard || !isSubset(wildcard, base.attributeWildcard)) {
    report(wildcard.position, '4.2', 'This wildcard allows attributes that the base does not');
  } else if (keepsStrictness && !isAsStrict(wildcard, base.attributeWildcard)) {
    report(
      wildcard.position,
      '4.3',
      `processContents must be at least "${base.attributeWildcard.processContents}", as in the base`,
    );
  }
}
