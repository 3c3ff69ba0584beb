import { XmlError } from '@xylem/base';
import { type Document, type DocumentFragment, parseFragment, parseXml } from '@xylem/dom';
import type { Context } from '../../model/context.js';
import { fail, XPathError } from '../../model/errors.js';
import type { FunctionTable } from '../definition.js';
import { made } from '../nodes.js';

/** Unlike an XML declaration, it must name an encoding and cannot say `standalone`. */
const TEXT_DECLARATION = /^<\?xml(\s+version\s*=\s*(["'])1\.\d+\2)?\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\3\s*\?>/;

function parsing<T>(parse: () => T): T {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof XmlError) || cause instanceof XPathError) throw cause;
    const [{ message, line, column, hint }] = cause.diagnostics;
    const place = line === undefined ? '' : ` at line ${line}, column ${column}`;
    const kind = cause.kind === 'limit' ? 'limit' : 'failure';
    throw new XPathError('FODC0006', `The string cannot be parsed as XML${place}: ${message}`, { hint, kind, cause });
  }
}

function parseDocument({ session, staticContext }: Context, text: string): Document {
  const { resolver, limits } = session.options;
  return parseXml(text, { baseUrl: staticContext.baseUrl, resolver, limits });
}

function parseEntity({ session, staticContext }: Context, text: string): DocumentFragment {
  if (/^<\?xml\s/.test(text) && !TEXT_DECLARATION.test(text)) {
    fail('FODC0006', 'The declaration of a fragment must name an encoding, and cannot say "standalone"');
  }
  return parseFragment(text, { baseUrl: staticContext.baseUrl, limits: session.options.limits });
}

export const parseXmlFunctions: FunctionTable = {
  'fn:parse-xml($arg as xs:string?) as document-node(element(*))?': (context, text: string | undefined) =>
    text === undefined
      ? undefined
      : made(
          parsing(() => parseDocument(context, text)),
          context,
        ),
  'fn:parse-xml-fragment($arg as xs:string?) as document-node()?': (context, text: string | undefined) =>
    text === undefined ? undefined : parsing(() => parseEntity(context, text)),
};
