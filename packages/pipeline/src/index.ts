export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';

// Loading a project costs little; what runs pipelines is loaded when one is run.
import type { Project } from './project/project.js';
import type { QueueWorker, WorkerOptions } from './queue/worker.js';
import type { RunOptions, RunSummary } from './run/types.js';
import type { WatchOptions } from './run/watch.js';

export type { Branch, PipelineDefinition, ProjectDefinition, StepDefinition } from './definition.js';
export type { StepDiagnostic } from './engine/task.js';
export { createProject, findProject, loadProject, type Project, type ProjectOverrides } from './project/project.js';
export { planValidation, type ValidationPlan } from './project/validation.js';
export type * from './run/types.js';
export * from './step.js';
export type { QueueWorker, WatchOptions, WorkerOptions };

/** Runs what is out of date. A bad document is a result; this throws only when a pipeline cannot be run at all. */
export async function runPipelines(project: Project, options: RunOptions = {}): Promise<RunSummary> {
  return (await import('./run/run.js')).runProject(project, options, () => {});
}

/** Runs a project file's pipelines, and again after each change to what they read, until the signal aborts. */
export async function watchPipelines(path: string | URL, options: WatchOptions = {}): Promise<void> {
  return (await import('./run/watch.js')).watch(path, options);
}

/** Takes this project's tasks from a queue, until it is closed. */
export async function startWorker(project: Project, options: WorkerOptions): Promise<QueueWorker> {
  return (await import('./queue/worker.js')).openWorker(project, options);
}
