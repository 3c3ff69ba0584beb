import type { Limits, Resolver, Source } from '@xylem/base';
import { type ExpandOptions, expandInputs, type InputFile, Trust } from '@xylem/validate/inputs';
import { excerptSources } from './excerpts.js';
import { type ReadingFlags, usageError } from './flags.js';
import { Progress } from './progress.js';
import { reportError } from './status.js';
import { stdout } from './terminal.js';

export { locate } from '@xylem/validate/inputs';

export interface Input extends Omit<InputFile, 'source'> {
  /** The URL, or the stream of standard input or a pipe, which can be read once. */
  source: Source;
  /** To spread into the options of whatever reads `source`. */
  options: { baseUrl: string; resolver: Resolver; encoding?: string; limits?: Partial<Limits> };
}

/** `trustOf(flags).forSchemas` is the resolver for a schema or stylesheet that the user names. */
export function trustOf(flags: ReadingFlags): Trust {
  return new Trust({ catalogs: flags.catalog, allowRead: flags.allowRead, allowNet: flags.allowNet });
}

/** Expands files, folders, globs, URLs and `-`, and gives each document the resolver that the trust rules allow it. */
export async function openInputs(patterns: string[], flags: ReadingFlags, options?: ExpandOptions): Promise<Input[]> {
  const trust = trustOf(flags);
  const { encoding, limit: limits } = flags;
  return (await expandInputs(patterns, options)).map(({ name, url, subpath, isStdin, source: once }) => {
    if (encoding) excerptSources.setEncoding(url, encoding);
    const source = once ? excerptSources.record(url, once) : url;
    const reading = { baseUrl: url.href, resolver: trust.forDocument(url), encoding, limits };
    return { name, url, subpath, isStdin, source, options: reading };
  });
}

/** For a command that takes exactly one document. */
export async function openInput(pattern: string, flags: ReadingFlags, options?: ExpandOptions): Promise<Input> {
  const inputs = await openInputs([pattern], flags, options);
  if (inputs.length > 1) throw usageError(`"${pattern}" matches ${inputs.length} files, but this command takes one`);
  return inputs[0];
}

/** Works through the inputs, with progress. One that fails is reported and raises the exit code; the rest go on. */
export async function forEachInput(inputs: Input[], work: (input: Input) => Promise<void> | void): Promise<void> {
  const progress = new Progress(inputs.length);
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      await reportError(error, input.name);
    }
    if (stdout.isClosed) break;
    progress.advance();
  }
  progress.end();
}
