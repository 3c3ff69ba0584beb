import type { Integer } from '@xylem/datatypes';
import { convert } from '../operators/conversion.js';
import type { Context } from './context.js';
import { fail } from './errors.js';
import { FunctionItem } from './function-item.js';
import { type AtomicItem, firstOf, type Sequence, unbox } from './items.js';
import { xs } from './schema-types.js';
import { ANY_SEQUENCE, type Signature } from './sequence-type.js';

export class ArrayItem extends FunctionItem {
  constructor(readonly members: readonly Sequence[]) {
    super();
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): Signature {
    return { parameters: [{ item: { kind: 'atomic', type: xs.integer }, occurrence: '' }], result: ANY_SEQUENCE };
  }

  /** The member at a position counted from 1. */
  get(position: Integer): Sequence {
    const { length } = this.members;
    if (position >= 1 && position <= length) return this.members[Number(position) - 1];
    const hint = position === 0 ? 'Positions count from 1.' : undefined;
    return fail('FOAY0001', `An array of size ${length} has no position ${position}`, hint);
  }

  call(context: Context, [position]: readonly Sequence[]): Sequence {
    if (typeof position === 'number') return this.get(position);
    const converted = convert(position, this.signature.parameters[0], context, 'A position in an array');
    return this.get(unbox(firstOf(converted) as AtomicItem) as Integer);
  }
}
