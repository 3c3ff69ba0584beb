import { type Diagnostic, isNCName, XmlError, XSD_NAMESPACE } from '@xylem/base';
import type { Element } from '@xylem/dom';
import {
  type DecimalFormat,
  Expression,
  type FunctionDefinition,
  Pattern,
  parseType,
  type Sequence,
  type SequenceType,
  Session,
  StaticContext,
  XPathError,
} from '@xylem/xpath/host';
import { readingCalls } from '../load/resources.js';
import { invalid, normalizeSpace, required, token, XSLT_NAMESPACE } from '../load/vocabulary.js';
import type { Template } from '../xslt/templates.js';
import type { Scope } from './scope.js';

/** The reference implementation happens to bind these, and rule sets such as JATS4R's use them undeclared. */
const IMPLIED_PREFIXES = [
  ['xsl', XSLT_NAMESPACE],
  ['xsd', XSD_NAMESPACE],
  ['xhtml', 'http://www.w3.org/1999/xhtml'],
] as const;

/** Compiles the XPath in a schema's attributes, and gathers the errors, so that one run shows them all. */
export class Queries {
  readonly warnings: Diagnostic[] = [];
  /** By expanded name and arity: `Q{uri}local#2`. */
  readonly functions = new Map<string, () => FunctionDefinition>();
  readonly templates = new Map<string, () => Template>();
  readonly decimalFormats = new Map<string, Partial<DecimalFormat>>();
  /** The calls that read files, where they can be evaluated on their own. */
  readonly reads = new Map<unknown, Expression>();
  /** How many expressions so far call `position` or `last`. */
  positional = 0;
  readonly #errors: Diagnostic[] = [];
  readonly #needed = new Set<() => void>();
  #slots = 0;
  readonly #base: StaticContext;
  readonly #helpers = new Map<string, Expression>();
  #last: { key: readonly unknown[]; statics: StaticContext } | undefined;

