import { nearest, XmlError } from '@xylem/base';
import type { Element } from '@xylem/dom';
import type { Mode, Sequence } from '@xylem/xpath/host';
import type { Sources } from '../load/sources.js';
import {
  byId,
  invalid,
  isInStylesheet,
  isNamedTemplate,
  kindOf,
  misplaced,
  ofKind,
  optional,
  refuseAttributes,
  required,
  titleOf,
  token,
  unknownId,
  unsupported,
} from '../load/vocabulary.js';
import type { SchematronOptions } from '../types.js';
import { declareDecimalFormat, declareFunctions } from '../xslt/declarations.js';
import { addXsltFunctions } from '../xslt/functions.js';
import { Keys } from '../xslt/keys.js';
import { declareTemplates } from '../xslt/templates.js';
import { declareGlobal, paramValue } from './globals.js';
import type { Schema } from './model.js';
import { activeIn, compilePatterns, type Instance, instantiate, VARIABLES, type Variables } from './patterns.js';
import { expandName, Queries } from './queries.js';
import { RULE_CONTENT } from './rules.js';
import { Scope } from './scope.js';

const PARAMETERS = ['param', 'xsl:param'];
const SCHEMA_CONTENT = [
  ...['title', 'p', 'ns', 'phase', 'pattern', 'group', 'rules', 'diagnostics', 'properties', 'function', 'key'],
  ...['xsl:function', 'xsl:key', 'xsl:decimal-format', 'xsl:output', ...VARIABLES, ...PARAMETERS],
];

/** Rules embedded in a grammar have nowhere to name their binding, and those in use need XPath 2.0. */
function modeOf(root: Element): Mode {
  if (kindOf(root) !== 'schema') return '3.1';
  const binding = token(root, 'queryBinding') ?? 'xslt';
  if (/^(xslt|xpath|exslt)(1(\.[01])?)?$/i.test(binding)) return '1.0';
  if (/^(xslt|xpath)(2|3|2\.0|3\.0|3\.?1)$/i.test(binding)) return '3.1';
  const hint = 'The bindings are xslt, xslt2, xslt3, xpath, xpath2, xpath3 and xpath31.';
  throw unsupported(root.getAttributeNode('queryBinding') ?? root, `The query binding "${binding}"`, hint);
}

/** Turns the elements of a schema into rules that can run. */
export class SchemaCompiler {
  readonly queries: Queries;
  readonly #scope: Scope;
  readonly #keys = new Keys();
  readonly #variables: Variables = new Map();
  /** XSLT implementations make a pattern's variables global, and rule sets such as XRechnung's count on it. */
  readonly #patternVariables: Variables = new Map();
  readonly #unusedParams = new Map<string, string>();

  constructor(
    private readonly root: Element,
    private readonly top: readonly Element[],
    private readonly sources: Sources,
    private readonly options: SchematronOptions,
  ) {
    const allowed = kindOf(root) === 'schema' ? SCHEMA_CONTENT : [...SCHEMA_CONTENT, 'rule'];
    const stray = top.find((element) => !allowed.includes(kindOf(element)) && !isNamedTemplate(element));
    if (stray) throw misplaced(stray, root, allowed);
    const namespaces = ofKind(top, 'ns').map((ns) => [required(ns, 'prefix').trim(), required(ns, 'uri')] as const);
    this.queries = new Queries(new Map(namespaces));
    this.#scope = new Scope(modeOf(root), (name) => {
      this.#unusedParams.delete(name);
      return (this.#variables.get(name) ?? this.#patternVariables.get(name))?.();
    });
    addXsltFunctions(this.queries, this.#keys, this.#scope.mode);
  }

