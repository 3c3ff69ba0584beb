import { pathToFileURL } from 'node:url';
import { XmlError } from '@xylem/base';
import { exportDatabase } from '@xylem/db';
import Database from 'libsql';
import { type DatabaseTable, type ExportRequest, MAX_BODY_SIZE } from '../shared/api.js';
import { failure } from '../shared/problems.js';

/** The file is a stranger's: nothing is written, its views get only harmless functions, and memory is bounded. */
const GUARDS = `PRAGMA query_only = ON; PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON;
  PRAGMA temp_store = MEMORY; PRAGMA hard_heap_limit = ${2 ** 30};`;

const TABLES = `SELECT name, type FROM pragma_table_list
  WHERE schema = 'main' AND type <> 'shadow' AND substr(name, 1, 7) <> 'sqlite_' ORDER BY name LIMIT 1000`;

async function reading<T>(path: string, use: (database: Database.Database) => T | Promise<T>): Promise<T> {
  let database: Database.Database | undefined;
  try {
    database = new Database(`${pathToFileURL(path)}?mode=ro&immutable=1`);
    database.exec(GUARDS);
    return await use(database);
  } catch (error) {
    if (error instanceof XmlError) throw error;
    throw failure('bad-database', `SQLite cannot read this file: ${(error as Error).message}`);
  } finally {
    database?.close();
  }
}

export function createDatabase({ path, sql }: { path: string; sql: string }): void {
  const database = new Database(path);
  try {
    database.exec(sql);
  } finally {
    database.close();
  }
}

export function listTables({ path }: { path: string }): Promise<DatabaseTable[]> {
  return reading(path, (database) =>
    (database.prepare(TABLES).all() as { name: string; type: string }[]).map(({ name, type }) => {
      if (type !== 'table') return { name };
      const [count] = database.prepare(`SELECT count(*) AS rows FROM "${name.replaceAll('"', '""')}"`).all();
      return { name, rows: (count as { rows: number }).rows };
    }),
  );
}

export function exportTables({ path, table, columnsAs, xsd, nest }: ExportRequest & { path: string }): Promise<Buffer> {
  return reading(path, async (sqlite) => {
    const tables = table === undefined ? undefined : [table];
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of exportDatabase({ sqlite }, { tables, columnsAs, xsd, nest })) {
      size += chunk.length;
      if (size > MAX_BODY_SIZE) {
        throw failure('result-too-large', 'The export is too large for the workbench', 'Use the command line.');
      }
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  });
}
