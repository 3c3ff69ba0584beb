export { type Diagnostic, file, type Source, XmlError } from '@xylem/base';
export { type JsonToXmlOptions, jsonToXml, type XmlToJsonOptions, xmlToJson } from './json/convert.js';
export { type JsonOptions, toJson, toModule } from './json/stringify.js';
export { type Convention, type ConventionOptions, type Preset, presets } from './objects/convention.js';
export { loadObject, type ReadingOptions, records, type ToObjectOptions, toObject } from './objects/read.js';
export type { XmlObject, XmlValue } from './values.js';
export { type FromObjectOptions, fromObject, type PrologNode, type WritingOptions } from './write/document.js';
export type { WrittenElement } from './write/emitter.js';
