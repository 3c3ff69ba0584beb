import { columnOf, type ForeignKey, type Table } from '../model.js';
import type { Driver, Selection } from './driver.js';

/** The foreign key's values in the rows that refer to nothing. */
export function orphansOf(driver: Driver, table: Table, { columns, parent, parentColumns }: ForeignKey): Selection {
  const expressions = columns.map((name) => `c.${driver.quote(name)}`);
  const link = expressions.map((c, i) => `p.${driver.quote(parentColumns[i])} = ${c}`).join(' AND ');
  const conditions = [
    ...expressions.map((c) => `${c} IS NOT NULL`),
    `NOT EXISTS (SELECT 1 FROM ${driver.relation(parent)} p WHERE ${link})`,
  ];
  const rest = `FROM ${driver.relation(table.name)} c WHERE ${conditions.join(' AND ')}`;
  return { columns: columns.map((name) => columnOf(table, name)), expressions, rest };
}

export async function countOrphans(driver: Driver, table: Table, key: ForeignKey): Promise<number> {
  return Number((await driver.query(`SELECT COUNT(*) AS n ${orphansOf(driver, table, key).rest}`))[0][0]);
}
