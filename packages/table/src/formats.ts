// Each format's library is loaded when it is first used.
import { displayName, type Source } from '@xylem/base';
import type { CsvReadOptions } from './csv/read.js';
import type { CsvWriteOptions } from './csv/write.js';
import type { Table } from './flatten/table.js';
import type { SheetOptions } from './rebuild/options.js';
import type { XlsxReadOptions } from './xlsx/read.js';
import type { XlsxWriteOptions } from './xlsx/write.js';

function nameOf(source: Source, { baseUrl }: SheetOptions): string | undefined {
  const url = baseUrl ?? (source instanceof URL ? source : undefined);
  return url === undefined ? undefined : displayName(url);
}

/** The table as CSV in UTF-8, in pieces. */
export async function* toCsv(table: Table, options: CsvWriteOptions = {}): AsyncGenerator<Uint8Array> {
  yield* (await import('./csv/write.js')).writeCsv(table, options);
}

/** The table as a workbook with one sheet, in pieces. */
export async function* toXlsx(table: Table, options: XlsxWriteOptions = {}): AsyncGenerator<Uint8Array> {
  yield* (await import('./xlsx/write.js')).writeXlsx(table, options);
}

/** CSV as an XML document in UTF-8, in pieces. With a schema, it ends by throwing if the document is not valid. */
export async function* csvToXml(source: Source, options: CsvReadOptions = {}): AsyncGenerator<Uint8Array> {
  const [{ readCsv }, { rebuild }] = await Promise.all([import('./csv/read.js'), import('./rebuild/rebuild.js')]);
  yield* rebuild(readCsv(source, options, nameOf(source, options)), options);
}

/** As `csvToXml`, for one sheet of a workbook. */
export async function* xlsxToXml(source: Source, options: XlsxReadOptions = {}): AsyncGenerator<Uint8Array> {
  const [{ readXlsx }, { rebuild }] = await Promise.all([import('./xlsx/read.js'), import('./rebuild/rebuild.js')]);
  yield* rebuild(readXlsx(source, options, nameOf(source, options)), options);
}
