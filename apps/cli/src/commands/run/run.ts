import { type Diagnostic, XmlError } from '@xylem/base';
import {
  type InputResult,
  loadProject,
  type RunOptions,
  type RunSummary,
  runPipelines,
  watchPipelines,
} from '@xylem/pipeline';
import type { FileResult } from '@xylem/validate/node';
import {
  harmless,
  interruptible,
  locate,
  Progress,
  printDiagnostics,
  relativeName,
  reportError,
  stderr,
  stdout,
  usageError,
} from '../../shell/index.js';
import { Reporter } from '../validate/reporter.js';
import type { RunFlags } from './command.js';
import { keepHeapsSmall } from './heap.js';
import { overridesOf, projectPath } from './project.js';
import { describeRun } from './summary.js';

/** Time for a database step to roll back after Ctrl-C. */
const GRACE = 10_000;

export async function run(pipelines: string[], flags: RunFlags): Promise<void> {
  const { watch, jobs, force, dryRun, failFast, queueName } = flags;
  if (queueName !== undefined && flags.queue === undefined) throw usageError('--queue-name needs --queue');
  keepHeapsSmall();
  const path = projectPath(flags.config);
  const overrides = overridesOf(flags);
  const queue = flags.queue === undefined ? undefined : { url: flags.queue, name: queueName };
  let round = new Round(flags, path);
  const options: RunOptions = {
    ...{ pipelines, jobs, force, dryRun, failFast, queue },
    onDiagnostic: (diagnostic) => round.warn(diagnostic),
    onResult: (result) => round.add(result),
    onOutput: dryRun ? (output) => round.list(output) : undefined,
    onProgress: stderr.isTerminal ? (progress) => round.show(progress) : undefined,
  };
  if (!watch) {
    const project = await loadProject(path, overrides);
    await round.end(await interruptible((signal) => runPipelines(project, { ...options, signal }), GRACE));
    return;
  }
  const onRound = async (outcome: RunSummary | XmlError): Promise<void> => {
    await (outcome instanceof XmlError ? reportError(outcome) : round.end(outcome));
    stderr.write(stderr.colors.dim('Watching for changes. Ctrl-C ends it.\n'));
    round = new Round(flags, path);
  };
  await interruptible((signal) => watchPipelines(path, { ...options, overrides, signal, onRound }), GRACE);
}

/** Prints one run of the pipelines. */
class Round {
  readonly #reporter: Reporter;
  readonly #results: FileResult[] = [];
  readonly #warned = new Set<string>();
  #printed: Promise<void> = Promise.resolve();
  #progress: { pipeline: string; bar: Progress } | undefined;

  constructor(
    private readonly flags: RunFlags,
    private readonly project: string,
  ) {
    this.#reporter = new Reporter({ format: flags.format, outputFile: flags.outputFile, quiet: true });
  }

  /** Other reports have standard output to themselves. */
  get #stream(): typeof stdout {
    return this.flags.format === 'pretty' || (this.flags.outputFile ?? '-') !== '-' ? stdout : stderr;
  }

  warn(diagnostic: Diagnostic): void {
    const key = JSON.stringify(diagnostic);
    if (!this.#warned.has(key)) this.#printed = this.#printed.then(() => printDiagnostics([diagnostic]));
    this.#warned.add(key);
  }

  async add({ status, diagnostics: found, ...rest }: InputResult): Promise<void> {
    const diagnostics = found.map((diagnostic) => {
      if (!diagnostic.step) return diagnostic;
      const input = diagnostic.file === rest.file ? '' : ` of ${rest.file}`;
      return {
        ...diagnostic,
        message: `Step ${diagnostic.step.replace(/ (.*)/, ' ($1)')}${input}: ${diagnostic.message}`,
      };
    });
    const valid = status === 'done' || status === 'up-to-date';
    const result = { ...rest, status, valid, diagnostics, checked: [], failed: status === 'failed' || undefined };
    this.#results.push(result);
    await this.#printed;
    if (diagnostics.length > 0 || !valid) await this.#reporter.add(result);
  }

  list(output: string): void {
    this.#stream.write(`would write ${harmless(relativeName(output))}\n`);
  }

  show({ pipeline, done, total, written }: Parameters<NonNullable<RunOptions['onProgress']>>[0]): void {
    // A single input, however large, would keep a bar at zero.
    if (this.#progress?.pipeline !== pipeline) {
      this.#progress = {
        pipeline,
        bar: total > 2 ? new Progress(total, 'inputs') : new Progress(undefined, 'files written'),
      };
    }
    this.#progress.bar.update(total > 2 ? done : written);
  }

  async end(summary: RunSummary): Promise<void> {
    this.#progress?.bar.end();
    await this.#printed;
    this.#reporter.checkTarget(
      [this.project, ...this.#results.map(({ file }) => file)].map((name) => ({ url: locate(name) })),
    );
    await this.#reporter.end(this.#results);
    if (!this.flags.quiet) this.#stream.write(describeRun(summary, this.flags.dryRun === true, this.#stream.colors));
  }
}
