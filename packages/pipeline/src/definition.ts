// What a project may say. The types, the checks of xylem.yaml and xylem.schema.json all come from here.
import { DEFAULT_LIMITS, type Limits } from '@xylem/base';
import * as v from 'valibot';
import type { Step } from './step.js';

type Described<S extends v.GenericSchema> = v.GenericSchema<v.InferInput<S>>;

const about = <S extends v.GenericSchema>(schema: S, text: string): Described<S> =>
  v.pipe(schema, v.description(text)) as Described<S>;
const maybe = <S extends v.GenericSchema>(schema: S, text: string): v.OptionalSchema<Described<S>, undefined> =>
  v.optional(about(schema, text));

const text = v.pipe(v.string(), v.minLength(1, 'It must not be empty'));
const texts = v.union([text, v.pipe(v.array(text), v.minLength(1, 'The list must not be empty'))]);
const scalar = v.union([v.string(), v.number(), v.boolean()]);
const count = v.pipe(v.number(), v.integer('It must be a whole number'), v.minValue(1, 'It must be 1 or more'));
const indent = maybe(v.union([v.pipe(v.number(), v.integer(), v.minValue(0)), v.string()]), 'Spaces for one level');
const flag = (what: string): v.OptionalSchema<v.GenericSchema<boolean>, undefined> => maybe(v.boolean(), what);

const checks = {
  schemas: maybe(texts, 'XSD, DTD, Schematron or RELAX NG files. Default: what each document names'),
  xsdVersion: maybe(v.union([v.picklist(['1.0', '1.1']), v.literal(1.1)]), 'Default: 1.0, unless the schema uses 1.1'),
  engine: maybe(v.picklist(['xylem', 'libxml2']), 'What runs XSD'),
  phase: maybe(text, 'The Schematron phase'),
  params: maybe(v.record(v.string(), scalar), "Values for a Schematron schema's variables"),
  rules: maybe(v.record(v.string(), v.picklist(['error', 'warning', 'info', 'off'])), 'A severity for each code'),
  doctype: flag('Require a DOCTYPE and validate against it'),
  wellFormed: flag('Check well-formedness only'),
};

const transform = v.strictObject({
  stylesheet: text,
  params: maybe(v.record(v.string(), scalar), 'Parameters. Text is a template, in which {XPath} is replaced'),
  initialTemplate: maybe(text, 'The template to call first'),
  initialMode: maybe(text, 'The mode to start in'),
  extension: maybe(text, 'The extension of the result. Default: by the output method'),
  timeout: maybe(count, 'Seconds that one document may take'),
});

const split = v.strictObject({
  records: about(text, 'A path such as orders/order'),
  size: maybe(count, "Put this many records in each document, inside a copy of the input's root element"),
});

const edit = v.strictObject({
  set: maybe(text, 'XPath to the elements, attributes or text whose value to set'),
  insert: maybe(text, 'XPath to the nodes at which to insert'),
  delete: maybe(text, 'XPath to the nodes to delete'),
  rename: maybe(text, 'XPath to the elements or attributes to rename'),
  value: maybe(scalar, 'For set: the value, as it is'),
  select: maybe(text, "For set: XPath that gives the value, from the node being set or an attribute's element"),
  xml: maybe(text, 'For insert: the content'),
  position: maybe(v.picklist(['first', 'last', 'before', 'after']), 'For insert. Default: last'),
  to: maybe(text, 'For rename: the new name'),
  optional: flag('Do not warn when the XPath selects nothing'),
});

const merge = v.strictObject({
  root: about(text, 'The name of the element around the documents'),
  namespace: maybe(text, 'Its namespace'),
  name: maybe(text, "The result's $name. Default: the pipeline's"),
  unwrap: flag("Take the content of each document's root element, without that element"),
});

const format = v.strictObject({ indent, canonical: flag('Write Canonical XML 1.0 instead') });

