// libsql cuts text at a NUL, ends the process on bytes that are not UTF-8, and is slow to hand over each value. So
// SQLite joins the values of many rows into one text, which crosses as a blob.
import { isUtf8 } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { failure } from '../../errors.js';
import type { Column, Row } from '../../model.js';
import { formatDouble, plainDecimal } from '../../values/numbers.js';
import { withT } from '../../values/times.js';
import { type Reader, readRows } from '../rows.js';
import { affinityOf } from './types.js';

/** SQLite's functions take at most 127 arguments. */
const GROUP = 100;

/**
 * A double with few digits is written as it is. Nineteen digits name any other exactly, though SQLite may get the last
 * of them wrong. It drops the sign of -0.
 */
const digits = (c: string): string => `CASE
  WHEN abs(${c}) BETWEEN 1e-3 AND 1e8 AND round(${c} * 1e6) / 1e6 = ${c} THEN printf('%.15g', ${c})
  WHEN ${c} = 0 AND atan2(${c}, -1) < 0 THEN '-0' ELSE printf('%!.18e', ${c}) END`;

function readDouble(text: string): string {
  return text.endsWith('f') ? text.toUpperCase() : text.includes('e') ? formatDouble(Number(text)) : text;
}

const readHex = (hex: string): string => Buffer.from(hex, 'hex').toString('base64');

function padded(decimal: string, scale: number): string {
  const [whole, fraction = ''] = decimal.split('.');
  return scale > 0 ? `${whole}.${fraction.padEnd(scale, '0')}` : decimal;
}

/** The SQL that gives a value as text, and what turns that into the lexical form. */
function packing({ type, nativeType, precision = 99, scale = 0 }: Column, c: string): [string, Reader] {
  switch (type) {
    case 'boolean':
      return [`CASE ${c} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`, undefined];
    case 'timestamp':
      return [c, withT];
    case 'double':
      return [digits(c), readDouble];
    case 'binary':
      return [`hex(${c})`, readHex];
    case 'decimal':
      if (affinityOf(nativeType) === 'text') break;
      if (precision <= 15) return [`printf('%.${scale}f', ${c})`, undefined];
      return [
        `CASE typeof(${c}) WHEN 'real' THEN ${digits(c)} ELSE ${c} END`,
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
  return [c, undefined];
}

/** Each value comes after a separator and one of these. */
const PRESENT = 'v';
const ABSENT = 'n';
const TOO_LARGE = 'x';

export class RowPacker {
  /** The SQL for one row. */
  readonly packed: string;
  /** The SQL that stands in for a row which is too large for its batch. */
  readonly tooLarge: string;
  /** Random, so that no value holds it and none needs escapes. */
  readonly #separator = `\x01${randomBytes(6).toString('base64url')}`;
  readonly #readers: Reader[];
  readonly #decoder: InstanceType<typeof TextDecoder>;

  constructor(
    private readonly columns: Column[],
    expressions: string[],
    encoding: string,
  ) {
    const mark = (kind: string): string => `'${this.#separator}${kind}'`;
    const packings = columns.map((column, i) => packing(column, expressions[i]));
    const parts = packings.flatMap(([sql], i) => [
      columns[i].nullable
        ? `CASE WHEN ${expressions[i]} IS NULL THEN ${mark(ABSENT)} ELSE ${mark(PRESENT)} END`
        : mark(PRESENT),
      sql,
    ]);
    const groups: string[] = [];
    for (let i = 0; i < parts.length; i += GROUP) groups.push(`concat(${parts.slice(i, i + GROUP)})`);
    this.packed = groups.length > 1 ? `concat(${groups})` : groups[0];
    this.tooLarge = mark(TOO_LARGE);
    this.#readers = packings.map(([, reader]) => reader);
    this.#decoder = new TextDecoder(encoding, { fatal: true });
  }

  /** Nothing if a row was too large. */
  unpack(bytes: Buffer): Row[] | undefined {
    let text: string;
    try {
      text = this.#decoder.encoding === 'utf-8' && isUtf8(bytes) ? bytes.toString() : this.#decoder.decode(bytes);
    } catch {
      const rows = this.#split(new TextDecoder(this.#decoder.encoding).decode(bytes));
      if (rows) throw this.#badText(rows.flat());
      return undefined;
    }
    const rows = this.#split(text);
    return rows && readRows(rows, this.#readers);
  }

  #split(text: string): Row[] | undefined {
    const separator = this.#separator;
    const width = this.columns.length;
    const rows: Row[] = [];
    for (let at = 0; at < text.length; ) {
      const row: Row = new Array(width);
      for (let i = 0; i < width; i++) {
        const start = at + separator.length;
        const kind = text[start];
        if (kind === TOO_LARGE) return undefined;
        at = text.indexOf(separator, start);
        if (at < 0) at = text.length;
        row[i] = kind === ABSENT ? null : text.slice(start + 1, at);
      }
      rows.push(row);
    }
    return rows;
  }

  #badText(values: Row): Error {
    const at = values.findIndex((value) => value?.includes('\ufffd'));
    const { name } = this.columns[at % this.columns.length];
    const example = JSON.stringify(values[at]?.slice(0, 60));
    const message = `The column "${name}" holds text that is not ${this.#decoder.encoding.toUpperCase()}: ${example}`;
    return failure('bad-stored-text', message, 'Repair the value, or export a query that casts the column AS BLOB.');
  }
}
