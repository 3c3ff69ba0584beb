import { fail } from '../model/errors.js';
import type { Collation, Match } from './collations.js';

const STRENGTHS = ['primary', 'secondary', 'tertiary', 'quaternary', 'identical'];

/** The parameters that Intl.Collator can honour, with the values for which it can. */
const SUPPORTED = new Map([
  ['fallback', /^(yes|no)$/],
  ['lang', /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i],
  ['strength', /^([1-5]|primary|secondary|tertiary|quaternary|identical)$/],
  ['alternate', /^(non-ignorable|shifted|blanked)$/],
  ['maxVariable', /^punct$/],
  ['backwards', /^(yes|no)$/],
  ['normalization', /^(yes|no)$/],
  ['caseLevel', /^(yes|no)$/],
  ['caseFirst', /^(upper|lower)$/],
  ['numeric', /^(yes|no)$/],
]);

/** The Unicode Collation Algorithm, by way of Intl.Collator. `query` holds the parameters of the collation's URI. */
export function ucaCollation(query: string): Collation {
  const given = query.split(';').flatMap((pair) => (pair ? [pair.split('=') as [string, string]] : []));
  const parameters = new Map(given.filter(([name, value]) => SUPPORTED.get(name)?.test(value)));
  const unsupported = given.find(([name, value]) => !SUPPORTED.get(name)?.test(value));
  const language = parameters.get('lang') ?? 'en';
  const isBackwards = parameters.get('backwards') === 'yes';
  // Intl has no option for backward accents, but Canadian French is the order of English and French with just that.
  const locale = isBackwards && /^(en|fr)\b/i.test(language) ? 'fr-CA' : localeFor(language);
  const refused = unsupported?.join('=') ?? (isBackwards && locale !== 'fr-CA' ? 'backwards=yes' : undefined);
  if (refused && parameters.get('fallback') === 'no')
    fail('FOCH0002', `The collation parameter ${refused} is not supported`);
  const named = parameters.get('strength') ?? 'tertiary';
  const strength = Number(named) || STRENGTHS.indexOf(named) + 1;
  const alternate = parameters.get('alternate') ?? 'non-ignorable';
  const numeric = parameters.get('numeric') === 'yes';
  const caseLevel = parameters.get('caseLevel') === 'yes';
  const options: Intl.CollatorOptions = {
    sensitivity: strength === 1 ? (caseLevel ? 'case' : 'base') : strength === 2 && !caseLevel ? 'accent' : 'variant',
    caseFirst: parameters.get('caseFirst') as 'upper' | 'lower' | undefined,
    numeric,
  };
  const levels = [new Intl.Collator(locale, { ...options, ignorePunctuation: alternate !== 'non-ignorable' }).compare];
  if (strength >= 4 && alternate === 'shifted') levels.push(new Intl.Collator(locale, options).compare);
  if (strength === 5) levels.push((a, b) => compareUnits(a.normalize('NFD'), b.normalize('NFD')));
  const compare = (a: string, b: string): number => levels.reduce((order, level) => order || level(a, b), 0);
  const equals = (a: string, b: string): boolean => compare(a, b) === 0;
  return {
    compare,
    equals,
    find(text, part, anchor) {
      if (numeric) fail('FOCH0004', 'A numeric collation cannot be used to find substrings');
      return find(text, part, anchor, equals);
    },
  };
}

/** A fixed locale stands in for an unknown one, so that results do not depend on the machine. */
function localeFor(language: string): string {
  try {
    return Intl.Collator.supportedLocalesOf(language)[0] ?? 'en';
  } catch {
    return 'en';
  }
}

function compareUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** No character expands to more collation units than this, as "ﷺ" does. */
const MAX_EXPANSION = 18;

function find(text: string, part: string, anchor: string | undefined, equals: Collation['equals']): Match | undefined {
  if (equals(part, '')) return [0, 0];
  const units = [...text.matchAll(/\P{M}\p{M}*|\p{M}+/gu)].filter(([unit]) => !equals(unit, ''));
  for (let first = 0; first < (anchor === 'start' ? Math.min(1, units.length) : units.length); first++) {
    const limit = Math.min(units.length, first + part.length * MAX_EXPANSION);
    for (let last = anchor === 'end' ? units.length - 1 : first; last < limit; last++) {
      const match: Match = [units[first].index, units[last].index + units[last][0].length];
      if (equals(text.slice(...match), part)) return match;
    }
  }
  return undefined;
}