const jsonFormat = v.picklist(['json', 'jsonl', 'xml']);
const convert = v.strictObject({
  to: about(jsonFormat, 'With xml, the document is read as JSON, or as JSON Lines if its name ends in .jsonl'),
  preset: maybe(
    v.picklist(['default', 'lossless', 'cake', 'attributes', 'nodes', 'config', 'xml2js', 'fast-xml-parser']),
    'How XML and objects correspond',
  ),
  schema: maybe(text, 'An XSD, which makes the shape and the types exact'),
  records: maybe(text, 'The elements that are lines, or the items of an array'),
  arrayPaths: maybe(v.array(text), 'The elements that are always arrays'),
  root: maybe(text, 'For xml: an element to put around the value'),
  indent,
});

const column = v.strictObject({
  path: text,
  name: v.optional(text),
  type: v.optional(
    v.picklist(['string', 'boolean', 'integer', 'decimal', 'double', 'date', 'time', 'dateTime', 'base64Binary']),
  ),
});

const mapping = {
  records: maybe(text, 'The elements that are rows'),
  columns: maybe(v.array(v.union([text, column])), 'XPath from the record, or a path with a name and a type'),
  mapping: maybe(text, 'A JSON file with a stored mapping'),
  schema: maybe(text, 'An XSD that gives the types of the columns'),
};

const tableFormat = v.picklist(['csv', 'xlsx', 'xml']);
const table = v.strictObject({
  to: about(tableFormat, 'With xml, the document is read as CSV or XLSX'),
  ...mapping,
  delimiter: maybe(text, 'The delimiter of CSV'),
  decimal: maybe(v.picklist(['.', ',']), 'The decimal mark'),
  bom: flag('Start CSV with a byte order mark, for Excel'),
  sheet: maybe(text, 'The name of the worksheet'),
  headerRow: maybe(count, 'The row that names the columns'),
  dateOrder: maybe(v.picklist(['dmy', 'mdy']), 'How to read a date such as 01/02/2024'),
});

const database = {
  url: maybe(text, 'sqlite:PATH, postgres://…, mysql://… or mssql://…'),
  urlFromEnv: maybe(text, 'The environment variable that holds the URL'),
};

const dbExport = v.strictObject({
  ...database,
  tables: maybe(texts, 'Default: all tables, unless there is a query'),
  query: maybe(text, 'A SELECT'),
  params: maybe(v.array(v.nullable(scalar)), "Values for the query's placeholders"),
  columnsAs: maybe(v.picklist(['elements', 'attributes']), 'Default: elements'),
  root: maybe(text, 'Default: database'),
  row: maybe(text, "Default: the table's name, or row"),
  namespace: maybe(text, 'The namespace of the elements'),
  nest: flag('Write each row inside the row that its foreign key refers to'),
  xsd: maybe(v.picklist(['inline', 'none']), 'Default: inline'),
});

const dbImport = v.strictObject({
  ...database,
  table: maybe(text, 'The table to fill'),
  ...mapping,
  mode: maybe(v.picklist(['insert', 'upsert']), 'Default: insert'),
  key: maybe(texts, 'The columns that identify a row. Default: the primary key'),
  create: flag('Create the tables that are missing. Default: true'),
  batchSize: maybe(count, 'Most rows in one statement'),
});

const use = v.strictObject({
  module: about(text, 'A path, or the name of a package, whose default export is a step'),
  options: maybe(v.any(), 'Passed to the step'),
});

const builtIns = {
  xinclude: maybe(
    v.strictObject({ baseFixup: flag('Add xml:base. Default: true'), languageFixup: flag('Add xml:lang') }),
    'Replace xi:include elements with what they name',
  ),
  validate: maybe(v.union([texts, v.strictObject(checks)]), 'Fail the documents that are not valid'),
  transform: maybe(v.union([text, transform]), 'Run an XSLT stylesheet'),
  split: maybe(v.union([text, split]), 'Stream a file of any size into records'),
  filter: maybe(text, 'Keep the documents for which this XPath is true'),
  variables: maybe(v.record(v.string(), text), 'Keep the values of XPath expressions for later steps'),
  edit: maybe(v.union([edit, v.array(edit)]), 'Set, insert, delete or rename by XPath'),
  merge: maybe(v.union([text, merge]), 'Join all the documents into one'),
  format: maybe(format, 'Indent the document'),
  convert: maybe(v.union([jsonFormat, convert]), 'Convert to JSON or JSON Lines, or from them'),
  table: maybe(v.union([tableFormat, table]), 'Convert to CSV or XLSX, or from them'),
  dbExport: maybe(v.union([text, dbExport]), 'Start the pipeline with the content of a database'),
  dbImport: maybe(v.union([text, dbImport]), 'Import each document into a database'),
  write: maybe(text, 'Write the document below outDir, under a name in which {XPath} is replaced'),
  use: maybe(v.union([text, use]), 'A step of your own'),
};

