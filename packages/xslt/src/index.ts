export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export { loadAssociatedStylesheet } from './associated.js';
export { compileStylesheet } from './compile.js';
export { Expression } from './params.js';
export { resultPath } from './result-path.js';
export type {
  CompileOptions,
  Output,
  ParamValue,
  ResultDocument,
  Stylesheet,
  TransformOptions,
  TransformResult,
} from './types.js';
