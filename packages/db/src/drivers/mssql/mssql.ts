import type { Connection } from 'tedious';
import { type Column, columnOf, type ForeignKey, type Query, type Row, type Table } from '../../model.js';
import { type Address, connectionError, loadClient } from '../address.js';
import { pluck } from '../catalog.js';
import { Driver, type Insertion, type Selection } from '../driver.js';
import { readRows } from '../rows.js';
import { describeResult, describeTable, TABLES } from './catalog.js';
import { Session } from './session.js';
import { acceptsNativeType, binder, readerFor, selectExpression, typeFor } from './types.js';

const load = () => loadClient('tedious', 'SQL Server', () => import('tedious'));

export async function open(address: Address): Promise<Driver> {
  const tedious = await load();
  const { host, port, user, password, database, url } = address;
  const instanceName = url.searchParams.get('instanceName');
  try {
    const connection = new tedious.Connection({
      server: host,
      authentication: { type: 'default', options: { userName: user, password } },
      options: {
        ...(instanceName ? { instanceName } : { port }),
        database,
        encrypt: url.searchParams.get('encrypt') !== 'false',
        trustServerCertificate: url.searchParams.get('trustServerCertificate') === 'true',
      },
    });
    // A lost connection also fails the statement that is running, or the next.
    connection.on('error', () => {});
    await new Promise<void>((resolve, reject) => connection.connect((error) => (error ? reject(error) : resolve())));
    return new MssqlDriver(new Session(tedious, connection), () => connection.close());
  } catch (error) {
    throw connectionError(address, 'SQL Server', error);
  }
}

export const adopt = async (connection: object): Promise<Driver> =>
  new MssqlDriver(new Session(await load(), connection as Connection), () => {});

/** By `transaction_isolation_level` in sys.dm_exec_sessions. */
const ISOLATION_LEVELS = ['', 'READ UNCOMMITTED', 'READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE', 'SNAPSHOT'];

const STATE = `
  SELECT @@TRANCOUNT AS depth, (SELECT snapshot_isolation_state FROM sys.databases WHERE name = DB_NAME()) AS versioned,
    (SELECT transaction_isolation_level FROM sys.dm_exec_sessions WHERE session_id = @@SPID) AS isolation_level`;

/** NULL, conversions, overflow, constraints, duplicate keys, truncation, and two rows for one in a MERGE. */
const ROW_ERRORS = [220, 232, 241, 242, 245, 515, 547, 2601, 2627, 2628, 8114, 8115, 8152, 8672];

const numbersOf = (error: unknown): number[] =>
  (error instanceof AggregateError ? error.errors : [error]).map(({ number }) => number);

class MssqlDriver extends Driver {
  readonly engine = 'mssql';
  readonly maxParameters = 2000;
  readonly typeFor = typeFor;
  readonly acceptsNativeType = acceptsNativeType;
  readonly binder = binder;
  #nested = false;
  #isolationToRestore = '';

  constructor(
    private readonly session: Session,
    private readonly release: () => void,
  ) {
    super();
  }

  query(sql: string, params?: readonly unknown[]): Promise<unknown[][]> {
    return this.session.query(sql, params);
  }

  override quote(name: string): string {
    return `[${name.replaceAll(']', ']]')}]`;
  }

