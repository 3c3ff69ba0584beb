import type { EventContext, Source } from '@xylem/base';
import { isRegularFile } from '#output';
import { concatBytes } from '../encoding/utf8.js';
import { type ParseOptions, parse, parseAsync, parseInSteps, readChunks } from '../parser/index.js';
import { checkLiteral } from '../writer/escape.js';
import { checkLineEnd, indentUnit } from '../writer/options.js';
import { outputEncoding } from '../writer/output-encoding.js';
import { Printer } from './printer.js';
import { Survey } from './survey.js';

export interface FormatOptions
  extends Pick<ParseOptions, 'baseUrl' | 'encoding' | 'resolver' | 'limits' | 'signal' | 'dtdCache'> {
  /** A number of spaces, or the white space for one level. Default 2. */
  indent?: number | string;
  /** Default: the document's first line end. */
  lineEnd?: '\n' | '\r\n';
}

/** Indents a document, changing nothing but white space that is layout. Bytes come back in their own encoding. */
export function formatXml(input: string, options?: FormatOptions): string;
export function formatXml(input: Uint8Array, options?: FormatOptions): Uint8Array;
export function formatXml(input: string | Uint8Array, options: FormatOptions = {}): string | Uint8Array {
  const survey = new Survey();
  const printer = new Printer(survey, indentUnit(options.indent ?? 2));
  parse(input, survey, parseOptions(options));
  parse(input, printer, parseOptions(options));
  const text = bomOf(input, survey.context) + withLineEnds(printer.take(), survey.context, options);
  return typeof input === 'string' ? text : encoderFor(survey.context)(text);
}

/**
 * As `formatXml`, for any source and in pieces; none comes before the document is known to be well-formed. A local
 * file is read twice rather than held in memory.
 */
export async function* formatXmlChunks(source: Source, options: FormatOptions = {}): AsyncGenerator<Uint8Array, void> {
  const survey = new Survey();
  const printer = new Printer(survey, indentUnit(options.indent ?? 2));
  const reading = parseOptions({
    ...options,
    baseUrl: options.baseUrl ?? (source instanceof URL ? source : undefined),
  });
  const canReread = typeof source === 'string' || (source instanceof URL && isRegularFile(source));
  const kept: Uint8Array[] = [];
  await parseAsync(canReread ? source : keeping(source, kept, reading), survey, reading);
  const input = canReread ? source : concatBytes(kept.splice(0));
  const encode = encoderFor(survey.context);
  let bom = bomOf(input, survey.context);
  for await (const _ of parseInSteps(input, printer, reading)) {
    yield encode(bom + withLineEnds(printer.take(), survey.context, options));
    bom = '';
  }
}

/** Keeps a stream as it is parsed, not before, so that the limits can end one that is endless. */
async function* keeping(source: Source, kept: Uint8Array[], options: ParseOptions): AsyncGenerator<Uint8Array> {
  for await (const chunk of readChunks(source, options)) {
    kept.push(chunk);
    yield chunk;
  }
}

function parseOptions({ baseUrl, encoding, resolver, limits, signal, dtdCache }: FormatOptions): ParseOptions {
  return { baseUrl, encoding, resolver, limits, signal, dtdCache: dtdCache ?? new Map(), entities: 'keep' };
}

function bomOf(input: Source, context: EventContext): string {
  return context.hasBom || (typeof input === 'string' && input.startsWith('\ufeff')) ? '\ufeff' : '';
}

function withLineEnds(text: string, context: EventContext, options: FormatOptions): string {
  const lineEnd = checkLineEnd(options.lineEnd ?? context.lineEnd ?? '\n');
  return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd);
}

function encoderFor({ encoding: label, declaration }: EventContext): (text: string) => Uint8Array {
  const { encode, canEncode } = outputEncoding(label ?? declaration?.encoding ?? 'UTF-8');
  return canEncode ? (text) => encode(checkLiteral(text, 'markup that is copied as written', { canEncode })) : encode;
}
