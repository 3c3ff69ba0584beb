import { type Diagnostic, formatPosition, resolveLimits, resolveUrl, type Severity, XmlError } from '@xylem/base';
import type { Document, Element } from '@xylem/dom';
import {
  attributesOf,
  childrenOf,
  type Item,
  isNode,
  itemToString,
  loadDocument,
  parentOf,
  type XdmNode,
  XPathError,
} from '@xylem/xpath/host';
import type { Assertion, Labels, Pass, Rule, Schema } from '../compile/model.js';
import { excerptOf } from '../compile/queries.js';
import type { Resources } from '../load/resources.js';
import { normalizeSpace } from '../load/vocabulary.js';
import type { CheckOptions } from '../types.js';
import { baseOf } from '../xslt/functions.js';
import { type Finding, type Firing, fillIn, plainText } from './findings.js';
import { Focus, RuleSession } from './focus.js';
import { relabel, severityIn } from './severity.js';
import { walk } from './walk.js';

/** Thrown through the walk to end a run whose list of errors is full. */
class Full {}

/** Applies a schema to one document. */
export class Validation {
  readonly diagnostics: Diagnostic[] = [];
  /** What SVRL needs; kept only if it is asked for. */
  readonly firings: Firing[] | undefined;
  errorCount = 0;
  readonly #session: RuleSession;
  readonly #resources: Resources;
  readonly #options: CheckOptions;
  readonly #maxErrors: number;
  #document: Document;
  #hasFired = false;

  constructor(document: Document, resources: Resources, options: CheckOptions) {
    const { resolver, limits } = options;
    this.#session = new RuleSession(document, resources.documents, { resolver: resources.before(resolver), limits });
    this.#resources = resources;
    this.#options = options;
    this.#maxErrors = resolveLimits(limits).maxErrors;
    this.#document = document;
    this.firings = options.svrl ? [] : undefined;
  }

  run({ passes, namespaces }: Schema): void {
    const root = this.#document;
    try {
      for (const pass of passes) {
        this.#document = root;
        for (const document of pass.subordinate ? this.#subordinates(pass.subordinate, root) : [root]) {
          this.#document = document;
          walk(document, pass.reach, (node) => this.#visit(node, pass));
        }
      }
      if (!this.#hasFired) this.#noteForeignRoot(root, namespaces);
    } catch (error) {
      if (!(error instanceof Full)) throw error;
    }
  }

  /** Rules written without prefixes match nothing under a default namespace, and the document passes unchecked. */
  #noteForeignRoot({ documentElement: node }: Document, namespaces: Schema['namespaces']): void {
    const uri = node?.namespaceURI;
    if (!node || !uri || [...namespaces.values()].includes(uri)) return;
    const message = `No rule applies to this document, whose namespace "${uri}" the schema does not declare`;
    const hint = `If the rules are meant for it, add <ns prefix="p" uri="${uri}"/> and write names as p:${node.localName}.`;
    const finding: Finding = { kind: 'successful-report', node, test: '', labels: {}, text: [message], details: [] };
    this.#report(finding, 'warning', 'no-rule-applies', message, hint);
  }

  #subordinates({ pattern, documents }: NonNullable<Pass['subordinate']>, root: Document): Iterable<Document> {
    const session = this.#session;
    try {
      const load = (href: string, base: XdmNode): Document => loadDocument(session, resolveUrl(href, baseOf(base)));
      const items = new Focus(session, root).evaluate(documents);
      return new Set(items.map((item) => load(itemToString(item).trim(), isNode(item) ? item : root)));
    } catch (error) {
      this.#noteFiring({ pattern, labels: {}, context: { source: '/' } });
      this.#reportError(error, 'error', 'The documents of a pattern', pattern.element, documents.source, root);
      return [];
    }
  }

  #visit(node: XdmNode, { index }: Pass): void {
    let done: Rule['pattern'] | undefined;
    for (const { value: rule } of index.candidates(node)) {
      if (rule.pattern === done || !this.#matches(rule, node)) continue;
      if (!rule.pattern.isGroup) done = rule.pattern;
      this.#fire(rule, node);
    }
  }

