import { formatHex } from '@xylem/datatypes';
import { badOption, describe } from '../problems.js';

/** The namespace carries the format's version, so that a payload has it in whatever document it sits. */
export const NAMESPACE_STEM = 'urn:xylem:payloads:';
export const PAYLOADS_NAMESPACE = `${NAMESPACE_STEM}1`;

export type Codec = 'base64' | 'hex';

export function checkCodec(codec: unknown = 'base64'): Codec {
  if (codec === 'base64' || codec === 'hex') return codec;
  throw badOption(`The codec must be base64 or hex, not ${describe(codec)}`);
}

interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** The size and SHA-256 of bytes that come in pieces. */
export class Checksum {
  size = 0;

  constructor(private readonly hash: Hash) {}

  add(bytes: Uint8Array): void {
    this.size += bytes.length;
    this.hash.update(bytes);
  }

  end(): string {
    return formatHex(this.hash.digest()).toLowerCase();
  }
}

/** A browser's own digest takes only whole buffers. */
export async function loadChecksums(): Promise<() => Checksum> {
  const crypto = globalThis.process?.getBuiltinModule?.('node:crypto');
  if (crypto) return () => new Checksum(crypto.createHash('sha256'));
  const { sha256 } = await import('@noble/hashes/sha2.js');
  return () => new Checksum(sha256.create());
}

const MEDIA_TYPES: Record<string, string> = {
  csv: 'text/csv',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  gif: 'image/gif',
  gz: 'application/gzip',
  html: 'text/html',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  json: 'application/json',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  ods: 'application/vnd.oasis.opendocument.spreadsheet',
  odt: 'application/vnd.oasis.opendocument.text',
  pdf: 'application/pdf',
  png: 'image/png',
  svg: 'image/svg+xml',
  tif: 'image/tiff',
  tiff: 'image/tiff',
  txt: 'text/plain',
  webp: 'image/webp',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  xml: 'application/xml',
  zip: 'application/zip',
};

export function mediaTypeOf(name: string): string {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  return Object.hasOwn(MEDIA_TYPES, extension) ? MEDIA_TYPES[extension] : 'application/octet-stream';
}

export function extensionOf(mediaType: string | undefined): string {
  const essence = mediaType?.split(';')[0].trim().toLowerCase();
  return Object.keys(MEDIA_TYPES).find((extension) => MEDIA_TYPES[extension] === essence) ?? 'bin';
}