  async begin(mode: 'read' | 'write'): Promise<void> {
    const [[depth, versioned, isolation]] = await this.query(STATE);
    this.#nested = Number(depth) > 0;
    if (this.#nested) return this.savepoint('set', 'xylem');
    if (mode === 'read') {
      this.#isolationToRestore = ISOLATION_LEVELS[Number(isolation)] || 'READ COMMITTED';
      // Where the database keeps no row versions, only locks give a consistent view.
      await this.query(`SET TRANSACTION ISOLATION LEVEL ${Number(versioned) === 1 ? 'SNAPSHOT' : 'SERIALIZABLE'}`);
    }
    await this.query('BEGIN TRANSACTION');
  }

  override async savepoint(action: 'set' | 'release' | 'undo', name: string): Promise<void> {
    if (action !== 'release') await this.query(`${action === 'set' ? 'SAVE' : 'ROLLBACK'} TRANSACTION ${name}`);
  }

  async commit(): Promise<void> {
    if (!this.#nested) await this.query('COMMIT TRANSACTION');
  }

  async rollback(): Promise<void> {
    await (this.#nested ? this.savepoint('undo', 'xylem') : this.query('IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION'));
  }

  async close(): Promise<void> {
    try {
      if (this.#isolationToRestore) await this.query(`SET TRANSACTION ISOLATION LEVEL ${this.#isolationToRestore}`);
    } finally {
      this.release();
    }
  }

  async tableNames(): Promise<string[]> {
    const own = (await this.query(TABLES)).filter((row) => row[2] === 1);
    return pluck(own, 0);
  }

  async omissions(): Promise<string[]> {
    const others = (await this.query(TABLES)).filter((row) => row[2] !== 1);
    return [...new Set(pluck(others, 1))].map((name) => `the schema "${name}"`);
  }

  describeTable(name: string): Promise<Table | undefined> {
    return describeTable(this, name);
  }

  describeQuery({ sql, params }: Query): Promise<Column[]> {
    return describeResult(this, sql, this.session.declare(params));
  }

  async refine(columns: Column[]): Promise<Column[]> {
    return columns;
  }

  async *#read({ columns, expressions, rest }: Selection, before: string, params: unknown[]): AsyncGenerator<Row[]> {
    const list = columns.map((column, i) => `${selectExpression(column, expressions[i])} AS v${i}`);
    const readers = columns.map(readerFor);
    for await (const rows of this.session.stream(`${before}SELECT ${list} ${rest}`, params))
      yield readRows(rows, readers);
  }

  select(selection: Selection): AsyncIterable<Row[]> {
    return this.#read(selection, '', []);
  }

  /** A subquery may have neither ORDER BY nor WITH, so the rows pass through a table variable to be converted. */
  selectQuery({ sql, params }: Query, columns: Column[]): AsyncIterable<Row[]> {
    const expressions = columns.map((_, i) => `c${i}`);
    const types = columns.map(({ type, nativeType = '' }, i) => {
      const fallback = type === 'binary' ? 'varbinary(max)' : 'nvarchar(max)';
      return `c${i} ${acceptsNativeType(nativeType) ? nativeType : fallback} NULL`;
    });
    const names = [params.length + 1, params.length + 2, ...params.map((_, i) => i + 1)].map((n) => `@p${n}`);
    const before = `DECLARE @rows TABLE (n bigint IDENTITY, ${types}); INSERT INTO @rows (${expressions}) EXEC sp_executesql ${names}; `;
    const selection = { columns, expressions, rest: 'FROM @rows ORDER BY n' };
    return this.#read(selection, before, [...params, sql, this.session.declare(params)]);
  }

  override async createTables(tables: Table[]): Promise<void> {
    // A UNIQUE constraint here allows one NULL only; a filtered index means what the other engines mean.
    const isStrict = (table: Table, key: string[]): boolean =>
      key.every((name) => !columnOf(table, name).nullable) ||
      tables.some(({ foreignKeys }) =>
        foreignKeys.some((other) => other.parent === table.name && other.parentColumns.join() === key.join()),
      );
    await super.createTables(
      tables.map((table) => ({ ...table, uniqueKeys: table.uniqueKeys.filter((key) => isStrict(table, key)) })),
    );
    for (const table of tables) {
      for (const [i, key] of table.uniqueKeys.filter((key) => !isStrict(table, key)).entries()) {
        const where = key.map((name) => `${this.quote(name)} IS NOT NULL`).join(' AND ');
        await this.query(
          `CREATE UNIQUE INDEX unique_${i + 1} ON ${this.quote(table.name)} (${this.list(key)}) WHERE ${where}`,
        );
      }
    }
  }

  protected override columnClause(column: Column): string {
    if (column.autoIncrement) return `${column.nativeType} IDENTITY NOT NULL`;
    const collation = column.nativeType?.includes('char') ? ' COLLATE Latin1_General_100_BIN2' : '';
    return super.columnClause({
      ...column,
      nativeType: `${column.nativeType}${collation}${column.nullable ? ' NULL' : ''}`,
    });
  }

  protected override keyClause(key: ForeignKey): string {
    // There is no RESTRICT, and the default means the same.
    return super
      .keyClause(key)
      .replace(/(?: ON (?:DELETE|UPDATE) [A-Z ]+)$/, (actions) => actions.replaceAll('RESTRICT', 'NO ACTION'));
  }

  protected override placeholder(index: number, { type }: Column): string {
    // A NULL is sent as text, which does not turn into bytes by itself.
    return type === 'binary' ? `CONVERT(varbinary(max), @p${index + 1})` : `@p${index + 1}`;
  }

  insertStatement({ table, columns, key }: Insertion, rowCount: number): string {
    const target = this.quote(table.name);
    const names = columns.map(({ name }) => this.quote(name));
    const values = this.valuesClause(columns, rowCount);
    let sql = `INSERT INTO ${target} (${names}) ${values};`;
    if (key) {
      const same = (name: string): string => `t.${this.quote(name)} = s.${this.quote(name)}`;
      const others = columns.filter(({ name, autoIncrement }) => !key.includes(name) && !autoIncrement);
      const update = others.length > 0 ? ` WHEN MATCHED THEN UPDATE SET ${others.map(({ name }) => same(name))}` : '';
      sql =
        `MERGE ${target} WITH (HOLDLOCK) AS t USING (${values}) AS s (${names}) ON ${key.map(same).join(' AND ')}` +
        `${update} WHEN NOT MATCHED THEN INSERT (${names}) VALUES (${names.map((name) => `s.${name}`)});`;
    }
    // The option lapses with the call of sp_executesql that carries the statement.
    return columns.some((column) => column.autoIncrement) ? `SET IDENTITY_INSERT ${target} ON; ${sql}` : sql;
  }

  isRowError(error: unknown): boolean {
    return numbersOf(error).some((number) => ROW_ERRORS.includes(number));
  }

  isForeignKeyError(error: unknown): boolean {
    return numbersOf(error).includes(547);
  }

  async deferKeys(table: Table, keys: ForeignKey[]): Promise<() => Promise<unknown>> {
    const names = this.list(keys.map(({ name }) => name as string));
    await this.query(`ALTER TABLE ${this.quote(table.name)} NOCHECK CONSTRAINT ${names}`);
    return () => this.query(`ALTER TABLE ${this.quote(table.name)} WITH CHECK CHECK CONSTRAINT ${names}`);
  }
}
