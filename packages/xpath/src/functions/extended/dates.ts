import { DateTime, Decimal, Duration, type DurationComponents } from '@xylem/datatypes';
import type { Context } from '../../model/context.js';
import { fail } from '../../model/errors.js';
import { type Atomic, dateTime, decimal, duration, type Item } from '../../model/items.js';
import type { FunctionTable, Implementation } from '../definition.js';
import { parseIetfDate } from './ietf-date.js';

type Moment = Atomic<DateTime> | undefined;

function component(read: (value: DateTime) => Item | undefined): Implementation {
  return (_, arg: Moment) => arg && read(arg.value);
}

function durationComponent(read: (components: DurationComponents) => Item): Implementation {
  return (_, arg: Atomic<Duration> | undefined) => arg && read(arg.value.components());
}

const year = component((value) => value.year);
const month = component((value) => value.month);
const day = component((value) => value.day);
const hours = component((value) => value.hour);
const minutes = component((value) => value.minute);
const seconds = component((value) => decimal(value.second));
const timezone = component((value) =>
  value.timezone === undefined
    ? undefined
    : duration('dayTimeDuration', new Duration(0, Decimal.from(value.timezone * 60))),
);

function adjustToImplicit(context: Context, arg: Moment): Moment {
  return arg && dateTime(arg.value.adjustToTimezone(context.session.implicitTimezone));
}

function adjust(_: Context, arg: Moment, zone: Atomic<Duration> | undefined): Moment {
  const offset = zone?.value.seconds.divide(Decimal.from(60));
  if (offset && (!offset.isInteger || Math.abs(offset.toNumber()) > 14 * 60)) {
    fail('FODT0003', `${zone?.value} is not a time zone, which is a whole number of minutes from -PT14H to PT14H`);
  }
  return arg && dateTime(arg.value.adjustToTimezone(offset?.toNumber()));
}

function combine(_: Context, date: Moment, time: Moment): Moment {
  if (!date || !time) return undefined;
  const { hour, minute, second, timezone = date.value.timezone } = time.value;
  if (timezone !== (date.value.timezone ?? timezone)) {
    fail('FORG0008', `The date ${date.value} and the time ${time.value} have different time zones`);
  }
  return dateTime(DateTime.of('dateTime', { ...date.value, hour, minute, second, timezone }));
}

export const dateFunctions: FunctionTable = {
  'fn:years-from-duration($arg as xs:duration?) as xs:integer?': durationComponent((parts) => parts.years),
  'fn:months-from-duration($arg as xs:duration?) as xs:integer?': durationComponent((parts) => parts.months),
  'fn:days-from-duration($arg as xs:duration?) as xs:integer?': durationComponent((parts) => parts.days),
  'fn:hours-from-duration($arg as xs:duration?) as xs:integer?': durationComponent((parts) => parts.hours),
  'fn:minutes-from-duration($arg as xs:duration?) as xs:integer?': durationComponent((parts) => parts.minutes),
  'fn:seconds-from-duration($arg as xs:duration?) as xs:decimal?': durationComponent((parts) => decimal(parts.seconds)),
  'fn:year-from-dateTime($arg as xs:dateTime?) as xs:integer?': year,
  'fn:month-from-dateTime($arg as xs:dateTime?) as xs:integer?': month,
  'fn:day-from-dateTime($arg as xs:dateTime?) as xs:integer?': day,
  'fn:hours-from-dateTime($arg as xs:dateTime?) as xs:integer?': hours,
  'fn:minutes-from-dateTime($arg as xs:dateTime?) as xs:integer?': minutes,
  'fn:seconds-from-dateTime($arg as xs:dateTime?) as xs:decimal?': seconds,
  'fn:timezone-from-dateTime($arg as xs:dateTime?) as xs:dayTimeDuration?': timezone,
  'fn:year-from-date($arg as xs:date?) as xs:integer?': year,
  'fn:month-from-date($arg as xs:date?) as xs:integer?': month,
  'fn:day-from-date($arg as xs:date?) as xs:integer?': day,
  'fn:timezone-from-date($arg as xs:date?) as xs:dayTimeDuration?': timezone,
  'fn:hours-from-time($arg as xs:time?) as xs:integer?': hours,
  'fn:minutes-from-time($arg as xs:time?) as xs:integer?': minutes,
  'fn:seconds-from-time($arg as xs:time?) as xs:decimal?': seconds,
  'fn:timezone-from-time($arg as xs:time?) as xs:dayTimeDuration?': timezone,
  'fn:adjust-dateTime-to-timezone($arg as xs:dateTime?) as xs:dateTime?': adjustToImplicit,
  'fn:adjust-dateTime-to-timezone($arg as xs:dateTime?, $timezone as xs:dayTimeDuration?) as xs:dateTime?': adjust,
  'fn:adjust-date-to-timezone($arg as xs:date?) as xs:date?': adjustToImplicit,
  'fn:adjust-date-to-timezone($arg as xs:date?, $timezone as xs:dayTimeDuration?) as xs:date?': adjust,
  'fn:adjust-time-to-timezone($arg as xs:time?) as xs:time?': adjustToImplicit,
  'fn:adjust-time-to-timezone($arg as xs:time?, $timezone as xs:dayTimeDuration?) as xs:time?': adjust,
  'fn:dateTime($arg1 as xs:date?, $arg2 as xs:time?) as xs:dateTime?': combine,
  'fn:parse-ietf-date($value as xs:string?) as xs:dateTime?': (_, text: string | undefined) =>
    text === undefined ? undefined : dateTime(parseIetfDate(text)),
};
