import { BadValue } from '../../errors.js';
import { type Column, type ColumnType, isInteger, type TypeName } from '../../model.js';
import { NUMBER, parseDouble, plainDecimal, survivesAsDouble } from '../../values/numbers.js';
import { withSpace } from '../../values/times.js';
import type { ColumnFacts } from '../driver.js';

/** By the rules of "Datatypes In SQLite", section 3.1. */
export function affinityOf(declared = ''): 'integer' | 'text' | 'blob' | 'real' | 'numeric' {
  if (/INT/i.test(declared)) return 'integer';
  if (/CHAR|CLOB|TEXT/i.test(declared)) return 'text';
  if (/BLOB|^$/i.test(declared)) return 'blob';
  return /REAL|FLOA|DOUB/i.test(declared) ? 'real' : 'numeric';
}

const NAMED_TYPES: [RegExp, TypeName][] = [
  [/^BOOL/i, 'boolean'],
  [/^(?:TIMESTAMPTZ|DATETIMEOFFSET|TIMESTAMP WITH TIME ZONE)/i, 'timestamptz'],
  [/^(?:TIMESTAMP|DATETIME)/i, 'timestamp'],
  [/^DATE$/i, 'date'],
  [/^TIME\b/i, 'time'],
  [/^JSON/i, 'json'],
  [/^(?:UUID|GUID)$/i, 'uuid'],
  [/BLOB|BINARY|BYTEA/i, 'binary'],
];

/** What a declaration promises. SQLite enforces none of it. */
export function typeOf(declared: string): ColumnType {
  const [, size, scale] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(declared) ?? [];
  if (/^(?:DECIMAL|NUMERIC)/i.test(declared)) {
    const sized = Number(size) > 0 && Number(scale ?? 0) <= Number(size);
    return sized ? { type: 'decimal', precision: Number(size), scale: Number(scale ?? 0) } : { type: 'decimal' };
  }
  const named = NAMED_TYPES.find(([pattern]) => pattern.test(declared));
  if (named) return { type: named[1] };
  const affinity = affinityOf(declared);
  if (affinity === 'text') return { type: 'text', length: Number(size) || undefined };
  return { type: affinity === 'integer' ? 'bigint' : affinity === 'real' ? 'double' : 'any' };
}

export function typeFor({ type, length, precision, scale }: Column, facts: ColumnFacts): string | undefined {
  if (isInteger(type)) return 'INTEGER';
  switch (type) {
    case 'decimal': {
      // A double holds 15 digits. For more, a name that holds TEXT keeps SQLite from making one.
      const name = facts.wholeDigits + (scale ?? facts.fractionDigits) <= 15 ? 'DECIMAL' : 'DECIMAL_TEXT';
      return precision === undefined || scale === undefined ? name : `${name}(${precision},${scale})`;
    }
    case 'real':
    case 'double':
      return facts.hasNaN ? undefined : 'REAL';
    case 'text':
      return length ? `VARCHAR(${length})` : 'TEXT';
    case 'json':
      return 'JSON_TEXT';
    case 'binary':
      return 'BLOB';
    case 'any':
      return '';
    default:
      return type.toUpperCase();
  }
}

export const acceptsNativeType = (nativeType: string): boolean =>
  /^(?:[A-Z_]\w*(?: \w+)* ?(?:\( ?\d+ ?(?:, ?\d+ ?)?\))?)?$/i.test(nativeType) &&
  !/\b(?:CONSTRAINT|PRIMARY|NOT|NULL|UNIQUE|CHECK|DEFAULT|COLLATE|REFERENCES|GENERATED|AS)\b/i.test(nativeType);

export function binder(column: Column): (value: string) => unknown {
  const affinity = affinityOf(column.nativeType);
  if (isInteger(column.type)) return BigInt;
  switch (column.type) {
    case 'boolean':
      return (value) => (value === 'true' ? 1n : 0n);
    case 'decimal':
      return affinity === 'text' ? String : bindDecimal;
    case 'real':
    case 'double':
      return (value) => {
        if (value === 'NaN') throw new BadValue(value, 'cannot be stored: SQLite would make it NULL');
        return parseDouble(value);
      };
    case 'binary':
      return (value) => Buffer.from(value, 'base64');
    case 'timestamp':
      return withSpace;
    default:
      return affinity === 'text' || affinity === 'blob' ? String : bindTextAmongNumbers;
  }
}

function bindDecimal(value: string): bigint | number {
  const plain = plainDecimal(value);
  if (plain.length <= 20 && !plain.includes('.') && BigInt.asIntN(64, BigInt(plain)) === BigInt(plain)) {
    return BigInt(plain);
  }
  if (survivesAsDouble(plain)) return Number(plain);
  throw new BadValue(value, 'would be rounded: SQLite keeps it as a double unless the column is DECIMAL_TEXT or TEXT');
}

function bindTextAmongNumbers(value: string): string {
  if (!NUMBER.test(value.trim()) || String(Number(value)) === value) return value;
  throw new BadValue(value, 'would be changed: SQLite turns it into a number in a column of this type');
}
