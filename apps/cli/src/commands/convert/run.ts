import { extname } from 'node:path';
import { locate, openInput, trustOf, usageError, writeOutput } from '../../shell/index.js';
import type { ConvertFlags } from './command.js';
import { FORMATS } from './formats.js';

function formatOf(name = ''): string | undefined {
  const extension = extname(name.replace(/\.gz$/i, '')).toLowerCase();
  return extension === '.xml' ? 'xml' : Object.keys(FORMATS).find((key) => FORMATS[key].extensions.includes(extension));
}

export async function run(pattern: string, flags: ConvertFlags): Promise<void> {
  const input = await openInput(pattern, flags);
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
  const family = await FORMATS[from === 'xml' ? to : from].load();
  const schema =
    flags.schema &&
    (await (
      await import('@xylem/xsd')
    ).compileXsd(
      flags.schema.map((path) => locate(path)),
      { resolver: trustOf(flags).forSchemas },
    ));
  await writeOutput(flags.outputFile, await family.convert({ input, from, to, schema, flags }));
}
