import { type Name, type NamespaceScope, type Range, type StartTag, XMLNS_NAMESPACE } from '@xylem/base';
import type { AttributeItem } from '../model/conditions.js';

const NOWHERE: Range = { line: 0, column: 0, endLine: 0, endColumn: 0 };

/** A start tag as it is after validation: with default attributes, and with values normalised for their types. */
export class ItemTag implements StartTag {
  readonly isEmpty = false;
  readonly attributeCount: number;
  readonly #attributes: readonly AttributeItem[];

  /** It declares the namespaces that are in scope beyond `outer`. */
  constructor(
    readonly name: Name,
    readonly namespaces: NamespaceScope,
    outer: NamespaceScope,
    attributes: readonly AttributeItem[],
  ) {
    const declarations: AttributeItem[] = [];
    for (let scope = namespaces; scope !== outer && scope.parent; scope = scope.parent) {
      const declaration = name.table.intern(XMLNS_NAMESPACE, scope.prefix || 'xmlns', scope.prefix && 'xmlns');
      if (declarations.some((it) => it.name === declaration)) continue;
      declarations.push({ name: declaration, text: scope.uri, value: undefined });
    }
    this.#attributes = declarations.length > 0 ? [...declarations, ...attributes] : attributes;
    this.attributeCount = this.#attributes.length;
  }

  attributeName(index: number): Name {
    return this.#attributes[index].name;
  }
  attributeValue(index: number): string {
    const { value, text } = this.#attributes[index];
    return value?.text ?? text;
  }
  isSpecified(): boolean {
    return true;
  }
  wasCollapsed(): boolean {
    return false;
  }
  attributeLine(): number {
    return 0;
  }
  attributeColumn(): number {
    return 0;
  }
  attributeValueRange(): Range {
    return NOWHERE;
  }
}
