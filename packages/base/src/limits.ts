import { type Position, XmlError } from './diagnostic.js';

/** Bounds on what one document may cost. `Infinity` lifts a limit. */
export interface Limits {
  /** Levels of nested elements. */
  maxDepth: number;
  /** Attributes on one element. */
  maxAttributes: number;
  /** Bytes in one name. */
  maxNameLength: number;
  /** Bytes in one tag, comment, processing instruction or DOCTYPE. Text and CDATA stream, and have no limit. */
  maxTokenSize: number;
  /** Bytes that entities and attribute defaults may add to a document of any size. */
  maxEntitySize: number;
  /** Beyond `maxEntitySize`, how many times the size of the input they may add. */
  maxEntityRatio: number;
  /** Levels of entities within entities, and of groups within a DTD's content model. */
  maxEntityDepth: number;
  /** Bytes that a gzipped input of any size may unpack to. */
  maxInflatedSize: number;
  /** Beyond `maxInflatedSize`, how many times its own size it may unpack to. */
  maxInflatedRatio: number;
  /** Errors reported for one file. */
  maxErrors: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  maxDepth: 10_000,
  maxAttributes: 10_000,
  maxNameLength: 10_000,
  maxTokenSize: 64 * 2 ** 20,
  maxEntitySize: 8 * 2 ** 20,
  maxEntityRatio: 10,
  maxEntityDepth: 64,
  maxInflatedSize: 128 * 2 ** 20,
  maxInflatedRatio: 250,
  maxErrors: 1000,
});

/** The defaults, overridden by the limits that are given. */
export function resolveLimits(limits?: Partial<Limits>): Readonly<Limits> {
  if (!limits) return DEFAULT_LIMITS;
  const resolved = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const hint = `The limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}.`;
      throw new XmlError('failure', { code: 'bad-option', message: `There is no limit named "${name}"`, hint });
    }
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new XmlError('failure', { code: 'bad-option', message: `The limit ${name} must be a number, 0 or more` });
    }
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

/** The error for a limit that was passed. `what` completes into "… (maxDepth is 10000)". */
export function limitError(name: keyof Limits, limits: Readonly<Limits>, what: string, at: Position): XmlError {
  return new XmlError('limit', {
    code: 'limit-exceeded',
    message: `${what} (${name} is ${limits[name]})`,
    hint: `If you trust this input, raise the limit: --limit ${name}=N, or the option { limits: { ${name}: N } }.`,
    file: at.file,
    line: at.line,
    column: at.column,
  });
}
