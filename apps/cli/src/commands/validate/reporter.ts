import { version } from 'xylem:generated';
import { type BatchFile, type FileResult, formatReport, type ReportOptions, summarize } from '@xylem/validate/node';
import picocolors from 'picocolors';
import {
  type Display,
  formatDiagnostics,
  locate,
  printDiagnostics,
  raiseExitCode,
  relativeName,
  stderr,
  stdout,
  usageError,
  writeOutput,
} from '../../shell/index.js';
import type { ValidateFlags } from './command.js';
import { closingLine, ruleTable } from './summary.js';

/** Prints a run's results and sets its exit code. Formats made of lines appear file by file, the others at the end. */
export class Reporter {
  readonly #target: string | undefined;
  readonly #display: Display;
  readonly #options: ReportOptions;
  /** The report so far, when it goes to a file. */
  readonly #parts: string[] = [];

  constructor(private readonly flags: ValidateFlags) {
    this.#target = flags.outputFile === '-' ? undefined : flags.outputFile;
    this.#display = this.#target ? { colors: picocolors.createColors(false), columns: 120 } : stdout;
    // CI services name files from the root of the repository, wherever the job runs.
    const root = process.env.GITHUB_WORKSPACE ?? process.env.CI_PROJECT_DIR;
    const folder = root && relativeName(process.cwd(), root);
    this.#options = { version, folder: folder?.startsWith('..') ? undefined : folder };
  }

  get #isLineByLine(): boolean {
    return ['pretty', 'concise', 'github'].includes(this.flags.format);
  }

  /** Refuses to put the report in the place of something that was given to be read. */
  checkTarget(inputs: Pick<BatchFile, 'url' | 'settings'>[]): void {
    if (!this.#target) return;
    const schemas = new Set(inputs.flatMap(({ settings }) => settings?.schemas ?? []));
    const named = [...schemas, ...(this.flags.schema ?? []), ...(this.flags.catalog ?? [])].map(
      (name) => locate(name).href,
    );
    if ([...named, ...inputs.map(({ url }) => url.href)].includes(locate(this.#target).href)) {
      const hint = `Write it elsewhere, or leave it out of the inputs with "!${this.#target}".`;
      throw usageError(`The report would replace ${this.#target}, which is an input`, hint);
    }
  }

  async add(result: FileResult): Promise<void> {
    const { format } = this.flags;
    raiseExitCode(result.failed ? 2 : result.valid ? 0 : 1);
    // SVRL has no place for what other schemas, or the parser, found.
    if (result.failed || (format === 'svrl' && !result.valid && (result.checked.length > 2 || !result.svrl?.length))) {
      await printDiagnostics(result.diagnostics);
    }
    if (!this.#isLineByLine || (result.failed && !this.#target && format !== 'github')) return;
    this.#write(
      format === 'pretty'
        ? await formatDiagnostics(result.diagnostics, this.#display)
        : formatReport(format, [result], this.#options),
    );
  }

  async end(results: FileResult[]): Promise<void> {
    const { format, maxWarnings = Number.POSITIVE_INFINITY, quiet } = this.flags;
    const summary = summarize(results);
    const hasTooManyWarnings = summary.warnings > maxWarnings;
    if (hasTooManyWarnings) raiseExitCode(1);
    const closing = ({ colors }: Display): string =>
      (this.flags.summary ? ruleTable(summary, colors) : '') + (quiet ? '' : closingLine(summary, results, colors));

    if (format === 'pretty') this.#write(closing(this.#display));
    else if (!this.#isLineByLine) this.#write(formatReport(format, results, this.#options));
    if (this.#target) await writeOutput(this.#target, this.#parts);
    // Other reports stay as their readers expect them. JSON has the counts in it.
    if (this.#target || (format !== 'pretty' && (format !== 'json' || this.flags.summary)))
      stderr.write(closing(stderr));
    if (hasTooManyWarnings)
      stderr.write(`There are more warnings (${summary.warnings}) than --max-warnings ${maxWarnings} allows.\n`);
  }

  #write(text: string): void {
    if (this.#target) {
      this.#parts.push(text);
      return;
    }
    try {
      if (!stdout.isClosed) stdout.write(text);
    } catch (error) {
      if (!stdout.isClosed) throw error;
    }
    // With its reader gone, the run goes on only as long as the exit code could still turn from a pass to a failure.
    if (stdout.isClosed && process.exitCode) throw usageError('Standard output is closed');
  }
}
