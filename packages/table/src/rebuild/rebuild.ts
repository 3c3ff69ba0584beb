import { type Diagnostic, resolveLimits, XmlError } from '@xylem/base';
import { parseInSteps, XmlWriter } from '@xylem/io';
import type { XsdSchema } from '@xylem/xsd';
import { badOption, wantedBy } from '../mapping.js';
import { SchemaView } from '../schema.js';
import { bind } from './binding.js';
import { BadCell, cellReader } from './cells.js';
import { DocumentWriter } from './document-writer.js';
import type { SheetOptions } from './options.js';
import { findTable, problemAt, type Sheet, type SheetRow } from './sheet.js';
import { SplitParents } from './split-parents.js';
import { layOut } from './template.js';

/** Which row of the sheet each line of the document came from. */
class Origins {
  readonly #starts: number[] = [];
  readonly #rows: number[] = [];
  #line = 1;

  /** Tags start new lines, so a piece's first line break is where its own content begins. */
  add(text: string, row: number): void {
    if (this.#rows.at(-1) !== row) {
      this.#starts.push(this.#line + 1);
      this.#rows.push(row);
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#line++;
  }

  rowAt(line: number): number {
    return this.#rows[
      Math.max(
        0,
        this.#starts.findLastIndex((start) => start <= line),
      )
    ];
  }
}

export async function* rebuild(sheet: Sheet, options: SheetOptions): AsyncGenerator<Uint8Array> {
  const { headerRow = 1, dateOrder = 'dmy' } = options;
  if (!Number.isInteger(headerRow) || headerRow < 1) throw badOption('headerRow must be 1 or more');
  if (dateOrder !== 'dmy' && dateOrder !== 'mdy') throw badOption('dateOrder must be dmy or mdy');
  const encoder = new TextEncoder();
  try {
    const schema = await SchemaView.of(options);
    const origins = schema && new Origins();
    const pieces = write(sheet, options, schema, origins);
    for await (const piece of schema && origins ? validated(pieces, schema.schema, sheet, origins, options) : pieces) {
      yield encoder.encode(piece);
    }
  } finally {
    await sheet.batches.return(undefined);
  }
}

async function* write(
  sheet: Sheet,
  options: SheetOptions,
  schema: SchemaView | undefined,
  origins: Origins | undefined,
): AsyncGenerator<string> {
  const wanted = wantedBy(options);
  const table = await findTable(
    sheet,
    options,
    wanted.columns?.map(({ name }) => name),
  );
  const warn = (code: string, message: string, line = table.headerLine, hint?: string): void =>
    options.onDiagnostic?.({ ...problemAt(sheet, line, code, message, hint), severity: 'warning' });
  const binding = bind({ sheet, table, wanted, schema, warn });
  const layout = layOut(binding, wanted.namespaces, schema);
  const { levels, columns } = layout;
  let splits: SplitParents | undefined = new SplitParents(layout);
  const readers = columns.map((column) => cellReader(column, { ...options, delimiter: sheet.delimiter }));
  const namespaces = Object.fromEntries([...wanted.namespaces].filter(([prefix]) => prefix));
  const out = new XmlWriter({ indent: options.indent ?? 2, namespaces }).writeDeclaration();
  const document = new DocumentWriter(out, levels);
  const fail = (line: number, code: string, message: string, hint?: string): XmlError =>
    new XmlError('invalid', [problemAt(sheet, line, code, message, hint)]);

  const valuesOf = ({ line, cells }: SheetRow): (string | null)[] =>
    binding.columns.map(({ name, index }, i) => {
      try {
        return readers[i](cells[index]);
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        throw fail(line, 'bad-value', `"${cells[index]}" in the column "${name}" ${error.message}`, error.hint);
      }
    });
  let text = '';
  const take = (line: number): void => {
    const piece = out.take();
    origins?.add(piece, line);
    text += piece;
  };
  let previous = table.headerLine;
  let count = 0;
  for await (const rows of table.batches) {
    options.signal?.throwIfAborted();
    for (const row of rows) {
      const values = valuesOf(row);
      if (!document.closeFor(values)) {
        const message = `This row would need a second root element <${levels[0].tag}>, and a document has one`;
        throw fail(
          row.line,
          'several-roots',
          message,
          "Give all rows the same values in the root's columns, or split the table.",
        );
      }
      const split = splits?.check(document.depth, values, row.line);
      if (split) {
        const message = `This row starts another <${split[0]}>, though it seems to belong to that of row ${split[1]}`;
        warn('parent-split', message, row.line, "Keep a parent's rows together, with the same values in its columns.");
        splits = undefined;
      }
      if (origins) take(previous);
      try {
        document.add(values);
        // The part of a parent that follows its records is written later, so its characters are checked now.
        for (const value of values)
          if (value && NOT_XML.test(value)) new XmlWriter({ fragment: true }).writeText(value);
      } catch (error) {
        throw error instanceof XmlError ? fail(row.line, error.code, error.diagnostics[0].message) : error;
      }
      if (origins) take(row.line);
      previous = row.line;
    }
    count += rows.length;
    options.onProgress?.({ rows: count });
    take(previous);
    yield text;
    text = '';
  }
  document.end();
  out.end();
  take(previous);
  yield text.endsWith('\n') ? text : `${text}\n`;
}

const NOT_XML = /[^\t\n\r -\ufffd]/;

/** Passes the document on while it is valid, and in the end throws all that is wrong with it, by row. */
async function* validated(
  pieces: AsyncGenerator<string>,
  schema: XsdSchema,
  sheet: Sheet,
  origins: Origins,
  { limits }: SheetOptions,
): AsyncGenerator<string> {
  const problems: Diagnostic[] = [];
  const onDiagnostic = ({ severity, code, message, hint, path, line = 1 }: Diagnostic): void => {
    if (severity === 'error') problems.push({ ...problemAt(sheet, origins.rowAt(line), code, message, hint), path });
  };
  const ready: string[] = [];
  let failure: { error: unknown } | undefined;
  async function* watched(): AsyncGenerator<string> {
    try {
      for await (const piece of pieces) {
        ready.push(piece);
        yield piece;
      }
    } catch (error) {
      failure = { error };
    }
  }
  try {
    for await (const _ of parseInSteps(watched(), schema.createValidator({ onDiagnostic }), {
      limits: resolveLimits(limits),
    })) {
      // The newest piece may not have been checked in full yet.
      const checked = ready.splice(0, ready.length - 2);
      if (problems.length === 0) yield* checked;
    }
  } catch (error) {
    throw failure ? failure.error : error;
  }
  if (failure) throw failure.error;
  if (problems.length > 0) throw new XmlError('invalid', problems);
  yield* ready;
}
