/** A xorshift generator. Each case has its own, so a case is made again from its seed and number alone. */
export class Random {
  #state: number;

  constructor(seed: number, index: number) {
    this.#state = scramble(scramble(seed) + index) || 1;
  }

  below(bound: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** How many mutations to make: mostly one, since a nearly valid input gets furthest. */
  few(): number {
    return 1 + this.below(1 + this.below(4));
  }
}

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return again ^ (again >>> 16);
}
