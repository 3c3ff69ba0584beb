import { displayName, type Position, XmlError } from '@xylem/base';
import { canonicalEncoding, createDecoder } from './decoders.js';
import { readBom, type Sniffed, sniff, unknownEncoding } from './sniff.js';
import { undecodable } from './transcoder.js';
import { findInvalidUtf8, hex } from './utf8.js';

export interface DecodeOptions {
  /** Overrides the XML declaration; a byte order mark overrides both. */
  encoding?: string;
  /** The name in diagnostics. */
  baseUrl?: string | URL;
}

/** The text of an XML file, by its byte order mark or declaration, with line ends as they are and no mark. */
export function decodeXml(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const file = options.baseUrl === undefined ? undefined : displayName(options.baseUrl);
  const sniffed = sniff(bytes, true, options.encoding) as Sniffed;
  if (sniffed.fault) throw new XmlError('malformed', { ...sniffed.fault, file, line: 1, column: 1 });
  return decode(bytes.subarray(sniffed.bomLength), sniffed.encoding, sniffed.label, file);
}

/** The text of any file, by its byte order mark or else `encoding`. Bytes that don't fit are an error. */
export function decodeText(
  bytes: Uint8Array,
  encoding = 'UTF-8',
  options: Pick<DecodeOptions, 'baseUrl'> = {},
): string {
  const file = options.baseUrl === undefined ? undefined : displayName(options.baseUrl);
  const bom = readBom(bytes);
  if (bom) return decode(bytes.subarray(bom.length), bom.encoding, bom.encoding.toUpperCase(), file);
  const name = canonicalEncoding(encoding);
  return decode(bytes, /^utf-(16|32)$/.test(name) ? `${name}${bytes[0] === 0 ? 'be' : 'le'}` : name, encoding, file);
}

function decode(bytes: Uint8Array, encoding: string, label: string, file: string | undefined): string {
  let text: string;
  let fault: string | undefined;
  if (encoding === 'utf-8') {
    const invalid = findInvalidUtf8(bytes);
    text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(invalid < 0 ? bytes : bytes.subarray(0, invalid));
    if (invalid >= 0) fault = `The byte 0x${hex(bytes[invalid], 2)}`;
  } else {
    const decoder = createDecoder(encoding);
    if (!decoder) throw new XmlError('failure', { ...unknownEncoding(label), file });
    text = decoder.decode(bytes, true);
    fault = decoder.fault;
  }
  if (fault === undefined) return text;
  const sample = bytes.subarray(0, 4 * text.length + 4096);
  throw new XmlError('malformed', { ...undecodable(fault, label, sample), file, ...positionAfter(text) });
}

function positionAfter(text: string): Position {
  const lines = text.split(/\r\n?|\n/);
  return { line: lines.length, column: [...(lines.at(-1) as string)].length + 1 };
}
