// libsql cuts text at a NUL, ends the process on bytes that are not UTF-8, and is slow to hand over each value. So
// SQLite packs rows as JSON arrays of strings, which cross as blobs.
import { isUtf8 } from 'node:buffer';
import { failure } from '../../errors.js';
import type { Column, Row } from '../../model.js';
import { formatDouble, plainDecimal } from '../../values/numbers.js';
import { withT } from '../../values/times.js';
import { nextBatchLength, type Reader, readRows } from '../rows.js';
import { affinityOf } from './types.js';

/** SQLite's functions take at most 127 arguments. */
const GROUP = 100;

/** Nineteen digits name a double exactly, though SQLite may get the last of them wrong. It drops the sign of -0. */
const digits = (c: string): string => `iif(${c} = 0 AND atan2(${c}, -1) < 0, '-0', printf('%!.18e', ${c}))`;
const readDouble = (text: string): string => formatDouble(Number(text.endsWith('f') ? `${text}inity` : text));
const readHex = (hex: string): string => Buffer.from(hex, 'hex').toString('base64');
const unlessNull = (c: string, sql: string): string => `CASE WHEN ${c} IS NOT NULL THEN ${sql} END`;

/** From a whole number of the smallest units. */
function readScaled(units: string, scale: number): string {
  const sign = units[0] === '-' ? '-' : '';
  const all = units.slice(sign.length).padStart(scale + 1, '0');
  return `${sign}${all.slice(0, -scale)}.${all.slice(-scale)}`;
}

function padded(decimal: string, scale: number): string {
  const [whole, fraction = ''] = decimal.split('.');
  return scale > 0 ? `${whole}.${fraction.padEnd(scale, '0')}` : decimal;
}

/** The SQL that gives a value as text, and what turns that into the lexical form. */
function packing({ type, nativeType, precision = 99, scale = 0 }: Column, c: string): [string, Reader] {
  const text = `${c} || ''`;
  switch (type) {
    case 'boolean':
      return [`CASE ${c} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`, undefined];
    case 'timestamp':
      return [text, withT];
    case 'double':
      return [unlessNull(c, digits(c)), readDouble];
    case 'binary':
      return [unlessNull(c, `hex(${c})`), readHex];
    case 'decimal':
      if (affinityOf(nativeType) === 'text') break;
      if (precision <= 15 && scale > 0) {
        return [`CAST(round(${c} * 1e${scale}) AS INTEGER) || ''`, (units: string) => readScaled(units, scale)];
      }
      return [
        `CASE typeof(${c}) WHEN 'real' THEN ${digits(c)} ELSE ${text} END`,
        (value: string) =>
          padded(value.includes('e') || value === '-0' ? plainDecimal(readDouble(value)) : value, scale),
      ];
    case 'any':
      return [
        `CASE typeof(${c}) WHEN 'integer' THEN 'i' || ${c} WHEN 'real' THEN 'd' || ${digits(c)}
          WHEN 'blob' THEN 'b' || hex(${c}) ELSE 's' || ${c} END`,
        (value: string) =>
          value[0] === 'd'
            ? `d${readDouble(value.slice(1))}`
            : value[0] === 'b'
              ? `b${readHex(value.slice(1))}`
              : value,
      ];
  }
  return [text, undefined];
}

export class RowPacker {
  /** The SQL for one row. */
  readonly packed: string;
  readonly #readers: Reader[];
  readonly #decoder: InstanceType<typeof TextDecoder>;

  constructor(
    private readonly columns: Column[],
    expressions: string[],
    encoding: string,
  ) {
    const packings = columns.map((column, i) => packing(column, expressions[i]));
    const groups: string[] = [];
    for (let i = 0; i < packings.length; i += GROUP) {
      groups.push(`json_array(${packings.slice(i, i + GROUP).map(([sql]) => sql)})`);
    }
    this.packed = groups.length > 1 ? `json_array(${groups})` : groups[0];
    this.#readers = packings.map(([, reader]) => reader);
    this.#decoder = new TextDecoder(encoding, { fatal: true });
  }

