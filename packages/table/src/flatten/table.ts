import { type Diagnostic, NameTable, nearest, type Replayable, type Source, tee, XmlError } from '@xylem/base';
import { parseAsync, parseInSteps } from '@xylem/io';
import type { ElementDeclaration } from '@xylem/xsd';
import {
  type Column,
  type MappingOptions,
  type TableMapping,
  type Wanted,
  type WantedColumn,
  wantedBy,
} from '../mapping.js';
import { formatPlainPath, type PlainPath, parsePlainPath } from '../path.js';
import { columnTypeOf, type SchemaOptions, SchemaView } from '../schema.js';
import type { ComputedColumns, Variables } from './computed.js';
import { discoverColumns, stepOf, type Warn } from './discover.js';
import { type Input, prepareInputs, type ReadingOptions, type TableInput } from './inputs.js';
import { type Plan, planFor, type Route, routeOf } from './plan.js';
import { chooseRecord, findRecords, isByShape, noRecords } from './records.js';
import { type Item, RowSink, type TableRow } from './row-sink.js';
import { type Shape, Survey } from './survey.js';

export interface TableOptions extends MappingOptions, SchemaOptions, ReadingOptions {
  /** For the XPath expressions of `records` and `columns`. */
  variables?: Variables;
  signal?: AbortSignal;
  /** Told which records were chosen, and what the table leaves out. */
  onDiagnostic?(diagnostic: Diagnostic): void;
  /** Called as rows are read. */
  onProgress?(progress: { rows: number }): void;
}

/** The rows of one or more documents. Each iteration reads the documents again, and holds few rows at a time. */
export interface Table extends AsyncIterable<TableRow> {
  readonly columns: readonly Column[];
  /** What was chosen or found. Pass it to `csvToXml` or `xlsxToXml` to get the document back. */
  readonly mapping: TableMapping;
  /** The same rows, many at a time, which is faster. */
  batches(): AsyncIterable<TableRow[]>;
}

/** A document as events, with the numbers of its records if an expression chose them. */
type Opener = (input: Input) => Promise<[Source | Replayable, Set<number>?]>;

/** Reads the documents once, to find the records and all their columns. Several documents make one table. */
export async function openTable(
  source: TableInput | readonly TableInput[],
  options: TableOptions = {},
): Promise<Table> {
  const wanted = wantedBy(options);
  const { baseUrl, resolver, encoding, limits, signal, onDiagnostic, variables } = options;
  const warn: Warn = (code, message, hint) => onDiagnostic?.({ severity: 'warning', code, message, hint });
  const schema = await SchemaView.of(options);
  const inputs = await prepareInputs(source, {
    baseUrl,
    resolver,
    encoding,
    limits,
    signal,
    nameTable: new NameTable(),
  });

  // Prefixes may be the document's own, which are not known yet.
  const anyPrefix = { get: () => '' } as unknown as Map<string, string>;
  const needsXPath = wanted.records !== undefined && !isByShape(parsePlainPath(wanted.records, anyPrefix));
  let open: Opener = async (input) => [input.open()];
  if (needsXPath) {
    const select = (await import('./computed.js')).recordSelector(
      wanted.records as string,
      wanted.namespaces,
      variables,
    );
    open = (input) => select(input.open(), input.options);
  }
  const survey = new Survey();
  for (const input of inputs) {
    const [events, selected] = await open(input);
    survey.selected = selected;
    const problems: Diagnostic[] = [];
    const validator = schema?.schema.createValidator({ onDiagnostic: (problem) => problems.push(problem) });
    await parseAsync(events, validator ? tee(survey, validator) : survey, { ...input.options, onDiagnostic });
    if (validator?.valid === false) throw new XmlError('invalid', problems);
  }
  survey.finish();

  const root = survey.root as Shape;
  const namespaces = new Map([['', root.name.namespaceURI], ...survey.prefixes, ...wanted.namespaces]);
  const records = needsXPath
    ? survey.shapes.filter((shape) => shape.isSelected)
    : recordsOf(wanted, survey, namespaces);
  if (records.length === 0) {
    const error = noRecords(wanted.records as string, survey.shapes);
    // With its columns given, a table without rows is still a table.
    if (!wanted.columns) throw error;
    onDiagnostic?.({ ...error.diagnostics[0], severity: 'warning' });
  }
  const exact = records.length === 1 && !needsXPath;
  const steps = records[0]?.line.map(({ name }) => stepOf(name));
  const recordsPath = exact ? formatPlainPath({ start: '/', up: 0, steps }, namespaces) : (wanted.records as string);
  if (wanted.records === undefined) {
    const message = `Each ${recordsPath} is a row (${records[0].count} found)`;
    onDiagnostic?.({ severity: 'info', code: 'records-chosen', message, hint: 'Choose others with --records.' });
  }

  const asked = wanted.columns ?? discoverColumns(records, namespaces, warn);
  const paths = asked
    .map(({ path }) => parsePlainPath(path, namespaces))
    .map((p) => (p?.start === '//' ? undefined : p));
  const routesFrom = (record: Shape): (Route | undefined)[] =>
    paths.map((path) => path && routeOf(path, record, namespaces.get('') as string));
  const routes = new Map(records.map((record) => [record, routesFrom(record)]));
  const columns = asked.map((column, i): Column => {
    const route = [...routes.values()].find((list) => list[i])?.[i];
    if (paths[i] && !route && records.length > 0) warnUnmatched(column, paths[i], survey, warn);
    const path = route && exact ? formatPlainPath(exactPath(route), namespaces) : column.path;
    const { type, scale } = column.type ? column : columnTypeOf(route && schema && declarationAt(route, schema));
    return { name: column.name, path, type: type ?? 'string', ...(scale === undefined ? {} : { scale }) };
  });

  const toCompute = new Map([...asked.entries()].filter(([i]) => !paths[i]));
  const computed =
    toCompute.size > 0
      ? new (await import('./computed.js')).ComputedColumns(toCompute, namespaces, variables)
      : undefined;
  const plan = records.length > 0 ? planFor(routes, computed?.climb, wanted.keepParents) : undefined;
  const reading = { inputs: plan ? inputs : [], open, plan: plan as Plan, columns, computed };
  if (computed && [...toCompute.values()].some(({ type }) => !type)) {
    // A computed column has the type of its first value.
    for await (const _ of readRows(reading)) break;
    for (const [i, { type }] of toCompute) columns[i].type = type ?? computed.types[i] ?? 'string';
  }
  if (!namespaces.get('')) namespaces.delete('');
  const { keepParents } = wanted;
  return {
    columns,
    mapping: { version: 1, records: recordsPath, namespaces: Object.fromEntries(namespaces), keepParents, columns },
    batches: () => readRows(reading, options.onProgress),
    async *[Symbol.asyncIterator]() {
      for await (const rows of readRows(reading, options.onProgress)) yield* rows;
    },
  };
}

