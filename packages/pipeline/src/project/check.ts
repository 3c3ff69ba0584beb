// Turns what valibot finds into messages that a person can act on.
import { type Diagnostic, nearest, type Position, XmlError } from '@xylem/base';
import { type BaseIssue, type GenericSchema, safeParse } from 'valibot';
import { type ProjectDefinition, project, STEP_NAMES } from '../definition.js';

export type Path = readonly (string | number)[];
/** Where the value at a path, or its key, is written. */
export type Locator = (path: Path, part?: 'key' | 'value') => Position;

type Issue = BaseIssue<unknown>;

const MARK = '\0';
const TYPES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Object: 'a mapping',
  Array: 'a list',
};

export function checkDefinition(value: unknown, locate: Locator): ProjectDefinition {
  const { issues } = safeParse(project, Array.isArray(value) ? '' : checkable(value));
  if (!issues) return value as ProjectDefinition;
  const found = issues.flatMap((issue) => causes(issue, []));
  // What another version means by its other keys is not for this release to judge.
  const version = found.filter(([issue, path]) => path.length === 1 && issue.type === 'literal');
  const diagnostics = (version.length > 0 ? version : found).map(([issue, path]) => describe(issue, path, locate));
  throw new XmlError('failure', diagnostics);
}

/** A copy without the steps given as objects, which are checked when they are loaded, and with no key that valibot skips. */
function checkable(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(checkable);
  const inner = ([key, each]: [string, unknown]): [string, unknown] =>
    key === 'use' && typeof Object(each).step === 'object'
      ? [key, 'inline']
      : [key.replace(/^(__proto__|constructor|prototype)$/, `$1${MARK}`), key === 'options' ? each : checkable(each)];
  return Object.fromEntries(Object.entries(value).map(inner));
}

/** Of a union's alternatives, only the one whose type the value has is worth hearing from. */
function causes(issue: Issue, outer: Path): [Issue, Path][] {
  const path = [
    ...outer,
    ...(issue.path?.map(({ key }) => (typeof key === 'string' ? key.replace(MARK, '') : (key as number))) ?? []),
  ];
  const inner = (issue.issues ?? []).flatMap((each) => causes(each, path));
  const isList = Array.isArray(issue.input);
  const telling = inner.filter(([each, at]) =>
    at.length > path.length ? isList === (typeof at[path.length] === 'number') : each.kind === 'validation',
  );
  return telling.length > 0 ? telling : [[issue, path]];
}

function describe(issue: Issue, path: Path, locate: Locator): Diagnostic {
  const problem = (message: string, part?: 'key', hint?: string): Diagnostic => {
    const position = locate(path, part);
    const where = position.line === undefined && path.length > 0 ? ` (at ${path.join('.')})` : '';
    return { severity: 'error', code: 'bad-project', message: message + where, hint, ...position };
  };
  const key = path.at(-1);
  const isStep = (at: Path): boolean => at.at(-2) === 'steps' && typeof at.at(-1) === 'number';
  if (issue.type === 'strict_object' && issue.expected === 'never') {
    const isName = isStep(path.slice(0, -1));
    const known = isName ? STEP_NAMES : keysAt(project, path.slice(0, -1));
    return problem(`There is no ${isName ? 'step' : 'key'} "${key}" here`, 'key', choices(String(key), known));
  }
  if (issue.type === 'strict_object' && issue.path?.at(-1)?.origin === 'key') {
    return problem(`"${key}" is missing`, 'key', key === 'version' ? 'Start the file with "version: 1".' : undefined);
  }
  if (isStep(path) && typeof issue.input === 'string') {
    return STEP_NAMES.includes(issue.input)
      ? problem(`The step "${issue.input}" needs options`, undefined, `Write them as "- ${issue.input}: …".`)
      : problem(`There is no step "${issue.input}"`, undefined, choices(issue.input, STEP_NAMES));
  }
  const name = typeof key === 'string' ? `"${key}"` : key === undefined ? 'The project' : 'This entry';
  if (issue.kind === 'validation' || issue.type === 'literal') return problem(issue.message);
  if (issue.input === null) return problem(`${name} has no value`, 'key');
  const expected = [...new Set(issue.expected?.replace(/[()]/g, '').split(' | '))].map((type) => TYPES[type] ?? type);
  const isTemplate = key === 'write' && typeof issue.input === 'object';
  const hint = isTemplate ? 'Put quotes around a name that starts with {.' : undefined;
  return problem(`${name} must be ${expected.join(' or ')}`, undefined, hint);
}

function choices(word: string, known: readonly string[]): string {
  const similar = nearest(word, known);
  return similar ? `Did you mean "${similar}"?` : `The choices are ${known.join(', ')}.`;
}

/** The keys that the objects at a path may have. */
function keysAt(schema: GenericSchema | undefined, path: Path): string[] {
  type Parts = Record<'wrapped' | 'item' | 'value', GenericSchema> & {
    entries: Record<string, GenericSchema>;
    options: GenericSchema[];
    getter(): GenericSchema;
  };
  const { wrapped, item, value, entries, options, getter } = Object(schema) as Partial<Parts>;
  if (wrapped || getter) return keysAt(wrapped ?? getter?.(), path);
  if (schema?.type === 'union') return options?.flatMap((option) => keysAt(option, path)) ?? [];
  if (path.length === 0) return Object.keys(entries ?? {});
  const inner = entries?.[path[0]] ?? item ?? value;
  return inner ? keysAt(inner, path.slice(1)) : [];
}
