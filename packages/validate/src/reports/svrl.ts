import type { FileResult } from '../batch/types.js';
import { escapeXml } from './text.js';

/** SVRL describes one document and one schema. Anything else is wrapped, to stay one well-formed document. */
export function svrl(results: readonly FileResult[]): string {
  if (results.length === 1 && results[0].svrl?.length === 1) return `${results[0].svrl[0].trimEnd()}\n`;
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<reports>'];
  for (const { file, valid, svrl: reports = [] } of results) {
    lines.push(`<report file="${escapeXml(file)}" valid="${valid}">`);
    lines.push(...reports.map((report) => report.replace(/^<\?xml\s[^>]*>/, '').trim()), '</report>');
  }
  return `${lines.join('\n')}\n</reports>\n`;
}
