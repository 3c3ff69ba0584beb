import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples, addReadingFlags, type ReadingFlags } from '../../shell/index.js';

export interface FormatFlags extends ReadingFlags {
  write?: boolean;
  check?: boolean;
  outputFile?: string;
  outDir?: string;
  indent?: string;
  canonical?: boolean;
  exclusive?: boolean;
  comments: boolean;
}

export default function define(command: Command): void {
  command
    .summary('indent documents, or write them in canonical form')
    .description(
      'Indents documents. Only white space between elements and inside tags changes: mixed content, values, ' +
        'xml:space="preserve", comments, the DOCTYPE, references, the encoding and line ends stay as they are.',
    )
    .argument('<input...>', 'files, folders, globs, or - for standard input')
    .addOption(new Option('-w, --write', 'rewrite the files that change').conflicts(['check', 'outputFile', 'outDir']))
    .addOption(
      new Option('--check', 'list the files that would change, and exit 1').conflicts(['outputFile', 'outDir']),
    )
    .addOption(new Option('-o, --output-file <file>', 'write the result here').conflicts('outDir'))
    .option('--out-dir <dir>', 'write the results into this folder')
    .addOption(new Option('--indent <n|tab>', 'spaces a level (default: 2)').argParser(indent).conflicts('canonical'))
    .option('--canonical', 'write Canonical XML 1.0 instead')
    .addOption(new Option('--exclusive', 'write Exclusive Canonical XML instead').implies({ canonical: true }))
    .option('--no-comments', 'leave comments out of the canonical form')
    .action(async (patterns: string[], flags: FormatFlags) => (await import('./run.js')).run(patterns, flags));
  addReadingFlags(command);
  addExamples(command, [
    ['xylem format --write config/', 'Indent every XML file in a folder'],
    ["xylem format --check '**/*.{xml,xsd}'", 'Fail in CI if a file is not formatted'],
    ['xylem format --canonical order.xml | sha256sum', 'Hash a document, whatever its encoding and quotes'],
  ]);
}

function indent(text: string): string {
  if (text === 'tab') return '\t';
  if (/^\d+$/.test(text) && Number(text) <= 64) return ' '.repeat(Number(text));
  throw new InvalidArgumentError('Give a number from 0 to 64, or "tab".');
}
