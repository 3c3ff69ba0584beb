import type { ColumnFacts, Driver } from '../drivers/driver.js';
import { type JobOptions, warn } from '../job.js';
import { type Column, columnOf, isInteger, keysOf, matchName, sameColumns, type Table } from '../model.js';
import { digitsOf, NUMBER, trimZeros } from '../values/numbers.js';
import type { StagedTable } from './staged.js';

interface Facts extends ColumnFacts {
  hasZone: boolean;
}

/** Reads the rows once, to learn what their columns must hold. */
async function gatherFacts({ table, rows }: StagedTable): Promise<Facts[]> {
  const keys = [...keysOf(table), ...table.foreignKeys.map((key) => key.columns)];
  const all = table.columns.map(({ name }) => {
    const keyWidth = Math.max(0, ...keys.filter((key) => key.includes(name)).map((key) => key.length));
    return {
      keyWidth,
      maxLength: 0,
      wholeDigits: 0,
      fractionDigits: 0,
      hasNaN: false,
      hasInfinity: false,
      hasZone: false,
    };
  });
  for await (const batch of rows.batches()) {
    for (const [i, column] of table.columns.entries()) {
      for (const [, , values] of batch) if (values[i] !== null) note(all[i], values[i], column);
    }
  }
  return all;
}

function note(facts: Facts, value: string, { type }: Column): void {
  facts.maxLength = Math.max(facts.maxLength, value.length);
  if (type === 'real' || type === 'double') {
    facts.hasNaN ||= value.includes('NaN');
    facts.hasInfinity ||= value.includes('INF');
  } else if (type === 'decimal' && NUMBER.test(value.trim())) {
    const { whole, fraction } = digitsOf(value.trim());
    facts.wholeDigits = Math.max(facts.wholeDigits, whole.length);
    facts.fractionDigits = Math.max(facts.fractionDigits, fraction.length);
  } else if (type === 'date' || type.startsWith('time')) {
    facts.fractionDigits = Math.max(facts.fractionDigits, trimZeros(/\.(\d+)/.exec(value)?.[1] ?? '').length);
    facts.hasZone ||= /(?:Z|[+-]\d\d:\d\d)\s*$/.test(value);
  }
}

/** The definitions of the missing tables, in the types of the driver's engine. */
export async function defineTables(missing: StagedTable[], driver: Driver, options: JobOptions): Promise<Table[]> {
  const tables: Table[] = [];
  for (const staged of missing) tables.push(await defineTable(staged, driver, options));
  const existing = await driver.tableNames();
  for (const [i, table] of tables.entries()) {
    for (const key of missing[i].table.foreignKeys) {
      const name = matchName(key.parent, existing);
      const parent = tables.find((other) => other.name === key.parent) ?? (name && (await driver.describeTable(name)));
      if (!parent || !keysOf(parent).some((columns) => sameColumns(columns, key.parentColumns))) {
        const message = `"${table.name}" is created without its foreign key to "${key.parent}", which has no such key here`;
        warn(options, 'key-not-created', message);
        continue;
      }
      table.foreignKeys.push({ ...key, parent: parent.name });
      // SQLite and PostgreSQL compare across types; the others want both ends of a key declared alike.
      if (driver.engine === 'sqlite' || (missing[i].engine === driver.engine && !name)) continue;
      for (const [at, own] of key.columns.entries()) {
        const { type, nativeType = '' } = columnOf(parent, key.parentColumns[at]);
        const column = columnOf(table, own);
        const differs =
          driver.engine !== 'postgres' || (column.type !== type && !(isInteger(type) && isInteger(column.type)));
        if (differs && driver.acceptsNativeType(nativeType)) Object.assign(column, { type, nativeType });
      }
    }
  }
  return tables;
}

async function defineTable(staged: StagedTable, driver: Driver, options: JobOptions): Promise<Table> {
  const { table } = staged;
  const isNative = ({ nativeType }: Column): boolean =>
    staged.engine === driver.engine && nativeType !== undefined && driver.acceptsNativeType(nativeType);
  const facts = table.columns.every(isNative) ? [] : await gatherFacts(staged);
  const columns = table.columns.map((source, i): Column => {
    const isKey = table.primaryKey.includes(source.name);
    const column = {
      ...source,
      nullable: source.nullable && !(isKey && driver.engine !== 'sqlite'),
      autoIncrement: source.autoIncrement && isInteger(source.type) && isKey && table.primaryKey.length === 1,
    };
    if (isNative(source)) return column;
    if (column.type === 'timestamp' && facts[i].hasZone) column.type = 'timestamptz';
    const losesZone = facts[i].hasZone && column.type !== 'timestamptz';
    const nativeType = losesZone ? undefined : driver.typeFor(column, facts[i]);
    if (nativeType !== undefined) return { ...column, nativeType };
    const what = column.type === 'any' ? 'values of several types' : `all its ${column.type} values`;
    const message = `"${table.name}"."${column.name}" is created as text, since no other type here holds ${what} unchanged`;
    warn(options, 'column-as-text', message);
    const text: Column = { name: column.name, nullable: column.nullable, type: 'text' };
    return { ...text, nativeType: driver.typeFor(text, facts[i]) };
  });
  return { ...table, columns, foreignKeys: [] };
}
