import { BadValue } from '../errors.js';
import type { ColumnType } from '../model.js';
import { DECIMAL, digitsOf, NUMBER, plainDecimal, survivesAsDouble, survivesAsFloat, trimZeros } from './numbers.js';
import { isUtc, parseMoment } from './times.js';

const INTEGER_BITS = { smallint: 16, integer: 32, bigint: 64 };
const TRUTHS = new Map([
  ['true', '1'],
  ['false', '0'],
]);

/** The value in the lexical form of the type. Throws `BadValue` rather than round, cut or shift it. */
export function fit(value: string, column: ColumnType): string {
  switch (column.type) {
    case 'text':
      if (column.length !== undefined && value.length > column.length && [...value].length > column.length) {
        throw new BadValue(value, `is longer than the column's ${column.length} characters`);
      }
      return value;
    case 'json':
    case 'any':
      return value;
    case 'boolean':
      return fitBoolean(value.trim());
    case 'smallint':
    case 'integer':
    case 'bigint':
      return fitInteger(value.trim(), INTEGER_BITS[column.type]);
    case 'decimal':
      return fitDecimal(value.trim(), column);
    case 'real':
    case 'double':
      return fitFloatingPoint(value.trim(), column.type);
    case 'uuid':
      if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value.trim())) return value.trim();
      throw new BadValue(value, 'is not a UUID');
    case 'binary':
      return fitBase64(value.replace(/[ \t\r\n]+/g, ''));
    default:
      return fitMoment(value.trim(), column);
  }
}

function fitBoolean(value: string): string {
  const bit = TRUTHS.get(value.toLowerCase()) ?? value;
  if (bit === '1' || bit === '0') return bit === '1' ? 'true' : 'false';
  throw new BadValue(value, 'is not a boolean (true, false, 1 or 0)');
}

function fitInteger(value: string, bits: number): string {
  if (value.length <= bits / 4 && /^(?:0|-?[1-9]\d*)$/.test(value)) return value;
  const plain = NUMBER.test(value) ? plainDecimal(value) : TRUTHS.get(value);
  if (plain === undefined || plain.includes('.')) throw new BadValue(value, 'is not an integer');
  if (plain.length <= 20 && BigInt.asIntN(bits, BigInt(plain)) === BigInt(plain)) return plain;
  throw new BadValue(value, `is outside the range of a ${bits}-bit integer`);
}

function fitDecimal(value: string, { precision, scale }: ColumnType): string {
  if (!NUMBER.test(value)) throw new BadValue(value, 'is not a decimal number');
  if (precision !== undefined || scale !== undefined) {
    const { whole, fraction } = digitsOf(value);
    if (scale !== undefined && fraction.length > scale) {
      throw new BadValue(value, `would be rounded: the column keeps ${scale} digits after the point`);
    }
    if (precision !== undefined && whole.length + (scale ?? fraction.length) > precision) {
      throw new BadValue(value, `has too many digits for decimal(${precision},${scale ?? 0})`);
    }
  }
  return DECIMAL.test(value) ? value : plainDecimal(value);
}

function fitFloatingPoint(value: string, type: 'real' | 'double'): string {
  if (/^(?:[+-]?INF(?:inity)?|NaN)$/i.test(value)) return /^n/i.test(value) ? 'NaN' : value[0] === '-' ? '-INF' : 'INF';
  if (!NUMBER.test(value)) throw new BadValue(value, 'is not a number');
  const number = Number(value);
  if (!Number.isFinite(number) || (number === 0 && /^[^e]*[1-9]/i.test(value))) {
    throw new BadValue(value, 'is outside the range of a double');
  }
  // Programs print doubles with more digits than they mean, so only a long integer shows that digits are lost.
  if (/^[+-]?\d{16,}$/.test(value) && BigInt(value) !== BigInt(number) && !survivesAsDouble(value)) {
    throw new BadValue(value, 'would be rounded in a floating-point column');
  }
  if (type === 'real' && !survivesAsFloat(number)) {
    throw new BadValue(value, 'would be rounded in a single-precision column');
  }
  return value;
}

function fitBase64(value: string): string {
  const padding = value.endsWith('==') ? 2 : value.endsWith('=') ? 1 : 0;
  if (value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.slice(0, value.length - padding))) return value;
  throw new BadValue(value, 'is not base64');
}

function fitMoment(value: string, { type, scale }: ColumnType): string {
  const moment = parseMoment(value);
  if (!moment || (type === 'time' ? moment.date || !moment.time : !moment.date)) {
    const example = type === 'date' ? '2024-01-31' : type === 'time' ? '13:45:00' : '2024-01-31T13:45:00';
    throw new BadValue(value, `is not a ${type === 'timestamptz' ? 'timestamp' : type} such as ${example}`);
  }
  const { date, zone } = moment;
  let { fraction } = moment;
  if (zone && type !== 'timestamptz' && !isUtc(zone))
    throw new BadValue(value, 'has a time zone, which the column lacks');
  if (type === 'date') {
    if (/[1-9]/.test(moment.time + fraction)) throw new BadValue(value, 'has a time of day, which the column lacks');
    return date;
  }
  if (scale !== undefined && fraction.length > scale) {
    if (trimZeros(fraction).length > scale) {
      throw new BadValue(value, `would be rounded: the column keeps ${scale} digits after the seconds`);
    }
    fraction = fraction.slice(0, scale);
  }
  const time = `${moment.time || '00:00:00'}${fraction && `.${fraction}`}`;
  if (type === 'time') return time;
  return `${date}T${time}${type === 'timestamptz' ? zone || 'Z' : ''}`;
}
