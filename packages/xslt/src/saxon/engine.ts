import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Engine, Fault, Host, Job, Outcome, Program, RawResult, Traits } from '../engine.js';
import type { FromWorker, ToWorker, WorkerData } from './protocol.js';

/** An idle thread ends after this long, so that a forgotten stylesheet does not hold its memory for ever. */
const IDLE_MILLISECONDS = 30_000;
/** Enough for templates that recurse some tens of thousands deep. Only the part in use takes memory. */
const STACK_MEGABYTES = 64;

interface Thread {
  worker: Worker;
  answers: MessagePort;
  answered: Int32Array;
  idle: NodeJS.Timeout;
}

interface Call {
  host: Host;
  resolve(outcome: Outcome<unknown>): void;
  reject(reason: unknown): void;
}

/** saxon-js in a thread of its own, which keeps its globals from the caller, has a deep stack and can be stopped. */
export class SaxonEngine implements Engine {
  readonly version = 'saxon-js 2.7.0';
  #thread: Thread | undefined;
  #loading: ToWorker | undefined;
  #call: Call | undefined;

  /** Starts at once, so that saxon-js loads while the caller parses. */
  constructor() {
    this.#start();
  }

  compile(program: Program, host: Host): Promise<Outcome<Uint8Array>> {
    return this.#ask({ type: 'compile', program }, host);
  }

  load(code: Uint8Array, traits: Traits): void {
    this.#loading = { type: 'load', code, traits };
    this.#thread?.worker.postMessage(this.#loading);
  }

  run(job: Job, host: Host): Promise<Outcome<RawResult>> {
    return this.#ask({ type: 'run', job }, host);
  }

  release(): void {
    const thread = this.#thread;
    if (!thread) return;
    this.#thread = undefined;
    clearTimeout(thread.idle);
    thread.answers.close();
    void thread.worker.terminate();
  }

  async #ask<T>(message: ToWorker, host: Host): Promise<Outcome<T>> {
    host.signal.throwIfAborted();
    const thread = this.#thread ?? this.#start();
    const abort = (): void => this.#fail(host.signal.reason);
    host.signal.addEventListener('abort', abort);
    thread.worker.ref();
    try {
      return (await new Promise<Outcome<unknown>>((resolve, reject) => {
        this.#call = { host, resolve, reject };
        const input = message.type === 'run' ? message.job.input : undefined;
        thread.worker.postMessage(message, input?.type === 'document' ? [input.tape.ops.buffer] : []);
      })) as Outcome<T>;
    } finally {
      this.#call = undefined;
      host.signal.removeEventListener('abort', abort);
      this.#thread?.worker.unref();
      this.#thread?.idle.refresh();
    }
  }

  #start(): Thread {
    const { port1: answers, port2 } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(new URL('./saxon-worker.js', import.meta.url), {
      workerData: { answers: port2, answered } satisfies WorkerData,
      transferList: [port2],
      // The caller's flags, such as --input-type, are for its own entry point.
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    const idle = setTimeout(() => this.#call ?? this.release(), IDLE_MILLISECONDS).unref();
    const thread = { worker, answers, answered, idle };
    const ended = (fault: Fault): void => {
      if (this.#thread !== thread) return;
      this.release();
      this.#call?.resolve({ fault });
    };
    worker.on('message', (message: FromWorker) => {
      if (this.#thread !== thread) return;
      this.#receive(thread, message).catch((error) => this.#thread === thread && this.#fail(error));
    });
    worker.on('error', (error: NodeJS.ErrnoException) => ended(crash(error)));
    worker.on('exit', () => ended({ code: 'engine-failed', message: 'The XSLT engine ended without a result' }));
    worker.unref();
    if (this.#loading) worker.postMessage(this.#loading);
    this.#thread = thread;
    return thread;
  }

  async #receive({ answers, answered }: Thread, message: FromWorker): Promise<void> {
    const call = this.#call;
    if (!call) return;
    if (message.type === 'done') call.resolve(message.outcome);
    else if (message.type === 'message') call.host.message(message.text);
    else if (message.type === 'warning') call.host.warning(message.fault);
    else {
      answers.postMessage(await call.host.read(message.request));
      Atomics.store(answered, 0, 1);
      Atomics.notify(answered, 0);
    }
  }

  #fail(reason: unknown): void {
    this.release();
    this.#call?.reject(reason);
  }
}

function crash(error: NodeJS.ErrnoException): Fault {
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? { code: 'out-of-memory', message: 'The transformation ran out of memory' }
    : { code: 'engine-failed', message: `The XSLT engine failed: ${error.message}` };
}
