// What one thread keeps from task to task: the steps, set up once, and what setting them up has read.
import { resolve } from 'node:path';
import { type Diagnostic, file, NameTable, type Resolver, XmlError } from '@xylem/base';
import { locate, Trust } from '@xylem/validate/inputs';
import { errorAt, listOf, type Project } from '../project/project.js';
import type { SetupContext } from '../step.js';
import { Dependencies } from './dependencies.js';
import { pipelineOf, type StepNode } from './graph.js';
import type { Lineage } from './item.js';
import { type Folders, Storage } from './storage.js';

/** All that a thread needs to know of a run. */
export interface Assignment {
  project: Project;
  pipeline: string;
  folders: Folders;
  dryRun: boolean;
}

const MAX_SHARED_NAMES = 50_000;

export class Workshop {
  readonly storage: Storage;
  /** Of every output. */
  readonly dependencies: Dependencies;
  readonly #trust: Trust;
  readonly #states = new Map<StepNode, Promise<unknown>>();
  readonly #sharedResolvers = new Map<Resolver, Resolver>();
  #nameTable = new NameTable();

  constructor(
    readonly assignment: Assignment,
    readonly nodes: readonly StepNode[],
    readonly signal: AbortSignal,
    private readonly onDiagnostic?: (diagnostic: Diagnostic) => void,
  ) {
    const { folder, definition } = assignment.project;
    const { catalogs, allowRead, allowNet } = definition;
    this.storage = new Storage(assignment.folders, assignment.dryRun);
    this.dependencies = new Dependencies(folder);
    this.#trust = new Trust({ cwd: folder, catalogs: listOf(catalogs), allowRead: listOf(allowRead), allowNet });
  }

  /** Throws, at the step's line, if it cannot be set up. */
  state(node: StepNode): Promise<unknown> {
    let state = this.#states.get(node);
    if (!state) {
      state = this.#setUp(node).catch((error) => {
        this.signal.throwIfAborted();
        throw errorAt(this.assignment.project, node.path, error);
      });
      this.#states.set(node, state);
    }
    return state;
  }

  /** Without an input, the items are named after the pipeline, as if they were in the project's folder. */
  lineage(input: string | undefined, reads: Dependencies, onDiagnostic: Lineage['onDiagnostic']): Lineage {
    const { project, pipeline } = this.assignment;
    const url =
      input === undefined ? file(resolve(project.folder, nameWithoutInput(pipeline))) : locate(input, project.folder);
    if (this.#nameTable.size > MAX_SHARED_NAMES) this.#nameTable = new NameTable();
    const resolver = reads.recording(this.#trust.forDocument(url));
    return {
      file: input,
      url,
      options: { baseUrl: url.href, resolver, limits: project.definition.limits },
      encoding: pipelineOf(project, pipeline).encoding,
      nameTable: this.#nameTable,
      signal: this.signal,
      onDiagnostic,
    };
  }

  /** Frees what the steps hold. They are set up again if they are needed. */
  async release(which: (node: StepNode) => boolean = () => true): Promise<void> {
    const states = [...this.#states].filter(([node]) => which(node));
    for (const [node] of states) this.#states.delete(node);
    await Promise.allSettled(states.map(async ([{ step }, state]) => step.close?.(await state)));
  }

  async #setUp({ step, options, module }: StepNode): Promise<unknown> {
    const { project, dryRun } = this.assignment;
    const { dependencies } = this;
    const errors: Diagnostic[] = [];
    if (module) dependencies.addModule(module);
    const context: SetupContext = {
      dependsOn: (url, what) => dependencies.add(url, what),
      report: (diagnostic) =>
        diagnostic.severity === 'error' ? errors.push(diagnostic) : this.onDiagnostic?.(diagnostic),
      signal: this.signal,
      dryRun,
      locate: (path) => locate(path, project.folder),
      resolver: dependencies.recording(this.#trust.forSchemas),
      sharedResolver: (item) => {
        const rights = this.#trust.forDocument(new URL(item.options.baseUrl));
        const resolver = this.#sharedResolvers.get(rights) ?? dependencies.recording(rights);
        this.#sharedResolvers.set(rights, resolver);
        return resolver;
      },
      environment(name) {
        dependencies.addName(`env:${name}`);
        return process.env[name];
      },
      namespaces: project.definition.namespaces ?? {},
      limits: project.definition.limits,
    };
    const state = step.setup ? await step.setup(options, context) : options;
    if (errors.length > 0) throw new XmlError('failure', errors);
    return state;
  }
}

/** Stands for the file in reports about documents that no input file gave. */
export const nameWithoutInput = (pipeline: string): string => `<${pipeline.replace(/[\\/]/g, '_')}>`;
