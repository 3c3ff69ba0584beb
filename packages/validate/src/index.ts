export { compileSchema, type SchemaSource } from './compile.js';
export { type DocumentOptions, type DocumentResult, SchemaCache, validate } from './own-schemas.js';
export type * from './types.js';
