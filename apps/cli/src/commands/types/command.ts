import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, type ReadingFlags } from '../../shell/index.js';

export interface TypesFlags extends ReadingFlags {
  outputFile?: string;
  outDir?: string;
}

export default function define(command: Command): void {
  command
    .summary('write TypeScript types for an XSD')
    .description('Writes the TypeScript types of the objects that conversion with this schema gives and takes.')
    .argument('<schema...>', 'one XSD, or several that make one schema; - for standard input')
    .option('-o, --output-file <file>', 'write the types here')
    .addOption(new Option('--out-dir <dir>', 'write NAME.ts for NAME.xsd into this folder').conflicts('outputFile'))
    .action(async (patterns: string[], flags: TypesFlags) => (await import('./run.js')).run(patterns, flags));
  addReadingFlags(command);
  addExamples(command, [
    ['xylem types orders.xsd -o orders.ts', "Types for toObject<XmlDocument<'orders'>>(xml, { schema })"],
  ]);
}
