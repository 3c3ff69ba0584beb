import { type Diagnostic, type EventContext, nearest, type Position, XmlError } from '@xylem/base';

export function badOption(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'bad-option', message, hint });
}

/** For data that XML, or the shape that was asked for, cannot hold. */
export function badValue(code: string, message: string, hint?: string): XmlError {
  return new XmlError('invalid', { code, message, hint });
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates);
  return match && `Did you mean "${match}"?`;
}

export function positionOf({ file, line, column }: EventContext): Position {
  return { file, line: line || undefined, column: column || undefined };
}

/** The same error, with each diagnostic changed. Anything but an `XmlError` passes as it is. */
export function amend(error: unknown, change: (diagnostic: Diagnostic) => Partial<Diagnostic>): unknown {
  if (!(error instanceof XmlError)) return error;
  return new XmlError(
    error.kind,
    error.diagnostics.map((diagnostic) => ({ ...diagnostic, ...change(diagnostic) })),
  );
}

/** What a value is, for a message. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object') return String(value);
  if (isNode(value)) return 'a DOM node or reader, which toObject turns into an object';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === 'Object' ? 'an object' : `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
}

export const isNode = (value: object): boolean =>
  'nodeType' in value && typeof Reflect.get(value, 'replay') === 'function';
