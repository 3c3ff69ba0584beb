import { engineIndents, isYes, type RawOutput } from '../engine.js';
import type { Output } from '../types.js';
import { encode } from './encode.js';
import { indentHtml, indentXml } from './indent.js';
import { tokenize } from './markup.js';
import { unescapeRawText } from './raw-text.js';

/** Without an `xsl:output` method, the first element decides. */
function defaultMethod(markup: string, xslt1: boolean): string {
  const first = tokenize(markup.slice(0, 16_384), true).find(({ kind }) => kind === 'start' || kind === 'empty');
  if (first?.name !== 'html') return 'xml';
  const namespace = / xmlns="([^"]+)"/.exec(first.text)?.[1];
  return namespace === undefined ? 'html' : !xslt1 && namespace === 'http://www.w3.org/1999/xhtml' ? 'xhtml' : 'xml';
}

/** Does the parts of serialization that the engine leaves to us: indentation and encoding. */
export async function finishOutput({ text: raw, properties }: RawOutput, xslt1: boolean): Promise<Output> {
  const method = properties.method?.replace('Q{}', '') || defaultMethod(raw, xslt1);
  const encoding = properties.encoding || 'UTF-8';
  const suppressed = (properties['suppress-indentation'] ?? '').split(/\s+/).map((name) => name.replace(/.*[}:]/, ''));
  // HTML before version 5 gets a DOCTYPE only on request, so its stylesheets often write this one themselves.
  const htmlVersion = Number(properties['html-version'] ?? properties.version ?? (xslt1 ? 4 : 5));
  let text = method === 'html' && htmlVersion < 5 ? raw.replace(/<!DOCTYPE html>\n?(?=<html)/i, '') : raw;
  if (['xml', 'html', 'xhtml'].includes(method)) {
    text = unescapeRawText(text.replace(/(<!DOCTYPE \S+)\n +(?=PUBLIC|SYSTEM)/, '$1 '), method === 'html');
  }
  if (!engineIndents(properties.method) && method !== 'text' && isYes(properties.indent ?? `${method !== 'xml'}`)) {
    text = (method === 'xml' ? indentXml : indentHtml)(text, suppressed);
  }
  if (encoding !== 'UTF-8' && ['xml', 'html', 'xhtml'].includes(method)) {
    text = text.replace(/^(<\?xml version="[^"]*" encoding=")UTF-8/, (_, start) => start + encoding);
    if (method !== 'xml') {
      text = text.replace(/(<meta http-equiv="Content-Type" content="[^"]*charset=)UTF-8/, (_, at) => at + encoding);
    }
  }
  const bom = properties['byte-order-mark'];
  const encoded = await encode(text, encoding, method, bom === undefined ? undefined : isYes(bom));
  return { output: encoded.text, bytes: encoded.bytes, encoding, method };
}
