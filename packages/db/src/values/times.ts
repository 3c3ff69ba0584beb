export interface Moment {
  date: string;
  /** `hh:mm:ss`, or empty for a date alone. */
  time: string;
  /** The digits after the seconds, as written. */
  fraction: string;
  /** `Z`, `±hh:mm` or empty. */
  zone: string;
}

const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d)(?:[T ](?=\d))?)?(?:((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(?:\.(\d+))?)?)?(Z|[+-](?:0\d|1[0-4]):[0-5]\d)?$/;

/** A date, a time or both, in ISO 8601 or SQL form. */
export function parseMoment(text: string): Moment | undefined {
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const [, date = '', minutes, seconds = ':00', fraction = '', zone = ''] = match;
  if (date && !isRealDate(date)) return undefined;
  return { date, time: minutes ? minutes + seconds : '', fraction, zone };
}

function isRealDate(date: string): boolean {
  const year = Number(date.slice(0, 4));
  const month = Number(date.slice(5, 7));
  const day = Number(date.slice(8));
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= days;
}

export const isUtc = (zone: string): boolean => zone === 'Z' || zone.endsWith('00:00');

/** The same instant in UTC, without a zone. The fraction never passes through `Date`, which would round it. */
export function toUtc(timestamp: string): string {
  const { date, time, fraction, zone } = parseMoment(timestamp) as Moment;
  const utc = !zone || isUtc(zone) ? `${date}T${time}` : new Date(`${date}T${time}${zone}`).toISOString().slice(0, -5);
  return fraction ? `${utc}.${fraction}` : utc;
}

/** From `2024-01-31 12:00:00` to the XSD form. */
export const withT = (timestamp: string): string => `${timestamp.slice(0, 10)}T${timestamp.slice(11)}`;
export const withSpace = (timestamp: string): string => timestamp.replace('T', ' ');
