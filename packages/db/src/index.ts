export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export type { Database } from './drivers/connect.js';
export { type ExportSummary, exportDatabase, exportToFile } from './export/export.js';
export type { ExportOptions } from './export/options.js';
export { type ImportSummary, importDatabase } from './import/import.js';
export type { ImportOptions } from './import/options.js';
export type { DatabaseProgress } from './job.js';
export type { Parameter } from './model.js';
