import { Decimal, floatToString } from '@xylem/datatypes';
import type { Context, DecimalFormat } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import { type AtomicItem, familyOf, toDecimal, toNumber } from '../../../model/items.js';
import { CompilationCache } from '../cache.js';
import { writeDigits } from './digits.js';
import { resolveEQName } from './eqname.js';
import { analyzePicture, type SubPicture } from './number-picture.js';

type Formatter = (value: AtomicItem | undefined) => string;

function formatDecimal(value: Decimal, picture: SubPicture, format: DecimalFormat): string {
  const zero = format.zeroDigit.codePointAt(0) as number;
  const scaled = picture.minExponentSize > 0 && value.sign !== 0;
  const exponent = scaled ? String(value.unscaled).length - value.scale - picture.scalingFactor : 0;
  const mantissa = value.movePoint(-exponent).round(picture.maxFractionSize, 'half-even');
  const [integer, fraction = ''] = String(mantissa).split('.');
  const integerDigits = (integer === '0' ? '' : integer).padStart(picture.minIntegerSize, '0');
  const fractionDigits = fraction.padEnd(picture.minFractionSize, '0');
  let text = writeDigits(integerDigits, zero, picture.integerGrouping);
  if (fractionDigits)
    text += format.decimalSeparator + writeDigits(fractionDigits, zero, picture.fractionGrouping, true);
  if (picture.minExponentSize === 0) return text;
  const exponentDigits = String(Math.abs(exponent)).padStart(picture.minExponentSize, '0');
  return text + format.exponentSeparator + (exponent < 0 ? format.minusSign : '') + writeDigits(exponentDigits, zero);
}

/** The size of the number, with a percent sign's factor applied in the number's own type; nothing if infinite. */
function magnitude(value: AtomicItem, shift: number): Decimal | undefined {
  const family = familyOf(value);
  if (family !== 'double' && family !== 'float') return toDecimal(value).abs().movePoint(shift);
  const product = Math.abs(toNumber(value)) * 10 ** shift;
  const size = family === 'float' ? Number(floatToString(Math.fround(product))) : product;
  return Number.isFinite(size) ? Decimal.from(size) : undefined;
}

function compile(picture: string, format: DecimalFormat): Formatter {
  const [positive, negative] = analyzePicture(picture, format);
  return (value) => {
    const approximate = value === undefined ? Number.NaN : toNumber(value);
    if (value === undefined || Number.isNaN(approximate)) return format.NaN;
    const chosen = approximate < 0 || Object.is(approximate, -0) ? negative : positive;
    const size = magnitude(value, chosen.shift);
    return chosen.prefix + (size ? formatDecimal(size, chosen, format) : format.infinity) + chosen.suffix;
  };
}

function decimalFormat(context: Context, name: string | undefined): DecimalFormat {
  const resolved = name === undefined ? undefined : resolveEQName(context, name);
  const format = name === undefined || resolved ? context.staticContext.decimalFormat(resolved) : undefined;
  return format ?? fail('FODF1280', `There is no decimal format named ${quote(name ?? '')}`);
}

const pictures = new CompilationCache<Formatter>();

export function formatNumber(context: Context, value: AtomicItem | undefined, picture: string, name?: string): string {
  const key = name === undefined ? picture : `${name}\0${picture}`;
  return pictures.get(context, key, () => compile(picture, decimalFormat(context, name)))(value);
}
