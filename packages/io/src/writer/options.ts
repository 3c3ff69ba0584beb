import { cannotWrite } from './escape.js';
import type { Output } from './output.js';

export interface WriterOptions {
  /** A file, which is replaced atomically on `close`, or a stream. Without one, the writer builds a string. */
  output?: Output;
  /** Do not end the stream on `close`. Standard output and error always stay open. */
  leaveOpen?: boolean;
  /** Default UTF-8. A character that the encoding lacks is written as a reference. */
  encoding?: string;
  /** Start with a byte order mark. `UTF-16` always does, and encodings outside Unicode never. */
  bom?: boolean;
  /** A number of spaces, or the white space for one level. Default: no line breaks or indentation. */
  indent?: number | string;
  /** For every line, those in text too: a parser reads either as a line feed. */
  lineEnd?: '\n' | '\r\n';
  /** Prefix to URI, declared on the root element. The prefix '' is the default namespace. */
  namespaces?: Record<string, string>;
  /** Write element content, with any number of elements and text at the top, rather than a document. */
  fragment?: boolean;
}

/** The white space for one level. */
export function indentUnit(indent: number | string): string {
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= 64) return ' '.repeat(indent);
  throw cannotWrite('bad-option', 'indent must be a number from 0 to 64, or a string of spaces and tabs');
}

export function checkLineEnd(lineEnd: string): string {
  if (/^(?:\n|\r\n?)$/.test(lineEnd)) return lineEnd;
  throw cannotWrite('bad-option', 'lineEnd must be "\\n" or "\\r\\n"');
}
