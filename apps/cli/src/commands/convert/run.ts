import { extname } from 'node:path';
import type { XsdSchema } from '@xylem/xsd';
import { locate, openInputs, refuseOverwrite, trustOf, usageError, writeOutput } from '../../shell/index.js';
import type { ConvertFlags } from './command.js';
import { FORMATS } from './formats.js';

function formatOf(name = ''): string | undefined {
  const extension = extname(name.replace(/\.gz$/i, '')).toLowerCase();
  return extension === '.xml' ? 'xml' : Object.keys(FORMATS).find((key) => FORMATS[key].extensions.includes(extension));
}

async function loadSchema(paths: string[], flags: ConvertFlags): Promise<XsdSchema> {
  const { compileXsd } = await import('@xylem/xsd');
  const urls = paths.map((path) => locate(path));
  return compileXsd(urls, { resolver: trustOf(flags).forSchemas });
}

export async function run(patterns: string[], flags: ConvertFlags): Promise<void> {
  const inputs = await openInputs(patterns, flags);
  refuseOverwrite(flags.outputFile, [...inputs, ...(flags.schema ?? []).map((path) => ({ url: locate(path) }))]);
  const [input] = inputs;
  const wanted = flags.to ?? formatOf(flags.outputFile);
  const from = flags.from ?? formatOf(input.name) ?? (wanted === 'xml' ? 'json' : 'xml');
  const to = wanted ?? (from === 'xml' ? 'json' : 'xml');
  if ((from === 'xml') === (to === 'xml') || FORMATS[from]?.isOutputOnly) {
    const hint =
      from === to && to === 'xml'
        ? 'To lay XML out, use xylem format.'
        : 'Convert to or from XML; --from names the format of the input.';
    throw usageError(`Cannot convert ${from} to ${to}`, hint);
  }
  if (inputs.length > 1 && !FORMATS[to]?.joins) {
    throw usageError(`There are ${inputs.length} inputs, but a conversion to ${to} takes one`);
  }
  const family = await FORMATS[from === 'xml' ? to : from].load();
  const schema = flags.schema && (await loadSchema(flags.schema, flags));
  await writeOutput(flags.outputFile, await family.convert({ input, inputs, from, to, schema, flags }));
}
