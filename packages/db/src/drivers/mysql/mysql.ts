import type { Connection, FieldPacket, Pool, PoolConnection, QueryOptions, ResultSetHeader } from 'mysql2';
import { failure } from '../../errors.js';
import type { Column, Query, Row, Table } from '../../model.js';
import { type Address, connectionError, loadClient } from '../address.js';
import { pluck } from '../catalog.js';
import { Driver, type Insertion, type Selection } from '../driver.js';
import { pullBatches, readRows } from '../rows.js';
import { describeField, describeTable, OF_TABLE, UTC_MARK } from './catalog.js';
import { acceptsNativeType, binder, isSpatial, misfit, needsNumber, readerFor, typeFor } from './types.js';

export async function open(address: Address): Promise<Driver> {
  const { default: mysql } = await loadClient('mysql2', 'MySQL', () => import('mysql2'));
  if (!address.database)
    throw failure('bad-database-url', 'The URL names no database', 'Write mysql://USER@HOST/NAME.');
  try {
    const connection = mysql.createConnection({
      uri: address.url.href,
      password: address.password,
      charset: 'utf8mb4',
    });
    // A lost connection also fails the statement that is running, or the next.
    connection.on('error', () => {});
    await new Promise<void>((resolve, reject) => connection.connect((error) => (error ? reject(error) : resolve())));
    return new MysqlDriver(connection, 'own');
  } catch (error) {
    throw connectionError(address, 'MySQL', error);
  }
}

export async function adopt(given: object): Promise<Driver> {
  // The promise API wraps the objects that can stream.
  const { pool, connection } = given as { pool?: object; connection?: object };
  const core = connection ?? pool ?? given;
  if (!('getConnection' in core)) return new MysqlDriver(core as Connection, 'lent');
  return new Promise((resolve, reject) =>
    (core as Pool).getConnection((error, taken) => (error ? reject(error) : resolve(new MysqlDriver(taken, 'pooled')))),
  );
}

/** Overrides all settings of the caller's connection that change how values are read. */
const EXACT = {
  rowsAsArray: true,
  nestTables: false,
  namedPlaceholders: false,
  supportBigNumbers: true,
  bigNumberStrings: true,
  decimalNumbers: false,
  dateStrings: true,
  jsonStrings: true,
};
const IN_TRANSACTION = 1;
const SETTINGS = ['time_zone', 'sql_mode', 'foreign_key_checks', 'net_write_timeout'];

class MysqlDriver extends Driver {
  readonly engine = 'mysql';
  readonly maxParameters = 65_535;
  readonly typeFor = typeFor;
  readonly binder = binder;
  readonly #created: string[] = [];
  readonly #prepared = new Set<string>();
  #savedSettings: unknown[] | undefined;
  #collations = new Set<string>();
  #nested = false;
  #writing = false;
  #isMariaDb = false;

  constructor(
    private readonly connection: Connection,
    private readonly ownership: 'own' | 'lent' | 'pooled',
  ) {
    super();
  }

