import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, type ReadingFlags } from '../../shell/index.js';

export interface InferFlags extends ReadingFlags {
  outputFile?: string;
  outDir?: string;
}

export default function define(command: Command): void {
  command
    .summary('write an XSD from sample documents')
    .description(
      'Writes an XSD 1.0 schema that accepts every sample. Each further namespace gets a file beside the first; ' +
        'on standard output, wildcards stand for them.',
    )
    .argument('<input...>', 'files, folders, globs, or - for standard input')
    .option('-o, --output-file <file>', 'write the schema here')
    .addOption(new Option('--out-dir <dir>', 'write schema.xsd into this folder').conflicts('outputFile'))
    .action(async (patterns: string[], flags: InferFlags) => (await import('./run.js')).run(patterns, flags));
  addReadingFlags(command);
  addExamples(command, [['xylem infer samples/ -o order.xsd', 'Learn a schema from every XML file in a folder']]);
}
