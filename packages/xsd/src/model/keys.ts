import { XMLNS_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import type { AttributeDeclaration, ElementDeclaration } from './components.js';

/** A map from namespace and local name. */
export class NameMap<T> {
  readonly #namespaces = new Map<string, Map<string, T>>();

  get(namespace: string, name: string): T | undefined {
    return this.#namespaces.get(namespace)?.get(name);
  }

  set(namespace: string, name: string, value: T): void {
    const names = this.#namespaces.get(namespace);
    if (names) names.set(name, value);
    else this.#namespaces.set(namespace, new Map<string, T>().set(name, value));
  }

  namesIn(namespace: string): Iterable<string> {
    return this.#namespaces.get(namespace)?.keys() ?? [];
  }

  values(): T[] {
    return ([] as T[]).concat(...[...this.#namespaces.values()].map((names) => [...names.values()]));
  }
}

/** An expanded name as one schema knows it, with its global declarations. */
export interface NameKey {
  readonly namespace: string;
  /** Empty in the key that stands for all the names of a namespace that the schema does not mention. */
  readonly name: string;
  /** It stands for namespace declarations. */
  readonly isXmlns: boolean;
  /** It is one of the four attributes of xsi:. */
  readonly isInstance: boolean;
  element: ElementDeclaration | undefined;
  attribute: AttributeDeclaration | undefined;
}

export const INSTANCE_ATTRIBUTES = ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'];

function createKey(namespace: string, name: string): NameKey {
  const isInstance = namespace === XSI_NAMESPACE && INSTANCE_ATTRIBUTES.includes(name);
  return {
    namespace,
    name,
    isXmlns: namespace === XMLNS_NAMESPACE,
    isInstance,
    element: undefined,
    attribute: undefined,
  };
}

/** Interns a schema's names. Names that it does not mention share keys, so documents cannot make it grow. */
export class NameKeys {
  /** For all namespaces that no wildcard mentions. No namespace has this name. */
  readonly foreign: NameKey = createKey('\0', '');
  readonly xmlns: NameKey = createKey(XMLNS_NAMESPACE, '');
  readonly #keys = new NameMap<NameKey>();

  intern(namespace: string, name: string): NameKey {
    let key = this.#keys.get(namespace, name);
    if (!key) {
      key = createKey(namespace, name);
      this.#keys.set(namespace, name, key);
    }
    return key;
  }

  find(namespace: string, name: string): NameKey {
    return this.#keys.get(namespace, name) ?? this.#keys.get(namespace, '') ?? this.foreign;
  }

  all(): NameKey[] {
    return this.#keys.values();
  }
}