/** The steps that can do without options, and so be written as a bare word. */
const BARE = ['xinclude', 'validate', 'format', 'write'] as const;

export type StepOptions = { [K in keyof typeof builtIns]: NonNullable<v.InferInput<(typeof builtIns)[K]>> };

export interface Branch {
  /** XPath. The last branch may leave it out, to take all the rest. */
  when?: string;
  steps: StepDefinition[];
}

/** A step given as an object cannot be sent to another thread, so its pipeline runs on the calling one. */
type InlineStep = { step: Step<never, unknown>; options?: unknown };

export type StepDefinition =
  | (typeof BARE)[number]
  | { [K in keyof StepOptions]: Pick<StepOptions, K> }[keyof StepOptions]
  | { branch: Branch[] }
  | { use: InlineStep };

const branch = v.strictObject({
  when: maybe(text, 'XPath. The last branch may leave it out, to take all the rest'),
  steps: v.array(v.lazy(() => step)),
});

export const STEP_NAMES: readonly string[] = [...Object.keys(builtIns), 'branch'];

export const step: v.GenericSchema<StepDefinition> = v.union([
  v.picklist(BARE),
  v.pipe(
    v.strictObject({ ...builtIns, branch: maybe(v.array(branch), 'Take the first branch whose XPath is true') }),
    v.minEntries(1, 'The step is empty'),
    v.maxEntries(1, 'A step has one name. Start each step with "- ", and indent its options below its name'),
  ),
]) as v.GenericSchema<StepDefinition>;

const pipeline = v.strictObject({
  input: maybe(texts, 'Files, folders, globs, and !globs to leave out'),
  outDir: maybe(text, 'The folder to write in. Default: out'),
  encoding: maybe(text, 'Read the inputs in this encoding, whatever they declare'),
  steps: v.pipe(v.array(step), v.minLength(1, 'A pipeline needs a step')),
});

const rule = v.strictObject({
  files: about(texts, 'Files, folders, globs, and !globs to leave out'),
  ...checks,
  encoding: maybe(text, 'Read the files in this encoding, whatever they declare'),
});

const limit = v.optional(v.pipe(v.number(), v.minValue(0)));
const limits = v.strictObject(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, limit])));

export const project = v.strictObject({
  version: about(v.literal(1, 'This release reads version 1'), 'The version of this format'),
  catalogs: maybe(texts, 'OASIS catalogs. Default: those in XML_CATALOG_FILES'),
  allowRead: maybe(texts, 'Further folders that documents may refer to'),
  allowNet: flag('Fetch the http(s) resources that documents and schemas refer to'),
  limits: maybe(limits as v.GenericSchema<Partial<Limits>>, 'Bounds on what one document may cost'),
  namespaces: maybe(v.record(v.string(), v.string()), 'Prefixes for XPath'),
  validate: maybe(v.array(rule), 'Which schemas apply to which files, for a bare xylem validate'),
  pipelines: maybe(v.record(v.string(), pipeline), 'The pipelines by name, in the order in which they run'),
});

export type ProjectDefinition = v.InferInput<typeof project>;
export type PipelineDefinition = v.InferInput<typeof pipeline>;
export type Checks = v.InferInput<v.StrictObjectSchema<typeof checks, undefined>>;
export type Edit = v.InferInput<typeof edit>;
