import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, collect, integer, pairs } from '../../shell/index.js';

const URL_HELP = 'sqlite:PATH, postgres://…, mysql://… or mssql://…; a password may come from XYLEM_DB_PASSWORD';

export default function define(command: Command): void {
  command.summary('export a database to XML, or import XML').description('Move rows between databases and XML.');
  // Commander repeats an argument that it does not understand, and that may be a URL.
  command.configureOutput({ outputError: (text, write) => write(text.replace(/(:\/\/[^:]*:).*@/s, '$1***@')) });
  defineExport(command.command('export'));
  defineImport(command.command('import'));
}

function defineExport(command: Command): void {
  command
    .description('Write tables, a query or a whole database as XML, from one snapshot.')
    .argument('<url>', URL_HELP)
    .option('--table <name>', 'a table or view (repeatable; default: all tables)', collect)
    .option('--query <sql>', 'a SELECT, with the placeholders of the engine (?, $1 or @p1)')
    .option('--param <value>', 'the value of the next placeholder (repeatable)', collect)
    .option('-o, --output-file <file>', 'write here instead of to standard output')
    .addOption(new Option('--columns-as <form>', 'how columns are written').choices(['elements', 'attributes']))
    .option('--root <name>', 'the root element (default: database)')
    .option('--row <name>', "the row element of one table or a query (default: the table's name, or row)")
    .option('--namespace <uri>', 'the namespace of the elements')
    .option('--nest', 'write rows inside the rows that their foreign keys refer to')
    .addOption(
      new Option('--xsd <place>', 'where the schema goes (default: inline)').choices(['inline', 'beside', 'none']),
    )
    .action(async (url, flags) => (await import('./export.js')).run(url, flags));
  addExamples(command, [
    ['xylem db export sqlite:shop.db -o shop.xml', 'Export a whole database, with its schema'],
    [
      `xylem db export postgres://ann@localhost/shop --query 'SELECT * FROM orders WHERE day > $1' --param 2024-01-31`,
      'Export a query',
    ],
  ]);
}

function defineImport(command: Command): void {
  command
    .description('Import an export, a .NET DataSet or any XML, in one transaction. Missing tables are created.')
    .argument('<url>', URL_HELP)
    .argument('<input>', 'a file, or - for standard input')
    .option('--table <name>', 'the table to fill; of an export with several tables, the only one to import')
    .option('--upsert', 'update the rows that exist')
    .option('--key <column>', 'a column that identifies a row (repeatable; default: the primary key)', collect)
    .option('--no-create', 'fail if a table is missing')
    .option('--batch-size <n>', 'most rows in one statement (default: 500)', integer(1))
    .option(
      '-s, --schema <file>',
      'the XSD of an export that has none inline; for other XML, the source of column types',
    )
    .optionsGroup('Any other XML, with --table:')
    .option('--records <path>', 'the elements that become rows (default: found in the document)')
    .option('--column <name=xpath>', 'a column, by an XPath from the record (repeatable; default: all values)', collect)
    .option('--ns <prefix=uri>', 'a namespace prefix for those paths (repeatable)', pairs)
    .option('--mapping <[table=]file>', 'a mapping saved by xylem convert (repeatable, one for each table)', collect)
    .action(async (url, input, flags) => (await import('./import.js')).run(url, input, flags));
  addReadingFlags(command);
  addExamples(command, [
    ['xylem db import sqlite:copy.db shop.xml', 'Make a copy from an export'],
    [
      'xylem db import sqlite:shop.db orders.xml --table lines --records order/line --column order_id=../@id --column sku=@sku',
      'Fill a table from any XML',
    ],
  ]);
}
