import type { XmlError } from '@xylem/base';
import type { Driver, Insertion } from '../drivers/driver.js';
import { sizeOf } from '../drivers/rows.js';
import { BadValue, failure, messageOf, suggest } from '../errors.js';
import { type Column, columnOf, keysOf, matchName, sameColumns, type Table } from '../model.js';
import { type Converter, converter } from './convert.js';
import type { ImportOptions } from './options.js';
import { invalid, type StagedRow, type StagedTable } from './staged.js';

/** Well below the smallest packet limit of a MySQL server. */
const MAX_BATCH_BYTES = 2 ** 20;

/** Writes one table's rows. */
export class Loader {
  readonly insertion: Insertion;
  /** For each column of the insertion, its index in a staged row. */
  readonly indexes: number[] = [];
  readonly #converters: Converter[] = [];
  readonly #statements = new Map<number, string>();

  constructor(
    private readonly driver: Driver,
    readonly staged: StagedTable,
    readonly target: Table,
    private readonly options: ImportOptions,
  ) {
    const names = target.columns.map(({ name }) => name);
    const columns: Column[] = [];
    for (const [index, source] of staged.table.columns.entries()) {
      if (source.isAbsent) continue;
      const name = matchName(source.name, names);
      if (name === undefined || columns.some((other) => other.name === name)) {
        const message = `The table "${target.name}" has no column "${source.name}"`;
        throw failure('unknown-column', message, suggest(source.name, names, 'columns'));
      }
      const column = columnOf(target, name);
      if (column.generated) continue;
      columns.push(column);
      this.indexes.push(index);
      this.#converters.push(converter(source, staged.engine, column, driver));
    }
    this.insertion = { table: target, columns, key: options.mode === 'upsert' ? this.#upsertKey(columns) : undefined };
  }

  #upsertKey(columns: Column[]): string[] {
    const { target, driver } = this;
    const names = columns.map(({ name }) => name);
    const wanted = this.options.key?.map((name) => matchName(name, names) ?? name);
    const key = keysOf(target).find(
      (key) => key.every((name) => names.includes(name)) && (!wanted || sameColumns(key, wanted)),
    );
    if (key && (driver.engine !== 'mysql' || key.some((name) => !columnOf(target, name).nullable))) {
      // MySQL's statement relies on a first column that refuses NULL.
      return key.toSorted((a, b) => Number(columnOf(target, a).nullable) - Number(columnOf(target, b).nullable));
    }
    const which = wanted ? `on (${wanted.join(', ')})` : 'among the imported columns';
    const message = `Cannot upsert into "${target.name}": it has no primary or ${key ? 'NOT NULL ' : ''}unique key ${which}`;
    throw failure('no-key', message, 'Add such a key, or insert instead.');
  }

  /** `relax` is asked once a batch has broken a foreign key, and says whether it loosened a check so that another try may pass. */
  async load(relax: () => Promise<boolean>, onRows: (count: number) => void): Promise<void> {
    const fitting = Math.floor(this.driver.maxParameters / this.indexes.length);
    // SQL Server takes 1000 rows in a VALUES clause.
    const most = Math.max(1, Math.min(this.options.batchSize ?? 500, fitting, 1000));
    const write = async (rows: StagedRow[]): Promise<void> => {
      this.options.signal?.throwIfAborted();
      let error = await this.#attempt(rows);
      if (error && this.driver.isForeignKeyError(error) && (await relax())) error = await this.#attempt(rows);
      // Only row by row does the engine show which is at fault.
      for (const row of error ? rows : []) {
        const own = await this.#attempt([row]);
        if (own) throw this.#refused(row, own);
      }
      onRows(rows.length);
    };
    let batch: StagedRow[] = [];
    let size = 0;
    for await (const rows of this.staged.rows.batches()) {
      for (const row of rows) {
        batch.push(row);
        size += sizeOf(row[2]);
        if (batch.length < most && size < MAX_BATCH_BYTES) continue;
        await write(batch);
        batch = [];
        size = 0;
      }
    }
    if (batch.length > 0) await write(batch);
  }

  /** Writes the rows, or none of them and returns why. */
  async #attempt(rows: StagedRow[]): Promise<unknown> {
    const { driver } = this;
    const params = this.#parameters(rows);
    const sql = this.#statements.get(rows.length) ?? driver.insertStatement(this.insertion, rows.length);
    this.#statements.set(rows.length, sql);
    await driver.savepoint('set', 'xylem_batch');
    try {
      await driver.insert(sql, params);
    } catch (error) {
      if (!driver.isRowError(error)) throw error;
      // A trigger may have ended the whole transaction, and then nothing more may be written.
      await driver.savepoint('undo', 'xylem_batch').catch(() => {
        throw this.#refused(rows[0], error, rows.length);
      });
      return error;
    }
    await driver.savepoint('release', 'xylem_batch');
    return undefined;
  }

  #parameters(rows: StagedRow[]): unknown[] {
    const params: unknown[] = [];
    const { columns } = this.insertion;
    for (const row of rows) {
      for (let i = 0; i < columns.length; i++) {
        const value = row[2][this.indexes[i]];
        let param: unknown;
        try {
          param = value === null ? null : this.#converters[i](value);
        } catch (error) {
          if (!(error instanceof BadValue)) throw error;
          throw this.rowError(
            row,
            'bad-value',
            `Bad value for "${this.target.name}"."${columns[i].name}": ${error.message}`,
          );
        }
        params.push(param);
      }
    }
    return params;
  }

  #refused(row: StagedRow, error: unknown, among = 1): XmlError {
    const which = among > 1 ? `one of the ${among} rows from here on` : 'this row';
    let reason = messageOf(error);
    const isClash = this.driver.engine === 'mysql' && reason === `Column '${this.insertion.key?.[0]}' cannot be null`;
    if (isClash) reason = 'its key is missing, or a row with another key has the same value in a unique column';
    const isDuplicate = !this.insertion.key && /duplicate|unique/i.test(reason);
    const hint = isDuplicate ? `To update rows that exist, upsert: --upsert, or { mode: 'upsert' }.` : undefined;
    return this.rowError(row, 'row-refused', `The table "${this.target.name}" refused ${which}: ${reason}`, hint);
  }

  rowError([line, column]: StagedRow, code: string, message: string, hint?: string): XmlError {
    return invalid(code, message, { file: this.staged.file, line, column }, hint);
  }
}
