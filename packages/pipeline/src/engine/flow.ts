// Takes items through the steps, on this thread.

import { isAbsolute, posix } from 'node:path';
import type { Diagnostic } from '@xylem/base';
import { gzipIfNamed } from '@xylem/io/node';
import { blamesDocument, failure, toXmlError } from '../errors.js';
import { portable } from '../paths.js';
import type { Item, StepContext, StepResult } from '../step.js';
import { Dependencies } from './dependencies.js';
import type { StepNode } from './graph.js';
import { checked, type Lineage, PipelineItem } from './item.js';
import { checkOutputPath } from './output-path.js';
import { drain } from './storage.js';
import { type Entry, emptyOutcome, type Outcome, type PackedItem, raise, type TaskResult } from './task.js';
import type { Workshop } from './workshop.js';

export interface FlowOptions {
  /** Runs serial steps, rather than leave the items waiting at them. */
  isCoordinator?: boolean;
  /** Takes the records of a split, to be run elsewhere. */
  spill?(entry: Entry): Promise<void>;
}

/** Thrown once the reason is in the outcome. */
class Reported {}

/** The work of one task. */
export class Flow {
  readonly #reads: Dependencies;
  readonly #times: TaskResult['times'] = {};
  readonly #outcomes: Outcome[] = [];
  readonly #lineages = new Map<string | undefined, Lineage>();
  readonly #temporaries: (string | undefined)[] = [];
  #outcome = emptyOutcome();
  /** The step that is running, and what it was given. */
  #at: [StepNode, PipelineItem | undefined];
  #errors = 0;
  readonly #context: StepContext;

  constructor(
    private readonly workshop: Workshop,
    private readonly options: FlowOptions = {},
  ) {
    this.#reads = new Dependencies(workshop.assignment.project.folder);
    this.#at = [workshop.nodes[0], undefined];
    this.#context = this.#createContext();
  }

  async run(entries: readonly Entry[]): Promise<TaskResult> {
    for (const [id, packed] of entries)
      await this.#entry(() => this.#pass(this.workshop.nodes[id], this.#unpack(packed, id > 0)));
    return this.#finish();
  }

