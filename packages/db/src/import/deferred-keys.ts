import type { Driver } from '../drivers/driver.js';
import { countOrphans, orphansOf } from '../drivers/orphans.js';
import { BadValue } from '../errors.js';
import { type Column, type ForeignKey, isNumeric, type Value } from '../model.js';
import { fit } from '../values/fit.js';
import { plainDecimal } from '../values/numbers.js';
import type { Loader } from './loader.js';
import { invalid } from './staged.js';

const MAX_SAMPLE = 10_000;

/**
 * No order of tables helps where rows refer to their own table or round a cycle. The checks of such keys are put off
 * once a row needs it, and made good at the end by a query, which can also tell which row is at fault.
 */
export class DeferredKeys {
  readonly #resumers: (() => Promise<unknown>)[] = [];
  readonly #relaxed = new Set<Loader>();
  /** The keys to check, each with the number of rows that broke it before the import. */
  readonly #watched = new Map<ForeignKey, { loader: Loader; before: number }>();

  constructor(
    private readonly driver: Driver,
    private readonly loaders: Loader[],
  ) {}

  async watchDeclared(): Promise<void> {
    for (const loader of this.loaders) {
      for (const key of loader.target.foreignKeys) if (key.deferred) await this.#watch(loader, key);
    }
  }

  /** Puts off the table's keys to tables that are not complete yet. False if there is nothing more to put off. */
  async relax(loader: Loader): Promise<boolean> {
    const rest = this.loaders.slice(this.loaders.indexOf(loader));
    const keys = loader.target.foreignKeys.filter(({ parent }) => rest.some(({ target }) => target.name === parent));
    if (keys.length === 0 || this.#relaxed.has(loader)) return false;
    this.#relaxed.add(loader);
    // SQLite and MySQL can only put off all checks at once.
    for (const other of rest) for (const key of other.target.foreignKeys) await this.#watch(other, key);
    this.#resumers.push(await this.driver.deferKeys(loader.target, keys));
    return true;
  }

  async finish(): Promise<void> {
    for (const [key, { loader, before }] of this.#watched) await this.#check(loader, key, before);
    for (const resume of this.#resumers) await resume();
  }

  async #watch(loader: Loader, key: ForeignKey): Promise<void> {
    if (!this.#watched.has(key))
      this.#watched.set(key, { loader, before: await countOrphans(this.driver, loader.target, key) });
  }

  async #check(loader: Loader, key: ForeignKey, before: number): Promise<void> {
    const count = await countOrphans(this.driver, loader.target, key);
    if (count === 0) return;
    const selection = orphansOf(this.driver, loader.target, key);
    const sample = new Set<string>();
    for await (const rows of this.driver.select(selection)) {
      for (const row of rows)
        if (sample.size < MAX_SAMPLE) sample.add(identify(row, selection.columns, selection.columns));
    }
    const { columns } = loader.insertion;
    const indexes = key.columns.map((name) => loader.indexes[columns.findIndex((column) => column.name === name)]);
    const sources = indexes.map((index) => loader.staged.table.columns[index]);
    const problem = `refers by (${key.columns.join(', ')}) to a row that "${key.parent}" does not have`;
    for await (const rows of loader.staged.rows.batches()) {
      const valuesOf = (values: Value[]): Value[] => indexes.map((index) => values[index] ?? null);
      const row = rows.find(([, , values]) => sample.has(identify(valuesOf(values), sources, selection.columns)));
      if (row) throw loader.rowError(row, 'row-refused', `This row of "${loader.target.name}" ${problem}`);
    }
    if (count > before) throw invalid('row-refused', `A row of "${loader.target.name}" ${problem}`, loader.staged);
  }
}

/** The same text for a key in the document and in the database. */
function identify(values: Value[], sources: Column[], targets: Column[]): string {
  const parts = values.map((value, i) => {
    const text = sources[i]?.type === 'any' ? value?.slice(1) : value;
    try {
      return text && isNumeric(targets[i].type) ? plainDecimal(fit(text, { type: 'decimal' })) : text?.toLowerCase();
    } catch (error) {
      if (error instanceof BadValue) return text;
      throw error;
    }
  });
  return JSON.stringify(parts);
}
