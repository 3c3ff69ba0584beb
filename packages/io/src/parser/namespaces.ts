import {
  detach,
  type Name,
  NamespaceScope,
  nearest,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from '@xylem/base';
import type { Context } from './context.js';
import { clip } from './problems.js';
import type { RawName } from './raw-names.js';

const USUAL_NAMESPACES = new Map([
  ['xsi', XSI_NAMESPACE],
  ['xs', XSD_NAMESPACE],
  ['xsd', XSD_NAMESPACE],
  ['xsl', 'http://www.w3.org/1999/XSL/Transform'],
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xi', 'http://www.w3.org/2001/XInclude'],
]);

/** The bindings in scope while parsing, and the constraints of Namespaces in XML. */
export class Namespaces {
  scope: NamespaceScope;
  /** The same as `scope`, for look-ups whose cost does not grow with the number of bindings. */
  private readonly bindings: Map<string, string>;
  /** What each binding in `scope` hid. */
  private readonly shadowed: (string | undefined)[] = [];

  constructor(private readonly context: Context) {
    this.scope = context.options.fragment ?? NamespaceScope.root;
    this.bindings = this.scope.bindings();
  }

  /** Handles the attribute `xmlns` or `xmlns:p`. Returns false if, when recovering, it was refused. */
  declare(attribute: RawName, value: string, offset: number): boolean {
    const prefix = attribute.prefix ? attribute.localName : '';
    let message: string | undefined;
    let code = 'nsc-reserved-prefixes';
    if (prefix === 'xmlns') message = 'The prefix "xmlns" may not be declared';
    else if (prefix === 'xml' && value !== XML_NAMESPACE)
      message = `The prefix "xml" always stands for ${XML_NAMESPACE}`;
    else if (prefix !== 'xml' && value === XML_NAMESPACE) message = `Only the prefix "xml" may stand for ${value}`;
    else if (value === XMLNS_NAMESPACE) message = `The namespace ${value} may not be declared`;
    else if (value === '' && prefix !== '' && !this.context.xml11) {
      code = 'nsc-no-prefix-undeclaring';
      message = `The prefix "${clip(prefix)}" cannot be bound to an empty namespace in XML 1.0`;
    }
    if (message !== undefined) {
      this.context.error({ code, message }, offset, offset + attribute.length);
      return false;
    }
    const uri = detach(value);
    this.shadowed.push(this.bindings.get(prefix));
    this.bindings.set(prefix, uri);
    this.scope = this.scope.bind(prefix, uri);
    return true;
  }

  /** Undoes the declarations made since `outer` was the scope. */
  restore(outer: NamespaceScope): void {
    for (; this.scope !== outer; this.scope = this.scope.parent as NamespaceScope) {
      const uri = this.shadowed.pop();
      if (uri === undefined) this.bindings.delete(this.scope.prefix);
      else this.bindings.set(this.scope.prefix, uri);
    }
  }

  isBound(prefix: string): boolean {
    return !!this.bindings.get(prefix);
  }

  element(raw: RawName, offset: number): Name {
    if (raw.elementScope === this.scope) return raw.element as Name;
    const name = this.resolve(raw, raw.element, this.bindings.get(raw.prefix) ?? '', offset);
    if (name === undefined) return this.unprefixed(raw);
    raw.elementScope = this.scope;
    raw.element = name;
    return name;
  }

  attribute(raw: RawName, offset: number): Name {
    if (raw.attributeScope === this.scope) return raw.attribute as Name;
    const uri = raw.declaresNamespace ? XMLNS_NAMESPACE : raw.prefix ? (this.bindings.get(raw.prefix) ?? '') : '';
    const name = this.resolve(raw, raw.attribute, uri, offset);
    if (name === undefined) return this.unprefixed(raw);
    raw.attributeScope = this.scope;
    raw.attribute = name;
    return name;
  }

  private resolve(raw: RawName, last: Name | undefined, uri: string, offset: number): Name | undefined {
    const { context } = this;
    if (!context.namespaceAware) return last ?? context.nameTable.intern('', raw.text);
    if (last?.namespaceURI === uri) return last;
    if (raw.isQName && (uri !== '' || raw.prefix === ''))
      return context.nameTable.intern(uri, raw.localName, raw.prefix);
    const name = clip(raw.text);
    if (!raw.isQName) {
      const hint = 'With namespaces, a name has at most one colon, between a prefix and a local name.';
      context.error(
        { code: 'nsc-qname', message: `"${name}" is not a qualified name`, hint },
        offset,
        offset + raw.length,
      );
      return undefined;
    }
    const similar = this.bindings.size < 100 ? nearest(raw.prefix, this.bindings.keys()) : undefined;
    const usual = USUAL_NAMESPACES.get(raw.prefix);
    let hint = `Add xmlns:${clip(raw.prefix)}="${usual ?? '…'}" to this element or one around it.`;
    if (raw.prefix === 'xmlns') hint = 'The prefix "xmlns" is reserved for namespace declarations.';
    else if (similar && !usual) hint = `Did you mean the prefix "${similar}"?`;
    const message = `The prefix "${clip(raw.prefix)}" of "${name}" is not declared`;
    context.error({ code: 'nsc-prefix-declared', message, hint }, offset, offset + raw.length);
    return undefined;
  }

  /** When recovering: a name that keeps the prefix in sight, and that can be written out again. */
  private unprefixed(raw: RawName): Name {
    return this.context.nameTable.intern('', raw.text.replaceAll(':', '_'));
  }
}
