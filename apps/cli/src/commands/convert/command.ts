import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, collect, integer, pairs, type ReadingFlags } from '../../shell/index.js';
import { FORMATS } from './formats.js';
import { addTableFlags, type TableFlags } from './table-command.js';

export interface ConvertFlags extends ReadingFlags, TableFlags {
  to?: string;
  from?: string;
  outputFile?: string;
  schema?: string[];
  records?: string;
  ns?: Record<string, string>;
  root?: string;
  indent?: number;
  preset?: string;
  array?: string[];
  option?: Record<string, string>;
}

export default function define(command: Command): void {
  const targets = ['xml', ...Object.keys(FORMATS)];
  const sources = targets.filter((name) => !FORMATS[name]?.isOutputOnly);
  command
    .summary('convert XML to and from other formats')
    .description(
      'Converts XML to another format, or back. Values keep every character unless a schema gives them types.',
    )
    .argument('<input...>', 'a file, or - for standard input; several XML files make one table')
    .addOption(
      new Option('--to <format>', 'default: by the output file, else json, or xml for other input').choices(targets),
    )
    .addOption(new Option('--from <format>', "default: by the input's extension").choices(sources))
    .option('-o, --output-file <file>', 'write the result here')
    .option('-s, --schema <file>', 'an XSD that gives the shape and types; the XML must be valid (repeatable)', collect)
    .option('--records <path>', 'the elements to convert one by one, such as orders/order')
    .option('--ns <prefix=uri>', 'a namespace for paths, or to declare in the XML written (repeatable)', pairs)
    .option('--root <name>', 'the root element to write around the data')
    .option('--indent <n>', 'indentation, or 0 for none (default: 2)', integer(0))
    .optionsGroup('JSON:')
    .option('--preset <name>', 'lossless, cake, attributes, nodes, config, xml2js or fast-xml-parser')
    .option('--array <path>', 'elements that are always arrays (repeatable)', collect)
    .option('--option <name=value>', 'change the convention, such as preserveRoot=false (repeatable)', pairs)
    .action(async (patterns: string[], flags: ConvertFlags) => (await import('./run.js')).run(patterns, flags));
  addTableFlags(command);
  addReadingFlags(command);
  addExamples(command, [
    [
      'xylem convert orders.xml --schema orders.xsd -o orders.json',
      'JSON with numbers and arrays as the schema has them',
    ],
    ['xylem convert orders.xml --to jsonl --records orders/order', 'One line for each order, from a file of any size'],
    ['xylem convert orders.json --to xml', 'And back'],
    ['xylem convert orders.xml --schema orders.xsd -o orders.xlsx', 'A spreadsheet with a row for each order line'],
  ]);
}
