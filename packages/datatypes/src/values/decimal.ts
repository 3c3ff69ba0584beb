import { XmlError } from '@xylem/base';
import { isDecimalText } from './decimal-text.js';
import {
  addIntegers,
  compareIntegers,
  type Integer,
  multiplyIntegers,
  negateInteger,
  normalizeInteger,
  quotient,
  remainder,
  subtractIntegers,
} from './integer.js';

/** `half-ceiling` is XPath's `round`; `half-up` takes ties away from zero; `down` truncates. */
export type RoundingMode = 'half-ceiling' | 'half-even' | 'half-up' | 'floor' | 'ceiling' | 'down';

/** The powers of ten that a double holds exactly. */
const POWERS = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21,
  1e22,
];

function powerOfTen(exponent: number): Integer {
  return exponent <= 15 ? POWERS[exponent] : 10n ** BigInt(exponent);
}

function shift(value: Integer, places: number): Integer {
  return places === 0 ? value : multiplyIntegers(value, powerOfTen(places));
}

function magnitude(value: Integer): Integer {
  return value < 0 ? negateInteger(value) : value;
}

function digitCount(value: Integer): number {
  return String(magnitude(value)).length;
}

function roundedQuotient(dividend: Integer, divisor: Integer, mode: RoundingMode): Integer {
  const whole = quotient(dividend, divisor);
  const rest = subtractIntegers(dividend, multiplyIntegers(whole, divisor));
  if (rest === 0 || mode === 'down') return whole;
  const negative = dividend < 0 !== divisor < 0;
  let away: boolean;
  if (mode === 'floor' || mode === 'ceiling') away = negative === (mode === 'floor');
  else {
    const half = compareIntegers(multiplyIntegers(magnitude(rest), 2), magnitude(divisor));
    if (half !== 0) away = half > 0;
    else away = mode === 'half-even' ? remainder(whole, 2) !== 0 : mode === 'half-up' || !negative;
  }
  return away ? addIntegers(whole, negative ? -1 : 1) : whole;
}

function requireDivisor(divisor: Decimal): void {
  if (divisor.unscaled === 0) throw new XmlError('failure', { code: 'FOAR0001', message: 'Division by zero' });
}

function requireFinite(value: number): void {
  if (Number.isFinite(value)) return;
  throw new XmlError('failure', { code: 'FOCA0002', message: `${value} cannot be converted to a decimal` });
}

/** An exact, immutable decimal number of any size: `unscaled` × 10^-`scale`, without trailing fraction zeros. */
export class Decimal {
  static readonly ZERO: Decimal = new Decimal(0, 0);
  static readonly ONE: Decimal = new Decimal(1, 0);

  declare readonly unscaled: Integer;
  /** The number of fraction digits. */
  declare readonly scale: number;

  private constructor(unscaled: Integer, scale: number) {
    this.unscaled = unscaled;
    this.scale = scale;
  }

  /** The value `unscaled` × 10^-`scale`. */
  static of(unscaled: Integer, scale: number): Decimal {
    if (unscaled === 0 || unscaled === 0n) return Decimal.ZERO;
    if (scale < 0) return new Decimal(shift(unscaled, -scale), 0);
    if (typeof unscaled === 'number') {
      while (scale > 0 && unscaled % 10 === 0) {
        unscaled /= 10;
        scale--;
      }
      return new Decimal(unscaled, scale);
    }
    if (scale === 0 || unscaled % 10n !== 0n) return new Decimal(normalizeInteger(unscaled), scale);
    const digits = String(unscaled);
    let zeros = 1;
    while (zeros < scale && digits.charCodeAt(digits.length - 1 - zeros) === 0x30) zeros++;
    return new Decimal(normalizeInteger(BigInt(digits.slice(0, -zeros))), scale - zeros);
  }

  /** The value of an xs:decimal literal, or nothing for any other text. */
  static parse(text: string): Decimal | undefined {
    if (text.length > 15) {
      if (!isDecimalText(text)) return undefined;
      const point = text.indexOf('.');
      if (point < 0) return Decimal.of(BigInt(text), 0);
      return Decimal.of(BigInt(text.slice(0, point) + text.slice(point + 1)), text.length - point - 1);
    }
    const first = text.length > 0 ? text.charCodeAt(0) : 0;
    const start = first === 0x2d || first === 0x2b ? 1 : 0;
    let unscaled = 0;
    let point = -1;
    for (let i = start; i < text.length; i++) {
      const c = text.charCodeAt(i);
      if (c >= 0x30 && c <= 0x39) unscaled = unscaled * 10 + (c - 0x30);
      else if (c === 0x2e && point < 0) point = i;
      else return undefined;
    }
    if (text.length - start === (point < 0 ? 0 : 1)) return undefined;
    return Decimal.of(first === 0x2d ? 0 - unscaled : unscaled, point < 0 ? 0 : text.length - point - 1);
  }

  /** A `number` is taken by the digits it prints with, so 0.1 is exactly one tenth. */
  static from(value: Decimal | number | bigint): Decimal {
    if (typeof value === 'object') return value;
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return Decimal.of(value, 0);
    requireFinite(value);
    const [digits, exponent = 0] = String(value).split('e');
    return (Decimal.parse(digits) as Decimal).movePoint(Number(exponent));
  }

