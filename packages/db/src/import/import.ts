import { statSync } from 'node:fs';
import { requireResource, type Source } from '@xylem/base';
import { type ParseOptions, readBytes } from '@xylem/io';
import { connect, type Database, disconnect } from '../drivers/connect.js';
import type { Driver } from '../drivers/driver.js';
import { failure, forCaller, suggest } from '../errors.js';
import { inForeignKeyOrder, matchName, type Table } from '../model.js';
import { SpoolFile } from '../spool.js';
import { defineTables } from './create.js';
import { DeferredKeys } from './deferred-keys.js';
import { type Head, readHead, rewindable, type SchemaNode } from './head.js';
import { Loader } from './loader.js';
import type { ImportOptions } from './options.js';
import { describesTables } from './schema-tables.js';
import { stageExport } from './stage-export.js';
import { asksForMapping, stageMapped } from './stage-mapped.js';
import type { StagedTable } from './staged.js';

export interface ImportSummary {
  rows: number;
  tables: { name: string; rows: number; created: boolean }[];
}

/**
 * Imports an export, a .NET DataSet, or any XML through a table mapping. The whole document is read first, and then
 * written in one transaction: after an error the database is as it was.
 */
export async function importDatabase(
  database: Database,
  source: Source,
  options: ImportOptions = {},
): Promise<ImportSummary> {
  const { mode = 'insert', batchSize = 1, signal } = options;
  if (mode !== 'insert' && mode !== 'upsert') throw failure('bad-option', 'mode must be insert or upsert');
  if (!Number.isInteger(batchSize) || batchSize < 1) throw failure('bad-option', 'batchSize must be 1 or more');
  const file = new SpoolFile();
  let driver: Driver | undefined;
  let isOpen = false;
  try {
    signal?.throwIfAborted();
    driver = await connect(database, 'write');
    const staged = await stage(source, driver, file, options);
    await driver.begin('write');
    isOpen = true;
    const summary = await write(staged, driver, options);
    signal?.throwIfAborted();
    await driver.commit();
    isOpen = false;
    return summary;
  } catch (error) {
    throw forCaller(error, signal);
  } finally {
    if (driver) await disconnect(driver, isOpen);
    await file.close();
  }
}

async function stage(source: Source, driver: Driver, file: SpoolFile, options: ImportOptions): Promise<StagedTable[]> {
  const { resolver, encoding, limits, signal, onDiagnostic } = options;
  const baseUrl = options.baseUrl ?? (source instanceof URL ? source : undefined);
  const parsing = { baseUrl, resolver, encoding, limits, signal, onDiagnostic };
  if (asksForMapping(options)) return stageMapped(source, parsing, file, options);
  const input = rewindable(source, parsing);
  try {
    const head = await readHead(input.start, parsing);
    // The schema is read once here and, if it is an ordinary one, again for its types.
    const given = options.schema;
    const isStream = given !== undefined && typeof given !== 'string' && !(given instanceof URL);
    const rereadable = isStream ? await readBytes(given) : given;
    const schema = await findSchema(head, rereadable, parsing);
    if (!schema && head.version === undefined && options.table !== undefined) {
      const isFile = source instanceof URL && source.protocol === 'file:' && statSync(source).isFile();
      return await stageMapped(isFile ? source : input.whole, parsing, file, { ...options, schema: rereadable });
    }
    return await stageExport({ source: input.whole, parsing, head, schema }, driver, file, options);
  } finally {
    await input.close();
  }
}

/** The schema that describes the document's tables, if it has one. */
async function findSchema(
  head: Head,
  given: Source | undefined,
  parsing: ParseOptions,
): Promise<SchemaNode | undefined> {
  const { baseUrl, resolver, limits, signal } = parsing;
  let { schema } = head;
  if (given !== undefined) {
    ({ schema } = await readHead(given, { limits, signal }));
  } else if (!schema && head.version !== undefined && head.schemaLocation) {
    const request = { kind: 'schema' as const, href: head.schemaLocation, base: baseUrl?.toString() };
    const { content, url } = await requireResource(resolver, request, head);
    ({ schema } = await readHead(content, { baseUrl: url, limits, signal }));
  }
  return schema && describesTables(schema) ? schema : undefined;
}

async function write(staged: StagedTable[], driver: Driver, options: ImportOptions): Promise<ImportSummary> {
  const existing = await driver.tableNames();
  const names = staged.map(({ table }) => table.name);
  // Two tables that differ only in case must not both land in one.
  const nameOf = ({ table: { name } }: StagedTable): string | undefined => {
    const match = matchName(name, existing);
    return match !== undefined && (match === name || !names.includes(match)) ? match : undefined;
  };
  const missing = staged.filter((table) => nameOf(table) === undefined);
  if (missing.length > 0 && options.create === false) {
    const { name } = missing[0].table;
    throw failure('table-not-found', `There is no table "${name}"`, suggest(name, existing, 'tables'));
  }
  if (missing.length > 0) await driver.createTables(await defineTables(missing, driver, options));

  const unordered: Loader[] = [];
  for (const table of staged) {
    const target = (await driver.describeTable(nameOf(table) ?? table.table.name)) as Table;
    unordered.push(new Loader(driver, table, target, options));
  }
  const loaders = inForeignKeyOrder(unordered, ({ target }) => target);
  const keys = new DeferredKeys(driver, loaders);
  await keys.watchDeclared();
  const total = staged.reduce((sum, table) => sum + table.rows.count, 0);
  let rows = 0;
  for (const loader of loaders) {
    const onRows = (count: number): void => {
      rows += count;
      options.onProgress?.({ phase: 'write', table: loader.target.name, rows, total });
    };
    await loader.load(() => keys.relax(loader), onRows);
  }
  await keys.finish();
  for (const loader of loaders) await driver.finishTable(loader.insertion);
  const tables = loaders.map(({ staged, target }) => ({
    name: target.name,
    rows: staged.rows.count,
    created: missing.includes(staged),
  }));
  return { rows, tables };
}
