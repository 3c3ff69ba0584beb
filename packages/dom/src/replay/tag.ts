import {
  isQName,
  type Name,
  NamespaceScope,
  type Range,
  type StartTag,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XmlError,
} from '@xylem/base';
import type { Element } from '../nodes/element.js';
import { declaredPrefix } from '../tree/names.js';
import { columnOf, lineOf, type PackedPosition } from '../tree/position.js';

/**
 * An element as a parser would report it. Names in a tree carry their namespace and need no declarations; here they
 * get the ones that are missing, and another prefix where theirs is taken.
 */
export class ElementTag implements StartTag {
  name!: Name;
  isEmpty = false;
  namespaces = NamespaceScope.root;
  attributeCount = 0;
  element!: Element;
  #outer = NamespaceScope.root;
  readonly #names: Name[] = [];
  readonly #values: string[] = [];
  /** How many added declarations come before the element's own attributes. */
  #added = 0;

  /** `outer` is what earlier tags declared. The first tag of a replay also declares what it has `inherited`. */
  load(element: Element, outer: NamespaceScope, inherited?: NamespaceScope): void {
    const count = element.attributeCount;
    this.element = element;
    this.#outer = outer;
    this.#added = 0;
    this.name = element.xmlName;
    this.isEmpty = element.head === null;
    this.namespaces = outer;
    this.attributeCount = count;
    for (let i = 0; i < count; i++) {
      const name = element.attributeName(i);
      const value = element.attributeValue(i);
      this.#names[i] = name;
      this.#values[i] = value;
      if (name.namespaceURI === XMLNS_NAMESPACE) this.namespaces = this.namespaces.bind(declaredPrefix(name), value);
    }
    if (!element.origin.state.namespaceAware) return;
    if (inherited !== undefined) this.#inherit(inherited);
    this.#fixElement();
    for (let i = 0; i < count; i++) {
      const fixed = this.#fixAttribute(element.attributeName(i));
      this.#names[this.#added + i] = fixed;
    }
  }

  attributeName(index: number): Name {
    return this.#names[index];
  }

  attributeValue(index: number): string {
    return this.#values[index];
  }

  isSpecified(index: number): boolean {
    return index < this.#added || this.element.attributePosition(index - this.#added) !== null;
  }

  wasCollapsed(): boolean {
    return false;
  }

  attributeLine(index: number): number {
    return lineOf(this.#position(index));
  }

  attributeColumn(index: number): number {
    return columnOf(this.#position(index));
  }

  /** A tree knows only where an attribute begins. */
  attributeValueRange(index: number): Range {
    const line = this.attributeLine(index);
    const column = this.attributeColumn(index);
    return { line, column, endLine: line, endColumn: column };
  }

  #position(index: number): PackedPosition {
    const element = this.element;
    return (index >= this.#added && element.attributePosition(index - this.#added)) || element.packedPosition;
  }

  /** Values such as `xsi:type="p:T"` use prefixes that no name does, so the whole scope comes along. */
  #inherit(inherited: NamespaceScope): void {
    const own = this.namespaces.bindings();
    const { prefix: ownPrefix, namespaceURI, localName } = this.name;
    for (const [prefix, uri] of [...inherited.bindings()].reverse()) {
      const isOverridden = prefix === ownPrefix && uri !== namespaceURI && !localName.includes(':');
      if (!own.has(prefix) && !isOverridden && !this.#declares(prefix)) this.#declare(prefix, uri);
    }
  }

  #fixElement(): void {
    const { prefix, namespaceURI: uri, localName, table } = this.name;
    if (uri === '' && localName.includes(':')) {
      this.name = this.#resolve(this.name);
    } else if (this.namespaces.lookup(prefix) === uri) {
      return;
    } else if (uri !== XML_NAMESPACE && !this.#declares(prefix)) {
      this.#declare(prefix, uri);
    } else if (uri !== '') {
      this.name = table.intern(uri, localName, this.#prefixFor(uri));
    } else {
      const declared = this.namespaces.lookup('');
      throw this.#error(
        `<${localName}> is in no namespace, but has the attribute xmlns="${declared}"`,
        `An attribute cannot change an element's namespace. Make it with createElementNS('${declared}', '${localName}').`,
      );
    }
  }

  #fixAttribute(name: Name): Name {
    const { prefix, namespaceURI: uri } = name;
    if (uri === '') return name.localName.includes(':') ? this.#resolve(name) : name;
    if (uri === XMLNS_NAMESPACE) return name;
    const bound = prefix === '' ? '' : this.namespaces.lookup(prefix);
    if (bound === uri) return name;
    if (bound !== undefined || uri === XML_NAMESPACE || this.#declares(prefix)) {
      return name.table.intern(uri, name.localName, this.#prefixFor(uri));
    }
    this.#declare(prefix, uri);
    return name;
  }

  /** A name such as `soap:Body` that was made without a namespace means what its prefix means where it stands. */
  #resolve({ qualifiedName, table }: Name): Name {
    const [prefix, localName] = qualifiedName.split(':');
    const uri = isQName(qualifiedName) ? this.namespaces.lookup(prefix) : undefined;
    if (uri !== undefined) return table.intern(uri, localName, prefix);
    const hint = `Make it with createElementNS() or setAttributeNS(), or set the attribute xmlns:${prefix}.`;
    throw this.#error(`The prefix of "${qualifiedName}" is not declared`, hint);
  }

  #declares(prefix: string): boolean {
    for (let scope = this.namespaces; scope !== this.#outer; scope = scope.parent as NamespaceScope) {
      if (scope.prefix === prefix) return true;
    }
    return false;
  }

  #declare(prefix: string, uri: string): void {
    const name = this.name.table.intern(XMLNS_NAMESPACE, prefix || 'xmlns', prefix && 'xmlns');
    this.#names.length = this.#values.length = this.attributeCount++;
    this.#names.splice(this.#added, 0, name);
    this.#values.splice(this.#added++, 0, uri);
    this.namespaces = this.namespaces.bind(prefix, uri);
  }

  #prefixFor(uri: string): string {
    const bindings = this.namespaces.bindings();
    for (const [prefix, bound] of bindings) if (bound === uri && prefix !== '') return prefix;
    let number = 1;
    while (bindings.has(`ns${number}`) || this.#declares(`ns${number}`)) number++;
    this.#declare(`ns${number}`, uri);
    return `ns${number}`;
  }

  #error(message: string, hint: string): XmlError {
    const { position, path } = this.element;
    return new XmlError('failure', { code: 'NamespaceError', message, hint, path, ...position });
  }
}
