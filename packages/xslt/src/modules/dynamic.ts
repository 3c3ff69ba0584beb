// EXSLT's dyn:evaluate, as a function around xsl:evaluate, which sees no variable that it is not given.
import type { NamespaceScope } from '@xylem/base';
import { PRIVATE_NAMESPACE } from '../engine.js';
import { stringLiteral } from './expressions.js';
import { call, string } from './functions.js';
import { attribute, childElements, type Element, expandName, isXsl, xsl } from './tree.js';

const MERGE = 'Q{http://www.w3.org/2005/xpath-functions/map}merge';

/** The expanded name of the variable or parameter that an element declares. */
export function declaredVariable(element: Element): string | undefined {
  if (!isXsl(element, 'variable', 'param')) return undefined;
  return expandName(attribute(element, 'name')?.trim() ?? '', element.namespaces);
}

const localName = (name: string): string => name.slice(name.indexOf('}') + 1);
const entry = (name: string): string =>
  `map { QName(${stringLiteral(name.slice(2, name.indexOf('}')))}, '${localName(name)}'): $${name} }`;

/** Replaces the calls, and then declares the functions that the replacements need. */
export class Evaluations {
  /** An element for each set of namespaces that a call stands in. */
  readonly #origins = new Map<NamespaceScope, Element>();

  call(expression: string, element: Element, locals: readonly string[]): string {
    if (!this.#origins.has(element.namespaces)) this.#origins.set(element.namespaces, element);
    const index = [...this.#origins.keys()].indexOf(element.namespaces);
    const variables = `${MERGE}((${locals.map(entry).join()}))`;
    return `Q{${PRIVATE_NAMESPACE}}evaluate${index}(${string(expression)}, ., ${variables})`;
  }

  declarations(roots: Element[]): Element[] {
    if (this.#origins.size === 0) return [];
    const globals = new Set(roots.flatMap(childElements).flatMap((element) => declaredVariable(element) ?? []));
    // Only those that the expression names are computed: one of the others may be waiting for this call.
    const named = [...globals].map((name) => `if ($xylem.names = '${localName(name)}') then ${entry(name)} else ()`);
    return [
      declare(roots[0], 'globals', ['names'], xsl(roots[0], 'sequence', { select: `(${named.join()})` })),
      ...[...this.#origins.values()].map(evaluator),
    ];
  }
}

function declare(origin: Element, name: string, params: string[], body: Element): Element {
  return xsl(origin, 'function', { name: `Q{${PRIVATE_NAMESPACE}}${name}`, version: '3.0' }, [
    ...params.map((param) => xsl(origin, 'param', { name: `xylem.${param}` })),
    body,
  ]);
}

function evaluator(origin: Element, index: number): Element {
  const bindings = stringLiteral(JSON.stringify([...origin.namespaces.bindings()]));
  const globals = `Q{${PRIVATE_NAMESPACE}}globals(${call('variable-names', '$xylem.text')})`;
  const evaluate = xsl(origin, 'evaluate', {
    xpath: `string(${call('rewrite', '$xylem.text', bindings)})`,
    'context-item': '$xylem.context',
    'with-params': `${MERGE}(($xylem.locals, ${globals}))`,
  });
  return declare(origin, `evaluate${index}`, ['text', 'context', 'locals'], evaluate);
}
