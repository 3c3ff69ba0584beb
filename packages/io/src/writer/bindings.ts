import { NamespaceScope, XML_NAMESPACE, XMLNS_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { cannotWrite } from './escape.js';

interface Binding {
  readonly prefix: string;
  readonly uri: string;
  readonly depth: number;
  readonly shadowed: Binding | undefined;
}

/** The namespace declarations in force in the output. */
export class Bindings {
  readonly #current = new Map<string, Binding>();
  readonly #stack: Binding[] = [];
  #innermostDepth = 0;

  constructor() {
    this.bind('', '', 0);
    this.#current.set('xml', { prefix: 'xml', uri: XML_NAMESPACE, depth: 0, shadowed: undefined });
  }

  lookup(prefix: string): string | undefined {
    const uri = this.#current.get(prefix)?.uri;
    return uri === '' && prefix !== '' ? undefined : uri;
  }

  isDeclaredAt(prefix: string, depth: number): boolean {
    return this.#current.get(prefix)?.depth === depth;
  }

  /** A prefix for an attribute in this namespace: one that is bound to it, or else one that is free. */
  choosePrefix(uri: string): string {
    for (const [prefix, binding] of this.#current) if (binding.uri === uri && prefix !== '') return prefix;
    let prefix = uri === XSI_NAMESPACE ? 'xsi' : 'ns1';
    for (let n = 1; this.#current.has(prefix); n++) prefix = `ns${n}`;
    return prefix;
  }

  bind(prefix: string, uri: string, depth: number): void {
    const binding = { prefix, uri, depth, shadowed: this.#current.get(prefix) };
    this.#current.set(prefix, binding);
    this.#stack.push(binding);
    this.#innermostDepth = depth;
  }

  /** Undoes the declarations of the element at `depth`. */
  leave(depth: number): void {
    while (this.#innermostDepth === depth) {
      const { prefix, shadowed } = this.#stack.pop() as Binding;
      if (shadowed) this.#current.set(prefix, shadowed);
      else this.#current.delete(prefix);
      this.#innermostDepth = this.#stack[this.#stack.length - 1].depth;
    }
  }

  toScope(): NamespaceScope {
    return this.#stack.reduce((scope, { prefix, uri }) => scope.bind(prefix, uri), NamespaceScope.root);
  }
}

/** The constraints of Namespaces in XML on one declaration. */
export function checkBinding(prefix: string, uri: string, version: string | undefined): void {
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    const what = prefix ? `The prefix "${prefix}"` : 'The default namespace';
    throw cannotWrite('bad-namespace', `${what} cannot be bound to "${uri}": xml and xmlns are reserved`);
  }
  if (prefix !== '' && uri === '' && version !== '1.1') {
    throw cannotWrite('bad-namespace', `The prefix "${prefix}" cannot stand for no namespace`);
  }
}
