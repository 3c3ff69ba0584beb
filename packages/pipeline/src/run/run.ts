import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { nearest, type XmlError } from '@xylem/base';
import { relativeName } from '@xylem/validate/inputs';
import { digest, digestFile } from '../digest.js';
import { pathOfDependency } from '../engine/dependencies.js';
import { buildGraph, pipelineOf, type StepNode } from '../engine/graph.js';
import { homeOf, STATE_FOLDER } from '../engine/storage.js';
import type { Fact } from '../engine/task.js';
import { Workshop } from '../engine/workshop.js';
import { failure, toXmlError } from '../errors.js';
import type { Project } from '../project/project.js';
import { Claims } from './claims.js';
import { Committer } from './committer.js';
import { Coordinator } from './coordinator.js';
import { enterHome } from './home.js';
import { type Input, listCatalogs, listInputs, outputFolderOf } from './inputs.js';
import { Journal } from './journal.js';
import { Ledger } from './ledger.js';
import { OutputFolder } from './output-folder.js';
import type { InputResult, PipelineSummary, RunOptions, RunSummary } from './types.js';

/** What the pipelines of one run share. */
interface Shared {
  project: Project;
  options: RunOptions;
  claims: Claims;
  sources: Set<string>;
  /** Told of each file that the outputs depend on, beside the inputs. */
  onRead(path: string): void;
}

const isFailure = ({ status }: InputResult): boolean => status === 'invalid' || status === 'failed';

export function choosePipelines({ definition, file }: Project, wanted: readonly string[] = []): string[] {
  const known = Object.keys(definition.pipelines ?? {});
  if (known.length === 0) throw failure('bad-project', 'The project has no pipelines', { file });
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return wanted.length > 0 ? [...new Set(wanted)] : known;
  const similar = nearest(unknown, known);
  const hint = similar ? `Did you mean "${similar}"?` : `The pipelines are ${known.join(', ')}.`;
  throw failure('bad-option', `There is no pipeline named "${unknown}"`, { file, hint });
}

export async function runProject(project: Project, options: RunOptions, onRead: Shared['onRead']): Promise<RunSummary> {
  const { jobs = 1, dryRun, failFast, signal } = options;
  if (!Number.isInteger(jobs) || jobs < 1) throw failure('bad-option', 'jobs must be a whole number, 1 or more');
  const shared = { project, options, claims: new Claims(), sources: new Set<string>(), onRead };
  const summary: RunSummary = { ok: true, pipelines: [] };
  try {
    const graphs = new Map<string, StepNode[]>();
    for (const name of choosePipelines(project, options.pipelines)) graphs.set(name, await buildGraph(project, name));
    for (const [name, nodes] of graphs) {
      const inputs = await listInputs(project, name).catch((error: XmlError) => {
        // They may be what an earlier pipeline would have written.
        if (!dryRun || error.code !== 'no-input' || !summary.pipelines.some(({ written }) => written > 0)) throw error;
        options.onDiagnostic?.({ ...error.diagnostics[0], severity: 'warning' });
      });
      if (!inputs) continue;
      const done = await runPipeline(name, nodes, inputs, shared);
      summary.pipelines.push(done);
      summary.ok &&= !done.results.some(isFailure);
      if (failFast && !summary.ok) break;
    }
    return summary;
  } catch (error) {
    signal?.throwIfAborted();
    throw toXmlError(error);
  }
}

async function runPipeline(
  pipeline: string,
  nodes: StepNode[],
  inputs: Input[],
  shared: Shared,
): Promise<PipelineSummary> {
  const { project, options, claims, sources, onRead } = shared;
  const { dryRun = false, failFast = false, force } = options;
  const start = performance.now();
  const outDir = outputFolderOf(project, pipeline);
  const summary: PipelineSummary = {
    pipeline,
    outDir: relativeName(outDir),
    results: [],
    written: 0,
    steps: [],
    milliseconds: 0,
  };
  const total = inputs.length + nodes.filter(({ step }) => step.gather || step.produce).length;
  const progress = (): void =>
    options.onProgress?.({ pipeline, done: summary.results.length, total, written: summary.written });
  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  signal.throwIfAborted();

  const homePath = homeOf(project, pipeline);
  const folder = new OutputFolder(
    outDir,
    join(project.folder, STATE_FOLDER),
    join(homePath, 'transit'),
    claims,
    sources,
  );
  const read = (path: string): void => {
    onRead(path);
    if (existsSync(path)) folder.protect(path);
  };
  const known = new Set<string>();
  const onDependencies = (facts: Fact[]): void => {
    for (const [name] of facts) {
      if (known.has(name)) continue;
      known.add(name);
      const path = pathOfDependency(name.replace(/^exists:/, ''), project.folder);
      if (path) read(path);
    }
  };
  const catalogs = listCatalogs(project);
  for (const path of [...catalogs, ...(project.file ? [project.file] : [])]) read(path);
  for (const { path } of inputs) folder.protect(resolve(path));

  const home = enterHome(homePath, pipeline, dryRun);
  let journal: Journal | undefined;
  let workshop: Workshop | undefined;
  let coordinator: Coordinator | undefined;
  // Threads and queues do not see the signal; their tasks end when they are closed.
  const close = (): Promise<void> | undefined => coordinator?.close();
  signal.addEventListener('abort', close);
  try {
    if (!dryRun) folder.sweep();
    journal = await Journal.open(join(homePath, 'state'), dryRun);
    workshop = new Workshop({ project, pipeline, folders: home.folders, dryRun }, nodes, signal, options.onDiagnostic);
    // Nothing can tell whether a step that was given as an object still does the same.
    const hooks = { signal, force: force || nodes.some(({ isInline }) => isInline), onDependencies };
    const ledger = new Ledger(journal, workshop.storage, { project: project.folder, output: outDir }, hooks);
    const onOutput = (path: string): void => {
      summary.written++;
      options.onOutput?.(path);
      progress();
    };
    const committer = new Committer(workshop, folder, ledger, { failFast, onDependencies, onOutput });
    summary.steps = committer.times;
    const onResult = async (result: InputResult): Promise<void> => {
      summary.results.push(result);
      await options.onResult?.(result);
      progress();
      if (failFast && isFailure(result)) stop.abort();
    };
    const identity = identityOf(project, pipeline, catalogs);
    coordinator = new Coordinator({ workshop, ledger, committer, identity, run: home.run, options, onResult });
    await coordinator.run(inputs);
    signal.throwIfAborted();
    if (!dryRun) ledger.collectGarbage();
  } catch (error) {
    if (!stop.signal.aborted || options.signal?.aborted) throw error;
  } finally {
    stop.abort();
    await close();
    signal.removeEventListener('abort', close);
    if (workshop) onDependencies(workshop.dependencies.facts);
    await workshop?.release();
    journal?.close();
    home.leave();
  }
  return { ...summary, milliseconds: performance.now() - start };
}

export function ownVersion(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** Leaves out the inputs and the other pipelines, so that a change to those makes nothing here out of date. */
function identityOf(project: Project, pipeline: string, catalogs: string[]): string {
  const { pipelines: _, validate: __, ...settings } = project.definition;
  const { input: ___, ...own } = pipelineOf(project, pipeline);
  const steps = JSON.stringify(own, (key, value) => (key === 'use' && value?.step ? 'inline' : value));
  return digest(JSON.stringify([ownVersion(), pipeline, settings, steps, catalogs.map(digestFile)]));
}
