import { type WebStream, XmlError } from '@xylem/base';
import { Base64Encoder, HexEncoder, XmlWriter } from '@xylem/io';
import { badOption, describe } from '../problems.js';
import { type Codec, checkCodec, loadChecksums, mediaTypeOf, PAYLOADS_NAMESPACE } from './format.js';

export interface PayloadInput {
  /** A file name, with `/` between folders. */
  name: string;
  /** By default, from the name's extension. */
  mediaType?: string;
  /** Bytes, a `Blob` or `File`, or a web or Node stream. They are embedded as they are, gzipped or not. */
  data: Uint8Array | { stream(): WebStream } | WebStream | AsyncIterable<Uint8Array>;
}

export interface EmbedOptions {
  /** Default `base64`. */
  codec?: Codec;
  signal?: AbortSignal;
}

/** Yields, in pieces, a document that holds the payloads. */
export async function* embedPayloads(
  payloads: Iterable<PayloadInput> | AsyncIterable<PayloadInput>,
  options: EmbedOptions = {},
): AsyncGenerator<string, void, undefined> {
  const writer = new XmlWriter({ indent: 2 }).writeDeclaration().writeStartElement('payloads', PAYLOADS_NAMESPACE);
  for await (const payload of payloads)
    for await (const _ of writeInSteps(writer, payload, options)) yield writer.take();
  yield writer.end().take();
}

/** Writes one payload element into a document of your own. */
export async function writePayload(
  writer: XmlWriter,
  payload: PayloadInput,
  options: EmbedOptions = {},
): Promise<void> {
  for await (const _ of writeInSteps(writer, payload, options)) await writer.drain();
}

/** Whole lines of base64, so that the encoder holds nothing back. */
const SLICE = 57 * 1024;

/** Stops whenever the writer is full. The checksum follows the data, so that a stream is read only once. */
async function* writeInSteps(writer: XmlWriter, payload: PayloadInput, options: EmbedOptions): AsyncGenerator<void> {
  const { name, data } = payload;
  if (typeof name !== 'string' || name === '') throw badOption(`A payload needs a name, not ${describe(name)}`);
  const codec = checkCodec(options.codec);
  const encoder = codec === 'hex' ? new HexEncoder() : new Base64Encoder({ lineLength: 76 });
  const checksum = (await loadChecksums())();
  writer.writeStartElement('payload', PAYLOADS_NAMESPACE).writeAttribute('name', name);
  writer.writeAttribute('mediaType', payload.mediaType || mediaTypeOf(name));
  writer.writeStartElement('data').writeAttribute('codec', codec);
  for await (const chunk of chunksOf(data, name)) {
    checksum.add(chunk);
    for (let start = 0; start < chunk.length; start += SLICE) {
      options.signal?.throwIfAborted();
      if (writer.writeText(encoder.write(chunk.subarray(start, start + SLICE))).needsDrain) yield;
    }
  }
  writer.writeText(encoder.end()).writeEndElement();
  writer.writeElementString('size', checksum.size).writeElementString('sha256', checksum.end()).writeEndElement();
  if (writer.needsDrain) yield;
}

async function* chunksOf(data: PayloadInput['data'], name: string): AsyncGenerator<Uint8Array> {
  const notBytes = (value: unknown): XmlError =>
    badOption(`The data of "${name}" must be bytes, a Blob or a stream of bytes, not ${describe(value)}`);
  if (typeof data !== 'object' || data === null) throw notBytes(data);
  try {
    const source = 'stream' in data && typeof data.stream === 'function' ? data.stream() : data;
    const chunks = 'getReader' in source ? webChunks(source) : Symbol.asyncIterator in source ? source : [source];
    for await (const chunk of chunks) {
      if (chunk instanceof Uint8Array) yield chunk;
      else if (chunk instanceof ArrayBuffer) yield new Uint8Array(chunk);
      else throw notBytes(chunk);
    }
  } catch (cause) {
    if (cause instanceof XmlError) throw cause;
    const message = `Cannot read "${name}": ${(cause as Error)?.message ?? cause}`;
    throw new XmlError('unavailable', { code: 'read-failed', message }, { cause });
  }
}

async function* webChunks(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await Promise.allSettled([reader.cancel()]);
  }
}
