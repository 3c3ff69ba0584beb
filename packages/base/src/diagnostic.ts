export type Severity = 'error' | 'warning' | 'info';

/** A place in a file. Lines and columns count from 1; a column counts Unicode characters. */
export interface Position {
  /** A path for a local file, else a URL, or the name that the caller gave the source. */
  file?: string;
  line?: number;
  column?: number;
}

export interface Diagnostic extends Position {
  severity: Severity;
  /** Stable: the specification's own code where it has one. */
  code: string;
  message: string;
  endLine?: number;
  /** The column just after the last character. */
  endColumn?: number;
  /** An XPath to the node. */
  path?: string;
  /** What to do about it. */
  hint?: string;
}

/**
 * Why a job stopped. The document is at fault in `malformed`, `invalid` and `limit`. In `unavailable`, something needed
 * could not or may not be read. `failure` is all else: a broken schema, a bad option, a write that failed.
 */
export type XmlErrorKind = 'malformed' | 'invalid' | 'limit' | 'unavailable' | 'failure';

/** `file:line:column`, as far as it is known. */
export function formatPosition({ file, line, column }: Position): string {
  const place = line === undefined ? [] : column === undefined ? [line] : [line, column];
  return (file === undefined ? place : [file, ...place]).join(':');
}

const BRAND = Symbol.for('xylem.XmlError');

/** The one error that Xylem throws when it cannot do a job. */
export class XmlError extends Error {
  override name = 'XmlError';
  readonly kind: XmlErrorKind;
  /** The code of the first error among the diagnostics. */
  readonly code: string;
  readonly diagnostics: readonly Diagnostic[];

  constructor(
    kind: XmlErrorKind,
    diagnostics: Omit<Diagnostic, 'severity'> | readonly Diagnostic[],
    options?: ErrorOptions,
  ) {
    const list: readonly Diagnostic[] = 'code' in diagnostics ? [{ severity: 'error', ...diagnostics }] : diagnostics;
    const first = list.find((diagnostic) => diagnostic.severity === 'error') ?? list[0];
    super(summarize(first, list.length - 1), options);
    this.kind = kind;
    this.code = first.code;
    this.diagnostics = list;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Holds across copies of this package, as when two Xylem packages bring different versions of it. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method and keep the ordinary test
    if (this !== XmlError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

function summarize(first: Diagnostic, others: number): string {
  const place = formatPosition(first);
  const hint = first.hint ? `\n${first.hint}` : '';
  return `${place && `${place}: `}${first.message}${others > 0 ? ` (and ${others} more)` : ''}${hint}`;
}
