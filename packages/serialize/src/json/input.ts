import { displayName, resolveLimits, type Source, XmlError } from '@xylem/base';
import { decodeText, type ReadOptions, readChunks } from '@xylem/io';
import { amend } from '../problems.js';
import { concat } from '../values.js';
import { parseJson } from './parse.js';

export interface JsonInputOptions extends ReadOptions {
  /** Of the JSON. A byte order mark overrides it; the default is UTF-8. */
  encoding?: string;
}

export function fileOf(source: unknown, { baseUrl }: ReadOptions): string | undefined {
  const url = baseUrl ?? (source instanceof URL ? source : undefined);
  return url === undefined ? undefined : displayName(url);
}

export async function loadJson(source: Source, options: JsonInputOptions): Promise<unknown> {
  const file = fileOf(source, options);
  let text = '';
  for await (const lines of lineBlocks(source, options)) {
    if (text.length + lines.text.length > MAX_STRING) {
      const hint = 'JSON Lines, with one record a line, can have any size.';
      throw new XmlError('failure', { code: 'too-large', message: 'The JSON is too large to read whole', hint, file });
    }
    text += lines.text;
  }
  return parseJson(text, { file }, resolveLimits(options.limits));
}

/** The values of JSON Lines, a batch for each piece of the input. Blank lines are skipped. */
export async function* jsonLines(
  source: Source,
  options: JsonInputOptions,
): AsyncGenerator<{ value: unknown; line?: number }[]> {
  const file = fileOf(source, options);
  const limits = resolveLimits(options.limits);
  for await (const { text, line: first } of lineBlocks(source, options)) {
    yield text.split(LINE_END).flatMap((json, i) => {
      const line = first + i;
      return json.trim() === '' ? [] : [{ value: parseJson(json, { file, line }, limits), line }];
    });
  }
}

const LINE_END = /\r\n?|\n/g;
const MAX_STRING = 2 ** 29 - 24;

/** Decodes whole lines at a time, so that no character is split and a bad byte has its line. */
async function* lineBlocks(source: Source, options: JsonInputOptions): AsyncGenerator<{ text: string; line: number }> {
  let encoding: string | undefined;
  let line = 1;
  let held: Uint8Array[] = [];
  let heldLength = 0;
  const take = (length: number): { text: string; line: number } => {
    const bytes = concat(held);
    held = [bytes.subarray(length)];
    heldLength -= length;
    encoding ??= sniff(bytes, typeof source === 'string' ? undefined : options.encoding);
    const start = line;
    try {
      const text = decodeText(bytes.subarray(0, length), encoding);
      line += text.match(LINE_END)?.length ?? 0;
      return { text, line: start };
    } catch (error) {
      const hint = 'Save the file as UTF-8, or name its encoding with --encoding or the option encoding.';
      throw amend(error, (at) => (at.line ? { file: fileOf(source, options), line: start + at.line - 1, hint } : {}));
    }
  };
  for await (const chunk of readChunks(source, options)) {
    held.push(chunk);
    heldLength += chunk.length;
    if (heldLength < 4) continue;
    if (encoding === undefined) take(0);
    const end = afterLastLineFeed(chunk, heldLength - chunk.length, encoding as string);
    if (end > 0) yield take(end);
  }
  yield take(heldLength);
}

/** JSON starts with an ASCII character, so zeros show a wide encoding even without a byte order mark. */
function sniff([a, b, c, d]: Uint8Array, given = 'utf-8'): string {
  if (a === 0xef && b === 0xbb) return 'utf-8';
  if (a === 0 || (a === 0xfe && b === 0xff)) return b === 0 ? 'utf-32be' : 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return given;
}

/** The offset after the last line feed of a chunk that starts at `offset`, or 0. */
function afterLastLineFeed(chunk: Uint8Array, offset: number, encoding: string): number {
  const [, bits = 8, order] = /^utf-(16|32)(le|be)$/.exec(encoding) ?? [];
  const width = Number(bits) / 8;
  for (let at = chunk.length - 1; at >= 0; at--) {
    if (chunk[at] !== 0xa) continue;
    const start = order === 'be' ? at - width + 1 : at;
    if (start < 0 || start + width > chunk.length || (offset + start) % width !== 0) continue;
    if (chunk.subarray(start, start + width).filter(Boolean).length === 1) return offset + start + width;
  }
  return 0;
}
