import type { Limits, Resolver, Source } from '@xylem/base';
import { type ParseOptions, parseAsync, readChunks } from '@xylem/io';
import { badOption } from '../mapping.js';
import { Recording } from './recording.js';

export interface ReadingOptions {
  baseUrl?: string | URL;
  resolver?: Resolver;
  encoding?: string;
  limits?: Partial<Limits>;
}

/** A document, with the options that apply to it alone if it has any. */
export type TableInput = Source | { source: Source; options?: ReadingOptions };

/** A document that can be read again and again. */
export interface Input {
  open(): Source;
  options: ParseOptions;
}

function isRegularFile(url: URL): boolean {
  try {
    return url.protocol === 'file:' && globalThis.process.getBuiltinModule('node:fs').statSync(url).isFile();
  } catch {
    return false;
  }
}

export async function prepareInputs(given: TableInput | readonly TableInput[], shared: ParseOptions): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const input of Array.isArray(given) ? (given as TableInput[]) : [given as TableInput]) {
    const { source, options: own } =
      typeof input === 'object' && input && 'source' in input ? input : { source: input };
    const options = { ...shared, ...own };
    if (
      typeof source === 'string' ||
      source instanceof Uint8Array ||
      (source instanceof URL && isRegularFile(source))
    ) {
      inputs.push({ open: () => source, options });
      continue;
    }
    // A stream, a pipe or a download comes only once.
    const recording = new Recording();
    const isIterable = typeof source === 'object' && source && Symbol.asyncIterator in source;
    if (source instanceof URL) options.baseUrl ??= source;
    // Parsing it meanwhile lets the limits end an endless one before it fills the disk.
    const chunks = recording.record(isIterable ? source : readChunks(source, options));
    await parseAsync(chunks, {}, { ...options, onDiagnostic: undefined });
    inputs.push({ open: () => recording.replay(), options });
  }
  if (inputs.length === 0) throw badOption('The list of documents is empty');
  return inputs;
}
