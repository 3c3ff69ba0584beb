import { extname } from 'node:path';
import { gzipIfNamed } from '@xylem/io/node';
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
  return compileXsd(urls, { resolver: trustOf(flags).forSchemas, limits: flags.limit });
}

function refuseForeignFlags(format: string, flags: ConvertFlags): void {
  const foreign = Object.values(FORMATS)
    .flatMap((other) => other.flags)
    .find((name) => flags[name] !== undefined && !FORMATS[format].flags.includes(name));
  if (foreign === undefined) return;
  const flag = foreign.replace(/[A-Z]/g, '-$&').toLowerCase();
  throw usageError(`--${flag} does not apply to ${format}`, '--to and --from name the formats.');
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
  if (wanted === undefined && from === 'xml' && extname(flags.outputFile ?? '') !== '') {
    const hint = `Add --to with one of ${Object.keys(FORMATS).join(', ')}.`;
    throw usageError(`The name ${flags.outputFile} does not tell which format to write`, hint);
  }
  const format = from === 'xml' ? to : from;
  refuseForeignFlags(format, flags);
  const family = await FORMATS[format].load();
  const schema = flags.schema && (await loadSchema(flags.schema, flags));
  const result = await family.convert({ input, inputs, from, to, schema, flags });
  await writeOutput(flags.outputFile, gzipIfNamed(flags.outputFile ?? '', result));
}
