import { isNCName } from '@xylem/base';
import { failure } from '../errors.js';
import type { JobOptions } from '../job.js';
import type { Parameter } from '../model.js';

export interface ExportOptions extends JobOptions {
  /** Tables or views. Default: all tables, unless there is a `query`. */
  tables?: readonly string[];
  /** A SELECT with the engine's placeholders: `?` in SQLite and MySQL, `$1` in PostgreSQL, `@p1` in SQL Server. */
  query?: string;
  params?: readonly Parameter[];
  /** Default `elements`. */
  columnsAs?: 'elements' | 'attributes';
  /** Default `database`. */
  root?: string;
  /** For one table or a query. Default: the table's name, or `row`. */
  row?: string;
  namespace?: string;
  /** Write each row inside the row that its foreign key refers to. */
  nest?: boolean;
  /** Where the XSD goes. Default `inline`. `beside` is for `exportToFile`, and writes NAME.xsd next to NAME.xml. */
  xsd?: 'inline' | 'beside' | 'none';
}

export function checkOptions({ tables, query, params, columnsAs, root, row, xsd }: ExportOptions): void {
  const refuse = (message: string): never => {
    throw failure('bad-option', message);
  };
  if (tables && !Array.isArray(tables)) refuse('tables must be a list of names');
  if (query !== undefined && tables?.length) refuse('Export either tables or a query, not both');
  if (params && !Array.isArray(params)) refuse('params must be a list of values');
  if (query === undefined && params?.length) refuse('There are parameters, but no query');
  const odd = params?.findIndex(
    (p) => p !== null && !(p instanceof Uint8Array) && !['string', 'number', 'bigint', 'boolean'].includes(typeof p),
  );
  if (odd !== undefined && odd >= 0)
    refuse(`Parameter ${odd + 1} is not a string, number, bigint, boolean, bytes or null`);
  if (columnsAs && !['elements', 'attributes'].includes(columnsAs)) refuse('columnsAs must be elements or attributes');
  if (xsd && !['inline', 'beside', 'none'].includes(xsd)) refuse('xsd must be inline, beside or none');
  for (const name of [root, row]) {
    if (name !== undefined && !isNCName(name)) refuse(`"${name}" is not an XML name without a prefix`);
  }
}
