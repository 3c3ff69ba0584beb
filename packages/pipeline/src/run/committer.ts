// Turns the results of tasks into files, receipts and reports. One task at a time, in order.
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '@xylem/base';
import { Flow } from '../engine/flow.js';
import { emptyOutcome, type Fact, type Outcome, raise, type StepDiagnostic, type TaskResult } from '../engine/task.js';
import type { Workshop } from '../engine/workshop.js';
import { toXmlError } from '../errors.js';
import type { Ledger, Receipt } from './ledger.js';
import type { OutputFolder } from './output-folder.js';
import type { StepTime } from './types.js';

/** An input, a gathering or a production: what a report has a line for. It takes one task, or many if it is split. */
export class Unit {
  status: Outcome['status'] = 0;
  hasRun = false;
  readonly diagnostics: StepDiagnostic[] = [];
  readonly spools: Receipt['spools'] = [];
  readonly #seen = new Set<string>();
  #errors = 0;

  constructor(
    /** As reports show it. */
    readonly name: string,
    private readonly maxErrors: number = DEFAULT_LIMITS.maxErrors,
  ) {}

  /** Several steps may parse one file and find the same; a million records may each have a warning. */
  report(diagnostics: readonly StepDiagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const { step, severity, ...rest } = diagnostic;
      const kept = severity === 'error' ? this.#errors : this.#seen.size - this.#errors;
      const key = JSON.stringify(rest);
      if (kept > this.maxErrors || this.#seen.has(key)) continue;
      this.#seen.add(key);
      if (severity === 'error') this.#errors++;
      const message = `There are more ${severity === 'error' ? 'errors' : 'warnings'} than are reported (maxErrors is ${this.maxErrors})`;
      this.diagnostics.push(
        kept < this.maxErrors ? diagnostic : { severity: 'info', code: 'too-many-errors', message, step },
      );
    }
  }
}

export interface Task {
  key: string;
  /** Which of the task's entries were run, where `earlier` covers the others. */
  indexes?: number[];
  earlier?: Receipt;
  parts?: string[];
  /** If any of it fails, all of it has to run again. */
  isWhole?: boolean;
}

export interface CommitterHooks {
  failFast: boolean;
  onDependencies(facts: Fact[]): void;
  onOutput(path: string): void;
}

export class Committer {
  readonly times: StepTime[];
  /** That of the output being checked or written. */
  #step: string | undefined;

  constructor(
    private readonly workshop: Workshop,
    private readonly folder: OutputFolder,
    private readonly ledger: Ledger,
    private readonly hooks: CommitterHooks,
  ) {
    this.times = workshop.nodes.map(({ label }) => ({ step: label, documents: 0, milliseconds: 0 }));
  }

  /** Takes over the work of an earlier run. False, with nothing done, if another input has one of its outputs now. */
  adopt(key: string, receipt: Receipt, unit: Unit): boolean {
    const { ledger } = this;
    function* all(): Generator<[string, Receipt]> {
      for (const part of receipt.parts) yield [part, ledger.receipt(part)];
      yield [key, receipt];
    }
    try {
      for (const [, { outputs }] of all()) for (const [path] of outputs) this.folder.check(path, unit.name, new Set());
    } catch {
      return false;
    }
    for (const [each, taken] of all()) {
      for (const [path] of taken.outputs) this.folder.claim(path, unit.name);
      ledger.retain(each, taken);
      unit.report(taken.diagnostics);
      unit.spools.push(...taken.spools);
    }
    return true;
  }

