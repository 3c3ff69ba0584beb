import { importDatabase } from '@xylem/db';
import { harmless, locate, openInput, type ReadingFlags, stdout, usageError } from '../../shell/index.js';
import { counted, runJob } from './job.js';

interface Flags extends ReadingFlags {
  table?: string;
  upsert?: boolean;
  key?: string[];
  create: boolean;
  batchSize?: number;
  schema?: string;
}

export async function run(url: string, path: string, flags: Flags): Promise<void> {
  // An error about a missing file would print the password.
  if (/^(?:sqlite|postgres(?:ql)?|mysql|mariadb|mssql|sqlserver):/i.test(path)) {
    throw usageError('The database comes before the file: xylem db import URL INPUT');
  }
  const input = await openInput(path, flags);
  const { table, key, create, batchSize } = flags;
  const schema = flags.schema === undefined ? undefined : locate(flags.schema);
  const options = { ...input.options, table, key, create, batchSize, schema };
  const mode = flags.upsert ? 'upsert' : 'insert';
  const { rows, tables } = await runJob((hooks) => importDatabase(url, input.source, { ...options, mode, ...hooks }));
  const lines = tables.map((t) => `  ${harmless(t.name)}: ${counted(t.rows, 'row')}${t.created ? ' (created)' : ''}\n`);
  stdout.write(`Imported ${counted(rows, 'row')} into ${counted(tables.length, 'table')}\n${lines.join('')}`);
}
