import type { ClientBase, Pool, QueryArrayResult } from 'pg';
import { failure } from '../../errors.js';
import type { Column, ForeignKey, Query, Row, Table } from '../../model.js';
import { type Address, connectionError, loadClient } from '../address.js';
import { pluck } from '../catalog.js';
import { Driver, type Insertion, type Selection } from '../driver.js';
import { nextBatchLength, readRows } from '../rows.js';
import { describeRelation, TABLES } from './catalog.js';
import { acceptsNativeType, binder, misfit, readerFor, typeFor, typeOf } from './types.js';

export async function open(address: Address): Promise<Driver> {
  const { default: pg } = await loadClient('pg', 'PostgreSQL', () => import('pg'));
  const url = new URL(address.url);
  if (address.password) url.searchParams.set('password', address.password);
  let client: InstanceType<typeof pg.Client> | undefined;
  try {
    client = new pg.Client({ connectionString: url.href, connectionTimeoutMillis: 30_000 });
    // A lost connection also fails the statement that is running, or the next.
    client.on('error', () => {});
    await client.connect();
    const schema = url.searchParams.get('schema');
    if (schema) await client.query(`SELECT set_config('search_path', quote_ident($1), false)`, [schema]);
    return new PostgresDriver(client, client.end.bind(client));
  } catch (error) {
    await client?.end().catch(() => {});
    throw connectionError(address, 'PostgreSQL', error);
  }
}

export async function adopt(connection: object): Promise<Driver> {
  if (!('totalCount' in connection)) return new PostgresDriver(connection as ClientBase, () => {});
  const client = await (connection as Pool).connect();
  return new PostgresDriver(client, () => client.release());
}

/** Values stay as the server wrote them, whatever parsers the caller has set. */
const AS_TEXT = { getTypeParser: () => (value: string) => value };

const OUTPUT_SETTINGS = `SET LOCAL DateStyle = 'ISO'; SET LOCAL TimeZone = 'UTC'; SET LOCAL IntervalStyle = 'iso_8601';
  SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = 'hex'; SET LOCAL cursor_tuple_fraction = 1`;

class PostgresDriver extends Driver {
  readonly engine = 'postgres';
  readonly maxParameters = 32_767;
  readonly typeFor = typeFor;
  readonly acceptsNativeType = acceptsNativeType;
  readonly binder = binder;
  /** Tables that others inherit from, whose rows would otherwise be read twice. */
  readonly #inherited = new Set<string>();
  #nested = false;

  constructor(
    private readonly client: ClientBase,
    private readonly release: () => unknown,
  ) {
    super();
  }

