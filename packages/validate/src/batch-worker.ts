import { FileValidator } from './batch/file-validator.js';
import type { Done, Task } from './batch/task.js';

export default async function work({ trust, files, next, current, port }: Task): Promise<void> {
  const validator = new FileValidator(trust);
  // Claim nothing before being ready for it: the batch may be over by then.
  const first = files.findLast((file) => file !== undefined);
  if (first) await validator.prepare(first.settings);
  for (let index = Atomics.add(next, 0, 1); index < files.length; index = Atomics.add(next, 0, 1)) {
    const file = files[index];
    if (file === undefined) continue;
    Atomics.store(current, 0, index);
    const result = await validator.validate({ name: file.name, url: new URL(file.href) }, file.settings);
    port.postMessage([index, result] satisfies Done);
  }
}
