import { nearest, XmlError } from '@xylem/base';
import type { ElementDeclaration } from '@xylem/xsd';
import { badOption, type Column, type Wanted } from '../mapping.js';
import { type PlainPath, parsePlainPath, type Step } from '../path.js';
import type { Child, SchemaView } from '../schema.js';
import { asPath, candidateLines, HeaderResolver, pathByName } from './headers.js';
import { problemAt, type Sheet, type SheetTable } from './sheet.js';

/** Where a column of the sheet goes. */
export interface BoundColumn extends Partial<Column> {
  name: string;
  /** Its place in the sheet. */
  index: number;
  plain: PlainPath;
}

export interface Binding {
  /** From the root to the record. */
  line: Step[];
  /** In the order in which their elements are written, unless a schema says otherwise. */
  columns: BoundColumn[];
}

export interface BindingContext {
  sheet: Sheet;
  table: SheetTable;
  wanted: Wanted;
  schema: SchemaView | undefined;
  warn(code: string, message: string): void;
}

export function bind(context: BindingContext): Binding {
  const { table, wanted, schema } = context;
  const records = recordsPathOf(wanted);
  if (schema && !wanted.columns) return bindBySchema(context, schema, records);
  let line = records?.steps ?? [{ name: 'rows' }, { name: 'row' }];
  if (schema && records?.start !== '/') {
    if (!records) throw badOption('Columns need records to start from', 'Give the path of the records with --records.');
    line = stepsOf(linesFor(schema, records)[0]);
  } else if (line.length === 1 && records?.start !== '/') {
    line = [{ name: 'rows' }, ...line];
  }
  if (wanted.columns) return { line, columns: bindByMapping(context) };
  const plainOf = (name: string): PlainPath => asPath(name, wanted.namespaces) ?? pathByName(name, line, table.header);
  return { line, columns: table.header.map((name, index) => ({ name, index, plain: plainOf(name) })) };
}

function recordsPathOf({ records, namespaces }: Wanted): PlainPath | undefined {
  if (records === undefined) return undefined;
  // A filter chose the rows when the table was written, and means nothing now.
  const path = parsePlainPath(records.replace(/\[[^[\]]*\]/g, ''), namespaces);
  if (path && path.steps.length > 0 && !path.up && !path.attribute && !path.isOwnText) return path;
  throw badOption(
    `The records path ${records} does not say which elements to write`,
    'Write it as /orders/order/line.',
  );
}

/** A column of the user's own, such as remarks, is skipped. A misspelt one, or a table full of them, is an error. */
function skipUnknown({ sheet, table, warn }: BindingContext, unknown: string[], place: string, known: string[]): void {
  const unused = known.filter((name) => !table.header.includes(name));
  for (const name of unknown) {
    const near = nearest(name, unused);
    const message = `The column "${name}" has no place in ${place}`;
    if (near || unknown.length * 2 >= table.header.length) {
      const hint = near
        ? `Did you mean "${near}"?`
        : `The columns are ${known.slice(0, 20).join(', ')}${known.length > 20 ? ', …' : '.'}`;
      throw new XmlError('invalid', [problemAt(sheet, table.headerLine, 'unknown-column', message, hint)]);
    }
    warn('unknown-column', `${message}, and is not written`);
  }
}

function bindByMapping(context: BindingContext): BoundColumn[] {
  const { table, wanted, warn } = context;
  const columns = wanted.columns ?? [];
  const names = columns.map(({ name }) => name.trim().normalize());
  const owners = table.header.map((header) => {
    const isFree = (name: string): boolean =>
      name.toLowerCase() === header.toLowerCase() && !table.header.includes(name);
    return names.includes(header) ? names.indexOf(header) : names.findIndex(isFree);
  });
  const unknown = table.header.filter((_, i) => owners[i] < 0 || owners.indexOf(owners[i]) < i);
  skipUnknown(context, unknown, 'the mapping', names);
  return columns.flatMap((column, i) => {
    const plain = parsePlainPath(column.path, wanted.namespaces);
    const index = owners.indexOf(i);
    if (index < 0 && plain) warn('missing-column', `The column "${column.name}" of the mapping is not in the table`);
    if (index >= 0 && (!plain || plain.start))
      warn('computed-column', `The column "${column.name}" is computed, and is not written`);
    return index >= 0 && plain && !plain.start ? [{ ...column, index, plain }] : [];
  });
}

