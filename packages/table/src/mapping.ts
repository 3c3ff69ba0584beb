import { XmlError } from '@xylem/base';

export const COLUMN_TYPES = [
  'string',
  'boolean',
  'integer',
  'decimal',
  'double',
  'date',
  'time',
  'dateTime',
  'base64Binary',
] as const;

export type ColumnType = (typeof COLUMN_TYPES)[number];

export interface Column {
  name: string;
  /** XPath from the record. Only a plain path, such as `../@id` or `phone[2]`, can be written back into XML. */
  path: string;
  type: ColumnType;
  /** Most digits after the point in a decimal, where the schema limits them. */
  scale?: number;
}

/** A path alone is its own name. */
export type ColumnOption = string | (Pick<Column, 'path'> & Partial<Column>);

/** How a document and a table correspond. It is plain JSON, to be stored and used in both directions. */
export interface TableMapping {
  version: 1;
  /** The elements that become rows. */
  records: string;
  /** Prefix to URI. Names without a prefix are written in the namespace of ''. */
  namespaces?: Record<string, string>;
  /** Whether a repeating parent without any record still gets a row. */
  keepParents?: boolean;
  columns: ColumnOption[];
}

export interface MappingOptions {
  /** A stored mapping. The other options here override its parts. */
  mapping?: TableMapping;
  records?: string;
  columns?: readonly ColumnOption[];
  namespaces?: Readonly<Record<string, string>>;
}

/** A column as it was asked for. */
export type WantedColumn = Pick<Column, 'name' | 'path'> & Partial<Column>;

export interface Wanted {
  records: string | undefined;
  columns: WantedColumn[] | undefined;
  namespaces: Map<string, string>;
  keepParents: boolean;
}

export const badOption = (message: string, hint?: string): XmlError =>
  new XmlError('failure', { code: 'bad-option', message, hint });

export const isNumeric = (type: ColumnType): boolean => type === 'integer' || type === 'decimal' || type === 'double';

/** Merges and checks the options. A mapping comes from a file, so nothing about it is taken on trust. */
export function wantedBy(options: MappingOptions): Wanted {
  const { mapping } = options;
  if (mapping !== undefined && mapping?.version !== 1) {
    const found = JSON.stringify(mapping?.version) ?? 'none';
    throw badOption(`This release reads mappings of version 1, and the version of this one is ${found}`);
  }
  const records = options.records ?? mapping?.records;
  if (records !== undefined && typeof records !== 'string') throw badOption('records must be a path');
  const namespaces = new Map(Object.entries({ ...mapping?.namespaces, ...options.namespaces }));
  if ([...namespaces.values()].some((uri) => typeof uri !== 'string')) throw badOption('namespaces must hold URIs');
  const given = options.columns ?? mapping?.columns;
  if (given !== undefined && !Array.isArray(given)) throw badOption('columns must be a list');
  const columns = given?.length ? given.map(checkColumn) : undefined;
  const names = new Set<string>();
  for (const { name } of columns ?? []) {
    if (names.has(name)) throw badOption(`Two columns are named "${name}"`);
    names.add(name);
  }
  return { records, columns, namespaces, keepParents: mapping?.keepParents ?? records === undefined };
}

function checkColumn(option: ColumnOption): WantedColumn {
  const { path, name = path, type, scale } = typeof option === 'string' ? ({ path: option } as Column) : { ...option };
  if (typeof path !== 'string' || typeof name !== 'string' || !path || !name) {
    throw badOption('A column must be a path, or an object with a path and a name');
  }
  if (type !== undefined && !COLUMN_TYPES.includes(type)) {
    throw badOption(`The column "${name}" has the unknown type "${type}"`, `The types are ${COLUMN_TYPES.join(', ')}.`);
  }
  if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0 && scale <= 1000)) {
    throw badOption(`The scale of the column "${name}" must be a whole number from 0 to 1000`);
  }
  return { name, path, type, scale };
}