  compile(): Schema {
    const { root, top, queries } = this;
    const phases = byId(ofKind(top, 'phase'));
    const phase = this.#choosePhase(phases);
    const phaseContent = phase ? this.sources.children(phase, ['active', 'title', 'p', ...VARIABLES]) : [];
    const instances = instantiate(top, this.#scope, this.sources, queries);
    if (instances.length === 0)
      throw invalid(root, 'The schema has no pattern to apply, so it would accept any document');
    const active = phase ? activeIn(phaseContent, instances) : instances;
    for (const { variables } of [...active, ...instances]) {
      for (const [name, need] of variables)
        if (!this.#patternVariables.has(name)) this.#patternVariables.set(name, need);
    }
    const variables = ofKind([...top, ...phaseContent], ...VARIABLES, ...PARAMETERS);
    this.#declareVariables(variables.filter((element) => queries.isUsed(element, this.#scope)));
    this.#declareXslt(instances);
    const { patterns, passes } = compilePatterns(active, instances, top, this.sources, queries);
    queries.finish();
    for (const warning of queries.warnings) this.options.onDiagnostic?.(warning);
    for (const name of this.#unusedParams.values()) {
      const message = `The schema has no variable $${name}, so the value given for it is not used`;
      this.options.onDiagnostic?.({ severity: 'warning', code: 'unused-param', message, file: root.position.file });
    }
    const labels = {
      title: titleOf(top),
      schemaVersion: optional(root, 'schemaVersion'),
      phase: phase && token(phase, 'id'),
    };
    return { labels, phases: [...phases.keys()], namespaces: queries.namespaces, patterns, passes };
  }

  #choosePhase(phases: ReadonlyMap<string, Element>): Element | undefined {
    const { phase: asked = '#DEFAULT' } = this.options;
    const id = asked === '#DEFAULT' ? (token(this.root, 'defaultPhase') ?? '#ALL') : asked;
    if (id === '#ALL') return undefined;
    if (id === '#ANY') throw unsupported(this.root, 'The phase #ANY');
    const phase = phases.get(id);
    if (phase) {
      refuseAttributes(phase, 'from');
      return phase;
    }
    if (asked === '#DEFAULT') throw unknownId(this.root, 'phase', id, phases.keys());
    const similar = nearest(id, phases.keys());
    throw new XmlError('failure', {
      code: 'unknown-phase',
      message: `The schema has no phase "${id}"`,
      hint: similar ? `Did you mean "${similar}"?` : `Give ${[...phases.keys(), '#ALL'].join(', ')}.`,
      file: this.root.position.file,
    });
  }

  #declareVariables(elements: readonly Element[]): void {
    const scope = this.#scope;
    const given = new Map<string, Sequence>();
    for (const [written, raw] of Object.entries(this.options.params ?? {})) {
      const name = expandName(written, this.queries.statics(this.root, scope)) ?? written;
      const value = paramValue(raw, scope);
      given.set(name, value);
      this.#unusedParams.set(name, written);
      if (!this.#patternVariables.has(name)) this.#variables.set(name, () => ({ global: true, read: () => value }));
    }
    const names = elements.map((element) => this.queries.name(element, scope));
    for (const [i, name] of names.entries()) {
      // A phase may give a variable another value, and a rule file one that it imports.
      const first = elements[names.indexOf(name)];
      if (first !== elements[i] && first.parentNode === elements[i].parentNode) {
        throw invalid(elements[i], `The variable $${token(first, 'name')} is already declared, on line ${first.line}`);
      }
      this.#variables.set(name, declareGlobal(elements[i], scope, this.queries, given.get(name)));
    }
    for (const [i, name] of names.entries()) if (!isInStylesheet(elements[i]) || given.has(name)) scope.variable(name);
  }

  #declareXslt(instances: readonly Instance[]): void {
    const { queries, sources } = this;
    const scope = this.#scope;
    const all = new Set([...this.top, ...instances.flatMap(({ content }) => content)]);
    const declarations = [...all].filter((element) => queries.isUsed(element, scope));
    const keys = this.#keys;
    for (const element of ofKind(declarations, 'xsl:decimal-format')) declareDecimalFormat(element, scope, queries);
    declareTemplates(declarations.filter(isNamedTemplate), scope, queries);
    declareFunctions(ofKind(declarations, 'xsl:function', 'function'), scope, queries);
    for (const element of ofKind(declarations, 'xsl:key', 'key')) keys.declare(element, undefined, scope, queries);
    for (const rule of ofKind(declarations, 'rule')) {
      for (const key of ofKind(sources.children(rule, RULE_CONTENT), 'key')) keys.declare(key, rule, scope, queries);
    }
  }
}