  /** Runs a step that gathers `items`, or one that produces its own, and all that follows it. */
  async start(node: StepNode, items?: AsyncIterable<PackedItem>): Promise<TaskResult> {
    const { step } = node;
    const unpack = (packed: PackedItem): PipelineItem => this.#unpack(packed, true);
    async function* unpacked(): AsyncGenerator<Item> {
      for await (const packed of items ?? []) yield unpack(packed);
    }
    await this.#entry(async () => {
      const results = await this.#call(node, undefined, (state, context) =>
        step.gather ? step.gather(unpacked(), state, context) : step.produce?.(state, context),
      );
      for (const result of results) await this.#pass(node.next, result);
    });
    return this.#finish();
  }

  async #entry(work: () => Promise<void>): Promise<void> {
    this.#outcome = emptyOutcome();
    this.#outcomes.push(this.#outcome);
    await this.#isolated(work);
    for (const staged of this.#temporaries.splice(0)) this.workshop.storage.discard(staged);
  }

  #finish(): TaskResult {
    const dependencies = [...this.workshop.dependencies.facts, ...this.#reads.facts];
    return { outcomes: this.#outcomes, dependencies, times: this.#times };
  }

  /** A document that fails leaves no output, and does not stop the others. */
  async #isolated(work: () => Promise<void>): Promise<void> {
    const { outputs, waiting } = this.#outcome;
    const [written, waited] = [outputs.length, waiting.length];
    try {
      await work();
    } catch (error) {
      this.workshop.signal.throwIfAborted();
      if (!(error instanceof Reported)) this.#fail(error, this.#at[1]);
      for (const { staged } of outputs.splice(written)) this.workshop.storage.discard(staged);
      waiting.length = waited;
    }
  }

  async #pass(first: StepNode | undefined, given: PipelineItem): Promise<void> {
    let item = given;
    for (let node = first; node; ) {
      this.workshop.signal.throwIfAborted();
      const { step, next, otherwise, id }: StepNode = node;
      if (step.gather || (step.serial && !this.options.isCoordinator)) {
        this.#outcome.waiting.push([id, await item.pack(this.workshop.storage)]);
        return;
      }
      if (step.split) return this.#split(node, item);
      const results = await this.#call(node, item, (state, context) => step.process?.(item, state, context));
      if (results.length > 1) {
        for (const result of results) await this.#pass(next, result);
        return;
      }
      node = results.length === 1 ? next : otherwise;
      item = results[0] ?? item;
    }
  }

  /** The records before a fault in the file go on, so a huge file and a small one give the same. */
  async #split(node: StepNode, item: PipelineItem): Promise<void> {
    const { spill } = this.options;
    let records: AsyncIterator<Item> | undefined;
    const take = async (state: unknown, context: StepContext): Promise<Item | undefined> => {
      records ??= node.step.split?.(item, state, context)[Symbol.asyncIterator]();
      return (await records?.next())?.value;
    };
    try {
      for (let count = 1; ; count = 0) {
        let record: PipelineItem | undefined;
        await this.#isolated(async () => {
          [record] = await this.#call(node, item, take, count);
        });
        if (!record) return;
        const found = record;
        if (spill && node.next) await spill([node.next.id, await found.pack(this.workshop.storage)]);
        else await this.#isolated(() => this.#pass(node.next, found));
      }
    } finally {
      await records?.return?.();
    }
  }

  async #call(
    node: StepNode,
    item: PipelineItem | undefined,
    action: (state: unknown, context: StepContext) => StepResult | Promise<StepResult>,
    count = 1,
  ): Promise<PipelineItem[]> {
    this.#at = [node, item];
    const state = await this.workshop.state(node);
    const start = performance.now();
    this.#errors = 0;
    try {
      const results = [(await action(state, this.#context)) ?? []].flat();
      for (const result of results) {
        if (!(result instanceof PipelineItem)) {
          const hint = 'Return the item, item.with(content), a list of items, or nothing to drop the document.';
          throw failure('bad-step', 'The step gave something that is not an item', { hint });
        }
        const staged = await result.settle(this.workshop.storage);
        if (staged) this.#temporaries.push(staged);
      }
      if (this.#errors === 0) return results as PipelineItem[];
      raise(this.#outcome, 1);
      throw new Reported();
    } finally {
      this.#times[node.id] ??= [0, 0];
      this.#times[node.id][0] += count;
      this.#times[node.id][1] += performance.now() - start;
    }
  }

  #unpack(packed: PackedItem, isUnderWay: boolean): PipelineItem {
    const { file, text, base64, blob } = packed;
    const lineage = this.#lineage(file);
    // Only a task that starts at the first step is identified by the content of the input.
    if (isUnderWay && (text ?? base64 ?? blob) === undefined) this.#reads.add(lineage.url);
    return PipelineItem.unpack(packed, lineage, this.workshop.storage);
  }

  #lineage(file: string | undefined): Lineage {
    const lineage = this.#lineages.get(file) ?? this.workshop.lineage(file, this.#reads, this.#context.report);
    this.#lineages.set(file, lineage);
    return lineage;
  }

  #fail(cause: unknown, item: PipelineItem | undefined): void {
    const error = toXmlError(cause);
    for (const diagnostic of error.diagnostics) this.#note(diagnostic, item);
    raise(this.#outcome, blamesDocument(error) ? 1 : 2);
  }

  #note(found: Diagnostic, item: PipelineItem | undefined): void {
    const { folder } = this.workshop.assignment.project;
    const diagnostic = item?.locate(found) ?? found;
    const file = diagnostic.file && isAbsolute(diagnostic.file) ? portable(diagnostic.file, folder) : diagnostic.file;
    this.#outcome.diagnostics.push({ ...diagnostic, file, step: this.#at[0].label });
  }

  #createContext(): StepContext {
    const { storage, signal, assignment } = this.workshop;
    const { dryRun, pipeline } = assignment;
    return {
      signal,
      dryRun,
      dependsOn: (url, what) => this.#reads.add(url, what),
      report: (diagnostic) => {
        if (diagnostic.severity === 'error') this.#errors++;
        this.#note(diagnostic, this.#at[1]);
      },
      reject: (item, error) => {
        signal.throwIfAborted();
        this.#fail(error, item as PipelineItem);
      },
      create: (content, properties) => {
        const defaults = { dir: '', name: pipeline, extension: 'xml', variables: {}, attachments: [] };
        return new PipelineItem(
          this.#lineage(undefined),
          checked(content),
          { ...defaults, ...properties },
          { origin: 'derived' },
        );
      },
      write: async (name, item) => {
        if (!(item instanceof PipelineItem)) throw failure('bad-step', 'write() takes a path and an item');
        this.#temporaries.push(await item.settle(storage));
        const main = checkOutputPath(name);
        const beside = item.attachments.map(
          ({ path, bytes }) => [checkOutputPath(posix.join(main, '..', path)), bytes] as const,
        );
        const content = item.chunks;
        // A stylesheet that makes only result documents has no main result to write.
        const isEmpty = beside.length > 0 && content instanceof Uint8Array && content.length === 0;
        for (const [path, chunks] of isEmpty ? beside : [[main, gzipIfNamed(main, content)] as const, ...beside]) {
          const written = dryRun
            ? { digest: await drain(chunks, () => {}, signal) }
            : await storage.stage(chunks, signal);
          this.#outcome.outputs.push({ path, ...written, step: this.#at[0].label });
        }
      },
    };
  }
}
