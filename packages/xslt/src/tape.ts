/** A parsed document in a flat form that crosses to another thread cheaply. */
export interface Tape {
  url: string | undefined;
  /** Each operation, then its operands. A string is given by its length, and is the next part of `text`. */
  ops: Int32Array<ArrayBuffer>;
  text: string;
  names: TapeName[];
  /** The URL and public identifier of each unparsed entity. */
  unparsedEntities: Map<string, [url: string, publicId: string]>;
}

export interface TapeName {
  qualifiedName: string;
  prefix: string;
  localName: string;
  namespaceURI: string;
}

/** Name, number of attributes, then the name and value of each. */
export const START_ELEMENT = 0;
export const END_ELEMENT = 1;
/** Value. Adjacent text and CDATA sections are one. */
export const TEXT = 2;
/** Value. */
export const COMMENT = 3;
/** Target, data. */
export const PROCESSING_INSTRUCTION = 4;
/** Value: an ID of the element just started. */
export const ID = 5;
