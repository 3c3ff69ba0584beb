// Not every engine can have two cursors open. So each table of a tree is read in turn, sorted as it will appear in the
// document, into a spool, and the spools are merged.
import type { Driver, Selection } from '../drivers/driver.js';
import { failure } from '../errors.js';
import { columnOf, type Row } from '../model.js';
import { Spool, SpoolFile } from '../spool.js';
import type { Layout } from './plan.js';
import { RowMarkup, type RowWriter } from './row-writer.js';

/** What sorts a table's rows, so that any two with children are told apart. */
function sortColumns({ table, children }: Layout): string[] {
  return [...new Set([...table.primaryKey, ...children.flatMap((child) => child.nestedIn?.key.parentColumns ?? [])])];
}

/**
 * The rows of the last table of `path` that belong under the first one's top-level rows. After its own values, a nested
 * row has its parent's key as the parent spells it, since a collation may let the two differ.
 */
export function selectionFor(driver: Driver, path: Layout[]): Selection {
  const last = path.length - 1;
  const at = (level: number, name: string): string => `t${level + 1}.${driver.quote(name)}`;
  const from = (layout: Layout, level: number): string => `${driver.relation(layout.table.name)} t${level + 1}`;
  const link = (level: number): string => {
    const { columns, parentColumns } = (path[level].nestedIn as NonNullable<Layout['nestedIn']>).key;
    return columns.map((name, i) => `${at(level - 1, parentColumns[i])} = ${at(level, name)}`).join(' AND ');
  };
  let rest = `FROM ${path.map((layout, i) => (i === 0 ? from(layout, 0) : `${from(layout, i)} ON ${link(i)}`)).join(' JOIN ')}`;
  const above = path[0].nestedIn;
  if (above) rest += ` WHERE NOT EXISTS (SELECT 1 FROM ${from(above.layout, -1)} WHERE ${link(0)})`;
  const order = path.flatMap((layout, level) => sortColumns(layout).map((name) => at(level, name)));
  if (order.length > 0) rest += ` ORDER BY ${order}`;

  const { table, nestedIn } = path[last];
  const parentKey = last > 0 && nestedIn ? nestedIn.key.parentColumns : [];
  return {
    columns: [...table.columns, ...parentKey.map((name) => columnOf(path[last - 1].table, name))],
    expressions: [...table.columns.map(({ name }) => at(last, name)), ...parentKey.map((name) => at(last - 1, name))],
    rest,
    wholeTable: nestedIn || path[last].children.length > 0 ? undefined : table.name,
  };
}

/** A table's spooled rows, with one row of lookahead. */
class Branch {
  readonly children: Branch[] = [];
  readonly markup: RowMarkup;
  readonly #batches: AsyncIterator<Row[]>;
  readonly #parentIndexes: number[];
  #rows: Row[] = [];
  #next = 0;

  constructor(
    readonly layout: Layout,
    spool: Spool<Row>,
    depth: number,
  ) {
    this.markup = new RowMarkup(layout, depth);
    this.#batches = spool.batches();
    const { layout: parent, key } = layout.nestedIn ?? {};
    const names = parent?.table.columns.map(({ name }) => name) ?? [];
    this.#parentIndexes = key?.parentColumns.map((name) => names.indexOf(name)) ?? [];
  }

  get row(): Row | undefined {
    return this.#rows[this.#next];
  }

  /** A promise only when it has to read. */
  advance(): Promise<void> | undefined {
    if (++this.#next < this.#rows.length) return undefined;
    return this.#batches.next().then(({ value }) => {
      this.#rows = value ?? [];
      this.#next = 0;
    });
  }

  isUnder(parent: Row): boolean {
    const { row } = this;
    const offset = this.layout.fields.length;
    return row !== undefined && this.#parentIndexes.every((index, i) => parent[index] === row[offset + i]);
  }
}

export type ReadRows = (layout: Layout, selection: Selection) => AsyncIterable<Row[]>;

/** Writes the top-level rows of `top` with all that nests in them, and yields whenever the writer is full. */
export async function* writeTree(driver: Driver, top: Layout, read: ReadRows, out: RowWriter): AsyncGenerator<void> {
  const file = new SpoolFile();
  const branches: Branch[] = [];
  const load = async (path: Layout[]): Promise<Branch> => {
    const layout = path[path.length - 1];
    const spool = new Spool<Row>(file);
    for await (const rows of read(layout, selectionFor(driver, path))) {
      for (const row of rows) spool.add(row);
      await spool.flush();
    }
    const branch = new Branch(layout, spool, path.length);
    branches.push(branch);
    await branch.advance();
    if (spool.count > 0) for (const child of layout.children) branch.children.push(await load([...path, child]));
    return branch;
  };
  async function* write(branch: Branch, parent?: Row): AsyncGenerator<void> {
    while (parent ? branch.isUnder(parent) : branch.row) {
      const row = branch.row as Row;
      if (branch.children.some((child) => child.isUnder(row))) {
        out.startRow(branch.markup, row);
        for (const child of branch.children) yield* write(child, row);
        out.markup(branch.markup.endOnOwnLine);
      } else {
        out.row(branch.markup, row);
      }
      const reading = branch.advance();
      if (reading) await reading;
      if (out.isFull) yield;
    }
  }
  try {
    yield* write(await load([top]));
    const stuck = branches.find((branch) => branch.row)?.layout.table.name;
    if (stuck === undefined) return;
    const message = `The rows of "${stuck}" cannot be nested: the database does not sort their parents' keys fully`;
    throw failure('cannot-nest', message, 'Export without nesting.');
  } finally {
    await file.close();
  }
}
