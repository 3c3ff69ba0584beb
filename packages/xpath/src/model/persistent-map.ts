/** A removed key stays in the table without a value, so that undoing the removal restores its place. */
type Table<Key, Value> = Map<Key, Value | undefined>;

/** How a version differs from `next`. */
interface Difference<Key, Value> {
  readonly key: Key;
  readonly value: Value | undefined;
  readonly inTable: boolean;
  next: PersistentMap<Key, Value>;
}

/**
 * An immutable map whose versions share one table (Baker's rerooting). The version last used holds the table and the
 * others hold differences, so a chain of updates runs at the speed of a native Map.
 */
export class PersistentMap<Key, Value> {
  #state: Table<Key, Value> | Difference<Key, Value>;
  /** The differences replayed on the table since it was made; meaningful in the version that holds it. */
  #replayed = 0;

  constructor(
    table: Table<Key, Value>,
    readonly size: number,
  ) {
    this.#state = table;
  }

  get(key: Key): Value | undefined {
    return this.#table().get(key);
  }

  /** A version in which the key has this value, or none. */
  with(key: Key, value: Value | undefined): PersistentMap<Key, Value> {
    const table = this.#table();
    const old = table.get(key);
    const next = new PersistentMap(table, this.size + Number(value !== undefined) - Number(old !== undefined));
    next.#replayed = this.#replayed;
    this.#state = { key, value: old, inTable: table.has(key), next };
    table.set(key, value);
    return next;
  }

  values(): Value[] {
    const values: Value[] = [];
    for (const value of this.#table().values()) if (value !== undefined) values.push(value);
    return values;
  }

  #table(): Table<Key, Value> {
    return this.#state instanceof Map ? this.#state : this.#reroot();
  }

  #reroot(): Table<Key, Value> {
    const chain: PersistentMap<Key, Value>[] = [];
    let holder: PersistentMap<Key, Value> = this;
    for (; !(holder.#state instanceof Map); holder = holder.#state.next) chain.push(holder);
    const table = holder.#state;
    const replayed = holder.#replayed + chain.length;
    // Going back and forth between distant versions would be quadratic: once it has cost as much as a copy, copy.
    const fork = replayed > table.size + 32;
    const target = fork ? new Map(table) : table;
    if (fork) holder.#replayed = 0;
    for (const version of chain.reverse()) {
      const { key, value, inTable } = version.#state as Difference<Key, Value>;
      if (!fork) holder.#state = { key, value: table.get(key), inTable: table.has(key), next: version };
      if (inTable) target.set(key, value);
      else target.delete(key);
      holder = version;
    }
    this.#state = target;
    this.#replayed = fork ? 0 : replayed;
    return target;
  }
}
