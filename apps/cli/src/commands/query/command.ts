import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, integer, pairs, type ReadingFlags } from '../../shell/index.js';

export interface QueryFlags extends ReadingFlags {
  ns?: Record<string, string>;
  var?: Record<string, string>;
  xpathVersion?: '1.0' | '3.1';
  maxSteps?: number;
  xinclude?: boolean;
  html?: boolean;
  values?: boolean;
  json?: boolean;
  lineNumber?: boolean;
  outputFile?: string;
}

export default function define(command: Command): void {
  command
    .summary('print what an XPath expression finds')
    .description(
      'Evaluates an XPath 3.1 expression on each document, and prints nodes as XML and other items as text. ' +
        "The document's own prefixes can be used, and names without a prefix are in the default namespace of its root.",
    )
    .argument('<expression>', 'the XPath expression, in quotes')
    .argument('<input...>', 'files, folders, globs, or - for standard input')
    .option('--values', 'print the string values of nodes, one a line')
    .option('--json', 'print one JSON array of all the items')
    .option('-n, --line-number', 'give the file and line of each item')
    .option('-o, --output-file <file>', 'write the result here')
    .option('--ns <prefix=uri>', 'bind a prefix; =uri sets the default namespace (repeatable)', pairs)
    .option('--var <name=value>', 'give $name a value, which compares as text or as a number (repeatable)', pairs)
    .addOption(new Option('--xpath-version <version>', 'the language (default: 3.1)').choices(['1.0', '3.1']))
    .option('--max-steps <n>', 'stop a query that takes more steps than this on one document', integer(1))
    .option('--xinclude', 'process XInclude first')
    .addOption(new Option('--html', 'read the inputs as HTML').conflicts('xinclude'))
    .action(async (expression: string, patterns: string[], flags: QueryFlags) =>
      (await import('./run.js')).run(expression, patterns, flags),
    );
  addReadingFlags(command);
  addExamples(command, [
    [`xylem query "//order[@status='open']" orders.xml`, 'Print elements'],
    ["xylem query 'sum(//line/(price * quantity))' orders.xml", 'Compute a value'],
    ["xylem query -n --values '//dependency/version' '**/pom.xml'", 'Search many files, with file:line'],
    [`xylem query --json '//order ! map { "id": @id, "lines": count(line) }' orders.xml`, 'Make JSON'],
  ]);
}
