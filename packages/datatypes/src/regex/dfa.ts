import { Nfa, type Thread, threadsKey } from './nfa.js';
import type { Expression } from './syntax.js';

/** The cache is emptied when it passes either bound, so memory does not depend on the input. */
const MAX_CELLS = 1 << 18;
const MAX_THREADS = 1 << 15;

const UNKNOWN = 0;
const DEAD = -1;
/** Column 0 stands for characters not yet seen and stays UNKNOWN; this one tells whether a state accepts. */
const ACCEPTS = 1;
const FIRST_CLASS = 2;

/**
 * Matches whole texts with one table look-up a character. States and character classes are made when the input first
 * needs them. A state is the offset of its row in the table; the start state is at 0, and nothing leads back to it.
 */
export class Dfa {
  readonly #nfa: Nfa;
  /** The class of each code point, in pages of 256. Characters of one class are in the same sets. */
  readonly #latin1 = new Int32Array(256);
  readonly #pages: (Int32Array | undefined)[] = [this.#latin1];
  readonly #classes = new Map<string, number>();
  readonly #members: string[] = [];
  #width = 8;
  #table = new Int32Array(0);
  #threads: (readonly Thread[])[] = [];
  #states = new Map<string, number>();
  #threadCount = 0;

  constructor(expression: Expression) {
    this.#nfa = new Nfa(expression);
    this.#reset();
  }

  test(text: string): boolean {
    const latin1 = this.#latin1;
    let table = this.#table;
    let state = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      let next = table[state + (unit < 256 ? latin1[unit] : this.#knownClassOf(unit))];
      if (next <= UNKNOWN) {
        if (next === DEAD) return false;
        const c = text.codePointAt(i) as number;
        if (c > 0xffff) i++;
        next = this.#transition(state, c);
        if (next === DEAD) return false;
        table = this.#table;
      }
      state = next;
    }
    return table[state + ACCEPTS] === 1;
  }

  /** A surrogate must be read with its partner first. */
  #knownClassOf(unit: number): number {
    return (unit & 0xf800) === 0xd800 ? UNKNOWN : (this.#pages[unit >> 8]?.[unit & 0xff] ?? UNKNOWN);
  }

  #transition(from: number, c: number): number {
    const column = this.#classOf(c);
    const fits = column < this.#width;
    if (fits && this.#table[from + column] !== UNKNOWN) return this.#table[from + column];
    const threads = this.#nfa.step(this.#threads[from / this.#width], this.#members[column - FIRST_CLASS]);
    if (!fits || this.#threadCount > MAX_THREADS || this.#threads.length * this.#width >= MAX_CELLS) {
      if (!fits) this.#width *= 2;
      this.#reset();
      return this.#stateOf(threads);
    }
    const to = this.#stateOf(threads);
    this.#table[from + column] = to;
    return to;
  }

  #classOf(c: number): number {
    this.#pages[c >> 8] ??= new Int32Array(256);
    const page = this.#pages[c >> 8] as Int32Array;
    if (page[c & 0xff] === UNKNOWN) {
      const members = this.#nfa.sets.map((set) => (set(c) ? '1' : '0')).join('');
      if (!this.#classes.has(members)) this.#classes.set(members, FIRST_CLASS + this.#members.push(members) - 1);
      page[c & 0xff] = this.#classes.get(members) as number;
    }
    return page[c & 0xff];
  }

  #stateOf(threads: readonly Thread[]): number {
    if (threads.length === 0) return DEAD;
    const key = threadsKey(threads);
    let state = this.#states.get(key);
    if (state === undefined) {
      state = (this.#threads.push(threads) - 1) * this.#width;
      this.#states.set(key, state);
      this.#threadCount += threads.length;
      if (state === this.#table.length) {
        const table = new Int32Array(state * 2);
        table.set(this.#table);
        this.#table = table;
      }
      this.#table[state + ACCEPTS] = this.#nfa.accepts(threads) ? 1 : 0;
    }
    return state;
  }

  #reset(): void {
    this.#table = new Int32Array(this.#width * 8);
    this.#threads = [];
    this.#states = new Map();
    this.#threadCount = 0;
    this.#stateOf(this.#nfa.start);
  }
}
