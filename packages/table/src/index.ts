export type { CsvReadOptions } from './csv/read.js';
export type { CsvWriteOptions } from './csv/write.js';
export type { TableInput } from './flatten/inputs.js';
export type { TableRow } from './flatten/row-sink.js';
export { openTable, type Table, type TableOptions } from './flatten/table.js';
export { csvToXml, toCsv, toXlsx, xlsxToXml } from './formats.js';
export type { Column, ColumnOption, ColumnType, TableMapping } from './mapping.js';
export type { XlsxReadOptions } from './xlsx/read.js';
export type { XlsxWriteOptions } from './xlsx/write.js';
