import { isYes, type RawOutput } from '../engine.js';
import type { Output } from '../types.js';
import { encode } from './encode.js';
import { indentHtml, indentXml } from './indent.js';
import { unescapeRawText } from './raw-text.js';

/** The first element, after any text, comments and declarations, is `html` in no namespace. */
const STARTS_AS_HTML = /^(?:\s|<!--.*?-->|<![^>-]*>|<\?(?!xml )[^>]*>)*<html(?![^>]* xmlns="[^"])[\s>]/is;

/** Does the parts of serialization that the engine leaves to us: indentation and encoding. */
export async function finishOutput({ text: raw, properties }: RawOutput, xslt1: boolean): Promise<Output> {
  const method = properties.method?.replace('Q{}', '') || (STARTS_AS_HTML.test(raw.slice(0, 4096)) ? 'html' : 'xml');
  const encoding = properties.encoding || 'UTF-8';
  const suppressed = (properties['suppress-indentation'] ?? '').split(/\s+/).map((name) => name.replace(/.*[}:]/, ''));
  let text = unescapeRawText(raw, method === 'html');
  if (method === 'html') {
    // XSLT 1.0 writes a DOCTYPE only on request, so its stylesheets often write this one themselves.
    const isRequested = ['html-version', 'version', 'doctype-system'].some((name) => properties[name]);
    if (xslt1 && !isRequested) text = text.replace(/<!DOCTYPE html>\n?(?=<html)/i, '');
    if (isYes(properties.indent ?? 'yes')) text = indentHtml(text, suppressed);
  } else if (method === 'xml' && isYes(properties.indent)) {
    text = indentXml(text, suppressed);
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
