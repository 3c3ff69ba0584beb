import { isQName } from '@xylem/base';
import { collapseWhiteSpace, QName } from '@xylem/datatypes';
import type { Element } from '@xylem/dom';
import { fail, quote } from '../model/errors.js';
import { Atomic, anyUri, qname } from '../model/items.js';
import { xs } from '../model/schema-types.js';
import type { FunctionTable } from './definition.js';

type Name = Atomic<QName> | undefined;

export const qnameFunctions: FunctionTable = {
  'fn:QName($paramURI as xs:string?, $paramQName as xs:string) as xs:QName': (
    _,
    uri: string | undefined = '',
    text: string,
  ) => {
    const name = QName.parse(requireQName(text), { lookup: () => uri });
    return qname(name ?? fail('FOCA0002', `The name ${quote(text)} has a prefix but no namespace`));
  },
  'fn:resolve-QName($qname as xs:string?, $element as element()) as xs:QName?': (
    _,
    text: string | undefined,
    element: Element,
  ) => {
    if (text === undefined) return undefined;
    const name = QName.parse(requireQName(collapseWhiteSpace(text)), element.namespaces);
    return qname(
      name ?? fail('FONS0004', `The prefix of ${quote(text)} is not bound on the element ${element.tagName}`),
    );
  },
  'fn:prefix-from-QName($arg as xs:QName?) as xs:NCName?': (_, name: Name) =>
    name?.value.prefix ? new Atomic(xs.NCName, name.value.prefix) : undefined,
  'fn:local-name-from-QName($arg as xs:QName?) as xs:NCName?': (_, name: Name) =>
    name && new Atomic(xs.NCName, name.value.localName),
  'fn:namespace-uri-from-QName($arg as xs:QName?) as xs:anyURI?': (_, name: Name) =>
    name && anyUri(name.value.namespaceURI),
  'fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?': (
    _,
    prefix: string | undefined = '',
    element: Element,
  ) => {
    const uri = element.namespaces.lookup(prefix);
    return uri ? anyUri(uri) : undefined;
  },
  'fn:in-scope-prefixes($element as element()) as xs:string*': (_, element: Element) => [
    ...element.namespaces.bindings().keys(),
  ],
};

function requireQName(text: string): string {
  return isQName(text) ? text : fail('FOCA0002', `${quote(text)} is not a QName`);
}
