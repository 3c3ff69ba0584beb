import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type ExportOptions, exportDatabase, exportToFile } from '@xylem/db';
import { harmless, stderr, usageError, writeOutput } from '../../shell/index.js';
import { counted, runJob } from './job.js';

interface Flags extends Pick<ExportOptions, 'query' | 'columnsAs' | 'root' | 'row' | 'namespace' | 'nest' | 'xsd'> {
  table?: string[];
  param?: string[];
  outputFile?: string;
}

export async function run(url: string, { table, param, outputFile, ...flags }: Flags): Promise<void> {
  const options = { ...flags, tables: table, params: param };
  if (outputFile === undefined || outputFile === '-') {
    if (flags.xsd === 'beside') throw usageError('--xsd beside needs a file to be beside', 'Add -o FILE.');
    return runJob((hooks) => writeOutput(undefined, exportDatabase(url, { ...options, ...hooks })));
  }
  // If this fails, so does the write, which says why.
  await mkdir(dirname(outputFile), { recursive: true }).catch(() => {});
  const { rows, tables } = await runJob((hooks) => exportToFile(url, outputFile, { ...options, ...hooks }));
  const source = flags.query === undefined ? ` of ${counted(tables.length, 'table')}` : '';
  stderr.write(`Exported ${counted(rows, 'row')}${source} to ${harmless(outputFile)}\n`);
}
