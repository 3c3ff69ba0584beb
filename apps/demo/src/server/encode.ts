// Browsers write only UTF-8, so the server encodes the downloads that declare something else.
import { XmlError } from '@xylem/base';
import { decodeText, decodeXml } from '@xylem/io';
import iconv from 'iconv-lite';
import type { EncodeRequest } from '../shared/api.js';
import { failure } from '../shared/problems.js';

function readsAs(text: string, read: () => string): boolean {
  try {
    return read() === text;
  } catch {
    return false;
  }
}

/** Bytes that Xylem reads back as the same text. */
export function encode({ name, text, encoding, bom }: EncodeRequest): Uint8Array {
  if (!iconv.encodingExists(encoding)) throw failure('cannot-encode', `The workbench cannot write "${encoding}"`);
  const bytes = iconv.encode(text, encoding, { addBOM: bom });
  if (readsAs(text, () => decodeXml(bytes))) return bytes;

  const lost = [...new Set(text)].find((c) => !readsAs(c, () => decodeText(iconv.encode(c, encoding), encoding)));
  if (lost === undefined) throw failure('cannot-encode', `The text would not read back from "${encoding}"`);
  const lines = text.slice(0, text.indexOf(lost)).split(/\r\n?|\n/);
  throw new XmlError('failure', {
    code: 'cannot-encode',
    message: `${encoding}, which the file declares, has no "${lost}"`,
    hint: `In a value, write it as &#x${lost.codePointAt(0)?.toString(16).toUpperCase()};. Or declare UTF-8.`,
    file: name,
    line: lines.length,
    column: [...lines[lines.length - 1]].length + 1,
  });
}
