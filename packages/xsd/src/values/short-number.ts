import type { SimpleType } from '../model/simple-type.js';

/** Up to this many digits, doubles tell all decimals apart and keep their order. */
const MAX_DIGITS = 15;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Accepts the everyday values of a decimal or integer type in one pass. What it does not accept may still be valid. */
export class ShortNumber {
  private readonly allowsPoint: boolean;
  private readonly totalDigits: number;
  private readonly fractionDigits: number;
  private readonly low: number;
  private readonly high: number;
  private readonly includesLow: boolean;
  private readonly includesHigh: boolean;

  private constructor({ builtin, facets }: SimpleType) {
    const [low, high] = [facets.minInclusive ?? facets.minExclusive, facets.maxInclusive ?? facets.maxExclusive];
    this.allowsPoint = !builtin.derivesFrom('integer');
    this.totalDigits = Math.min(facets.totalDigits ?? MAX_DIGITS, MAX_DIGITS);
    this.fractionDigits = Math.min(facets.fractionDigits ?? MAX_DIGITS, MAX_DIGITS);
    this.low = low ? Number(low.text) : -Infinity;
    this.high = high ? Number(high.text) : Infinity;
    // A longer bound may round to a value that is just outside it.
    this.includesLow = (facets.minInclusive?.text.length ?? Infinity) <= MAX_DIGITS;
    this.includesHigh = (facets.maxInclusive?.text.length ?? Infinity) <= MAX_DIGITS;
  }

  static of(type: SimpleType): ShortNumber | undefined {
    const { enumeration, patterns, assertions } = type.facets;
    const fits = type.primitive === 'decimal' && !enumeration && patterns.length + assertions.length === 0;
    return fits ? new ShortNumber(type) : undefined;
  }

  accepts(text: string): boolean {
    const { length } = text;
    if (length === 0 || length > MAX_DIGITS) return false;
    const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
    let unscaled = 0;
    let point = -1;
    for (let i = start; i < length; i++) {
      const digit = text.charCodeAt(i) - 0x30;
      if (digit >= 0 && digit <= 9) unscaled = unscaled * 10 + digit;
      else if (digit === -2 && point < 0 && this.allowsPoint) point = i;
      else return false;
    }
    const scale = point < 0 ? 0 : length - point - 1;
    const digits = length - start - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > this.totalDigits || scale > this.fractionDigits) return false;
    const value = (start === 0 ? unscaled : 0 - unscaled) / POWERS[scale];
    const isAbove = this.includesLow ? value >= this.low : value > this.low;
    return isAbove && (this.includesHigh ? value <= this.high : value < this.high);
  }
}
