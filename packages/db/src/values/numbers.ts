export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
export const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;

export interface Digits {
  sign: '' | '-';
  /** Without leading zeros. */
  whole: string;
  /** Without trailing zeros. */
  fraction: string;
}

export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** The significant digits of text that matches `NUMBER`. */
export function digitsOf(text: string): Digits {
  const plain = /^(-?)([1-9]\d*)(?:\.(\d*))?$/.exec(text);
  if (plain) return { sign: plain[1] as Digits['sign'], whole: plain[2], fraction: trimZeros(plain[3] ?? '') };
  const [mantissa, exponent = '0'] = text.replace(/^[+-]/, '').split(/e/i);
  const [before, after = ''] = mantissa.split('.');
  const point = before.length + Number(exponent);
  const all = '0'.repeat(Math.max(0, -point)) + (before + after).padEnd(point, '0');
  const whole = all.slice(0, Math.max(0, point)).replace(/^0+/, '');
  const fraction = trimZeros(all.slice(Math.max(0, point)));
  return { sign: text[0] === '-' && (whole || fraction) ? '-' : '', whole, fraction };
}

/** The shortest way to write the number without an exponent. */
export function plainDecimal(text: string): string {
  const { sign, whole, fraction } = digitsOf(text);
  return `${sign}${whole || '0'}${fraction && `.${fraction}`}`;
}

/** Whether the decimal comes back from a double with the same digits. */
export function survivesAsDouble(text: string): boolean {
  const value = Number(text);
  return Number.isFinite(value) && (text.length <= 15 || plainDecimal(String(value)) === plainDecimal(text));
}

/** Whether the nearest single-precision number agrees with this one in all its digits. */
export function survivesAsFloat(value: number): boolean {
  const single = Math.fround(value);
  if (single === value) return true;
  const [mantissa, exponent] = value.toExponential().split('e');
  const lastPlace = 10 ** (Number(exponent) - (mantissa.split('.')[1]?.length ?? 0));
  return single !== 0 && Math.abs(single - value) < lastPlace;
}

export function formatDouble(value: number): string {
  if (Number.isFinite(value)) return value === 0 && 1 / value < 0 ? '-0' : String(value);
  return Number.isNaN(value) ? 'NaN' : value > 0 ? 'INF' : '-INF';
}

export const parseDouble = (text: string): number => Number(text.replace('INF', 'Infinity'));

/** The shortest digits that name a single-precision number. */
export function formatFloat(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return formatDouble(value);
  for (let digits = 6; ; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value || digits === 9) return String(short);
  }
}