  /** From packed rows, each followed by a comma. */
  unpack(bytes: Buffer): Row[] {
    let text: string;
    try {
      text = this.#decoder.encoding === 'utf-8' && isUtf8(bytes) ? bytes.toString() : this.#decoder.decode(bytes);
    } catch {
      throw this.#badText(bytes);
    }
    const rows: unknown[][] = JSON.parse(`[${text.slice(0, -1)}]`);
    return readRows(this.columns.length > GROUP ? rows.map((groups) => groups.flat()) : rows, this.#readers);
  }

  #badText(bytes: Uint8Array): Error {
    const lenient = new TextDecoder(this.#decoder.encoding);
    const values: unknown[] = JSON.parse(`[${lenient.decode(bytes).slice(0, -1)}]`).flat(2);
    const at = values.findIndex((value) => typeof value === 'string' && value.includes('\ufffd'));
    const { name } = this.columns[Math.max(0, at) % this.columns.length];
    const example = JSON.stringify(String(values[at]).slice(0, 60));
    const message = `The column "${name}" holds text that is not ${lenient.encoding.toUpperCase()}: ${example}`;
    return failure('bad-stored-text', message, 'Repair the value, or export a query that casts the column AS BLOB.');
  }
}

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
const MAX_RANGE_BYTES = 2 ** 20;
const MAX_ROWID = 2n ** 63n - 1n;

/** Any statement, a row at a time. */
export function* readCursor(db: Connection, packer: RowPacker, rest: string, params: unknown[]): Generator<Row[]> {
  const statement = db.prepare(`SELECT CAST(${packer.packed} || ',' AS BLOB) ${rest}`).raw();
  let parts: Buffer[] = [];
  let size = 0;
  let reading = true;
  try {
    for (const [bytes] of statement.iterate(params) as Iterable<Buffer[]>) {
      parts.push(bytes);
      size += bytes.length;
      if (size < BATCH_BYTES) continue;
      yield packer.unpack(Buffer.concat(parts));
      parts = [];
      size = 0;
    }
    reading = false;
  } finally {
    // libsql has no call to end a cursor, which would hold its lock on the file; `get` resets the statement.
    if (reading) statement.get(params);
  }
  if (size > 0) yield packer.unpack(Buffer.concat(parts));
}

/** A whole table that has row ids, a range of them at a time. `from` names it `t1`. */
export function* readRanges(db: Connection, packer: RowPacker, from: string, sized: string[]): Generator<Row[]> {
  const prepare = (sql: string): Statement => db.prepare(sql).raw().safeIntegers();
  // octet_length does not load a value, so large ones are noticed before a range of them is read.
  const size = [0, ...sized.slice(0, 500).map((c) => `ifnull(octet_length(${c}), 0)`)].join(' + ');
  const measure = prepare(
    `SELECT max(id), total(size) FROM (SELECT _rowid_ AS id, ${size} AS size FROM ${from} WHERE _rowid_ >= ? ORDER BY 1 LIMIT ?)`,
  );
  const read = prepare(
    `SELECT CAST(group_concat(${packer.packed}) || ',' AS BLOB) FROM ${from} WHERE _rowid_ BETWEEN ? AND ?`,
  );
  for (let first = -MAX_ROWID - 1n, count = 16; first <= MAX_ROWID; ) {
    const [[last, bytes]] = measure.all([first, BigInt(count)]) as [bigint | null, number][];
    if (last === null) return;
    if (bytes > MAX_RANGE_BYTES && count > 1) {
      count >>= 1;
      continue;
    }
    const rows = packer.unpack((read.all([first, last]) as Buffer[][])[0][0]);
    first = last + 1n;
    count = nextBatchLength(rows);
    yield rows;
  }
}
