import { BadValue } from '../../errors.js';
import type { Column, ColumnType, TypeName } from '../../model.js';
import { formatDouble, formatFloat } from '../../values/numbers.js';
import { toUtc, withSpace, withT } from '../../values/times.js';
import type { ColumnFacts } from '../driver.js';
import { type Reader, readBase64 } from '../rows.js';

const SPATIAL = /^(?:geometry|geom(?:etry)?collection|(?:multi)?(?:point|linestring|polygon)|vector)/;

/** The client would take these apart; they are copied as the bytes that the server stores. */
export const isSpatial = ({ nativeType = '' }: Column): boolean => SPATIAL.test(nativeType);

/** These read a string as bytes or as two digits of a year, so they are given a number. */
export const needsNumber = ({ nativeType = '' }: Column): boolean => /^(?:bit|year)\b/.test(nativeType);

/** From a COLUMN_TYPE such as `int(10) unsigned`. */
export function typeOf(nativeType: string): ColumnType {
  const [, name, size, scale] = /^(\w*)(?:\((\d+)(?:,(\d+))?\))?/.exec(nativeType) as string[];
  const unsigned = /^[^']* unsigned/.test(nativeType);
  const plain = (type: TypeName): ColumnType => ({ type });
  if ((name === 'tinyint' || name === 'bit') && size === '1') return plain('boolean');
  if (name === 'bit' || (name === 'bigint' && unsigned)) return { type: 'decimal', precision: 20, scale: 0 };
  switch (name) {
    case 'tinyint':
    case 'year':
      return plain('smallint');
    case 'smallint':
      return plain(unsigned ? 'integer' : 'smallint');
    case 'mediumint':
      return plain('integer');
    case 'int':
      return plain(unsigned ? 'bigint' : 'integer');
    case 'decimal':
      return size ? { type: 'decimal', precision: Number(size), scale: Number(scale ?? 0) } : plain('decimal');
    case 'float':
      return plain('real');
    case 'bigint':
    case 'double':
    case 'date':
    case 'json':
    case 'uuid':
      return plain(name);
    case 'time':
    case 'datetime':
    case 'timestamp':
      return {
        type: name === 'time' ? name : name === 'datetime' ? 'timestamp' : 'timestamptz',
        scale: Number(size ?? 0),
      };
    case 'char':
    case 'varchar':
      return { type: 'text', length: Number(size) || undefined };
    default:
      return plain(/blob|binary/.test(name) || SPATIAL.test(name) ? 'binary' : 'text');
  }
}

const NATIVE_TYPE =
  /^(?:(?:tiny|small|medium|big)?int|decimal|float|double|bit|year|date|time|datetime|timestamp|(?:var)?(?:char|binary)|(?:tiny|medium|long)?(?:text|blob)|json|geometry|(?:multi)?(?:point|linestring|polygon))(?:\(\d+(?:,\d+)?\))?(?: unsigned)?(?: zerofill)?$/;
const CHOICE_TYPE = /^(?:enum|set)\('(?:[^'\\\0]|''|',')*'\)$/;

/** MySQL and MariaDB each have collations that the other lacks. */
export function acceptsNativeType(nativeType: string, collations: ReadonlySet<string>): boolean {
  const [, type, collation] = /^(.*?)(?: COLLATE (\w+))?$/s.exec(nativeType) as string[];
  return (NATIVE_TYPE.test(type) || CHOICE_TYPE.test(type)) && (!collation || collations.has(collation));
}

