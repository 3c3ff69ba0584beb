import { nearest, XmlError } from '@xylem/base';
import type { Element, Node } from '@xylem/dom';

export const SCHEMATRON_NAMESPACE = 'http://purl.oclc.org/dsdl/schematron';
const SCHEMATRON_1_5_NAMESPACE = 'http://www.ascc.net/xml/schematron';
export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

/** `rule` for Schematron's elements and `xsl:key` for XSLT's, whatever their prefix; '' for foreign ones. */
export function kindOf({ namespaceURI, localName }: Element): string {
  if (namespaceURI === SCHEMATRON_NAMESPACE || namespaceURI === SCHEMATRON_1_5_NAMESPACE) return localName;
  return namespaceURI === XSLT_NAMESPACE ? `xsl:${localName}` : '';
}

export function childElements(parent: Element): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

export function optional(element: Element, name: string): string | undefined {
  return element.getAttribute(name) ?? undefined;
}

/** An attribute that holds a name or a keyword, around which white space does not count. */
export function token(element: Element, name: string): string | undefined {
  return element.getAttribute(name)?.trim();
}

export function required(element: Element, name: string): string {
  const value = element.getAttribute(name);
  if (value !== null) return value;
  const similar = nearest(name, element.getAttributeNames());
  throw invalid(element, `<${element.tagName}> needs the attribute "${name}"`, similar && `It has "${similar}".`);
}

export function isAbstract(element: Element): boolean {
  return token(element, 'abstract') === 'true';
}

/** A stylesheet is a library, which may hold much that the rules never use and that need not be supported. */
export function isInStylesheet({ parentElement }: Element): boolean {
  return parentElement?.namespaceURI === XSLT_NAMESPACE;
}

export function normalizeSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

export function invalid(at: Node, message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'schematron-invalid', message, ...(hint && { hint }), ...at.position });
}

export function unsupported(at: Node, what: string, hint?: string): XmlError {
  const message = `${what} is not supported`;
  return new XmlError('failure', { code: 'schematron-unsupported', message, ...(hint && { hint }), ...at.position });
}

export function refuseAttributes(element: Element, ...names: string[]): void {
  for (const name of names) {
    const attribute = element.getAttributeNode(name);
    if (attribute) throw unsupported(attribute, `The attribute "${name}" of <${element.tagName}>`);
  }
}

/** The error for an element of Schematron or XSLT where only the `allowed` kinds may stand. */
export function misplaced(element: Element, parent: Element, allowed: readonly string[]): XmlError {
  const kind = kindOf(element);
  if (kind.startsWith('xsl:')) return unsupported(element, `<${kind}> in <${parent.tagName}>`);
  const similar = nearest(kind, allowed);
  const message = `<${element.tagName}> is not allowed in <${parent.tagName}>`;
  return invalid(element, message, similar && `Did you mean <${similar}>?`);
}

/** The error for a reference to an id that no element of the right kind has. */
export function unknownId(at: Node, what: string, id: string, known: Iterable<string>): XmlError {
  const similar = nearest(id, known);
  return invalid(at, `There is no ${what} "${id}"`, similar && `Did you mean "${similar}"?`);
}

export function ofKind(elements: readonly Element[], ...kinds: string[]): Element[] {
  return elements.filter((element) => kinds.includes(kindOf(element)));
}

export function byId(elements: readonly Element[]): Map<string, Element> {
  return new Map(elements.map((element) => [required(element, 'id').trim(), element]));
}

export function titleOf(content: readonly Element[]): string | undefined {
  const [title] = ofKind(content, 'title');
  return title && normalizeSpace(title.textContent);
}

/** Compiling recurses on nesting. A stack overflow is no safe end: within a RegExp's compiler, V8 aborts the process. */
const MAX_NESTING = 200;

export function checkNesting(at: Element, depth: number): void {
  if (depth > MAX_NESTING) throw invalid(at, `The schema nests too deeply: more than ${MAX_NESTING} levels`);
}

export function isNamedTemplate(element: Element): boolean {
  return kindOf(element) === 'xsl:template' && element.hasAttribute('name');
}
