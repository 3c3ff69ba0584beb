export { Base64Decoder, Base64Encoder } from './binary/base64.js';
export type { BinaryDecoder, BinaryEncoder } from './binary/codec.js';
export { HexDecoder, HexEncoder } from './binary/hex.js';
export * from './parser/index.js';
export * from './resolver/index.js';
export type { WriterOptions } from './writer/options.js';
export type { NodeWritable, Output, WebWritable } from './writer/output.js';
export type { DeclarationOptions, DoctypeOptions } from './writer/prolog.js';
export { type WriterValue, XmlWriter } from './writer/xml-writer.js';
