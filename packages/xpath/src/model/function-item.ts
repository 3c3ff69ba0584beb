import type { QName } from '@xylem/datatypes';
import type { Context } from './context.js';
import type { Sequence } from './items.js';
import type { Signature } from './sequence-type.js';

/** A function as a value. Maps and arrays are functions too. */
export abstract class FunctionItem {
  abstract get name(): QName | undefined;
  abstract get signature(): Signature;

  get arity(): number {
    return this.signature.parameters.length;
  }

  /** Converts the arguments, of which there must be `arity`, to the types of the signature. */
  abstract call(context: Context, args: readonly Sequence[]): Sequence;
}

/** A function made from a JavaScript one, which converts its own arguments. */
export class Closure extends FunctionItem {
  constructor(
    readonly name: QName | undefined,
    readonly signature: Signature,
    readonly body: (context: Context, args: readonly Sequence[]) => Sequence,
  ) {
    super();
  }

  call(context: Context, args: readonly Sequence[]): Sequence {
    const { session } = context;
    session.spend(1);
    session.descend();
    try {
      return this.body(context, args);
    } finally {
      session.depth--;
    }
  }
}
