import type { NamespaceScope } from '@xylem/base';
import { codePointLength, splitList } from '@xylem/datatypes';
import type { SimpleType } from '../model/simple-type.js';
import { quote } from '../wording.js';
import { explainValue, lengthReason, type ValueFault } from './explain.js';

/** Checks a value in pieces, so that an attachment or a list of coordinates of any size needs little memory. */
export class LongValue {
  private length = 0;
  /** The end of the last piece, which needs the next to be complete. */
  private rest = '';
  private fault: ValueFault | undefined = undefined;

  private constructor(
    private readonly type: SimpleType,
    private readonly scope: NamespaceScope,
  ) {}

  /** Nothing for a type that has to see its values whole. */
  static of(type: SimpleType, scope: NamespaceScope): LongValue | undefined {
    const { enumeration, patterns, assertions, whiteSpace } = type.facets;
    if (enumeration || patterns.length + assertions.length > 0 || type.checker.hasReferences) return undefined;
    const streams =
      type.itemType || type.primitive?.endsWith('Binary') || (type.primitive === 'string' && whiteSpace !== 'collapse');
    return streams ? new LongValue(type, scope) : undefined;
  }

  /** How much text is held back. */
  get held(): number {
    return this.rest.length;
  }

  add(piece: string, isLast = false): void {
    if (this.fault) return;
    const { type } = this;
    if (type.itemType) this.addItems(type.itemType, this.rest + piece, isLast);
    else if (type.primitive === 'string') this.length += codePointLength(piece);
    else if (type.primitive === 'base64Binary') this.addDigits(this.rest + piece.replace(/[ \t\n\r]+/g, ''), 4, isLast);
    else this.addHex(piece, isLast);
  }

  finish(): ValueFault | undefined {
    this.add('', true);
    const facet = this.type.checker.lengthFailure(this.length);
    return this.fault ?? (facet && { code: `cvc-${facet}-valid`, reason: lengthReason(this.type, facet, this.length) });
  }

  private addItems(itemType: SimpleType, text: string, isLast: boolean): void {
    const items = splitList(text);
    this.rest = isLast || /[ \t\n\r]/.test(text.slice(-1)) ? '' : (items.pop() ?? '');
    for (const item of items) {
      this.length++;
      if (itemType.checker.accepts(item, this.scope)) continue;
      const { reason, hint } = explainValue(itemType, item, this.scope);
      this.fault = {
        code: 'cvc-datatype-valid.1.2.2',
        reason: `in item ${this.length}, ${quote(item)}, ${reason}`,
        hint,
      };
      return;
    }
  }

  /** White space may stand only around the digits, so a run of it is held back as one space until more follows. */
  private addHex(piece: string, isLast: boolean): void {
    let text = (this.rest + piece).replace(/[ \t\n\r]+/g, ' ');
    if (this.length === 0 && text.startsWith(' ')) text = text.slice(1);
    this.addDigits(isLast && text.endsWith(' ') ? text.slice(0, -1) : text, 2, isLast);
  }

  /** The last group is always held back, since only it may be padded. */
  private addDigits(text: string, group: number, isLast: boolean): void {
    const { builtin } = this.type;
    const end = isLast ? text.length : Math.max(0, text.length - 1 - ((text.length - 1) % group));
    const whole = text.slice(0, end);
    this.rest = text.slice(end);
    if (builtin.check(whole) && (isLast || !whole.endsWith('='))) {
      this.length += builtin.length(whole) as number;
      return;
    }
    // An explanation may count characters, and would count from this piece.
    const stray = (group === 4 ? /[^A-Za-z0-9+/=]/u : /[^0-9A-Fa-f]/u).exec(whole)?.[0];
    const form =
      group === 4
        ? 'base64 comes in groups of four characters, with "=" only at its end'
        : 'it has an odd number of digits';
    this.fault = {
      code: 'cvc-datatype-valid.1.2.1',
      reason: stray ? `xs:${builtin.name} cannot contain ${quote(stray)}` : form,
    };
  }
}
