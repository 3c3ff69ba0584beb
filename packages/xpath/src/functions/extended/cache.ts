import type { Context, StaticContext } from '../../model/context.js';

/** Expressions may compute patterns and pictures from the data, so a cache starts afresh at this size. */
const MAX_ENTRIES = 256;

/** Remembers compiled patterns or pictures for as long as the expressions that use them live. */
export class CompilationCache<T> {
  readonly #byContext = new WeakMap<StaticContext, Map<string, T>>();

  get({ staticContext }: Context, key: string, compile: () => T): T {
    let entries = this.#byContext.get(staticContext);
    let compiled = entries?.get(key);
    if (compiled !== undefined) return compiled;
    if (!entries || entries.size === MAX_ENTRIES) {
      entries = new Map();
      this.#byContext.set(staticContext, entries);
    }
    compiled = compile();
    entries.set(key, compiled);
    return compiled;
  }
}
