// Whole conversions from a source to pieces of text, as the command line and pipelines run them.
import type { Replayable, Source } from '@xylem/base';
import { parseAsync } from '@xylem/io';
import { type Convention, presets, resolveConvention } from '../objects/convention.js';
import { checkReading, loadObject, recordBatches, type ToObjectOptions } from '../objects/read.js';
import { amend, badOption, describe } from '../problems.js';
import { isFields } from '../values.js';
import { documentChunks, type FromObjectOptions } from '../write/document.js';
import { RecordWriter } from '../write/records.js';
import { checkWrittenChunks } from '../write/validation.js';
import { fileOf, type JsonInputOptions, jsonLines, loadJson } from './input.js';
import { indentOf, type JsonOptions, literalChunks, plainChunks } from './stringify.js';
import { Tape } from './tape.js';
import { TapePrinter } from './tape-printer.js';

export interface XmlToJsonOptions extends ToObjectOptions, JsonOptions {
  /** `jsonl` has one record a line, and `module` is an ES module. Default `json`. */
  format?: 'json' | 'jsonl' | 'module';
  /** The path of the elements to convert one by one, into lines or an array. For `jsonl`, by default the root's children. */
  records?: string;
}

export interface JsonToXmlOptions extends FromObjectOptions, JsonInputOptions {
  /** Default `json`. */
  format?: 'json' | 'jsonl';
  /** The elements that the lines, or the items of an array, become: a path such as `orders/order`. */
  records?: string;
}

function checkFormat(format: string, known: string[]): void {
  if (!known.includes(format))
    throw badOption(`The format must be one of ${known.join(', ')}, not ${describe(format)}`);
}

/** Yields the JSON of a document in pieces. With records, memory does not grow with the document. */
export async function* xmlToJson(
  source: Source | Replayable,
  options: XmlToJsonOptions = {},
): AsyncGenerator<string, void, undefined> {
  const { format = 'json', records: path } = options;
  checkFormat(format, ['json', 'jsonl', 'module']);
  const isScript = format === 'module';
  const indent = format === 'jsonl' ? '' : indentOf(options);
  const chunksOf = (value: unknown): Iterable<string> =>
    isScript || options.schema ? literalChunks(value, indent, isScript) : plainChunks(value, indent);
  const jsonOf = (value: unknown): string => [...chunksOf(value)].join('');
  if (format === 'jsonl') {
    for await (const batch of recordBatches(source, path ?? '/*/*', options)) yield `${batch.map(jsonOf).join('\n')}\n`;
    return;
  }
  const [head, tail] = isScript ? ['export default ', ';\n'] : ['', '\n'];
  if (path === undefined) {
    const chunks = (!isScript && (await directChunks(source, options))) || chunksOf(await loadObject(source, options));
    if (head) yield head;
    yield* chunks;
    yield tail;
    return;
  }
  let isEmpty = true;
  for await (const batch of recordBatches(source, path, options)) {
    yield (isEmpty ? `${head}[` : ',') + jsonOf(batch).slice(1, indent ? -2 : -1);
    isEmpty = false;
  }
  yield (isEmpty ? `${head}[]` : indent ? '\n]' : ']') + tail;
}

/** Nothing, and nothing read, unless the convention is the default one. */
async function directChunks(
  source: Source | Replayable,
  options: XmlToJsonOptions,
): Promise<Iterable<string> | undefined> {
  const convention = resolveConvention(options);
  const { arrayPaths: _, preserveRoot, ...rules } = convention;
  const isDefault = Object.entries(rules).every(([name, value]) => presets.default[name as keyof Convention] === value);
  if (options.schema || !isDefault) return undefined;
  checkReading(options);
  const tape = new Tape(convention, options.namespaces);
  await parseAsync(source, tape, options);
  if (tape.warning) options.onDiagnostic?.(tape.warning);
  return new TapePrinter(tape, indentOf(options)).print(preserveRoot);
}

/** Yields the XML of JSON or JSON Lines in pieces. Numbers keep their digits as written. */
export async function* jsonToXml(
  source: Source,
  options: JsonToXmlOptions = {},
): AsyncGenerator<string, void, undefined> {
  checkFormat(options.format ?? 'json', ['json', 'jsonl']);
  const chunks = uncheckedChunks(source, options);
  try {
    yield* options.schema ? checkWrittenChunks(chunks, options.schema) : chunks;
  } catch (error) {
    throw amend(error, ({ code, file }) => (code === 'bad-option' ? {} : { file: file ?? fileOf(source, options) }));
  }
}

async function* uncheckedChunks(source: Source, options: JsonToXmlOptions): AsyncGenerator<string> {
  let batches: AsyncIterable<{ value: unknown; line?: number }[]> | { value: unknown; line?: number }[][];
  if (options.format === 'jsonl') {
    batches = jsonLines(source, options);
  } else {
    const value = await loadJson(source, options);
    if (!Array.isArray(value) && (options.records === undefined || !isFields(value))) {
      yield* documentChunks(value, options);
      return;
    }
    batches = [(Array.isArray(value) ? value : [value]).map((item) => ({ value: item }))];
  }
  const writer = new RecordWriter(options.records, options);
  for await (const batch of batches) {
    for (const { value, line } of batch) {
      try {
        for (const chunk of writer.write(value)) yield chunk;
      } catch (error) {
        throw amend(error, ({ code }) => (code === 'bad-option' ? {} : { line }));
      }
    }
  }
  yield writer.end();
}
