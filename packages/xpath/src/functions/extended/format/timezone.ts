import type { DateTime } from '@xylem/datatypes';
import type { Marker } from './date-picture.js';
import { writeDigits } from './digits.js';

/** The letters of the zones from -12:00 to +12:00. */
const MILITARY = 'YXWVUTSRQPONZABCDEFGHIKLM';
/** Each knows the abbreviations of its own part of the world. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN'];
const LAST_DATE = 8.64e15;

/** An IANA time zone, such as Europe/Paris, from the data of the JavaScript engine. */
export class Place {
  readonly #offsets: Intl.DateTimeFormat;
  #names: Intl.DateTimeFormat[] | undefined;

  private constructor(private readonly timeZone: string) {
    this.#offsets = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  /** Nothing for a country code or an unknown name, which leave the output as it is. */
  static named(name: string): Place | undefined {
    try {
      return name.length > 2 ? new Place(name) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The same instant on this place's clocks. */
  localize(value: DateTime): DateTime {
    const [, sign, hours = 0, minutes = 0] = /([+−-])(\d+):(\d+)/.exec(zoneName(this.#offsets, value)) ?? [];
    const offset = Number(hours) * 60 + Number(minutes);
    return value.adjustToTimezone(sign === '+' ? offset : 0 - offset);
  }

  abbreviation(value: DateTime): string | undefined {
    this.#names ??= LOCALES.map(
      (locale) => new Intl.DateTimeFormat(locale, { timeZone: this.timeZone, timeZoneName: 'short' }),
    );
    return this.#names.map((format) => zoneName(format, value)).find((name) => /^[A-Z]+$/.test(name));
  }
}

function zoneName(format: Intl.DateTimeFormat, value: DateTime): string {
  const time = Math.max(-LAST_DATE, Math.min(LAST_DATE, value.toEpochMilliseconds()));
  return format.formatToParts(time).find((part) => part.type === 'timeZoneName')?.value ?? '';
}

export function formatTimezone(value: DateTime, marker: Marker, place: Place | undefined): string {
  const { timezone } = value;
  const { token, pattern } = marker;
  if (timezone === undefined) return token === 'Z' ? 'J' : '';
  if (token === 'Z' && MILITARY[timezone / 60 + 12]) return MILITARY[timezone / 60 + 12];
  if (token === 'N') {
    const name = place?.abbreviation(value) ?? (timezone === 0 ? 'GMT' : undefined);
    if (name) return name;
  }
  if (timezone === 0 && marker.variant === 't') return 'Z';

  const sign = (marker.component === 'z' ? 'GMT' : '') + (timezone < 0 ? '-' : '+');
  const hours = Math.floor(Math.abs(timezone) / 60);
  const minutes = String(Math.abs(timezone) % 60).padStart(2, '0');
  if (!pattern) return `${sign}${String(hours).padStart(2, '0')}:${minutes}`;
  const { zero, mandatory } = pattern;
  if (pattern.total > 2 || pattern.separators.size > 0) {
    return sign + writeDigits(`${hours}${minutes}`.padStart(mandatory, '0'), zero, pattern);
  }
  const rest = minutes === '00' ? '' : `:${writeDigits(minutes, zero)}`;
  return sign + writeDigits(String(hours).padStart(mandatory, '0'), zero) + rest;
}
