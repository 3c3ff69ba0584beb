import type { ElementDeclaration } from '@xylem/xsd';
import { badOption, type Column } from '../mapping.js';
import { prefixOf, type Step } from '../path.js';
import { columnTypeOf, type Named, type SchemaView } from '../schema.js';
import type { Binding } from './binding.js';

/** An element to write, and the columns that fill it. */
export interface Template extends Named {
  /** As it is written. */
  tag: string;
  position: number;
  declaration: ElementDeclaration | undefined;
  /** The schema needs the element even where it has no value. */
  isRequired: boolean;
  attributes: { tag: string; namespace: string; column: number }[];
  text: number | undefined;
  children: Template[];
  /** All columns in it, apart from those of the next level on the way to the record. */
  columns: number[];
}

export interface Layout {
  /** From the root to the record. Each is among the children of the one before. */
  levels: Template[];
  /** Parallel to the binding's columns. */
  columns: Column[];
}

export function layOut(binding: Binding, namespaces: Map<string, string>, schema: SchemaView | undefined): Layout {
  const childOf = (parent: Template | undefined, step: Step): Template => {
    const members = parent?.declaration && schema?.membersOf(parent.declaration).children;
    const candidates = parent ? members?.map(({ declaration }) => declaration) : schema?.schema.elements;
    const own = namespaces.get('') ?? '';
    const named = candidates?.filter(({ name }) => name === step.name) ?? [];
    const namespace =
      step.namespace ?? (named.some((other) => other.namespace === own) ? own : (named[0]?.namespace ?? own));
    const { name, position = 1 } = step;
    const known = parent?.children.find((c) => c.name === name && c.namespace === namespace && c.position === position);
    if (known) return known;
    const declaration = schema?.child(parent?.declaration, { name, namespace });
    const isRequired = position === 1 && !!members?.find((child) => child.declaration === declaration)?.isRequired;
    const prefix = namespace === own ? undefined : prefixOf(namespace, namespaces);
    const tag = prefix ? `${prefix}:${name}` : name;
    const child: Template = {
      name,
      namespace,
      tag,
      position,
      declaration,
      isRequired,
      attributes: [],
      text: undefined,
      children: [],
      columns: [],
    };
    parent?.children.push(child);
    all.push(child);
    return child;
  };
  const all: Template[] = [];
  const levels = [childOf(undefined, binding.line[0])];
  // A level takes its place among its siblings when the first column inside it is met.
  const levelAt = (depth: number): Template => {
    while (levels.length <= depth) levels.push(childOf(levels.at(-1), binding.line[levels.length]));
    return levels[depth];
  };

  const columns = binding.columns.map(({ name, plain, type, scale, path = name }, index): Column => {
    const depth = binding.line.length - 1 - plain.up;
    if (depth < 0)
      throw badOption(`The column "${name}" leads above the root element`, 'Give the full path of the records.');
    if (plain.up > 0 && plain.steps[0]?.name === binding.line[depth + 1].name) {
      throw badOption(`The column "${name}" leads from a parent into other records, so it cannot be written`);
    }
    let template = levelAt(depth);
    template.columns.push(index);
    for (const step of plain.steps) {
      template = childOf(template, step);
      template.columns.push(index);
    }
    let declaration: Pick<ElementDeclaration, 'type'> | undefined = template.declaration;
    let isTaken = template.text !== undefined;
    if (plain.attribute) {
      const { name, namespace = '' } = plain.attribute;
      const prefix = namespace && prefixOf(namespace, namespaces);
      const tag = prefix ? `${prefix}:${name}` : name;
      isTaken = template.attributes.some((other) => other.tag === tag && other.namespace === namespace);
      template.attributes.push({ tag, namespace, column: index });
      declaration = template.declaration && schema?.attribute(template.declaration, { name, namespace });
    } else {
      template.text = index;
    }
    if (isTaken) throw badOption(`The column "${name}" goes to the same place as an earlier one`);
    return {
      name,
      path,
      ...(type && (type !== 'string' || !declaration) ? { type, scale } : columnTypeOf(declaration)),
    };
  });
  levelAt(binding.line.length - 1);
  for (const template of all) sortMembers(template, schema);
  return { levels, columns };
}

function sortMembers({ attributes, children, declaration }: Template, schema: SchemaView | undefined): void {
  const declared = (declaration && schema?.membersOf(declaration).attributes.map(({ name }) => name)) || [];
  attributes.sort((a, b) => declared.indexOf(a.tag) - declared.indexOf(b.tag));
  const order = (declaration && schema?.membersOf(declaration).children.map((child) => child.declaration)) || [];
  const rank = (child: Template): number => {
    const at = order.indexOf(child.declaration as ElementDeclaration);
    return at >= 0 ? at : order.length + children.findIndex((other) => other.tag === child.tag);
  };
  const ranks = new Map(children.map((child) => [child, rank(child)]));
  children.sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number) || a.position - b.position);
}
