export { array, attribute, element, lazy, object, subtypes, text } from './mapping/declare.js';
export { document, type Mapping, type MappingOptions } from './mapping/document.js';
export type { Field, Infer, Scalar, XmlType } from './mapping/model.js';
export type { DeserializeOptions } from './mapping/reader.js';
export {
  base64,
  bigint,
  boolean,
  date,
  dateTime,
  decimal,
  enumeration,
  hex,
  integer,
  number,
  scalar,
  string,
} from './mapping/scalars.js';
