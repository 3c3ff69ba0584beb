import { XmlError } from '@xylem/base';
import { caseVariants } from './char-set.js';
import type { ParsedRegex } from './parser.js';
import {
  ANCHOR,
  BACK_REFERENCE,
  type CachedSet,
  CHARACTER,
  compileProgram,
  type Instruction,
  JUMP,
  LOOP,
  LOOP_END,
  LOOP_START,
  type Program,
  SAVE,
  SPLIT,
  STAR,
} from './program.js';
import type { Anchor } from './syntax.js';

/** Choices that involve counts or back-references are remembered one by one, up to this many. */
const MAX_REMEMBERED = 2_000_000;
/** That is slow, so it begins only when one attempt has made this many such choices. */
const UNRECORDED = 1000;

function isAt(anchor: Anchor, text: string, position: number): boolean {
  switch (anchor) {
    case 'start':
      return position === 0;
    case 'end':
      return position === text.length;
    case 'lineStart':
      return position === 0 || (position < text.length && text[position - 1] === '\n');
    case 'lineEnd':
      return position < text.length ? text[position] === '\n' : !text.endsWith('\n');
  }
}

/** The position after a character of the set, or -1. */
function take(set: CachedSet, text: string, position: number): number {
  if (position >= text.length) return -1;
  const c = text.codePointAt(position) as number;
  return set.has(c) ? position + (c > 0xffff ? 2 : 1) : -1;
}

/** The choices that one search has been at. To come to one again means that it has already failed. */
class Visits {
  /** For each instruction, a bit for each position. */
  readonly #positions: (Uint8Array | undefined)[] = [];
  readonly #states = new Set<string>();
  #unrecorded = 0;

  constructor(
    private readonly textLength: number,
    private readonly referenced: readonly number[],
  ) {}

