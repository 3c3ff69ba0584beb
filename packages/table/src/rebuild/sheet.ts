import { type Diagnostic, XmlError } from '@xylem/base';
import type { SheetOptions } from './options.js';

export type Cell = string | number | boolean | Date | null;

export interface SheetRow {
  line: number;
  cells: Cell[];
}

/** The rows of a CSV file or a worksheet, as they are. */
export interface Sheet {
  file: string | undefined;
  batches: AsyncGenerator<SheetRow[]>;
  /** Whether it is text, in which a row ends where its line does. */
  hasLines: boolean;
  /** Of CSV, once the first rows are read. */
  delimiter?: string;
}

/** The part of a sheet that is the table. */
export interface SheetTable {
  header: string[];
  headerLine: number;
  /** Each row has a cell for each name of the header. */
  batches: AsyncGenerator<SheetRow[]>;
}

export function problemAt(
  { file, hasLines }: Sheet,
  line: number,
  code: string,
  message: string,
  hint?: string,
): Diagnostic {
  // A workbook has no lines to show, so its row goes into the words.
  const place = hasLines ? { line, message } : { message: `Row ${line}: ${message}` };
  return { severity: 'error', code, file, ...place, hint };
}

const isBlank = (cell: Cell | undefined): boolean => cell == null || (typeof cell === 'string' && cell.trim() === '');
const filled = ({ cells }: SheetRow): number => cells.filter((cell) => !isBlank(cell)).length;
const isEmptyRow = ({ cells }: SheetRow): boolean => cells.every((cell) => cell !== '' && isBlank(cell));
const nameIn = (cell: Cell): string =>
  String(cell ?? '')
    .replace(/^[\s\u200b]+|[\s\u200b]+$/g, '')
    .normalize();

const TOTAL = /^(?:grand |sub)?(?:totals?|sum|summe|gesamt):?$/i;
const SAMPLE = 30;
const HEADER_HINT = 'If the header is elsewhere, give its row with --header-row.';

/** The index of the header: a title or note above it fills fewer cells than it does. */
function headerIndex(rows: SheetRow[], expected: string[] | undefined): number {
  const names = new Set(expected?.map((name) => name.toLowerCase()));
  const hits = rows.map(({ cells }) => cells.filter((cell) => names.has(nameIn(cell).toLowerCase())).length);
  if (Math.max(...hits) > 0) return hits.indexOf(Math.max(...hits));
  const width = Math.max(...rows.map(filled));
  const isAboveGap = (i: number): boolean => rows[i + 1]?.line > rows[i].line + 1 && filled(rows[i]) < width;
  return rows.findIndex((row, i) => filled(row) * 2 > width && !isAboveGap(i));
}

export async function findTable(
  sheet: Sheet,
  options: SheetOptions,
  expected: string[] | undefined,
): Promise<SheetTable> {
  const fail = (line: number, code: string, message: string, hint?: string): XmlError =>
    new XmlError('invalid', [problemAt(sheet, line, code, message, hint)]);
  const warn = (line: number, code: string, message: string, hint?: string): void =>
    options.onDiagnostic?.({ ...problemAt(sheet, line, code, message, hint), severity: 'warning' });

  const { headerRow } = options;
  let start: SheetRow[] = [];
  while (start.length < SAMPLE) {
    const next = await sheet.batches.next();
    if (next.done) break;
    start = start.concat(next.value.filter((row) => !isEmptyRow(row) && row.line >= (headerRow ?? 0)));
  }
  const at = headerRow === undefined ? headerIndex(start.slice(0, SAMPLE), expected) : 0;
  if (!start[at] || (headerRow ?? start[at].line) !== start[at].line) {
    throw fail(headerRow ?? 1, 'no-header', 'There is no header row with the names of the columns');
  }
  const { line, cells } = start[at];
  const names = cells.map(nameIn);
  const used = [...names.keys()].filter((i) => names[i]);
  const header = used.map((i) => names[i]);
  const isValue = (i: number): boolean => cells[i] instanceof Date || /^[+-]?\d[\d\s.,:/T-]*$/.test(names[i]);
  if (headerRow === undefined && !expected && used.some(isValue)) {
    const message = `This row seems to hold values ("${names[used.find(isValue) as number]}"), not the names of the columns`;
    throw fail(line, 'no-header', message, `Add a header, or confirm this one with --header-row ${line}.`);
  }
  const twin = header.find((name, i) => header.indexOf(name) < i);
  if (twin) throw fail(line, 'duplicate-column', `Two columns are named "${twin}"`, HEADER_HINT);
  if (at > 0)
    warn(start[0].line, 'title-skipped', `All above the header in row ${line} is skipped as a title`, HEADER_HINT);

  let hasWarned = false;
  const tidy = (rows: SheetRow[]): SheetRow[] =>
    rows.flatMap((row) => {
      if (isEmptyRow(row)) return [];
      if (used.length > 1 && used.every((i) => typeof row.cells[i] === 'string' && nameIn(row.cells[i]) === names[i])) {
        warn(row.line, 'header-repeated', 'This row repeats the header, and is skipped');
        return [];
      }
      const stray = row.cells.findIndex((cell, i) => !names[i] && !isBlank(cell));
      if (stray >= 0) {
        const message = `The value "${row.cells[stray]}" in column ${stray + 1} has no name in the header (row ${line})`;
        const quoting = `A value that holds "${sheet.delimiter}" must be in quotes. `;
        throw fail(row.line, 'extra-value', message, (sheet.hasLines ? quoting : '') + HEADER_HINT);
      }
      if (sheet.hasLines && row.cells.length <= (used.at(-1) as number) && !hasWarned) {
        hasWarned = true;
        const message = `This row has ${row.cells.length} of ${names.length} fields; in such rows the last columns are taken as empty`;
        warn(row.line, 'short-row', message);
      }
      if (TOTAL.test(String(row.cells[used[0]])) && filled(row) < used.length) {
        warn(row.line, 'total-row', 'This row looks like a total, but is read as a record', 'Delete it if it is none.');
      }
      return [{ line: row.line, cells: used.map((i) => row.cells[i] ?? null) }];
    });
  async function* batches(): AsyncGenerator<SheetRow[]> {
    yield tidy(start.splice(at + 1));
    for await (const rows of sheet.batches) yield tidy(rows);
  }
  return { header, headerLine: line, batches: batches() };
}
