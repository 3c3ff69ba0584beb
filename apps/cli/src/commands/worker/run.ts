import { once } from 'node:events';
import { loadProject, startWorker } from '@xylem/pipeline';
import { harmless, interruptible, printDiagnostics, relativeName, stderr } from '../../shell/index.js';
import { keepHeapsSmall } from '../run/heap.js';
import { overridesOf, projectPath } from '../run/project.js';
import type { WorkerFlags } from './command.js';

/** Time to finish the tasks under way. Those that take longer go to another worker. */
const GRACE = 30_000;

export async function run(flags: WorkerFlags): Promise<void> {
  keepHeapsSmall();
  const project = await loadProject(projectPath(flags.config), overridesOf(flags));
  const worker = await startWorker(project, {
    queue: { url: flags.queue, name: flags.queueName },
    jobs: flags.jobs,
    stallTimeout: flags.stallTimeout && flags.stallTimeout * 1000,
    onDiagnostic: (diagnostic) => void printDiagnostics([diagnostic]),
  });
  await interruptible(async (signal) => {
    stderr.write(`Ready for tasks of ${harmless(relativeName(project.file as string))}. Ctrl-C ends it.\n`);
    await once(signal, 'abort');
    await worker.close();
  }, GRACE);
}
