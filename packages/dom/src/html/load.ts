import type { Diagnostic, Limits, NameTable, Source } from '@xylem/base';
import { readBytes } from '@xylem/io';
import type { Document } from '../nodes/document.js';

export interface HtmlOptions {
  baseUrl?: string | URL;
  /** Overrides a `<meta>` in the page, but not a byte order mark. */
  encoding?: string;
  /** Put HTML elements in the XHTML namespace, as a browser does. By default they are in none, so `//a` finds links. */
  xhtml?: boolean;
  limits?: Partial<Limits>;
  nameTable?: NameTable;
  /** Receives HTML's parse errors, as warnings: every input makes a tree. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

/** Reads HTML as a browser would, into a tree that can be written as XML. The HTML parser is loaded on first use. */
export async function loadHtml(
  source: Source,
  options: HtmlOptions & { signal?: AbortSignal } = {},
): Promise<Document> {
  const { parseHtml } = await import('../html.js');
  if (typeof source === 'string') return parseHtml(source, options);
  const baseUrl = options.baseUrl ?? (source instanceof URL ? source : undefined);
  return parseHtml(await readBytes(source, options), { ...options, baseUrl });
}
