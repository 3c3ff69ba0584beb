import { type Position, XmlError } from '@xylem/base';

/** Compiling recurses on the nesting of elements and groups, and on chains of definitions that build on one another. */
export const MAX_NESTING = 500;

export function tooComplex(message: string, at: Position): XmlError {
  return new XmlError('failure', { code: 'schema-too-complex', message, ...at });
}
