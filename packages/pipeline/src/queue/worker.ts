import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Diagnostic } from '@xylem/base';
import { buildGraph } from '../engine/graph.js';
import { foldersOf, homeOf } from '../engine/storage.js';
import type { Entry, TaskResult } from '../engine/task.js';
import { messageOf } from '../errors.js';
import type { Project } from '../project/project.js';
import { listInputs } from '../run/inputs.js';
import { PoolExecutor } from '../run/pool.js';
import { choosePipelines } from '../run/run.js';
import type { QueueOptions } from '../run/types.js';
import { connect, fingerprintOf, type JobData } from './connection.js';

export interface WorkerOptions {
  queue: QueueOptions;
  /** How many tasks to run at a time, each on a thread. Default: one for each core. */
  jobs?: number;
  /** Milliseconds of silence after which BullMQ gives a worker's tasks to another. Default 30,000. */
  stallTimeout?: number;
  /** Told of jobs that were refused or failed, and of a lost connection. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export interface QueueWorker {
  /** Takes no more tasks, and ends once those under way are done. */
  close(): Promise<void>;
}

/** The threads for one run of a pipeline. The next run gets new ones, and so sees changed stylesheets and modules. */
interface Session {
  pool: PoolExecutor;
  staging: string;
  inputs: Promise<Set<string>>;
}

const SWEEP_INTERVAL = 2000;

export async function openWorker(project: Project, options: WorkerOptions): Promise<QueueWorker> {
  const { jobs = availableParallelism(), stallTimeout = 30_000, onDiagnostic } = options;
  const pipelines = choosePipelines(project);
  for (const pipeline of pipelines) await buildGraph(project, pipeline);
  const { bullmq, name, connection, shown } = await connect(options.queue);
  const fingerprint = fingerprintOf(project);
  const sessions = new Map<string, Session>();
  const refuse = (reason: string): Error => new bullmq.UnrecoverableError(`A worker refused it, because ${reason}`);

  const perform = async ({ project: madeFrom, pipeline, run, entries }: JobData): Promise<TaskResult> => {
    if (madeFrom !== fingerprint || !pipelines.includes(pipeline) || !/^[\da-f-]{36}$/.test(run)) {
      throw refuse('it was made from a different project file, different flags or another version of Xylem');
    }
    const folders = foldersOf(homeOf(project, pipeline), run);
    if (!existsSync(folders.staging))
      throw refuse("its run has ended, or the project's folder is not on shared storage");
    const session = sessions.get(run) ?? {
      pool: new PoolExecutor({ project, pipeline, folders, dryRun: false }, jobs),
      staging: folders.staging,
      inputs: listInputs(project, pipeline).then((inputs) => new Set(inputs.map(({ item }) => item.file))),
    };
    sessions.set(run, session);
    const inputs = await session.inputs;
    const isOwn = ([, { file, blob = '' }]: Entry): boolean =>
      (file === undefined || inputs.has(file)) && /^[\da-f]*$/.test(blob);
    if (!entries.every(isOwn)) throw refuse('it names a file that is not an input of the pipeline');
    return session.pool.run(entries);
  };

  const worker = new bullmq.Worker<JobData, TaskResult>(name, (job) => perform(Object(job.data)), {
    connection,
    concurrency: jobs,
    lockDuration: stallTimeout,
    stalledInterval: stallTimeout,
    maxStalledCount: 3,
  });
  let lastMessage: string | undefined;
  const warn = (code: string, message: string): void => {
    if (message !== lastMessage) onDiagnostic?.({ severity: 'warning', code, message });
    lastMessage = message;
  };
  worker.on('failed', (_, error) => warn('job-failed', `A job failed: ${messageOf(error)}`));
  worker.on('error', (error) => warn('queue-unavailable', `${shown}: ${messageOf(error) || 'the connection is lost'}`));
  const sweeper = setInterval(() => {
    for (const [run, { pool, staging }] of sessions)
      if (!existsSync(staging) && sessions.delete(run)) void pool.close();
  }, SWEEP_INTERVAL);
  await worker.waitUntilReady();
  return {
    async close() {
      await worker.close();
      clearInterval(sweeper);
      await Promise.all([...sessions.values()].map(({ pool }) => pool.close()));
    },
  };
}
