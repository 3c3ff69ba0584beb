import { isQName } from '@xylem/base';
import { Decimal, QName } from '@xylem/datatypes';
import { acceptsArity, type FunctionDefinition } from '../functions/definition.js';
import { declareFunction } from '../functions/library.js';
import type { Context, StaticContext } from '../model/context.js';
import {
  Atomic,
  type AtomicItem,
  atomicToString,
  isNumeric,
  isNumericFamily,
  itemsOf,
  type Sequence,
  toNumber,
  untyped,
} from '../model/items.js';
import { FN_NAMESPACE } from '../model/namespaces.js';
import { xs } from '../model/schema-types.js';
import { ANY_SEQUENCE, allowsMany, type SequenceType } from '../model/sequence-type.js';
import { convert } from '../operators/conversion.js';
import { badOption, type CustomFunction } from './options.js';
import { callerIn, callOut, toMember, toValue } from './values.js';

/** A name in an option: `name`, `prefix:name` or `Q{uri}name`. */
export function expandName(text: string, defaultNamespace: string, statics: StaticContext): QName {
  const braced = /^Q\{([^{}]*)\}([^:]+)$/.exec(text);
  if (braced) return new QName(braced[1], braced[2]);
  const name = QName.parse(text, { lookup: (prefix) => (prefix ? statics.namespace(prefix) : defaultNamespace) });
  if (name) return name;
  if (isQName(text)) throw badOption(`The prefix of "${text}" is not bound`, 'Bind it in the option namespaces.');
  throw badOption(`"${text}" is not a name`, text.startsWith('$') ? 'Leave out the "$".' : undefined);
}

/** Finds the definitions of the option `functions`. Names without a prefix join the standard library. */
export function customFunctions(
  functions: Readonly<Record<string, CustomFunction>>,
  statics: StaticContext,
): (name: QName, arity: number) => FunctionDefinition | undefined {
  const declared: FunctionDefinition[] = [];
  const plain = new Map<string, CustomFunction>();
  for (const [key, body] of Object.entries(functions)) {
    if (key.includes('(')) declared.push(withSignature(key, body, statics));
    else plain.set(expandName(key, FN_NAMESPACE, statics).expandedName, body);
  }
  return (name, arity) => {
    const body = plain.get(name.expandedName);
    const definition = declared.find((each) => each.name.equals(name) && acceptsArity(each, arity));
    return definition ?? (body && withoutSignature(name, arity, body));
  };
}

function withSignature(signature: string, body: CustomFunction, statics: StaticContext): FunctionDefinition {
  const implementation = (context: Context, ...args: (Sequence | undefined)[]): Sequence => {
    const { name, parameters, result } = definition;
    const values = args.map((arg, i) => {
      const items = itemsOf(arg ?? []).map((item) => toValue(item, callerIn(context)));
      return arg !== undefined && allowsMany(parameters[Math.min(i, parameters.length - 1)].type) ? items : items[0];
    });
    const value = callOut(body, values, `The function ${name}()`);
    return convert(asDeclared(value, result), result, context, `The result of ${name}()`);
  };
  const definition: FunctionDefinition = {
    ...declareFunction(signature, implementation, 'anything', statics),
    sequences: true,
  };
  return definition;
}

function withoutSignature(name: QName, arity: number, body: CustomFunction): FunctionDefinition {
  return {
    name,
    parameters: arity === 0 ? [] : [{ name: 'arg', type: ANY_SEQUENCE }],
    variadic: true,
    result: ANY_SEQUENCE,
    dependsOn: 'anything',
    sequences: true,
    implementation: (context: Context, ...args: Sequence[]) => {
      const values = args.map((arg) => toMember(arg, callerIn(context)) ?? undefined);
      return callOut(body, values, `The function ${name}()`);
    },
  };
}

/** JavaScript has one type for all numbers and gives dates as text, so such results are read as the declared type. */
function asDeclared(value: Sequence, { item }: SequenceType): Sequence {
  if (item.kind !== 'atomic' || item.type.family === undefined) return value;
  const { family } = item.type;
  return itemsOf(value).map((each) => {
    if (typeof each === 'string' && !isNumericFamily(family) && family !== 'boolean') return untyped(each);
    if (!isNumeric(each) || !isNumericFamily(family)) return each;
    const number = toNumber(each as AtomicItem);
    return untyped(
      each instanceof Atomic && each.type === xs.double && Number.isFinite(number)
        ? String(Decimal.from(number))
        : atomicToString(each as AtomicItem),
    );
  });
}
