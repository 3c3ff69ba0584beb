// Writes the schema's names as the document would have to.
import { type NamespaceScope, XSD_NAMESPACE } from '@xylem/base';
import type { ElementDeclaration, Leaf, Type } from '../model/components.js';
import { describeWildcard } from '../model/wildcards.js';
import { listOf } from '../wording.js';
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
export function concreteElements(leaves: readonly Leaf[]): ElementDeclaration[] {
  const elements: ElementDeclaration[] = [];
  for (const leaf of leaves) {
    if (leaf.kind === 'any') continue;
    if (!leaf.abstract) elements.push(leaf);
    for (const substitute of leaf.substitutes) elements.push(substitute);
  }
  return elements;
}

/** What can be written for some leaves: elements, and phrases for the rest. */
export function choicesOf(leaves: readonly Leaf[], scope: NamespaceScope): (Named | string)[] {
  const others = leaves.flatMap((leaf) => {
    if (leaf.kind === 'any') return describeWildcard(leaf, 'element');
    return leaf.abstract && leaf.substitutes.length === 0 ? `a substitute for ${elementName(leaf, scope)}` : [];
  });
  const elements = concreteElements(leaves);
  // Substitution groups can have many thousands of members, and a repeat among those would hardly show.
  const names: (Named | string)[] = elements.length > 100 ? elements : [...new Set(elements.map(({ key }) => key))];
  return names.concat([...new Set(others)]);
}

export function listChoices(choices: readonly (Named | string)[], scope: NamespaceScope): string {
  return listOf(choices, (choice) => (typeof choice === 'string' ? choice : elementName(choice, scope)));
}

export function listLeaves(leaves: readonly Leaf[], scope: NamespaceScope): string {
  return listChoices(choicesOf(leaves, scope), scope);
}
