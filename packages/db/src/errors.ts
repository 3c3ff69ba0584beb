import { nearest, XmlError } from '@xylem/base';

export const failure = (code: string, message: string, hint?: string): XmlError =>
  new XmlError('failure', { code, message, hint });

/** A value that its column cannot hold. Whoever knows the row's line turns it into a diagnostic. */
export class BadValue extends Error {
  constructor(value: string, problem: string) {
    super(`${JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value)} ${problem}`);
  }
}

export function messageOf(error: unknown): string {
  // Node reports a host with several addresses as one error without a message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return 'detail' in error && error.detail ? `${error.message}. ${error.detail}` : error.message;
}

/** What to throw to the caller: an `XmlError`, or the reason of their own signal. */
export function forCaller(error: unknown, signal: AbortSignal | undefined): unknown {
  if (error instanceof XmlError || (signal?.aborted && error === signal.reason)) return error;
  const message = `The database reported: ${messageOf(error)}`;
  return new XmlError('failure', { code: 'database-error', message }, { cause: error });
}

/** A hint for a name that is not among `names`. */
export function suggest(name: string, names: readonly string[], noun: string): string {
  const near = nearest(name, names);
  if (near) return `Did you mean "${near}"?`;
  if (names.length === 0) return `There are no ${noun}.`;
  return `The ${noun} are ${names.slice(0, 20).join(', ')}${names.length > 20 ? ', …' : '.'}`;
}
