import { isNameChar, isNameStartChar } from '@xylem/base';

/** Whether a code point is in the set. The matchers cache the answers, so a set need not be fast. */
export type CharSet = (c: number) => boolean;

export const ANY: CharSet = () => true;
export const NOT_LINE_END: CharSet = (c) => c !== 0xa && c !== 0xd;

/** `bounds` holds the first and last code point of each range. */
export function ranges(bounds: readonly number[]): CharSet {
  return (c) => {
    for (let i = 0; i < bounds.length; i += 2) if (c >= bounds[i] && c <= bounds[i + 1]) return true;
    return false;
  };
}

export function complement(set: CharSet): CharSet {
  return (c) => !set(c);
}

export const CATEGORIES: readonly string[] =
  'L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn'.split(' ');

/** The union of general categories, from the Unicode tables of the JavaScript engine, loaded on first use. */
export function categories(...names: string[]): CharSet {
  let native: RegExp | undefined;
  return (c) => {
    native ??= new RegExp(`[${names.map((name) => `\\p{${name}}`).join('')}]`, 'u');
    return native.test(String.fromCodePoint(c));
  };
}

/** The set of `\s`, `\i`, `\c`, `\d` or `\w`, by its letter; a capital gives the complement. */
export function multiCharEscape(letter: string): CharSet | undefined {
  switch (letter) {
    case 's':
      return (c) => c === 0x20 || c === 0x9 || c === 0xa || c === 0xd;
    case 'i':
      return isNameStartChar;
    case 'c':
      return isNameChar;
    case 'd': {
      const isDigit = categories('Nd');
      return (c) => (c < 0x80 ? c >= 0x30 && c <= 0x39 : isDigit(c));
    }
    case 'w': {
      const isOther = categories('P', 'Z', 'C');
      return (c) => (c < 0x80 ? /[A-Za-z0-9$+<=>^`|~]/.test(String.fromCharCode(c)) : !isOther(c));
    }
    default:
      return /^[SICDW]$/.test(letter) ? complement(multiCharEscape(letter.toLowerCase()) as CharSet) : undefined;
  }
}

/** No character after this one has case. */
const LAST_CASED = 0x1e943;
/** The dotless i, the Kelvin sign and the long s: all that ASCII letters have as variants outside ASCII. */
const ASCII_RELATIVES: Readonly<Record<number, number>> = { 105: 0x131, 107: 0x212a, 115: 0x17f };

/** A constant table, built on first use: the characters that have each lower-case or upper-case form. */
let byCaseForm: Map<string, number[]> | undefined;

function caseForms(c: number): string[] {
  const character = String.fromCodePoint(c);
  const lower = character.toLowerCase();
  const upper = character.toUpperCase();
  return lower === upper ? [] : [lower, upper];
}

/** The characters, `c` among them, that have the same lower-case or the same upper-case form as `c`. */
export function caseVariants(c: number): number[] {
  if (c < 0x80) {
    const lower = c | 0x20;
    return lower < 0x61 || lower > 0x7a ? [c] : [lower, lower - 0x20, ASCII_RELATIVES[lower] ?? c];
  }
  const forms = caseForms(c);
  if (forms.length === 0) return [c];
  if (!byCaseForm) {
    byCaseForm = new Map();
    for (let other = 0x41; other <= LAST_CASED; other++) {
      for (const form of caseForms(other)) byCaseForm.set(form, [...(byCaseForm.get(form) ?? []), other]);
    }
  }
  return [c, ...forms.flatMap((form) => byCaseForm?.get(form) ?? [])];
}

export function ignoringCase(set: CharSet): CharSet {
  return (c) => caseVariants(c).some(set);
}