  #options(sql: string): QueryOptions {
    // mysql2 prefers the connection's own conversion function to anything but another function.
    const isCast = typeof this.connection.config.typeCast === 'function';
    return { sql, ...EXACT, typeCast: isCast ? (_field, next) => next() : true };
  }

  /** With parameters the statement is prepared, so that the server binds them. */
  #run(sql: string, params?: readonly unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const done = (error: unknown, result: unknown): void => (error ? reject(error) : resolve(result));
      if (params) this.#prepared.add(sql);
      if (params) this.connection.execute(this.#options(sql), params as string[], done);
      else this.connection.query(this.#options(sql), done);
    });
  }

  async query(sql: string, params?: readonly unknown[]): Promise<unknown[][]> {
    const result = await this.#run(sql, params);
    return Array.isArray(result) ? result : [];
  }

  acceptsNativeType(nativeType: string): boolean {
    return acceptsNativeType(nativeType, this.#collations);
  }

  override quote(name: string): string {
    return `\`${name.replaceAll('`', '``')}\``;
  }

  async begin(mode: 'read' | 'write'): Promise<void> {
    this.#writing = mode === 'write';
    this.#nested = (((await this.#run('DO 0')) as ResultSetHeader).serverStatus & IN_TRANSACTION) !== 0;
    const [[version, charset, ...settings]] = await this.query(
      `SELECT VERSION(), @@character_set_connection, ${SETTINGS.map((name) => `@@${name}`)}`,
    );
    if (charset !== 'utf8mb4') {
      const message = `The connection uses the character set ${charset}, which cannot carry all text`;
      throw failure('bad-option', message, `Connect with charset: 'utf8mb4'.`);
    }
    this.#isMariaDb = String(version).includes('MariaDB');
    this.#savedSettings = settings;
    // The server gives up on a reader that pauses for longer than net_write_timeout.
    await this.query(`SET time_zone = '+00:00', net_write_timeout = 3600`);
    if (this.#writing)
      await this.query(`SET sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'`);
    if (this.#writing) this.#collations = new Set(pluck(await this.query('SHOW COLLATION'), 0));
    if (this.#nested) return this.savepoint('set', 'xylem');
    await this.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    await this.query(this.#writing ? 'START TRANSACTION' : 'START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY');
  }

  async commit(): Promise<void> {
    await (this.#nested ? this.savepoint('release', 'xylem') : this.query('COMMIT'));
  }

  async rollback(): Promise<void> {
    await (this.#nested ? this.savepoint('undo', 'xylem') : this.query('ROLLBACK'));
    if (this.#created.length === 0) return;
    await this.query('SET foreign_key_checks = 0');
    await this.query(`DROP TABLE ${this.list(this.#created)}`);
  }

  async close(): Promise<void> {
    if (this.ownership === 'own') return new Promise((resolve) => this.connection.end(() => resolve()));
    try {
      const [zone, mode, checks, timeout] = this.#savedSettings ?? [];
      const numbers = `foreign_key_checks = ${Number(checks)}, net_write_timeout = ${Number(timeout)}`;
      if (this.#savedSettings) await this.query(`SET time_zone = ?, sql_mode = ?, ${numbers}`, [zone, mode]);
      for (const sql of this.#prepared) this.connection.unprepare(this.#options(sql) as never);
    } finally {
      if (this.ownership === 'pooled') (this.connection as PoolConnection).release();
    }
  }

  async tableNames(): Promise<string[]> {
    const sql = `SELECT TABLE_NAME FROM information_schema.TABLES
      WHERE TABLE_SCHEMA = DATABASE() AND TABLE_TYPE IN ('BASE TABLE', 'SYSTEM VERSIONED')`;
    return pluck(await this.query(sql), 0).sort();
  }

  async omissions(): Promise<string[]> {
    return [];
  }

  async describeTable(name: string): Promise<Table | undefined> {
    if (this.#writing) await this.#requireTransactions(name);
    return describeTable(this, name, this.#isMariaDb);
  }

  async #requireTransactions(name: string): Promise<void> {
    const [found] = await this.query(
      `SELECT ENGINE FROM information_schema.TABLES JOIN information_schema.ENGINES USING (ENGINE)
       WHERE ${OF_TABLE} AND TRANSACTIONS <> 'YES'`,
      [name],
    );
    if (!found) return;
    const message = `The table "${name}" uses ${found[0]}, which could not undo a failed import`;
    throw failure('not-transactional', message, `Run: ALTER TABLE ${this.quote(name)} ENGINE = InnoDB`);
  }

  async describeQuery({ sql, params }: Query): Promise<Column[]> {
    // Only the values of the parameters settle the types, so the query is run, for no rows.
    const empty = `SELECT * FROM (\n${sql}\n) q LIMIT 0`;
    this.#prepared.add(empty);
    const fields = await new Promise<FieldPacket[]>((resolve, reject) =>
      this.connection.execute(this.#options(empty), bindable(params), (error, _rows, fields) =>
        error ? reject(error) : resolve(fields),
      ),
    );
    return fields.map(describeField);
  }

  refine(columns: Column[], source: string | Query): Promise<Column[]> {
    const bound = typeof source === 'string' ? source : { ...source, params: bindable(source.params) };
    return this.demoteMisfits(columns, bound, misfit);
  }

  select({ columns, expressions, rest }: Selection): AsyncIterable<Row[]> {
    // mysql2 refuses a result whose column is named `__proto__`.
    const list = expressions.map((c, i) => `${isSpatial(columns[i]) ? `CAST(${c} AS BINARY)` : c} AS v${i}`);
    return this.selectQuery({ sql: `SELECT ${list} ${rest}`, params: [] }, columns);
  }

  async *selectQuery({ sql, params }: Query, columns: Column[]): AsyncGenerator<Row[]> {
    const { connection } = this;
    const readers = columns.map(readerFor);
    let detach = (): unknown => undefined;
    this.#prepared.add(sql);
    const batches = pullBatches((onRow, onEnd) => {
      // A statement without a callback is not told when the connection is lost.
      connection.on('error', onEnd);
      detach = () => connection.off('error', onEnd);
      const command = connection.execute(this.#options(sql), bindable(params));
      command.on('result', onRow as never);
      command.on('error', onEnd);
      command.on('end', onEnd);
      // The protocol cannot stop a result, so on the caller's connection the rest is read and dropped.
      const cancel = (): void => {
        if (this.ownership !== 'own') return;
        connection.destroy();
        onEnd();
      };
      return { pause: () => connection.pause(), resume: () => connection.resume(), cancel };
    });
    try {
      for await (const rows of batches) yield readRows(rows, readers);
    } finally {
      detach();
    }
  }

  /** Every CREATE TABLE commits, so the tables are made before the first row is written, and `rollback` drops them. */
  override async createTables(tables: Table[]): Promise<void> {
    if (this.#nested) {
      const message = `The table "${tables[0].name}" does not exist, and creating it would commit your open transaction`;
      throw failure('not-transactional', message, 'Create the table first, or import outside a transaction.');
    }
    // Other collations take "a", "A" and "a " for the same key.
    const collation = this.#isMariaDb ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
    await this.query('SET foreign_key_checks = 0');
    for (const table of tables) {
      await this.query(`${this.createStatement(table, table.foreignKeys)} ENGINE = InnoDB COLLATE = ${collation}`);
      this.#created.push(table.name);
    }
    await this.query('SET foreign_key_checks = 1');
    await this.query('START TRANSACTION');
  }

  protected override columnClause(column: Column): string {
    if (column.autoIncrement) return `${column.nativeType} NOT NULL AUTO_INCREMENT`;
    const isMarked = column.type === 'timestamptz' && column.nativeType?.startsWith('datetime');
    // Older servers make a TIMESTAMP NOT NULL unless told otherwise.
    return `${super.columnClause(column)}${column.nullable ? ' NULL' : ''}${isMarked ? ` COMMENT '${UTC_MARK}'` : ''}`;
  }

  protected override placeholder(_index: number, column: Column): string {
    return needsNumber(column) ? 'CAST(? AS UNSIGNED)' : '?';
  }

  insertStatement({ table, columns, key }: Insertion, rowCount: number): string {
    const names = columns.map(({ name }) => name);
    const insert = `INSERT INTO ${this.quote(table.name)} (${this.list(names)}) ${this.valuesClause(columns, rowCount)}`;
    if (!key) return insert;
    // MySQL updates on a clash in any unique key. Where that is another row's, the NULL makes the statement fail.
    const own = key.map((name) => this.quote(name));
    const guard = `${own[0]} = IF(${own.map((c) => `${c} = VALUES(${c})`).join(' AND ')}, ${own[0]}, NULL)`;
    const others = names.filter((name) => !key.includes(name)).map((name) => this.quote(name));
    return `${insert} ON DUPLICATE KEY UPDATE ${[guard, ...others.map((c) => `${c} = VALUES(${c})`)]}`;
  }

  isRowError(error: unknown): boolean {
    const { sqlState = '', errno = 0 } = error as { sqlState?: string; errno?: number };
    // No default, a bad string, and MySQL's failed check have no class of their own.
    return /^(?:01|2[23]|45)/.test(sqlState) || [1364, 1366, 3819].includes(errno);
  }

  isForeignKeyError(error: unknown): boolean {
    return [1216, 1452].includes((error as { errno: number }).errno);
  }

  async deferKeys(): Promise<() => Promise<unknown>> {
    await this.query('SET foreign_key_checks = 0');
    return () => this.query('SET foreign_key_checks = 1');
  }
}

const bindable = (params: Query['params']): (string | Buffer)[] =>
  params.map((value) => (value instanceof Uint8Array ? Buffer.from(value) : value)) as (string | Buffer)[];
