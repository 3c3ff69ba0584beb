// One round of a watch.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { toXmlError } from './errors.js';
import { loadProject } from './project/project.js';
import { runProject } from './run/run.js';
import type { RoundData, RoundMessage } from './run/watch.js';

const port = parentPort as MessagePort;
const { path, options, callbacks } = workerData as RoundData;
const sender = (type: RoundMessage['type']) => (value: unknown) => port.postMessage({ type, value });
const controller = new AbortController();
port.on('message', () => controller.abort());

const hooks = { ...Object.fromEntries(callbacks.map((name) => [name, sender(name)])), signal: controller.signal };
loadProject(path, options.overrides)
  .then((project) => runProject(project, { ...options, ...hooks }, sender('read')))
  .then(sender('done'), (error) => sender('error')(toXmlError(error).diagnostics));
