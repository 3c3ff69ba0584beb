// One run of one pipeline: finds what is out of date, hands it out as tasks, and commits the results in order.
import { createReadStream, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { relativeName } from '@xylem/validate/inputs';
import { digest, digestFile } from '../digest.js';
import { Flow } from '../engine/flow.js';
import type { StepNode } from '../engine/graph.js';
import type { Entry, Executor, PackedItem, TaskResult } from '../engine/task.js';
import { nameWithoutInput, type Workshop } from '../engine/workshop.js';
import { type Committer, failedResult, type Task, Unit } from './committer.js';
import type { Input } from './inputs.js';
import { Lane } from './lane.js';
import type { Ledger, Receipt } from './ledger.js';
import type { InputResult, RunOptions } from './types.js';

export interface Parts {
  workshop: Workshop;
  ledger: Ledger;
  committer: Committer;
  /** The digest of all that the outputs depend on before any step has run. */
  identity: string;
  run: string;
  options: RunOptions;
  onResult(result: InputResult): Promise<void>;
}

/** A batch of records ends at either. They are the same everywhere, so that any run can resume any other. */
const BATCH = { records: 250, characters: 2 ** 18 };
/** Up to this many bytes, an input is split by the worker that has it, so that many such files use all the cores. */
const MAX_WHOLE = 2 ** 18;
/** Less than both is done before threads would have started. */
const FEW = { inputs: 50, bytes: 2 ** 20 };
/** Memory grows with the threads, and beyond this a split hardly keeps them busy. */
const MAX_DEFAULT_JOBS = 4;

export class Coordinator {
  readonly #lane: Lane;
  readonly #units: Unit[] = [];
  #executor: Promise<Executor> | undefined;
  #closing: Promise<void> | undefined;
  #isMuch = true;

  constructor(private readonly parts: Parts) {
    this.#lane = new Lane(parts.workshop.signal);
  }

  async run(inputs: readonly Input[]): Promise<void> {
    const { workshop, ledger, identity } = this.parts;
    // All that is up to date claims its outputs first, so that nothing new can replace one of them.
    const jobs: { input: Input; unit: Unit; key: string; size: number; isCurrent: boolean }[] = [];
    for (const input of inputs) {
      const key = digest(JSON.stringify([identity, input.item, digestFile(input.path)]));
      const unit = this.#unit(relativeName(input.path));
      const receipt = await ledger.current(key);
      const isCurrent = receipt !== undefined && this.parts.committer.adopt(key, receipt, unit);
      jobs.push({ input, unit, key, size: isCurrent ? 0 : sizeOf(input.path), isCurrent });
    }
    const due = jobs.filter(({ isCurrent }) => !isCurrent);
    const bytes = due.reduce((sum, { size }) => sum + size, 0);
    this.#isMuch = inputs.length === 0 || due.length >= FEW.inputs || bytes >= FEW.bytes;
    if (due.length > 0) await this.#prepare();

    const splits = workshop.nodes.some(({ step }) => step.split);
    // Only records that are handed out have receipts of their own, which keep a serial step from seeing them twice.
    const maxWhole = workshop.nodes.some(({ step }) => step.serial) ? 0 : MAX_WHOLE;
    for (const { input, unit, key, size, isCurrent } of jobs) {
      const entries: Entry[] = [[0, input.item]];
      if (splits && (size > maxWhole || (size > 0 && /\.gz$/i.test(input.path)))) {
        await this.#runHere(key, unit, (flow) => flow.run(entries));
      } else if (!isCurrent) await this.#submit({ key, isWhole: true }, entries, unit);
      this.#report(unit);
    }
    for (const node of workshop.nodes) if (node.step.gather || node.step.produce) await this.#start(node);
    await this.#lane.room(1);
  }

  /** After this, nothing is written any more. */
  async close(): Promise<void> {
    this.#closing ??= this.#executor?.then((executor) => executor.close());
    await this.#closing?.catch(() => {});
    await this.#lane.settled();
  }

  /** Finds a broken schema or stylesheet before any document is read, and compiles it once for all the threads. */
  async #prepare(): Promise<void> {
    const { workshop } = this.parts;
    for (const node of workshop.nodes) await workshop.state(node);
  }

  async #start(node: StepNode): Promise<void> {
    const { workshop, ledger, committer, identity } = this.parts;
    await this.#lane.room(1);
    const blobs = this.#units.flatMap(({ spools }) => spools.filter(([id]) => id === node.id).map(([, blob]) => blob));
    const key = digest(JSON.stringify([identity, node.id, blobs]));
    const unit = this.#unit(nameWithoutInput(workshop.assignment.pipeline));
    const receipt = node.step.gather && (await ledger.current(key));
    if (!(receipt && committer.adopt(key, receipt, unit))) {
      if (!this.#executor) await this.#prepare();
      async function* items(): AsyncGenerator<PackedItem> {
        for (const blob of blobs) {
          const input = createReadStream(workshop.storage.blob(blob));
          try {
            for await (const line of createInterface({ input })) yield JSON.parse(line);
          } finally {
            input.destroy();
          }
        }
      }
      await this.#runHere(key, unit, (flow) => flow.start(node, items()));
    }
    this.#report(unit);
  }

  /** Runs the steps up to a split on this thread, and hands out the records in batches. */
  async #runHere(key: string, unit: Unit, work: (flow: Flow) => Promise<TaskResult>): Promise<void> {
    const { ledger, committer, identity, workshop } = this.parts;
    const parts: string[] = [];
    let batch: Entry[] = [];
    let characters = 0;
    let broken: { error: unknown } | undefined;
    const flush = async (): Promise<void> => {
      const entries = batch;
      [batch, characters] = [[], 0];
      const part = digest(identity + JSON.stringify(entries));
      parts.push(part);
      const earlier = await ledger.current(part);
      if (earlier) await this.#resume(part, earlier, entries, unit);
      else await this.#submit({ key: part }, entries, unit);
    };
    const spill = async (entry: Entry): Promise<void> => {
      const { text, base64, blob } = entry[1];
      batch.push(entry);
      characters += blob ? BATCH.characters : ((text ?? base64)?.length ?? 0);
      if (batch.length < BATCH.records && characters < BATCH.characters) return;
      await flush().catch((error) => {
        // The flow would take it for a fault of the document.
        broken = { error };
        throw error;
      });
    };
    const result = await work(new Flow(workshop, { spill }));
    if (broken) throw broken.error;
    if (batch.length > 0) await flush();
    this.#lane.add(result, () => committer.commit({ key, parts, isWhole: true }, result, unit));
  }

  /** Keeps what an earlier run made of a batch, and tries again the records that failed then. */
  async #resume(key: string, earlier: Receipt, entries: Entry[], unit: Unit): Promise<void> {
    await this.#lane.room(1);
    if (!this.parts.committer.adopt(key, earlier, unit)) return this.#submit({ key }, entries, unit);
    const indexes = earlier.failed;
    const again = indexes.map((index) => entries[index]);
    if (again.length > 0) await this.#submit({ key, earlier, indexes }, again, unit);
  }

  async #submit(task: Task, entries: Entry[], unit: Unit): Promise<void> {
    const { committer, ledger, options } = this.parts;
    this.#executor ??= this.#createExecutor();
    const executor = await this.#executor;
    await ledger.breathe();
    await this.#lane.room(executor.window);
    const work = executor.run(entries).catch((error) => failedResult(error, entries.length));
    this.#lane.add(work, async (result) => {
      await committer.commit(task, result, unit);
      if (options.failFast && unit.status > 0) await this.#deliver(unit);
    });
  }

  async #createExecutor(): Promise<Executor> {
    const { workshop, options, run } = this.parts;
    const { jobs = this.#isMuch ? Math.min(availableParallelism(), MAX_DEFAULT_JOBS) : 1, queue, dryRun } = options;
    if (queue && !dryRun) return (await import('../queue/producer.js')).openQueue(queue, workshop, run, options);
    if (jobs === 1 || workshop.nodes.some(({ isInline }) => isInline)) {
      return { window: 1, run: (entries) => new Flow(workshop).run(entries), close: async () => {} };
    }
    await workshop.release(({ step }) => step.split === undefined && !step.serial);
    return new (await import('./pool.js')).PoolExecutor(workshop.assignment, jobs);
  }

  #unit(name: string): Unit {
    const unit = new Unit(name, this.parts.workshop.assignment.project.definition.limits?.maxErrors);
    this.#units.push(unit);
    return unit;
  }

  #report(unit: Unit): void {
    this.#lane.add(unit, () => this.#deliver(unit));
  }

  #deliver({ name, status, hasRun, diagnostics }: Unit): Promise<void> {
    const { project, pipeline } = this.parts.workshop.assignment;
    const shown = (file: string | undefined): string =>
      file === undefined || file === nameWithoutInput(pipeline)
        ? name
        : /^https?:/.test(file)
          ? file
          : relativeName(resolve(project.folder, file));
    return this.parts.onResult({
      pipeline,
      file: name,
      status: ([hasRun ? 'done' : 'up-to-date', 'invalid', 'failed'] as const)[status],
      diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: shown(diagnostic.file) })),
    });
  }
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // Reading it says why.
    return 0;
  }
}
