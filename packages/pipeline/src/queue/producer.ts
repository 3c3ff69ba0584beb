import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue, QueueEvents } from 'bullmq';
import type { Entry, Executor, TaskResult } from '../engine/task.js';
import type { Workshop } from '../engine/workshop.js';
import { failure } from '../errors.js';
import type { QueueOptions, RunOptions } from '../run/types.js';
import { type Connection, connect, fingerprintOf, type JobData } from './connection.js';

const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  // The run removes its jobs as it goes; this is for those of a run that was killed.
  removeOnComplete: { age: 86_400 },
  removeOnFail: { age: 86_400 },
};
/** How often to look for a missed event, a lost job or the absence of workers. */
const CHECK_INTERVAL = 3000;
const CLOSE_TIMEOUT = 1000;

interface Waiter {
  resolve(result: TaskResult): void;
  reject(error: unknown): void;
  isAdded: boolean;
}

export async function openQueue(
  queue: QueueOptions,
  workshop: Workshop,
  run: string,
  options: RunOptions,
): Promise<Executor> {
  const { project, pipeline } = workshop.assignment;
  if (workshop.nodes.some(({ isInline }) => isInline)) {
    throw failure('bad-option', 'A step that is given as an object cannot go to a queue', {
      hint: 'Put it in a module.',
    });
  }
  return new QueueExecutor(
    await connect(queue),
    { project: fingerprintOf(project), pipeline, run },
    options.onDiagnostic,
  );
}

/** Workers only stage files, so a job that is run twice, after a stall or an error, still has its outputs once. */
class QueueExecutor implements Executor {
  readonly window = 128;
  readonly #queue: Queue<JobData, TaskResult>;
  readonly #events: QueueEvents;
  readonly #waiters = new Map<string, Waiter>();
  readonly #warned = new Set<string>();
  readonly #timer: NodeJS.Timeout;
  #removals: Promise<unknown> = Promise.resolve();
  #count = 0;
  #isClosed = false;

  constructor(
    private readonly server: Connection,
    private readonly data: Omit<JobData, 'entries'>,
    private readonly onDiagnostic: RunOptions['onDiagnostic'],
  ) {
    const { bullmq, name, connection, shown } = server;
    // An event carries a job's whole result.
    this.#queue = new bullmq.Queue(name, { connection, streams: { events: { maxLen: 1000 } } });
    this.#events = new bullmq.QueueEvents(name, { connection });
    const lost = (): void => this.#warn('queue-unavailable', `The connection to ${shown} is lost; waiting for it`);
    this.#queue.on('error', lost);
    this.#events.on('error', lost);
    this.#events.on('completed', ({ jobId, returnvalue }) =>
      this.#take(jobId)?.resolve(returnvalue as unknown as TaskResult),
    );
    this.#events.on('failed', ({ jobId, failedReason }) => this.#fail(jobId, failedReason));
    this.#timer = setInterval(() => this.#check().catch(() => {}), CHECK_INTERVAL);
  }

  run(entries: Entry[]): Promise<TaskResult> {
    const jobId = `${this.data.run}-${this.#count++}`;
    return new Promise((resolve, reject) => {
      const waiter = { resolve, reject, isAdded: false };
      this.#waiters.set(jobId, waiter);
      this.#events
        .waitUntilReady()
        .then(async () => {
          if (this.#isClosed) return;
          await this.#queue.add(this.data.pipeline, { ...this.data, entries }, { ...JOB_OPTIONS, jobId });
          waiter.isAdded = true;
        })
        .catch((error) => this.#fail(jobId, error.message));
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    for (const id of [...this.#waiters.keys()]) this.#fail(id, 'the run has ended');
    const closed = Promise.allSettled([this.#events.close(), this.#removals.then(() => this.#queue.close())]);
    // Without a server, neither would ever end.
    const isClosed = await Promise.race([closed, sleep(CLOSE_TIMEOUT, undefined, { ref: false })]);
    if (!isClosed) for (const each of [this.#events, this.#queue]) each.disconnect().catch(() => {});
  }

  #take(id: string): Waiter | undefined {
    const waiter = this.#waiters.get(id);
    if (this.#waiters.delete(id)) {
      const removal = this.#queue.remove(id).catch(() => {});
      this.#removals = this.#removals.then(() => removal);
    }
    return waiter;
  }

  #fail(id: string, reason: string): void {
    this.#take(id)?.reject(failure('job-failed', `The job failed on the queue: ${reason}`));
  }

  async #check(): Promise<void> {
    for (const [id, { isAdded }] of [...this.#waiters]) {
      const state = isAdded ? await this.#queue.getJobState(id) : 'waiting';
      if (state === 'unknown') this.#fail(id, 'it was removed from the server');
      const job = state === 'completed' || state === 'failed' ? await this.#queue.getJob(id) : undefined;
      if (job && state === 'completed') this.#take(id)?.resolve(job.returnvalue);
      else if (job) this.#fail(id, job.failedReason);
    }
    if (this.#waiters.size > 0 && (await this.#queue.getWorkersCount()) === 0) {
      const hint = 'Start one with: xylem worker --queue URL';
      this.#warn('no-worker', `Waiting for a worker on the queue "${this.server.name}"`, hint);
    }
  }

  #warn(code: string, message: string, hint?: string): void {
    if (!this.#warned.has(code) && !this.#isClosed) this.onDiagnostic?.({ severity: 'warning', code, message, hint });
    this.#warned.add(code);
  }
}
