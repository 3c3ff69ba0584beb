export type Engine = 'sqlite' | 'postgres' | 'mysql' | 'mssql';

/** The types that every engine is mapped to, with the XSD type that carries each. */
export const XSD_TYPES = {
  boolean: 'boolean',
  smallint: 'short',
  integer: 'int',
  bigint: 'long',
  decimal: 'decimal',
  real: 'float',
  double: 'double',
  text: 'string',
  json: 'string',
  uuid: 'string',
  binary: 'base64Binary',
  date: 'date',
  time: 'time',
  timestamp: 'dateTime',
  timestamptz: 'dateTime',
  any: 'anySimpleType',
} as const;

export type TypeName = keyof typeof XSD_TYPES;

export interface ColumnType {
  type: TypeName;
  /** Most characters in a text. */
  length?: number;
  /** Most digits in a decimal. */
  precision?: number;
  /** Digits after the point in a decimal, or in the seconds of a time. */
  scale?: number;
}

export interface Column extends ColumnType {
  name: string;
  nullable: boolean;
  /** The type as its own engine declares it. */
  nativeType?: string;
  autoIncrement?: boolean;
  /** Computed by the database, so never written. */
  generated?: boolean;
  defaultValue?: string;
  defaultNow?: boolean;
}

const ACTIONS = ['CASCADE', 'SET NULL', 'RESTRICT'] as const;
export type Action = (typeof ACTIONS)[number];

export const toAction = (text: unknown): Action | undefined =>
  ACTIONS.find((action) => action === String(text).replace('_', ' '));

export interface ForeignKey {
  name?: string;
  columns: string[];
  parent: string;
  parentColumns: string[];
  onDelete?: Action;
  onUpdate?: Action;
  /** Checked at the commit, where the engine cannot tell which row is at fault. */
  deferred?: boolean;
}

export interface Table {
  name: string;
  columns: Column[];
  /** Empty without one. */
  primaryKey: string[];
  uniqueKeys: string[][];
  foreignKeys: ForeignKey[];
}

/**
 * Values travel in their XSD lexical form, so nothing is rounded and no zone is applied on the way. A value of type
 * `any` starts with a letter of `ANY_TYPES`, which gives its own type.
 */
export type Value = string | null;
export type Row = Value[];

export const ANY_TYPES = { i: 'bigint', d: 'double', s: 'text', b: 'binary' } as const;
export type AnyTag = keyof typeof ANY_TYPES;

export type Parameter = string | number | bigint | boolean | Uint8Array | null;

export interface Query {
  sql: string;
  params: readonly Parameter[];
}

export const NAMESPACE = 'urn:xylem:db';
export const FORMAT_VERSION = '1';

export const isInteger = (type: TypeName): boolean => type === 'smallint' || type === 'integer' || type === 'bigint';
export const isNumeric = (type: TypeName): boolean =>
  isInteger(type) || type === 'decimal' || type === 'real' || type === 'double';
export const isTimestamp = (type: TypeName): boolean => type === 'timestamp' || type === 'timestamptz';

export const keysOf = (table: Table): string[][] =>
  table.primaryKey.length > 0 ? [table.primaryKey, ...table.uniqueKeys] : table.uniqueKeys;

export const sameColumns = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name) => b.includes(name));

export const columnOf = (table: Table, name: string): Column =>
  table.columns.find((column) => column.name === name) as Column;

/** The name as `names` spells it: exactly, or else the only one that differs in case alone. */
export function matchName(name: string, names: readonly string[]): string | undefined {
  if (names.includes(name)) return name;
  const matches = names.filter((other) => other.toLowerCase() === name.toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}

/** Parents before their children, and otherwise as given. A cycle is cut at the table through which it is entered. */
export function inForeignKeyOrder<T>(items: readonly T[], tableOf: (item: T) => Table): T[] {
  const unvisited = new Map(items.map((item) => [tableOf(item).name, item]));
  const ordered: T[] = [];
  for (const [name, first] of unvisited) {
    unvisited.delete(name);
    for (const stack = [first]; stack.length > 0; ) {
      const key = tableOf(stack[stack.length - 1]).foreignKeys.find(({ parent }) => unvisited.has(parent));
      if (key) {
        stack.push(unvisited.get(key.parent) as T);
        unvisited.delete(key.parent);
      } else {
        ordered.push(stack.pop() as T);
      }
    }
  }
  return ordered;
}
