import { type Limits, resolveLimits, XmlError } from '@xylem/base';
import { decodeText } from '@xylem/io';
import { type Command, InvalidArgumentError } from 'commander';

export interface ReadingFlags {
  catalog?: string[];
  allowRead?: string[];
  allowNet?: boolean;
  encoding?: string;
  limit?: Partial<Limits>;
}

/** The flags of every command that reads XML. */
export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .option('--catalog <file>', 'an OASIS catalog that maps identifiers to local files (repeatable)', collect)
    .option('--allow-read <dir>', 'a further folder that documents may refer to (repeatable)', collect)
    .option('--allow-net', 'fetch the http(s) resources that documents and schemas refer to')
    .option('--encoding <name>', 'read inputs in this encoding, whatever they declare', encoding)
    .option('--limit <name=N>', 'change a limit, such as maxDepth=50000 (repeatable)', limit)
    .optionsGroup('Options:');
}

/** Ends the help with examples, each a command line and what it does. */
export function addExamples(command: Command, examples: [line: string, purpose: string][]): Command {
  const text = examples.map(([line, purpose]) => `  # ${purpose}\n  ${line}`).join('\n\n');
  return command.addHelpText('after', `\nExamples:\n${text}`);
}

/** Parses a repeatable flag into a list. */
export function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

/** Parses a repeatable `name=value` flag into a record without a prototype. The name may be empty, or `Q{uri}name`. */
export function pairs(text: string, previous?: Record<string, string>): Record<string, string> {
  const match = /^((?:Q?\{[^}]*\})?[^=]*)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError('Write it as name=value.');
  const record: Record<string, string> = Object.assign(Object.create(null), previous);
  record[match[1]] = match[2];
  return record;
}

/** A parser for a whole number of at least `minimum`. */
export function integer(minimum: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${minimum} or more.`);
  };
}

/** To throw for flags that make no sense together. */
export function usageError(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'bad-option', message, hint });
}

function encoding(name: string): string {
  // Throws for an encoding that is not known.
  decodeText(new Uint8Array(), name);
  return name;
}

function limit(text: string, previous?: Partial<Limits>): Partial<Limits> {
  const [[name, value]] = Object.entries(pairs(text));
  const limits = { ...previous, [name]: value.trim() === '' ? Number.NaN : Number(value) };
  resolveLimits(limits);
  return limits;
}
