// From what people and spreadsheets put in a cell to XSD's spelling of it. Nothing ambiguous is guessed.
import { builtinType, Decimal } from '@xylem/datatypes';
import { type Column, type ColumnType, isNumeric } from '../mapping.js';
import type { SheetOptions } from './options.js';
import type { Cell } from './sheet.js';

export class BadCell extends Error {
  constructor(
    problem: string,
    readonly hint?: string,
  ) {
    super(problem);
  }
}

export interface Conventions extends Pick<SheetOptions, 'decimal' | 'dateOrder'> {
  delimiter?: string;
}

export function cellReader(column: Column, conventions: Conventions): (cell: Cell) => string | null {
  const { type } = column;
  const builtin = builtinType(type);
  return (cell) => {
    if (cell === null) return null;
    if (type === 'string' && typeof cell === 'string') return cell;
    let text: string;
    if (typeof cell === 'number') text = fromNumber(cell, column);
    else if (cell instanceof Date) text = fromDate(cell, type);
    else text = fromText(String(cell).normalize('NFKC').trim(), type, conventions);
    if (text === '') return type === 'base64Binary' ? '' : null;
    if (builtin?.check(text)) return text;
    throw new BadCell(`is not a valid ${type}: ${builtin?.explain(text).message}`);
  };
}

function fromNumber(value: number, { type, scale }: Column): string {
  if (type === 'double' || !Number.isFinite(value)) return String(value);
  if (Math.abs(value) >= 1e15) {
    throw new BadCell(
      'is stored as a number, of which a spreadsheet keeps 15 digits',
      'Format the cell as text and enter it again.',
    );
  }
  // What a spreadsheet shows; further digits are the noise of its arithmetic.
  const text = Decimal.from(Number(value.toPrecision(15))).toString();
  const [whole, fraction = ''] = text.split('.');
  return type === 'decimal' && scale && scale <= 4 ? `${whole}.${fraction.padEnd(scale, '0')}` : text;
}

function fromDate(value: Date, type: ColumnType): string {
  if (Number.isNaN(value.getTime())) throw new BadCell('is formatted as a date, but is none');
  const [date, time] = value
    .toISOString()
    .replace(/\.?0*Z$/, '')
    .split('T');
  if (type !== 'dateTime' && type !== 'date' && value.getUTCFullYear() < 1900) return time;
  return type !== 'dateTime' && time === '00:00:00' ? date : `${date}T${time}`;
}

function fromText(text: string, type: ColumnType, conventions: Conventions): string {
  if (isNumeric(type)) return numberIn(text, type, conventions);
  if (type === 'boolean') return text.toLowerCase();
  if (type === 'time') return timeIn(text);
  if (type !== 'date' && type !== 'dateTime') return text;
  const [, day, clock] = /^(\d+[./-] ?\d+[./-] ?\d+)(?:(?:T|,?\s+)(\d.*))?$/.exec(withMonthNumber(text)) ?? [];
  if (!day) return text;
  const time = clock ? timeIn(clock) : '00:00:00';
  return type === 'date' && time === '00:00:00' ? dateIn(day, conventions) : `${dateIn(day, conventions)}T${time}`;
}

const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/ };

function numberIn(written: string, type: ColumnType, { decimal, delimiter }: Conventions): string {
  let text = written.replace('\u2212', '-');
  if (/^[+-]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?$/.test(text)) text = text.replace(/[^\d.,+-]/g, '');
  if (type !== 'double' && /^[+-]?\d(?:[.,]\d{1,14})?E[+-]?\d\d?$/i.test(text)) {
    const value = Number(text.replace(',', '.'));
    if (Math.abs(value) < 1e11) return Decimal.from(value).toString();
    // From twelve digits on, a spreadsheet shows and saves only the first few.
    const hint = 'Format the column as text or as a number, and save again.';
    throw new BadCell('has been shortened by a spreadsheet, and may have lost digits', hint);
  }
  // A point is the mark of XML and of most CSV, but files with semicolons come from where it separates thousands.
  const isAmbiguous = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && (text.includes(',') || delimiter === ';');
  if (isAmbiguous && !decimal) {
    throw new BadCell(
      'is ambiguous: its mark may separate thousands or decimals',
      'Name the decimal mark: --decimal . or --decimal ,',
    );
  }
  const looksLikeComma = GROUPED[','].test(text) ? !/^[^.]*\.\d+$/.test(text) : /^[^.,]*,[^.,]*$/.test(text);
  const mark = decimal ?? (looksLikeComma ? ',' : '.');
  if (GROUPED[mark].test(text)) text = text.replaceAll(mark === '.' ? ',' : '.', '');
  if (text.includes(mark === '.' ? ',' : '.')) throw new BadCell(`is not a number with the decimal mark "${mark}"`);
  text = text.replace(',', '.');
  return type === 'integer' ? text.replace(/(?<=\d)\.0*$/, '') : text;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** `2 Mar 2026`, `02-Mar-2026` and `March 2, 2026` become `2026-3-2`. */
function withMonthNumber(text: string): string {
  const pattern = /^(?:(\d\d?)[ -]([a-z]{3,9})\.?|([a-z]{3,9})\.? (\d\d?)),?[ -](\d{4})/i;
  return text.replace(pattern, (whole, day, name, firstName, laterDay, year) => {
    const month = MONTHS.findIndex((full) => full.startsWith((name ?? firstName).toLowerCase())) + 1;
    return month ? `${year}-${month}-${day ?? laterDay}` : whole;
  });
}

function dateIn(text: string, { dateOrder }: Conventions): string {
  const [a, b, c] = text.split(/[./-] ?/);
  const iso = (year: string, month: string, day: string): string =>
    `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (a.length >= 4) return iso(a, b, c);
  if (c.length < 4) throw new BadCell('has no century', 'Write dates as 2024-01-31.');
  const certain =
    Number(a) > 12 || Number(a) === Number(b) || text.includes('.') ? 'dmy' : Number(b) > 12 ? 'mdy' : undefined;
  const order = dateOrder ?? certain;
  if (!order)
    throw new BadCell('is ambiguous: the day or the month may come first', 'Say which: --date-order dmy or mdy.');
  return order === 'dmy' ? iso(c, b, a) : iso(c, a, b);
}

function timeIn(text: string): string {
  const match = /^(\d\d?)(:\d\d)(:\d\d(?:\.\d+)?)?\s*(?:([AP])M|(Z|[+-]\d\d:\d\d))?$/i.exec(text);
  if (!match) return text;
  const [, hours, minutes, seconds = ':00', half, zone = ''] = match;
  if (half && Number(hours) > 12) return text;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}${minutes}${seconds}${zone}`;
}