  /** Before the attempt at each position. Forgetting here keeps the limit one on an attempt, not on the text's length. */
  startAttempt(): void {
    if (this.#states.size > MAX_REMEMBERED / 2) this.#states.clear();
    if (this.#states.size === 0) this.#unrecorded = 0;
  }

  /** Records a visit, and tells whether there was one before. */
  repeats(pc: number, { loops }: Instruction, position: number, registers: number[]): boolean {
    if (loops.length === 0 && this.referenced.length === 0) {
      this.#positions[pc] ??= new Uint8Array((this.textLength >> 3) + 1);
      const before = this.#positions[pc][position >> 3];
      this.#positions[pc][position >> 3] |= 1 << (position & 7);
      return before === this.#positions[pc][position >> 3];
    }
    if (this.#unrecorded++ < UNRECORDED) return false;
    let key = `${pc} ${position}`;
    for (const loop of loops) key += `${registers[loop + 1] === position ? '=' : ' '}${registers[loop]}`;
    for (const group of this.referenced) key += ` ${registers[2 * group]} ${registers[2 * group + 1]}`;
    if (this.#states.size === MAX_REMEMBERED) {
      throw new XmlError('limit', {
        code: 'regex-too-complex',
        message: 'The regular expression has too many ways to try on this text',
        hint: 'Avoid back-references and counts such as {1,500} around or after parts that match the same characters.',
      });
    }
    return this.#states.size === this.#states.add(key).size;
  }
}

/**
 * Finds matches with their groups, preferring earlier alternatives as Perl does. A search that does much more work than
 * the text is long starts to remember its failures, so it never takes exponential time.
 */
export class Backtracker {
  readonly #program: Program;
  readonly #parsed: ParsedRegex;
  readonly #ignoreCase: boolean;
  /** Choices that the current search has gone back to. */
  #retries = 0;

  constructor(parsed: ParsedRegex, ignoreCase: boolean) {
    this.#program = compileProgram(parsed);
    this.#parsed = parsed;
    this.#ignoreCase = ignoreCase;
  }

  exec(text: string, from: number): number[] | undefined {
    const { first, registerCount, instructions } = this.#program;
    const last = instructions[1].anchor === 'start' ? 0 : text.length;
    const registers: number[] = [];
    for (let i = 0; i < registerCount; i++) registers.push(-1);
    const stack: number[] = [];
    const patience = 1000 + 16 * (text.length - from);
    let visits: Visits | undefined;
    this.#retries = 0;
    for (let start = from; start <= last; ) {
      const c = start < text.length ? (text.codePointAt(start) as number) : -1;
      if (!first || (c >= 0 && first.has(c))) {
        visits?.startAttempt();
        const found = this.#run(text, start, registers, stack, visits, visits ? Infinity : patience);
        if (found) {
          const length = 2 * this.#parsed.groupParents.length;
          return length === registerCount ? registers : registers.slice(0, length);
        }
        if (found === undefined) {
          visits = new Visits(text.length, this.#parsed.referenced);
          registers.fill(-1);
          continue;
        }
      }
      start += c > 0xffff ? 2 : 1;
    }
    return undefined;
  }

  /**
   * Whether a match starts at `start`; nothing once the retries pass `patience`. The stack holds pairs: a choice as
   * (instruction, position), and a register to restore as (~register, value).
   */
  #run(
    text: string,
    start: number,
    registers: number[],
    stack: number[],
    visits: Visits | undefined,
    patience: number,
  ): boolean | undefined {
    const { instructions } = this.#program;
    let top = 0;
    let pc = 0;
    let position = start;
    for (;;) {
      const instruction = instructions[pc++];
      const { register } = instruction;
      switch (instruction.op) {
        case CHARACTER:
          position = take(instruction.set as CachedSet, text, position);
          break;
        case STAR:
          for (;;) {
            if (visits?.repeats(pc, instruction, position, registers)) position = -1;
            const next = position < 0 ? -1 : take(instruction.set as CachedSet, text, position);
            if (next < 0) break;
            stack[top++] = pc;
            stack[top++] = position;
            position = next;
          }
          break;
        case LOOP:
        case SPLIT:
          if (instruction.op === LOOP && registers[register] < instruction.min) break;
          if (instruction.op === LOOP && registers[register] >= instruction.max) pc = instruction.target;
          else if (visits?.repeats(pc, instruction, position, registers)) position = -1;
          else {
            stack[top++] = instruction.greedy ? instruction.target : pc;
            stack[top++] = position;
            if (!instruction.greedy) pc = instruction.target;
          }
          break;
        case JUMP:
          pc = instruction.target;
          break;
        case SAVE:
        case LOOP_START:
          stack[top++] = ~register;
          stack[top++] = registers[register];
          registers[register] = instruction.op === SAVE ? position : 0;
          break;
        case LOOP_END:
          // After an empty round, more of them would change nothing: the loop is over, whatever its minimum.
          if (registers[register + 1] === position) break;
          pc = instruction.target;
          if (instruction.max === Infinity && registers[register] >= instruction.min) break;
          stack[top++] = ~register;
          stack[top++] = registers[register]++;
          break;
        case ANCHOR:
          if (!isAt(instruction.anchor as Anchor, text, position)) position = -1;
          break;
        case BACK_REFERENCE:
          position = this.#takeAgain(text, registers[register], registers[register + 1], position);
          break;
        default:
          return true;
      }
      while (position < 0) {
        if (top === 0) return false;
        const value = stack[--top];
        pc = stack[--top];
        if (pc < 0) registers[~pc] = value;
        else if (++this.#retries > patience) return undefined;
        else position = value;
      }
    }
  }

  /** A group that has not matched counts as empty. */
  #takeAgain(text: string, start: number, end: number, position: number): number {
    if (position + end - start > text.length) return -1;
    for (let i = start; i < end; ) {
      const expected = text.codePointAt(i) as number;
      const c = text.codePointAt(position + i - start) as number;
      if (c !== expected && !(this.#ignoreCase && caseVariants(expected).includes(c))) return -1;
      i += c > 0xffff ? 2 : 1;
    }
    return position + end - start;
  }
}
