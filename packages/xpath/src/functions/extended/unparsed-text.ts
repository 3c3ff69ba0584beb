import { displayName, XmlError } from '@xylem/base';
import { decodeText, decodeXml } from '@xylem/io';
import type { Context } from '../../model/context.js';
import { fail, quote, XPathError } from '../../model/errors.js';
import type { FunctionTable } from '../definition.js';
import { resolveReference } from '../documents.js';
import { escapeCharacter, NOT_XML } from './json/strings.js';

interface TextResource {
  url: string;
  text: string;
}

/** Whether the bytes start with "<?xml ", in an encoding of one, two or four bytes a character. */
function hasXmlDeclaration(bytes: Uint8Array): boolean {
  return /^<\?xml\s/.test(String.fromCharCode(...bytes.subarray(0, 24).filter((byte) => byte !== 0)));
}

function decode(bytes: Uint8Array, url: string, encoding: string | undefined): string {
  try {
    return hasXmlDeclaration(bytes)
      ? decodeXml(bytes, { baseUrl: url })
      : decodeText(bytes, encoding, { baseUrl: url });
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const [{ message, line, column }] = cause.diagnostics;
    const place = line === undefined ? '' : ` at line ${line}, column ${column}`;
    const hint = 'Name the encoding, as in unparsed-text($href, "windows-1252").';
    throw new XPathError('FOUT1190', `Cannot decode ${displayName(url)}${place}: ${message}`, { hint, cause });
  }
}

/** Reads a resource once a session, so that every call sees the same text. */
export function readText(context: Context, href: string, encoding?: string): TextResource {
  if (href.includes('#')) fail('FOUT1170', `The URI of a text cannot have a fragment, as ${quote(href)} has`);
  const url = resolveReference(context, href, 'FOUT1170');
  const { session } = context;
  return session.memo(`text ${encoding ?? ''} ${url}`, () => {
    const { content } = session.read(url, 'FOUT1170');
    return { url, text: typeof content === 'string' ? content.replace(/^\ufeff/, '') : decode(content, url, encoding) };
  });
}

function unparsedText(context: Context, href: string, encoding: string | undefined): string {
  const { url, text } = readText(context, href, encoding);
  const index = text.search(NOT_XML);
  if (index < 0) return text;
  const place = `Line ${text.slice(0, index).split(/\r\n?|\n/).length} of ${displayName(url)}`;
  return fail('FOUT1190', `${place} has the character ${escapeCharacter(text[index])}, which XML does not allow`);
}

function unparsedTextLines(context: Context, href: string | undefined, encoding: string | undefined): string[] {
  const lines = href === undefined ? [] : unparsedText(context, href, encoding).split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function unparsedTextAvailable(context: Context, href: string | undefined, encoding: string | undefined): boolean {
  if (href === undefined) return false;
  try {
    unparsedText(context, href, encoding);
    return true;
  } catch (error) {
    if (error instanceof XPathError && error.code.startsWith('FOUT')) return false;
    throw error;
  }
}

export const unparsedTextFunctions: FunctionTable = {
  'fn:unparsed-text($href as xs:string?, $encoding as xs:string := ()) as xs:string?': (
    context,
    href: string | undefined,
    encoding: string | undefined,
  ) => (href === undefined ? undefined : unparsedText(context, href, encoding)),
  'fn:unparsed-text-lines($href as xs:string?, $encoding as xs:string := ()) as xs:string*': unparsedTextLines,
  'fn:unparsed-text-available($href as xs:string?, $encoding as xs:string := ()) as xs:boolean': unparsedTextAvailable,
};
