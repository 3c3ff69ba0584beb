import { type Diagnostic, file, XmlError } from '@xylem/base';
import type { Document } from '@xylem/dom';
import { compile, type EvaluateOptions, XPathError, type XPathExpression } from '@xylem/xpath';
import { Atomic, type Item, xs } from '@xylem/xpath/host';
import type { QueryFlags } from './command.js';

/** The user's expression, ready for documents with any default namespace. */
export class Query {
  readonly #byNamespace = new Map<string, XPathExpression>();

  constructor(
    private readonly source: string,
    private readonly flags: QueryFlags,
  ) {
    // A mistake in the expression is reported once, before anything is read.
    explained(() => this.#compiled(flags.ns?.[''] ?? ''));
  }

  /** The items, and a warning if there are none only because of a namespace. */
  run(document: Document, options: EvaluateOptions): { items: Item[]; warning?: Diagnostic } {
    return explained(() => {
      const expression = this.#compiled(this.flags.ns?.[''] ?? defaultNamespaceOf(document));
      const items = expression.evaluateItems(document, options);
      return { items, warning: items.length === 0 ? expression.explainEmpty(document, options) : undefined };
    });
  }

  #compiled(namespace: string): XPathExpression {
    const { ns, xpathVersion: version, maxSteps } = this.flags;
    const variables = Object.entries(this.flags.var ?? {}).map(([name, text]) => [
      name,
      new Atomic(xs.untypedAtomic, text),
    ]);
    const expression =
      this.#byNamespace.get(namespace) ??
      compile(this.source, {
        version,
        maxSteps,
        namespaces: { ...ns, '': namespace },
        variables: Object.fromEntries(variables),
        baseUrl: file('./'),
      });
    this.#byNamespace.set(namespace, expression);
    return expression;
  }
}

/** The root's default namespace. Where every element has a prefix, the root's own: no other name could match. */
function defaultNamespaceOf(document: Document): string {
  const root = document.documentElement;
  const declared = root?.lookupNamespaceURI(null);
  if (declared || !root?.namespaceURI) return declared ?? '';
  return document.getElementsByTagNameNS(null, '*').item(0) ? '' : root.namespaceURI;
}

/** The line and column of an `XPathError` are in the expression, so they must not pass for a place in the input. */
function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    const [{ code, hint }] = error.diagnostics;
    const message = error.message.replace(`${code}: `, '').slice(0, hint ? -hint.length - 1 : undefined);
    throw new XmlError(error.kind, { code, message, hint }, { cause: error });
  }
}
