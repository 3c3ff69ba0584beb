import { stringify } from '#csv-stringify';
import type { Table } from '../flatten/table.js';
import { badOption, isNumeric } from '../mapping.js';
import { guard } from './guard.js';

export interface CsvOptions {
  /** One character. Default: a comma; on reading, what the file shows. */
  delimiter?: string;
  /** The decimal mark in columns of a numeric type. Default: a point; on reading, whichever is not ambiguous. */
  decimal?: '.' | ',';
  /** Put an apostrophe before text that a spreadsheet would run as a formula, and drop it on reading. Default true. */
  guardFormulas?: boolean;
}

export interface CsvWriteOptions extends CsvOptions {
  /** Start with a byte order mark, without which Excel takes UTF-8 for a legacy code page. */
  bom?: boolean;
}

export function checkCsvOptions({ delimiter = ',', decimal = '.' }: CsvOptions): void {
  if (!/^[^"\r\n]$/.test(delimiter))
    throw badOption('The delimiter must be one character, and not a quote or line end');
  if (decimal !== '.' && decimal !== ',') throw badOption('The decimal mark must be a point or a comma');
}

/** UTF-8, with a header. An absent value is an empty field, and the empty string is `""`. */
export async function* writeCsv(table: Table, options: CsvWriteOptions): AsyncGenerator<Uint8Array> {
  checkCsvOptions(options);
  const { delimiter = ',', decimal = '.', guardFormulas = true } = options;
  const encoder = new TextEncoder();
  // Quoting the other usual delimiters too keeps a cell whole where the reader assumes another one.
  const lines = (rows: (string | null)[][]): string => stringify(rows, { delimiter, quoted_match: /^$|[,;\t\r\n]/ });
  const text = guardFormulas ? guard : String;
  const formats = table.columns.map(({ type }) =>
    isNumeric(type) && decimal === ',' ? (value: string) => text(value.replace('.', ',')) : text,
  );
  yield encoder.encode((options.bom ? '\ufeff' : '') + lines([table.columns.map(({ name }) => text(name))]));
  for await (const rows of table.batches()) {
    yield encoder.encode(lines(rows.map(({ values }) => values.map((value, i) => value && formats[i](value)))));
  }
}
