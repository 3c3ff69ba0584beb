import type { XsdVersion } from '../version.js';
import { Decimal } from './decimal.js';

export function isDoubleText(text: string, version: XsdVersion): boolean {
  const end = text.length;
  if (end === 0) return false;
  let c = text.charCodeAt(0);
  let i = c === 0x2d || c === 0x2b ? 1 : 0;
  let digits = 0;
  let point = false;
  for (; i < end; i++) {
    c = text.charCodeAt(i);
    if (c >= 0x30 && c <= 0x39) digits++;
    else if (c === 0x2e && !point) point = true;
    else break;
  }
  if (digits === 0)
    return text === 'NaN' || text === 'INF' || text === '-INF' || (text === '+INF' && version === '1.1');
  if (i === end) return true;
  if ((c | 0x20) !== 0x65 || ++i === end) return false;
  c = text.charCodeAt(i);
  if ((c === 0x2d || c === 0x2b) && ++i === end) return false;
  for (; i < end; i++) {
    c = text.charCodeAt(i);
    if (c < 0x30 || c > 0x39) return false;
  }
  return true;
}

/** The value of an xs:double literal, or nothing for any other text. */
export function parseDouble(text: string, version: XsdVersion = '1.1'): number | undefined {
  if (!isDoubleText(text, version)) return undefined;
  if (text.charCodeAt(text.length - 1) === 0x46) return text === '-INF' ? -Infinity : Infinity;
  return Number(text);
}

const MAX_FLOAT = 3.4028234663852886e38;

/** The value of an xs:float literal, or nothing for any other text. */
export function parseFloat32(text: string, version: XsdVersion = '1.1'): number | undefined {
  const double = parseDouble(text, version);
  if (double === undefined || !Number.isFinite(double)) return double;
  const float = Math.fround(double);
  if (float === double) return float;
  // Rounding twice goes wrong only when the double lies halfway between two floats; the literal then decides.
  const rounded = Number.isFinite(float) ? float : Math.sign(float) * 2 ** 128;
  const other = 2 * double - rounded;
  if (Math.fround(other) !== other || Math.abs(other) > MAX_FLOAT) return float;
  const [mantissa, exponent = 0] = text.split(/e/i);
  const side = (Decimal.parse(mantissa) as Decimal)
    .movePoint(Number(exponent))
    .compare(Decimal.fromDoubleExact(double));
  return side === Math.sign(other - double) ? other : float;
}

/** The double that prints with the fewest digits and still rounds to this float. */
function shortestFloat(value: number): number {
  if (value === 0) return value;
  for (let precision = 1; precision < 10; precision++) {
    const candidate = Number(value.toPrecision(precision));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

/** The canonical form of XSD, which always has an exponent: `1.0E2`. */
export function canonicalDouble(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? 'INF' : '-INF';
  if (Object.is(value, -0)) return '-0.0E0';
  const [mantissa, exponent] = value.toExponential().split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.0'}E${Number(exponent)}`;
}

export function canonicalFloat(value: number): string {
  return canonicalDouble(shortestFloat(value));
}

/** An xs:double as XPath casts it to a string: with an exponent only below a millionth and from a million up. */
export function doubleToString(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const size = Math.abs(value);
  return size >= 1e-6 && size < 1e6 ? String(value) : canonicalDouble(value);
}

/** An xs:float as XPath casts it to a string. */
export function floatToString(value: number): string {
  return doubleToString(shortestFloat(value));
}
