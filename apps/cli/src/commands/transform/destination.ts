import { dirname, resolve } from 'node:path';
import { displayName, file, XmlError } from '@xylem/base';
import { type Output, resultPath, type TransformResult } from '@xylem/xslt';
import { type Input, identity, outputPaths, usageError, writeOutput } from '../../shell/index.js';
import type { TransformFlags } from './command.js';

const EXTENSIONS: Record<string, string> = { html: '.html', xhtml: '.xhtml', text: '.txt', json: '.json' };

/** Decides where results go, and writes none over a file that the run reads or has already written. */
export class Destination {
  readonly #flags: TransformFlags;
  readonly #outputFile: string | undefined;
  /** Under `--out-dir`, each input's file, without its extension. */
  readonly #stems: Map<Input, string> | undefined;
  /** Identities of the inputs. */
  readonly #inputs: Set<string | undefined>;
  readonly #written = new Set<string>();

  constructor(inputs: Input[], flags: TransformFlags) {
    this.#flags = flags;
    this.#outputFile = flags.outputFile === '-' ? undefined : flags.outputFile;
    if (this.#outputFile !== undefined && inputs.length > 1) {
      throw usageError(`-o names one file, but there are ${inputs.length} inputs`, 'Use --out-dir.');
    }
    this.#stems = flags.outDir === undefined ? undefined : outputPaths(inputs, flags.outDir, '');
    this.#inputs = new Set(inputs.map(({ url }) => identity(displayName(url))));
  }

  get #folder(): string {
    return this.#flags.outDir ?? dirname(this.#outputFile ?? '.');
  }

  outputUrl(input: Input | undefined): URL {
    const stem = input && this.#stems?.get(input);
    return file(this.#outputFile ?? `${stem === undefined ? this.#folder : dirname(stem)}/`);
  }

  async write(input: Input | undefined, result: TransformResult, modules: readonly string[]): Promise<void> {
    const files = result.documents.map((document): [string, Output] => [resultPath(document, this.#folder), document]);
    // A stylesheet that only makes result documents leaves no empty file beside them.
    const isIdle = files.length > 0 && /^(<\?xml[^>]*>)?\s*$/.test(result.output);
    const stem = input && this.#stems?.get(input);
    const extension = this.#flags.extension?.replace(/^\.?/, '.') ?? EXTENSIONS[result.method] ?? '.xml';
    const principal = stem === undefined ? this.#outputFile : stem + extension;
    if (principal !== undefined && !(isIdle && stem !== undefined)) files.push([resolve(principal), result]);

    const sources = new Set(modules.map((url) => identity(displayName(url))));
    for (const [path] of files) {
      const existing = identity(path);
      if (existing && (this.#inputs.has(existing) || sources.has(existing))) {
        throw conflict(`"${path}" is an input or a stylesheet of this run, and would be overwritten`);
      }
      if (this.#written.has(path)) throw conflict(`Two results would both be written to "${path}"`);
      this.#written.add(path);
    }
    for (const [path, { bytes }] of files) await writeOutput(path, bytes);
    if (principal === undefined && !isIdle) await writeOutput(undefined, [result.bytes, lineEnd(result)]);
  }
}

const conflict = (message: string): XmlError =>
  new XmlError('failure', { code: 'output-conflict', message, hint: 'Choose another output file or folder.' });

/** Markup on standard output ends its line. Text stays exactly as the stylesheet made it. */
function lineEnd({ method, output, encoding }: Output): string {
  return method === 'text' || output === '' || output.endsWith('\n') || /16|32|ucs/i.test(encoding) ? '' : '\n';
}