  #matches(rule: Rule, node: XdmNode): boolean {
    try {
      return rule.context.matches(this.#session, node);
    } catch (error) {
      // XSLT has the node not match, so the verdict must not change; but the rule was skipped, and that is worth saying.
      const isLimit = error instanceof XmlError && error.kind === 'limit';
      this.#noteFiring(rule);
      this.#reportError(
        error,
        isLimit ? 'error' : 'warning',
        'The context of a rule',
        rule.element,
        rule.context.source,
        node,
      );
      return false;
    }
  }

  #fire(rule: Rule, node: XdmNode): void {
    const session = this.#session;
    const focus = rule.isPositional ? this.#amongSiblings(node) : new Focus(session, node);
    this.#hasFired = true;
    this.#noteFiring(rule);
    if (!rule.visitEach) {
      this.#checkAll(rule, focus, node);
      return;
    }
    let items: readonly Item[] = [];
    try {
      items = focus.evaluate(rule.visitEach);
    } catch (error) {
      this.#reportError(error, 'error', 'The visit-each of a rule', rule.element, rule.visitEach.source, node);
    }
    for (const [i, item] of items.entries()) {
      this.#checkAll(rule, new Focus(session, item, i + 1, items.length), isNode(item) ? item : node);
    }
  }

  /** As in the reference implementation, an element's `position()` is its place among its parent's elements. */
  #amongSiblings(node: XdmNode): Focus {
    const session = this.#session;
    const parent = parentOf(node);
    if (!parent) return new Focus(session, node);
    const places = session.memo(Validation, () => new Map<XdmNode, [number, number]>());
    if (!places.has(node)) {
      const all = node.nodeType === 2 ? attributesOf(parent as Element) : childrenOf(parent);
      const siblings = all.filter((it) => (it.nodeType === 1) === (node.nodeType === 1));
      for (const [i, sibling] of siblings.entries()) places.set(sibling, [i + 1, siblings.length]);
    }
    return new Focus(session, node, ...(places.get(node) as [number, number]));
  }

  #checkAll(rule: Rule, focus: Focus, node: XdmNode): void {
    for (const assertion of rule.assertions) {
      let finding: Finding;
      try {
        if (focus.test(assertion.test) !== assertion.isReport) continue;
        finding = describe(assertion, focus, node);
      } catch (error) {
        const { element, labels, test } = assertion;
        const what = labels.id ? `The rule ${labels.id}` : 'A rule';
        this.#reportError(error, 'error', what, element, test.source, node, labels);
        continue;
      }
      const severity = severityIn(finding.labels) ?? severityIn(rule.labels) ?? 'error';
      this.#report(finding, severity, assertion.code, messageOf(finding), hintOf(finding));
    }
  }

  #noteFiring(rule: Firing['rule']): void {
    this.firings?.push({ rule, document: this.#document, findings: [] });
  }

  /** A dynamic error is mostly the document's fault, as with a date that is none. A missing or broken code list is not. */
  #reportError(
    error: unknown,
    severity: Severity,
    what: string,
    element: Element,
    test: string,
    node: XdmNode,
    labels: Labels = {},
  ): void {
    if (!(error instanceof XmlError)) throw error;
    const [cause] = error.diagnostics;
    const unreadable = error.cause instanceof XmlError ? error.cause.diagnostics[0].file : undefined;
    if (error.kind === 'unavailable' || (unreadable && this.#resources.has(unreadable))) {
      const { code, message, hint } = cause;
      throw new XmlError('unavailable', { code, message, hint, ...element.position }, { cause: error });
    }
    const message = `${what} could not be evaluated: ${cause.message}`;
    const excerpt = error instanceof XPathError && error.expression ? `: ${excerptOf(error)}` : '';
    const hint = `The rule is at ${formatPosition(element.position)}${excerpt}`;
    const own = relabel({ id: labels.id }, severity);
    const finding: Finding = { kind: 'failed-assert', node, test, labels: own, text: [message], details: [] };
    this.#report(finding, severity, error.code, message, hint);
  }

  #report(finding: Finding, given: Severity, code: string, message: string, hint: string | undefined): void {
    const node = finding.node.nodeType === 13 ? finding.node.ownerElement : finding.node;
    // The document node has no place of its own.
    const { position } = (node.nodeType === 9 && node.documentElement) || node;
    const diagnostic: Diagnostic = { severity: given, code, message, ...position, path: node.path };
    if (hint) diagnostic.hint = hint;
    const { severityOf } = this.#options;
    const severity = severityOf ? severityOf(diagnostic) : given;
    if (severity === undefined) return;
    const labels = severity === given ? finding.labels : relabel(finding.labels, severity);
    this.firings?.at(-1)?.findings.push({ ...finding, labels });
    const wasFull = this.errorCount > this.#maxErrors;
    if (severity === 'error') this.errorCount++;
    if (this.errorCount <= this.#maxErrors) this.diagnostics.push({ ...diagnostic, severity });
    else if (!wasFull) {
      this.diagnostics.push({
        severity: 'info',
        code: 'too-many-errors',
        message: `There are more errors, from here on, than are reported (maxErrors is ${this.#maxErrors})`,
        hint: 'To see more: --max-errors N, or the option { limits: { maxErrors: N } }.',
        ...position,
      });
      // SVRL has no way to say that it is incomplete.
      if (!this.firings) throw new Full();
    }
  }
}

function describe(assertion: Assertion, focus: Focus, node: XdmNode): Finding {
  const subject = assertion.subject && focus.evaluate(assertion.subject).find(isNode);
  const computed = assertion.computedLabels.map(([name, value]) => [name, focus.string(value)]);
  return {
    kind: assertion.isReport ? 'successful-report' : 'failed-assert',
    node: subject ?? node,
    test: assertion.test.source,
    source: assertion.element,
    labels: { ...assertion.labels, ...Object.fromEntries(computed) },
    text: fillIn(assertion.message, focus),
    details: assertion.details.map((detail) => ({ detail, text: fillIn(detail.message, focus) })),
  };
}

function messageOf({ kind, text, test }: Finding): string {
  return plainText(text) || `The test "${normalizeSpace(test)}" is ${kind === 'successful-report'}`;
}

function hintOf({ details, labels: { see } }: Finding): string {
  const texts = details.filter(({ detail }) => detail.kind === 'diagnostic').map(({ text }) => plainText(text));
  return [...texts, see && `See ${see}`].filter(Boolean).join(' ');
}
