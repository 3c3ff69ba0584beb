/** Where separators go among digits, by the number of digits between each and the decimal point. */
export interface Grouping {
  separators: ReadonlyMap<number, string>;
  /** If the separators are evenly spaced, their distance: they then repeat for ever. Otherwise 0. */
  interval: number;
}

/** A decimal digit pattern, such as `#,##0`. */
export interface DigitPattern extends Grouping {
  /** The code point of the digit family's zero. */
  zero: number;
  mandatory: number;
  /** Mandatory and optional digits. */
  total: number;
}

export function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character);
}

/** Each family is a run of ten, and some families follow one another directly. */
function zeroOf(digit: string): number {
  const c = digit.codePointAt(0) as number;
  let first = c;
  while (isDigit(String.fromCodePoint(first - 1))) first--;
  return c - ((c - first) % 10);
}

/** Reads signs outward from the decimal point. */
export function groupingOf(signs: readonly string[], isSeparator: (sign: string) => boolean): Grouping {
  const separators = new Map<number, string>();
  let digits = 0;
  for (const sign of signs) {
    if (isSeparator(sign)) separators.set(digits, sign);
    else digits++;
  }
  const [first = 0] = separators.keys();
  const regular =
    [...separators].every(([position, sign], i) => position === (i + 1) * first && sign === separators.get(first)) &&
    digits <= (separators.size + 1) * first;
  return { separators, interval: regular ? first : 0 };
}

/** Nothing for a token without a digit. `reject` gets the fault in one that has digits but is no pattern. */
export function parseDigitPattern(token: string, reject: (reason: string) => never): DigitPattern | undefined {
  const signs = [...token];
  const digits = signs.filter(isDigit);
  if (digits.length === 0) return undefined;
  const zero = zeroOf(digits[0]);
  if (digits.some((digit) => zeroOf(digit) !== zero)) reject('its digits come from different scripts');
  if (/(?!\p{Nd})[\p{L}\p{N}]/u.test(token)) reject('a letter cannot stand among digits');
  if (/\p{Nd}.*#/su.test(token)) reject('"#" cannot stand on this side of a digit');
  if (/(^|[^\p{Nd}#])([^\p{Nd}#]|$)/u.test(token)) reject('a separator needs a digit on each side');
  const grouping = groupingOf(signs.toReversed(), (sign) => sign !== '#' && !isDigit(sign));
  return { ...grouping, zero, mandatory: digits.length, total: signs.length - grouping.separators.size };
}

/** Writes ASCII digits in the family of `zero`, with separators counted from the right, or for a fraction the left. */
export function writeDigits(digits: string, zero: number, grouping?: Grouping, fromLeft = false): string {
  if (zero === 0x30 && !grouping?.separators.size) return digits;
  let text = '';
  for (let i = 0; i < digits.length; i++) {
    const position = fromLeft ? i : digits.length - i;
    if (i > 0 && grouping) {
      const { separators, interval } = grouping;
      text += separators.get(interval > 0 && position % interval === 0 ? interval : position) ?? '';
    }
    text += String.fromCodePoint(zero + digits.charCodeAt(i) - 0x30);
  }
  return text;
}
