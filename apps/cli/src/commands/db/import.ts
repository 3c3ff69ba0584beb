import { type ImportOptions, importDatabase } from '@xylem/db';
import type { TableMapping } from '@xylem/table';
import { harmless, locate, openInput, type ReadingFlags, stdout, usageError } from '../../shell/index.js';
import { parseColumn, readMapping } from '../convert/table-flags.js';
import { counted, runJob } from './job.js';

interface Flags extends ReadingFlags {
  table?: string;
  upsert?: boolean;
  key?: string[];
  create: boolean;
  batchSize?: number;
  schema?: string;
  records?: string;
  column?: string[];
  ns?: Record<string, string>;
  mapping?: string[];
}

export async function run(url: string, path: string, flags: Flags): Promise<void> {
  // An error about a missing file would print the password.
  if (/^(?:sqlite|postgres(?:ql)?|mysql|mariadb|mssql|sqlserver):/i.test(path)) {
    throw usageError('The database comes before the file: xylem db import URL INPUT');
  }
  const input = await openInput(path, flags);
  const { key, create, batchSize, records, ns: namespaces } = flags;
  const schema = flags.schema === undefined ? undefined : locate(flags.schema);
  const options = {
    ...input.options,
    ...(await targetsOf(flags)),
    key,
    create,
    batchSize,
    schema,
    records,
    namespaces,
  };
  const mode = flags.upsert ? 'upsert' : 'insert';
  const { rows, tables } = await runJob((hooks) => importDatabase(url, input.source, { ...options, mode, ...hooks }));
  const lines = tables.map((t) => `  ${harmless(t.name)}: ${counted(t.rows, 'row')}${t.created ? ' (created)' : ''}\n`);
  stdout.write(`Imported ${counted(rows, 'row')} into ${counted(tables.length, 'table')}\n${lines.join('')}`);
}

async function targetsOf({
  table,
  mapping,
  column,
}: Flags): Promise<Pick<ImportOptions, 'table' | 'columns' | 'mappings'>> {
  const columns = column?.map(parseColumn);
  if (!mapping) return { table, columns };
  const mappings: Record<string, TableMapping> = Object.create(null);
  for (const text of mapping) {
    const [, name = table, path] = /^(?:([^=]+)=)?(.*)$/s.exec(text) as (string | undefined)[];
    if (name === undefined) throw usageError(`Say which table the mapping fills: --mapping TABLE=${path}`);
    if (name in mappings) throw usageError(`The table "${name}" has two mappings`);
    mappings[name] = await readMapping(path as string);
  }
  return { table: table !== undefined && table in mappings ? undefined : table, columns, mappings };
}
