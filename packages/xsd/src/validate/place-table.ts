import type { Position } from '@xylem/base';

const COLUMNS = 2 ** 24;
/** A `Map` holds at most 2^24 entries. */
const SHARD_SIZE = 2 ** 23;

/** A map from strings to numbers that can outgrow a `Map`. */
export class LargeMap {
  private current = new Map<string, number>();
  private readonly full: Map<string, number>[] = [];

  get size(): number {
    return this.current.size + this.full.length * SHARD_SIZE;
  }

  get(key: string): number | undefined {
    let value = this.current.get(key);
    for (let i = 0; value === undefined && i < this.full.length; i++) value = this.full[i].get(key);
    return value;
  }

  set(key: string, value: number): void {
    const holder = this.full.length > 0 ? this.full.find((shard) => shard.has(key)) : undefined;
    (holder ?? this.current).set(key, value);
    if (this.current.size < SHARD_SIZE) return;
    this.full.push(this.current);
    this.current = new Map();
  }

  *[Symbol.iterator](): Generator<[string, number]> {
    for (const shard of [...this.full, this.current]) yield* shard;
  }
}

/** A line and a column in one number, as tables may hold millions. */
export function packPlace(line: number, column: number): number {
  return line * COLUMNS + Math.min(column, COLUMNS - 1);
}

/** `on line 3`, with the column if the line does not tell it from `here`; nothing if the place is not known. */
export function describePacked(packed: number, here: Position): string | undefined {
  const line = Math.floor(packed / COLUMNS);
  const column = packed % COLUMNS;
  if (line === 0) return undefined;
  return line === here.line && column < COLUMNS - 1 ? `on line ${line}, column ${column}` : `on line ${line}`;
}
