import { BadValue } from '../../errors.js';
import type { Column, ColumnType, TypeName } from '../../model.js';
import { withT } from '../../values/times.js';
import type { ColumnFacts } from '../driver.js';
import type { Reader } from '../rows.js';

const TYPES = new Map<string, TypeName>([
  ['boolean', 'boolean'],
  ['smallint', 'smallint'],
  ['integer', 'integer'],
  ['bigint', 'bigint'],
  ['numeric', 'decimal'],
  ['real', 'real'],
  ['double precision', 'double'],
  ['bytea', 'binary'],
  ['date', 'date'],
  ['time without time zone', 'time'],
  ['timestamp without time zone', 'timestamp'],
  ['timestamp with time zone', 'timestamptz'],
  ['json', 'json'],
  ['jsonb', 'json'],
  ['uuid', 'uuid'],
]);

const OTHER_BUILT_IN_TYPES =
  /^(?:text|character(?: varying)?|bit(?: varying)?|interval|time with time zone|xml|money|inet|cidr|macaddr8?|ts(?:vector|query)|point|line|lseg|box|path|polygon|circle|(?:int[48]|num|ts|tstz|date)(?:multi)?range)$/;
const MODIFIER = /\((\d+)(?:,(-?\d+))?\)/;

/** From the result of `format_type`. All that has no counterpart, as arrays and ranges, is text. */
export function typeOf(nativeType: string): ColumnType {
  const name = nativeType.replace(MODIFIER, '');
  const [, size, scale] = (MODIFIER.exec(nativeType) ?? []).map(Number);
  const type = TYPES.get(name) ?? 'text';
  if (type === 'decimal' && scale >= 0 && scale <= size) return { type, precision: size, scale };
  if (type.startsWith('time')) return { type, scale: size ?? 6 };
  return /^character(?: varying)?$/.test(name) ? { type, length: size } : { type };
}

export function acceptsNativeType(nativeType: string): boolean {
  const name = nativeType.replace(MODIFIER, '').replace(/\[\]$/, '');
  return TYPES.has(name) || OTHER_BUILT_IN_TYPES.test(name);
}

export function typeFor({ type, length, precision, scale }: Column, facts: ColumnFacts): string | undefined {
  if (type === 'any' || (type.startsWith('time') && facts.fractionDigits > 6)) return undefined;
  if (type === 'text') return length && length <= 10_485_760 ? `varchar(${length})` : 'text';
  if (type === 'decimal' && precision && precision <= 1000 && scale !== undefined) {
    return `numeric(${precision},${scale})`;
  }
  // For JSON this finds `json`, which keeps the text as it is, unlike `jsonb`.
  return [...TYPES].find(([, other]) => other === type)?.[0];
}

export function misfit({ type, precision }: Column, c: string): string | undefined {
  // Only a numeric without a size can be infinite, and older servers have no word for that.
  if (type === 'decimal') return precision ? `${c} = 'NaN'` : `${c} - ${c} <> 0`;
  if (type === 'time') return `${c} = '24:00:00'`;
  return type === 'date' || type.startsWith('timestamp') ? `${c} < '0001-01-01' OR ${c} >= '10000-01-01'` : undefined;
}

/** From PostgreSQL's text output, in a session set to ISO dates and UTC. */
export function readerFor({ type }: Column): Reader {
  switch (type) {
    case 'boolean':
      return (value: string) => (value === 't' ? 'true' : 'false');
    case 'real':
    case 'double':
      return (value: string) => (value.endsWith('y') ? value.replace('Infinity', 'INF') : value);
    case 'binary':
      return (value: string) => Buffer.from(value.slice(2), 'hex').toString('base64');
    case 'timestamp':
      return withT;
    case 'timestamptz':
      return (value: string) => `${value.slice(0, 10)}T${value.slice(11, -3)}Z`;
    default:
      return undefined;
  }
}

export function binder({ type }: Column): (value: string) => unknown {
  if (type === 'binary') return (value) => Buffer.from(value, 'base64');
  if (type === 'real' || type === 'double') return (value) => value.replace('INF', 'Infinity');
  return (value) => {
    if (value.includes('\0')) throw new BadValue(value, 'holds the character U+0000, which PostgreSQL cannot store');
    return value;
  };
}
