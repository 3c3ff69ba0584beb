import type { Integer } from '@xylem/datatypes';
import { convert } from '../operators/conversion.js';
import type { Context } from './context.js';
import { fail } from './errors.js';
import { FunctionItem } from './function-item.js';
import { type AtomicItem, checkLength, firstOf, type Sequence, unbox } from './items.js';
import { xs } from './schema-types.js';
import { ANY_SEQUENCE, type Signature } from './sequence-type.js';

export class ArrayItem extends FunctionItem {
  readonly size: number;
  /** The members, and after them perhaps those of longer arrays that were made by appending to this one. */
  #buffer: readonly Sequence[];
  /** Whether the buffer was made by `append`, so that nothing else sees it grow. */
  #isGrowable = false;

  constructor(members: readonly Sequence[]) {
    super();
    this.#buffer = members;
    this.size = members.length;
  }

  get members(): readonly Sequence[] {
    if (this.#isGrowable) {
      this.#buffer = this.#buffer.slice(0, this.size);
      this.#isGrowable = false;
    }
    return this.#buffer;
  }

  /** A chain of appends shares one buffer, and so takes linear time. */
  append(member: Sequence): ArrayItem {
    const canGrow = this.#isGrowable && this.#buffer.length === this.size;
    const buffer = canGrow ? (this.#buffer as Sequence[]) : this.#buffer.slice(0, this.size);
    checkLength(buffer.push(member));
    const longer = new ArrayItem(buffer);
    longer.#isGrowable = true;
    return longer;
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): Signature {
    return { parameters: [{ item: { kind: 'atomic', type: xs.integer }, occurrence: '' }], result: ANY_SEQUENCE };
  }

  /** The member at a position counted from 1. */
  get(position: Integer): Sequence {
    if (position >= 1 && position <= this.size) return this.#buffer[Number(position) - 1];
    const hint = position === 0 ? 'Positions count from 1.' : undefined;
    return fail('FOAY0001', `An array of size ${this.size} has no position ${position}`, hint);
  }

  call(context: Context, [position]: readonly Sequence[]): Sequence {
    if (typeof position === 'number') return this.get(position);
    const converted = convert(position, this.signature.parameters[0], context, 'A position in an array');
    return this.get(unbox(firstOf(converted) as AtomicItem) as Integer);
  }
}
