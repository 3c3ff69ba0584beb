import type { Rules } from '@xylem/validate';
import type { ReportFormat } from '@xylem/validate/node';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples, addReadingFlags, collect, integer, pairs, type ReadingFlags } from '../../shell/index.js';

export interface ValidateFlags extends ReadingFlags {
  config?: string;
  schema?: string[];
  doctype?: boolean;
  wellFormed?: boolean;
  xsdVersion?: '1.0' | '1.1';
  engine?: 'xylem' | 'libxml2';
  phase?: string;
  param?: Record<string, string>;
  timeout?: number;
  format: ReportFormat | 'pretty';
  outputFile?: string;
  ignore?: string[];
  severity?: Rules;
  maxErrors?: number;
  maxWarnings?: number;
  summary?: boolean;
  quiet?: boolean;
  jobs?: number;
  shard?: [index: number, count: number];
}

const FORMATS: ValidateFlags['format'][] = ['pretty', 'concise', 'json', 'junit', 'sarif', 'github', 'gitlab', 'svrl'];

export default function define(command: Command): void {
  command
    .summary('check documents against XSD, DTD, Schematron or RELAX NG schemas')
    .description(
      'Checks documents against schemas. Without --schema, each is checked against those that xylem.yaml gives it, else against its own DOCTYPE, ' +
        'xsi:schemaLocation and xml-model, or, if it has none of them, for well-formedness only. Without inputs, xylem.yaml says what to check.',
    )
    .argument('[input...]', 'files, folders, globs, !globs to leave out, URLs, or - for standard input')
    .optionsGroup('Schemas:')
    .option('-c, --config <file>', 'the project file; default: xylem.yaml here or above')
    .option('-s, --schema <file>', 'an .xsd, .dtd, .sch or .rng file (repeatable; all must hold)', collect)
    .option('--doctype', 'require a DOCTYPE and validate against it, beside any --schema')
    .option('--well-formed', 'check well-formedness only, whatever the documents name')
    .addOption(
      new Option('--xsd-version <version>', 'default: 1.0, unless the schema uses 1.1').choices(['1.0', '1.1']),
    )
    .addOption(new Option('--engine <name>', 'what runs XSD; default: xylem').choices(['xylem', 'libxml2']))
    .option('--phase <id>', 'the Schematron phase')
    .option('--param <name=value>', 'set a Schematron variable (repeatable)', pairs)
    .option('--timeout <seconds>', 'how long libxml2 may take over one file; default: 60', integer(1))
    .optionsGroup('Report:')
    .addOption(new Option('-f, --format <name>', 'the form of the report').choices(FORMATS).default('pretty'))
    .option('-o, --output-file <file>', 'write the report to a file')
    .option('--ignore <code>', 'drop the diagnostics with this code, which may end in * (repeatable)', collect)
    .option('--severity <code=level>', 'make a code an error, warning or info (repeatable)', pairs)
    .option('--max-errors <n>', 'stop checking a file after this many errors; default: 1000', integer(1))
    .option('--max-warnings <n>', 'exit 1 if the run has more warnings than this', integer(0))
    .option('--summary', 'end with a count for each rule')
    .option('-q, --quiet', 'leave out the closing line of counts')
    .optionsGroup('Large batches:')
    .option('-j, --jobs <n>', 'the most threads to use; default: one for each core', integer(1))
    .option('--shard <i/n>', 'check only part i of n, to share a batch among machines', parseShard);
  addReadingFlags(command);
  addExamples(command, [
    ['xylem validate', 'A whole repository, by its xylem.yaml'],
    ['xylem validate orders/ --schema orders.xsd', 'Every .xml file in a folder'],
    ['xylem validate invoice.xml --schema invoice.xsd --schema rules.sch', 'An XSD and Schematron rules in one pass'],
    ['xylem validate "articles/**/*.nxml" --catalog catalog.xml', 'Each file against its own DOCTYPE'],
    ['xylem validate data/ -s data.xsd --format junit -o report.xml', 'A report for CI'],
  ]);
  command.action(async (patterns: string[], flags: ValidateFlags) => (await import('./run.js')).run(patterns, flags));
}

function parseShard(text: string): [number, number] {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Write it as I/N, such as 2/4.');
  return [Number(match[1]), Number(match[2])];
}
