import type { Element } from '@xylem/dom';
import { NodeKind, PatternIndex, type VariableDeclaration } from '@xylem/xpath/host';
import type { Sources } from '../load/sources.js';
import { checkNesting, invalid, kindOf, required, token, unknownId, unsupported } from '../load/vocabulary.js';
import { compileBinding } from '../xslt/instructions.js';
import { compileMessage, labelsOf } from './messages.js';
import type { Assertion, Detail, Pattern, Rule } from './model.js';
import type { Queries } from './queries.js';
import { localVariable, type Scope } from './scope.js';

export const RULE_CONTENT = ['assert', 'report', 'let', 'extends', 'xsl:variable', 'key', 'title', 'p'];
const LABELS = ['id', 'role', 'flag', 'severity', 'see', 'icon', 'fpi'];

/** What a rule can refer to by id. */
export interface Library {
  readonly sources: Sources;
  readonly queries: Queries;
  readonly abstractRules: ReadonlyMap<string, Element>;
  readonly diagnostic: ReadonlyMap<string, Element>;
  readonly property: ReadonlyMap<string, Element>;
}

export function compileRule(element: Element, pattern: Pattern, outer: Scope, library: Library): Rule {
  const { queries } = library;
  const context = queries.pattern(element, 'context', outer);
  if (context.source.includes('namespace') && matchesNamespaces(context))
    throw unsupported(element, 'A namespace node as the context of a rule');
  const positionalBefore = queries.positional;
  const visitEach = queries.optionalExpression(element, 'visit-each', outer);
  const labels = labelsOf(element, outer, LABELS);
  // A variable is also visible before its declaration, unless its name means something else there.
  const all = new Map<string, VariableDeclaration>();
  const scoped: [Element, Scope][] = [];
  let scope = outer;
  for (const child of contentOf(element, library, [])) {
    const kind = kindOf(child);
    if (kind === 'assert' || kind === 'report') scoped.push([child, scope]);
    else if (kind === 'let' || kind === 'xsl:variable') {
      const name = queries.name(child, scope);
      const variable = localVariable(queries.newSlot(), compileBinding(child, scope, queries));
      if (!all.has(name)) all.set(name, variable);
      scope = scope.with(name, variable);
    }
  }
  const assertions = scoped.map(([child, before]): Assertion => {
    const inner = before === scope ? scope : before.seeing((name) => before.variable(name) ?? all.get(name));
    const own = labelsOf(child, inner, LABELS);
    const isReport = child.localName === 'report';
    return {
      element: child,
      isReport,
      test: queries.expression(child, 'test', inner),
      subject: queries.optionalExpression(child.hasAttribute('subject') ? child : element, 'subject', inner),
      code:
        own.id?.trim() || labels.id?.trim() || pattern.labels.id || (isReport ? 'successful-report' : 'failed-assert'),
      labels: own,
      computedLabels: ['flag', 'role', 'severity']
        .filter((name) => own[name]?.startsWith('$'))
        .map((name) => [name, queries.expression(child, name, inner)]),
      message: compileMessage(child, inner, queries),
      details: [
        ...detailsOf(child, 'diagnostics', 'diagnostic', inner, library),
        ...detailsOf(child, 'properties', 'property', inner, library),
      ],
    };
  });
  const isPositional = queries.positional > positionalBefore;
  return { element, pattern, context, visitEach, labels, assertions, isPositional };
}

/** Whether a context asks for namespace nodes, as opposed to any node. */
function matchesNamespaces(context: Rule['context']): boolean {
  const index = new PatternIndex<undefined>();
  index.add(context, undefined);
  return index.canMatch(NodeKind.namespace) && !index.canMatch(NodeKind.comment);
}

/** The rule's children, with those of the abstract rules that it extends in their place. */
function contentOf(rule: Element, library: Library, active: readonly Element[]): Element[] {
  checkNesting(rule, active.length);
  return library.sources.children(rule, RULE_CONTENT).flatMap((child) => {
    if (kindOf(child) !== 'extends') return child;
    const id = required(child, 'rule').trim();
    const base = library.abstractRules.get(id);
    if (!base) throw unknownId(child, 'abstract rule', id, library.abstractRules.keys());
    if (active.includes(base)) throw invalid(child, `The abstract rule "${id}" extends itself`);
    return contentOf(base, library, [...active, base]);
  });
}

function detailsOf(at: Element, attribute: string, kind: Detail['kind'], scope: Scope, library: Library): Detail[] {
  const ids = token(at, attribute);
  if (!ids) return [];
  return scope
    .substitute(ids)
    .split(/\s+/)
    .flatMap((id) => {
      const element = library[kind].get(id);
      if (!element) {
        // The verdict does not depend on it.
        const [diagnostic] = unknownId(at, kind, id, library[kind].keys()).diagnostics;
        library.queries.warnings.push({ ...diagnostic, severity: 'warning' });
        return [];
      }
      const labels = labelsOf(element, scope, [
        'see',
        'icon',
        'fpi',
        ...(kind === 'property' ? ['role', 'scheme'] : []),
      ]);
      return { element, kind, id, labels, message: compileMessage(element, scope, library.queries) };
    });
}
