/** An exact integer: a `number` whenever that is safe, so equal integers are `===`. */
export type Integer = number | bigint;

const MAX_SAFE = 9007199254740991n;

export function normalizeInteger(value: bigint): Integer {
  return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

export function isIntegerText(text: string): boolean {
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  let i = first === 0x2d || first === 0x2b ? 1 : 0;
  if (i === text.length) return false;
  for (; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c < 0x30 || c > 0x39) return false;
  }
  return true;
}

/** The value of an xs:integer literal, or nothing for any other text. */
export function parseInteger(text: string): Integer | undefined {
  if (text.length > 15) return isIntegerText(text) ? normalizeInteger(BigInt(text)) : undefined;
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  let i = first === 0x2d || first === 0x2b ? 1 : 0;
  if (i === text.length) return undefined;
  let value = 0;
  for (; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return first === 0x2d ? 0 - value : value;
}

export function addIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return normalizeInteger(BigInt(a) + BigInt(b));
}

export function subtractIntegers(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return normalizeInteger(BigInt(a) - BigInt(b));
}

export function multiplyIntegers(a: Integer, b: Integer): Integer {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  return normalizeInteger(BigInt(a) * BigInt(b));
}

export function negateInteger(value: Integer): Integer {
  return typeof value === 'number' ? 0 - value : -value;
}

export function compareIntegers(a: Integer, b: Integer): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The quotient, rounded toward zero. */
export function quotient(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number') return (a - (a % b)) / b + 0;
  return normalizeInteger(BigInt(a) / BigInt(b));
}

/** The remainder, with the sign of `a`. */
export function remainder(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
  return normalizeInteger(BigInt(a) % BigInt(b));
}

/** The remainder of `floorDivide`: from 0 to `divisor - 1`. */
export function modulo(value: Integer, divisor: number): number {
  const rest = Number(remainder(value, divisor));
  return rest < 0 ? rest + divisor : rest;
}

export function floorDivide(value: Integer, divisor: number): Integer {
  return quotient(subtractIntegers(value, modulo(value, divisor)), divisor);
}
