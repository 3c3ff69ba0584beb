import { commands, version } from 'xylem:generated';
import { Command, CommanderError } from 'commander';
import { addExamples } from './shell/flags.js';
import { raiseExitCode, reportError } from './shell/status.js';
import { stderr, stdout } from './shell/terminal.js';

async function main(args: string[]): Promise<void> {
  const program = new Command('xylem')
    .description('Validate, transform, query, format and convert XML.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) });
  addExamples(program, [
    ['xylem validate orders/ --schema orders.xsd', 'Validate a folder against a schema'],
    ['xylem transform report.xsl orders.xml -o report.html', 'Run a stylesheet'],
    ['xylem validate --help', 'See the flags and examples of a command'],
  ]);
  program.addHelpText('after', '\nExit status: 0 all is fine; 1 a document is at fault; 2 the job could not be done.');

  // Only the overall help, and the hint for a misspelt command, need them all.
  const needed = commands.has(args[0]) ? [args[0]] : ['-V', '--version'].includes(args[0]) ? [] : commands.keys();
  for (const name of needed) {
    const command = program.command(name).showHelpAfterError(`Run "xylem ${name} --help" for its flags and examples.`);
    (await commands.get(name)?.())?.default(command);
  }
  await program.parseAsync(args, { from: 'user' });
}

async function fail(error: unknown): Promise<void> {
  // Commander has printed its own message.
  if (error instanceof CommanderError) raiseExitCode(error.exitCode === 0 ? 0 : 2);
  else await reportError(error);
}

process.on('uncaughtException', (error) => fail(error).finally(() => process.exit(2)));
main(process.argv.slice(2)).catch(fail);
