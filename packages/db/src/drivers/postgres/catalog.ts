import type { Column, Table } from '../../model.js';
import { foreignKeysFrom, keysFrom } from '../catalog.js';
import { parseDefault } from '../defaults.js';
import type { Driver } from '../driver.js';
import { typeOf } from './types.js';

export const TABLES = `
  SELECT c.relname, n.nspname, (n.nspname = current_schema())::int
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition AND n.nspname !~ '^(pg_|information_schema$)'
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
  ORDER BY 1`;

const COLUMNS = `
  SELECT a.attname,
    CASE t.typtype WHEN 'd' THEN format_type(t.typbasetype, t.typtypmod) ELSE format_type(a.atttypid, a.atttypmod) END,
    a.attnotnull, pg_get_expr(d.adbin, d.adrelid), a.attidentity, a.attgenerated
  FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_attrdef d ON d.adrelid = a.attrelid AND d.adnum = a.attnum
  WHERE a.attrelid = $1 AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum`;

const KEYS = `
  SELECT i.indexrelid, i.indisprimary::int, a.attname
  FROM pg_index i, unnest(i.indkey::int2[]) WITH ORDINALITY k(attnum, n), pg_attribute a
  WHERE i.indrelid = $1 AND i.indisunique AND i.indisvalid AND i.indpred IS NULL AND i.indexprs IS NULL
    AND k.n <= i.indnkeyatts AND a.attrelid = i.indrelid AND a.attnum = k.attnum
  ORDER BY i.indexrelid, k.n`;

const action = (column: string): string =>
  `CASE ${column} WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' WHEN 'r' THEN 'RESTRICT' END`;

const FOREIGN_KEYS = `
  SELECT c.conname, a.attname, p.relname, b.attname, ${action('c.confdeltype')}, ${action('c.confupdtype')},
    c.condeferred::int
  FROM pg_constraint c, unnest(c.conkey, c.confkey) WITH ORDINALITY k(own, other, n), pg_class p,
    pg_attribute a, pg_attribute b
  WHERE c.conrelid = $1 AND c.contype = 'f' AND c.conparentid = 0 AND p.oid = c.confrelid AND pg_table_is_visible(p.oid)
    AND a.attrelid = c.conrelid AND a.attnum = k.own AND b.attrelid = c.confrelid AND b.attnum = k.other
  ORDER BY c.oid, k.n`;

export async function describeRelation(driver: Driver, name: string, oid: unknown): Promise<Table> {
  const rows = await driver.query(COLUMNS, [oid]);
  const columns = rows.map(
    ([column, nativeType, notNull, fallback, identity, generated]): Column => ({
      name: String(column),
      ...typeOf(String(nativeType)),
      ...(generated ? {} : parseDefault(fallback)),
      nativeType: String(nativeType),
      nullable: notNull === 'f',
      autoIncrement: !!identity || String(fallback).startsWith('nextval('),
      generated: !!generated,
    }),
  );
  const keys = keysFrom(await driver.query(KEYS, [oid]));
  return { name, columns, ...keys, foreignKeys: foreignKeysFrom(await driver.query(FOREIGN_KEYS, [oid])) };
}
