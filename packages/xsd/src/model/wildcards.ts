// The algebra of wildcards.
import { describeNamespace, list } from '../wording.js';
import type { Wildcard } from './components.js';

type Name = Wildcard['disallowedNames'][number];

export function allowsNamespace(wildcard: Wildcard, namespace: string): boolean {
  return wildcard.namespaces.includes(namespace) !== wildcard.negated;
}

/** `isDefined` says whether the name has a global declaration of the wildcard's sort. */
export function allowsName(wildcard: Wildcard, { namespace, name }: Name, isDefined = false): boolean {
  if (!allowsNamespace(wildcard, namespace) || (isDefined && wildcard.disallowsDefined)) return false;
  const { disallowedNames } = wildcard;
  return disallowedNames.length === 0 || !disallowedNames.some((it) => it.name === name && it.namespace === namespace);
}

export function isSubset(sub: Wildcard, whole: Wildcard): boolean {
  const covered = sub.negated
    ? whole.negated && whole.namespaces.every((namespace) => !allowsNamespace(sub, namespace))
    : sub.namespaces.every((namespace) => allowsNamespace(whole, namespace));
  return (
    covered &&
    whole.disallowedNames.every((name) => !allowsName(sub, name)) &&
    (sub.disallowsDefined || !whole.disallowsDefined) &&
    (sub.disallowsSiblings || !whole.disallowsSiblings)
  );
}

export function overlap(a: Wildcard, b: Wildcard): boolean {
  const both = intersection(a, b);
  return both.negated || both.namespaces.length > 0;
}

function combine(a: Wildcard, b: Wildcard, operator: (x: boolean, y: boolean) => boolean): Wildcard {
  const negated = operator(a.negated, b.negated);
  const namespaces = [...new Set([...a.namespaces, ...b.namespaces])].filter(
    (namespace) => operator(allowsNamespace(a, namespace), allowsNamespace(b, namespace)) !== negated,
  );
  const disallowedNames = [...a.disallowedNames, ...b.disallowedNames].filter(
    (name) => !operator(allowsName(a, name), allowsName(b, name)),
  );
  const disallowsDefined = !operator(!a.disallowsDefined, !b.disallowsDefined);
  const disallowsSiblings = !operator(!a.disallowsSiblings, !b.disallowsSiblings);
  return { ...a, namespaces, negated, disallowedNames, disallowsDefined, disallowsSiblings };
}

/** Processes contents as `a` does. */
export function union(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (x, y) => x || y);
}

/** Processes contents as `a` does. */
export function intersection(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (x, y) => x && y);
}

/** XSD 1.0 can negate only one namespace, and then excludes names in no namespace too. */
export function isExpressibleIn10({ negated, namespaces }: Wildcard): boolean {
  return !negated || namespaces.length === 0 || (namespaces.length <= 2 && namespaces.includes(''));
}

const STRICTNESS = ['skip', 'lax', 'strict'];

export function isAsStrict(a: Wildcard, b: Wildcard): boolean {
  return STRICTNESS.indexOf(a.processContents) >= STRICTNESS.indexOf(b.processContents);
}

/** Such as `any element in the namespace "urn:a"`. */
export function describeWildcard({ namespaces, negated }: Wildcard, noun: 'element' | 'attribute'): string {
  if (!negated)
    return namespaces.length > 0 ? `any ${noun} in ${list(namespaces.map(describeNamespace))}` : `no ${noun}`;
  if (namespaces.length === 0) return `any ${noun}`;
  const named = namespaces.filter(Boolean).map((namespace) => `"${namespace}"`);
  if (named.length === 0) return `any ${noun} in a namespace`;
  return `any ${noun} ${named.length < namespaces.length ? 'in a namespace other than' : 'outside'} ${list(named)}`;
}
