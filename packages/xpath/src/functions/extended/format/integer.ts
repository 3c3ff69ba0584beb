import type { Integer } from '@xylem/datatypes';
import type { Context } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import { CompilationCache } from '../cache.js';
import { type DigitPattern, parseDigitPattern, writeDigits } from './digits.js';
import { cardinalWords, inCaseOf, ordinalSuffix, ordinalWords, WORDS_LIMIT } from './english.js';

const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'αβγδεζηθικλμνξοπρστυφχψω'];
/** Circled digits, digits in parentheses and digits with a full stop, which each run to 20. */
const ENCLOSED = ['①', '⑴', '⒈'];
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function alphabetic(n: bigint, letters: string): string {
  const base = BigInt(letters.length);
  let text = '';
  for (let rest = n; rest > 0n; rest = (rest - 1n) / base) text = letters[Number((rest - 1n) % base)] + text;
  return text;
}

function roman(n: number): string {
  let text = '';
  let rest = n;
  for (const [numeral, value] of ROMAN) {
    text += numeral.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}

function kanji(n: number): string {
  const write = (digit: string, place: number): string =>
    digit === '0'
      ? ''
      : (digit === '1' && place > 0 ? '' : '一二三四五六七八九'[Number(digit) - 1]) + ['', '十', '百', '千'][place];
  return [...String(n)].reverse().map(write).reverse().join('');
}

/** A number in the sequence that a token without digits names; nothing if it has no place for this number. */
export function formatInSequence(n: bigint, token: string, ordinal: boolean): string | undefined {
  if (token === 'w' || token === 'W' || token === 'Ww') {
    return n < WORDS_LIMIT ? inCaseOf(token, ordinal ? ordinalWords(n) : cardinalWords(n)) : undefined;
  }
  if (n === 0n) return undefined;
  const letters = ALPHABETS.find((alphabet) => alphabet[0] === token.toLowerCase());
  if (letters) return inCaseOf(token, alphabetic(n, letters));
  if ((token === 'i' || token === 'I') && n < 10_000n) return inCaseOf(token, roman(Number(n)));
  if (ENCLOSED.includes(token) && n <= 20n) return String.fromCharCode(token.charCodeAt(0) + Number(n) - 1);
  return token === '一' && n < 10_000n ? kanji(Number(n)) : undefined;
}

/** In plain digits where there is no pattern. */
export function formatInDigits(n: bigint, pattern: DigitPattern | undefined, ordinal: boolean, minWidth = 1): string {
  const digits = String(n).padStart(Math.max(minWidth, pattern?.mandatory ?? 1), '0');
  return writeDigits(digits, pattern?.zero ?? 0x30, pattern) + (ordinal ? ordinalSuffix(n) : '');
}

function compile(picture: string): (n: bigint) => string {
  const reject = (reason: string): never => fail('FODF1310', `The picture ${quote(picture)} is not valid: ${reason}`);
  const semicolon = picture.lastIndexOf(';');
  const token = semicolon < 0 ? picture : picture.slice(0, semicolon);
  const modifier = picture.slice(token.length + 1);
  if (token === '') reject('it has no format token, such as "1", "a", "I" or "w"');
  if (!/^([co](\(.+\))?)?[at]?$/.test(modifier))
    reject(`${quote(modifier)} is not a modifier, such as "o" for ordinals`);
  const pattern = parseDigitPattern(token, reject);
  const ordinal = modifier.startsWith('o');
  return (n) => (pattern ? undefined : formatInSequence(n, token, ordinal)) ?? formatInDigits(n, pattern, ordinal);
}

const pictures = new CompilationCache<(n: bigint) => string>();

/** Every language gets English, as the specification allows. */
export function formatInteger(context: Context, value: Integer | undefined, picture: string): string {
  if (value === undefined) return '';
  const format = pictures.get(context, picture, () => compile(picture));
  return value < 0 ? `-${format(-BigInt(value))}` : format(BigInt(value));
}
