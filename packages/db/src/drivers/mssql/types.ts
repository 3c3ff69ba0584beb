import { BadValue } from '../../errors.js';
import type { Column, ColumnType, TypeName } from '../../model.js';
import { formatDouble, formatFloat } from '../../values/numbers.js';
import type { ColumnFacts } from '../driver.js';
import { type Reader, readBase64 } from '../rows.js';

const TYPES = new Map<string, ColumnType>(
  Object.entries<ColumnType>({
    bit: { type: 'boolean' },
    tinyint: { type: 'smallint' },
    smallint: { type: 'smallint' },
    int: { type: 'integer' },
    bigint: { type: 'bigint' },
    money: { type: 'decimal', precision: 19, scale: 4 },
    smallmoney: { type: 'decimal', precision: 10, scale: 4 },
    real: { type: 'real' },
    float: { type: 'double' },
    date: { type: 'date' },
    datetime: { type: 'timestamp', scale: 3 },
    smalldatetime: { type: 'timestamp', scale: 0 },
    uniqueidentifier: { type: 'uuid' },
  }),
);
const TIMES = new Map<string, TypeName>([
  ['time', 'time'],
  ['datetime2', 'timestamp'],
  ['datetimeoffset', 'timestamptz'],
]);

/** From a `system_type_name` such as `decimal(10,2)`. A `timestamp` is a row version. */
export function typeOf(nativeType: string): ColumnType {
  const [, name, size, scale] = /^(\w*)(?:\((\d+)(?:,(\d+))?\))?/.exec(nativeType) as string[];
  const time = TIMES.get(name);
  if (time) return { type: time, scale: Number(size ?? 7) };
  if (name === 'decimal' || name === 'numeric')
    return { type: 'decimal', precision: Number(size), scale: Number(scale) };
  if (/^(?:(?:var)?binary|image|timestamp|geography|geometry|hierarchyid)$/.test(name)) return { type: 'binary' };
  return TYPES.get(name) ?? { type: 'text', length: Number(size) || undefined };
}

/** `char` and `varchar` are left out: in another database's code page they could turn characters into "?". */
export const acceptsNativeType = (nativeType: string): boolean =>
  TYPES.has(nativeType) ||
  /^(?:xml|(?:decimal|numeric)\(\d+,\d+\)|(?:time|datetime2|datetimeoffset|n(?:var)?char|(?:var)?binary)\((?:\d+|max)\))$/.test(
    nativeType,
  );

export function typeFor({ type, length, precision, scale }: Column, facts: ColumnFacts): string | undefined {
  // A key holds 900 bytes, and no column of unlimited size.
  const size = facts.keyWidth ? Math.max(Math.floor(450 / facts.keyWidth), facts.maxLength) : 'max';
  const time = [...TIMES].find(([, other]) => other === type)?.[0];
  if (time) return facts.fractionDigits > 7 ? undefined : `${time}(${Math.min(7, scale ?? 7)})`;
  switch (type) {
    case 'decimal': {
      const places = scale ?? facts.fractionDigits;
      const digits = precision && scale !== undefined ? precision : Math.max(38, facts.wholeDigits + places);
      return digits <= 38 ? `decimal(${digits},${places})` : undefined;
    }
    case 'text':
    case 'json': {
      // SQL Server counts UTF-16 units where the others count characters.
      const units = length && Math.max(length, facts.maxLength);
      return `nvarchar(${units && units <= 4000 ? units : size})`;
    }
    case 'binary':
      return `varbinary(${size})`;
    case 'smallint':
      return type;
    default:
      return facts.hasNaN || facts.hasInfinity ? undefined : [...TYPES].find(([, other]) => other.type === type)?.[0];
  }
}

/** tedious reads decimals as doubles and times as `Date`, so the server writes them as text. */
export function selectExpression({ type, nativeType = '' }: Column, c: string): string {
  if (type === 'real' || type === 'double' || type === 'boolean') return c;
  if (type === 'binary') return `CONVERT(varbinary(max), ${c})`;
  if (nativeType.endsWith('money')) return `CONVERT(varchar(50), ${c}, 2)`;
  if (type === 'date' || type.startsWith('time')) return `CONVERT(varchar(50), ${c}, 126)`;
  return `CONVERT(nvarchar(max), ${c})`;
}

export function readerFor({ type }: Column): Reader {
  if (type === 'boolean') return String;
  return type === 'real' ? formatFloat : type === 'double' ? formatDouble : type === 'binary' ? readBase64 : undefined;
}

export function binder({ type, nativeType }: Column): (value: string) => unknown {
  if (type === 'binary') return (value) => Buffer.from(value, 'base64');
  return (value) => {
    if ((type === 'real' || type === 'double') && !Number.isFinite(Number(value))) {
      throw new BadValue(value, 'cannot be stored: SQL Server has finite numbers only');
    }
    if (nativeType === 'datetime' && /\.\d\d[^037]/.test(value)) {
      throw new BadValue(value, 'would be rounded: datetime keeps steps of 1/300 second');
    }
    if (nativeType === 'smalldatetime' && !value.endsWith(':00')) {
      throw new BadValue(value, 'would be rounded: smalldatetime keeps whole minutes');
    }
    return value;
  };
}
