import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import type { Item, Outline, Pending } from './emitter.js';

const CUSTOMARY: Record<string, string | undefined> = { [XSI_NAMESPACE]: 'xsi', [XSD_NAMESPACE]: 'xs' };

/** Gives each namespace of a document one prefix: the caller's, else none for the root's, else a made-up one. */
export class Prefixes {
  private readonly byNamespace = new Map<string, string>();
  private readonly taken: Set<string>;
  private defaultNamespace: string | undefined;
  /** The namespaces that the root element declares. */
  private declared = new Set<string>([XML_NAMESPACE]);

  constructor(private readonly given: Record<string, string> = {}) {
    this.taken = new Set(Object.keys(given));
    this.defaultNamespace = given[''];
    for (const [prefix, uri] of Object.entries(given)) if (prefix) this.byNamespace.set(uri, prefix);
  }

  element(namespace: string, name: string): string {
    if (!this.byNamespace.has(namespace)) this.defaultNamespace ??= namespace;
    this.defaultNamespace ??= '';
    return namespace === this.defaultNamespace ? name : this.qualified(namespace, name);
  }

  /** With a prefix, unless there is no namespace. */
  qualified(namespace: string, name: string): string {
    if (namespace === '') return name;
    if (namespace === XML_NAMESPACE) return `xml:${name}`;
    let prefix = this.byNamespace.get(namespace);
    if (prefix === undefined) {
      prefix = CUSTOMARY[namespace] ?? 'ns1';
      for (let n = 1; this.taken.has(prefix); n++) prefix = `ns${n}`;
      this.taken.add(prefix);
      this.byNamespace.set(namespace, prefix);
    }
    return `${prefix}:${name}`;
  }

  /** A QName for a value inside `outline`, with its prefix in scope. */
  inValue(outline: Outline, localName: string, namespace: string, name: string): string {
    const own = outline.namespace ?? '';
    if (namespace === '' && own !== '') {
      // A bare name is in no namespace only where there is no default one.
      outline.name = this.qualified(own, localName);
      declare(outline, '', '');
    }
    if (namespace === own && outline.name === localName) return name;
    const qualified = this.qualified(namespace, name);
    if (namespace !== '' && !this.declared.has(namespace)) declare(outline, qualified.split(':')[0], namespace);
    return qualified;
  }

  /** Walks the values without writing them, and returns the declarations that they need. Faults are left to the writing. */
  survey(...tops: Pending[]): Record<string, string> {
    const seen = new Set<unknown>();
    const stack: Item[] = tops.toReversed();
    try {
      for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
        if (typeof item !== 'object' || seen.has(item.value)) continue;
        if (typeof item.value === 'object' && item.value !== null) seen.add(item.value);
        const { content } = item.shape.outline(item);
        for (let i = content.length - 1; i >= 0; i--) stack.push(content[i]);
      }
    } catch {
      // The emitter meets the same fault, and knows its path.
    }
    this.declared = new Set([XML_NAMESPACE, ...this.byNamespace.keys()]);
    return { ...this.given, ...Object.fromEntries([...this.byNamespace].map(([uri, prefix]) => [prefix, uri])) };
  }
}

export function declare(outline: Outline, prefix: string, uri: string): void {
  const name = prefix ? `xmlns:${prefix}` : 'xmlns';
  if (!outline.attributes.some(([other]) => other === name)) outline.attributes.unshift([name, uri]);
}
