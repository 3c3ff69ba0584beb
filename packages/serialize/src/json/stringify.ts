import { formatBase64 } from '@xylem/datatypes';
import { badOption, badValue } from '../problems.js';
import { type Fields, isFields, textOf } from '../values.js';

export interface JsonOptions {
  /** A number of spaces, or the white space for one level. Default: one line. */
  indent?: number | string;
}

/** As `JSON.stringify`, at any depth. Bigints, bytes and numbers that are not finite become text, as XML has them. */
export function toJson(value: unknown, options: JsonOptions = {}): string {
  return [...literalChunks(value, indentOf(options), false)].join('');
}

/** The source of an ES module whose default export equals the value, bigints and bytes included. */
export function toModule(value: unknown, options: JsonOptions = {}): string {
  return `export default ${[...literalChunks(value, indentOf(options), true)].join('')};\n`;
}

export function indentOf({ indent = 0 }: JsonOptions): string {
  if (typeof indent === 'string' && /^[ \t]{0,10}$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= 10) return ' '.repeat(indent);
  throw badOption('indent must be a number from 0 to 10, or a string of as many spaces and tabs');
}

/** For a value that is only strings, finite numbers, booleans and null, which the engine writes fastest. */
export function plainChunks(value: unknown, indent: string): Iterable<string> {
  try {
    return [JSON.stringify(value, undefined, indent)];
  } catch {
    // Too deep for the engine's stack, or too long for one string.
    return literalChunks(value, indent, false);
  }
}

interface Open {
  value: Fields | unknown[];
  keys: string[] | undefined;
  next: number;
}

export const PIECE = 65_536;
/** Beyond this depth, indentation would make the text grow with the square of the input. */
export const MAX_INDENTED = 200;

export function* literalChunks(top: unknown, indent: string, isScript: boolean): Generator<string, void, undefined> {
  const open: Open[] = [];
  const ancestors = new Set<unknown>();
  const newLine = (): string => (indent === '' ? '' : `\n${indent.repeat(Math.min(open.length, MAX_INDENTED))}`);
  const begin = (given: unknown): string => {
    const value = isFields(given) && typeof given.toJSON === 'function' ? given.toJSON() : given;
    if (!Array.isArray(value) && !isFields(value)) return isScript ? scriptLiteral(value) : jsonLiteral(value);
    if (ancestors.has(value)) throw badValue('cycle', 'The value contains itself, and JSON cannot hold a cycle');
    ancestors.add(value);
    const keys = Array.isArray(value) ? undefined : Object.keys(value).filter((key) => value[key] !== undefined);
    open.push({ value, keys, next: 0 });
    return keys ? '{' : '[';
  };
  let text = begin(top);
  while (open.length > 0) {
    const frame = open[open.length - 1];
    const { value, keys } = frame;
    const index = frame.next++;
    if (index === (keys ?? value).length) {
      open.pop();
      ancestors.delete(value);
      text += (index > 0 ? newLine() : '') + (keys ? '}' : ']');
      continue;
    }
    text += (index > 0 ? ',' : '') + newLine();
    if (keys) {
      // In a script, the plain key would set the prototype.
      const key = isScript && keys[index] === '__proto__' ? '["__proto__"]' : JSON.stringify(keys[index]);
      text += key + (indent === '' ? ':' : ': ');
    }
    text += begin((value as Fields)[keys ? keys[index] : index]);
    if (text.length > PIECE) {
      yield text;
      text = '';
    }
  }
  yield text;
}

function jsonLiteral(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'boolean' || Number.isFinite(value)) return textOf(value);
  // Bytes that were read with a schema know whether they were hex or base64.
  const isSpelled = value instanceof Uint8Array && Object.hasOwn(value, 'toJSON');
  return JSON.stringify(isSpelled ? value : textOf(value));
}

function scriptLiteral(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (value instanceof Uint8Array) return `Uint8Array.from(atob("${formatBase64(value)}"), (c) => c.charCodeAt(0))`;
  return value instanceof Date ? `new Date(${value.getTime()})` : jsonLiteral(value);
}
