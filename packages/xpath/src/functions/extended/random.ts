import type { Context } from '../../model/context.js';
import { Closure } from '../../model/function-item.js';
import { type AtomicItem, atomicToString, double, type Item, itemsOf } from '../../model/items.js';
import { MapItem } from '../../model/map-item.js';
import { ANY_SEQUENCE } from '../../model/sequence-type.js';
import type { FunctionTable } from '../definition.js';
import { parseType } from '../library.js';

/** SplitMix64, from its published constants: the state is a counter, and each output is a hash of it. */
const INCREMENT = 0x9e3779b97f4a7c15n;

function mix(state: bigint): bigint {
  let z = BigInt.asUintN(64, state);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

/** From 0 up to, but not including, 1. */
function fraction(state: bigint): number {
  return Number(mix(state) >> 11n) / 2 ** 53;
}

function permute(items: readonly Item[], seed: bigint): Item[] {
  const result = [...items];
  let state = mix(seed);
  for (let i = result.length - 1; i > 0; i--) {
    state += INCREMENT;
    const j = Math.floor(fraction(state) * (i + 1));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

function generator(state: bigint): MapItem {
  const next = { parameters: [], result: parseType('map(xs:string, item())') };
  const shuffle = { parameters: [ANY_SEQUENCE], result: ANY_SEQUENCE };
  return MapItem.from([
    ['number', double(fraction(state))],
    ['next', new Closure(undefined, next, () => generator(state + INCREMENT))],
    ['permute', new Closure(undefined, shuffle, (_, [items]) => permute(itemsOf(items), state))],
  ]);
}

function seeded(context: Context, seed: AtomicItem | undefined): MapItem {
  // Without a seed, the result must stay the same throughout a session.
  const text = seed === undefined ? context.session.memo(seeded, () => String(Math.random())) : atomicToString(seed);
  let state = INCREMENT;
  for (let i = 0; i < text.length; i++) state = mix(state + BigInt(text.charCodeAt(i)));
  return generator(state);
}

export const randomFunctions: FunctionTable = {
  'fn:random-number-generator($seed as xs:anyAtomicType? := ()) as map(xs:string, item())': seeded,
};
