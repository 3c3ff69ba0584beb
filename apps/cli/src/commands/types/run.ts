import { generateTypes } from '@xylem/serialize/types';
import { compileXsd } from '@xylem/xsd';
import { openInputs, outputPaths, refuseOverwrite, trustOf, writeOutput } from '../../shell/index.js';
import type { TypesFlags } from './command.js';

export async function run(patterns: string[], flags: TypesFlags): Promise<void> {
  const inputs = await openInputs(patterns, flags, { extensions: ['.xsd'] });
  const [first] = inputs;
  const schema = await compileXsd(
    inputs.map(({ source }) => source),
    { resolver: trustOf(flags).forSchemas, limits: flags.limit, baseUrl: first.isStdin ? first.url : undefined },
  );
  const target = flags.outDir === undefined ? flags.outputFile : outputPaths([first], flags.outDir, '.ts').get(first);
  refuseOverwrite(target, inputs);
  await writeOutput(target, generateTypes(schema));
}
