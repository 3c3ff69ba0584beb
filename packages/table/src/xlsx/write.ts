import { XmlError } from '@xylem/base';
import { type CellValue, type ColumnDef, writeXlsxStream, XLSX_MAX_ROWS_PER_SHEET } from 'hucre/xlsx';
import { MAX_COLUMNS } from '../flatten/discover.js';
import type { TableRow } from '../flatten/row-sink.js';
import type { Table } from '../flatten/table.js';
import { badOption, type Column } from '../mapping.js';

export interface XlsxWriteOptions {
  /** The name of the worksheet. Default `Sheet1`. */
  sheet?: string;
}

const MAX_CELL_LENGTH = 32_767;

/** Text that looks like the format's own escape needs its underscore escaped. */
const textCell = (value: string): string => value.replace(/_(?=x[\dA-Fa-f]{4})/g, '_x005F_');

/** A number only if a spreadsheet, which keeps 15 digits and no leading zeros, shows the same digits. */
function numberCell(value: string): number | undefined {
  const [, digits, exponent = '0'] = /^-?((?:0|[1-9]\d*)(?:\.\d+)?)(?:[eE]([+-]?\d+))?$/.exec(value) ?? [];
  if (digits === undefined || digits.length > 40 || Math.abs(Number(exponent)) > 250) return undefined;
  const significant = digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits;
  return significant.replace('.', '').replace(/^0+/, '').length <= 15 ? Number(value) : undefined;
}

/** A date only without a zone, to the millisecond, and after the day in 1900 that spreadsheets made up. */
function dateCell(value: string): Date | undefined {
  if (!/^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{1,3})?)?$/.test(value) || value < '1900-03-01') return undefined;
  const date = new Date(value.length > 10 ? `${value}Z` : value);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(value) ? date : undefined;
}

function formatOf({ type, scale }: Column): { numFmt?: string; typed?(value: string): CellValue | undefined } {
  switch (type) {
    case 'integer':
      return { numFmt: '0', typed: numberCell };
    case 'decimal':
      return { numFmt: scale && scale <= 4 ? `0.${'0'.repeat(scale)}` : undefined, typed: numberCell };
    case 'double':
      return { typed: numberCell };
    case 'boolean':
      return {
        typed: (value) => (/^(?:true|false|[01])$/.test(value) ? value === 'true' || value === '1' : undefined),
      };
    case 'date':
      return { numFmt: 'yyyy-mm-dd', typed: dateCell };
    case 'dateTime':
      return { numFmt: 'yyyy-mm-dd hh:mm:ss', typed: dateCell };
    default:
      // The text format keeps "007" and "=1+1" as they are when the cell is edited, too.
      return { numFmt: '@' };
  }
}

function tooLarge(message: string, { file, line, column }: Partial<TableRow> = {}): XmlError {
  return new XmlError('failure', {
    code: 'too-large-for-xlsx',
    message,
    hint: 'CSV has no such limit.',
    file,
    line,
    column,
  });
}

export async function* writeXlsx(table: Table, { sheet = 'Sheet1' }: XlsxWriteOptions): AsyncGenerator<Uint8Array> {
  if (!/^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i.test(sheet)) {
    throw badOption(`"${sheet}" cannot name a worksheet`, 'A name has 1 to 31 characters, and none of \\ / ? * [ ] :');
  }
  if (table.columns.length > MAX_COLUMNS) throw tooLarge(`A worksheet holds ${MAX_COLUMNS} columns`);
  const formats = table.columns.map(formatOf);
  const columns = table.columns.map(
    ({ name, type }, i): ColumnDef => ({
      header: textCell(name),
      numFmt: formats[i].numFmt,
      width: Math.min(60, Math.max(name.length + 2, type === 'string' || type === 'dateTime' ? 20 : 12)),
    }),
  );
  const cellsOf = (row: TableRow): CellValue[] =>
    row.values.map((value, i) => {
      if (value === null || value.length <= MAX_CELL_LENGTH)
        return value && (formats[i].typed?.(value) ?? textCell(value));
      const { name } = table.columns[i];
      throw tooLarge(`The value of "${name}" has ${value.length} characters, and a cell holds ${MAX_CELL_LENGTH}`, row);
    });
  async function* rows(): AsyncGenerator<CellValue[]> {
    let count = 1;
    for await (const batch of table.batches()) {
      for (const row of batch) {
        if (++count > XLSX_MAX_ROWS_PER_SHEET) throw tooLarge(`A worksheet holds ${XLSX_MAX_ROWS_PER_SHEET} rows`, row);
        yield cellsOf(row);
      }
    }
  }
  const reader = writeXlsxStream(rows(), { name: sheet, columns, freezePane: { rows: 1 } }).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}