  async commit(task: Task, result: TaskResult, unit: Unit): Promise<void> {
    const { earlier } = task;
    let { isWhole } = task;
    const dependencies = earlier ? this.ledger.dependenciesOf(earlier) : [];
    const made: Omit<Receipt, 'dependencies'> = {
      outputs: earlier?.outputs ?? [],
      diagnostics: earlier?.diagnostics ?? [],
      parts: task.parts ?? [],
      spools: [],
      blobs: [],
      failed: [],
    };
    const spools = new Map<number, string[]>();
    this.#account(result, dependencies);
    unit.hasRun = true;
    for (const [i, outcome] of result.outcomes.entries()) {
      if (this.hooks.failFast && unit.status > 0) return;
      await this.#settle(outcome, unit, dependencies);
      unit.report(outcome.diagnostics);
      raise(unit, outcome.status);
      if (outcome.status > 0) made.failed.push(task.indexes?.[i] ?? i);
      else made.diagnostics = made.diagnostics.concat(outcome.diagnostics);
      for (const { path, digest } of outcome.outputs) made.outputs.push([path, digest]);
      for (const [node, item] of outcome.waiting) {
        if (!spools.has(node)) spools.set(node, []);
        spools.get(node)?.push(`${JSON.stringify(item)}\n`);
        if (item.blob) made.blobs.push(item.blob);
      }
      // An entry that did part of its work cannot be told apart from the others when it is tried again.
      if (outcome.status > 0 && outcome.outputs.length > 0) isWhole = true;
    }
    for (const [node, lines] of spools) made.spools.push([node, await this.workshop.storage.keep(lines.join(''))]);
    made.blobs.push(...made.spools.map(([, blob]) => blob));
    unit.spools.push(...made.spools);
    // Retried records would reach a gathering step out of order.
    const canResume = !isWhole && spools.size === 0;
    if (made.failed.length === 0 || canResume) this.ledger.record(task.key, made, dependencies);
  }

  #account({ dependencies, times }: TaskResult, into: Fact[]): void {
    this.hooks.onDependencies(dependencies);
    for (const fact of dependencies) into.push(fact);
    for (const [node, [documents, milliseconds]] of Object.entries(times)) {
      this.times[Number(node)].documents += documents;
      this.times[Number(node)].milliseconds += milliseconds;
    }
  }

  /** Runs the entry's serial steps and puts its files in place. Afterwards the outcome lists only what was written. */
  async #settle(outcome: Outcome, unit: Unit, dependencies: Fact[]): Promise<void> {
    const { nodes, storage } = this.workshop;
    const serial = outcome.waiting.filter(([node]) => !nodes[node].step.gather);
    // A serial step's effects cannot be taken back, so a collision must stop the document before it.
    if (serial.length > 0 && this.#attempt(outcome, () => this.#check(outcome, unit))) {
      outcome.waiting = outcome.waiting.filter(([node]) => nodes[node].step.gather);
      const result = await new Flow(this.workshop, { isCoordinator: true }).run(serial);
      this.#account(result, dependencies);
      for (const later of result.outcomes) {
        for (const key of ['outputs', 'waiting', 'diagnostics'] as const) outcome[key].push(...(later[key] as never[]));
        raise(outcome, later.status);
      }
      if (result.outcomes.every(({ status }) => status > 0)) this.#drop(outcome, 0);
    }
    if (!this.#attempt(outcome, () => this.#check(outcome, unit))) return;
    let count = 0;
    const write = (): void => {
      for (const { path, staged, step } of outcome.outputs) {
        this.#step = step;
        if (staged) this.folder.commit(path, storage.path(staged));
        this.folder.claim(path, unit.name);
        this.hooks.onOutput(join(this.folder.path, path));
        count++;
      }
    };
    this.#attempt(outcome, write, () => count);
  }

  #check({ outputs }: Outcome, unit: Unit): void {
    const others = new Set<string>();
    for (const { path, step } of outputs) {
      this.#step = step;
      this.folder.check(path, unit.name, others);
    }
  }

  #attempt(outcome: Outcome, action: () => void, written: () => number = () => 0): boolean {
    try {
      action();
      return true;
    } catch (error) {
      outcome.diagnostics.push(...toXmlError(error).diagnostics.map((d) => ({ ...d, step: this.#step })));
      outcome.status = 2;
      this.#drop(outcome, written());
      return false;
    }
  }

  #drop(outcome: Outcome, keep: number): void {
    for (const { staged } of outcome.outputs.splice(keep)) this.workshop.storage.discard(staged);
    outcome.waiting = [];
  }
}

/** For a task that gave no result, as when its thread died. */
export function failedResult(error: unknown, entries: number): TaskResult {
  const diagnostics = [...toXmlError(error).diagnostics];
  const outcomes = Array.from({ length: entries }, (): Outcome => ({ ...emptyOutcome(), diagnostics, status: 2 }));
  return { outcomes, dependencies: [], times: {} };
}
