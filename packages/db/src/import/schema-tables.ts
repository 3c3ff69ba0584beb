// Reads the tables out of an export's schema or a .NET DataSet's. Both use a small, regular part of XSD.
import { type ForeignKey, toAction } from '../model.js';
import { decodeName, decodeText } from '../values/escapes.js';
import type { SchemaNode } from './head.js';
import { child, columnOf, localPart, msdata, own } from './schema-columns.js';
import { invalid, type SourceColumn, type SourceTable } from './staged.js';

/** How a table's rows appear in the document. Columns are given by their index, names by their local part. */
export interface RowShape {
  table: SourceTable;
  attributes: Map<string, number>;
  elements: Map<string, number>;
  children: Map<string, RowShape>;
  textColumn?: number;
  /** A key that is not in the document, and is numbered from 0. */
  counterColumn?: number;
  /** By the table that a row is nested in: the columns to take from that row, as [own, parent's]. */
  inherited: Map<RowShape, [number, number][]>;
}

export const emptyShape = (table: SourceTable): RowShape => ({
  table,
  attributes: new Map(),
  elements: new Map(),
  children: new Map(),
  inherited: new Map(),
});

const isRoot = (node: SchemaNode): boolean => node.name === 'element' && msdata(node, 'IsDataSet') === 'true';

export const describesTables = (schema: SchemaNode): boolean =>
  own(schema, 'version') !== undefined || schema.children.some(isRoot);

/** The shapes of all tables, by element name. */
export const shapesOf = (schema: SchemaNode): Map<string, RowShape> => new SchemaReader(schema).read();

/** The descendants of these kinds that no other declaration lies above, in document order. */
function declarations(node: SchemaNode, ...kinds: string[]): SchemaNode[] {
  const found: SchemaNode[] = [];
  for (const stack = node.children.toReversed(); stack.length > 0; ) {
    const next = stack.pop() as SchemaNode;
    if (kinds.includes(next.name)) found.push(next);
    else for (const below of next.children.toReversed()) stack.push(below);
  }
  return found;
}

const indexOf = ({ table }: RowShape, name: string): number => table.columns.findIndex((c) => c.name === name);

class SchemaReader {
  readonly #shapes = new Map<string, RowShape>();
  readonly #types = new Map<RowShape, SchemaNode>();
  readonly #elements: Map<string, SchemaNode>;
  readonly #complexTypes: Map<string, SchemaNode>;
  readonly #simpleTypes: Map<string, SchemaNode>;

  constructor(private readonly schema: SchemaNode) {
    const globals = (kind: string): Map<string, SchemaNode> =>
      new Map(schema.children.filter(({ name }) => name === kind).map((n) => [n.attributes.get('name') ?? '', n]));
    this.#elements = globals('element');
    this.#complexTypes = globals('complexType');
    this.#simpleTypes = globals('simpleType');
  }

