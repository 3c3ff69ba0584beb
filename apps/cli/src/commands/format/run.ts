import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { displayName, type Source } from '@xylem/base';
import { formatXmlChunks, parseAsync, parseInSteps, readChunks } from '@xylem/io';
import { gzipIfNamed } from '@xylem/io/node';
import {
  forEachInput,
  harmless,
  type Input,
  openInputs,
  outputPaths,
  raiseExitCode,
  stderr,
  stdout,
  usageError,
  writeOutput,
} from '../../shell/index.js';
import type { FormatFlags } from './command.js';

type Chunks = AsyncIterable<Uint8Array>;

export async function run(patterns: string[], flags: FormatFlags): Promise<void> {
  if (!flags.comments && !flags.canonical) throw usageError('--no-comments needs --canonical or --exclusive');
  const inputs = await openInputs(patterns, flags);
  if (flags.outputFile !== undefined && inputs.length > 1) {
    throw usageError(`-o takes one input, but there are ${inputs.length}`, 'Use --out-dir DIR or --write.');
  }
  const foreign = inputs.find(({ isStdin, url }) => isStdin || url.protocol !== 'file:');
  if (flags.write && foreign) throw usageError(`--write cannot rewrite ${foreign.name}, which is no local file`);
  const paths = flags.outDir === undefined ? undefined : outputPaths(inputs, flags.outDir);
  const dtdCache = new Map<string, unknown>();
  let changed = 0;

  await forEachInput(inputs, async (input) => {
    const format = (source: Source): Chunks =>
      flags.canonical
        ? canonicalChunks(source, input, flags)
        : formatXmlChunks(source, { ...input.options, indent: flags.indent, dtdCache });
    const target = paths?.get(input) ?? flags.outputFile;
    if (!flags.check && !flags.write) return writeOutput(target, gzipIfNamed(target ?? '', format(input.source)));

    const source = canReread(input) ? input.url : await readOnce(input);
    if (await isSame(format(source), readChunks(source, input.options))) return;
    if (flags.write) {
      const result = format(source);
      await writeOutput(displayName(input.url), (await isGzipped(input.url)) ? gzipIfNamed('.gz', result) : result);
    }
    changed++;
    if (flags.check) raiseExitCode(1);
    stdout.write(`${harmless(input.name)}\n`);
  });

  if (flags.check && changed > 0) {
    stderr.write(`${changed} of ${inputs.length} would change. Run again with --write in place of --check.\n`);
  }
}

async function* canonicalChunks(source: Source, { options }: Input, flags: FormatFlags): Chunks {
  const { CanonicalWriter } = await import('@xylem/dom');
  const writer = new CanonicalWriter({ exclusive: flags.exclusive, withComments: flags.comments });
  for await (const _ of parseInSteps(source, writer, options)) yield Buffer.from(writer.take());
}

function canReread({ isStdin, url }: Input): boolean {
  return !isStdin && url.protocol === 'file:' && statSync(url, { throwIfNoEntry: false })?.isFile() === true;
}

/** Parses a stream as it comes, so that the limits can end one that is endless. */
async function readOnce({ source, options }: Input): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  async function* keeping(): Chunks {
    for await (const chunk of readChunks(source, options)) {
      kept.push(chunk);
      yield chunk;
    }
  }
  await parseAsync(keeping(), {}, { ...options, entities: 'keep' });
  return Buffer.concat(kept);
}

async function isSame(first: Chunks, second: Chunks): Promise<boolean> {
  const others = second[Symbol.asyncIterator]();
  let ahead: Uint8Array = new Uint8Array();
  const readAhead = async (length: number): Promise<void> => {
    while (ahead.length < length) {
      const next = await others.next();
      if (next.done) return;
      ahead = Buffer.concat([ahead, next.value]);
    }
  };
  try {
    for await (const chunk of first) {
      await readAhead(chunk.length);
      if (Buffer.compare(chunk, ahead.subarray(0, chunk.length)) !== 0) return false;
      ahead = ahead.subarray(chunk.length);
    }
    await readAhead(1);
    return ahead.length === 0;
  } finally {
    await others.return?.();
  }
}

async function isGzipped(url: URL): Promise<boolean> {
  const handle = await open(url);
  try {
    return (await handle.read(Buffer.alloc(2), 0, 2, 0)).buffer.readUInt16BE() === 0x1f8b;
  } finally {
    await handle.close();
  }
}
