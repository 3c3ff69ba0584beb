const CELLS = 3;

/**
 * Which input each output of a run belongs to. A split can write millions of files, so it holds 64 bits of a hash of
 * each path rather than the path. Two paths with one hash would be reported as a collision: nothing could be lost.
 */
export class Claims {
  /** For each slot: the two halves of the hash, and 1 + the index of the owner. */
  #cells = new Int32Array(CELLS * 1024);
  #count = 0;
  readonly #owners: string[] = [];
  readonly #ownerIndexes = new Map<string, number>();

  ownerOf(path: string): string | undefined {
    return this.#owners[this.#cells[slotOf(this.#cells, ...hashOf(path)) + 2] - 1];
  }

  add(path: string, owner: string): void {
    const number = this.#ownerIndexes.get(owner) ?? this.#owners.push(owner);
    this.#ownerIndexes.set(owner, number);
    if (++this.#count * CELLS > 0.75 * this.#cells.length) {
      const old = this.#cells;
      this.#cells = new Int32Array(2 * old.length);
      for (let at = 0; at < old.length; at += CELLS) if (old[at + 2]) this.#put(old[at], old[at + 1], old[at + 2]);
    }
    this.#put(...hashOf(path), number);
  }

  #put(low: number, high: number, owner: number): void {
    const at = slotOf(this.#cells, low, high);
    this.#cells[at] = low;
    this.#cells[at + 1] = high;
    this.#cells[at + 2] = owner;
  }
}

function slotOf(cells: Int32Array, low: number, high: number): number {
  let at = (low & (cells.length / CELLS - 1)) * CELLS;
  while (cells[at + 2] && (cells[at] !== low || cells[at + 1] !== high)) at = (at + CELLS) % cells.length;
  return at;
}

function hashOf(text: string): [number, number] {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high ^ code, 0xc2b2ae35) + low;
    high ^= high >>> 13;
  }
  return [low, high];
}
