import type { Connection } from 'tedious';
import { pullBatches } from '../rows.js';

export type Tedious = Pick<typeof import('tedious'), 'Request' | 'TYPES'>;

/** Statements over a tedious connection. Parameters are named @p1, @p2 and so on. */
export class Session {
  constructor(
    private readonly tedious: Tedious,
    private readonly connection: Connection,
  ) {}

  /** The driver's type for a parameter, and the same in SQL. */
  #typeOf(value: unknown): [Tedious['TYPES'][keyof Tedious['TYPES']], string] {
    const { TYPES } = this.tedious;
    if (value instanceof Uint8Array) return [TYPES.VarBinary, 'varbinary(max)'];
    if (typeof value === 'boolean') return [TYPES.Bit, 'bit'];
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return [TYPES.BigInt, 'bigint'];
    return typeof value === 'number' ? [TYPES.Float, 'float'] : [TYPES.NVarChar, 'nvarchar(max)'];
  }

  /** The parameter list that `sp_executesql` takes. */
  declare(params: readonly unknown[]): string {
    return params.map((value, i) => `@p${i + 1} ${this.#typeOf(value)[1]}`).join(', ');
  }

  stream(sql: string, params?: readonly unknown[]): AsyncGenerator<unknown[][]> {
    return pullBatches((onRow, onEnd) => {
      const request = new this.tedious.Request(sql, onEnd);
      request.setTimeout(0);
      for (const [i, value] of (params ?? []).entries()) {
        const bound = value instanceof Uint8Array ? Buffer.from(value) : typeof value === 'bigint' ? `${value}` : value;
        request.addParameter(`p${i + 1}`, this.#typeOf(value)[0], bound);
      }
      // With the option useColumnNames a row is an object, so every statement here names its columns.
      request.on('row', (cells) => onRow(Object.values<{ value: unknown }>(cells).map(({ value }) => value)));
      // execSql runs in a procedure of its own, which SET options and transactions must outlast.
      if (params) this.connection.execSql(request);
      else this.connection.execSqlBatch(request);
      return { pause: () => request.pause(), resume: () => request.resume(), cancel: () => this.connection.cancel() };
    });
  }

  async query(sql: string, params?: readonly unknown[]): Promise<unknown[][]> {
    const all: unknown[][] = [];
    for await (const rows of this.stream(sql, params)) all.push(...rows);
    return all;
  }
}
