// The dates, times and durations of XML Schema, as far as EXSLT needs them.

/** A field that the value's type lacks is undefined. */
export interface Moment {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  /** As written; empty without one. */
  zone: string;
}

export interface Duration {
  months: number;
  seconds: number;
}

export const DAY = 86_400;

const YEAR = '(?<year>-?(?:[1-9]\\d{4,}|\\d{4}))';
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY_OF_MONTH = '(?<day>0[1-9]|[12]\\d|3[01])';
const TIME = '(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d(?:\\.\\d+)?)';
const FORMS = [
  `${YEAR}(?:-${MONTH}(?:-${DAY_OF_MONTH}(?:T${TIME})?)?)?`,
  TIME,
  `--${MONTH}(?:--|-${DAY_OF_MONTH})?`,
  `---${DAY_OF_MONTH}`,
].map((form) => new RegExp(`^${form}(?<zone>Z|[-+](?:0\\d|1[0-4]):[0-5]\\d)?$`));

export function parseMoment(text: string): Moment | undefined {
  const groups = FORMS.map((form) => form.exec(text.trim())).find(Boolean)?.groups;
  if (!groups) return undefined;
  const { zone = '', ...fields } = groups;
  const numbers = Object.entries(fields).map(([name, digits]) => [name, digits && Number(digits)]);
  const moment: Moment = { ...Object.fromEntries(numbers), zone };
  const { year = 2000, month = 1, day = 1 } = moment;
  return year !== 0 && day <= daysInMonth(year, month) ? moment : undefined;
}

export function daysInMonth(year: number, month: number): number {
  return toDate({ year, month: month + 1, day: 0, zone: '' }).getUTCDate();
}

/** The start of the moment's day, as though its zone were UTC. */
export function toDate({ year = 1970, month = 1, day = 1 }: Moment): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** Since 1970 began, as though the moment's zone were UTC. */
export function localSeconds(moment: Moment): number {
  const { hour = 0, minute = 0, second = 0 } = moment;
  return toDate(moment).getTime() / 1000 + hour * 3600 + minute * 60 + second;
}

export function epochSeconds(moment: Moment): number {
  const [hours, minutes = 0] = moment.zone.slice(1).split(':').map(Number);
  return localSeconds(moment) - (moment.zone[0] === '-' ? -60 : 60) * (hours * 60 + minutes);
}

export function momentAt(seconds: number, zone: string): Required<Moment> {
  const date = new Date(Math.floor(seconds) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: roundSeconds(date.getUTCSeconds() + (seconds - Math.floor(seconds))),
    zone,
  };
}

const roundSeconds = (seconds: number): number => Number(seconds.toFixed(6));

export const pad = (value: number, width = 2): string =>
  (value < 0 ? '-' : '') + String(Math.abs(value)).replace(/^\d+/, (digits) => digits.padStart(width, '0'));

export function formatMoment({ year, month, day, hour, minute = 0, second = 0, zone }: Moment): string {
  const date = [year, month, day].flatMap((field, index) => (field === undefined ? [] : pad(field, index ? 2 : 4)));
  const time = hour === undefined ? '' : `${pad(hour)}:${pad(minute)}:${pad(second)}`;
  return [date.join('-'), time].filter(Boolean).join('T') + zone;
}

const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;

export function parseDuration(text: string): Duration | undefined {
  const match = DURATION.exec(text.trim());
  if (!match) return undefined;
  const sign = match[1] ? -1 : 1;
  const [years, months, days, hours, minutes, seconds] = match.slice(2).map((digits) => sign * Number(digits ?? 0));
  return { months: years * 12 + months, seconds: days * DAY + hours * 3600 + minutes * 60 + seconds };
}

/** Empty for what no duration can say: months and seconds of opposite signs, or an endless time. */
export function formatDuration({ months, seconds }: Duration): string {
  if (!Number.isFinite(seconds) || months * seconds < 0) return '';
  const part = (count: number, unit: string): string => (count ? `${count}${unit}` : '');
  const [m, s] = [Math.abs(months), roundSeconds(Math.abs(seconds))];
  const date = part(Math.floor(m / 12), 'Y') + part(m % 12, 'M') + part(Math.floor(s / DAY), 'D');
  const time =
    part(Math.floor((s % DAY) / 3600), 'H') + part(Math.floor((s % 3600) / 60), 'M') + part(roundSeconds(s % 60), 'S');
  return date || time ? `${months < 0 || seconds < 0 ? '-' : ''}P${date}${time && `T${time}`}` : 'P0D';
}
