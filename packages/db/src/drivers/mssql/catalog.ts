import type { Column, Table } from '../../model.js';
import { foreignKeysFrom, keysFrom } from '../catalog.js';
import { parseDefault } from '../defaults.js';
import type { Driver } from '../driver.js';
import { typeOf } from './types.js';

export const TABLES = `
  SELECT name, SCHEMA_NAME(schema_id) AS owner, IIF(schema_id = SCHEMA_ID(), 1, 0) AS own
  FROM sys.tables WHERE is_ms_shipped = 0 ORDER BY name`;

const RESULT = `
  SELECT name, COALESCE(system_type_name, user_type_name) AS type, is_nullable, is_identity_column, is_computed_column,
    error_message
  FROM sys.dm_exec_describe_first_result_set(@p1, @p2, 0) ORDER BY column_ordinal`;

const DEFAULTS = `
  SELECT COL_NAME(parent_object_id, parent_column_id) AS name, definition
  FROM sys.default_constraints WHERE parent_object_id = OBJECT_ID(@p1)`;

const KEYS = `
  SELECT i.index_id, i.is_primary_key, COL_NAME(c.object_id, c.column_id) AS name
  FROM sys.indexes i JOIN sys.index_columns c ON c.object_id = i.object_id AND c.index_id = i.index_id
  WHERE i.object_id = OBJECT_ID(@p1) AND i.is_unique = 1 AND i.has_filter = 0 AND c.key_ordinal > 0
  ORDER BY i.index_id, c.key_ordinal`;

const FOREIGN_KEYS = `
  SELECT k.name, COL_NAME(c.parent_object_id, c.parent_column_id) AS own, OBJECT_NAME(k.referenced_object_id) AS parent,
    COL_NAME(c.referenced_object_id, c.referenced_column_id) AS other, k.delete_referential_action_desc,
    k.update_referential_action_desc, 0 AS deferred
  FROM sys.foreign_keys k JOIN sys.foreign_key_columns c ON c.constraint_object_id = k.object_id
  WHERE k.parent_object_id = OBJECT_ID(@p1) AND k.is_disabled = 0
    AND OBJECT_SCHEMA_NAME(k.referenced_object_id) = SCHEMA_NAME()
  ORDER BY k.object_id, c.constraint_column_id`;

export async function describeResult(driver: Driver, sql: string, declarations: string): Promise<Column[]> {
  const rows = await driver.query(RESULT, [sql, declarations || null]);
  const problem = rows.find((row) => row[5] !== null);
  if (problem) throw new Error(String(problem[5]));
  return rows.map(([name, nativeType, nullable, identity, computed]) => ({
    name: String(name ?? ''),
    ...typeOf(String(nativeType)),
    nativeType: String(nativeType),
    nullable: !!nullable,
    autoIncrement: !!identity,
    generated: !!computed || nativeType === 'timestamp',
  }));
}

export async function describeTable(driver: Driver, name: string): Promise<Table | undefined> {
  const params = [driver.quote(name)];
  const [[id]] = await driver.query(`SELECT COALESCE(OBJECT_ID(@p1, 'U'), OBJECT_ID(@p1, 'V')) AS id`, params);
  if (id === null) return undefined;
  const defaults = new Map((await driver.query(DEFAULTS, params)) as [string, string][]);
  const described = await describeResult(driver, `SELECT * FROM ${driver.quote(name)}`, '');
  const columns = described.map((column) => ({ ...column, ...parseDefault(defaults.get(column.name)) }));
  const keys = keysFrom(await driver.query(KEYS, params));
  return { name, columns, ...keys, foreignKeys: foreignKeysFrom(await driver.query(FOREIGN_KEYS, params)) };
}