const stepsOf = (line: ElementDeclaration[]): Step[] => line.map(({ name, namespace }) => ({ name, namespace }));

function linesFor(schema: SchemaView, records: PlainPath | undefined): ElementDeclaration[][] {
  const fits = (line: ElementDeclaration[]): boolean => {
    const offset = line.length - (records?.steps.length ?? 0);
    const isSame = ({ name, namespace }: Step, i: number): boolean =>
      line[offset + i].name === name && (namespace ?? line[offset + i].namespace) === line[offset + i].namespace;
    return !records || (offset >= 0 && (records.start !== '/' || offset === 0) && records.steps.every(isSame));
  };
  const lines = [...candidateLines(schema)].filter(fits);
  if (lines.length > 0) return lines;
  throw badOption(`The schema has no element that matches ${records ? 'the records path' : 'a record'}`);
}

/** Takes the first element under which every header has a place, and failing that, the one that comes closest. */
function bindBySchema(context: BindingContext, schema: SchemaView, records: PlainPath | undefined): Binding {
  const { header } = context.table;
  const repeats = (line: ElementDeclaration[]): boolean =>
    line.length > 1 &&
    schema.membersOf(line[line.length - 2]).children.some((c) => c.repeats && c.declaration === line.at(-1));
  const lines = linesFor(schema, records);
  const resolve = (line: ElementDeclaration[], isLenient: boolean): (PlainPath | undefined)[] => {
    const resolver = new HeaderResolver(schema, line);
    return header.map((name) => asPath(name, context.wanted.namespaces) ?? resolver.resolve(name, isLenient));
  };
  let best = { line: lines[0], paths: [] as (PlainPath | undefined)[], score: -1 };
  const attempt = (line: ElementDeclaration[], isLenient: boolean): boolean => {
    const paths = resolve(line, isLenient);
    // A value inside a list of the record's, without a number, is rather a sign that the list is the record.
    const score =
      paths.filter(Boolean).length * 2 +
      (paths.some((path) => path?.up === 0) ? 1 : 0) -
      (paths.some((path) => path && entersList(schema, line, path)) ? 0.5 : 0);
    if (score > best.score) best = { line, paths, score };
    return score > header.length * 2 + 0.5;
  };
  const ordered = [...lines.filter(repeats), ...lines.filter((line) => records || line.length === 1)];
  if (!ordered.some((line) => attempt(line, false)) && !(best.score >= header.length * 2)) {
    [best.line, ...ordered.slice(0, 50)].some((line) => attempt(line, true));
  }
  const { line, paths } = best;
  const unknown = header.filter((_, i) => !paths[i]);
  const known = unknown.length > 0 ? [...new HeaderResolver(schema, line).values()] : [];
  skipUnknown(context, unknown, `/${line.map(({ name }) => name).join('/')} of the schema`, known);
  const columns = paths.flatMap((plain, index) => (plain ? [{ name: header[index], index, plain }] : []));
  return { line: stepsOf(line), columns };
}

function entersList(schema: SchemaView, line: ElementDeclaration[], { up, steps }: PlainPath): boolean {
  let element: ElementDeclaration | undefined = line[line.length - 1 - up];
  for (const { name, position } of steps) {
    const child: Child | undefined =
      element && schema.membersOf(element).children.find(({ declaration }) => declaration.name === name);
    if (child?.repeats && !position) return true;
    element = child?.declaration;
  }
  return false;
}
