export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export { compileSchematron } from './schematron.js';
export type { CheckOptions, Schematron, SchematronOptions, SchematronResult, ValidateOptions } from './types.js';
