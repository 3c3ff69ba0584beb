// https://html.spec.whatwg.org/multipage/parsing.html#determining-the-character-encoding
import { XmlError } from '@xylem/base';
import { decodeText } from '@xylem/io';

/** By the byte order mark, the caller's word, a `<meta>` near the start, and else UTF-8 if it fits or windows-1252. */
export function decodeHtml(bytes: Uint8Array, encoding: string | undefined, file: string | undefined): string {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const chosen =
    encodingOfMark(head) ?? encoding ?? declaredEncoding(head) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  try {
    return decodeText(bytes, chosen);
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const hint = 'Pass the option `encoding` with the encoding that the page was really saved in.';
    throw new XmlError(cause.kind, { ...cause.diagnostics[0], file, hint }, { cause });
  }
}

function encodingOfMark(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

function declaredEncoding(head: string): string | undefined {
  const label = /<meta[\s/][^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(head.replace(/<!--.*?-->/gs, ''))?.[1];
  if (label === undefined) return undefined;
  try {
    // To browsers, labels such as iso-8859-1 mean windows-1252; and a label that was read as ASCII is not in UTF-16.
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  } catch {
    return undefined;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
