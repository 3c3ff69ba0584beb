import type { XPathValue } from '../api/values.js';
import type { XdmNode } from '../model/nodes.js';

/** A path, an array of shapes, an object of named shapes, or what `each`, `list` and `one` return. */
export type Shape = string | Selection<unknown> | readonly Shape[] | { readonly [name: string]: Shape };

export type Convert<T> = (text: string) => T;

/** A shape with a rule for how many values it gives. `T` is the type of its result. */
export class Selection<T> {
  /** For the type checker only. */
  declare readonly result: T;

  constructor(
    readonly kind: 'each' | 'list' | 'one',
    readonly shape: Shape,
    readonly path?: string,
    readonly convert?: Convert<unknown>,
  ) {}
}

type WithoutPredicates<P extends string> = P extends `${infer Before}[${string}]${infer After}`
  ? WithoutPredicates<`${Before}/${After}`>
  : P;
type Without<P extends string, Part extends string> = P extends `${infer Before}${Part}${infer After}`
  ? Without<`${Before}/${After}`, Part>
  : P;
type BareSteps<P extends string> = Without<
  Without<Without<Without<WithoutPredicates<`/${P}`>, '/text()'>, '/*'>, '@*'>,
  ':*'
>;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Operator =
  | '('
  | '['
  | ']'
  | '{'
  | '$'
  | '"'
  | "'"
  | ' '
  | '\n'
  | '\t'
  | ','
  | '='
  | '<'
  | '>'
  | '+'
  | '*'
  | '!'
  | '?'
  | '#'
  | '||';
type NotInPath = Operator | '/-' | '.-' | `/${Digit}` | `/.${Digit}`;

/** What one item of an expression becomes. A plain location path selects nodes, so it can only give their text. */
export type PathValue<P extends string> = string extends P
  ? Exclude<XPathValue, XdmNode>
  : BareSteps<P> extends `${string}${NotInPath}${string}`
    ? Exclude<XPathValue, XdmNode>
    : string;

/** The type of the result of a shape. */
export type Extracted<S> =
  S extends Selection<infer T>
    ? T
    : S extends '' | readonly []
      ? XdmNode
      : S extends string
        ? PathValue<S> | PathValue<S>[] | null
        : [keyof S] extends [never]
          ? XdmNode
          : { -readonly [K in keyof S]: Extracted<S[K]> };

/** One of the values of a shape, as `list` and `one` count them. */
type Member<S> = S extends ''
  ? XdmNode
  : S extends string
    ? PathValue<S>
    : S extends Selection<infer T>
      ? T extends (infer M)[]
        ? M
        : NonNullable<T>
      : Extracted<S>;

/** An array with the result of `shape` for every node that `path` selects. Without a shape, the nodes. */
export function each<const S extends Shape = ''>(path: string, shape?: S): Selection<Extracted<S>[]> {
  return new Selection('each', shape ?? '', path);
}

/** An array of the values of `shape`, however many there are. `convert` gets each value of a path as text. */
export function list<const S extends Shape>(shape: S): Selection<Member<S>[]>;
export function list<T>(path: string, convert: Convert<T>): Selection<T[]>;
export function list(shape: Shape, convert?: Convert<unknown>): Selection<unknown> {
  return new Selection('list', shape, undefined, convert);
}

/** The only value of `shape`, or `null`; more than one is an error. `convert` gets the value of a path as text. */
export function one<const S extends Shape>(shape: S): Selection<Member<S> | null>;
export function one<T>(path: string, convert: Convert<T>): Selection<T | null>;
export function one(shape: Shape, convert?: Convert<unknown>): Selection<unknown> {
  return new Selection('one', shape, undefined, convert);
}
