export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export { compileSchema, type SchemaSource } from './compile.js';
export { type DocumentOptions, type DocumentResult, validate } from './own-schemas.js';
export { SchemaCache } from './schema-cache.js';
export type * from './types.js';
