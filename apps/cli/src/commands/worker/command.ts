import type { Command } from 'commander';
import { addExamples, addReadingFlags, integer, type ReadingFlags } from '../../shell/index.js';

export interface WorkerFlags extends ReadingFlags {
  config?: string;
  queue: string;
  queueName?: string;
  jobs?: number;
  stallTimeout?: number;
}

export default function define(command: Command): void {
  command
    .summary('do the work that `xylem run --queue` hands out')
    .description(
      'Takes tasks from a Redis queue until it is stopped. It needs the same project file and reading flags as the ' +
        "run, and the project's folder on shared storage.",
    )
    .requiredOption('--queue <url>', 'the Redis server, such as redis://localhost:6379')
    .option('--queue-name <name>', 'default: xylem')
    .option('-c, --config <file>', 'the project file; default: xylem.yaml in this folder or above it')
    .option('-j, --jobs <n>', 'how many tasks to run at a time; default: one for each core', integer(1))
    .option('--stall-timeout <seconds>', "when a silent worker's tasks go to another; default: 30", integer(1));
  addReadingFlags(command);
  addExamples(command, [['xylem worker --queue redis://queue.internal:6379', 'Serve the project in this folder']]);
  command.action(async (flags: WorkerFlags) => (await import('./run.js')).run(flags));
}
