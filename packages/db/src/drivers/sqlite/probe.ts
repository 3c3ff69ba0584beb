// A column of SQLite may hold anything, so its type in an export is what one scan of its values shows.
import { type Column, isTimestamp, type TypeName } from '../../model.js';
import { affinityOf } from './types.js';

const D = '[0-9]';
const HEX = '[0-9a-fA-F]';

const isDate = (c: string): string => `date(${c}, '+0 days') = ${c} AND ${c} >= '0001-'`;
const isTime = (c: string): string =>
  `substr(${c}, 1, 8) GLOB '[0-2]${D}:[0-5]${D}:[0-5]${D}' AND ${c} < '24:' AND ` +
  `(length(${c}) = 8 OR ${c} GLOB '????????.${D}*' AND substr(${c}, 10) NOT GLOB '*[^0-9]*')`;

/** For each type, an SQL condition on a value that is not NULL. */
function condition(type: TypeName, c: string, { nativeType }: Column): string {
  const text = `typeof(${c}) = 'text'`;
  const day = isDate(`substr(${c}, 1, 10)`);
  switch (type) {
    case 'boolean':
      return `typeof(${c}) = 'integer' AND ${c} IN (0, 1)`;
    case 'bigint':
      return `typeof(${c}) = 'integer'`;
    case 'double':
      return `typeof(${c}) = 'real'`;
    case 'binary':
      return `typeof(${c}) = 'blob'`;
    case 'decimal':
      if (affinityOf(nativeType) !== 'text') {
        return `+${c} > -9e999 AND +${c} < 9e999`;
      }
      return `${text} AND ${c} GLOB '*${D}*' AND ${c} GLOB '[-+.0-9]*' AND ${c} NOT GLOB '?*[^.0-9]*' AND ${c} NOT GLOB '*.*.*'`;
    case 'json':
      return `${text} AND json_valid(${c})`;
    case 'uuid':
      return `${text} AND ${c} GLOB '${[8, 4, 4, 4, 12].map((n) => HEX.repeat(n)).join('-')}'`;
    case 'date':
      return isDate(c);
    case 'time':
      return `${text} AND ${isTime(c)}`;
    case 'timestamp': {
      const any = `${text} AND substr(${c}, 11, 1) = ' ' AND ${day} AND ${isTime(`substr(${c}, 12)`)}`;
      // The usual form is quicker to check, here and below.
      return `datetime(${c}, '+0 days') = ${c} AND ${c} >= '0001-' OR ${any}`;
    }
    case 'timestamptz': {
      const offset = `${c} GLOB '*[-+]${D}${D}:[0-5]${D}' AND substr(${c}, -5) <= '14:00'`;
      const zone = `CASE WHEN ${c} GLOB '*Z' THEN 1 WHEN ${offset} THEN 6 END`;
      const time = isTime(`substr(${c}, 12, length(${c}) - 11 - ${zone})`);
      const usual = `${c} GLOB '????-??-??T??:??:??.??${D}Z' AND date(${c}, '+0 days') = substr(${c}, 1, 10)`;
      return `${usual} AND ${c} >= '0001-' OR ${text} AND substr(${c}, 11, 1) = 'T' AND ${day} AND ${time}`;
    }
    default:
      return text;
  }
}

function sizeCondition({ type, length, precision, scale = 0, nativeType }: Column, c: string): string {
  if (type === 'text' && length)
    return `octet_length(${c}) <= ${length} OR length(${c}) <= ${length} AND instr(${c}, char(0)) = 0`;
  if (precision === undefined) return '1';
  if (affinityOf(nativeType) !== 'text') {
    // With more digits than a double has, only whole numbers are sure to keep to the scale.
    const within = (digits: number): string =>
      `${c} BETWEEN -${'9'.repeat(digits)}e-${scale} AND ${'9'.repeat(digits)}e-${scale}`;
    const scaled = `${within(Math.min(precision, 15))} AND round(${c} * 1e${scale}) / 1e${scale} = ${c}`;
    return precision <= 15 ? scaled : `${scaled} OR typeof(${c}) = 'integer' AND ${within(Math.min(precision, 300))}`;
  }
  const digits = `ltrim(${c}, '+-0') || '.'`;
  const fraction = `rtrim(substr(${digits}, instr(${digits}, '.') + 1), '0.')`;
  return `instr(${digits}, '.') - 1 <= ${precision - scale} AND length(${fraction}) <= ${scale}`;
}

/** The types to try for a column, best first. */
function candidates({ type }: Column): TypeName[] {
  const first: TypeName[] = type === 'any' ? [] : isTimestamp(type) ? [type, 'timestamp', 'timestamptz'] : [type];
  return [...new Set<TypeName>([...first, 'text', 'bigint', 'double', 'binary'])];
}

/** Whether some row, or one of the first few, meets each of the SQL conditions. */
export type Scan = (conditions: string[], isSample: boolean) => boolean[];

const breaks = (test: string, c: string, mayBeNull = true): string =>
  `CASE WHEN ${test} THEN 0 ELSE ${mayBeNull ? `${c} IS NOT NULL` : 1} END`;

function promise(column: Column, c: string): string {
  if (column.type === 'any') return column.nullable ? '0' : `${c} IS NULL`;
  return breaks(`(${condition(column.type, c, column)}) AND (${sizeCondition(column, c)})`, c, column.nullable);
}

function bestFit(column: Column, c: string, scan: Scan, isSample: boolean): Column {
  const types = candidates(column);
  const tests = [sizeCondition(column, c), ...types.map((type) => condition(type, c, column))];
  const [hasNull, oversized, ...misfits] = scan([`${c} IS NULL`, ...tests.map((test) => breaks(test, c))], isSample);
  const type = types[misfits.indexOf(false)] ?? 'any';
  const refined = { ...column, type, nullable: column.nullable || hasNull };
  if (type === column.type && !oversized) return refined;
  return { ...refined, length: undefined, precision: undefined, scale: undefined };
}

/** The first rows suggest the types, and for most tables one pass over all rows confirms them. */
export function refine(columns: Column[], expressions: string[], scan: Scan): Column[] {
  let guesses = columns.map((column) => ({ ...column, type: candidates(column)[0] }));
  for (const isSample of [true, false]) {
    const promises = guesses.map((guess, i) => promise(guess, expressions[i]));
    const broken = scan(promises, isSample);
    guesses = guesses.map((guess, i) => (broken[i] ? bestFit(columns[i], expressions[i], scan, isSample) : guess));
  }
  return guesses;
}
