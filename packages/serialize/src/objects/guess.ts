// Types for text where no schema says what it is.
import { exactNumber, trim } from '../values.js';

type Guess = string | number | boolean | null;

/** A number only if writing it gives the same characters again. */
export function guessSafely(text: string): Guess {
  const word = trim(text);
  if (/^(?:true|false|null)$/i.test(word)) return JSON.parse(word.toLowerCase());
  return /^-?\d+(?:\.\d+)?$/.test(word) && String(exactNumber(word)) === word ? Number(word) : text;
}

/** As fast-xml-parser does by default. */
export function guessLoosely(text: string): Guess {
  const word = text.trim();
  if (word === 'true' || word === 'false') return word === 'true';
  if (/^[-+]?0x[\da-fA-F]+$/.test(word)) return Number.parseInt(word, 16);
  const [, whole, fraction = '', exponent] = /^[-+]?(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/.exec(word) ?? [];
  const number = Number(word);
  if (!(whole || fraction) || !Number.isFinite(number)) return text;
  if (exponent) return /^[-+]?00+e/i.test(word) ? text : number;
  const shortest = String(Math.abs(number));
  const written = `${whole.replace(/^0+/, '') || '0'}.${fraction}`.replace(/\.?0{0,400}$/, '');
  return number === 0 || shortest.includes('e') || shortest === written ? number : text;
}
