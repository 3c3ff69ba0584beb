import { XmlError, type XmlErrorKind } from '@xylem/base';

/** Offsets into the text of an expression, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface ErrorDetails {
  span?: Span;
  expression?: string;
  hint?: string;
  kind?: XmlErrorKind;
  cause?: unknown;
}

const EXCERPT_WIDTH = 100;

/** A static or dynamic error. `code` is the specification's, such as `XPTY0004`. */
export class XPathError extends XmlError {
  override name = 'XPathError';
  /** What went wrong, without the place. */
  readonly reason: string;
  /** The expression in which it went wrong. */
  readonly expression: string | undefined;
  /** The part of `expression` that is at fault. */
  span: Span | undefined;
  readonly #details: ErrorDetails;

  constructor(code: string, reason: string, details: ErrorDetails = {}) {
    const { span, expression, hint, kind = 'failure', cause } = details;
    const place = span && expression !== undefined ? placeOf(expression, span) : undefined;
    super(kind, { code, message: reason, ...place, ...(hint && { hint }) }, cause === undefined ? {} : { cause });
    if (span && expression !== undefined) {
      this.message = [`${code}: ${reason}`, excerpt(expression, span), ...(hint ? [hint] : [])].join('\n');
    }
    this.reason = reason;
    this.expression = expression;
    this.span = span && { start: span.start, end: span.end };
    this.#details = details;
  }

  /** @internal The same error, with its line and column in `expression`. */
  within(expression: string): XPathError {
    const span = this.span ?? { start: 0, end: expression.length };
    return new XPathError(this.code, this.reason, { ...this.#details, span, expression });
  }
}

/** Raises a dynamic error. The engine adds the place. */
export function fail(code: string, reason: string, hint?: string): never {
  throw new XPathError(code, reason, { hint });
}

/** Blames `span` for an error that has no place yet. The datatypes raise plain `XmlError`s with XPath's codes. */
export function locate(error: unknown, span: Span): unknown {
  // A call that `function-lookup` makes up has no place of its own.
  if (span.end === 0) return error;
  if (error instanceof XPathError) error.span ??= { start: span.start, end: span.end };
  else if (error instanceof XmlError && /^FO[A-Z]{2}\d{4}$/.test(error.code)) {
    const [{ message, hint }] = error.diagnostics;
    return new XPathError(error.code, message, { span, hint, kind: error.kind, cause: error });
  }
  return error;
}

/** What leaves the engine for an error in `expression`. Exhausting the stack or a string's length is a limit. */
export function report(thrown: unknown, expression: string): unknown {
  const error = locate(thrown, { start: 0, end: expression.length });
  if (error instanceof XPathError) return error.expression === undefined ? error.within(expression) : error;
  if (!isExhaustion(error)) return error;
  const reason = /stack|recursion/i.test(error.message)
    ? 'The expression nests or recurses too deeply'
    : `A value is too large: ${error.message}`;
  return new XPathError('XPDY0130', reason, { kind: 'limit', cause: error }).within(expression);
}

/** Firefox reports a stack overflow as an InternalError, and V8 as a SyntaxError if it was compiling a RegExp. */
export function isExhaustion(error: unknown): error is Error {
  if (error instanceof SyntaxError)
    return error.message.includes('call stack size') || error.message.includes('Stack overflow');
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}

/** A value for a message: quoted, and cut short if long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

function placeOf(expression: string, span: Span): Record<'line' | 'column' | 'endLine' | 'endColumn', number> {
  const [line, column] = lineAndColumn(expression, span.start);
  const [endLine, endColumn] = lineAndColumn(expression, span.end);
  return { line, column, endLine, endColumn };
}

function lineAndColumn(text: string, offset: number): [number, number] {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return [lines.length, [...lines[lines.length - 1]].length + 1];
}

/** The line of `span`, with carets under it. */
function excerpt(expression: string, { start, end }: Span): string {
  const lineStart = start === 0 ? 0 : expression.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = `${expression}\n`.indexOf('\n', start);
  const from = Math.max(lineStart, start - EXCERPT_WIDTH / 2);
  const to = Math.min(lineEnd, from + EXCERPT_WIDTH);
  const before = (from > lineStart ? '…' : '') + expression.slice(from, start);
  const line = `${before}${expression.slice(start, to)}${to < lineEnd ? '…' : ''}`.replace(/[\t\r]/g, ' ');
  const width = [...expression.slice(start, Math.min(end, to))].length;
  return `  ${line}\n  ${' '.repeat([...before].length)}${'^'.repeat(Math.max(1, width))}`;
}