  #run(text: string, values: readonly unknown[] = []): Promise<QueryArrayResult> {
    // The extended protocol takes one statement only, with or without parameters.
    const config = { text, values: [...values], rowMode: 'array' as const, types: AS_TEXT, queryMode: 'extended' };
    return this.client.query(config);
  }

  async query(sql: string, params?: readonly unknown[]): Promise<unknown[][]> {
    return (await this.#run(sql, params)).rows;
  }

  async begin(mode: 'read' | 'write'): Promise<void> {
    try {
      await this.query('SAVEPOINT xylem');
      this.#nested = true;
    } catch (error) {
      if ((error as { code?: string }).code !== '25P01') throw error;
      await this.query(mode === 'read' ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN');
    }
    if (mode === 'read') await this.client.query(OUTPUT_SETTINGS);
  }

  async commit(): Promise<void> {
    await (this.#nested ? this.savepoint('release', 'xylem') : this.query('COMMIT'));
  }

  async rollback(): Promise<void> {
    await (this.#nested ? this.savepoint('undo', 'xylem') : this.query('ROLLBACK'));
  }

  async close(): Promise<void> {
    await this.release();
  }

  async tableNames(): Promise<string[]> {
    const current = (await this.query(TABLES)).filter((row) => row[2] === '1');
    return pluck(current, 0);
  }

  async omissions(): Promise<string[]> {
    const others = (await this.query(TABLES)).filter((row) => row[2] !== '1');
    return [...new Set(pluck(others, 1))].map((name) => `the schema "${name}" (add ?schema=${name} to the URL for it)`);
  }

  async describeTable(name: string): Promise<Table | undefined> {
    const [found] = await this.query(
      `SELECT oid, relkind = 'r' AND relhassubclass FROM pg_class
       WHERE oid = to_regclass(quote_ident($1)) AND relkind IN ('r', 'p', 'v', 'm', 'f')`,
      [name],
    );
    if (found?.[1] === 't') this.#inherited.add(name);
    return found && describeRelation(this, name, found[0]);
  }

  override relation(name: string): string {
    return `${this.#inherited.has(name) ? 'ONLY ' : ''}${this.quote(name)}`;
  }

  async describeQuery({ sql, params }: Query): Promise<Column[]> {
    const { fields } = await this.#run(`SELECT * FROM (\n${sql}\n) q LIMIT 0`, params);
    const types = await this.query('SELECT format_type(t, m) FROM unnest($1::oid[], $2::int[]) AS u(t, m)', [
      fields.map((field) => field.dataTypeID),
      fields.map((field) => field.dataTypeModifier),
    ]);
    return pluck(types, 0).map((type, i) => ({
      name: fields[i].name,
      ...typeOf(type),
      nativeType: type,
      nullable: true,
    }));
  }

  refine(columns: Column[], source: string | Query): Promise<Column[]> {
    return this.demoteMisfits(columns, source, misfit);
  }

  select({ columns, expressions, rest }: Selection): AsyncIterable<Row[]> {
    return this.selectQuery({ sql: `SELECT ${expressions} ${rest}`, params: [] }, columns);
  }

  async *selectQuery({ sql, params }: Query, columns: Column[]): AsyncGenerator<Row[]> {
    const readers = columns.map(readerFor);
    const fetch = (count: number): Promise<unknown[][]> => {
      const rows = this.query(`FETCH ${count} FROM xylem_rows`);
      rows.catch(() => {});
      return rows;
    };
    await this.query(`DECLARE xylem_rows NO SCROLL CURSOR FOR ${sql}`, params);
    let next = fetch(4);
    try {
      for (let rows = await next; rows.length > 0; rows = await next) {
        // The server works on the next batch while this one is written.
        next = fetch(nextBatchLength(rows));
        yield readRows(rows, readers);
      }
    } finally {
      await next.then(() => this.query('CLOSE xylem_rows')).catch(() => {});
    }
  }

  override async createTables(tables: Table[]): Promise<void> {
    const names = tables.flatMap((table) => [table, ...table.columns]).map(({ name }) => name);
    const long = names.find((name) => Buffer.byteLength(name) > 63);
    if (long) throw failure('name-too-long', `PostgreSQL would cut the name "${long}" to 63 bytes`);
    await super.createTables(tables);
  }

  protected override columnClause(column: Column): string {
    return column.autoIncrement ? `${column.nativeType} GENERATED BY DEFAULT AS IDENTITY` : super.columnClause(column);
  }

  protected override placeholder(index: number): string {
    return `$${index + 1}`;
  }

  insertStatement(insertion: Insertion, rowCount: number): string {
    const { table, columns } = insertion;
    const head = `INSERT INTO ${this.quote(table.name)} (${this.list(columns.map(({ name }) => name))})`;
    return `${head} OVERRIDING SYSTEM VALUE ${this.valuesClause(columns, rowCount)}${this.conflictClause(insertion)}`;
  }

  /** Moves sequences past the imported values, so that the application's next insert does not collide. */
  override async finishTable({ table, columns }: Insertion): Promise<void> {
    for (const { name } of columns.filter((column) => column.autoIncrement)) {
      await this.query(
        `SELECT setval(s, top) FROM CAST(pg_get_serial_sequence(quote_ident($1), $2) AS regclass) s,
           (SELECT max(${this.quote(name)})::bigint AS top FROM ${this.quote(table.name)}) m
         WHERE CASE WHEN has_sequence_privilege(s, 'UPDATE') AND has_sequence_privilege(s, 'SELECT, USAGE') THEN
           top >= coalesce(pg_sequence_last_value(s), (SELECT seqstart FROM pg_sequence WHERE seqrelid = s)) END`,
        [table.name, name],
      );
    }
  }

  isRowError(error: unknown): boolean {
    return /^(?:2[123]|44|54|P0)...$/.test(String((error as { code?: string }).code));
  }

  isForeignKeyError(error: unknown): boolean {
    return (error as { code?: string }).code === '23503';
  }

  async deferKeys(table: Table, keys: ForeignKey[]): Promise<() => Promise<unknown>> {
    const sql = 'SELECT conname FROM pg_constraint WHERE conrelid = to_regclass(quote_ident($1)) AND NOT condeferrable';
    const rigid = pluck(await this.query(sql, [table.name]), 0);
    const names = keys.map(({ name }) => name as string);
    const alter = async (mode: string): Promise<void> => {
      for (const name of names.filter((name) => rigid.includes(name))) {
        await this.query(`ALTER TABLE ${this.quote(table.name)} ALTER CONSTRAINT ${this.quote(name)} ${mode}`);
      }
    };
    await alter('DEFERRABLE');
    await this.query(`SET CONSTRAINTS ${this.list(names)} DEFERRED`);
    return async () => {
      // A table cannot be altered while any check of it is pending.
      await this.query('SET CONSTRAINTS ALL IMMEDIATE');
      await alter('NOT DEFERRABLE');
    };
  }
}
