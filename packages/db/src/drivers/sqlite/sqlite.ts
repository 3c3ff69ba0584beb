import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { XmlError } from '@xylem/base';
import { failure, messageOf } from '../../errors.js';
import { type Column, matchName, type Query, type Row, type Table } from '../../model.js';
import { loadClient } from '../address.js';
import { foreignKeysFrom, keysFrom, pluck } from '../catalog.js';
import { parseDefault } from '../defaults.js';
import { Driver, type Insertion, type Selection } from '../driver.js';
import { RowPacker } from './packer.js';
import { refine } from './probe.js';
import { type Connection, readCursor, readRanges, type Statement } from './read.js';
import { acceptsNativeType, binder, typeFor, typeOf } from './types.js';

export async function open(path: string, mode: 'read' | 'write'): Promise<Driver> {
  const refuse = (code: string, reason: string): XmlError =>
    new XmlError('unavailable', { code, message: `Cannot open the SQLite database "${path}": ${reason}` });
  if (path === '' || path === ':memory:') throw refuse('bad-database-url', 'write the path of a file after sqlite:');
  const isNew = !existsSync(path);
  if (isNew && mode === 'read') throw refuse('file-not-found', 'there is no such file');
  if (isNew && !existsSync(dirname(path))) throw refuse('file-not-found', 'its folder does not exist');
  if (!isNew && statSync(path).isDirectory()) throw refuse('connection-failed', 'it is a folder');
  const { default: Database } = await loadClient('libsql', 'SQLite', () => import('libsql'));
  let connection: Connection | undefined;
  try {
    // Neither creates a file nor needs to write one; `ro` would leave the files of a write-ahead log behind.
    const url = `${pathToFileURL(path).href}?mode=${mode === 'read' ? 'rw' : 'rwc'}`;
    connection = new Database(url) as unknown as Connection;
    connection.exec('PRAGMA busy_timeout = 10000; PRAGMA foreign_keys = ON; SELECT 1 FROM sqlite_master LIMIT 1');
  } catch (error) {
    connection?.close();
    throw refuse('connection-failed', messageOf(error));
  }
  const opened = connection;
  return new SqliteDriver(opened, () => {
    opened.close();
    // An import that was rolled back leaves no new, empty database behind.
    if (isNew && statSync(path).size === 0) rmSync(path);
  });
}

export const adopt = (connection: object): Driver => new SqliteDriver(connection as Connection, () => {});

const mayBeLarge = ({ type, length = Number.POSITIVE_INFINITY }: Column): boolean =>
  ['text', 'json', 'binary', 'any'].includes(type) && length > 1000;

const RESULT = 'xylem_result';

/** libsql binds a number as a double, and ends the process on a boolean. */
const bindable = (params: Query['params']): unknown[] =>
  params.map((value) => (typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value));

/** A balanced tree, since SQLite limits the depth of an expression. */
function anyOf(conditions: string[]): string {
  const half = conditions.length >> 1;
  return half === 0 ? conditions[0] : `(${anyOf(conditions.slice(0, half))} OR ${anyOf(conditions.slice(half))})`;
}

class SqliteDriver extends Driver {
  readonly engine = 'sqlite';
  readonly maxParameters = 32_766;
  readonly typeFor = typeFor;
  readonly acceptsNativeType = acceptsNativeType;
  readonly binder = binder;
  readonly #inserts = new Map<string, Statement>();
  #nested = false;

  constructor(
    private readonly connection: Connection,
    private readonly release: () => void,
  ) {
    super();
  }

