// Node only: batches of files, and their reports.
export { shard } from './batch/shard.js';
export type { BatchFile, BatchOptions, FileResult, FileSettings } from './batch/types.js';
export { validateFiles } from './batch/validate-files.js';
export { formatReport, REPORT_FORMATS, type ReportFormat, type ReportOptions } from './reports/index.js';
export { type RuleSummary, type Summary, summarize } from './reports/summary.js';
