import type { Replayable, Source } from '@xylem/base';
import { parse, parseAsync } from '@xylem/io';
import type { WritingOptions } from '../write/document.js';
import { emitDocument } from '../write/document.js';
import { Prefixes } from '../write/prefixes.js';
import { checkName, checkType } from './declare.js';
import type { Property, XmlType } from './model.js';
import { type DeserializeOptions, MappingReader } from './reader.js';
import { PropertyShape } from './shape.js';

export interface MappingOptions {
  /** Of the root element, and so of all that name no other. */
  namespace?: string;
  /** Prefix to URI, for writing. */
  namespaces?: Record<string, string>;
}

/** Reads and writes the documents of one root element. */
export interface Mapping<T> {
  serialize(value: T, options?: WritingOptions): string;
  deserialize(input: string | Uint8Array | Replayable, options?: DeserializeOptions): T;
  /** As `deserialize`, for any source. */
  load(source: Source | Replayable, options?: DeserializeOptions): Promise<T>;
}

export function document<T>(
  name: string,
  type: XmlType<T>,
  { namespace = '', namespaces }: MappingOptions = {},
): Mapping<T> {
  checkName(name);
  checkType(type);
  const root: Property = { key: name, name, namespace, place: 'element', type };
  return {
    serialize(value: T, options: WritingOptions = {}): string {
      const prefixes = new Prefixes({ ...namespaces, ...options.namespaces });
      const pending = { key: name, value, position: 0, shape: new PropertyShape(root, namespace, prefixes) };
      return [...emitDocument([pending], { ...options, namespaces: prefixes.survey(pending) })].join('');
    },
    deserialize(input: string | Uint8Array | Replayable, options: DeserializeOptions = {}): T {
      const reader = new MappingReader(root, options.ignoreUnknown ?? false);
      parse(input, reader, options);
      return reader.result() as T;
    },
    async load(source: Source | Replayable, options: DeserializeOptions = {}): Promise<T> {
      const reader = new MappingReader(root, options.ignoreUnknown ?? false);
      await parseAsync(source, reader, options);
      return reader.result() as T;
    },
  };
}