function recordsOf({ records }: Wanted, { shapes }: Survey, namespaces: Map<string, string>): Shape[] {
  return records === undefined
    ? [chooseRecord(shapes)]
    : findRecords(parsePlainPath(records, namespaces) as PlainPath, shapes);
}

const exactPath = ({ up, steps, attribute, isOwnText }: Route): PlainPath => ({
  up,
  steps: steps.map(({ shape, position }) => ({ ...stepOf(shape.name), position })),
  attribute: attribute && stepOf(attribute),
  isOwnText,
});

function declarationAt({ target, attribute }: Route, schema: SchemaView): Pick<ElementDeclaration, 'type'> | undefined {
  let element: ElementDeclaration | undefined;
  for (const { name } of target.line)
    element = schema.child(element, { name: name.localName, namespace: name.namespaceURI });
  if (!element || !attribute) return element;
  return schema.attribute(element, { name: attribute.localName, namespace: attribute.namespaceURI });
}

function warnUnmatched(
  { name, path }: WantedColumn,
  { attribute, steps }: PlainPath,
  survey: Survey,
  warn: Warn,
): void {
  const known = survey.shapes.flatMap((shape) => [
    shape.name.localName,
    ...shape.attributes.map((a) => `@${a.localName}`),
  ]);
  const near = nearest(attribute ? `@${attribute.name}` : (steps.at(-1)?.name ?? ''), new Set(known));
  warn('empty-column', `The column "${name}" is empty: ${path} matches nothing`, near && `Did you mean ${near}?`);
}

interface Reading {
  inputs: Input[];
  open: Opener;
  plan: Plan;
  columns: Column[];
  computed: ComputedColumns | undefined;
}

async function* readRows(reading: Reading, onProgress?: TableOptions['onProgress']): AsyncGenerator<TableRow[]> {
  const { plan, columns, computed } = reading;
  let count = 0;
  for (const input of reading.inputs) {
    const [events, selected] = await reading.open(input);
    const trailers = plan.hasTrailer ? new Map<Shape, Item>() : undefined;
    const common = { root: plan.root, columns, trailers };
    if (trailers) {
      await parseAsync(selected ? events : input.open(), new RowSink({ ...common, isScouting: true }), input.options);
    }
    const sink = new RowSink({ ...common, computed, selected });
    for await (const _ of parseInSteps(events, sink, input.options)) {
      for (const rows of sink.take()) {
        count += rows.length;
        onProgress?.({ rows: count });
        yield rows;
      }
    }
  }
}
