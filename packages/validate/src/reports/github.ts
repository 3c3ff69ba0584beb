// Workflow commands of GitHub Actions, which become annotations.
import type { Diagnostic } from '@xylem/base';
import type { FileResult } from '../batch/types.js';
import { harmless } from '../harmless.js';
import { withHint } from './text.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

const escapeData = (text: string): string =>
  harmless(text.replaceAll('\t', ' ').replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export function github(results: readonly FileResult[]): string {
  return results.flatMap(({ file, diagnostics }) => diagnostics.map((d) => command(d, d.file ?? file))).join('');
}

function command(diagnostic: Diagnostic, file: string): string {
  const { severity, code: title, line, column, endLine, endColumn } = diagnostic;
  // GitHub takes columns only within one line, and its end column is the last one.
  const columns = (endLine ?? line) === line && {
    col: column,
    endColumn: column && endColumn && Math.max(column, endColumn - 1),
  };
  const properties = Object.entries({ file, line, endLine, ...columns, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  return `::${COMMANDS[severity]} ${properties.join(',')}::${escapeData(withHint(diagnostic, '\n'))}\n`;
}
