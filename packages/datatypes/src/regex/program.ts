// Compiles an expression for the backtracking matcher.
import type { CharSet } from './char-set.js';
import type { ParsedRegex } from './parser.js';
import { type Anchor, type Expression, isNullable, type Repeat } from './syntax.js';

/** Takes one character of `set`. */
export const CHARACTER = 0;
/** Takes as many characters of `set` as it can, and gives them back one by one. */
export const STAR = 1;
/** Goes on, or to `target`; `greedy` prefers going on. */
export const SPLIT = 2;
export const JUMP = 3;
/** Stores the position in `register`. */
export const SAVE = 4;
export const ANCHOR = 5;
/** Takes again what lies between the positions in `register` and the one after it. */
export const BACK_REFERENCE = 6;
/** Sets the count of rounds in `register` to zero. */
export const LOOP_START = 7;
/** Starts a round, or leaves the loop for `target`, as the count, `min` and `max` allow. */
export const LOOP = 8;
/** Counts a round, which began at the position in the register after the count, and returns to `target`. */
export const LOOP_END = 9;
export const MATCH = 10;

/** A set that remembers its answers for Latin-1. */
export class CachedSet {
  readonly #set: CharSet;
  /** 0 unknown, 1 in, 2 out. */
  readonly #known = new Uint8Array(256);

  constructor(set: CharSet) {
    this.#set = set;
  }

  has(c: number): boolean {
    if (c > 0xff) return this.#set(c);
    if (this.#known[c] === 0) this.#known[c] = this.#set(c) ? 1 : 2;
    return this.#known[c] === 1;
  }
}

export interface Instruction {
  op: number;
  set: CachedSet | undefined;
  anchor: Anchor | undefined;
  target: number;
  register: number;
  min: number;
  max: number;
  greedy: boolean;
  /** The count registers of the loops that the instruction is in. */
  loops: readonly number[];
}

export interface Program {
  instructions: Instruction[];
  /** A start and an end for each group, then a count and a position for each loop. */
  registerCount: number;
  /** The characters with which a match can start, unless it can be empty. */
  first: CachedSet | undefined;
}

function firstSets(expression: Expression): CharSet[] {
  switch (expression.type) {
    case 'set':
      return [expression.set];
    case 'choice':
      return expression.items.flatMap(firstSets);
    case 'sequence': {
      const required = expression.items.findIndex((item) => !isNullable(item));
      return expression.items.slice(0, required < 0 ? undefined : required + 1).flatMap(firstSets);
    }
    case 'repeat':
    case 'group':
      return firstSets(expression.body);
    default:
      // Before the first character is taken, a back-reference can only be empty.
      return [];
  }
}

class Compiler {
  readonly instructions: Instruction[] = [];
  readonly #sets = new Map<CharSet, CachedSet>();
  #loops: readonly number[] = [];

  constructor(public registerCount: number) {}

  emit(op: number, operands: Partial<Instruction> = {}): Instruction {
    const { set, anchor, target = 0, register = 0, min = 0, max = 0, greedy = true } = operands;
    const instruction = { op, set, anchor, target, register, min, max, greedy, loops: this.#loops };
    this.instructions.push(instruction);
    return instruction;
  }

  compile(expression: Expression): void {
    switch (expression.type) {
      case 'set':
        this.emit(CHARACTER, { set: this.#cached(expression.set) });
        break;
      case 'sequence':
        for (const item of expression.items) this.compile(item);
        break;
      case 'choice':
        this.#choice(expression.items);
        break;
      case 'repeat':
        this.#repeat(expression);
        break;
      case 'group':
        this.emit(SAVE, { register: 2 * expression.index });
        this.compile(expression.body);
        this.emit(SAVE, { register: 2 * expression.index + 1 });
        break;
      case 'anchor':
        this.emit(ANCHOR, { anchor: expression.anchor });
        break;
      case 'backReference':
        this.emit(BACK_REFERENCE, { register: 2 * expression.index });
    }
  }

  #cached(set: CharSet): CachedSet {
    const cached = this.#sets.get(set) ?? new CachedSet(set);
    this.#sets.set(set, cached);
    return cached;
  }

  #choice(items: Expression[]): void {
    const jumps = items.slice(0, -1).map((item) => {
      const split = this.emit(SPLIT);
      this.compile(item);
      const jump = this.emit(JUMP);
      split.target = this.instructions.length;
      return jump;
    });
    this.compile(items[items.length - 1]);
    for (const jump of jumps) jump.target = this.instructions.length;
  }

  #repeat({ body, min, max, greedy }: Repeat): void {
    const start = this.instructions.length;
    if (min === 0 && max === 1) {
      const split = this.emit(SPLIT, { greedy });
      this.compile(body);
      split.target = this.instructions.length;
    } else if (min <= 1 && max === Infinity && greedy && body.type === 'set') {
      if (min === 1) this.compile(body);
      this.emit(STAR, { set: this.#cached(body.set) });
    } else if (min <= 1 && max === Infinity && !isNullable(body)) {
      const skip = min === 0 ? this.emit(SPLIT, { greedy }) : undefined;
      this.compile(body);
      this.emit(SPLIT, { target: skip ? start + 1 : start, greedy: !greedy });
      if (skip) skip.target = this.instructions.length;
    } else {
      const register = this.registerCount;
      const outer = this.#loops;
      this.registerCount += 2;
      this.emit(LOOP_START, { register });
      this.#loops = [...outer, register];
      const loop = this.emit(LOOP, { register, min, max, greedy });
      this.emit(SAVE, { register: register + 1 });
      this.compile(body);
      this.emit(LOOP_END, { register, min, max, target: start + 1 });
      this.#loops = outer;
      loop.target = this.instructions.length;
    }
  }
}

export function compileProgram({ expression, groupParents }: ParsedRegex): Program {
  const compiler = new Compiler(2 * groupParents.length);
  compiler.compile({ type: 'group', body: expression, index: 0 });
  compiler.emit(MATCH);
  const sets = firstSets(expression);
  const first = isNullable(expression) ? undefined : new CachedSet((c) => sets.some((set) => set(c)));
  return { instructions: compiler.instructions, registerCount: compiler.registerCount, first };
}
