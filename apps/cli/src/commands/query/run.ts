import { existsSync } from 'node:fs';
import type { Diagnostic } from '@xylem/base';
import { type Document, loadHtml, loadXml } from '@xylem/dom';
import {
  forEachInput,
  harmless,
  type Input,
  openInputs,
  printDiagnostics,
  refuseOverwrite,
  stdout,
  usageError,
  writeOutput,
} from '../../shell/index.js';
import type { QueryFlags } from './command.js';
import { printItem } from './print.js';
import { Query } from './query.js';

const BATCH_LENGTH = 2 ** 16;

export async function run(expression: string, patterns: string[], flags: QueryFlags): Promise<void> {
  if (/\.xml(\.gz)?$/i.test(expression) && existsSync(expression)) {
    throw usageError(`"${expression}" is a file, not an expression`, 'The expression comes first, then the inputs.');
  }
  const query = new Query(expression, flags);
  const inputs = await openInputs(patterns, flags, flags.html ? { extensions: ['.html', '.htm'] } : undefined);
  refuseOverwrite(flags.outputFile, inputs);
  const output = new Output(flags);
  const dtdCache = new Map<string, unknown>();
  let finished = 0;

  await forEachInput(inputs, async (input) => {
    const warnings: Diagnostic[] = [];
    const document = await load(input, flags, dtdCache, warnings);
    const { resolver, limits } = input.options;
    const { items, warning } = query.run(document, { resolver, limits });
    await printDiagnostics(warning ? [...warnings, warning] : warnings);
    for (const item of items) output.add(printItem(item, input.name, flags));
    output.flush();
    finished++;
  });
  await output.end(finished === inputs.length);
}

function load(
  { source, options }: Input,
  flags: QueryFlags,
  dtdCache: Map<string, unknown>,
  warnings: Diagnostic[],
): Promise<Document> {
  if (flags.html) return loadHtml(source, options);
  return loadXml(source, {
    ...options,
    dtdCache,
    xinclude: flags.xinclude,
    onDiagnostic: (warning) => warnings.push(warning),
  });
}

/** Lines, or a JSON array. Standard output gets them as they come, and a file only when they are complete. */
class Output {
  readonly #kept: string[] | undefined;
  #batch = '';
  #count = 0;

  constructor(private readonly flags: QueryFlags) {
    if (flags.outputFile !== undefined && flags.outputFile !== '-') this.#kept = [];
  }

  add(text: string): void {
    this.#batch += this.flags.json ? `${this.#count === 0 ? '[' : ','}\n  ${text}` : `${text}\n`;
    this.#count++;
    if (this.#batch.length >= BATCH_LENGTH) this.flush();
  }

  flush(): void {
    if (this.#kept) this.#kept.push(this.#batch);
    else stdout.write(stdout.isTerminal ? this.#batch.replace(/[^\t\n]+/g, harmless) : this.#batch);
    this.#batch = '';
  }

  async end(isComplete: boolean): Promise<void> {
    if (this.flags.json) this.#batch += this.#count === 0 ? '[]\n' : '\n]\n';
    this.flush();
    if (this.#kept && isComplete) await writeOutput(this.flags.outputFile, this.#kept);
  }
}