  /** `namespaces` are those of the `ns` elements. */
  constructor(readonly namespaces: ReadonlyMap<string, string>) {
    this.#base = new StaticContext({
      function: (name, arity) => this.functions.get(`${name.expandedName}#${arity}`)?.(),
      decimalFormats: this.decimalFormats,
      unboundPrefixHint: 'Declare it in the schema: <ns prefix="…" uri="…"/>.',
    });
  }

  /** Starts the numbering of local variables anew for `compile`, which makes a rule, a function or the like. */
  inFrame<T>(compile: () => T): T {
    const outer = this.#slots;
    this.#slots = 0;
    const result = compile();
    this.#slots = outer;
    return result;
  }

  /** Has a variable or function compiled, once, by `finish`: they may refer to each other in any order. */
  need(compile: () => void): void {
    this.#needed.add(compile);
  }

  /** Also compiles what becomes needed meanwhile. Throws all the errors that were gathered. */
  finish(): void {
    for (const compile of this.#needed) this.inFrame(compile);
    if (this.#errors.length > 0) throw new XmlError('failure', this.#errors);
  }

  newSlot(): number {
    return this.#slots++;
  }

  statics(element: Element, scope: Scope): StaticContext {
    // Siblings mostly have all of this in common.
    const isAlike = element.namespaceURI !== XSLT_NAMESPACE && !element.hasAttribute('xml:base');
    const key = [scope, element.namespaces, isAlike ? element.parentNode : element];
    if (this.#last?.key.every((part, i) => part === key[i])) return this.#last.statics;
    const statics = this.#base.with({
      mode: scope.mode,
      namespaces: this.#namespacesAt(element),
      baseUrl: element.baseURI ?? undefined,
      defaultElementNamespace: defaultNamespaceAt(element),
      variable: (name) => scope.variable(name.expandedName),
    });
    this.#last = { key, statics };
    return statics;
  }

  /** `text` is for a part of the attribute, as in a value template. */
  expression(element: Element, attribute: string, scope: Scope, text?: string): Expression {
    const source = text ?? scope.substitute(required(element, attribute));
    if (/\b(?:position|last)\s*\(/.test(source)) this.positional++;
    return this.#compile(element, attribute, scope, source, '()', (it, statics) => new Expression(it, statics));
  }

  /** One of our own expressions, whose variables are the fields of the object that is passed as the frame. */
  helper(source: string): Expression {
    let expression = this.#helpers.get(source);
    if (!expression) {
      const statics = new StaticContext({
        variable: ({ localName }) => ({ read: ({ frame }) => (frame as Record<string, Sequence>)[localName] }),
      });
      expression = new Expression(source, statics);
      this.#helpers.set(source, expression);
    }
    return expression;
  }

  optionalExpression(element: Element, attribute: string, scope: Scope): Expression | undefined {
    return element.hasAttribute(attribute) ? this.expression(element, attribute, scope) : undefined;
  }

  pattern(element: Element, attribute: string, scope: Scope): Pattern {
    const source = scope.substitute(required(element, attribute));
    return this.#compile(element, attribute, scope, source, '/', (it, statics) => new Pattern(it, statics));
  }

  /** False for an XSLT element that its `use-when` leaves out. That test sees no variables. */
  isUsed(element: Element, scope: Scope): boolean {
    if (!element.hasAttribute('use-when')) return true;
    const test = this.expression(
      element,
      'use-when',
      scope.seeing(() => undefined),
    );
    try {
      return test.test(new Session());
    } catch (error) {
      throw error instanceof XPathError ? invalid(element, `${error.reason}, in the use-when`) : error;
    }
  }

  /** The type in the attribute `as`; without one, any sequence. */
  type(element: Element, scope: Scope): SequenceType {
    return this.#compile(element, 'as', scope, token(element, 'as') ?? 'item()*', 'item()*', parseType);
  }

  /** The attribute `name`, as `Q{uri}local`. */
  name(element: Element, scope: Scope): string {
    const name = scope.substitute(required(element, 'name')).trim();
    const parts = name.replace(/^Q\{[^{}]*\}/, '').split(':');
    if (parts.length > 2 || !parts.every(isNCName)) throw invalid(element, `"${name}" is not a valid name`);
    const expanded = expandName(name, this.statics(element, scope));
    if (expanded === undefined) throw invalid(element, `The prefix of "${name}" is not declared`);
    return expanded;
  }

  #compile<T>(
    element: Element,
    attribute: string,
    scope: Scope,
    source: string,
    standIn: string,
    make: (source: string, statics: StaticContext) => T,
  ): T {
    const statics = this.statics(element, scope);
    try {
      const compiled = make(source, statics);
      for (const call of readingCalls(source)) this.#noteRead(call, statics);
      return compiled;
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      const { hint = source.trim() && `In: ${excerptOf(error)}` } = error.diagnostics[0];
      this.#errors.push({
        severity: 'error',
        code: error.code,
        message: `${error.reason}, in the ${attribute} of <${element.tagName}>`,
        ...(hint && { hint }),
        ...(element.getAttributeNode(attribute) ?? element).position,
      });
      return make(standIn, statics);
    }
  }

  #noteRead(call: string, statics: StaticContext): void {
    const key = call.includes('$') ? Symbol() : `${statics.baseUrl} ${call}`;
    try {
      if (!this.reads.has(key)) this.reads.set(key, new Expression(call, statics));
    } catch (error) {
      // It uses a variable of the expression around it.
      if (!(error instanceof XmlError)) throw error;
    }
  }

  /** Schematron's own elements go by `ns` first, and XSLT's by their `xmlns` attributes. */
  #namespacesAt(element: Element): ReadonlyMap<string, string> {
    const inScope = element.namespaces.bindings();
    const [weaker, stronger] =
      element.namespaceURI === XSLT_NAMESPACE ? [this.namespaces, inScope] : [inScope, this.namespaces];
    return new Map([...IMPLIED_PREFIXES, ...weaker, ...stronger]);
  }
}

function defaultNamespaceAt(element: Element): string | undefined {
  for (let at: Element | null = element; at?.namespaceURI === XSLT_NAMESPACE; at = at.parentElement) {
    const namespace = token(at, 'xpath-default-namespace');
    if (namespace !== undefined) return namespace;
  }
  return undefined;
}

/** `Q{uri}local` for a name as written; nothing if its prefix is not bound. */
export function expandName(name: string, statics: StaticContext): string | undefined {
  if (name.startsWith('Q{')) return name;
  const colon = name.indexOf(':');
  const namespace = colon < 0 ? '' : statics.namespace(name.slice(0, colon));
  return namespace === undefined ? undefined : `Q{${namespace}}${name.slice(colon + 1)}`;
}

/** The part of an expression around an error, on one line. */
export function excerptOf({ expression = '', span }: XPathError): string {
  const start = Math.max(0, (span?.start ?? 0) - 30);
  const end = Math.min(expression.length, start + 120, (span?.end ?? 0) + 30);
  return `${start > 0 ? '…' : ''}${normalizeSpace(expression.slice(start, end))}${end < expression.length ? '…' : ''}`;
}
