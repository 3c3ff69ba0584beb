/**
 * A number as XPath 1.0 writes it: `Infinity`, no negative zero and never an exponent. Fractions keep 15 significant
 * digits, as in xsltproc, so that a sum of prices does not show binary rounding.
 */
export function numberToString(value: number): string {
  const text = String(Number.isInteger(value) || Math.abs(value) >= 1e14 ? value : Number(value.toPrecision(15)));
  const parts = text.includes('e') && /^(-?)(\d)\.?(\d*)e([-+]\d+)$/.exec(text);
  if (!parts) return text;
  const [, sign, first, rest, power] = parts;
  const exponent = Number(power);
  return exponent < 0
    ? `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(exponent, '0')}`;
}
