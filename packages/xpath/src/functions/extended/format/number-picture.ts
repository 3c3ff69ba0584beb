import type { DecimalFormat } from '../../../model/context.js';
import { fail, quote } from '../../../model/errors.js';
import { type Grouping, groupingOf } from './digits.js';

/** What the specification's "analysing the picture string" yields for the positive or the negative sub-picture. */
export interface SubPicture {
  prefix: string;
  suffix: string;
  /** The power of ten that a percent or per-mille sign multiplies by. */
  shift: number;
  minIntegerSize: number;
  scalingFactor: number;
  minFractionSize: number;
  maxFractionSize: number;
  /** 0 without an exponent. */
  minExponentSize: number;
  integerGrouping: Grouping;
  fractionGrouping: Grouping;
}

/** Each character's role, written as the default format would write it; "_" is a passive character. */
function rolesOf(characters: string[], format: DecimalFormat): string {
  const zero = format.zeroDigit.codePointAt(0) as number;
  const roles = new Map([
    [format.decimalSeparator, '.'],
    [format.groupingSeparator, ','],
    [format.exponentSeparator, 'e'],
    [format.digit, '#'],
    [format.percent, '%'],
    [format.perMille, '‰'],
  ]);
  for (let digit = 0; digit < 10; digit++) roles.set(String.fromCodePoint(zero + digit), '0');
  return characters.map((character) => roles.get(character) ?? '_').join('');
}

function analyze(text: string, format: DecimalFormat, reject: (reason: string) => never): SubPicture {
  const characters = [...text];
  const roles = rolesOf(characters, format);
  const start = roles.search(/[0#.,]/);
  const end = [...roles].findLastIndex((role) => '0#.,'.includes(role)) + 1;
  const [mantissa, exponent, ...moreExponents] = roles.slice(start, end).split('e');
  const [integer, fraction = '', ...moreFractions] = mantissa.split('.');
  const percents = roles.replace(/[^%‰]/g, '');
  const { decimalSeparator, groupingSeparator, digit, zeroDigit } = format;

  if (!/[0#]/.test(mantissa)) reject(`it needs a "${zeroDigit}" or a "${digit}"`);
  if (/[_%‰]/.test(roles.slice(start, end))) reject('other characters can stand only before or after the number');
  if (moreFractions.length > 0) reject(`it has more than one "${decimalSeparator}"`);
  if (percents.length > 1) reject('it has more than one percent or per-mille sign');
  if (/,,|,$/.test(integer) || /^,|,,/.test(fraction)) reject(`"${groupingSeparator}" must stand between digits`);
  if (/0.*#/.test(integer)) reject(`"${digit}" cannot follow "${zeroDigit}" before the "${decimalSeparator}"`);
  if (/#.*0/.test(fraction)) reject(`"${zeroDigit}" cannot follow "${digit}" after the "${decimalSeparator}"`);
  if (exponent !== undefined) {
    if (moreExponents.length > 0 || !/^0+$/.test(exponent)) reject('an exponent can have only digits');
    if (percents) reject('it has both an exponent and a percent or per-mille sign');
  }

  const scalingFactor = integer.replace(/[^0]/g, '').length;
  let minIntegerSize = scalingFactor;
  let minFractionSize = fraction.replace(/[^0]/g, '').length;
  let maxFractionSize = fraction.replaceAll(',', '').length;
  if (minIntegerSize === 0 && maxFractionSize === 0) {
    if (exponent) minFractionSize = maxFractionSize = 1;
    else minIntegerSize = 1;
  }
  if (exponent && minIntegerSize === 0 && integer.includes('#')) minIntegerSize = 1;
  if (minIntegerSize === 0 && minFractionSize === 0) minFractionSize = 1;

  const grouping = (part: string[]): Grouping =>
    groupingOf(
      part.map((role) => (role === ',' ? groupingSeparator : '')),
      (sign) => sign !== '',
    );
  return {
    prefix: characters.slice(0, start).join(''),
    suffix: characters.slice(end).join(''),
    shift: percents === '%' ? 2 : percents === '‰' ? 3 : 0,
    minIntegerSize,
    scalingFactor,
    minFractionSize,
    maxFractionSize,
    minExponentSize: exponent?.length ?? 0,
    integerGrouping: grouping([...integer].reverse()),
    fractionGrouping: { ...grouping([...fraction]), interval: 0 },
  };
}

export function analyzePicture(picture: string, format: DecimalFormat): [positive: SubPicture, negative: SubPicture] {
  const reject = (reason: string): never => fail('FODF1310', `The picture ${quote(picture)} is not valid: ${reason}`);
  const parts = picture.split(format.patternSeparator);
  if (parts.length > 2) reject(`it has more than one "${format.patternSeparator}"`);
  const [positive, negative] = parts.map((part) => analyze(part, format, reject));
  return [positive, negative ?? { ...positive, prefix: format.minusSign + positive.prefix }];
}
