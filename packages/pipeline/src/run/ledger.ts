// Decides what is up to date, by content.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { digest, digestFile } from '../digest.js';
import { currentDigest } from '../engine/dependencies.js';
import type { Storage } from '../engine/storage.js';
import type { Fact, StepDiagnostic } from '../engine/task.js';
import type { Journal } from './journal.js';

/** What a task did. Its key is the digest of what it was given. */
export interface Receipt {
  /** The key of the list, which many receipts share. */
  dependencies: string;
  outputs: Fact[];
  /** For each gathering step, the blob that lists the items that wait at it. */
  spools: [node: number, blob: string][];
  /** The spools, and the blobs that their items are in. */
  blobs: string[];
  /** Those of the entries that passed, to be reported again. */
  diagnostics: StepDiagnostic[];
  /** The entries that failed, which are tried again. */
  failed: number[];
  /** For a file that was split: the keys of its batches of records. */
  parts: string[];
}

/** A signal is seen only when the event loop turns. */
const TURN_MILLISECONDS = 50;

export class Ledger {
  readonly #digests = new Map<string, string | undefined>();
  readonly #unchanged = new Map<string, boolean>();
  readonly #keys = new Set<string>();
  readonly #blobs = new Set<string>();
  #nextTurn = 0;

  constructor(
    private readonly journal: Journal,
    private readonly storage: Storage,
    private readonly folders: { project: string; output: string },
    private readonly hooks: { signal: AbortSignal; force?: boolean; onDependencies(facts: Fact[]): void },
  ) {}

  /** The receipt, if all that it was made from and all that it made, in its parts too, is as it was. */
  async current(key: string): Promise<Receipt | undefined> {
    await this.breathe();
    const receipt = this.hooks.force ? undefined : this.journal.get<Receipt>(key);
    if (!receipt || !this.#isUnchanged(receipt.dependencies)) return undefined;
    if (receipt.outputs.some(([path, made]) => digestFile(join(this.folders.output, path)) !== made)) return undefined;
    if (receipt.blobs.some((blob) => digestFile(this.storage.blob(blob)) !== blob)) return undefined;
    for (const part of receipt.parts) if ((await this.current(part))?.failed.length !== 0) return undefined;
    return receipt;
  }

  receipt(key: string): Receipt {
    return this.journal.get(key) as Receipt;
  }

  dependenciesOf(receipt: Receipt): Fact[] {
    return this.journal.get(receipt.dependencies) ?? [];
  }

  /** Keeps a receipt for the next run. */
  retain(key: string, receipt: Receipt): void {
    this.#keys.add(key).add(receipt.dependencies);
    for (const blob of receipt.blobs) this.#blobs.add(blob);
  }

  record(key: string, made: Omit<Receipt, 'dependencies'>, facts: Fact[]): void {
    const sorted = [...new Set(facts.map((fact) => JSON.stringify(fact)))].sort();
    const receipt = { ...made, dependencies: digest(sorted.join()) };
    if (!this.journal.has(receipt.dependencies)) this.journal.set(receipt.dependencies, JSON.parse(`[${sorted}]`));
    this.journal.set(key, receipt);
    this.retain(key, receipt);
  }

  /** After a run that reached its end: forgets all that it did not use. */
  collectGarbage(): void {
    this.journal.compact(this.#keys);
    const { blobs } = this.storage.folders;
    for (const name of readdirSync(blobs)) if (!this.#blobs.has(name)) rmSync(join(blobs, name), { recursive: true });
  }

  async breathe(): Promise<void> {
    if (performance.now() > this.#nextTurn) {
      await setImmediate();
      this.#nextTurn = performance.now() + TURN_MILLISECONDS;
    }
    this.hooks.signal.throwIfAborted();
  }

  #isUnchanged(key: string): boolean {
    let answer = this.#unchanged.get(key);
    if (answer === undefined) {
      const facts = this.journal.get<Fact[]>(key);
      if (facts) this.hooks.onDependencies(facts);
      answer = facts?.every(([name, was]) => this.#digestOf(name) === was) ?? false;
      this.#unchanged.set(key, answer);
    }
    return answer;
  }

  #digestOf(name: string): string | undefined {
    if (!this.#digests.has(name)) this.#digests.set(name, currentDigest(name, this.folders.project));
    return this.#digests.get(name);
  }
}
