/** Lets tasks run at the same time, but no more than a window of them, and ends them in the order that they began. */
export class Lane {
  readonly #pending: Promise<void>[] = [];
  #last: Promise<void> = Promise.resolve();

  constructor(private readonly signal: AbortSignal) {}

  /** Waits until fewer than `window` are under way. Rejects if one of them could not be ended. */
  async room(window: number): Promise<void> {
    while (this.#pending.length >= window) await this.#pending.shift();
    this.signal.throwIfAborted();
  }

  /** `work` must not reject. */
  add<T>(work: Promise<T> | T, end: (result: T) => Promise<void> | void): void {
    this.#last = this.#last.then(async () => {
      const result = await work;
      this.signal.throwIfAborted();
      await end(result);
    });
    // It is awaited later, by `room`.
    this.#last.catch(() => {});
    this.#pending.push(this.#last);
  }

  /** Resolves once nothing is being ended any more, whatever became of it. */
  settled(): Promise<void> {
    return this.#last.catch(() => {});
  }
}
