import { inspect } from 'node:util';
import { type Diagnostic, file, XmlError } from '@xylem/base';
import type { Document } from '@xylem/dom';
import { compile, type EvaluateOptions, XPathError, type XPathExpression, type XPathValue } from '@xylem/xpath';
import { Atomic, type Item, isAtomic, itemToString, xs } from '@xylem/xpath/host';
import { harmless, stderr } from '../../shell/index.js';
import type { QueryFlags } from './command.js';

/** What count(), sum(), exists() and string() make of no nodes. */
const NOTHING = ['0', 'false', ''];

/** The user's expression, ready for documents with any default namespace. */
export class Query {
  readonly #expressions = new Map<string, XPathExpression>();

  constructor(
    private readonly source: string,
    private readonly flags: QueryFlags,
  ) {
    // A mistake in the expression is reported once, before anything is read.
    explained(() => this.#compiled(flags.ns?.[''] ?? ''));
  }

  /** The items, and a warning if only a namespace keeps the expression from finding anything. */
  run(document: Document, options: EvaluateOptions): { items: Item[]; warning?: Diagnostic } {
    return explained(() => {
      const namespace = this.flags.ns?.[''] ?? defaultNamespaceOf(document);
      const expression = this.#compiled(namespace);
      const items = expression.evaluateItems(document, { ...options, onTrace });
      if (items.length === 0) return { items, warning: expression.explainEmpty(document, options) };
      if (items.length > 1 || !isAtomic(items[0]) || !NOTHING.includes(itemToString(items[0]))) return { items };
      // The 0 of count(//item) is as much of a surprise as an empty result.
      const test = this.#compiled(namespace, `self::node()[boolean((${this.source}))]`);
      return { items, warning: test.explainEmpty(document, options) };
    });
  }

  #compiled(namespace: string, source: string = this.source): XPathExpression {
    const { ns, xpathVersion: version, maxSteps } = this.flags;
    const key = `${namespace}\0${source}`;
    const expression =
      this.#expressions.get(key) ??
      compile(source, {
        version,
        maxSteps,
        namespaces: { ...ns, '': namespace },
        variables: this.#variables(),
        baseUrl: file('./'),
      });
    this.#expressions.set(key, expression);
    return expression;
  }

  #variables(): Record<string, Item> {
    const given = Object.entries(this.flags.var ?? {});
    return Object.fromEntries(given.map(([name, text]) => [name, new Atomic(xs.untypedAtomic, text)]));
  }
}

function onTrace(values: XPathValue[], label: string): void {
  stderr.write(`${harmless(`${label || 'trace'}: ${values.map((value) => inspect(value)).join(', ')}`)}\n`);
}

/** The root's default namespace. Where every element has a prefix, the root's own: no other name could match. */
function defaultNamespaceOf(document: Document): string {
  const root = document.documentElement;
  const declared = root?.lookupNamespaceURI(null);
  if (declared || !root?.namespaceURI) return declared ?? '';
  return document.getElementsByTagNameNS(null, '*').item(0) ? '' : root.namespaceURI;
}

const HINTS: Record<string, string | undefined> = { XPST0008: 'Give it a value with --var name=value.' };

/** The line and column of an `XPathError` are in the expression, so they must not pass for a place in the input. */
function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    const [{ code, hint }] = error.diagnostics;
    const message = error.message.replace(`${code}: `, '').slice(0, hint ? -hint.length - 1 : undefined);
    throw new XmlError(error.kind, { code, message, hint: HINTS[code] ?? hint }, { cause: error });
  }
}
