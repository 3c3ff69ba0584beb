import { type Command, InvalidArgumentError, Option } from 'commander';
import { addExamples, addReadingFlags, pairs, type ReadingFlags } from '../../shell/index.js';

export interface TransformFlags extends ReadingFlags {
  param?: Record<string, string>;
  paramXpath?: Record<string, string>;
  paramFile?: Record<string, string>;
  initialTemplate?: string;
  initialMode?: string;
  from?: 'xml' | 'json';
  xmlStylesheet?: boolean;
  outputFile?: string;
  outDir?: string;
  extension?: string;
  timeout?: number;
  cacheDir?: string;
  cache: boolean;
}

export default function define(command: Command): void {
  command
    .summary('run an XSLT stylesheet')
    .description(
      'Run an XSLT 1.0, 2.0 or 3.0 stylesheet on files, folders, globs or - (standard input).\n' +
        'A stylesheet is a program: run only those that you trust.',
    )
    .usage('[options] <stylesheet> [inputs...]')
    .argument('<stylesheet>', 'the stylesheet; with --xml-stylesheet, the first input')
    .argument('[inputs...]', 'the documents; with none, the stylesheet starts at a named template')
    .option('--param <name=text>', 'set a parameter to this text (repeatable)', pairs)
    .option('--param-xpath <name=expression>', 'set a parameter to the value of an XPath (repeatable)', pairs)
    .option('--param-file <name=file>', 'set a parameter to an XML document (repeatable)', pairs)
    .option('--initial-template <name>', 'start by calling this template')
    .option('--initial-mode <name>', 'start in this mode')
    .addOption(new Option('--from <format>', 'by default, json for *.json').choices(['xml', 'json']))
    .option('--xml-stylesheet', 'run the stylesheet that each input names; only for inputs that you trust')
    .addOption(new Option('-o, --output-file <file>', 'write the result to this file').conflicts('outDir'))
    .option('--out-dir <dir>', 'write a file for each input, and result documents, under this folder')
    .option('--extension <.ext>', 'of the files under --out-dir; by default, that of the output method')
    .option('--timeout <seconds>', 'stop a transformation that takes longer', seconds)
    .option('--cache-dir <dir>', 'keep compiled stylesheets here (or set XYLEM_CACHE_DIR)')
    .option('--no-cache', 'compile afresh and keep nothing')
    .action(async (first: string, rest: string[], flags: TransformFlags) => {
      const { transform } = await import('./transform.js');
      await transform(first, rest, flags);
    });
  addReadingFlags(command);
  addExamples(command, [
    ['xylem transform report.xsl orders.xml -o report.html', 'Transform one file'],
    ['xylem transform page.xsl docs/ --out-dir site --param lang=de', 'Transform a folder, with a parameter'],
    ["xylem transform table.xsl --initial-template main --param-xpath 'rows=1 to 9'", 'Run without an input'],
    ['xylem transform --xml-stylesheet feed.xml', 'Use the stylesheet that the document names'],
  ]);
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}
