// Finds the top-level definition that is in force for each name.
import type { Diagnostic } from '@xylem/base';
import { type Loader, overrideKey, type Redefinition, type SchemaDocument } from '../load/loader.js';
import { describePlace, errorAt, positionOf, type SchemaNode } from '../load/schema-node.js';
import { NameMap } from '../model/keys.js';

export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation' | 'constraint';

export const NOUNS: Record<Space, string> = {
  type: 'type',
  element: 'element',
  attribute: 'attribute',
  group: 'group',
  attributeGroup: 'attribute group',
  notation: 'notation',
  constraint: 'identity constraint',
};

export interface Entry {
  readonly space: Space;
  readonly name: string;
  readonly node: SchemaNode;
  /** Whose target namespace and defaults apply. */
  readonly document: SchemaDocument;
  /** Where it is written. For an overriding definition, that is another document. */
  readonly home: SchemaDocument;
  /** What it redefines. */
  readonly original: Entry | undefined;
  progress: 'new' | 'building' | 'built';
  /** Nothing if an error left none. */
  component: object | undefined;
}

function spaceOf({ name }: SchemaNode): Space | undefined {
  if (name === 'simpleType' || name === 'complexType') return 'type';
  return name in NOUNS ? (name as Space) : undefined;
}

export class Registry {
  /** In document order. Redefined ones stay, since they must be correct too. */
  readonly entries: Entry[] = [];
  readonly #spaces = new Map<Space, NameMap<Entry>>();
  readonly #yielding = new Map<SchemaDocument, Set<SchemaDocument>>();

  constructor(
    private readonly loader: Loader,
    private readonly problems: Diagnostic[],
  ) {
    for (const document of loader.documents) {
      for (const written of document.root.children) {
        const space = spaceOf(written);
        if (!space) continue;
        const override = document.overrides.size > 0 ? document.overrides.get(overrideKey(written)) : undefined;
        const node = override?.node ?? written;
        const name = node.attributes.name as string;
        this.#add({
          space,
          name,
          node,
          document,
          home: override?.from ?? document,
          original: undefined,
          progress: 'new',
          component: undefined,
        });
      }
    }
    for (const redefinition of loader.redefinitions) this.#redefine(redefinition);
  }

  space(space: Space): NameMap<Entry> {
    let names = this.#spaces.get(space);
    if (!names) {
      names = new NameMap();
      this.#spaces.set(space, names);
    }
    return names;
  }

  #add(entry: Entry): void {
    const { space, name, node, document } = entry;
    const first = this.space(space).get(document.targetNamespace, name);
    if (!first) this.#set(entry);
    else if (first.node !== node && !this.#yields(entry, first)) this.#duplicate(entry, first);
  }

  #set(entry: Entry): void {
    const { space, name, node, document } = entry;
    this.space(space).set(document.targetNamespace, name, entry);
    this.entries.push(entry);
    if (this.loader.hasConstraints && space !== 'constraint') this.#addConstraints(node, entry);
  }

  #addConstraints(parent: SchemaNode, owner: Entry): void {
    for (const node of parent.children) {
      const { name } = node.attributes;
      if (node.name !== 'key' && node.name !== 'unique' && node.name !== 'keyref') this.#addConstraints(node, owner);
      else if (name !== undefined)
        this.#add({
          ...owner,
          space: 'constraint',
          name,
          node,
          original: undefined,
          progress: 'new',
          component: undefined,
        });
    }
  }

  /** Schema sets often carry one file in two folders, or import a namespace in two editions. The first one counts. */
  #yields({ document, node }: Entry, { document: other }: Entry): boolean {
    if (document.root === other.root) return false;
    const rivals = this.#yielding.get(document) ?? new Set();
    if (rivals.has(other)) return true;
    if (!isSameTree(document.root, other.root)) {
      if (document.origin === other.origin || !this.loader.imported.has(document.origin)) return false;
      const message = `This document repeats definitions of ${other.root.source.file ?? 'another'}, which take precedence`;
      this.problems.push({
        ...errorAt(positionOf(node.source), 'namespace-imported-twice', message),
        severity: 'warning',
      });
    }
    this.#yielding.set(document, rivals.add(other));
    return true;
  }

  #duplicate({ space, name, node }: Entry, first: Entry): void {
    const at = positionOf(node.source, 'name');
    const message = `The ${NOUNS[space]} "${name}" is defined twice`;
    const hint = `It is first defined ${describePlace(positionOf(first.node.source), at)}.`;
    this.problems.push(errorAt(at, 'sch-props-correct.2', message, hint));
  }

  #redefine({ node: redefine, from, target }: Redefinition): void {
    const reached = new Set([target]);
    for (const document of reached) for (const part of document.parts) reached.add(part);
    for (const written of redefine.children) {
      const override = from.overrides.get(overrideKey(written));
      const node = override?.node ?? written;
      const space = spaceOf(node) as Space;
      const name = node.attributes.name as string;
      const original = this.space(space).get(from.targetNamespace, name);
      const entry: Entry = {
        space,
        name,
        node,
        document: from,
        home: override?.from ?? from,
        original,
        progress: 'new',
        component: undefined,
      };
      if (original?.node === node) continue;
      if (original && reached.has(original.document) && original.document !== from) this.#set(entry);
      else if (original) this.#duplicate(entry, original);
      else {
        const message = `There is no ${NOUNS[space]} "${name}" to redefine in "${redefine.attributes.schemaLocation}"`;
        this.problems.push(errorAt(positionOf(node.source, 'name'), 'src-redefine.2', message));
      }
    }
  }
}

function isSameTree(a: SchemaNode, b: SchemaNode): boolean {
  const names = Object.keys({ ...a.attributes, ...b.attributes });
  return (
    a.name === b.name &&
    names.every((name) => name === 'schemaLocation' || a.attributes[name] === b.attributes[name]) &&
    a.children.length === b.children.length &&
    a.children.every((node, i) => isSameTree(node, b.children[i]))
  );
}
