import { fail, quote } from '../../../model/errors.js';
import { type DigitPattern, parseDigitPattern } from './digits.js';

/** A variable marker, such as `[MNn,3-3]`. */
export interface Marker {
  component: string;
  /** The first presentation modifier, or the component's default. */
  token: string;
  /** The token as a digit pattern, if it is one; for fractional seconds, read backwards. */
  pattern: DigitPattern | undefined;
  /** The second presentation modifier, or ''. */
  variant: string;
  minWidth: number;
  /** Nothing without a width modifier. */
  maxWidth: number | undefined;
}

const DEFAULT_TOKENS: Readonly<Record<string, string>> = {
  Y: '1',
  M: '1',
  D: '1',
  d: '1',
  F: 'n',
  W: '1',
  w: '1',
  H: '1',
  h: '1',
  P: 'n',
  m: '01',
  s: '01',
  f: '1',
  Z: '01:01',
  z: '01:01',
  C: 'n',
  E: 'n',
};

function parseMarker(written: string): Marker {
  const reject = (reason: string, hint?: string): never =>
    fail('FOFD1340', `The marker ${quote(written)} is not valid: ${reason}`, hint);
  const text = written.slice(1, -1).replace(/[ \t\n\r]/g, '');
  const component = text.slice(0, 1);
  if (!DEFAULT_TOKENS[component]) {
    const components = Object.keys(DEFAULT_TOKENS).join(' ');
    reject(`it must start with one of ${components}`, 'A picture looks like "[Y0001]-[M01]-[D01] [H01]:[m01]:[s01]".');
  }
  const comma = text.lastIndexOf(',');
  const modifiers = text.slice(1, comma < 0 ? undefined : comma);
  const variant = /.[atco]$|^[tco]$/.test(modifiers) ? modifiers.slice(-1) : '';
  const token = modifiers.slice(0, modifiers.length - variant.length) || DEFAULT_TOKENS[component];
  const pattern = parseDigitPattern(component === 'f' ? [...token].reverse().join('') : token, reject);
  if (comma < 0) return { component, token, pattern, variant, minWidth: 1, maxWidth: undefined };

  const [, min, max = '*'] =
    /^(\*|\d+)(?:-(\*|\d+))?$/.exec(text.slice(comma + 1)) ??
    reject('a width such as "2" or "2-4" must follow the comma');
  const minWidth = min === '*' ? 1 : Number(min);
  const maxWidth = max === '*' ? Infinity : Number(max);
  if (minWidth < 1 || maxWidth < minWidth) reject('a width is at least 1, and the minimum comes first');
  return { component, token, pattern, variant, minWidth, maxWidth };
}

/** Literal text and markers. */
export function parseDatePicture(picture: string): (string | Marker)[] {
  return Array.from(picture.matchAll(/\[\[|\]\]|\[[^[\]]*\]|[[\]]|[^[\]]+/g), ([part]) => {
    if (part === '[' || part === ']') {
      fail(
        'FOFD1340',
        `The picture ${quote(picture)} has an unmatched "${part}"`,
        `Write "${part}${part}" for a bracket.`,
      );
    }
    if (part === '[[' || part === ']]') return part[0];
    return part.startsWith('[') ? parseMarker(part) : part;
  });
}
