import { XmlError } from '@xylem/base';
import type { Driver } from '../drivers/driver.js';
import { countOrphans, identicalInSqlite } from '../drivers/orphans.js';
import { failure, suggest } from '../errors.js';
import { warn } from '../job.js';
import {
  columnOf,
  type ForeignKey,
  inForeignKeyOrder,
  keysOf,
  matchName,
  type Query,
  sameColumns,
  type Table,
} from '../model.js';
import { encodeName } from '../values/escapes.js';
import type { ExportOptions } from './options.js';

/** How a table is written. */
export interface Layout {
  table: Table;
  element: string;
  /** One for each column. */
  fields: { name: string; isAttribute: boolean }[];
  query?: Query;
  nestedIn?: { layout: Layout; key: ForeignKey };
  children: Layout[];
}

/** The tables to export, parents first. */
export async function plan(driver: Driver, options: ExportOptions): Promise<Layout[]> {
  if (options.query !== undefined) {
    const query = { sql: options.query.replace(/[;\s]+$/, ''), params: options.params ?? [] };
    return [{ ...layOut(await describeQuery(driver, query, options.row ?? 'row'), options), query }];
  }
  const tables = await describeTables(driver, options);
  if (options.row !== undefined && tables.length !== 1) {
    throw failure('bad-option', `A row name needs exactly one table, but ${tables.length} are exported`);
  }
  for (const table of tables) {
    table.foreignKeys = table.foreignKeys.filter((key) => {
      const parent = tables.find(({ name }) => name === key.parent);
      if (!parent) return false;
      if (keysOf(parent).some((columns) => sameColumns(columns, key.parentColumns))) return true;
      const message = `The foreign key from "${table.name}" to "${key.parent}" is left out: it refers to no unique key`;
      warn(options, 'key-not-exported', message);
      return false;
    });
  }
  const layouts = inForeignKeyOrder(tables, (table) => table).map((table) => layOut(table, options));
  if (options.nest) nest(layouts);
  if (options.xsd !== 'none') for (const table of tables) await dropBrokenKeys(driver, table, options);
  return layouts;
}

/** SQLite and MySQL let any session turn its checks off, and SQLite takes '5' for 5. With such a key, the export would be invalid. */
async function dropBrokenKeys(driver: Driver, table: Table, options: ExportOptions): Promise<void> {
  if (driver.engine !== 'sqlite' && driver.engine !== 'mysql') return;
  for (const key of table.foreignKeys) {
    const count = await countOrphans(driver, table, key, driver.engine === 'sqlite' ? identicalInSqlite : undefined);
    if (count === 0) continue;
    table.foreignKeys = table.foreignKeys.filter((other) => other !== key);
    const isLoose = driver.engine === 'sqlite' && (await countOrphans(driver, table, key)) < count;
    const reason = `${count} of its rows ${count === 1 ? 'refers' : 'refer'} to nothing${isLoose ? ' of the same type and case' : ''}`;
    warn(options, 'key-not-exported', `The foreign key from "${table.name}" to "${key.parent}" is left out: ${reason}`);
  }
}

async function describeQuery(driver: Driver, query: Query, name: string): Promise<Table> {
  const columns = await driver.describeQuery(query);
  if (columns.length === 0)
    throw failure('bad-option', 'The query returns no columns', 'Only a SELECT can be exported.');
  const twin = columns.find((column, i) => columns.findIndex((other) => other.name === column.name) < i);
  if (twin) throw failure('duplicate-column', `The query has two columns named "${twin.name}"`, 'Rename one with AS.');
  return { name, columns: await driver.refine(columns, query), primaryKey: [], uniqueKeys: [], foreignKeys: [] };
}

async function describeTables(driver: Driver, options: ExportOptions): Promise<Table[]> {
  const all = await driver.tableNames();
  const chosen = options.tables?.length ? options.tables.map((name) => matchName(name, all) ?? name) : undefined;
  if (!chosen) {
    for (const omission of await driver.omissions()) warn(options, 'not-exported', `Not exported: ${omission}`);
  }
  const tables: Table[] = [];
  for (const name of new Set(chosen ?? all)) {
    options.signal?.throwIfAborted();
    const table = await driver.describeTable(name);
    if (!table) {
      const hint = suggest(name, all, 'tables');
      throw new XmlError('unavailable', { code: 'table-not-found', message: `There is no table "${name}"`, hint });
    }
    tables.push({ ...table, columns: await driver.refine(table.columns, name) });
  }
  return tables;
}

function layOut(table: Table, { columnsAs, row }: ExportOptions): Layout {
  // A value of no fixed type needs an element, to carry its xsi:type.
  const fields = table.columns.map(({ name, type }) => ({
    name: encodeName(name),
    isAttribute: columnsAs === 'attributes' && type !== 'any',
  }));
  return { table, element: row ?? encodeName(table.name), fields, children: [] };
}

/** A nested table is read in a join with all its ancestors, and engines allow some sixty. */
const MAX_NESTING = 30;

/** Puts each table under one earlier parent, preferring a key that every row has. */
function nest(layouts: Layout[]): void {
  const earlier = new Map<string, Layout>();
  for (const layout of layouts) {
    const { table, element } = layout;
    const keys = table.foreignKeys.filter(({ parent }) =>
      earlier.get(parent)?.fields.every((field) => field.isAttribute || field.name !== element),
    );
    const key = keys.find(({ columns }) => columns.every((name) => !columnOf(table, name).nullable)) ?? keys[0];
    if (key) {
      layout.nestedIn = { layout: earlier.get(key.parent) as Layout, key };
      layout.nestedIn.layout.children.push(layout);
    }
    let depth = 0;
    for (let above = layout.nestedIn; above; above = above.layout.nestedIn) depth++;
    if (depth < MAX_NESTING) earlier.set(table.name, layout);
  }
}
