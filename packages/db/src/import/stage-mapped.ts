import type { Source } from '@xylem/base';
import { type ParseOptions, readBytes } from '@xylem/io';
import { type ColumnType, openTable, type TableOptions } from '@xylem/table';
import { failure, suggest } from '../errors.js';
import { matchName, type TypeName } from '../model.js';
import { Spool, type SpoolFile } from '../spool.js';
import type { ImportOptions } from './options.js';
import type { SourceColumn, StagedRow, StagedTable } from './staged.js';

const TYPES: Record<ColumnType, TypeName> = {
  string: 'text',
  boolean: 'boolean',
  integer: 'bigint',
  decimal: 'decimal',
  double: 'double',
  date: 'date',
  time: 'time',
  dateTime: 'timestamp',
  base64Binary: 'binary',
};

export const asksForMapping = ({ records, columns, mappings }: ImportOptions): boolean =>
  records !== undefined || columns !== undefined || mappings !== undefined;

/** Reads any XML as tables. */
export async function stageMapped(
  given: Source,
  parsing: ParseOptions,
  file: SpoolFile,
  options: ImportOptions,
): Promise<StagedTable[]> {
  const { table, records, columns, namespaces, schema, mappings = {} } = options;
  const jobs = Object.entries(mappings).map(([name, mapping]): [string, TableOptions] => [name, { mapping }]);
  if (table !== undefined) jobs.push([table, { records, columns }]);
  if (table === undefined && (jobs.length === 0 || records !== undefined || columns !== undefined)) {
    throw failure('bad-option', 'Records and columns need a table to go into', 'Name it: --table NAME.');
  }
  if (table !== undefined && Object.hasOwn(mappings, table))
    throw failure('bad-option', `The table "${table}" is mapped twice`);
  const isRereadable = typeof given === 'string' || given instanceof Uint8Array || given instanceof URL;
  const source = jobs.length === 1 || isRereadable ? given : await readBytes(given, parsing);

  const staged: StagedTable[] = [];
  let count = 0;
  for (const [name, own] of jobs) {
    const flat = await openTable(source, { ...parsing, ...own, namespaces, schema });
    const fields = flat.columns.map(
      ({ name, type, scale }): SourceColumn => ({
        name,
        type: TYPES[type],
        scale,
        nullable: true,
        isUntyped: type === 'string',
      }),
    );
    const rows = new Spool<StagedRow>(file);
    let fileName: string | undefined;
    for await (const batch of flat.batches()) {
      for (const { line = 0, column = 0, values } of batch) {
        for (const [i, field] of fields.entries()) settle(field, values, i);
        rows.add([line, column, values]);
      }
      await rows.flush();
      fileName = batch[0].file;
      count += batch.length;
      options.onProgress?.({ phase: 'read', rows: count });
    }
    const names = fields.map((field) => field.name);
    const primaryKey = (options.key ?? []).map((key) => {
      const found = matchName(key, names);
      if (found === undefined)
        throw failure('bad-option', `The key "${key}" is not a column`, suggest(key, names, 'columns'));
      fields[names.indexOf(found)].nullable = false;
      return found;
    });
    staged.push({
      table: { name, columns: fields, primaryKey, uniqueKeys: [], foreignKeys: [] },
      rows,
      file: fileName,
    });
  }
  return staged;
}

function settle(field: SourceColumn, values: (string | null)[], i: number): void {
  if (values[i] === '' && field.type !== 'text' && field.type !== 'binary') values[i] = null;
  // XSD's integers have no limit.
  if (field.type === 'bigint' && /^[+-]?\d{19,}$/.test(values[i] ?? '')) {
    const value = BigInt(values[i] as string);
    if (BigInt.asIntN(64, value) !== value) Object.assign(field, { type: 'decimal', scale: 0 });
  }
}
