import { Decimal } from '../values/decimal.js';
import type { Integer } from '../values/integer.js';
import { describeCharacter, EMPTY, MAX_GUESS_LENGTH, write } from './explain-text.js';
import type { Explanation } from './model.js';

type NumberKind = 'integer' | 'decimal' | 'double';

/** A fault, and the texts that may have been meant. */
type Guess = [message: string, ...meant: string[]];

const EXPECTED: Record<NumberKind, string> = {
  integer: 'expected a whole number such as 42',
  decimal: 'expected a number such as 12.50',
  double: 'expected a number such as 12.5 or 1.25E1',
};
const GROUPED = 'digits cannot be grouped';
const COMMA = 'the decimal separator is a point, not a comma';
const FRACTION = 'a whole number has no fraction';

function guessSeparators(text: string, kind: NumberKind): Guess | undefined {
  const commaToPoint = text.replace(',', '.');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const ungrouped = text.replace(',', '');
    return kind === 'integer' ? [GROUPED, ungrouped] : ['a number cannot contain a comma', commaToPoint, ungrouped];
  }
  if (/^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(text)) {
    return kind === 'integer' ? [FRACTION, text.replace(/,0+$/, '')] : [COMMA, commaToPoint];
  }
  if (kind === 'integer' && /^[+-]?\d*\.\d*$/.test(text) && /\d/.test(text)) {
    // "1.000" is a thousand in much of the world, so it has two readings.
    const ungrouped = /^[+-]?[1-9]\d{0,2}\.000$/.test(text) ? [text.replace('.', '')] : [];
    return [FRACTION, text.replace(/\.0*$/, ''), ...ungrouped];
  }
  const grouped = /^([+-]?\d{1,3}([,.'’_\s])(?:\d{2,3}\2)*\d{3})(?:(?!\2)([.,])(\d+))?$/.exec(text);
  if (!grouped) return undefined;
  const [, whole, separator, point, fraction] = grouped;
  const meant = whole.replaceAll(separator, '') + (point ? `.${fraction}` : '');
  return [point === ',' ? `${GROUPED}, and ${COMMA}` : GROUPED, meant];
}

function guess(text: string, kind: NumberKind): Guess | undefined {
  const special = /^([+-]?)(?:(inf|infinity|∞)|nan)$/i.exec(text);
  if (special) {
    if (kind !== 'double') return ['only xs:float and xs:double have infinities and NaN'];
    if (text === '+INF') return ['XSD 1.0 writes infinity without a plus sign', 'INF'];
    return ['the special values are INF, -INF and NaN', special[2] ? `${special[1].replace('+', '')}INF` : 'NaN'];
  }
  const scientific = /^([+-]?\d+\.?\d*)e([+-]?\d{1,2})$/i.exec(text);
  if (scientific) {
    return ['it cannot have an exponent', String(Decimal.parse(scientific[1])?.movePoint(Number(scientific[2])))];
  }
  if (/^[−–][\d.]+$/.test(text))
    return [`${describeCharacter(text[0])} is not the ASCII minus sign`, `-${text.slice(1)}`];
  if (/^[\d.]+-$/.test(text)) return ['the sign comes first', `-${text.slice(0, -1)}`];
  const unit = /^(?:\p{Sc}|[A-Z]{3})\s?([+-]?[\d.]+)$|^([+-]?[\d.]+)\s?(?:\p{Sc}|%|[A-Za-z]{2,3})$/u.exec(text);
  if (unit) return ['a number cannot carry a currency or unit', unit[1] ?? unit[2]];
  return guessSeparators(text, kind);
}

/** `check` is that of the type, so that only what it accepts is suggested. */
export function explainNumber(text: string, kind: NumberKind, check: (text: string) => boolean): Explanation {
  if (text === '') return { message: `${EMPTY}; ${EXPECTED[kind]}` };
  const found = text.length <= MAX_GUESS_LENGTH ? guess(text, kind) : undefined;
  if (found) {
    const [message, ...candidates] = found;
    const meant = candidates.filter((candidate) => check(candidate));
    if (meant.length === 0) return { message };
    return {
      message,
      hint: meant.length > 1 ? `Write "${meant.join('" or "')}", whichever is meant.` : write(meant[0]),
    };
  }
  const unusual = /\d/.test(text) ? /[^!-~]/u.exec(text) : null;
  return { message: unusual ? `a number cannot contain ${describeCharacter(unusual[0])}` : EXPECTED[kind] };
}

export function explainRange(min: Integer | undefined, max: Integer | undefined): Explanation {
  if (min === undefined) return { message: `it must be ${max} or less` };
  return { message: max === undefined ? `it must be ${min} or more` : `it must be from ${min} to ${max}` };
}