  #all(sql: string, params: readonly unknown[] = []): unknown[][] {
    return this.connection.prepare(sql).raw().safeIntegers().all(params) as unknown[][];
  }

  async query(sql: string, params?: readonly unknown[]): Promise<unknown[][]> {
    if (sql.startsWith('SELECT')) return this.#all(sql, params);
    this.connection.exec(sql);
    return [];
  }

  async begin(mode: 'read' | 'write'): Promise<void> {
    this.#nested = this.connection.inTransaction;
    await this.query(this.#nested ? 'SAVEPOINT xylem' : mode === 'read' ? 'BEGIN' : 'BEGIN IMMEDIATE');
  }

  async commit(): Promise<void> {
    await (this.#nested ? this.savepoint('release', 'xylem') : this.query('COMMIT'));
  }

  async rollback(): Promise<void> {
    await (this.#nested ? this.savepoint('undo', 'xylem') : this.query('ROLLBACK'));
  }

  async close(): Promise<void> {
    this.release();
  }

  #names(type: string): string[] {
    const sql = `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = ? AND name NOT GLOB 'sqlite_*'`;
    return pluck(this.#all(`${sql} ORDER BY name`, [type]), 0);
  }

  async tableNames(): Promise<string[]> {
    return this.#names('table');
  }

  async omissions(): Promise<string[]> {
    return this.#names('virtual').map((name) => `the virtual table "${name}"`);
  }

  #columnRows(table: string): unknown[][] {
    const sql = 'SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(?) WHERE hidden <> 1';
    return this.#all(sql, [table]);
  }

  #primaryKey(table: string): string[] {
    return pluck(this.#all('SELECT name FROM pragma_table_xinfo(?) WHERE pk > 0 ORDER BY pk', [table]), 0);
  }

  async describeTable(name: string): Promise<Table | undefined> {
    const rows = this.#columnRows(name);
    if (rows.length === 0) return undefined;
    const primaryKey = this.#primaryKey(name);
    const columns = rows.map(([column, declared, notNull, fallback, key, hidden]): Column => {
      // ANY converts nothing in a STRICT table, as no type at all does in an ordinary one.
      const nativeType = /^ANY$/i.test(String(declared)) ? '' : String(declared);
      return {
        name: String(column),
        ...typeOf(nativeType),
        ...parseDefault(fallback),
        nativeType,
        nullable: !notNull && !key,
        autoIncrement: primaryKey.length === 1 && !!key && /^INTEGER$/i.test(nativeType),
        generated: !!hidden,
      };
    });
    const uniques = this.#all(
      `SELECT l.name, 0, i.name FROM pragma_index_list(?) l, pragma_index_info(l.name) i
       WHERE l."unique" AND NOT l.partial AND l.origin <> 'pk'
         AND NOT EXISTS (SELECT 1 FROM pragma_index_info(l.name) WHERE name IS NULL)
       ORDER BY l.seq DESC, i.seqno`,
      [name],
    );
    return { name, columns, ...keysFrom(uniques), primaryKey, foreignKeys: this.#foreignKeys(name) };
  }

  /** SQLite reports a reference as it was written: in any case, and without columns if it means the primary key. */
  #foreignKeys(table: string): Table['foreignKeys'] {
    const rows = this.#all(
      `SELECT id, "from", "table", coalesce("to", ''), on_delete, on_update,
         (SELECT sql LIKE '%DEFERRED%' FROM sqlite_master WHERE type = 'table' AND name = ?)
       FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq`,
      [table, table],
    );
    return foreignKeysFrom(rows).map((key) => {
      const parent = matchName(key.parent, this.#names('table')) ?? key.parent;
      const names = pluck(this.#columnRows(parent), 0);
      const written = key.parentColumns.map((column) => matchName(column, names) ?? column);
      return { ...key, parent, parentColumns: written[0] === '' ? this.#primaryKey(parent) : written };
    });
  }

  async describeQuery({ sql, params }: Query): Promise<Column[]> {
    const columns = this.connection.prepare(sql).columns();
    // SQLite would take a parameter without a value as NULL.
    const program = this.#all(`EXPLAIN ${sql}`).filter((step) => step[1] === 'Variable');
    const needed = Math.max(0, ...program.map((step) => Number(step[2])));
    if (needed > params.length) {
      throw failure('bad-option', `The query has ${needed} parameters, but values for ${params.length} were given`);
    }
    return columns.map(({ name, type }) => ({ name, ...typeOf(type ?? ''), nativeType: type ?? '', nullable: true }));
  }

  async refine(columns: Column[], source: string | Query): Promise<Column[]> {
    const isTable = typeof source === 'string';
    if (!isTable) this.#keepResult(source, columns);
    const from = this.quote(isTable ? source : RESULT);
    const expressions = columns.map(({ name }, i) => (isTable ? this.quote(name) : `c${i}`));
    return refine(columns, expressions, (conditions, isSample) => {
      const tests = conditions.map((condition) => `count(*) FILTER (WHERE ${condition})`);
      const rows = isSample ? `(SELECT * FROM ${from} LIMIT 100)` : from;
      return this.#all(`SELECT ${tests} FROM ${rows} WHERE ${anyOf(conditions)}`)[0].map(Boolean);
    });
  }

  /** A query runs once, into a temporary table that ends with the snapshot. As a subquery, it can only be a SELECT. */
  #keepResult({ sql, params }: Query, columns: Column[]): void {
    this.connection.exec(`CREATE TEMP TABLE ${RESULT} (${columns.map((_, i) => `c${i}`)})`);
    this.connection.prepare(`INSERT INTO temp.${RESULT} SELECT * FROM (\n${sql}\n)`).run(bindable(params));
  }

  async *select({ columns, expressions, rest, wholeTable }: Selection): AsyncGenerator<Row[]> {
    const packer = new RowPacker(columns, expressions, String(this.#all('PRAGMA encoding')[0][0]));
    const sized = expressions.filter((_, i) => mayBeLarge(columns[i]));
    const batches =
      wholeTable !== undefined && this.#hasRowIds(wholeTable, columns)
        ? readRanges(this.connection, packer, `${this.quote(wholeTable)} t1`, sized)
        : readCursor(this.connection, packer, rest);
    for (const rows of batches) {
      yield rows;
      await setImmediate();
    }
  }

  #hasRowIds(table: string, columns: Column[]): boolean {
    const found = this.#all(`SELECT type = 'table' AND NOT wr FROM pragma_table_list(?)`, [table]);
    return found.length === 1 && !!found[0][0] && !columns.some(({ name }) => name.toLowerCase() === '_rowid_');
  }

  selectQuery(_query: Query, columns: Column[]): AsyncIterable<Row[]> {
    const expressions = columns.map((_, i) => `c${i}`);
    return this.select({ columns, expressions, rest: `FROM ${RESULT} ORDER BY rowid`, wholeTable: RESULT });
  }

  override async createTables(tables: Table[]): Promise<void> {
    for (const table of tables) await this.query(this.createStatement(table, table.foreignKeys));
  }

  insertStatement(insertion: Insertion, rowCount: number): string {
    const { table, columns } = insertion;
    // OR ABORT overrides a table's own ON CONFLICT clause, which could drop or replace rows in silence.
    const head = `INSERT OR ABORT INTO ${this.quote(table.name)} (${this.list(columns.map(({ name }) => name))})`;
    return `${head} ${this.valuesClause(columns, rowCount)}${this.conflictClause(insertion)}`;
  }

  override async insert(sql: string, params: unknown[]): Promise<void> {
    if (!this.#inserts.has(sql)) this.#inserts.set(sql, this.connection.prepare(sql));
    this.#inserts.get(sql)?.run(params);
    await setImmediate();
  }

  isRowError(error: unknown): boolean {
    return /^SQLITE_(?:CONSTRAINT|MISMATCH|TOOBIG)/.test(String((error as { code?: string }).code));
  }

  isForeignKeyError(error: unknown): boolean {
    return (error as { code?: string }).code === 'SQLITE_CONSTRAINT_FOREIGNKEY';
  }

  async deferKeys(): Promise<() => Promise<unknown>> {
    // It lapses with the transaction. Turning it off any sooner would make SQLite forget the open violations.
    await this.query('PRAGMA defer_foreign_keys = ON');
    return async () => {};
  }
}
