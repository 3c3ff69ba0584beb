// A pipeline's steps as nodes that point at their successors, so that work can be taken up at any of them.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { displayName, file } from '@xylem/base';
import type { PipelineDefinition, StepDefinition, StepOptions } from '../definition.js';
import { failure, messageOf } from '../errors.js';
import type { Path } from '../project/check.js';
import { errorAt, type Project } from '../project/project.js';
import type { Step } from '../step.js';

export interface StepNode {
  /** Its index in the graph. */
  readonly id: number;
  /** Such as `2 transform`, or `3.1.2 write` for the second step of the first branch of step 3. */
  readonly label: string;
  readonly path: Path;
  readonly step: Step<unknown, unknown>;
  readonly options: unknown;
  /** The file of a user's step. */
  readonly module?: string;
  readonly isInline?: boolean;
  next?: StepNode;
  /** For the test of a branch: where the documents go that fail it. */
  otherwise?: StepNode;
}

type Loaded = Pick<StepNode, 'step' | 'options' | 'module' | 'isInline'>;
type Link = (node: StepNode) => void;

const BUILT_IN: Record<Exclude<keyof StepOptions, 'use'>, () => Promise<Step<never, unknown>>> = {
  xinclude: async () => (await import('../steps/xinclude.js')).xinclude,
  validate: async () => (await import('../steps/validate.js')).validate,
  transform: async () => (await import('../steps/transform.js')).transform,
  split: async () => (await import('../steps/split.js')).split,
  filter: async () => (await import('../steps/select.js')).filter,
  variables: async () => (await import('../steps/select.js')).variables,
  edit: async () => (await import('../steps/edit.js')).edit,
  merge: async () => (await import('../steps/merge.js')).merge,
  format: async () => (await import('../steps/format.js')).format,
  convert: async () => (await import('../steps/convert.js')).convert,
  table: async () => (await import('../steps/table.js')).table,
  dbExport: async () => (await import('../steps/database.js')).dbExport,
  dbImport: async () => (await import('../steps/database.js')).dbImport,
  write: async () => (await import('../steps/write.js')).write,
};

const METHODS = ['process', 'split', 'gather', 'produce'] as const;

export function pipelineOf({ definition }: Project, name: string): PipelineDefinition {
  return (definition.pipelines as Record<string, PipelineDefinition>)[name];
}

/** In the order written, in which every node comes before its successors. */
export async function buildGraph(project: Project, pipeline: string): Promise<StepNode[]> {
  const nodes: StepNode[] = [];
  const add = async (name: string, options: unknown, label: string, path: Path, links: Link[]): Promise<StepNode> => {
    const loaded = await load(name, options, project).catch((error) => Promise.reject(errorAt(project, path, error)));
    const node: StepNode = { id: nodes.length, label, path, ...loaded };
    nodes.push(node);
    for (const link of links) link(node);
    return node;
  };
  const linkTo = (node: StepNode, key: 'next' | 'otherwise'): Link[] => [(to) => Object.assign(node, { [key]: to })];

  /** Takes the links that wait for a node, and returns those that wait after these steps. */
  const addAll = async (steps: StepDefinition[], prefix: string, outer: Path, waiting: Link[]): Promise<Link[]> => {
    let links = waiting;
    for (const [i, step] of steps.entries()) {
      const path = [...outer, 'steps', i];
      if (typeof step === 'string' || !('branch' in step)) {
        const [name, options] = typeof step === 'string' ? [step] : Object.entries(step)[0];
        links = linkTo(await add(name, options, `${prefix}${i + 1} ${name}`, path, links), 'next');
        continue;
      }
      const ends: Link[] = [];
      for (const [j, { when, steps: inner }] of step.branch.entries()) {
        const [number, at] = [`${prefix}${i + 1}.${j + 1}`, [...path, 'branch', j]];
        if (when === undefined && j < step.branch.length - 1) {
          throw errorAt(project, at, failure('bad-project', 'Only the last branch may be without "when"'));
        }
        const test = await add('filter', when ?? 'true()', `${number} branch`, at, links);
        ends.push(...(await addAll(inner, `${number}.`, at, linkTo(test, 'next'))));
        links = linkTo(test, 'otherwise');
      }
      links = [...ends, ...links];
    }
    return links;
  };

  const { steps, input } = pipelineOf(project, pipeline);
  await addAll(steps, '', ['pipelines', pipeline], []);
  const misplaced = nodes.find(({ step, id }) => step.produce && (id > 0 || input !== undefined));
  if (misplaced) {
    const message = 'This step makes its own documents, so it must come first, in a pipeline without "input"';
    throw errorAt(project, misplaced.path, failure('bad-project', message));
  }
  if (nodes.length === 0 || (input === undefined && !nodes[0].step.produce)) {
    const message = `The pipeline "${pipeline}" has no ${nodes.length === 0 ? 'step' : '"input"'}`;
    throw errorAt(project, ['pipelines', pipeline, 'input'], failure('bad-project', message));
  }
  return nodes;
}

async function load(name: string, options: unknown, { folder }: Project): Promise<Loaded> {
  if (name !== 'use') return { step: (await BUILT_IN[name as keyof typeof BUILT_IN]()) as StepNode['step'], options };
  const use = (typeof options === 'string' ? { module: options } : options) as Partial<Loaded>;
  const module = use.module && findModule(use.module, folder);
  const step = module ? await importStep(module) : use.step;
  if (METHODS.filter((method) => typeof step?.[method] === 'function').length !== 1) {
    const subject = module ? `The default export of "${use.module}"` : 'A step';
    throw failure('bad-step', `${subject} must be an object with exactly one of the methods ${METHODS.join(', ')}`);
  }
  return { step: step as StepNode['step'], options: use.options ?? {}, module, isInline: !module };
}

function findModule(name: string, folder: string): string {
  const path = resolve(folder, displayName(name));
  try {
    return existsSync(path) ? path : createRequire(join(folder, 'xylem.yaml')).resolve(name);
  } catch {
    throw failure('file-not-found', `The module "${name}" is neither a file nor an installed package`);
  }
}

async function importStep(path: string): Promise<StepNode['step'] | undefined> {
  try {
    return (await import(file(path).href)).default;
  } catch (cause) {
    throw failure('bad-step', `The module cannot be loaded: ${messageOf(cause)}`, { file: path });
  }
}