  /** The binary value of a double, to its last digit. */
  static fromDoubleExact(value: number): Decimal {
    requireFinite(value);
    let halvings = 0;
    for (; !Number.isInteger(value); value *= 2) halvings++;
    return Decimal.of(BigInt(value) * 5n ** BigInt(halvings), halvings);
  }

  get sign(): number {
    return compareIntegers(this.unscaled, 0);
  }

  get isInteger(): boolean {
    return this.scale === 0;
  }

  /** The least `totalDigits` facet that admits the value. */
  get totalDigits(): number {
    return Math.max(digitCount(this.unscaled), this.scale);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return Decimal.of(addIntegers(this.unscaledAt(scale), other.unscaledAt(scale)), scale);
  }

  subtract(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return Decimal.of(subtractIntegers(this.unscaledAt(scale), other.unscaledAt(scale)), scale);
  }

  multiply(other: Decimal): Decimal {
    return Decimal.of(multiplyIntegers(this.unscaled, other.unscaled), this.scale + other.scale);
  }

  /** A quotient that does not end is rounded, keeping at least `digits` fraction digits and as many significant ones. */
  divide(divisor: Decimal, digits = 18): Decimal {
    requireDivisor(divisor);
    // Most divisions in documents, such as by 100, end within a few digits.
    if (typeof this.unscaled === 'number' && typeof divisor.unscaled === 'number') {
      let scale = this.scale - divisor.scale;
      for (let dividend = this.unscaled; Number.isSafeInteger(dividend); dividend *= 10, scale++) {
        if (dividend % divisor.unscaled === 0) return Decimal.of(dividend / divisor.unscaled, scale);
      }
    }
    const divisorDigits = digitCount(divisor.unscaled);
    // A quotient that ends has at most one more digit for each factor 2 or 5 in the divisor.
    const enough = Math.ceil(divisorDigits * Math.log2(10));
    const widened = shift(this.unscaled, enough);
    if (remainder(widened, divisor.unscaled) === 0) {
      return Decimal.of(quotient(widened, divisor.unscaled), this.scale - divisor.scale + enough);
    }
    const leadingZeros = divisorDigits - divisor.scale - (digitCount(this.unscaled) - this.scale);
    const scale = Math.max(digits + Math.max(0, leadingZeros), this.scale - divisor.scale);
    const dividend = shift(this.unscaled, scale - this.scale + divisor.scale);
    return Decimal.of(roundedQuotient(dividend, divisor.unscaled, 'half-even'), scale);
  }

  /** The quotient, rounded toward zero. */
  integerDivide(divisor: Decimal): Integer {
    requireDivisor(divisor);
    const scale = Math.max(this.scale, divisor.scale);
    return quotient(this.unscaledAt(scale), divisor.unscaledAt(scale));
  }

  /** What `integerDivide` leaves; it has the sign of this number. */
  remainder(divisor: Decimal): Decimal {
    requireDivisor(divisor);
    const scale = Math.max(this.scale, divisor.scale);
    return Decimal.of(remainder(this.unscaledAt(scale), divisor.unscaledAt(scale)), scale);
  }

  negate(): Decimal {
    return new Decimal(negateInteger(this.unscaled), this.scale);
  }

  abs(): Decimal {
    return this.unscaled < 0 ? this.negate() : this;
  }

  /** This number times 10^`places`. */
  movePoint(places: number): Decimal {
    return Decimal.of(this.unscaled, this.scale - places);
  }

  /** Keeps `places` fraction digits; -2 rounds to hundreds. */
  round(places = 0, mode: RoundingMode = 'half-ceiling'): Decimal {
    if (places >= this.scale) return this;
    let dropped = this.scale - places;
    // Dropping more than all the digits changes nothing further, and would need a huge divisor.
    if (dropped > 15) dropped = Math.min(dropped, digitCount(this.unscaled) + 1);
    return Decimal.of(roundedQuotient(this.unscaled, powerOfTen(dropped), mode), places);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return compareIntegers(this.unscaledAt(scale), other.unscaledAt(scale));
  }

  equals(other: Decimal): boolean {
    return this.unscaled === other.unscaled && this.scale === other.scale;
  }

  /** Drops the fraction. */
  toInteger(): Integer {
    return this.scale === 0 ? this.unscaled : quotient(this.unscaled, powerOfTen(this.scale));
  }

  /** The nearest double. */
  toNumber(): number {
    if (typeof this.unscaled === 'number' && this.scale < POWERS.length) return this.unscaled / POWERS[this.scale];
    return Number(`${this.unscaled}e-${this.scale}`);
  }

  /** The canonical form of XSD 1.1 and XPath: no exponent, and no point in a whole number. */
  toString(): string {
    if (this.scale === 0) return String(this.unscaled);
    const digits = String(magnitude(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.unscaled < 0 ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  private unscaledAt(scale: number): Integer {
    return shift(this.unscaled, scale - this.scale);
  }
}
