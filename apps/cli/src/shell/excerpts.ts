// Finds the text around diagnostics, in one pass over a file of any size, encoding and line length.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, displayName, file, type Source } from '@xylem/base';
import { readChunks } from '@xylem/io';

/** A part of a line. */
export interface Excerpt {
  /** The column of the first character. */
  column: number;
  characters: string[];
  isCutAtEnd: boolean;
}

/** Characters kept on each side of a diagnostic's column. */
const REACH = 200;
const MAX_RECORDED = 8 * 2 ** 20;

/** What an excerpt needs to know about this run's inputs, beyond their path. */
class ExcerptSources {
  readonly #encodings = new Map<string, string>();
  readonly #recorded = new Map<string, Uint8Array[]>();

  setEncoding(url: URL, encoding: string): void {
    this.#encodings.set(displayName(url), encoding);
  }

  /** Passes on a stream that cannot be read twice, keeping its start. */
  async *record(url: URL, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const kept: Uint8Array[] = [];
    this.#recorded.set(displayName(url), kept);
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size <= MAX_RECORDED) kept.push(Uint8Array.prototype.slice.call(chunk));
      yield chunk;
    }
  }

  /** The file's text, decoded leniently: a wrong byte may be the very thing to show. */
  async *text(path: string): AsyncGenerator<string> {
    const recorded = this.#recorded.get(path);
    if (!recorded && !statSync(path).isFile()) return;
    const source: Source = recorded ? Buffer.concat(recorded) : file(path);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for await (const chunk of readChunks(source, { limits: { maxInflatedSize: Number.POSITIVE_INFINITY } })) {
      decoder ??= new TextDecoder(encodingOf(chunk, this.#encodings.get(path)));
      yield decoder.decode(chunk, { stream: true });
    }
  }
}

export const excerptSources = new ExcerptSources();

function encodingOf(start: Uint8Array, given: string | undefined): string {
  const head = String.fromCharCode(...start.subarray(0, 200));
  if (head.startsWith('\xff\xfe') || head.startsWith('<\0')) return 'utf-16le';
  if (head.startsWith('\xfe\xff') || head.startsWith('\0<')) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  const name = given ?? declared ?? 'utf-8';
  if (/^utf/i.test(name)) return 'utf-8';
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return 'latin1';
  }
}

/** The excerpt for each diagnostic whose line can still be read. */
export async function readExcerpts(diagnostics: readonly Diagnostic[]): Promise<Map<Diagnostic, Excerpt>> {
  const files = new Map<string, Map<number, Diagnostic[]>>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.file === undefined || !diagnostic.line) continue;
    const path = resolve(diagnostic.file);
    const lines = files.get(path) ?? new Map<number, Diagnostic[]>();
    const onLine = lines.get(diagnostic.line) ?? [];
    onLine.push(diagnostic);
    files.set(path, lines.set(diagnostic.line, onLine));
  }
  const excerpts = new Map<Diagnostic, Excerpt>();
  // A file that cannot be read again only goes without its frames.
  for (const [path, lines] of files) await scan(excerptSources.text(path), lines, excerpts).catch(() => {});
  return excerpts;
}

async function scan(
  text: AsyncIterable<string>,
  wanted: Map<number, Diagnostic[]>,
  excerpts: Map<Diagnostic, Excerpt>,
): Promise<void> {
  let line = 1;
  let column = 1;
  let afterReturn = false;
  for await (let chunk of text) {
    if (afterReturn && chunk.startsWith('\n')) chunk = chunk.slice(1);
    afterReturn = chunk.endsWith('\r');
    if (chunk.includes('\r')) chunk = chunk.replace(/\r\n?/g, '\n');
    for (let start = 0; start <= chunk.length; ) {
      const end = chunk.indexOf('\n', start);
      const diagnostics = wanted.get(line);
      if (diagnostics) column += cut(chunk.slice(start, end < 0 ? undefined : end), column, diagnostics, excerpts);
      if (end < 0) break;
      if (diagnostics && wanted.delete(line) && wanted.size === 0) return;
      line++;
      column = 1;
      start = end + 1;
    }
  }
}

/** Adds to each excerpt its share of a piece of the line that starts at `column`. Returns the piece's length. */
function cut(piece: string, column: number, diagnostics: Diagnostic[], excerpts: Map<Diagnostic, Excerpt>): number {
  const characters = /[\ud800-\udbff]/.test(piece) ? [...piece] : piece;
  for (const diagnostic of diagnostics) {
    const from = Math.max(1, (diagnostic.column ?? 1) - REACH);
    const to = (diagnostic.column ?? 1) + REACH;
    if (column + characters.length < from) continue;
    const excerpt = excerpts.get(diagnostic) ?? { column: from, characters: [], isCutAtEnd: false };
    excerpts.set(diagnostic, excerpt);
    if (column < to) excerpt.characters.push(...characters.slice(Math.max(0, from - column), to - column));
    excerpt.isCutAtEnd = column + characters.length > to;
  }
  return characters.length;
}
