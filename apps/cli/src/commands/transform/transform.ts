import { type Diagnostic, type Source, XmlError } from '@xylem/base';
import { readBytes } from '@xylem/io';
import {
  type CompileOptions,
  compileStylesheet,
  Expression,
  loadAssociatedStylesheet,
  type Stylesheet,
  type TransformOptions,
} from '@xylem/xslt';
import {
  forEachInput,
  harmless,
  type Input,
  locate,
  openInputs,
  printDiagnostics,
  stderr,
  trustOf,
} from '../../shell/index.js';
import type { TransformFlags } from './command.js';
import { Destination } from './destination.js';

const FIRST_NOTICE = 2000;
const NOTICE_INTERVAL = 15_000;

export async function transform(first: string, rest: string[], flags: TransformFlags): Promise<void> {
  const patterns = flags.xmlStylesheet ? [first, ...rest] : rest;
  const inputs = patterns.length > 0 ? await openInputs(patterns, flags, expansion(flags)) : [];
  const destination = new Destination(inputs, flags);
  const warnings = new Warnings();
  const values = { ...flags.param, ...mapValues(flags.paramXpath, (text) => new Expression(text)) };
  const common = { limits: flags.limit, onDiagnostic: warnings.add };
  const compileOptions: CompileOptions = { ...common, cacheDir: flags.cache && flags.cacheDir, staticParams: values };
  const runOptions: TransformOptions = {
    ...common,
    params: { ...values, ...mapValues(flags.paramFile, (path) => locate(path)) },
    initialTemplate: flags.initialTemplate,
    initialMode: flags.initialMode,
    timeout: flags.timeout && flags.timeout * 1000,
    onMessage: (text) => stderr.write(`${text.split(/\r?\n/).map(printable).join('\n')}\n`),
  };

  async function run(stylesheet: Stylesheet, input?: Input, source = input?.source): Promise<void> {
    const isJson = /\.json(\.gz)?$/i.test(input?.name ?? '');
    const inputFormat = flags.from ?? (isJson ? 'json' : 'xml');
    const options = { ...runOptions, ...input?.options, inputFormat, outputUrl: destination.outputUrl(input) };
    const result = await warnings.after(stylesheet.transform(source, options).catch(naming(input, inputs.length)));
    await destination.write(input, result, stylesheet.dependencies);
  }

  const compile = (source: Source, name: string, options: CompileOptions): Promise<Stylesheet> =>
    warnings.after(compileStylesheet(source, { ...compileOptions, ...options, onProgress: notices(name) }));

  if (flags.xmlStylesheet) {
    let current: { key: string; stylesheet: Stylesheet } | undefined;
    return forEachInput(inputs, async (input) => {
      const bytes = await readBytes(input.source, input.options);
      const { url, content } = await loadAssociatedStylesheet(bytes, input.options);
      if (current?.key !== url) {
        await current?.stylesheet.close();
        // The document chose the stylesheet, so that may read no more than the document may.
        const options = { baseUrl: url, resolver: input.options.resolver, isolated: true };
        current = { key: url, stylesheet: await compile(content, `the stylesheet of ${input.name}`, options) };
      }
      await run(current.stylesheet, input, bytes);
    });
  }
  const stylesheet = await compile(locate(first), first, { resolver: trustOf(flags).forSchemas });
  await (inputs.length > 0 ? forEachInput(inputs, (input) => run(stylesheet, input)) : run(stylesheet));
}

const expansion = (flags: TransformFlags): { extensions: string[] } | undefined =>
  flags.from === 'json' ? { extensions: ['.json'] } : undefined;

const printable = (line: string): string => line.split('\t').map(harmless).join('\t');

function mapValues<T>(record: Record<string, string> = {}, convert: (text: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([name, text]) => [name, convert(text)]));
}

/** An error in the stylesheet does not say which of several inputs brought it about. */
function naming(input: Input | undefined, count: number): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof XmlError) || error.kind !== 'failure' || count < 2) throw error;
    const named = error.diagnostics.map((d) => ({ ...d, message: `${d.message} (transforming ${input?.name})` }));
    throw new XmlError(error.kind, named);
  };
}

/** Whole lines rather than a spinner, so that the log of a CI job shows them too. */
function notices(name: string): CompileOptions['onProgress'] {
  let next = FIRST_NOTICE;
  return ({ modules, milliseconds }) => {
    if (milliseconds < next) return;
    const text =
      next === FIRST_NOTICE
        ? `Compiling ${harmless(name)} (${modules} module${modules === 1 ? '' : 's'}); later runs use the cache`
        : `Still compiling, ${Math.round(milliseconds / 1000)} s`;
    stderr.write(`${text}\n`);
    next += NOTICE_INTERVAL;
  };
}

/** Prints each warning once, however many inputs raise it. */
class Warnings {
  readonly #seen = new Set<string>();
  readonly #pending: Diagnostic[] = [];

  readonly add = (warning: Diagnostic): void => {
    const key = JSON.stringify(warning);
    if (!this.#seen.has(key)) this.#pending.push(warning);
    this.#seen.add(key);
  };

  after<T>(work: Promise<T>): Promise<T> {
    return work.finally(() => printDiagnostics(this.#pending.splice(0)));
  }
}
