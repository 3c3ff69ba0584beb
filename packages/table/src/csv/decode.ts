import { type Source, XmlError } from '@xylem/base';
import { decodeText, type ReadOptions, readChunks } from '@xylem/io';

/** Enough to tell the encoding and the delimiter from the first block. */
const FIRST_BLOCK = 32 * 1024;

const MARKS: [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

function encodingOf(bytes: Uint8Array, given: string | undefined, file: string | undefined): string {
  const head = String.fromCharCode(...bytes.subarray(0, 400));
  const isWorkbook = head.startsWith('PK\x03\x04');
  if (isWorkbook || head.startsWith('\xd0\xcf\x11\xe0')) {
    const message = `This is ${isWorkbook ? 'a zip archive, such as an .xlsx workbook' : 'an old .xls workbook'}, not CSV`;
    throw new XmlError('malformed', {
      code: 'not-csv',
      message,
      file,
      hint: 'Save it as CSV, or as .xlsx under that extension.',
    });
  }
  const marked = MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  if (marked || (given && !/^utf-?16$/i.test(given))) return marked ?? (given as string);
  // Without a mark, UTF-16 shows by the zero bytes of its delimiters and line ends.
  const zeros = [0, 1].map((odd) => [...head].filter((c, i) => c === '\0' && i % 2 === odd).length);
  if (!given && Math.max(...zeros) * 10 <= head.length) return 'utf-8';
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/** The offset after the last line end at or beyond `from`, or 0. */
function lastLineEnd(bytes: Uint8Array, from: number, encoding: string): number {
  const [, bits = 8, order] = /^utf-?(16|32)-?([lb]e)$/i.exec(encoding) ?? [];
  const width = Number(bits) / 8;
  const low = order?.toLowerCase() === 'be' ? width - 1 : 0;
  // The last unit is left for later: a CR there may be half of a CRLF.
  for (let at = bytes.length - (bytes.length % width) - 2 * width; at >= Math.max(0, from - 2 * width); at -= width) {
    const isEnd = bytes[at + low] === 0x0a || (bytes[at + low] === 0x0d && bytes[at + width + low] !== 0x0a);
    if (isEnd && bytes.subarray(at, at + width).every((byte, i) => i === low || byte === 0)) return at + width;
  }
  return 0;
}

/** The text in blocks of whole lines. Bytes that do not fit the encoding are an error, never a guess. */
export async function* decodeLines(
  source: Source,
  options: ReadOptions & { encoding?: string },
  file: string | undefined,
): AsyncGenerator<string> {
  let encoding = typeof source === 'string' ? 'utf-8' : undefined;
  let linesBefore = 0;
  const decode = (bytes: Uint8Array): string => {
    try {
      const text = decodeText(bytes, encoding);
      linesBefore += text.match(/\r\n?|\n/g)?.length ?? 0;
      return text;
    } catch (error) {
      if (!(error instanceof XmlError) || error.kind !== 'malformed') throw error;
      const { line = 1, ...problem } = error.diagnostics[0];
      const hint = 'Name the encoding. Excel on Western systems saves CSV as windows-1252: --encoding windows-1252.';
      throw new XmlError('malformed', [{ ...problem, file, line: linesBefore + line, hint }]);
    }
  };
  let held = new Uint8Array(FIRST_BLOCK * 4);
  let size = 0;
  let searched = 0;
  for await (const chunk of readChunks(
    typeof source === 'string' ? new TextEncoder().encode(source) : source,
    options,
  )) {
    if (size + chunk.length > held.length) {
      const larger = new Uint8Array((size + chunk.length) * 2);
      larger.set(held.subarray(0, size));
      held = larger;
    }
    held.set(chunk, size);
    size += chunk.length;
    if (size < FIRST_BLOCK) continue;
    encoding ??= encodingOf(held.subarray(0, size), options.encoding, file);
    const end = lastLineEnd(held.subarray(0, size), searched, encoding);
    if (end > 0) yield decode(held.subarray(0, end));
    held.copyWithin(0, end, end > 0 ? size : 0);
    size -= end;
    searched = size;
  }
  encoding ??= encodingOf(held.subarray(0, size), options.encoding, file);
  if (size > 0) yield decode(held.subarray(0, size));
}
