export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** An interned element or attribute name: within one table, equal names are the same object. */
export interface Name {
  /** As written: `prefix:localName`, or the local name alone. */
  readonly qualifiedName: string;
  /** Empty without a prefix. */
  readonly prefix: string;
  readonly localName: string;
  /** Empty for no namespace. */
  readonly namespaceURI: string;
  /** Counts from 0 in the table; use it to index what you have worked out about a name. */
  readonly id: number;
  /** The same for all names with this namespace and local name, whatever their prefix. Counts from 0. */
  readonly expandedId: number;
  readonly table: NameTable;
}

interface ExpandedName {
  readonly id: number;
  readonly byPrefix: Map<string, Name>;
}

/** Interns names. Readers and documents that share a table can compare names by identity or by integer. */
export class NameTable {
  readonly #namespaces = new Map<string, Map<string, ExpandedName>>();
  readonly #names: Name[] = [];
  #expandedCount = 0;

  /** How many names the table holds. It only grows, so replace one that untrusted documents have made large. */
  get size(): number {
    return this.#names.length;
  }

  intern(namespaceURI: string, localName: string, prefix = ''): Name {
    const expanded = this.#expanded(namespaceURI, localName);
    let name = expanded.byPrefix.get(prefix);
    if (name === undefined) {
      const qualifiedName = prefix ? `${prefix}:${localName}` : localName;
      const id = this.#names.length;
      name = { qualifiedName, prefix, localName, namespaceURI, id, expandedId: expanded.id, table: this };
      expanded.byPrefix.set(prefix, name);
      this.#names.push(name);
    }
    return name;
  }

  /** The `expandedId` that names with this namespace and local name have, now or later. */
  expandedId(namespaceURI: string, localName: string): number {
    return this.#expanded(namespaceURI, localName).id;
  }

  byId(id: number): Name {
    return this.#names[id];
  }

  #expanded(namespaceURI: string, localName: string): ExpandedName {
    let locals = this.#namespaces.get(namespaceURI);
    if (locals === undefined) {
      locals = new Map();
      this.#namespaces.set(namespaceURI, locals);
    }
    let expanded = locals.get(localName);
    if (expanded === undefined) {
      expanded = { id: this.#expandedCount++, byPrefix: new Map() };
      locals.set(localName, expanded);
    }
    return expanded;
  }
}

/** The namespace bindings in scope, innermost first. Immutable, so a sink may keep one. */
export class NamespaceScope {
  /** Binds only the `xml` prefix. */
  static readonly root: NamespaceScope = new NamespaceScope('xml', XML_NAMESPACE, undefined);

  private constructor(
    /** Empty for the default namespace. */
    readonly prefix: string,
    /** Empty where the binding is undone. */
    readonly uri: string,
    readonly parent: NamespaceScope | undefined,
  ) {}

  bind(prefix: string, uri: string): NamespaceScope {
    return new NamespaceScope(prefix, uri, this);
  }

  /** Nothing for an unbound prefix. The empty prefix gives the default namespace, or '' without one. */
  lookup(prefix: string): string | undefined {
    for (let scope: NamespaceScope | undefined = this; scope; scope = scope.parent) {
      if (scope.prefix === prefix) return scope.uri === '' && prefix !== '' ? undefined : scope.uri;
    }
    return prefix === '' ? '' : undefined;
  }

  /** Prefix to namespace for all that is in scope, innermost first. */
  bindings(): Map<string, string> {
    const all = new Map<string, string>();
    for (let scope: NamespaceScope | undefined = this; scope; scope = scope.parent) {
      if (!all.has(scope.prefix)) all.set(scope.prefix, scope.uri);
    }
    for (const [prefix, uri] of all) if (uri === '') all.delete(prefix);
    return all;
  }
}
