import type { Diagnostic } from '@xylem/base';
import { csvToXml, openTable, toCsv, toXlsx, xlsxToXml } from '@xylem/table';
import { Progress, printDiagnostics, stdout, usageError, writeOutput } from '../../shell/index.js';
import type { Conversion } from './formats.js';
import { parseColumn, readMapping } from './table-flags.js';

export async function* convert({ input, inputs, from, to, schema, flags }: Conversion): AsyncGenerator<Uint8Array> {
  const { records, root, outputFile, saveMapping, decimal, dateOrder, headerRow, sheet, bom, guardFormulas } = flags;
  if (to === 'xlsx' && (outputFile ?? '-') === '-' && stdout.isTerminal) {
    throw usageError('A workbook cannot be shown in a terminal', 'Add -o FILE.xlsx.');
  }
  if (root !== undefined && (to !== 'xml' || records?.includes('/'))) {
    throw usageError('--root applies only when writing XML, and --records has no path of its own');
  }
  if (saveMapping !== undefined && to === 'xml') throw usageError('--save-mapping applies only when writing a table');
  const named = /^(?:tab|\\t)$/.test(flags.delimiter ?? '') ? '\t' : flags.delimiter;
  const delimiter = named ?? (to === 'csv' && /\.tsv$/i.test(outputFile ?? '') ? '\t' : undefined);
  const progress = new Progress(undefined, 'rows');
  const notes: Diagnostic[] = [];
  const common = {
    schema,
    records: root === undefined ? records : `/${root}/${records ?? 'row'}`,
    namespaces: flags.ns,
    columns: flags.column?.map(parseColumn),
    mapping: flags.mapping === undefined ? undefined : await readMapping(flags.mapping),
    onDiagnostic: (note: Diagnostic) => notes.push(note),
    onProgress: ({ rows }: { rows: number }) => progress.update(rows),
  };
  try {
    if (to === 'xml') {
      const { source, options } = input;
      const reading = { delimiter, decimal, dateOrder, headerRow, sheet, guardFormulas, indent: flags.indent };
      yield* (from === 'csv' ? csvToXml : xlsxToXml)(source, { ...options, ...common, ...reading });
      return;
    }
    const table = await openTable(inputs, common);
    await printDiagnostics(notes.splice(0));
    yield* to === 'csv' ? toCsv(table, { delimiter, decimal, bom, guardFormulas }) : toXlsx(table, { sheet });
    if (saveMapping !== undefined) await writeOutput(saveMapping, `${JSON.stringify(table.mapping, null, 2)}\n`);
  } finally {
    progress.end();
    await printDiagnostics(notes);
  }
}
