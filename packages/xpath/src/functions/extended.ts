import type { FunctionTable } from './definition.js';

/** The tables of the functions beyond the core: regular expressions, formatting, JSON, maps, arrays and so on. */
export function extendedFunctions(): FunctionTable[] {
  return [];
}