  read(): Map<string, RowShape> {
    const root = this.schema.children.find(isRoot) ?? child(this.schema, 'element');
    if (!root) throw invalid('bad-export', 'The schema declares no root element', this.schema);
    for (const element of declarations(root, 'element')) this.#shapeOf(element);
    // The map grows as nested tables are found.
    for (const [shape, type] of this.#types) this.#readColumns(shape, type);
    this.#readKeys(declarations(this.schema, 'key', 'unique', 'keyref', 'Relationship'));
    // In our own format, a nested row has all its columns.
    if (own(this.schema, 'version') !== undefined) return this.#shapes;
    for (const parent of this.#shapes.values()) for (const shape of parent.children.values()) this.#link(shape, parent);
    return this.#shapes;
  }

  /** Nothing for an element that is a column. */
  #shapeOf(particle: SchemaNode): RowShape | undefined {
    const element = this.#elements.get(localPart(particle.attributes.get('ref'))) ?? particle;
    const name = element.attributes.get('name') ?? '';
    const type = child(element, 'complexType') ?? this.#complexTypes.get(localPart(element.attributes.get('type')));
    if (!type || !element.attributes.has('name')) return undefined;
    if (!this.#shapes.has(name)) {
      const renamed = own(type, 'table');
      const tableName = renamed === undefined ? decodeName(name) : decodeText(renamed);
      const shape = emptyShape({ name: tableName, columns: [], primaryKey: [], uniqueKeys: [], foreignKeys: [] });
      this.#shapes.set(name, shape);
      this.#types.set(shape, type);
    }
    return this.#shapes.get(name);
  }

  #readColumns(shape: RowShape, type: SchemaNode): void {
    const nodes: SchemaNode[] = [];
    for (const node of declarations(type, 'element', 'attribute')) {
      const nested = node.name === 'element' ? this.#shapeOf(node) : undefined;
      if (nested) shape.children.set(node.attributes.get('name') ?? localPart(node.attributes.get('ref')), nested);
      else nodes.push(node);
    }
    const content = child(type, 'simpleContent');
    const position = (node: SchemaNode): number => Number(own(node, 'position') ?? msdata(node, 'Ordinal'));
    const placed = nodes.filter((node) => position(node) >= 0).sort((a, b) => position(a) - position(b));
    const ordered = nodes.filter((node) => !placed.includes(node));
    for (const node of placed) ordered.splice(position(node), 0, node);
    for (const node of ordered) {
      const name = node.attributes.get('name') ?? localPart(node.attributes.get('ref'));
      const index = shape.table.columns.push(columnOf(node, name, this.#simpleTypes)) - 1;
      (node.name === 'element' ? shape.elements : shape.attributes).set(name, index);
      const isHidden = node.attributes.get('use') === 'prohibited';
      if (isHidden) shape.attributes.set(`hidden${name}`, index);
      if (isHidden && shape.table.columns[index].autoIncrement) shape.counterColumn = index;
    }
    if (!content) return;
    const name = msdata(content, 'ColumnName') ?? `${shape.table.name}_text`;
    const column = columnOf(child(content, 'extension') ?? content, name, this.#simpleTypes);
    shape.textColumn = shape.table.columns.push(column) - 1;
  }

  #locate(node: SchemaNode, element: string, fields: string[]): { table: SourceTable; columns: string[] } {
    const shape = this.#shapes.get(element);
    const columns = fields.map((field) => decodeName(localPart(field.replace('@', ''))));
    if (shape && columns.length > 0 && columns.every((name) => indexOf(shape, name) >= 0)) {
      return { table: shape.table, columns };
    }
    throw invalid('bad-export', `The key "${node.attributes.get('name')}" names an unknown table or column`, node);
  }

  #constrained(node: SchemaNode): { table: SourceTable; columns: string[] } {
    const [path] = (child(node, 'selector')?.attributes.get('xpath') ?? '').split('|');
    const fields = node.children.filter(({ name }) => name === 'field').map((f) => f.attributes.get('xpath') ?? '');
    return this.#locate(node, localPart(path.trim().split('/').pop()), fields);
  }

  #readKeys(nodes: SchemaNode[]): void {
    const keys = nodes.filter(({ name }) => name === 'key' || name === 'unique');
    for (const node of keys) {
      const { table, columns } = this.#constrained(node);
      if ((own(node, 'primary') ?? msdata(node, 'PrimaryKey')) === 'true') table.primaryKey = columns;
      else table.uniqueKeys.push(columns);
    }
    // A DataSet's Relationship is a relation without a constraint, so its rows need not match.
    for (const node of nodes.filter(({ name }) => name === 'keyref')) {
      const refer = localPart(node.attributes.get('refer'));
      const target = keys.find((key) => key.attributes.get('name') === refer);
      if (!target) throw invalid('bad-export', `There is no key named "${refer}"`, node);
      const { table, columns } = this.#constrained(node);
      const parent = this.#constrained(target);
      const actions = { onDelete: toAction(own(node, 'onDelete')), onUpdate: toAction(own(node, 'onUpdate')) };
      table.foreignKeys.push({ columns, parent: parent.table.name, parentColumns: parent.columns, ...actions });
    }
    for (const node of nodes.filter(({ name }) => name === 'Relationship')) {
      const shape = this.#shapes.get(msdata(node, 'child') ?? '');
      const parent = this.#shapes.get(msdata(node, 'parent') ?? '');
      if (shape && parent) shape.inherited.set(parent, []);
    }
  }

  /** Where nothing but nesting relates two tables, .NET gives them a key, and so do we. */
  #link(shape: RowShape, parent: RowShape): void {
    if (shape.inherited.has(parent)) return;
    const key = shape.table.foreignKeys.find((key) => key.parent === parent.table.name) ?? this.#addKey(shape, parent);
    const pairs = key.columns.map((name, i): [number, number] => [
      indexOf(shape, name),
      indexOf(parent, key.parentColumns[i]),
    ]);
    shape.inherited.set(parent, pairs);
  }

  #addKey(shape: RowShape, parent: RowShape): ForeignKey {
    const add = ({ table }: RowShape, wanted: string, type: Partial<SourceColumn>): string => {
      let name = wanted;
      for (let n = 0; table.columns.some((column) => column.name === name); n++) name = `${wanted}_${n}`;
      table.columns.push({ type: 'integer', nullable: true, ...type, name });
      return name;
    };
    const { table } = parent;
    if (table.primaryKey.length === 0) {
      parent.counterColumn = table.columns.length;
      table.primaryKey = [add(parent, `${table.name}_Id`, { nullable: false })];
    }
    const columns = table.primaryKey.map((name) =>
      add(shape, name, { ...table.columns[indexOf(parent, name)], nullable: true, autoIncrement: false }),
    );
    const key = { columns, parent: table.name, parentColumns: table.primaryKey };
    shape.table.foreignKeys.push(key);
    return key;
  }
}
