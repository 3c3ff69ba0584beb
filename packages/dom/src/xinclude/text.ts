import { displayName, isXmlChar, type Resource, unavailable, XmlError } from '@xylem/base';
import { decodeText } from '@xylem/io';
import { type Directive, includeError } from './directive.js';

/** https://www.w3.org/TR/xinclude/#text-included-items */
export function includedText({ url, content }: Resource, directive: Directive): string {
  const { element } = directive;
  const text = (typeof content === 'string' ? content : decode(content, url, directive)).replace(/^\ufeff/, '');
  const version = element.ownerDocument.declaration?.version === '1.1' ? '1.1' : '1.0';
  for (const [character] of text.matchAll(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu)) {
    if (isXmlChar(character.charCodeAt(0), version)) continue;
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw includeError(
      element,
      'xinclude-text',
      `${displayName(url)} has the character U+${code}, which XML cannot hold`,
    );
  }
  return text;
}

function decode(bytes: Uint8Array, url: string, { element, href, encoding }: Directive): string {
  const mark = String.fromCharCode(...bytes.subarray(0, 2));
  const name = mark === '\xff\xfe' ? 'UTF-16LE' : mark === '\xfe\xff' ? 'UTF-16BE' : 'UTF-8';
  const chosen = encoding === null || (/^utf-?16$/i.test(encoding) && name !== 'UTF-8') ? name : encoding;
  try {
    decodeText(new Uint8Array(), chosen);
  } catch (cause) {
    // An unknown encoding is a resource error, which a fallback may catch. Wrong bytes are fatal.
    throw unavailable({ kind: 'include', href }, element.position, cause);
  }
  try {
    return decodeText(bytes, chosen);
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const hint = `Name its encoding in the attribute encoding of <${element.tagName}>.`;
    throw includeError(element, 'xinclude-text', `${displayName(url)} is not text in ${chosen}`, hint);
  }
}
