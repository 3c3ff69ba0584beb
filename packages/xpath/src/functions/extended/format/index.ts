import type { FunctionTable } from '../../definition.js';
import { formatDateTime } from './date.js';
import { formatInteger } from './integer.js';
import { formatNumber } from './number.js';

const LOCALE = '$language as xs:string?, $calendar as xs:string?, $place as xs:string?';

export const formatFunctions: FunctionTable = {
  'fn:format-integer($value as xs:integer?, $picture as xs:string, $lang as xs:string? := ()) as xs:string':
    formatInteger,
  'fn:format-number($value as xs:numeric?, $picture as xs:string, $decimal-format-name as xs:string? := ()) as xs:string':
    formatNumber,
  'fn:format-dateTime($value as xs:dateTime?, $picture as xs:string) as xs:string?': formatDateTime,
  'fn:format-date($value as xs:date?, $picture as xs:string) as xs:string?': formatDateTime,
  'fn:format-time($value as xs:time?, $picture as xs:string) as xs:string?': formatDateTime,
  [`fn:format-dateTime($value as xs:dateTime?, $picture as xs:string, ${LOCALE}) as xs:string?`]: formatDateTime,
  [`fn:format-date($value as xs:date?, $picture as xs:string, ${LOCALE}) as xs:string?`]: formatDateTime,
  [`fn:format-time($value as xs:time?, $picture as xs:string, ${LOCALE}) as xs:string?`]: formatDateTime,
};
