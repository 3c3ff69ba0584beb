import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { internalError } from './file-validator.js';
import type { Done, Task } from './task.js';

/** Worker threads that help with a batch. */
export class Pool {
  readonly #piscina: Piscina;
  readonly #ports: MessagePort[] = [];
  #isClosed = false;

  /** `onDone` may be called twice for a file; the first result counts. */
  constructor(
    size: number,
    batch: Pick<Task, 'trust' | 'files' | 'next'>,
    private readonly onDone: (...done: Done) => void,
  ) {
    const filename = new URL('./batch-worker.js', import.meta.url).href;
    this.#piscina = new Piscina({
      filename,
      minThreads: size,
      maxThreads: size,
      atomics: 'disabled',
      recordTiming: false,
    });
    // A worker that cannot start claims no file, and the other threads do the work.
    this.#piscina.on('error', () => {});
    for (let i = 0; i < size; i++) {
      const { port1, port2: port } = new MessageChannel();
      const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
      this.#ports.push(port1.on('message', (done: Done) => onDone(...done)));
      this.#piscina.run({ ...batch, current, port } satisfies Task, { transferList: [port] }).catch((cause) => {
        const index = Atomics.load(current, 0);
        const file = batch.files[index]?.name;
        if (this.#isClosed || file === undefined) return;
        this.collect();
        const diagnostics = internalError(cause).diagnostics.map((diagnostic) => ({ ...diagnostic, file }));
        onDone(index, { file, valid: false, diagnostics, checked: [], failed: true });
      });
    }
  }

  /** Takes in the results that have arrived, without a turn of the event loop. */
  collect(): void {
    for (const port of this.#ports) {
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port))
        this.onDone(...(got.message as Done));
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const port of this.#ports) port.close();
    await this.#piscina.destroy();
  }
}
