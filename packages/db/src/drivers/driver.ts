import type { Column, Engine, ForeignKey, Query, Row, Table } from '../model.js';
import { defaultClause } from './defaults.js';

/** Rows of some columns. `rest` is the statement from FROM on. */
export interface Selection {
  columns: Column[];
  expressions: string[];
  rest: string;
  /** Set if the rows are all those of this table, named `t1`, and any steady order will do. */
  wholeTable?: string;
}

export interface Insertion {
  table: Table;
  columns: Column[];
  /** The columns that identify a row to update. Nothing for a plain insert. */
  key: string[] | undefined;
}

/** One connection, and all that differs between engines. The defaults are standard SQL. */
export abstract class Driver {
  abstract readonly engine: Engine;
  abstract readonly maxParameters: number;

  /** Runs a statement and gives all its rows. */
  abstract query(sql: string, params?: readonly unknown[]): Promise<unknown[][]>;
  /** Starts a snapshot or a transaction; inside the caller's own transaction, a savepoint. */
  abstract begin(mode: 'read' | 'write'): Promise<void>;
  abstract commit(): Promise<void>;
  /** Undoes all since `begin`, created tables included. */
  abstract rollback(): Promise<void>;
  /** Closes a connection of our own, and hands back one from a pool. */
  abstract close(): Promise<void>;

  abstract tableNames(): Promise<string[]>;
  /** What holds data and is not among `tableNames`, in words. */
  abstract omissions(): Promise<string[]>;
  /** A table or view, by its exact name. */
  abstract describeTable(name: string): Promise<Table | undefined>;
  abstract describeQuery(query: Query): Promise<Column[]>;
  /** The columns with types that all their values really have: engines allow values that XSD's types do not. */
  abstract refine(columns: Column[], source: string | Query): Promise<Column[]>;
  /** Reads through a cursor. */
  abstract select(selection: Selection): AsyncIterable<Row[]>;
  /** Comes after `refine` of the same query. */
  abstract selectQuery(query: Query, columns: Column[]): AsyncIterable<Row[]>;

  /** The declaration that holds the column's values unchanged. Nothing if only text does. */
  abstract typeFor(column: Column, facts: ColumnFacts): string | undefined;
  /** Whether a type that a file names is safe to put into a statement, and known to the engine. */
  abstract acceptsNativeType(nativeType: string): boolean;
  /** Turns lexical values into parameters. It may throw `BadValue`. */
  abstract binder(column: Column): (value: string) => unknown;
  /** Whether the values of a row are to blame, so that the transaction can go on. */
  abstract isRowError(error: unknown): boolean;
  abstract isForeignKeyError(error: unknown): boolean;
  /** Puts off the checks of these keys; the result turns them on again. */
  abstract deferKeys(table: Table, keys: ForeignKey[]): Promise<() => Promise<unknown>>;

  quote(name: string): string {
    return `"${name.replaceAll('"', '""')}"`;
  }

  list(names: readonly string[]): string {
    return names.map((name) => this.quote(name)).join(', ');
  }

  /** The table as a FROM clause names it. */
  relation(name: string): string {
    return this.quote(name);
  }

  protected placeholder(_index: number, _column: Column): string {
    return '?';
  }

  protected valuesClause(columns: Column[], rowCount: number): string {
    const row = (_: unknown, at: number): string =>
      `(${columns.map((column, i) => this.placeholder(at * columns.length + i, column))})`;
    return `VALUES ${Array.from({ length: rowCount }, row)}`;
  }

  protected conflictClause({ columns, key }: Insertion): string {
    if (!key) return '';
    const others = columns.filter(({ name }) => !key.includes(name)).map(({ name }) => this.quote(name));
    const action = others.length > 0 ? `UPDATE SET ${others.map((name) => `${name} = excluded.${name}`)}` : 'NOTHING';
    return ` ON CONFLICT (${this.list(key)}) DO ${action}`;
  }

  abstract insertStatement(insertion: Insertion, rowCount: number): string;

  /** Runs an `insertStatement`, of which there are few different ones. */
  async insert(sql: string, params: unknown[]): Promise<void> {
    await this.query(sql, params);
  }

  /** Once all rows of all tables are in. */
  async finishTable(_insertion: Insertion): Promise<void> {}

  async savepoint(action: 'set' | 'release' | 'undo', name: string): Promise<void> {
    if (action === 'undo') await this.query(`ROLLBACK TO SAVEPOINT ${name}`);
    await this.query(`${action === 'set' ? '' : 'RELEASE '}SAVEPOINT ${name}`);
  }

  /** Each column has the `nativeType` to declare. Comes before any row is written. */
  async createTables(tables: Table[]): Promise<void> {
    for (const table of tables) await this.query(this.createStatement(table, []));
    for (const { name, foreignKeys } of tables) {
      for (const key of foreignKeys) await this.query(`ALTER TABLE ${this.quote(name)} ADD ${this.keyClause(key)}`);
    }
  }

  protected createStatement(table: Table, foreignKeys: ForeignKey[]): string {
    const parts = [
      ...table.columns.map((column) => `${this.quote(column.name)} ${this.columnClause(column)}`.trim()),
      ...(table.primaryKey.length > 0 ? [`PRIMARY KEY (${this.list(table.primaryKey)})`] : []),
      ...table.uniqueKeys.map((key) => `UNIQUE (${this.list(key)})`),
      ...foreignKeys.map((key) => this.keyClause(key)),
    ];
    return `CREATE TABLE ${this.quote(table.name)} (${parts.join(', ')})`;
  }

  protected columnClause(column: Column): string {
    return `${column.nativeType}${column.nullable ? '' : ' NOT NULL'}${defaultClause(column, this.engine)}`;
  }

  protected keyClause({ columns, parent, parentColumns, onDelete, onUpdate }: ForeignKey): string {
    const actions = `${onDelete ? ` ON DELETE ${onDelete}` : ''}${onUpdate ? ` ON UPDATE ${onUpdate}` : ''}`;
    return `FOREIGN KEY (${this.list(columns)}) REFERENCES ${this.quote(parent)} (${this.list(parentColumns)})${actions}`;
  }

  /** A `refine` that gives a looser type to the columns in which some row meets the SQL condition `misfit`. */
  protected async demoteMisfits(
    columns: Column[],
    source: string | Query,
    misfit: (column: Column, expression: string) => string | undefined,
  ): Promise<Column[]> {
    const [sql, params] =
      typeof source === 'string' ? [this.relation(source), []] : [`(\n${source.sql}\n) q`, source.params];
    const conditions = columns.map((column) => misfit(column, this.quote(column.name)));
    if (!conditions.some(Boolean)) return columns;
    const tests = conditions.map((condition) => (condition ? `MAX(CASE WHEN ${condition} THEN 1 END)` : '0'));
    const where = conditions.filter(Boolean).join(' OR ');
    const [found] = await this.query(`SELECT ${tests} FROM ${sql} WHERE ${where}`, params);
    return columns.map((column, i) => {
      if (Number(found[i]) !== 1) return column;
      return {
        ...column,
        type: column.type === 'boolean' ? 'smallint' : 'text',
        precision: undefined,
        scale: undefined,
      };
    });
  }
}

/** What the rows to import ask of a new column. */
export interface ColumnFacts {
  /** The most columns in a key that this one is part of; 0 if there is none. */
  keyWidth: number;
  maxLength: number;
  wholeDigits: number;
  /** Of decimals, and of the seconds in times. */
  fractionDigits: number;
  hasNaN: boolean;
  hasInfinity: boolean;
}