export function typeFor({ type, length, precision, scale }: Column, facts: ColumnFacts): string | undefined {
  // An index holds 3072 bytes, and no TEXT or BLOB.
  const keyLength = Math.max(Math.min(255, Math.floor(768 / facts.keyWidth)), facts.maxLength);
  switch (type) {
    case 'decimal': {
      const places = scale ?? facts.fractionDigits;
      const digits = precision && scale !== undefined ? precision : Math.max(38, facts.wholeDigits + places);
      return digits <= 65 && places <= 30 ? `decimal(${digits},${places})` : undefined;
    }
    case 'real':
    case 'double':
      return facts.hasNaN || facts.hasInfinity ? undefined : type === 'real' ? 'float' : 'double';
    case 'time':
    case 'timestamp':
    case 'timestamptz':
      // TIMESTAMP ends in 2038, so instants go into a DATETIME too, in UTC.
      if (facts.fractionDigits > 6) return undefined;
      return `${type === 'time' ? 'time' : 'datetime'}(${Math.min(6, scale ?? facts.fractionDigits)})`;
    case 'text':
      if (length && length <= 255) return `varchar(${length})`;
      return facts.keyWidth ? `varchar(${keyLength})` : 'longtext';
    case 'binary':
      return facts.keyWidth ? `varbinary(${keyLength})` : 'longblob';
    case 'uuid':
      return 'char(36)';
    case 'any':
      return undefined;
    default:
      return type;
  }
}

export function misfit({ type, nativeType }: Column, c: string): string | undefined {
  if (type === 'boolean') return nativeType?.startsWith('bit') ? undefined : `${c} NOT IN (0, 1)`;
  if (type === 'time') return `TIME_TO_SEC(${c}) < 0 OR HOUR(${c}) > 23`;
  if (type !== 'date' && !type.startsWith('timestamp')) return undefined;
  return `YEAR(${c}) = 0 OR MONTH(${c}) = 0 OR DAY(${c}) = 0 OR DAY(${c}) > 28 AND DAY(${c}) > DAY(LAST_DAY(${c}))`;
}

/** From mysql2's values in the binary protocol, the only one in which the server does not round a FLOAT. */
export function readerFor({ type, nativeType }: Column): Reader {
  if (nativeType?.startsWith('bit')) {
    return (bytes: Buffer) => String(type === 'boolean' ? bytes[0] === 1 : BigInt(`0x${bytes.toString('hex')}`));
  }
  switch (type) {
    case 'boolean':
      return (value: number) => (value ? 'true' : 'false');
    case 'smallint':
    case 'integer':
    case 'bigint':
      return String;
    case 'real':
      return formatFloat;
    case 'double':
      return formatDouble;
    case 'binary':
      return readBase64;
    case 'timestamp':
      return withT;
    case 'timestamptz':
      return (value: string) => `${withT(value)}Z`;
    default:
      return undefined;
  }
}

/** What MySQL would do to a value without a word, even in strict mode. */
function silentChange(nativeType: string): ((value: string) => string | false) | undefined {
  if (nativeType.startsWith('char('))
    return (value) => value.endsWith(' ') && 'would lose its trailing spaces in a CHAR';
  const [, size] = /^binary\((\d+)/.exec(nativeType) ?? [];
  if (size) return (value) => Buffer.byteLength(value, 'base64') < Number(size) && `would be padded to ${size} bytes`;
  const [, places] = /^(?:float|double)\(\d+,(\d+)/.exec(nativeType) ?? [];
  if (!places) return undefined;
  const narrow = nativeType.startsWith('float') ? Math.fround : Number;
  return (value) =>
    narrow(Number(Number(value).toFixed(Number(places)))) !== narrow(Number(value)) &&
    `would be rounded to ${places} places`;
}

export function binder(column: Column): (value: string) => unknown {
  const bind = plainBinder(column);
  const changeOf = silentChange(column.nativeType ?? '');
  if (!changeOf) return bind;
  return (value) => {
    const change = changeOf(value);
    if (change) throw new BadValue(value, change);
    return bind(value);
  };
}

function plainBinder({ type }: Column): (value: string) => unknown {
  switch (type) {
    case 'boolean':
      return (value) => (value === 'true' ? '1' : '0');
    case 'real':
    case 'double':
      return (value) => {
        if (!Number.isFinite(Number(value)))
          throw new BadValue(value, 'cannot be stored: MySQL has finite numbers only');
        return type === 'real' ? Math.fround(Number(value)) : Number(value);
      };
    case 'binary':
      return (value) => Buffer.from(value, 'base64');
    case 'timestamp':
      return withSpace;
    case 'timestamptz':
      return (value) => withSpace(toUtc(value));
    default:
      return String;
  }
}
