const CHUNK_BITS = 10;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;
const MAX_JOINED_LENGTH = 1024;
const SLOTS = 512;

/** Keeps many short strings as a few long ones, which cost the garbage collector next to nothing. */
export class StringPool {
  readonly #chunks: { readonly text: string; readonly ends: Int32Array }[] = [];
  /** The empty string has the key 0, which the slots start with. */
  #parts: string[] = [''];
  readonly #long: string[] = [];
  /** The last string added in each slot, with its key; later, the last ones read. Equal strings then stay one. */
  readonly #recent: string[] = new Array(SLOTS).fill('');
  readonly #recentKeys: number[] = new Array(SLOTS).fill(0);

  /** Returns the string's key. */
  add(text: string): number {
    if (text.length > MAX_JOINED_LENGTH) return -this.#long.push(text);
    const key = (this.#chunks.length << CHUNK_BITS) + this.#parts.length;
    if (this.#parts.push(text) > CHUNK_MASK) this.#join();
    return key;
  }

  /** For a string that is likely to be the same as the last one with this `slot`. */
  addRepeating(text: string, slot: number): number {
    const place = slot & (SLOTS - 1);
    if (this.#recent[place] !== text) {
      this.#recent[place] = text;
      this.#recentKeys[place] = this.add(text);
    }
    return this.#recentKeys[place];
  }

  /** Ends the adding, and begins the reading. */
  close(): void {
    this.#join();
  }

  get(key: number): string {
    if (key < 0) return this.#long[-key - 1];
    const place = key & (SLOTS - 1);
    if (this.#recentKeys[place] !== key) {
      const { text, ends } = this.#chunks[key >> CHUNK_BITS];
      const index = key & CHUNK_MASK;
      this.#recentKeys[place] = key;
      this.#recent[place] = text.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
    }
    return this.#recent[place];
  }

  #join(): void {
    const parts = this.#parts;
    const ends = new Int32Array(parts.length);
    for (let i = 0, end = 0; i < parts.length; i++) {
      end += parts[i].length;
      ends[i] = end;
    }
    this.#chunks.push({ text: parts.join(''), ends });
    this.#parts = [];
  }
}
