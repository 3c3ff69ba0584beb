// Each round runs on a new thread, because only there are users' step modules loaded afresh.
// Files are polled: that also works on shared storage, and however an editor saves.
import { on } from 'node:events';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { type Diagnostic, displayName, XmlError } from '@xylem/base';
import { toXmlError } from '../errors.js';
import { loadProject, type ProjectOverrides } from '../project/project.js';
import { listInputs } from './inputs.js';
import type { RunOptions, RunSummary } from './types.js';

export interface WatchOptions extends RunOptions {
  overrides?: ProjectOverrides;
  /** Called after each round. The watch goes on after an error, such as a broken stylesheet or project file. */
  onRound?(outcome: RunSummary | XmlError): void | Promise<void>;
}

const CALLBACKS = ['onDiagnostic', 'onResult', 'onOutput', 'onProgress'] as const;

export interface RoundData {
  path: string;
  options: Omit<WatchOptions, 'signal' | `on${string}`>;
  callbacks: (typeof CALLBACKS)[number][];
}

export type RoundMessage =
  | { type: (typeof CALLBACKS)[number]; value: never }
  | { type: 'read'; value: string }
  | { type: 'done'; value: RunSummary }
  | { type: 'error'; value: readonly Diagnostic[] };

const INTERVAL = 250;

export async function watch(file: string | URL, options: WatchOptions): Promise<void> {
  const path = resolve(displayName(file));
  const { signal } = options;
  const stamps = new Map<string, string>();
  const note = (read: string): void => void stamps.set(read, stamps.get(read) ?? stampOf(read));
  for (let force = options.force; !signal?.aborted; force = false) {
    // Before the round, so that a change during it starts another.
    for (const read of [path, ...stamps.keys()]) stamps.set(read, stampOf(read));
    const list = await inputLister(path, options);
    const inputs = await list();
    const outcome = await round(path, { ...options, force }, note).catch(toXmlError);
    if (signal?.aborted) return;
    await options.onRound?.(outcome);
    for (let delay = INTERVAL; !signal?.aborted; ) {
      await setTimeout(delay, undefined, { signal }).catch(() => {});
      const start = performance.now();
      if ([...stamps].some(([read, stamp]) => stampOf(read) !== stamp) || (await list()) !== inputs) break;
      delay = Math.max(INTERVAL, 10 * (performance.now() - start));
    }
  }
}

/** The result of the function changes whenever an input appears, changes or goes. */
async function inputLister(path: string, { pipelines }: WatchOptions): Promise<() => Promise<string>> {
  const project = await loadProject(path).catch(() => undefined);
  const names = Object.keys(project?.definition.pipelines ?? {}).filter(
    (name) => !pipelines?.length || pipelines.includes(name),
  );
  return async () => {
    const lists = await Promise.all(project ? names.map((name) => listInputs(project, name).catch(() => [])) : []);
    return lists.flatMap((inputs) => inputs.map((input) => `${input.path} ${stampOf(input.path)}`)).join('\n');
  };
}

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return '';
  }
}

async function round(path: string, options: WatchOptions, note: (path: string) => void): Promise<RunSummary> {
  const { pipelines, jobs, force, dryRun, failFast, queue, overrides, signal } = options;
  const callbacks = CALLBACKS.filter((name) => options[name]);
  const workerData: RoundData = {
    path,
    options: { pipelines, jobs, force, dryRun, failFast, queue, overrides },
    callbacks,
  };
  const worker = new Worker(new URL('./watch-worker.js', import.meta.url), { workerData, execArgv: [] });
  const abort = (): void => worker.postMessage('abort');
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();
  try {
    for await (const [message] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[RoundMessage]>) {
      if (message.type === 'done') return message.value;
      if (message.type === 'error') {
        for (const { file } of message.value) if (file) note(resolve(file));
        throw new XmlError('failure', message.value);
      }
      if (message.type === 'read') note(message.value);
      else await options[message.type]?.(message.value);
    }
    throw new Error('The run ended without a result');
  } finally {
    signal?.removeEventListener('abort', abort);
    await worker.terminate();
  }
}
