// Questions about decimal literals that a validator can answer without building their values.

export function isDecimalText(text: string): boolean {
  const start = signLength(text);
  let points = 0;
  for (let i = start; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if ((c < 0x30 || c > 0x39) && (c !== 0x2e || points++ > 0)) return false;
  }
  return text.length > start + points;
}

function signLength(text: string): number {
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  return first === 0x2d || first === 0x2b ? 1 : 0;
}

/** The index after the sign and any leading zeros. */
function integerStart(text: string): number {
  let i = signLength(text);
  while (i < text.length && text.charCodeAt(i) === 0x30) i++;
  return i;
}

function integerEnd(text: string, start: number): number {
  let i = start;
  while (i < text.length && text.charCodeAt(i) !== 0x2e) i++;
  return i;
}

/** The digits after the point in a valid decimal literal, without trailing zeros. */
export function fractionDigits(text: string): number {
  let last = text.length - 1;
  while (last >= 0 && text.charCodeAt(last) === 0x30) last--;
  for (let i = last; i >= 0; i--) if (text.charCodeAt(i) === 0x2e) return last - i;
  return 0;
}

/** The least `totalDigits` facet that admits a valid decimal literal. */
export function totalDigits(text: string): number {
  const start = integerStart(text);
  return integerEnd(text, start) - start + fractionDigits(text) || 1;
}

function isZero(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x30) return false;
  return true;
}

function compareMagnitudes(a: string, b: string): number {
  let i = integerStart(a);
  let j = integerStart(b);
  const digits = integerEnd(a, i) - i;
  const longer = digits - (integerEnd(b, j) - j);
  if (longer !== 0) return longer < 0 ? -1 : 1;
  for (const point = i + digits; i < a.length || j < b.length; i++, j++) {
    if (i === point) continue;
    const x = i < a.length ? a.charCodeAt(i) : 0x30;
    const y = j < b.length ? b.charCodeAt(j) : 0x30;
    if (x !== y) return x < y ? -1 : 1;
  }
  return 0;
}

/** Orders two valid decimal literals by value: -1, 0 or 1. */
export function compareDecimalText(a: string, b: string): number {
  const negative = a.charCodeAt(0) === 0x2d;
  if (negative === (b.charCodeAt(0) === 0x2d)) return negative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
  if (isZero(a) && isZero(b)) return 0;
  return negative ? -1 : 1;
}
