export { type LoadDtdOptions, loadDtd } from '../dtd/load.js';
export { type DecodeOptions, decodeText, decodeXml } from '../encoding/text.js';
export type { ReadOptions } from '../source/open.js';
export { readBytes, readChunks } from '../source/read.js';
export type { ParseOptions } from './options.js';
export { parse, parseAsync, parseInSteps, XmlParser } from './parse.js';
