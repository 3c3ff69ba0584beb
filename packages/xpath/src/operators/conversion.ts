import type { Context } from '../model/context.js';
import { fail } from '../model/errors.js';
import { Closure, FunctionItem } from '../model/function-item.js';
import {
  type AtomicItem,
  countOf,
  double,
  EMPTY,
  familyOf,
  firstOf,
  type Item,
  isMany,
  isNumericFamily,
  itemsOf,
  type Sequence,
} from '../model/items.js';
import { type SchemaType, xs } from '../model/schema-types.js';
import { allowsMany, formatType, type SequenceType, type Signature } from '../model/sequence-type.js';
import { atomize, describe, PICK_ONE } from './atomize.js';
import { cast } from './cast.js';
import { matchesItemType, matchesType } from './matching.js';
import { numberOf, stringOf } from './version1.js';

/** The function conversion rules. `what` names the value in the error for one that does not fit. */
export function convert(
  sequence: Sequence,
  type: SequenceType,
  context: Context,
  what: string,
  code = 'XPTY0004',
): Sequence {
  const { item } = type;
  let value = sequence;
  if (item.kind === 'atomic') {
    const atoms = atomize(value, context);
    if (item.type === xs.anyAtomicType) value = atoms;
    else value = isMany(atoms) ? atoms.map((atom) => promote(atom, item.type)) : promote(atoms, item.type);
  } else if (item.kind === 'function' && item.signature) {
    const { signature } = item;
    const coerced = itemsOf(value).map((candidate) => coerceFunction(candidate, signature, what));
    if (matchesType(coerced, { item: { kind: 'function' }, occurrence: type.occurrence }, context.session))
      return coerced;
  }
  if (matchesType(value, type, context.session)) return value;
  const count = countOf(value);
  const tooMany = count > 1 && !allowsMany(type);
  const misfit = tooMany ? undefined : itemsOf(value).find((each) => !matchesItemType(each, item, context.session));
  const found = misfit !== undefined && count > 1 ? `holds ${describe(misfit)}` : `is ${describe(value)}`;
  return fail(code, `${what} must be ${formatType(type)}, but ${found}`, tooMany ? PICK_ONE : undefined);
}

/** The rules that XPath 1.0 compatibility applies to an argument before the others. */
export function convertCompatibly(sequence: Sequence, type: SequenceType, context: Context): Sequence {
  if (allowsMany(type)) return sequence;
  const first = firstOf(sequence);
  const wanted = type.item.kind === 'atomic' ? type.item.type : undefined;
  if (context.staticContext.mode !== '1.0' && matchesType(sequence, type, context.session)) return sequence;
  if (wanted === xs.string) return stringOf(first, context);
  if (wanted === xs.double || wanted === xs.numeric) return double(numberOf(first, context));
  return first ?? EMPTY;
}

/** Casts an untyped value, and promotes numbers and URIs. */
function promote(atom: AtomicItem, wanted: SchemaType): AtomicItem {
  const family = familyOf(atom);
  if (family === 'untypedAtomic') {
    if (wanted === xs.QName || wanted === xs.NOTATION)
      fail('XPTY0117', `An untyped value cannot be converted to ${wanted}`);
    return cast(atom, wanted);
  }
  const promotes =
    wanted === xs.string
      ? family === 'anyURI'
      : isNumericFamily(family) && (wanted === xs.double || (wanted === xs.float && family !== 'double'));
  return promotes ? cast(atom, wanted) : atom;
}

function coerceFunction(item: Item, signature: Signature, what: string): Item {
  if (!(item instanceof FunctionItem)) return item;
  const { parameters, result } = signature;
  if (item.arity !== parameters.length) {
    fail('XPTY0004', `${what} must be a function of arity ${parameters.length}, but its arity is ${item.arity}`);
  }
  return new Closure(item.name, signature, (context, args) => {
    const converted = args.map((arg, i) => convert(arg, parameters[i], context, 'The argument of the function'));
    return convert(item.call(context, converted), result, context, 'The result of the function');
  });
}
