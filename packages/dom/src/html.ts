// `@xylem/dom/html`: apart from the main entry, so that only those who read HTML load its parser.
import { displayName, limitError, resolveLimits } from '@xylem/base';
import { defaultTreeAdapter, type ParserError, parse } from 'parse5';
import { convertTree } from './html/convert.js';
import { decodeHtml } from './html/encoding.js';
import type { HtmlOptions } from './html/load.js';
import { Document } from './nodes/document.js';
import { DOMParser as XmlOnlyParser } from './parse.js';

export type { HtmlOptions };

/** The synchronous form of `loadHtml`, for text or bytes. */
export function parseHtml(input: string | Uint8Array, options: HtmlOptions = {}): Document {
  const { onDiagnostic } = options;
  const limits = resolveLimits(options.limits);
  const file = options.baseUrl === undefined ? undefined : displayName(options.baseUrl);
  const text = typeof input === 'string' ? input : decodeHtml(input, options.encoding, file);
  let depth = 0;
  let errors = 0;
  const report = ({ code, startLine: line, startCol: column }: ParserError): void => {
    const message = `HTML parse error: ${code.replaceAll('-', ' ')}`;
    if (errors++ < limits.maxErrors) onDiagnostic?.({ severity: 'warning', code, message, file, line, column });
  };
  const source = parse(text.replace(/^\ufeff/, ''), {
    sourceCodeLocationInfo: true,
    scriptingEnabled: false,
    onParseError: onDiagnostic && report,
    treeAdapter: {
      ...defaultTreeAdapter,
      // Checked while parsing, where each tag takes time in proportion to its depth.
      onItemPush({ sourceCodeLocation: at }) {
        if (++depth <= limits.maxDepth) return;
        throw limitError('maxDepth', limits, 'Elements are nested too deeply', {
          file,
          line: at?.startLine,
          column: at?.startCol,
        });
      },
      onItemPop() {
        depth--;
      },
    },
  });
  const document = new Document(options);
  document.origin = { ...document.origin, file };
  document.isHtml = true;
  convertTree(source, document, options.xhtml ?? false);
  return document;
}

/** The `DOMParser` of the main entry, with `text/html` too. */
export class DOMParser extends XmlOnlyParser {
  override parseFromString(text: string, type?: string): Document {
    if (type !== 'text/html') return super.parseFromString(text, type);
    return parseHtml(String(text), { ...this.options, xhtml: true });
  }
}
