import { join, resolve } from 'node:path';
import { displayName } from '@xylem/base';
import { filePayload } from '@xylem/serialize/node';
import { embedPayloads, type PayloadInput } from '@xylem/serialize/payloads';
import { openInputs, usageError, writeOutput } from '../../shell/index.js';
import type { EmbedFlags } from './command.js';

export async function run(patterns: string[], flags: EmbedFlags): Promise<void> {
  const target = flags.outDir === undefined ? flags.outputFile : join(flags.outDir, 'payloads.xml');
  const found = await openInputs(patterns, {}, { extensions: [''] });
  // A folder may hold the result of an earlier run.
  const inputs = found.filter(({ url }) => target === undefined || displayName(url) !== resolve(target));
  if (
    inputs.length < found.length &&
    (inputs.length === 0 || patterns.some((path) => resolve(path) === resolve(target ?? '')))
  ) {
    throw usageError(`${target} cannot be both embedded and written`);
  }
  if (flags.name !== undefined && inputs.length > 1)
    throw usageError(`--name is for one file, but there are ${inputs.length}`);
  const owners = new Map<string, string>();
  const payloads = inputs.map((input): PayloadInput => {
    const details = { name: flags.name ?? (input.isStdin ? 'stdin' : input.subpath), mediaType: flags.mediaType };
    if (owners.has(details.name)) {
      const message = `${owners.get(details.name)} and ${input.name} would both be named ${details.name}`;
      throw usageError(message, 'Name the folder that holds both, and their subfolders are kept.');
    }
    owners.set(details.name, input.name);
    if (input.isStdin) return { ...details, data: process.stdin };
    if (input.url.protocol === 'file:') return filePayload(input.url, details);
    throw usageError(`${input.name} is not a local file`, 'Pipe it in, with - and --name.');
  });
  await writeOutput(target, embedPayloads(payloads, { codec: flags.codec }));
}
