import type { Diagnostic } from '@xylem/base';
import { type Preset, xmlToJson } from '@xylem/serialize';
import { generateTypes } from '@xylem/serialize/types';
import { openTable, type Table, type TableRow, toCsv, toXlsx } from '@xylem/table';
import { compileXsd, type XsdSchema } from '@xylem/xsd';
import { inferSchema } from '@xylem/xsd/infer';
import { PREVIEW_LENGTH } from '../shared/api.js';
import { resolverOf, urlOf } from '../shared/files.js';
import type { Problem } from '../shared/problems.js';
import { abridge } from './tree.js';
import type { Workspace } from './workspace.js';

export interface TextResult {
  preview: string;
  isCut: boolean;
  blob: Blob;
}

export interface TableChoice {
  /** Empty to let Xylem find them. */
  records: string;
  xsds: string[];
}

export interface TableView extends TableChoice {
  sort?: { column: number; isDescending: boolean };
}

export interface TableSummary {
  records: string;
  columns: { name: string; isNumeric: boolean /** In characters, of the longest value. */; width: number }[];
  count: number;
  problems: Problem[];
}

export async function blobOf(chunks: AsyncIterable<string | Uint8Array>): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const chunk of chunks) parts.push(chunk as BlobPart);
  return new Blob(parts);
}

const resultOf = (text: string): TextResult => ({
  preview: text.slice(0, PREVIEW_LENGTH),
  isCut: text.length > PREVIEW_LENGTH,
  blob: new Blob([text]),
});

function xsdOf({ compiled, files, options }: Workspace, names: string[]): Promise<XsdSchema> | undefined {
  if (names.length === 0) return undefined;
  const inputs = names.map((name) => ({ href: urlOf(name).href }));
  return compiled.xsd.get([names, files.others], () => compileXsd(inputs, { resolver: options.resolver }));
}

export async function json(workspace: Workspace, choice: { preset: Preset; xsds: string[] }): Promise<TextResult> {
  const options = {
    ...workspace.options,
    preset: choice.preset,
    schema: await xsdOf(workspace, choice.xsds),
    indent: 2,
  };
  let text = '';
  for await (const chunk of xmlToJson(workspace.text, options)) text += chunk;
  return resultOf(text);
}

/** From the XSD, or else from one that is inferred. */
export async function types(workspace: Workspace, xsds: string[]): Promise<TextResult> {
  const given = await xsdOf(workspace, xsds);
  if (given) return resultOf(generateTypes(given));
  const inferred = await inferSchema(workspace.text, workspace.options);
  const files = inferred.map(({ fileName, text }) => ({ name: fileName, text }));
  return resultOf(
    generateTypes(await compileXsd({ href: urlOf(files[0].name).href }, { resolver: resolverOf(files) })),
  );
}

async function open(workspace: Workspace, { records, xsds }: TableChoice, notes: Diagnostic[] = []): Promise<Table> {
  return openTable(workspace.text, {
    ...workspace.options,
    records: records || undefined,
    schema: await xsdOf(workspace, xsds),
    onDiagnostic: (note) => notes.push(note),
  });
}

interface Sheet {
  summary: TableSummary;
  rows: TableRow[];
  sorted?: { key: string; rows: TableRow[] };
}

const NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?\s*$/;

function sheetOf(workspace: Workspace, choice: TableChoice): Promise<Sheet> {
  return workspace.table.get([choice.records, choice.xsds], async () => {
    const notes: Diagnostic[] = [];
    const opened = await open(workspace, choice, notes);
    const rows: TableRow[] = [];
    for await (const batch of opened.batches()) for (const row of batch) rows.push(row);
    const columns = opened.columns.map(({ name }, i) => ({
      name,
      width: rows.reduce((most, { values }) => Math.max(most, values[i]?.length ?? 0), 0),
      isNumeric: rows.every(({ values }) => !values[i] || NUMBER.test(values[i])),
    }));
    const problems = workspace.locate(notes.filter((note) => note.severity !== 'info'));
    return { rows, summary: { records: opened.mapping.records, columns, count: rows.length, problems } };
  });
}

function sortedRows(sheet: Sheet, sort: TableView['sort']): TableRow[] {
  if (!sort) return sheet.rows;
  const key = JSON.stringify(sort);
  if (sheet.sorted?.key !== key) {
    const { column, isDescending } = sort;
    const compare = sheet.summary.columns[column]?.isNumeric
      ? (a: string, b: string): number => Number(a) - Number(b)
      : new Intl.Collator(undefined, { numeric: true }).compare;
    const rows = sheet.rows.toSorted(({ values: { [column]: a } }, { values: { [column]: b } }) =>
      a && b ? compare(a, b) * (isDescending ? -1 : 1) : Number(!a) - Number(!b),
    );
    sheet.sorted = { key, rows };
  }
  return sheet.sorted.rows;
}

export async function table(workspace: Workspace, choice: TableChoice): Promise<TableSummary> {
  return (await sheetOf(workspace, choice)).summary;
}

export async function tableRows(
  workspace: Workspace,
  view: TableView & { start: number; end: number },
): Promise<Map<number, string[]>> {
  const rows = sortedRows(await sheetOf(workspace, view), view.sort).slice(view.start, view.end);
  return new Map(rows.map(({ values }, i) => [view.start + i, values.map((value) => abridge(value ?? '', 200))]));
}

export async function tableFile(workspace: Workspace, choice: TableChoice & { format: 'csv' | 'xlsx' }): Promise<Blob> {
  return blobOf((choice.format === 'csv' ? toCsv : toXlsx)(await open(workspace, choice)));
}
