import { displayName, type Position, type Resource, requireResource, XmlError } from '@xylem/base';
import { type ParseOptions, parseInSteps } from '@xylem/io';
import type { CommonOptions } from './types.js';

const XSLT_TYPES = ['text/xsl', 'application/xslt+xml', 'text/xml', 'application/xml'];
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/**
 * Loads, through `resolver`, the XSLT stylesheet that a document names with `<?xml-stylesheet?>`. It is a program that
 * the document chose, so compile it only if you trust the document.
 */
export async function loadAssociatedStylesheet(
  document: string | Uint8Array,
  options: Omit<CommonOptions, 'timeout'> = {},
): Promise<Resource> {
  const base = options.baseUrl?.toString();
  const found = await findInstruction(document, options);
  if (!found) {
    throw new XmlError('failure', {
      code: 'no-stylesheet',
      message: 'The document names no XSLT stylesheet',
      hint: 'It needs <?xml-stylesheet type="text/xsl" href="…"?> before its root element.',
      file: base && displayName(base),
    });
  }
  const [href, id] = found.href.split('#');
  const { url, content } = href
    ? await requireResource(options.resolver, { kind: 'stylesheet', href, base }, found.at)
    : { url: base ?? '', content: document };
  return { url: id ? `${url}#${id}` : url, content };
}

async function findInstruction(
  document: string | Uint8Array,
  options: ParseOptions,
): Promise<{ href: string; at: Position } | undefined> {
  let found: { href: string; at: Position } | undefined;
  let position: Position = {};
  let inProlog = true;
  const sink = {
    startDocument(context: Position): void {
      position = context;
    },
    startElement(): void {
      inProlog = false;
    },
    processingInstruction(target: string, data: string): void {
      if (!inProlog || target !== 'xml-stylesheet') return;
      const { href, type = '', alternate } = pseudoAttributes(data);
      if (!href || alternate === 'yes' || !XSLT_TYPES.includes(type.split(';')[0].trim().toLowerCase())) return;
      found ??= { href, at: { file: position.file, line: position.line, column: position.column } };
    },
  };
  for await (const _ of parseInSteps(document, sink, options)) if (!inProlog) break;
  return found;
}

function pseudoAttributes(data: string): Record<string, string | undefined> {
  const expand = (reference: string, name: string): string => {
    const code = Number(name.replace('#', '0'));
    return name[0] === '#' && code <= 0x10ffff ? String.fromCodePoint(code) : (PREDEFINED[name] ?? reference);
  };
  const pairs = Array.from(data.matchAll(/(?<![\w-])([\w-]+)\s*=\s*(["'])(.*?)\2/gs), ([, name, , value]) => [
    name,
    value.replace(/&(lt|gt|amp|quot|apos|#x?[\da-fA-F]+);/g, expand),
  ]);
  return Object.fromEntries(pairs);
}
