// The thread in which saxon-js compiles and runs one stylesheet.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Outcome, ReadRequest } from './engine.js';
import { toFault } from './saxon/faults.js';
import { compileWithXslt3, redirectConsole, redirectFiles } from './saxon/hooks.js';
import type { FromWorker, ToWorker, WorkerData } from './saxon/protocol.js';
import { Runner } from './saxon/runner.js';
import type { Tape } from './tape.js';

const port = parentPort as MessagePort;
const { answers, answered } = workerData as WorkerData;
const send = (message: FromWorker): void => port.postMessage(message);
const message = (text: string): void => send({ type: 'message', text });

function read(request: ReadRequest): Tape | string | undefined {
  Atomics.store(answered, 0, 0);
  send({ type: 'read', request });
  Atomics.wait(answered, 0, 0);
  return receiveMessageOnPort(answers)?.message;
}

async function finish(work: () => unknown): Promise<void> {
  let outcome: Outcome<unknown>;
  try {
    outcome = { value: await work() };
  } catch (error) {
    outcome = { fault: toFault(error) };
  }
  send({ type: 'done', outcome });
}

let runner: Runner;

port.on('message', (request: ToWorker) => {
  if (request.type === 'compile') {
    redirectFiles({ text: (url) => read({ as: 'text', url, encoding: undefined }) as string | undefined });
    const warn = (text: string): void => send({ type: 'warning', fault: toFault(text) });
    void finish(async () => new TextEncoder().encode(await compileWithXslt3(request.program.modules, warn)));
  } else if (request.type === 'load') {
    redirectConsole(message);
    runner = new Runner(new TextDecoder().decode(request.code), request.traits, { read, message });
  } else {
    void finish(() => runner.run(request.job));
  }
});
