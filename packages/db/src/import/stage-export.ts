import { type Position, type Source, XmlError } from '@xylem/base';
import { type ParseOptions, parseInSteps } from '@xylem/io';
import type { Driver } from '../drivers/driver.js';
import { failure, suggest } from '../errors.js';
import { type Engine, FORMAT_VERSION, matchName } from '../model.js';
import { Spool, type SpoolFile } from '../spool.js';
import { decodeName, encodeName } from '../values/escapes.js';
import type { Head, SchemaNode } from './head.js';
import type { ImportOptions } from './options.js';
import { RowSink } from './row-sink.js';
import { own } from './schema-columns.js';
import { emptyShape, type RowShape, shapesOf } from './schema-tables.js';
import { invalid, type StagedTable } from './staged.js';

export interface ExportDocument {
  source: Source;
  parsing: ParseOptions;
  head: Head;
  schema: SchemaNode | undefined;
}

/** Reads the rows of an export or a DataSet. Without a schema, the database's own tables say what to expect. */
export async function stageExport(
  { source, parsing, head, schema }: ExportDocument,
  driver: Driver,
  file: SpoolFile,
  options: ImportOptions,
): Promise<StagedTable[]> {
  const version = head.version ?? (schema && own(schema, 'version'));
  if (version !== undefined && version !== FORMAT_VERSION) {
    const message = `This export has format version ${version}, and this release reads version ${FORMAT_VERSION}`;
    throw new XmlError('failure', { code: 'unknown-version', message, file: head.file, hint: 'Update Xylem.' });
  }
  const shapes = schema ? shapesOf(schema) : await shapesOfDatabase(driver, options.table);
  const engine = schema && (own(schema, 'engine') as Engine | undefined);
  const staged = new Map<RowShape, StagedTable>();
  for (const shape of schema ? choose([...shapes.values()], options.table) : shapes.values()) {
    staged.set(shape, { table: shape.table, rows: new Spool(file), engine, file: head.file });
  }

  // In an export a column without any value is NULL; other writers may just not know of it.
  const isForeign = !schema && version === undefined;
  if (isForeign) for (const { table } of shapes.values()) for (const column of table.columns) column.isAbsent = true;

  let rowName: string | undefined;
  const shapeOf = (name: string, at: Position): RowShape => {
    // Without a schema, a chosen table takes the rows whatever they are called.
    const isChosen = !schema && options.table !== undefined;
    rowName ??= name;
    const shape = isChosen && name === rowName ? [...shapes.values()][0] : shapes.get(name);
    if (shape) return shape;
    if (schema) throw invalid('unknown-table', `The schema has no table for <${name}>`, at);
    const message = `The document has no schema, and the database has no table "${decodeName(name)}" for this element`;
    const hint = 'Give the schema of the export with --schema; for other XML, name a table to fill with --table.';
    throw new XmlError('failure', {
      code: 'unknown-table',
      message,
      hint,
      file: at.file,
      line: at.line,
      column: at.column,
    });
  };
  let rows = 0;
  const sink = new RowSink(
    {
      shapeOf,
      add(shape, row) {
        staged.get(shape)?.rows.add(row);
        rows++;
        if (isForeign) for (const [i, column] of shape.table.columns.entries()) column.isAbsent &&= row[2][i] === null;
      },
    },
    version !== undefined,
  );
  for await (const _ of parseInSteps(source, sink, parsing)) {
    for (const table of staged.values()) await table.rows.flush();
    options.onProgress?.({ phase: 'read', rows });
  }
  return [...staged.values()].filter((table) => schema || table.rows.count > 0);
}

/** The one table of a document takes the chosen name; among several, the name picks one. */
function choose(shapes: RowShape[], name: string | undefined): RowShape[] {
  if (name === undefined) return shapes;
  if (shapes.length === 1) {
    const { table } = shapes[0];
    for (const key of table.foreignKeys) key.parent = name;
    table.name = name;
    return shapes;
  }
  const names = shapes.map(({ table }) => table.name);
  const found = matchName(name, names);
  if (found !== undefined) return [shapes[names.indexOf(found)]];
  throw failure('table-not-found', `The document has no table "${name}"`, suggest(name, names, 'tables'));
}

async function shapesOfDatabase(driver: Driver, only: string | undefined): Promise<Map<string, RowShape>> {
  const names = await driver.tableNames();
  const shapes = new Map<string, RowShape>();
  for (const name of only === undefined ? names : [matchName(only, names) ?? only]) {
    const table = await driver.describeTable(name);
    if (!table) {
      const hint = 'Create it first, or give the schema of the export with --schema.';
      throw failure(
        'table-not-found',
        `There is no table "${name}", and the document has no schema to make it from`,
        hint,
      );
    }
    const columns = table.columns.map(({ name }) => ({ name, type: 'any' as const, nullable: true }));
    const indexes = new Map(columns.map(({ name }, i) => [encodeName(name), i]));
    const shape = { ...emptyShape({ ...table, columns }), attributes: indexes, elements: indexes, children: shapes };
    shapes.set(encodeName(name), shape);
  }
  return shapes;
}
