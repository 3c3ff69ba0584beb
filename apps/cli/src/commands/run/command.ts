import type { ReportFormat } from '@xylem/validate/node';
import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, integer, type ReadingFlags } from '../../shell/index.js';

export interface RunFlags extends ReadingFlags {
  config?: string;
  watch?: boolean;
  dryRun?: boolean;
  force?: boolean;
  failFast?: boolean;
  jobs?: number;
  queue?: string;
  queueName?: string;
  format: Exclude<ReportFormat, 'svrl'> | 'pretty';
  outputFile?: string;
  quiet?: boolean;
}

const FORMATS: RunFlags['format'][] = ['pretty', 'concise', 'json', 'junit', 'sarif', 'github', 'gitlab'];

export default function define(command: Command): void {
  command
    .summary('run the pipelines of a project file')
    .description('Runs the pipelines of xylem.yaml, skipping the inputs whose outputs are up to date.')
    .argument('[pipeline...]', 'the pipelines to run, in this order; default: all')
    .option('-c, --config <file>', 'the project file; default: xylem.yaml in this folder or above it')
    .option('-w, --watch', 'run again whenever something that the pipelines read changes')
    .option('-n, --dry-run', 'list the files that would be written, and write nothing')
    .option('--force', 'run everything, up to date or not')
    .option('--fail-fast', 'stop at the first document that fails')
    .optionsGroup('Large batches:')
    .option('-j, --jobs <n>', 'how many threads run steps; default: one for each core, up to 4', integer(1))
    .option('--queue <url>', 'hand the work to `xylem worker` processes, through this Redis server')
    .option('--queue-name <name>', 'default: xylem')
    .optionsGroup('Report:')
    .addOption(new Option('-f, --format <name>', 'the form of the report').choices(FORMATS).default('pretty'))
    .option('-o, --output-file <file>', 'write the report to a file')
    .option('-q, --quiet', 'leave out the counts and times');
  addReadingFlags(command);
  addExamples(command, [
    ['xylem run', 'Every pipeline of xylem.yaml'],
    ['xylem run invoices --watch', 'One pipeline, again after each change'],
    ['xylem run --format junit -o report.xml', 'A report for CI'],
    ['xylem run --queue redis://queue.internal:6379', 'On the machines that run `xylem worker`'],
  ]);
  command.action(async (pipelines: string[], flags: RunFlags) => (await import('./run.js')).run(pipelines, flags));
}
