import { columnOf, type ForeignKey, type Table } from '../model.js';
import type { Driver, Selection } from './driver.js';

type Comparison = (parent: string, child: string) => string;

const equal: Comparison = (parent, child) => `${parent} = ${child}`;

/** SQLite's "=" converts types and applies collations. The first term is there to use the index. */
export const identicalInSqlite: Comparison = (p, c) =>
  `${p} = ${c} AND ${p} = ${c} COLLATE BINARY AND typeof(${p}) = typeof(${c})`;

/** The foreign key's values in the rows that refer to nothing. */
export function orphansOf(driver: Driver, table: Table, key: ForeignKey, compare: Comparison = equal): Selection {
  const { columns, parent, parentColumns } = key;
  const expressions = columns.map((name) => `c.${driver.quote(name)}`);
  const link = expressions.map((c, i) => compare(`p.${driver.quote(parentColumns[i])}`, c)).join(' AND ');
  const conditions = [
    ...expressions.map((c) => `${c} IS NOT NULL`),
    `NOT EXISTS (SELECT 1 FROM ${driver.relation(parent)} p WHERE ${link})`,
  ];
  const rest = `FROM ${driver.relation(table.name)} c WHERE ${conditions.join(' AND ')}`;
  return { columns: columns.map((name) => columnOf(table, name)), expressions, rest };
}

export async function countOrphans(
  driver: Driver,
  table: Table,
  key: ForeignKey,
  compare?: Comparison,
): Promise<number> {
  return Number((await driver.query(`SELECT COUNT(*) AS n ${orphansOf(driver, table, key, compare).rest}`))[0][0]);
}
