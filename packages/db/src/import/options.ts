import type { Limits, Resolver, Source } from '@xylem/base';
import type { ColumnOption, TableMapping } from '@xylem/table';
import type { JobOptions } from '../job.js';

export interface ImportOptions extends JobOptions {
  /** With `upsert`, a row replaces the values of the row with the same key. Default `insert`. */
  mode?: 'insert' | 'upsert';
  /** The columns that identify a row. Default: the primary key. A table made for a mapping gets them as its key. */
  key?: readonly string[];
  /** Create the tables that are missing. Default true. */
  create?: boolean;
  /** Most rows in one statement. Default 500. */
  batchSize?: number;
  /** The table to fill. Of an export with several tables, the only one to import. */
  table?: string;
  /** For any other XML: the elements that become rows of `table`, and their columns, as in `openTable`. */
  records?: string;
  columns?: readonly ColumnOption[];
  namespaces?: Readonly<Record<string, string>>;
  /** Stored mappings by the name of their table, to fill several tables from one document. */
  mappings?: Readonly<Record<string, TableMapping>>;
  /** The XSD of an export or DataSet that has none inline; for other XML, where column types come from. */
  schema?: Source;
  baseUrl?: string | URL;
  /** Needed to read a schema that the document names. */
  resolver?: Resolver;
  encoding?: string;
  limits?: Partial<Limits>;
}
