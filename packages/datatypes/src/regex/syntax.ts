import { XmlError } from '@xylem/base';
import { codePointLength } from '../values/text.js';
import type { CharSet } from './char-set.js';

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd';

export interface Repeat {
  type: 'repeat';
  body: Expression;
  min: number;
  max: number;
  greedy: boolean;
}

/** A parsed regular expression. Only XPath's have groups, anchors and back-references. */
export type Expression =
  | { type: 'set'; set: CharSet }
  | { type: 'sequence' | 'choice'; items: Expression[] }
  | Repeat
  | { type: 'group'; body: Expression; index: number }
  | { type: 'anchor'; anchor: Anchor }
  | { type: 'backReference'; index: number };

/** Whether the expression may match without taking a character. */
export function isNullable(expression: Expression): boolean {
  switch (expression.type) {
    case 'set':
      return false;
    case 'sequence':
      return expression.items.every(isNullable);
    case 'choice':
      return expression.items.some(isNullable);
    case 'repeat':
      return expression.min === 0 || isNullable(expression.body);
    case 'group':
      return isNullable(expression.body);
    default:
      return true;
  }
}

/** A regular expression that breaks the syntax. Its code is XPath's, FORX0002. */
export class RegexSyntaxError extends XmlError {
  constructor(
    readonly source: string,
    /** The index in `source` of the fault. */
    readonly offset: number,
    /** The fault alone, as a clause. */
    readonly reason: string,
    hint?: string,
  ) {
    const shown = source.length > 100 ? `${source.slice(0, 99)}…` : source;
    const position = codePointLength(source.slice(0, offset)) + 1;
    const message = `The regular expression "${shown}" is not valid at character ${position}: ${reason}`;
    super('failure', { code: 'FORX0002', message, hint });
  }
}
