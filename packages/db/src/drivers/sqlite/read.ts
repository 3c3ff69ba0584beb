import type { Row } from '../../model.js';
import { nextBatchLength } from '../rows.js';
import type { RowPacker } from './packer.js';

/** The part of libsql's API that is used. */
export interface Connection {
  readonly inTransaction: boolean;
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

export interface Statement {
  raw(): Statement;
  safeIntegers(): Statement;
  columns(): { name: string; type: string | null }[];
  run(params: readonly unknown[]): unknown;
  get(params: readonly unknown[]): unknown;
  all(params: readonly unknown[]): unknown[];
  iterate(params: readonly unknown[]): Iterable<unknown>;
}

const BATCH_BYTES = 64 * 1024;
const MAX_RANGE_BYTES = 16 * 2 ** 20;
const MAX_ROWID = 2n ** 63n - 1n;

/** Any statement, a row at a time. */
export function* readCursor(db: Connection, packer: RowPacker, rest: string): Generator<Row[]> {
  const statement = db.prepare(`SELECT CAST(${packer.packed} AS BLOB) ${rest}`).raw();
  let parts: Buffer[] = [];
  let size = 0;
  let reading = true;
  try {
    for (const [bytes] of statement.iterate([]) as Iterable<Buffer[]>) {
      parts.push(bytes);
      size += bytes.length;
      if (size < BATCH_BYTES) continue;
      yield packer.unpack(Buffer.concat(parts)) as Row[];
      parts = [];
      size = 0;
    }
    reading = false;
  } finally {
    // libsql has no call to end a cursor, which would hold its lock on the file; `get` resets the statement.
    if (reading) statement.get([]);
  }
  if (size > 0) yield packer.unpack(Buffer.concat(parts)) as Row[];
}

/** A whole table that has row ids, a range of them at a time. `from` names it `t1`. */
export function* readRanges(db: Connection, packer: RowPacker, from: string, sized: string[]): Generator<Row[]> {
  // octet_length does not load a value, so a range with large ones is given up before it fills the memory.
  const size = [0, ...sized.slice(0, 500).map((c) => `ifnull(octet_length(${c}), 0)`)].join(' + ');
  const last = `ifnull((SELECT _rowid_ FROM ${from} WHERE _rowid_ >= ?1 ORDER BY 1 LIMIT 1 OFFSET ?2 - 1), ${MAX_ROWID})`;
  const rows = `group_concat(CASE WHEN ?2 = 1 OR ${size} <= ?3 THEN ${packer.packed} ELSE ${packer.tooLarge} END, '')`;
  const statement = db
    .prepare(`SELECT CAST(${rows} AS BLOB), max(_rowid_) FROM ${from} WHERE _rowid_ BETWEEN ?1 AND ${last}`)
    .raw()
    .safeIntegers();
  for (let first = -MAX_ROWID - 1n, count = 16; first <= MAX_ROWID; ) {
    const params = [first, BigInt(count), Math.floor(MAX_RANGE_BYTES / count)];
    const [[bytes, end]] = statement.all(params) as [Buffer, bigint | null][];
    if (end === null) return;
    const batch = packer.unpack(bytes);
    count = batch ? nextBatchLength(batch) : Math.ceil(count / 4);
    if (!batch) continue;
    first = end + 1n;
    yield batch;
  }
}
