// Extension elements as standard XSLT, and what result documents need for our own encoding.
import { XmlError } from '@xylem/base';
import { DOCUMENT_MESSAGE, engineIndents, OUTPUT_MESSAGE, PRIVATE_NAMESPACE } from '../engine.js';
import { EXSLT_COMMON, EXSLT_FUNCTIONS } from './functions.js';
import { attribute, childElements, type Element, expandName, isXsl, setAttribute, xsl } from './tree.js';

const EXSL_DOCUMENT = `Q{${EXSLT_COMMON}}document`;
const FUNC_RESULT = `Q{${EXSLT_FUNCTIONS}}result`;
export const EXTENSION_INSTRUCTIONS = [EXSL_DOCUMENT, FUNC_RESULT];

const asTemplate = (text: string): string => text.replace(/[{}]/g, '$&$&');
const nameOf = ({ namespaceURI, localName }: Element): string => `Q{${namespaceURI}}${localName}`;
const withoutFallback = (element: Element): Element['children'] =>
  element.children.filter((child) => typeof child === 'string' || !isXsl(child, 'fallback'));

export const isExsltFunction = (element: Element): boolean => nameOf(element) === `Q{${EXSLT_FUNCTIONS}}function`;

/** What stands in for an element whose expressions and children are already rewritten. */
export function replaceInstruction(element: Element, hasOtherMethods: boolean): Element[] {
  if (isExsltFunction(element)) return exsltFunction(element);
  if (nameOf(element) === FUNC_RESULT) return [exsltResult(element)];
  if (isXsl(element, 'result-document')) return [resultDocument(element, hasOtherMethods)];
  // xsl:document with an href is the same instruction in the draft of XSLT 1.1.
  if (nameOf(element) === EXSL_DOCUMENT || (isXsl(element, 'document') && attribute(element, 'href'))) {
    return [exsltDocument(element)];
  }
  return [element];
}

/** A literal result element, whose attributes are value templates. */
export const carrier = (origin: Element): Element => ({
  ...xsl(origin, 'output', {}),
  qualifiedName: 'output',
  namespaceURI: '',
});

/** Unlike `xsl:result-document`, it may stand within a variable, as in DocBook's chunking. So may a message. */
function exsltDocument(element: Element): Element {
  const properties = { ...carrier(element), attributes: element.attributes };
  const content = [properties, ...withoutFallback(element)];
  return xsl(element, 'message', { 'error-code': asTemplate(DOCUMENT_MESSAGE) }, content);
}

/** The attributes of `xsl:result-document` that `output/finish.ts` acts on. */
const REPORTED = 'format method encoding byte-order-mark html-version doctype-system indent suppress-indentation';

/** The engine does not say how it serialized a result document, so the document starts by telling us. */
function resultDocument(element: Element, hasOtherMethods: boolean): Element {
  const report = carrier(element);
  for (const name of REPORTED.split(' ')) setAttribute(report, name, attribute(element, name));
  const format = attribute(element, 'format')?.trim();
  if (format && !format.includes('{')) {
    setAttribute(report, 'format', asTemplate(expandName(format, element.namespaces) ?? format));
  }
  setAttribute(element, 'encoding', 'UTF-8');
  // One of the two indents: the engine wherever the method may be one that only it knows.
  const method = attribute(element, 'method');
  const mayBeOther = method === undefined ? hasOtherMethods : engineIndents(method);
  setAttribute(mayBeOther ? report : element, 'indent', 'no');
  const message = xsl(element, 'message', { 'error-code': asTemplate(OUTPUT_MESSAGE) }, [report]);
  return { ...element, children: [message, ...element.children] };
}

/**
 * Unlike `xsl:function`, `func:function` sees its caller's context node and has optional parameters, as a named
 * template does. So it becomes one, with a function for each arity whose first argument is the context node.
 */
function exsltFunction(element: Element): Element[] {
  const name = expandName(attribute(element, 'name')?.trim() ?? '', element.namespaces);
  if (name === undefined || name.startsWith('Q{}')) {
    const message = `${element.qualifiedName} needs a name with a declared prefix`;
    throw new XmlError('failure', { code: 'XTSE0740', message, ...element.place });
  }
  const template = name.replace('Q{', `Q{${PRIVATE_NAMESPACE}:`);
  const params = childElements(element).filter((child) => isXsl(child, 'param'));
  const functions = Array.from({ length: params.length + 1 }, (_, arity) => {
    const given = params.slice(0, arity);
    const args = given.map((param, i) =>
      xsl(param, 'with-param', { name: attribute(param, 'name'), select: `$a${i}` }),
    );
    const call = xsl(element, 'call-template', { name: template }, args);
    return xsl(element, 'function', { name, version: '3.0' }, [
      xsl(element, 'param', { name: 'context' }),
      ...given.map((_, i) => xsl(element, 'param', { name: `a${i}` })),
      xsl(element, 'variable', { name: 'result', as: 'item()*' }, [
        xsl(element, 'for-each', { select: '$context' }, [call]),
      ]),
      xsl(element, 'sequence', { select: "($result[. instance of array(*)], [''])[1](1)" }),
    ]);
  });
  return [xsl(element, 'template', { name: template }, withoutFallback(element)), ...functions];
}

/** The value goes in an array, to tell an empty node-set from no result at all. */
function exsltResult(element: Element): Element {
  const value = xsl(element, 'variable', { name: 'xylem.result' }, withoutFallback(element));
  value.attributes = [...element.attributes, ...value.attributes];
  return xsl(element, 'if', { test: 'true()' }, [value, xsl(element, 'sequence', { select: '[$xylem.result]' })]);
}
