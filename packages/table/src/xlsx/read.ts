import { type Source, XmlError } from '@xylem/base';
import { readBytes } from '@xylem/io';
import { streamXlsxRows } from 'hucre/xlsx';
import { badOption } from '../mapping.js';
import type { SheetOptions } from '../rebuild/options.js';
import type { Sheet, SheetRow } from '../rebuild/sheet.js';

export interface XlsxReadOptions extends SheetOptions {
  /** The name of the worksheet. Default: the first. */
  sheet?: string;
}

const BATCH = 500;

export function readXlsx(source: Source, options: XlsxReadOptions, file: string | undefined): Sheet {
  if (typeof source === 'string')
    throw badOption('A workbook cannot be given as a string', 'For a path, use file(path).');
  const broken = (reason: string, hint?: string): XmlError =>
    new XmlError('malformed', {
      code: 'bad-xlsx',
      message: `This is not a readable XLSX workbook: ${reason}`,
      hint,
      file,
    });

  async function* batches(): AsyncGenerator<SheetRow[]> {
    // A zip archive has its directory at the end.
    const bytes = await readBytes(source, options);
    if (bytes.length === 0) throw broken('the file is empty');
    if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
      throw broken('it is in the old .xls format, or has a password', 'Save it as .xlsx without a password.');
    }
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw broken('it is no zip archive', 'If it is CSV, name it .csv.');
    let rows: SheetRow[] = [];
    let isEmpty = true;
    try {
      for await (const _ of options.sheet === undefined ? streamXlsxRows(bytes, { sheet: 1, maxRows: 1 }) : []) {
        const message = 'The workbook has several sheets, and only the first is read';
        options.onDiagnostic?.({
          severity: 'warning',
          code: 'other-sheets',
          message,
          hint: 'Name one with --sheet.',
          file,
        });
      }
      for await (const { index, values } of streamXlsxRows(bytes, { sheet: options.sheet })) {
        isEmpty = false;
        if (rows.push({ line: index + 1, cells: values }) < BATCH) continue;
        yield rows;
        rows = [];
      }
    } catch (error) {
      throw broken(error instanceof Error ? error.message : String(error));
    }
    if (isEmpty && options.sheet !== undefined)
      throw badOption(`The workbook has no sheet "${options.sheet}" with rows`);
    yield rows;
  }
  return { file, batches: batches(), hasLines: false };
}
