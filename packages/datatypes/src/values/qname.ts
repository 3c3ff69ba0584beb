import { isQName, NamespaceScope } from '@xylem/base';

/** Gives a prefix's namespace, or nothing for an unbound one. A `NamespaceScope` is one. */
export interface PrefixLookup {
  lookup(prefix: string): string | undefined;
}

/** A value of xs:QName or xs:NOTATION. The prefix plays no part in equality. */
export class QName {
  constructor(
    /** Empty for no namespace. */
    readonly namespaceURI: string,
    readonly localName: string,
    readonly prefix: string = '',
  ) {}

  /** Nothing if the text is not a QName or its prefix is unbound. No prefix means the default namespace. */
  static parse(text: string, scope: PrefixLookup = NamespaceScope.root): QName | undefined {
    if (!isQName(text)) return undefined;
    const colon = text.indexOf(':');
    if (colon < 0) return new QName(scope.lookup('') ?? '', text);
    const prefix = text.slice(0, colon);
    const namespaceURI = scope.lookup(prefix);
    return namespaceURI ? new QName(namespaceURI, text.slice(colon + 1), prefix) : undefined;
  }

  /** `Q{namespace}localName`. */
  get expandedName(): string {
    return `Q{${this.namespaceURI}}${this.localName}`;
  }

  equals(other: QName): boolean {
    return this.localName === other.localName && this.namespaceURI === other.namespaceURI;
  }

  toString(): string {
    return this.prefix ? `${this.prefix}:${this.localName}` : this.localName;
  }
}
