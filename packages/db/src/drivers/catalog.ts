import { type ForeignKey, type Table, toAction } from '../model.js';

/** The rows that share their first value, in order. */
function groupRows(rows: unknown[][]): unknown[][][] {
  const groups = new Map<unknown, unknown[][]>();
  for (const row of rows) {
    if (!groups.has(row[0])) groups.set(row[0], []);
    groups.get(row[0])?.push(row);
  }
  return [...groups.values()];
}

export const pluck = (rows: unknown[][], index: number): string[] => rows.map((row) => String(row[index]));

/** Keys from catalog rows of the form [key's id, whether it is primary, column]. */
export function keysFrom(rows: unknown[][]): Pick<Table, 'primaryKey' | 'uniqueKeys'> {
  const keys = groupRows(rows);
  const primary = keys.find((key) => Number(key[0][1]) === 1);
  const uniqueKeys = keys.filter((key) => key !== primary).map((key) => pluck(key, 2));
  return { primaryKey: pluck(primary ?? [], 2), uniqueKeys };
}

/** Foreign keys from catalog rows of the form [name, column, parent, its column, on delete, on update, deferred]. */
export function foreignKeysFrom(rows: unknown[][]): ForeignKey[] {
  return groupRows(rows).map((key) => ({
    name: String(key[0][0]),
    columns: pluck(key, 1),
    parent: String(key[0][2]),
    parentColumns: pluck(key, 3),
    onDelete: toAction(key[0][4]),
    onUpdate: toAction(key[0][5]),
    deferred: Number(key[0][6]) === 1,
  }));
}
