export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES: readonly string[] = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const UNITS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
seventeen eighteen nineteen`.split(/\s/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = 'thousand million billion trillion quadrillion quintillion'.split(' ');
const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

/** The least number that has no words here. */
export const WORDS_LIMIT: bigint = 10n ** 21n;

export function cardinalWords(n: bigint): string {
  if (n < 20n) return UNITS[Number(n)];
  if (n < 100n) return TENS[Number(n / 10n) - 2] + (n % 10n === 0n ? '' : `-${cardinalWords(n % 10n)}`);
  const scale = Math.floor((String(n).length - 1) / 3);
  const unit = scale === 0 ? 100n : 1000n ** BigInt(scale);
  const head = `${cardinalWords(n / unit)} ${scale === 0 ? 'hundred' : SCALES[scale - 1]}`;
  const rest = n % unit;
  return rest === 0n ? head : `${head}${rest < 100n ? ' and' : ''} ${cardinalWords(rest)}`;
}

export function ordinalWords(n: bigint): string {
  return cardinalWords(n).replace(/\w+$/, (last) => IRREGULAR_ORDINALS[last] ?? `${last.replace(/y$/, 'ie')}th`);
}

export function ordinalSuffix(n: bigint): string {
  return (n % 100n) / 10n === 1n ? 'th' : (['th', 'st', 'nd', 'rd'][Number(n % 10n)] ?? 'th');
}

/** Puts text in the case that a format token such as `W`, `w` or `Nn` shows. */
export function inCaseOf(token: string, text: string): string {
  if (token.length === 1) return token === token.toUpperCase() ? text.toUpperCase() : text.toLowerCase();
  return text.toLowerCase().replace(/\b(?!and\b)\w/g, (letter) => letter.toUpperCase());
}
