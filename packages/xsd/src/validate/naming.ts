// Writes the schema's names as the document would have to.
import { type NamespaceScope, XSD_NAMESPACE } from '@xylem/base';
import type { Leaf, Type } from '../model/components.js';
import { describeWildcard } from '../model/wildcards.js';
import type { Frame } from './frame.js';

interface Named {
  readonly namespace: string;
  readonly name: string;
}

function prefixFor(namespace: string, scope: NamespaceScope): string | undefined {
  for (const [prefix, uri] of scope.bindings()) if (prefix !== '' && uri === namespace) return prefix;
  return undefined;
}

/** Nothing where no prefix in scope serves. */
export function qualifiedName({ namespace, name }: Named, scope: NamespaceScope): string | undefined {
  if (scope.lookup('') === namespace) return name;
  const prefix = prefixFor(namespace, scope);
  return prefix && `${prefix}:${name}`;
}

export function elementName(element: Named, scope: NamespaceScope): string {
  return `<${qualifiedName(element, scope) ?? `${element.name} xmlns="${element.namespace}"`}>`;
}

export function attributeName({ namespace, name }: Named, scope: NamespaceScope): string {
  const prefix = namespace && prefixFor(namespace, scope);
  return prefix === undefined ? `"${name}" in the namespace "${namespace}"` : `"${prefix && `${prefix}:`}${name}"`;
}

export function typeName({ namespace, name }: Type, scope: NamespaceScope): string {
  if (name === undefined) return 'an anonymous type';
  const fallback = namespace === XSD_NAMESPACE ? `xs:${name}` : name;
  return `"${qualifiedName({ namespace, name }, scope) ?? fallback}"`;
}

export function tagOf(frame: Frame): string {
  return `<${frame.name.qualifiedName}>`;
}

/** The elements that can really be written for some leaves. */
export function concreteElements(leaves: readonly Leaf[]): (Leaf & { kind: 'element' })[] {
  return leaves.flatMap((leaf) =>
    leaf.kind === 'any' ? [] : leaf.abstract ? leaf.substitutes : [leaf, ...leaf.substitutes],
  );
}

export function describeLeaves(leaves: readonly Leaf[], scope: NamespaceScope): string[] {
  const elements = concreteElements(leaves).map((element) => elementName(element, scope));
  const others = leaves.flatMap((leaf) => {
    if (leaf.kind === 'any') return describeWildcard(leaf, 'element');
    return leaf.abstract && leaf.substitutes.length === 0 ? `a substitute for ${elementName(leaf, scope)}` : [];
  });
  return [...new Set([...elements, ...others])];
}
